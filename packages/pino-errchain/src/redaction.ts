// Follows a value through pino's `redact`. pino calls its `toJSON` after the censor, with `this` as that left it.

import { attempt, type Data, isData, REDACTED } from "./data.js";

export class Redaction {
  /** Whether pino has the value, and has not written it yet. */
  isPending = false;
  readonly #original: Data;
  readonly #finish: (left: Data) => unknown;
  readonly #members: Data;
  /** None once all of it is hidden. */
  #left: unknown;

  /** `finish` makes what is printed of what is left. `members` can be read, and are not printed. */
  constructor(original: Data, finish = (left: Data): unknown => left, members: Data = {}, left: unknown = original) {
    this.#original = original;
    this.#finish = finish;
    this.#members = members;
    this.#left = left;
  }

  get shown(): unknown {
    return isData(this.#left) ? this.#finish(this.#left) : undefined;
  }

  /** What to give to pino. What is hidden already is held back, so that no censor gets its own result. */
  handOver(): unknown {
    if (!isData(this.#left)) return REDACTED;
    const [original, left] = [this.#original, this.#left];
    this.isPending = true;
    return this.#watched(unchanged(original, left), (after) => {
      this.isPending = false;
      this.#left = merged(original, left, after);
      return this.shown;
    });
  }

  /** Applies further paths now. `print` is to send the value through them. A censor that throws costs one key. */
  apply(print: (value: object) => void): this {
    if (!isData(this.#left)) return this;
    const pass = (data: unknown): Data | undefined => {
      let after: unknown;
      print(this.#watched(data, (seen) => (after = unchanged(seen, seen))));
      return after as Data | undefined;
    };
    const rest = (): Data => unchanged(this.#original, this.#left) as Data;
    const byKey = (): Data =>
      Object.fromEntries(
        Object.entries(rest()).map(([key, value]) => [
          key,
          (attempt(() => [pass({ [key]: value })?.[key]]) ?? [REDACTED])[0],
        ]),
      );
    const [after] = attempt(() => [pass(rest())]) ?? [byKey()];
    this.#left = merged(this.#original, this.#left, after);
    return this;
  }

  /** The members are on a prototype, since that is all that pino's copies keep beside the keys. */
  #watched(data: unknown, onWritten: (after: Data) => unknown): object {
    const prototype = Object.defineProperty({}, "toJSON", {
      value(this: Data) {
        return onWritten(this);
      },
    });
    for (const [key, value] of Object.entries(this.#members))
      Object.defineProperty(prototype, key, { value, writable: true });
    return Object.assign(Object.create(prototype), data);
  }
}

function mapped(shape: Data, keys: string[], valueAt: (key: string) => unknown): unknown {
  const entries = keys.map((key) => [key, valueAt(key)]).filter(([, value]) => value !== undefined);
  const data = Object.fromEntries(entries);
  return Array.isArray(shape) ? Object.assign(new Array(shape.length), data) : data;
}

/** A deep copy of the parts of `original` that are the same in `left`. */
function unchanged(original: unknown, left: unknown): unknown {
  if (!isData(original) || !isData(left)) return original === left ? original : undefined;
  return mapped(original, Object.keys(original), (key) => unchanged(original[key], left[key]));
}

/** `original` with the changes of both. Where both have changed a value, the first stands. */
function merged(original: unknown, first: unknown, second: unknown): unknown {
  if (!isData(original) || !isData(first)) return first === original ? second : first;
  if (!isData(second)) return second;
  return mapped(second, Object.keys({ ...first, ...second }), (key) => merged(original[key], first[key], second[key]));
}
