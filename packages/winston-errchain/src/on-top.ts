// A line whose subject is an error: the record stands at its top level, or where the back end looks.

import type { ErrorRecord, Reading } from "errchain";
import { withErrorsInPlace } from "./in-place.js";
import { type Info, PLACEHOLDER, SPLAT } from "./info.js";
import { needsMending } from "./nested.js";
import type { Records } from "./records.js";
import { asExtra, lineOf, nameOf } from "./stand-ins.js";
import type { Subject } from "./subject.js";

/** Keys that the record has whatever the error's own are, or that a back end reads. */
const RECORD_KEYS = ["type", "message", "stack", "code"];
/** Where the error's class shows under one of these, a key of the logger's still wins. */
const CLASS_KEYS = ["type", "name"];

export function withRecordOnTop(subject: Subject, records: Records): Info {
  const { error, text, mixed, later = [] } = subject;
  const told = records.read(error);
  const { record } = told;
  const meta = needsMending(subject.meta) ? withErrorsInPlace(subject.meta, records, false) : subject.meta;
  if (later.includes("type")) delete record.errorType;
  const loggers = records.hasBackend ? takeFrom(record, later) : undefined;
  const placed = placedFor(told, meta);

  // Where the record has a key that may be meta, it has the same value.
  const lacks = (key: string): boolean => !(key in (placed ?? record)) || CLASS_KEYS.includes(key);
  const fields = mixed && Object.keys(mixed).some(lacks) ? records.maskedFields(mixed) : undefined;
  const line = Object.assign(placed ? {} : records.standIn(told), fields, loggers, placed ?? record) as Info;
  line.message = text === undefined || text === "" ? lineOf(told) : records.lineAfter(String(text), error);
  // instrumentation-winston takes the type from `name`, else from the stack's header.
  const name = nameOf(told);
  if (!placed && record.stack && !record.stack.startsWith(`${name}:`) && !("name" in record)) line.name = name;
  if (fields) for (const key of CLASS_KEYS) if (fields[key] !== undefined) line[key] = fields[key];
  Object.assign(line, meta);

  const extras = meta[SPLAT];
  if (!Array.isArray(extras)) return line;
  const first = subject.isExtra ? [asExtra(records.standIn(told), told, line)] : [];
  const rest = extras.map((extra) => (typeof extra === "string" ? records.reporter.mask(extra) : extra));
  // A % in the line is no placeholder, so a later splat() is given nothing to put there.
  line[SPLAT] = PLACEHOLDER.test(String(line.message)) ? [] : [...first, ...rest];
  return line;
}

/** `defaultMeta` is no part of the error that a back end gets. */
function takeFrom(record: ErrorRecord, keys: string[]): Info {
  const taken: Info = {};
  for (const key of keys) {
    if (RECORD_KEYS.includes(key) || !Object.hasOwn(record, key)) continue;
    taken[key] = record[key];
    delete record[key];
  }
  return taken;
}

/** The line's keys for the back end; none with no back end, or where the caller has taken one of them. */
function placedFor(told: Reading, meta: Info): Info | undefined {
  const { top, inPlace } = told.forBackend() ?? {};
  return top && !Object.keys(top).some((key) => key in meta) ? { ...inPlace, ...top } : undefined;
}
