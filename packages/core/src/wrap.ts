import { lenientSettings } from "./options/settings.js";
import { format } from "./outputs.js";
import { show } from "./read/define.js";
import { attempt, isObject, read } from "./read/guards.js";
import { Reader } from "./read/reader.js";
import { type Report, report } from "./read/report.js";
import { Snapshot } from "./read/snapshot.js";

/**
 * An error whose `message` is the whole line, for code that prints only that, and whose own text is `text`.
 *
 * **Keep it from end users.** The line has every cause's text, such as a query or a host name, and frameworks such as
 * Fastify send `message` to the client. For an error that may reach one, write `new Error(text, { cause })`.
 *
 * @example
 * throw wrap("load user 7", error, { userId: 7 }); // message: "load user 7: fetch failed: …"
 */
export function wrap<Fields extends object = object>(text: string, cause: unknown, fields?: Fields): Error & Fields {
  const own = new Snapshot(text, 0).message;
  const line = format({ message: own, [report]: (): Report => ({ message: own, cause }) });
  const error = startingAt(wrap, new Error(line, { cause }));
  for (const key of (isObject(fields) && attempt(() => Object.keys(fields))) || []) {
    if (key !== "message" && key !== "cause") show(error, key, read(fields, key));
  }
  // Enumerable, so that a shallow copy, such as a winston child logger's, reports the same.
  show(error, report, function (this: Error): Report | undefined {
    // A message that someone has since rewritten is reported as it now stands.
    return this.message === line ? { message: own } : undefined;
  });
  return error as Error & Fields;
}

/**
 * An error that reports as its cause's whole chain but gives programs nothing to depend on:
 * it has no `cause`, and `find`, `rootCause`, `classify` and `is` stop at it.
 *
 * @example
 * throw opaque(driverError);
 */
export function opaque(cause: unknown): Error {
  const line = format(cause);
  const error = startingAt(opaque, new Error(line));
  const hasText = new Reader(cause, lenientSettings(undefined)).isLink(cause);
  show(error, report, function (this: Error): Report {
    return { message: hasText && this.message === line ? "" : this.message, cause };
  });
  return error;
}

function startingAt(maker: object, error: Error): Error {
  (Error as { captureStackTrace?(error: Error, above: object): void }).captureStackTrace?.(error, maker);
  return error;
}
