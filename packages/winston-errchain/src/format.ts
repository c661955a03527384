import { type ErrorRecord, isError, type Options } from "errchain";
import type { Logform } from "winston";
import { type Info, SPLAT } from "./info.js";
import { errorReplacer, holdsError } from "./nested.js";
import { createRecords, type Records } from "./records.js";
import { subjectOf } from "./subject.js";

/**
 * Replaces `format.errors({ stack: true, cause: true })`. It must come first, on the logger.
 *
 * @throws A `TypeError` that names a wrong option.
 * @example
 * winston.createLogger({ format: format.combine(errchain(), format.json()), transports });
 */
export function errchain(options?: Options): Logform.Format {
  const records = createRecords(options);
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
  const subject = subjectOf(info);
  if (!subject) return withErrorsInPlace(info, records);
  return Object.assign(records.spread(subject), withErrorsInPlace(subject.meta, records));
}

/** `info` with each error serialized where it stands. One found only among the extra arguments goes under `err`. */
function withErrorsInPlace(info: Info, records: Records): Info {
  const extras = info[SPLAT];
  if (!holdsError(info) && !holdsError(extras)) return info;

  const found: ErrorRecord[] = [];
  const replace = errorReplacer((error) => {
    const record = records.inPlace(error);
    found.push(record);
    return record;
  });
  const result = { ...(replace(info) as Info) };
  const placed = found.length;
  // Any text beside an error may quote it, as in `error(e.message, { err: e })`, so is masked.
  const hasText = typeof result.message === "string";
  const [text, ...values] = records.maskTemplate(
    hasText ? String(result.message) : "",
    Array.isArray(extras) ? extras : [],
  );
  if (hasText) result.message = text;
  if (!Array.isArray(extras)) return result;

  result[SPLAT] = values.map((extra) => {
    return isError(extra) ? records.standIn(extra, replace(extra) as ErrorRecord) : replace(extra);
  });
  let number = 1;
  for (const record of found.slice(placed)) {
    while (result[keyFor(number)] !== undefined) number++;
    result[keyFor(number)] = record;
  }
  return result;
}

const keyFor = (number: number): string => (number === 1 ? "err" : `err${number}`);
