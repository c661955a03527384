/** Texts of one length are told apart by the character at a place where two of them differ. */
interface Fork<Value> {
  at: number;
  next: Map<number, Fork<Value> | Value>;
}

/** A text that is alike in so many places is not remembered, which bounds a search. */
const MOST_FORKS = 32;

/**
 * Remembers values by their long texts. A `Map` would hash each text whole, which adds a tenth to a call in the
 * benchmark; this reads a few characters, and compares once. When it is full it starts afresh.
 */
export class TextMemo<Value extends { text: string }> {
  readonly #byLength: Fork<Value>["next"] = new Map();
  readonly #characters: number;
  #used = 0;

  constructor(characters: number) {
    this.#characters = characters;
  }

  get(text: string): Value | undefined {
    let found = this.#byLength.get(text.length);
    while (found && "at" in found) found = found.next.get(text.charCodeAt(found.at));
    return found?.text === text ? found : undefined;
  }

  /** For a value whose text is not there yet. */
  add(value: Value): void {
    const { text } = value;
    this.#used += text.length + 256;
    if (this.#used > this.#characters) {
      this.#byLength.clear();
      this.#used = text.length;
    }
    let [level, key] = [this.#byLength, text.length];
    for (let forks = 0; forks < MOST_FORKS; forks++) {
      const found = level.get(key);
      if (found && "at" in found) {
        [level, key] = [found.next, text.charCodeAt(found.at)];
        continue;
      }
      const other = found?.text ?? text;
      let at = 0;
      while (found && at < text.length && text.charCodeAt(at) === other.charCodeAt(at)) at++;
      level.set(
        key,
        found
          ? {
              at,
              next: new Map([
                [other.charCodeAt(at), found],
                [text.charCodeAt(at), value],
              ]),
            }
          : value,
      );
      return;
    }
  }
}
