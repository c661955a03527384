// A line whose subject is an error: the record stands at its top level, or where the back end looks.

import type { ErrorRecord } from "errchain";
import { holdsError, withErrorsInPlace } from "./in-place.js";
import { type Info, isObject, PLACEHOLDER, SPLAT, STEERING_KEYS } from "./info.js";
import { asExtra, type Context, httpStandIns, type Reading, read, standIn } from "./records.js";
import type { Subject } from "./subject.js";

/** Keys that the record has whatever the error's own are, or that a back end reads. */
const RECORD_KEYS = ["type", "message", "stack", "code"];
/** Where the error's class shows under one of these, a key of the logger's still wins. */
const CLASS_KEYS = ["type", "name"];

/** With `fields: false`, a key that may be the error's or the logger's stays only under a name that loggers use. */
const LOGGERS_KEY =
  /^(?:service|app(?:lication)?|env(?:ironment)?|version|hostname|pid|label|module|component|context|region|(?:request|req|trace|span|correlation)[-_]?id|name|type)(?:[-_.]?name)?$/i;

export function withRecordOnTop(subject: Subject, context: Context): Info {
  const { error, mixed, later = [] } = subject;
  // Limits would cut a list or an object of the logger's.
  const reading = read(error, context, mixed && Object.values(mixed).some(isObject));
  const meta = holdsError(subject.meta, context) ? withErrorsInPlace(subject.meta, context, false) : subject.meta;
  const { record } = reading;
  dropSteeringKeys(record);
  if (later.includes("type")) delete record.errorType;
  const loggers = context.options.backend ? takeFrom(record, later) : undefined;
  const placed = placedFor(reading, meta);
  const fields = mixed && mixedFields(mixed, placed ?? record, context);

  const line: Info = Object.assign(placed ? {} : standIn(reading, context), fields, loggers, placed ?? record);
  line.message = messageOf(subject, reading, context);
  // instrumentation-winston takes the type from `name`, else from the stack's header.
  const name = record.stack && !placed && reading.name;
  if (name && !record.stack?.startsWith(`${name}:`) && !("name" in record)) line.name = name;
  for (const key of CLASS_KEYS) if (fields?.[key] !== undefined) line[key] = fields[key];
  Object.assign(line, mixed && httpStandIns(mixed), meta);
  if (subject.process)
    line.process = { ...subject.process, ...context.reporter.read({ argv: subject.process.argv }).ownKeys };
  line[SPLAT] = extrasFor(line, subject.isExtra ? [asExtra(reading, context, line)] : [], context);
  return line;
}

/** At the top of a line, these keys would steer winston. */
function dropSteeringKeys(entry: Record<string, unknown>): void {
  for (const key in entry) {
    if (STEERING_KEYS.includes(key)) delete entry[key];
    else if (key === "causes" || key === "aggregateErrors") {
      for (const each of [entry[key]].flat()) if (isObject(each)) dropSteeringKeys(each);
    }
  }
}

/** The keys that may be the logger's, masked; none where the record has them all, since it has the same values. */
function mixedFields(mixed: Info, record: object, { reporter, options }: Context): Info | undefined {
  const kept = Object.entries(mixed).filter(([key]) => options.fields !== false || LOGGERS_KEY.test(key));
  const isDue = kept.some(([key]) => !(key in record) || CLASS_KEYS.includes(key));
  return isDue ? reporter.read(Object.fromEntries(kept)).ownKeys : undefined;
}

function extrasFor(line: Info, first: unknown[], { call }: Context): unknown[] {
  const extras = line[SPLAT];
  // A % in the line is no placeholder, so a later splat() is given nothing to put there.
  if (!Array.isArray(extras) || PLACEHOLDER.test(String(line.message))) return [];
  return [...first, ...extras.map((extra) => (typeof extra === "string" ? call.mask(extra) : extra))];
}

/** A frame, a count of frames, or the start of a cause's header. */
const FRAMES = /^ +(?:at |\[?\.{3} \d).*|^ *(?:caused by:|\[\d+\]) [\w$]+(?=.*\n +at )/gm;

function messageOf({ text, tail = "", isTextAlone, isCrash }: Subject, reading: Reading, { call }: Context): string {
  const lead = call.mask(String(text ?? ""));
  if (lead && isTextAlone) return lead;
  const line = (lead ? reading.after(lead) : reading.message) + call.mask(tail);
  // cli() prints nothing but `message`, which for a crash must have the frames.
  return isCrash ? [line, ...(reading.record.stack?.match(FRAMES) ?? [])].join("\n") : line;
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
