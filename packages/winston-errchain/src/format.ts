import type { ReporterOptions } from "errchain";
import type { Logform } from "winston";
import { withErrorsInPlace } from "./in-place.js";
import { CRASH, type Info, SPLAT } from "./info.js";
import { withRecordOnTop } from "./on-top.js";
import { Records } from "./records.js";
import { subjectOf } from "./subject.js";

/**
 * On the extra arguments of a line that we have made: the `mask` option that it was made with, as text.
 * A transport's copy of the line keeps that array, and no format prints it.
 */
const DONE = Symbol.for("errchain.done");

/** A logger does not tell of its formats, so `logCrashes` masks what it prints to stderr as the newest one would. */
export const newest: { mask?: ReporterOptions["mask"] } = {};

/**
 * Replaces `format.errors({ stack: true, cause: true })`. It must come first, on the logger.
 *
 * @throws A `TypeError` that names a wrong option.
 * @example
 * winston.createLogger({ format: format.combine(errchain(), format.json()), transports });
 */
export function errchain(options?: ReporterOptions): Logform.Format {
  const records = new Records(options);
  const mask = typeof options?.mask === "object" ? options.mask : undefined;
  const masking = JSON.stringify(mask ?? "", (_key, value) => (typeof value === "function" ? String(value) : value));
  newest.mask = mask ?? newest.mask;
  return {
    options: {},
    transform(info) {
      try {
        const done: unknown = (info[SPLAT] as Info | undefined)?.[DONE];
        if (done !== undefined)
          return !mask || done === masking ? info : { ...info, ...records.reporter.read({ ...info }).ownKeys };
        const line = transform(info, records);
        if (line !== info)
          line[SPLAT] = Object.assign([...((line[SPLAT] as unknown[] | undefined) ?? [])], { [DONE]: masking });
        return line as Logform.TransformableInfo;
      } catch {
        // Only meta that cannot be read gets here, and what a format throws would reach the caller.
        return info;
      }
    },
  };
}

function transform(info: Info, records: Records): Info {
  const isDue = records.holdsError(info) || records.reporter.countsAsError(info);
  const subject =
    isDue || "stack" in info || CRASH in info ? subjectOf(info, records.reporter.countsAsError) : undefined;
  if (subject) return withRecordOnTop(subject, records);
  return isDue ? withErrorsInPlace(info, records, "and for the back end") : info;
}
