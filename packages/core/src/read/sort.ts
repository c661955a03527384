// What sort of thing a value is. Every other test of that is a comparison with what `sortOf` gives.

import { isTrace } from "../text/frames.js";
import { isPlain, read } from "./guards.js";

/**
 * - `error`: an error of any realm
 * - `record`: a plain object with a message and a stack trace, as a serializer leaves an error
 * - `stub`: the same, but its `stack` holds no trace
 * - `event`: carries an error, as a WebSocket's `ErrorEvent` does
 * - `data`: anything else
 */
export type Sort = "error" | "record" | "stub" | "event" | "data";

/** It never throws, and runs no getter of data that has no `stack`. Pass the `message` if you have read it already. */
export function sortOf(value: unknown, message?: unknown): Sort {
  if (typeof value !== "object" || value === null) return "data";
  try {
    if (value instanceof Error) return "error";
    if ("stack" in value) {
      if (typeof (message ?? (value as Error).message) !== "string") return "data";
      if (!isPlain(value)) return "error";
      return isTrace(value.stack) ? "record" : "stub";
    }
    const isEvent = !isPlain(value) && "target" in value && "type" in value;
    return isEvent && isError(read(value, "error")) ? "event" : "data";
  } catch {
    return "data";
  }
}

/**
 * Whether a value is an error of any realm, as opposed to data that has a `message`. It never throws.
 *
 * @example
 * isError(new TypeError("bad")); // true
 * isError({ message: "declined" }); // false
 */
export function isError(value: unknown): value is Error {
  return sortOf(value) === "error";
}

/** What a logger takes for an error. */
export function countsAsError(value: unknown): value is object {
  const sort = sortOf(value);
  return sort !== "data" && sort !== "stub";
}

/** The error that an event carries. */
export const errorInEvent = (value: unknown): unknown => (sortOf(value) === "event" ? read(value, "error") : undefined);
