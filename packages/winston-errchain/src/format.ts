import type { ReporterOptions } from "errchain";
import type { Logform } from "winston";
import { withErrorsInPlace } from "./in-place.js";
import { type Info, PLACEHOLDER, SPLAT } from "./info.js";
import { holdsError } from "./nested.js";
import { Records } from "./records.js";
import { asExtra, lineOf, nameOf } from "./stand-ins.js";
import { type Subject, subjectOf } from "./subject.js";

/**
 * Replaces `format.errors({ stack: true, cause: true })`. It must come first, on the logger.
 *
 * @throws A `TypeError` that names a wrong option.
 * @example
 * winston.createLogger({ format: format.combine(errchain(), format.json()), transports });
 */
export function errchain(options?: ReporterOptions): Logform.Format {
  const records = new Records(options);
  return {
    options: {},
    transform(info) {
      try {
        return transform(info, records) as Logform.TransformableInfo;
      } catch {
        // Only meta that cannot be read gets here, and what a format throws would reach the caller.
        return info;
      }
    },
  };
}

const RECORD_KEYS = ["type", "message", "stack"];

const needsMending = (info: Info): boolean => holdsError(info) || holdsError(info[SPLAT]);

function transform(info: Info, records: Records): Info {
  const isDue = needsMending(info);
  const subject = isDue || "stack" in info ? subjectOf(info) : undefined;
  if (subject) return withRecordOnTop(subject, records);
  return isDue ? withErrorsInPlace(info, records, records.hasBackend) : info;
}

function withRecordOnTop({ error, text, meta: given, mixed, later = [], isExtra }: Subject, records: Records): Info {
  const told = records.read(error);
  const { record } = told;
  const meta = needsMending(given) ? withErrorsInPlace(given, records, false) : given;
  // The logger's keys are put back below; they are no part of the error that a back end gets.
  if (later.includes("type")) delete record.errorType;
  if (records.hasBackend) for (const key of later) if (!RECORD_KEYS.includes(key)) delete record[key];
  const placement = told.forBackend();
  const isFree = placement && !Object.keys(placement.top).some((key) => key in meta);
  const name = nameOf(told);
  const line = isFree && !placement.inPlace ? {} : records.standIn(told);

  // Where the record has a key that may be meta, it has the same value.
  const lacks = (key: string): boolean => isFree || key === "type" || !(key in record) || key === "name";
  const fields = mixed && Object.keys(mixed).some(lacks) ? records.maskedFields(mixed) : undefined;
  Object.assign(line, fields, isFree ? { ...placement.inPlace, ...placement.top } : record);
  line.message = text === undefined || text === "" ? lineOf(told) : records.lineAfter(String(text), error);
  // instrumentation-winston takes the type from `name`, else from the stack's header.
  if (!isFree && record.stack && record.stack.slice(0, name.length + 1) !== `${name}:` && !("name" in record))
    line.name = name;
  if (fields) for (const key of ["type", "name"]) if (fields[key] !== undefined) line[key] = fields[key];
  Object.assign(line, meta);

  const extras = meta[SPLAT];
  if (Array.isArray(extras)) {
    const rest = extras.map((extra) => (typeof extra === "string" ? records.reporter.mask(extra) : extra));
    // A % in the line is no placeholder, so a later splat() is given nothing to put there.
    if (PLACEHOLDER.test(String(line.message))) line[SPLAT] = [];
    else line[SPLAT] = isExtra ? [asExtra(records.standIn(told), told, line), ...rest] : rest;
  }
  return line;
}
