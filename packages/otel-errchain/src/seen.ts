/** Thrown values that have been recorded. It keeps no error alive, so it may belong to a span that lasts for ever. */
export class Seen {
  readonly #errors = new WeakSet<object>();
  #lastPrimitive: [unknown] | undefined;

  has(value: unknown): boolean {
    if (Object(value) === value) return this.#errors.has(value as object);
    return this.#lastPrimitive !== undefined && Object.is(this.#lastPrimitive[0], value);
  }

  add(value: unknown): void {
    if (Object(value) === value) this.#errors.add(value as object);
    else this.#lastPrimitive = [value];
  }
}
