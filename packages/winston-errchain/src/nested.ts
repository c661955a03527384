// Errors, and stack traces as text, that stand anywhere in the caller's meta.

import { isError } from "errchain";
import { get, type Info, isObject, isTrace, SPLAT } from "./info.js";

/** Bounds on the search, for meta that is huge or makes itself up as it is read. */
const DEEPEST = 32;
const MOST_VALUES = 100_000;
/** Down to here no track is kept of the objects seen, which spares ordinary meta the cost. */
const SHALLOW = 2;

/** What has a `toJSON` or is binary prints itself. */
function isSearchable(value: Info): boolean {
  return typeof value.toJSON !== "function" && !ArrayBuffer.isView(value);
}

interface Search {
  left: number;
  seen?: Set<unknown>;
}

/** The test that every line pays for, so it copies nothing. */
export const needsMending = (info: Info): boolean => holdsError(info) || holdsError(info[SPLAT]);

function holdsError(value: unknown, depth = 0, search: Search = { left: MOST_VALUES }): boolean {
  if (!isObject(value)) return isTrace(value);
  if (isError(value)) return true;
  if (depth > DEEPEST || search.left <= 0) return false;
  if (depth > SHALLOW) {
    search.seen ??= new Set();
    if (search.seen.has(value)) return false;
    search.seen.add(value);
  }
  try {
    if (depth > 0 && !isSearchable(value)) return false;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length && search.left-- > 0; index++) {
        if (holdsError(value[index], depth + 1, search)) return true;
      }
    } else {
      for (const key in value) {
        const held = value[key];
        if (search.left-- > 0 && (isObject(held) ? holdsError(held, depth + 1, search) : isTrace(held))) return true;
      }
    }
    return false;
  } catch {
    // The careful search of errorReplacer() will get past the getter.
    return true;
  }
}

/** Makes a function that gives a value with its errors replaced. It copies what holds one, and changes nothing. */
export function errorReplacer(replace: (error: unknown) => unknown): (value: unknown) => unknown {
  const results = new Map<unknown, unknown>();
  let left = MOST_VALUES;

  const visit = (value: unknown, depth: number): unknown => {
    if (!isObject(value)) return isTrace(value) ? replace(value) : value;
    if (results.has(value)) return results.get(value);
    const result = isError(value) ? replace(value) : depth > DEEPEST || left <= 0 ? value : within(value, depth);
    results.set(value, result);
    return result;
  };

  const within = (value: Info, depth: number): unknown => {
    try {
      if (depth > 0 && !isSearchable(value)) return value;
      const copy = (Array.isArray(value) ? [] : {}) as Info;
      // Known before it is filled, so that a cycle leads to the copy and not back to the raw error.
      results.set(value, copy);
      let changed = false;
      for (const key of Object.keys(value)) {
        const held = get(value, key);
        const result = left-- > 0 ? visit(held, depth + 1) : held;
        if (key !== "__proto__") copy[key] = result;
        changed ||= !Object.is(result, held);
      }
      for (const key of Object.getOwnPropertySymbols(value)) copy[key] = get(value, key);
      return changed ? copy : value;
    } catch {
      return value;
    }
  };
  return (value) => visit(value, 0);
}
