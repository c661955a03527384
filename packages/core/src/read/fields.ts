// Which of a link's properties are its fields.

import { call, isObject, UNREADABLE } from "./guards.js";
import { listErrors } from "./inner.js";
import { CAUSE_FIELDS } from "./names.js";
import type { Reader } from "./reader.js";
import type { Snapshot } from "./snapshot.js";
import type { Entries } from "./value.js";

export interface Fields extends Entries {
  keys: string[];
  values: unknown[];
}

/** The record's own keys, and one that would change how it is written out. */
const RESERVED = /* @__PURE__ */ new Set(["type", "message", "stack", "aggregateErrors", "constructor", "toJSON"]);

function add({ keys, values }: Fields, key: string, value: unknown): void {
  if (value === undefined) return;
  keys.push(key);
  values.push(value);
}

/** The class's name takes the place of an error's own `type`, so that moves to `errorType`. */
function startFields(link: Snapshot): Fields {
  const fields: Fields = { keys: [], values: [], unread: 0, link };
  const type = link.field("type");
  const isDisplaced = typeof type === "string" && type !== link.type && type !== UNREADABLE;
  if (isDisplaced && link.field("errorType") === undefined) add(fields, "errorType", type);
  return fields;
}

/** Every field, under the key that pino gives it, but for those in `leftOut`. */
export function allFields(link: Snapshot, reader: Reader, leftOut = RESERVED): Fields {
  const fields = leftOut.has("errorType") ? { keys: [], values: [], unread: 0, link } : startFields(link);
  if (link.isBulk) add(fields, "value", link.error);
  const json = reader.settings.fields === "toJSON" && !link.isBulk && call(link.error, link.field("toJSON"));
  const source = isObject(json) ? reader.snapshot(json) : link;
  const { keys, values, unread } = source.entries;
  const given = source.stored ? source.stored.data : source.field("cause");
  const cause = reader.errorLike(given) ? undefined : given;
  const errors = source.errors === undefined ? undefined : plainErrors(source, reader);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string;
    if (!leftOut.has(key)) add(fields, key, key === "cause" ? cause : key === "errors" ? errors : values[index]);
  }
  // These count even where they are not enumerable, as on built-in errors.
  if ((cause ?? null) !== null && !keys.includes("cause")) add(fields, "cause", cause);
  if ((errors ?? null) !== null && !keys.includes("errors")) add(fields, "errors", errors);
  // A message that is no string cannot stand in the line, but is too telling to lose.
  if (link.message === "" && isObject(link.field("message")) && !keys.includes("value"))
    add(fields, "value", link.field("message"));
  fields.unread = unread;
  return fields;
}

/** What tells one link from another stays on its entry of `causes`, and no field takes the place of a key of ours. */
const NOT_RISING = /* @__PURE__ */ new Set([
  ...RESERVED,
  ...CAUSE_FIELDS,
  ...["name", "errorType", "causes", "causeKind", "causeCode", "causeStatus", "omittedCauses", "omittedErrors"],
]);

/** The fields that a cause lends to the top of the record. */
export const risingFields = (link: Snapshot, reader: Reader): Fields => allFields(link, reader, NOT_RISING);

/** The well-known fields and `more`, and under `cause` those of any data that the link has as a cause. */
export function causeFields(link: Snapshot, more: readonly string[], reader: Reader): Fields {
  const fields = addNamed(startFields(link), link, more);
  const cause = link.stored ? link.stored.data : reader.dataCause(link);
  if (!isObject(cause) || reader.isLink(cause) || more.includes("cause")) return fields;
  const { keys, values } = addNamed({ keys: [], values: [], unread: 0 }, reader.snapshot(cause), more);
  if (keys.length > 0) add(fields, "cause", Object.fromEntries(keys.map((key, index) => [key, values[index]])));
  return fields;
}

function addNamed(fields: Fields, link: Snapshot, more: readonly string[]): Fields {
  const { wellKnown } = link;
  for (let index = 0; index < wellKnown.length; index++) {
    if (wellKnown[index] !== undefined && wellKnown[index] !== UNREADABLE)
      add(fields, CAUSE_FIELDS[index] as string, wellKnown[index]);
  }
  if (link.field("errorType") !== UNREADABLE) add(fields, "errorType", link.field("errorType"));
  for (const name of more) if (!RESERVED.has(name)) add(fields, name, link.field(name));
  return fields;
}

/** What stays under `errors` once the members that are errors have gone to `aggregateErrors`. */
function plainErrors(link: Snapshot, reader: Reader): unknown {
  const { errors } = link;
  const listed = listErrors(errors, Math.max(reader.settings.limits.members, 1), reader);
  if (listed?.total === 0 && !link.entries.keys.includes("errors")) return undefined;
  const plain = listed?.entries.filter(({ value }) => !reader.errorLike(value)?.isReal);
  if (!plain || plain.length === listed?.entries.length) return errors;
  if (plain.length === 0) return undefined;
  const isArray = typeof plain[0]?.key === "number";
  return isArray ? plain.map(({ value }) => value) : Object.fromEntries(plain.map(({ key, value }) => [key, value]));
}
