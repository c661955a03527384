// Where a link's fields go in the record.

import type { ChainLink } from "../chain/links.js";
import { allFields, namedFields } from "../read/fields.js";
import { isObject } from "../read/guards.js";
import { CAUSE_FIELDS, CAUSE_KEYS } from "../read/names.js";
import type { Data } from "./types.js";
import { copy, copyEntries, type Writer } from "./values.js";

/** Adds every field, at the path that pino gives it. */
export function addAllFields(target: Data, { proxy, snapshot }: ChainLink, writer: Writer, depth: number): void {
  for (const source of [proxy, snapshot]) {
    if (!source) continue;
    writer.parents.push(source.isBulk ? undefined : source.error);
    copyEntries(target, allFields(source, writer.reader), writer, depth + 1, copyField);
    writer.parents.pop();
  }
}

/** As in pino, whatever has a `message` is an error here, and one that leads back up is left out. */
function copyField(value: unknown, writer: Writer, depth: number, key: string): unknown {
  const { reader } = writer;
  const held = key === "errors" || key === "value" ? undefined : reader.errorLike(value);
  if (held && writer.parents.includes(value)) return undefined;
  if (!held || depth > writer.limits.depth) return copy(value, writer, depth);
  const isCause = held.isReal && (CAUSE_KEYS.includes(key) || reader.settings.causeKeys.includes(key));
  return writer.heldError(value, writer, depth, !isCause);
}

/** Adds the fields that a cause may show: its own, and those of any data that it has as a cause. */
export function addCauseFields(target: Data, link: ChainLink, writer: Writer, depth: number): void {
  const { reader } = writer;
  const { causeFields, fields } = reader.settings;
  if (causeFields === "all") addAllFields(target, link, writer, depth);
  if (causeFields === "all" || (!fields && !causeFields)) return;
  const names = causeFields ? [...CAUSE_FIELDS, ...causeFields] : CAUSE_FIELDS;
  if (link.proxy) copyEntries(target, namedFields(link.proxy, names), writer, depth + 1);
  copyEntries(target, namedFields(link.snapshot, names), writer, depth + 1);
  const cause = link.snapshot.field("cause");
  if (!isObject(cause) || typeof cause === "function" || reader.isLink(cause)) return;
  const data = namedFields(reader.snapshot(cause), names);
  if (data.keys.length > 0) target.cause = copyEntries({}, data, writer, depth + 2);
}
