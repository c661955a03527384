// Finds the errors in a caller's data, and puts something else in their places.

import { attempt } from "../read/guards.js";
import { countsAsError } from "../read/sort.js";
import { isTrace } from "../text/frames.js";
import { collectionOf, contentsOf, fill, forward, INSPECT, keepMembers, propertiesOf } from "./holder.js";
import { type Holder, Walk } from "./walk.js";

/** How a host prints data, and so what is searched. */
export interface CallOptions {
  /** Whether a stack trace that is given as text is found too. */
  traces?: boolean;
  /** Whether data is printed as the console does, and not as JSON: a `Map` shows its entries, and no `toJSON` counts. */
  inspects?: boolean;
}

/** Says which of a holder's own values are not to be searched. */
export type Skip = (key: string, value: object) => boolean;

export class ErrorSearch extends Walk {
  /** In the order in which they were met. */
  protected found: Set<object> | undefined;
  readonly #options: CallOptions;
  #skip: Skip | undefined;

  constructor(options: CallOptions) {
    super();
    this.#options = options;
  }

  /** Whether there is an error among what `holder` holds. */
  search(holder: object, skip?: Skip, values?: unknown[]): boolean {
    this.#skip = skip;
    try {
      return this.enter(holder, "", 0, this.#options.inspects ? contentsOf : (shape) => propertiesOf(shape, values));
    } catch {
      // The call came with so little stack left that the walk overflowed it.
      return this.found !== undefined;
    }
  }

  protected visit(holder: Holder, index: number): boolean {
    const value = holder.values[index];
    if (typeof value !== "object" || value === null) return this.#options.traces === true && isTrace(value);
    const isBare = isBareLiteral(value);
    if (!isBare && countsAsError(value)) {
      this.found = (this.found ?? new Set()).add(value);
      return true;
    }
    if (holder.depth === 0 && this.#skip?.(holder.keys?.[index] ?? "", value)) return false;
    if ((!isBare && this.#printsItself(value)) || this.isAtBound(holder)) return false;
    return this.enter(value, "", holder.depth + 1, this.#options.inspects ? contentsOf : propertiesOf);
  }

  /** A copy would print otherwise. And a stream, such as a request, leads to all that its server has. */
  #printsItself(value: { toJSON?: unknown; pipe?: unknown; [INSPECT]?: unknown }): boolean {
    const { inspects } = this.#options;
    try {
      if (typeof value[INSPECT] === "function" || (!inspects && typeof value.toJSON === "function")) return true;
      if (Object.getPrototypeOf(value) === Object.prototype || Array.isArray(value)) return false;
      return ArrayBuffer.isView(value) || typeof value.pipe === "function" || (!inspects && !!collectionOf(value));
    } catch {
      // A proxy that throws on a key which it lacks
      return false;
    }
  }

  /** A holder's own values in a plain object, as the search read them. */
  shallowCopy(original: object): Record<string | symbol, unknown> {
    const contents = this.holderOf(original) ?? propertiesOf(original);
    const copy = {};
    fill(copy, contents, contents.values);
    if (!isBareLiteral(original)) keepMembers(copy, original, (member) => member);
    return copy;
  }

  /** `data` with each error that it holds replaced, once. Where nothing differs, it is `data` itself. */
  replaceIn<Data extends object>(data: Data, replace: (error: unknown) => unknown): Data {
    if (!this.search(data)) return data;
    const results = new Map<unknown, unknown>();
    let differs = false;
    let isRoot = true;
    const replaced = (value: unknown): unknown => {
      const isDue =
        !isRoot &&
        (typeof value === "string" ? this.#options.traces && isTrace(value) : this.found?.has(value as object));
      isRoot = false;
      if (!isDue) return value;
      if (!results.has(value)) results.set(value, replace(value));
      differs ||= results.get(value) !== value;
      return results.get(value);
    };
    const copied = this.copy(data, replaced, (copy, holder) => {
      keepMembers(copy, holder.original, (member) => member);
      if (this.#options.inspects) keepGetters(copy, holder);
    });
    return differs ? (copied as Data) : data;
  }
}

/** Nearly all data is, and this test of it takes a third of the time of the full ones. */
function isBareLiteral(value: { stack?: unknown; toJSON?: unknown; [INSPECT]?: unknown }): boolean {
  try {
    return Object.getPrototypeOf(value) === Object.prototype && !("stack" in value || value.toJSON || value[INSPECT]);
  } catch {
    return false;
  }
}

/** The console prints `[Getter]` and not the value, so a getter stays one. */
function keepGetters(copy: object, { shape, keys = [] }: Holder): void {
  for (const key of keys) {
    const value: unknown = Reflect.get(copy, key);
    if (attempt(() => Object.getOwnPropertyDescriptor(shape, key)?.get)) forward(copy, key, () => value, true);
  }
}
