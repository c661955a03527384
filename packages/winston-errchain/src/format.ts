import { createReporter, type ReporterOptions } from "errchain";
import type { Logform } from "winston";
import { holdsError, withErrorsInPlace } from "./in-place.js";
import { extrasOf, get, type Info, isFlatCall, LEVEL, SPLAT, without } from "./info.js";
import { maskLine } from "./mask-line.js";
import { withRecordOnTop } from "./on-top.js";
import type { Context } from "./records.js";
import { subjectOf } from "./subject.js";

/** What {@link errchain} takes. */
export interface ErrchainOptions extends ReporterOptions {
  /** Masks the secrets on every line, with an error or without. Default `false`. */
  maskLines?: boolean;
}

/**
 * On the extra arguments of a line that we have made: the `mask` option that it was made with, as text.
 * A transport's copy of the line keeps that array, and no format prints it.
 */
const DONE = Symbol.for("errchain.done");
const WITH_TRACES = { traces: true };

/** A logger does not tell of its formats, so `logCrashes` masks what it prints to stderr as the newest one would. */
export const newest: { mask?: ReporterOptions["mask"] } = {};

/**
 * Replaces `format.errors({ stack: true, cause: true })`. It must come first, on the logger.
 *
 * @throws A `TypeError` that names a wrong option.
 * @example
 * winston.createLogger({ format: format.combine(errchain(), format.json()), transports });
 */
export function errchain(given: ErrchainOptions = {}): Logform.Format {
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw new TypeError("errchain: options must be an object");
  const { maskLines = false, ...options } = given;
  if (typeof maskLines !== "boolean") throw new TypeError('errchain: option "maskLines" must be a boolean');
  const reporter = createReporter(options);
  const mask = typeof options.mask === "object" ? options.mask : undefined;
  const masking = JSON.stringify(mask ?? "", (_key, value) => (typeof value === "function" ? String(value) : value));
  newest.mask = mask ?? newest.mask;

  function mend(info: Info): Info {
    if (isFlatCall(info)) return info;
    const subject = subjectOf(info, reporter);
    // With no level, `storm` leaves the record whole.
    const level = subject?.isCrash ? undefined : String(info[LEVEL] ?? info.level);
    const context: Context = { call: reporter.internal.call(level, WITH_TRACES), reporter, options };
    if (subject) return withRecordOnTop(subject, context);
    return holdsError(info, context) ? withErrorsInPlace(info, context, options.backend !== undefined) : info;
  }

  function mendOnce(info: Info): Info {
    const done = get(info[SPLAT], DONE);
    if (done !== undefined)
      return !mask || done === masking ? info : { ...info, ...reporter.read({ ...info }).ownKeys };
    const line = mend(info);
    // winston's splat() takes its values from S, and from `splat` only where there is no S.
    if (line !== info)
      line[SPLAT] = Object.defineProperty(extrasOf(line) ?? [], DONE, { value: masking, configurable: true });
    return line;
  }

  return {
    options: {},
    transform(info) {
      let line: Info;
      try {
        line = mendOnce(info);
      } catch {
        // What a format throws would reach the caller. The line can't be read as a whole, so it is masked key by key.
        return maskLine(without(info, []), reporter) as Logform.TransformableInfo;
      }
      return (maskLines ? maskLine(line, reporter) : line) as Logform.TransformableInfo;
    },
  };
}
