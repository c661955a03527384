import { attempt, isObject } from "./guards.js";
import type { Snapshot } from "./snapshot.js";

export type Class<T> = abstract new (...args: never[]) => T;

/** A `class`, or an error's constructor in the old style. Any other function is a predicate. */
function isClass(match: object): match is Class<unknown> {
  const { value, writable } = Object.getOwnPropertyDescriptor(match, "prototype") ?? {};
  return isObject(value) && (!writable || "message" in value);
}

/** Whether a link is an instance of a class, has a code, or passes a predicate. */
export function matches(link: Snapshot, match: unknown): unknown {
  const { error } = link;
  if (!isObject(error)) return false;
  if (typeof match !== "function") return match !== undefined && link.field("code") === match;
  return attempt(() => (isClass(match) ? error instanceof match : match(error)));
}
