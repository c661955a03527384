// Which of a link's properties are its fields.

import { call, isObject } from "./guards.js";
import { listErrors } from "./inner.js";
import type { Reader } from "./reader.js";
import type { Snapshot } from "./snapshot.js";
import type { Entries } from "./value.js";

/** The record's own keys, and one that would change how it is written out. */
const RESERVED = ["type", "message", "stack", "aggregateErrors", "constructor", "toJSON"];
/** These count even where they are not enumerable, as on built-in errors. */
const LINK_KEYS = ["cause", "errors"];

/** Every field, under the key that pino gives it. */
export function allFields(link: Snapshot, reader: Reader): Entries {
  if (link.isBulk) return { keys: ["value"], values: [link.error], unread: 0 };
  const json = reader.settings.fields === "toJSON" ? call(link.error, link.field("toJSON")) : undefined;
  const source = isObject(json) ? reader.snapshot(json) : link;
  const keys: string[] = [];
  const values: unknown[] = [];
  const add = (key: string, value: unknown): void => {
    const shown = key === "errors" ? plainErrors(source, reader) : value;
    if (RESERVED.includes(key) || (key === "cause" && reader.errorLike(value))) return;
    keys.push(key);
    values.push(shown);
  };
  source.entries.keys.forEach((key, index) => {
    add(key, source.entries.values[index]);
  });
  for (const key of LINK_KEYS) {
    const value = source.field(key) ?? null;
    if (value !== null && !keys.includes(key)) add(key, value);
  }
  // A message that is no string cannot stand in the line, but is too telling to lose.
  if (isObject(link.field("message")) && !keys.includes("value")) add("value", link.field("message"));
  return { keys, values, unread: source.entries.unread };
}

/** Those of `names` that a link has. */
export function namedFields(link: Snapshot, names: readonly string[]): Entries {
  const keys = names.filter((name) => link.field(name) !== undefined && !RESERVED.includes(name));
  return { keys, values: keys.map((key) => link.field(key)), unread: 0 };
}

/** What stays under `errors` once the members that are errors have gone to `aggregateErrors`. */
function plainErrors(link: Snapshot, reader: Reader): unknown {
  const { errors } = link;
  const listed = listErrors(errors, Math.max(reader.settings.limits.members, 1), reader);
  if (listed?.total === 0 && !link.entries.keys.includes("errors")) return undefined;
  const plain = listed?.entries.filter(({ value }) => !reader.isReal(value));
  if (!plain || plain.length === listed?.entries.length) return errors;
  if (plain.length === 0) return undefined;
  const isArray = typeof plain[0]?.place === "number";
  return isArray
    ? plain.map(({ value }) => value)
    : Object.fromEntries(plain.map(({ place, value }) => [place, value]));
}
