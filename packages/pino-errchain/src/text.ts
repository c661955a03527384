// pino takes `msg` and formats `%s` before any serializer runs, so a call's text is mended in its arguments.

import { isError } from "errchain";
import type { CallErrors } from "./call-errors.js";
import { hasErrorKey, isErrorLike, isErrorList, isLiteral } from "./detect.js";
import { errorKeyOf, redactorOf } from "./logger.js";

/** The text of a call that has an error in it, and the values for its placeholders. `beside` is what the line holds. */
export function mendText(
  text: unknown,
  values: unknown[],
  beside: unknown[],
  logger: object,
  errors: CallErrors,
): unknown[] {
  if (isError(text)) return [errors.line(text)];
  // Frameworks, Fastify among them, pass the raw `error.message` as the text.
  const quoted = typeof text === "string" && beside.find((value) => isMessageOf(value, text));
  if (quoted) return [errors.line(quoted)];

  const printable = (value: unknown): unknown => {
    if (isError(value)) return standIn(value, logger, errors);
    if (isErrorList(value)) return value.map((item) => (isError(item) ? printable(item) : item));
    if (!isLiteral(value) || !hasErrorKey(value, "")) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, held]) => [key, isLiteral(held) ? held : printable(held)]),
    );
  };
  if (typeof text !== "string") return [text, ...values].map(printable);
  // Any text beside an error may quote it, so is masked.
  return errors.reporter.maskTemplate(text, text.includes("%") ? values.map(printable) : []);
}

function isMessageOf(error: unknown, text: string): boolean {
  try {
    return isErrorLike(error) && (error as Error).message === text;
  } catch {
    return false;
  }
}

/**
 * Prints as the line for `%s`, and as the record for `%o`, `%O` and `%j`. There pino applies `redact` to the value's
 * own keys; the paths under `err` are applied here, since fields have risen that only those were written for.
 */
function standIn(error: Error, logger: object, errors: CallErrors): object {
  const { record } = errors.read(error);
  const redact = redactorOf(logger, errorKeyOf(logger));
  const shown: unknown = redact ? JSON.parse(String(redact(record) ?? "{}")) : record;
  const asLine = { value: () => errors.line(error) };
  return Object.defineProperty({ ...(typeof shown === "object" && shown) }, "toString", asLine);
}
