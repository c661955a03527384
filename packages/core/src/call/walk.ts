// The one walk over a caller's data. It reads each object once, and afterwards copies only those on the way to a change.
// What counts as a change is a subclass's to say.

import { type Contents, emptyCopy, fill } from "./holder.js";

export interface Holder extends Contents {
  original: object;
  /** The nearest key above it. */
  key: string;
  depth: number;
  /** Whether it, or anything that it holds, is to be changed. */
  isChanged: boolean;
  /** Its keys, and its values as they were read, where a subclass has since replaced any. */
  asRead?: Pick<Contents, "keys" | "values">;
}

const FEW = 16;
const DEEPEST = 1000;
/** Data that makes itself up as it is read has no bottom. Each time that the walk meets its bound, it halves it to this. */
const LEAST_DEPTH = 6;

export abstract class Walk {
  /** Searched in turn while they are few, since a map adds a tenth to an ordinary line. */
  readonly #holders: Holder[] = [];
  #byValue: Map<unknown, Holder> | undefined;
  #deepest = DEEPEST;
  #wasCut = false;
  #hasRepeats = false;

  /** Looks at one of a holder's values, and says whether it is to be changed. */
  protected abstract visit(holder: Holder, index: number): boolean;

  /** Whether anything within `value` is to be changed. `open` reads it, unless the walk has done so already. */
  protected enter(value: object, key: string, depth: number, open: (value: object) => Contents): boolean {
    let holder = this.holderOf(value);
    // What was met near the bound may not have been searched to its end.
    if (holder && !(this.#wasCut && depth < holder.depth)) {
      this.#hasRepeats = true;
      return holder.isChanged;
    }
    if (!holder) {
      const { shape, keys, values } = open(value);
      holder = { original: value, shape, keys, values, key, depth, isChanged: false };
      this.#holders.push(holder);
      this.#byValue?.set(value, holder);
    }
    holder.depth = depth;
    if (depth <= 1) this.#deepest = DEEPEST;
    const { values } = holder;
    for (let index = 0; index < values.length; index++) {
      if (this.visit(holder, index)) holder.isChanged = true;
    }
    return holder.isChanged;
  }

  /** Whether what a holder holds lies past the bound. */
  protected isAtBound({ depth }: Holder): boolean {
    if (depth < this.#deepest) return false;
    this.#deepest = Math.max(this.#deepest >> 1, LEAST_DEPTH);
    this.#wasCut = true;
    return true;
  }

  /** What the walk read of an object. */
  protected holderOf(value: unknown): Holder | undefined {
    if (this.#holders.length <= FEW) {
      for (const holder of this.#holders) if (holder.original === value) return holder;
      return undefined;
    }
    this.#byValue ??= new Map(this.#holders.map((holder) => [holder.original, holder]));
    return this.#byValue.get(value);
  }

  /** `root`, with a copy for each changed holder in it. Each value goes through `replace`, and `finish` sees each copy. */
  protected copy(
    root: unknown,
    replace: (value: unknown) => unknown,
    finish: (copy: object, holder: Holder) => void,
  ): unknown {
    this.#settleCycles();
    const copies = new Map<object, object>();
    const copyOf = (given: unknown): unknown => {
      const value = replace(given);
      const holder = value === given ? this.holderOf(value) : undefined;
      if (!holder?.isChanged) return value;
      if (!copies.has(value as object)) copies.set(value as object, emptyCopy(holder.shape));
      return copies.get(value as object);
    };
    const result = copyOf(root);
    // The map grows as it is gone through, so this needs no recursion.
    const due = Array.from(copies, ([original, copy]) => {
      const holder = this.holderOf(original) as Holder;
      return { copy, holder, values: holder.values.map(copyOf) };
    });
    // The innermost first, since a `Map` is filled from the copies of its pairs.
    for (const { copy, holder, values } of due.reverse()) {
      fill(copy, holder, values);
      finish(copy, holder);
    }
    return result;
  }

  /** What leads back to a changed holder must be copied too, or the original would show through it. */
  #settleCycles(): void {
    while (this.#hasRepeats) {
      this.#hasRepeats = false;
      for (const holder of this.#holders) {
        if (holder.isChanged || !holder.values.some((value) => this.holderOf(value)?.isChanged)) continue;
        holder.isChanged = true;
        this.#hasRepeats = true;
      }
    }
  }
}
