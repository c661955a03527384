// Which of a link's properties are its fields.

import { call, isObject } from "./guards.js";
import { listErrors } from "./inner.js";
import type { Reader } from "./reader.js";
import type { Snapshot } from "./snapshot.js";
import type { Entries } from "./value.js";

export interface Fields extends Entries {
  keys: string[];
  values: unknown[];
  owner: unknown;
}

/** The record's own keys, and one that would change how it is written out. */
const RESERVED = ["type", "message", "stack", "aggregateErrors", "constructor", "toJSON"];
/** These count even where they are not enumerable, as on built-in errors. */
const LINK_KEYS = ["cause", "errors"];

function add({ keys, values }: Fields, key: string, value: unknown): void {
  keys.push(key);
  values.push(value);
}

/** The class's name takes the place of an error's own `type`, so that moves to `errorType`. */
function startFields(link: Snapshot): Fields {
  const neighbour = (key: string): unknown => link.field(key);
  const fields: Fields = { keys: [], values: [], unread: 0, owner: link.isBulk ? undefined : link.error, neighbour };
  const type = link.field("type");
  const isDisplaced = typeof type === "string" && type !== link.type && link.field("errorType") === undefined;
  if (isDisplaced) add(fields, "errorType", type);
  return fields;
}

/** Every field, under the key that pino gives it. */
export function allFields(link: Snapshot, reader: Reader): Fields {
  const fields = startFields(link);
  if (link.isBulk) add(fields, "value", link.error);
  const json = reader.settings.fields === "toJSON" && !link.isBulk && call(link.error, link.field("toJSON"));
  const source = isObject(json) ? reader.snapshot(json) : link;
  const take = (key: string, value: unknown): void => {
    if (RESERVED.includes(key) || (key === "cause" && reader.errorLike(value))) return;
    add(fields, key, key === "errors" ? plainErrors(source, reader) : value);
  };
  const { keys, values, unread } = source.entries;
  for (let index = 0; index < keys.length; index++) take(keys[index] as string, values[index]);
  for (const key of LINK_KEYS) {
    const value = source.field(key) ?? null;
    if (value !== null && !keys.includes(key)) take(key, value);
  }
  // A message that is no string cannot stand in the line, but is too telling to lose.
  const message = link.field("message");
  if (isObject(message) && !keys.includes("value")) add(fields, "value", message);
  fields.unread = unread;
  return fields;
}

/** Those of `names` that a link has, and under `cause` those of any data that it has as a cause. */
export function namedFields(link: Snapshot, names: readonly string[], reader: Reader): Fields {
  const fields = startFields(link);
  for (const [key, value] of present(link, ["errorType", ...names])) add(fields, key, value);
  const { cause } = link;
  const data = isObject(cause) && !reader.isLink(cause) ? present(reader.snapshot(cause), names) : [];
  if (data.length > 0 && !names.includes("cause")) add(fields, "cause", Object.fromEntries(data));
  return fields;
}

function present(link: Snapshot, names: readonly string[]): [string, unknown][] {
  const found: [string, unknown][] = [];
  for (const name of names) {
    const value = link.field(name);
    if (value !== undefined && !RESERVED.includes(name)) found.push([name, value]);
  }
  return found;
}

/** What stays under `errors` once the members that are errors have gone to `aggregateErrors`. */
function plainErrors(link: Snapshot, reader: Reader): unknown {
  const { errors } = link;
  const listed = listErrors(errors, Math.max(reader.settings.limits.members, 1), reader);
  if (listed?.total === 0 && !link.entries.keys.includes("errors")) return undefined;
  const plain = listed?.entries.filter(({ value }) => !reader.isReal(value));
  if (!plain || plain.length === listed?.entries.length) return errors;
  if (plain.length === 0) return undefined;
  const isArray = typeof plain[0]?.key === "number";
  return isArray ? plain.map(({ value }) => value) : Object.fromEntries(plain.map(({ key, value }) => [key, value]));
}
