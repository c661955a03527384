/** Remembers what is costly to work out. When it is full it starts afresh. */
export class Memo<Key, Value> {
  readonly #values = new Map<Key, Value>();
  readonly #size: number;
  #used = 0;

  constructor(size: number) {
    this.#size = size;
  }

  get(key: Key): Value | undefined {
    return this.#values.get(key);
  }

  set(key: Key, value: Value, size = 1): Value {
    if (this.#used + size > this.#size) this.clear();
    this.#used += size;
    this.#values.set(key, value);
    return value;
  }

  clear(): void {
    this.#values.clear();
    this.#used = 0;
  }
}

/** A copy to remember. A text may be a slice, which would keep all of a long message or line alive. */
export const detached = (text: string): string => ` ${text}`.slice(1);
