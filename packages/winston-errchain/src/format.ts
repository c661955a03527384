import type { ReporterOptions } from "errchain";
import type { Logform } from "winston";
import { withErrorsInPlace } from "./in-place.js";
import type { Info } from "./info.js";
import { needsMending } from "./nested.js";
import { withRecordOnTop } from "./on-top.js";
import { Records } from "./records.js";
import { subjectOf } from "./subject.js";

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

function transform(info: Info, records: Records): Info {
  const isDue = needsMending(info);
  const subject = isDue || "stack" in info ? subjectOf(info) : undefined;
  if (subject) return withRecordOnTop(subject, records);
  return isDue ? withErrorsInPlace(info, records, records.hasBackend) : info;
}
