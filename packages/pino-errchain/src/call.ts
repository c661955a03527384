// A call that has an error in it, made into one that loses nothing.

import { isError } from "errchain";
import { keepExtra, placeForBackend, serializeInPlace } from "./bindings.js";
import type { CallErrors } from "./call-errors.js";
import { type Bindings, isErrorAt, isHttpMessage } from "./detect.js";
import { errorKeyOf, messageKeyOf, nestedKeyOf, serializersOf } from "./logger.js";
import { mendText } from "./text.js";

export interface Call {
  args: unknown[];
  /** Keys that the arguments cannot carry, for a child logger: beside a request or a response, or outside `nestedKey`. */
  outer?: Bindings;
}

export interface Manner {
  hasBackend: boolean;
  /** Hands pino records in place of errors, for a serializer that has thrown on one. */
  serializesAll: boolean;
}

export function mendCall(logger: object, args: unknown[], errors: CallErrors, manner: Manner): Call {
  const first = args[0];
  const errorKey = errorKeyOf(logger);
  const start = typeof first === "object" || first === undefined ? 1 : 0;
  const isHttp = start > 0 && !isError(first) && isHttpMessage(first);
  const bindings: Bindings = isError(first)
    ? { [errorKey]: first }
    : start > 0 && !isHttp
      ? { ...(first as object) }
      : {};
  const subject = isErrorAt(errorKey, bindings[errorKey], errorKey) ? errorKey : "error";

  const [text, values] = [args[start], args.slice(start + 1)];
  const spareKey = manner.hasBackend ? errorKey : "error";
  if (isError(text)) keepExtra(bindings, text, logger, spareKey);
  for (const value of values) keepExtra(bindings, value, logger, spareKey);

  let rest: unknown[] = [];
  const held = bindings[subject];
  const beside: unknown[] = [];
  for (const key in bindings) if (key === subject || isError(bindings[key])) beside.push(bindings[key]);
  errors.given = bindings;
  const messageKey = messageKeyOf(logger);
  if (text !== undefined) rest = mendText(text, values, beside, logger, errors);
  else if (bindings[messageKey] !== undefined)
    [bindings[messageKey]] = mendText(bindings[messageKey], [], beside, logger, errors);
  else if (isErrorAt(subject, held, errorKey)) rest = [errors.line(held)];

  const top = manner.hasBackend ? placeForBackend(bindings, logger, errors) : undefined;
  // pino lends `err`'s serializer to a custom `errorKey`, but not in a child's bindings.
  const isServed = (key: string): boolean =>
    !manner.serializesAll && ((key === errorKey && !isHttp) || serializersOf(logger)[key] !== undefined);
  serializeInPlace(bindings, logger, errors, isServed);
  if (isHttp) return { args: [first, ...rest], outer: { ...bindings, ...top } };
  if (top && nestedKeyOf(logger)) return { args: [bindings, ...rest], outer: top };
  return { args: [top ? Object.assign(bindings, top) : bindings, ...rest] };
}
