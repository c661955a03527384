// Errors that stand anywhere in a caller's data.

import { show } from "./read/define.js";
import { errorInEvent, isError, read } from "./read/guards.js";
import { isTrace } from "./text/frames.js";

type Data = Record<string | symbol, unknown>;

/** Bounds on the search, for data that is huge or makes itself up as it is read. */
const DEEPEST = 32;
const MOST_VALUES = 100_000;
/** Down to here no track is kept of the objects seen, which spares ordinary data the cost. */
const SHALLOW = 3;

/** What an adapter takes for an error: an error, an event that carries one, or a plain object with a message and a stack trace. */
export function countsAsError(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  try {
    // Nearly all data ends here.
    if ((value as Data).message === undefined && (value as Data).target === undefined) return false;
    if (!("stack" in value)) return value instanceof Error || ("target" in value && errorInEvent(value) !== undefined);
    return isError(value) || (typeof (value as Data).message === "string" && isTrace(value.stack));
  } catch {
    return isError(value);
  }
}

/** What has a `toJSON` or is binary prints itself, and a stream, such as a request, leads to all that its server has. */
function isSearchable(value: Data): boolean {
  return typeof value.toJSON !== "function" && typeof value.pipe !== "function" && !ArrayBuffer.isView(value);
}

interface Search {
  traces: boolean;
  left: number;
  seen: Set<unknown> | undefined;
}

/** Whether there is an error in what `data` holds. Every log line pays for this, so it copies nothing. */
export function holdsError(data: object, traces: boolean): boolean {
  try {
    return holds(data, { traces, left: MOST_VALUES, seen: undefined }, 0);
  } catch {
    // A getter threw. The careful search below will get past it.
    return true;
  }
}

function holds(data: object, search: Search, depth: number): boolean {
  if (depth > SHALLOW) {
    if (depth > DEEPEST || search.seen?.has(data)) return false;
    search.seen = (search.seen ?? new Set()).add(data);
  }
  if (Array.isArray(data)) {
    for (let index = 0; index < data.length && search.left-- > 0; index++)
      if (isOrHolds(data[index], search, depth)) return true;
  } else {
    for (const key in data) if (search.left-- > 0 && isOrHolds((data as Data)[key], search, depth)) return true;
  }
  return false;
}

function isOrHolds(value: unknown, search: Search, depth: number): boolean {
  if (typeof value !== "object") return search.traces && isTrace(value);
  return value !== null && (countsAsError(value) || (isSearchable(value as Data) && holds(value, search, depth + 1)));
}

/** One object that was searched. */
interface Holder {
  entries: [key: string, value: unknown][];
  /** The objects that hold it. */
  holders: object[];
  depth: number;
}

/**
 * `value` with each error that it holds replaced. Only the objects on the way to an error are copied; all others,
 * cyclic or not, stay the very objects that they were. Nothing is changed.
 */
export function replaceErrors(value: object, replace: (error: unknown) => unknown, traces: boolean): object {
  const found = new Map<object, Holder>([[value, { entries: [], holders: [], depth: 0 }]]);
  const results = new Map<unknown, unknown>();
  const changed = new Set<object>();
  let left = MOST_VALUES;
  for (const [object, holder] of found) {
    holder.entries = left > 0 && holder.depth <= DEEPEST ? entriesOf(object, holder.depth) : [];
    for (const [, held] of holder.entries) {
      if (left-- <= 0) break;
      if (countsAsError(held) || (traces && isTrace(held))) {
        if (!results.has(held)) results.set(held, replace(held));
        if (results.get(held) !== held) changed.add(object);
      } else if (typeof held === "object" && held !== null) {
        if (!found.has(held)) found.set(held, { entries: [], holders: [], depth: holder.depth + 1 });
        found.get(held)?.holders.push(object);
      }
    }
  }

  for (const object of changed) {
    results.set(object, Array.isArray(object) ? [] : Object.create(Object.getPrototypeOf(object)));
    for (const holder of found.get(object)?.holders ?? []) changed.add(holder);
  }
  for (const object of changed) {
    const symbols = Object.getOwnPropertySymbols(object).filter((symbol) =>
      Object.prototype.propertyIsEnumerable.call(object, symbol),
    );
    const entries = [
      ...(found.get(object) as Holder).entries,
      ...symbols.map((symbol) => [symbol, read(object, symbol)] as const),
    ];
    for (const [key, held] of entries)
      show(results.get(object) as object, key, results.has(held) ? results.get(held) : held);
  }
  return (results.get(value) ?? value) as object;
}

function entriesOf(object: object, depth: number): Holder["entries"] {
  try {
    return depth === 0 || isSearchable(object as Data)
      ? Object.keys(object).map((key) => [key, read(object, key)])
      : [];
  } catch {
    return [];
  }
}
