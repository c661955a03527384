// A line whose subject is an error: the record stands at its top level, or where the back end looks.

import type { ErrorRecord, Reading } from "errchain";
import { withErrorsInPlace } from "./in-place.js";
import { type Info, PLACEHOLDER, SPLAT } from "./info.js";
import { dropSteeringKeys, type Records } from "./records.js";
import { asExtra, httpStandIns, lineOf, nameOf } from "./stand-ins.js";
import type { Subject } from "./subject.js";

/** Keys that the record has whatever the error's own are, or that a back end reads. */
const RECORD_KEYS = ["type", "message", "stack", "code"];
/** Where the error's class shows under one of these, a key of the logger's still wins. */
const CLASS_KEYS = ["type", "name"];

/** With `fields: false`, a key that may be the error's or the logger's stays only under a name that loggers use. */
const LOGGERS_KEY =
  /^(?:service|app(?:lication)?|env(?:ironment)?|version|hostname|pid|label|module|component|context|region|(?:request|req|trace|span|correlation)[-_]?id|name|type)(?:[-_.]?name)?$/i;

export function withRecordOnTop(subject: Subject, records: Records): Info {
  const { error, mixed, later = [] } = subject;
  const reading = records.read(error, subject.meta);
  const { record } = reading;
  dropSteeringKeys(record);
  const meta = records.holdsError(subject.meta) ? withErrorsInPlace(subject.meta, records, "alone") : subject.meta;
  if (later.includes("type")) delete record.errorType;
  const loggers = records.hasBackend ? takeFrom(record, later) : undefined;
  const placed = placedFor(reading, meta);

  // Where the record has a key that may be meta, it has the same value.
  const lacks = (key: string): boolean => !(key in (placed ?? record)) || CLASS_KEYS.includes(key);
  const kept = mixed && Object.entries(mixed).filter(([key]) => records.hasFields || LOGGERS_KEY.test(key));
  const fields = kept?.some(([key]) => lacks(key))
    ? records.reporter.read(Object.fromEntries(kept)).ownKeys
    : undefined;
  const line = Object.assign(placed ? {} : records.standIn(reading), fields, loggers, placed ?? record) as Info;
  line.message = messageOf(subject, reading, records);
  // instrumentation-winston takes the type from `name`, else from the stack's header.
  const name = record.stack && !placed && nameOf(reading);
  if (name && !record.stack?.startsWith(`${name}:`) && !("name" in record)) line.name = name;
  if (fields) for (const key of CLASS_KEYS) if (fields[key] !== undefined) line[key] = fields[key];
  Object.assign(line, mixed && httpStandIns(mixed), meta);
  if (subject.process)
    line.process = { ...subject.process, ...records.reporter.read({ argv: subject.process.argv }).ownKeys };

  const extras = meta[SPLAT];
  if (!Array.isArray(extras)) return line;
  const first = subject.isExtra ? [asExtra(records.standIn(reading), reading, line)] : [];
  const rest = extras.map((extra) => (typeof extra === "string" ? reading.mask(extra) : extra));
  // A % in the line is no placeholder, so a later splat() is given nothing to put there.
  line[SPLAT] = PLACEHOLDER.test(String(line.message)) ? [] : [...first, ...rest];
  return line;
}

/** A frame, a count of frames, or the start of a cause's header. */
const FRAMES = /^ +(?:at |\[?\.{3} \d).*|^ *(?:caused by:|\[\d+\]) [\w$]+(?=.*\n +at )/gm;

function messageOf({ error, text, join }: Subject, reading: Reading, records: Records): string {
  if (text === undefined || text === "") return lineOf(reading);
  if (join === "text alone") return reading.mask(String(text));
  const line = records.lineAfter(String(text), error);
  // cli() prints nothing but `message`, which for a crash must have the frames.
  return join === "with frames" ? [line, ...(reading.record.stack?.match(FRAMES) ?? [])].join("\n") : line;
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
function placedFor(reading: Reading, meta: Info): Info | undefined {
  const { top, inPlace } = reading.forBackend() ?? {};
  return top && !Object.keys(top).some((key) => key in meta) ? { ...inPlace, ...top } : undefined;
}
