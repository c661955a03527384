// pino takes `msg` and formats `%s` before any serializer runs, so those are mended in the call's arguments.

import { isError, type Reporter } from "errchain";
import { isErrorLike, original } from "./detect.js";
import { errorKeyOf, messageKeyOf } from "./keys.js";

type Bindings = Record<string, unknown>;

export interface Printer extends Pick<Reporter, "maskTemplate"> {
  line(error: unknown): string;
  record(error: unknown): unknown;
}

/** The arguments to log: `args` itself where they hold no error. */
export function mendCall(logger: object, args: unknown[], print: Printer): unknown[] {
  const first = args[0];
  const errorKey = errorKeyOf(logger);
  const subject = subjectOf(first, errorKey);
  if (!subject && !holdsError(args)) return args;

  const hasBindings = typeof first === "object" || first === undefined;
  const rest = args.slice(hasBindings ? 1 : 0);
  const given = hasBindings ? (first as Bindings | null | undefined) : undefined;
  let bindings = subject && subject === first ? { [errorKey]: first } : given;
  for (const error of rest.filter(isError)) bindings = withError(bindings, error, errorKey);

  const [text, ...values] = rest;
  if (text !== undefined || !subject) return [bindings, ...mendText(text, values, subject, print)];
  const messageKey = messageKeyOf(logger);
  const own = bindings?.[messageKey];
  if (own === undefined) return [bindings, print.line(original(subject))];
  return [{ ...bindings, [messageKey]: mendText(own, [], subject, print)[0] }];
}

/** The text of a call that has an error in it, and the values for its placeholders. */
function mendText(text: unknown, values: unknown[], subject: object | undefined, print: Printer): unknown[] {
  if (isError(text)) return [print.line(text)];
  // Frameworks, Fastify among them, pass the raw `error.message` as the text.
  const quoted = [subject, ...values].find((value) => isMessageOf(value, text));
  if (quoted) return [print.line(original(quoted as object))];

  // Any text beside an error may quote it, so is masked.
  const printable = values.map((value) => (isError(value) ? standIn(value, print) : value));
  return typeof text === "string" ? print.maskTemplate(text, printable) : [text, ...printable];
}

function isMessageOf(error: unknown, text: unknown): boolean {
  try {
    return typeof text === "string" && isErrorLike(error) && (error as Error).message === text;
  } catch {
    return false;
  }
}

function holdsError(args: unknown[]): boolean {
  for (let index = 1; index < args.length; index++) if (isError(args[index])) return true;
  return false;
}

function subjectOf(first: unknown, errorKey: string): object | undefined {
  if (typeof first !== "object" || first === null) return undefined;
  if (isError(first)) return first;
  const held = (first as Bindings)[errorKey] ?? (first as Bindings).error;
  return held !== undefined && isErrorLike(held) ? held : undefined;
}

/** A copy of `bindings` with the error under the first free key that has a serializer. */
function withError(bindings: Bindings | null | undefined, error: Error, errorKey: string): Bindings | null | undefined {
  const keys = [errorKey, "error"];
  const free = keys.find((key) => bindings?.[key] === undefined);
  // pino knows a request or a response by its shape, which a copy would lose.
  const isHttp = bindings?.socket && (bindings.headers || bindings.setHeader);
  if (!free || isHttp || keys.some((key) => bindings?.[key] === error)) return bindings;
  return { ...bindings, [free]: error };
}

/** Prints as the line for `%s`, and as the record for `%o`, `%O` and `%j`. */
function standIn(error: Error, print: Printer): object {
  return { toString: () => print.line(error), toJSON: () => print.record(error) };
}
