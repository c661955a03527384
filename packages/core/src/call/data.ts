// Masks the secrets in any data, and copies only what changes.

import type { LineMasker } from "../mask/lines.js";
import { REDACTED } from "../mask/spans.js";
import { attempt, call, isObject, read, UNREADABLE } from "../read/guards.js";
import { isError } from "../read/sort.js";
import { type Contents, contentsOf, keepMembers } from "./holder.js";
import { type Holder, Walk } from "./walk.js";

export function maskData(data: unknown, masker: LineMasker, key = ""): unknown {
  // It fails closed, where the walk overflows the stack.
  return attempt(() => new DataMask(masker).of(data, key)) ?? (isObject(data) ? UNREADABLE : data);
}

class DataMask extends Walk {
  readonly #masker: LineMasker;

  constructor(masker: LineMasker) {
    super();
    this.#masker = masker;
  }

  of(data: unknown, key: string): unknown {
    const root: Holder = {
      original: this,
      shape: {},
      keys: [key],
      values: [data],
      key: "",
      depth: -1,
      isChanged: false,
    };
    if (!this.visit(root, 0)) return data;
    return this.copy(
      root.values[0],
      (value) => value,
      (copy, { original }) => keepMembers(copy, original, (member, name) => maskData(member, this.#masker, name)),
    );
  }

  protected visit(holder: Holder, index: number): boolean {
    const { keys, values } = holder;
    const value = values[index];
    const key = keys?.[index];
    const replaceWith = (masked: unknown): boolean => {
      holder.asRead ??= { keys, values: [...values] };
      values[index] = masked;
      return true;
    };
    const isRenamed = key !== undefined && this.#rename(holder, index);
    if (this.#masker.isSecret(holder.asRead ?? holder, index, holder.key))
      return value !== REDACTED ? replaceWith(REDACTED) : isRenamed;

    const printed = printedAs(value);
    if (typeof printed === "string") {
      const masked = this.#masker.text(printed);
      return masked !== printed ? replaceWith(masked) : isRenamed;
    }
    if (typeof printed !== "object" || printed === null) return isRenamed;
    if (this.isAtBound(holder)) return replaceWith("[Object]");
    const holdsSecret = this.enter(value as object, key ?? holder.key, holder.depth + 1, () => allOf(printed));
    return holdsSecret || isRenamed || (printed !== value && this.#hidesSecret(value as object));
  }

  /** A secret may serve as a key. */
  #rename(holder: Holder, index: number): boolean {
    const keys = holder.keys as string[];
    const { name, shown } = this.#masker.key(keys[index] as string);
    if (shown !== name) keys[index] = shown;
    return shown !== name;
  }

  /** What a `toJSON` leaves out is still printed by `util.inspect`, so such an object gives way to its JSON. */
  #hidesSecret(value: object): boolean {
    const own = contentsOf(value);
    const holder = this.holderOf(value);
    if (!holder || !own.values.some((_, index) => this.#masker.isSecret(own, index, holder.key))) return false;
    holder.isChanged = true;
    return true;
  }
}

/** What JSON takes a value for. Binary data and dates hold no text. */
function printedAs(value: unknown): unknown {
  if (typeof value !== "object" || value === null || isError(value)) return value;
  if (ArrayBuffer.isView(value) || attempt(() => value instanceof Date)) return undefined;
  const toJSON = attempt(() => value instanceof String) ? String.prototype.valueOf : read(value, "toJSON");
  return typeof toJSON === "function" ? (call(value, toJSON) ?? value) : value;
}

/** An error's texts and its cause are not enumerable, but whatever prints errors prints them. */
function allOf(shape: object): Contents {
  if (!isError(shape)) return contentsOf(shape);
  const keys = [...new Set([...(attempt(() => Object.getOwnPropertyNames(shape)) ?? []), "message", "stack"])];
  return { shape, keys, values: keys.map((key) => read(shape, key, UNREADABLE)) };
}
