// Undoes what winston did to a call whose subject is an error: finds the error, the caller's text and the caller's meta.

import { isError, report } from "errchain";
import { get, type Info, isObject, LEVEL, SPLAT, STEERING_KEYS, without } from "./info.js";

export interface Subject {
  error: unknown;
  /** The caller's text, if any. */
  text?: unknown;
  /** What is the caller's or winston's, and not the error's. */
  meta: Info;
  /** Keys that may be either. They are masked as fields, but kept whatever the `fields` option says. */
  mixed?: Info;
}

const levelOf = (info: Info): Info => ({ level: info.level, [LEVEL]: info[LEVEL] });

/** `error(e)`: winston writes `level` onto the error, and then `defaultMeta`. */
function itself(info: Info): Subject | undefined {
  if (!isError(info)) return undefined;
  const keys = Object.keys(info);
  const later = keys.indexOf("level") + 1;
  const mixed = later > 0 && later < keys.length ? without(info, keys.slice(0, later)) : undefined;
  return { error: info, meta: levelOf(info), mixed };
}

/** `error(e, meta)`, `log({ level, message: e })`, and an error with an empty message. */
function asMessage(info: Info): Subject | undefined {
  return isError(info.message) ? { error: info.message, meta: without(info, ["message"]) } : undefined;
}

/** `error("text", e)`: winston spreads the error over `info` and appends its message to the text. */
function afterText(info: Info): Subject | undefined {
  const error = (info[SPLAT] as unknown[] | undefined)?.[0];
  if (!isError(error)) return undefined;
  const [message, stack] = [get(error, "message"), get(error, "stack")];
  const appended = message ? ` ${message}` : "";
  const text = String(info.message);
  // With a % token in the text winston spreads nothing.
  if (stack ? info.stack !== stack : !text.endsWith(appended)) return undefined;
  const spread = [...Reflect.ownKeys(error as object), "message", "stack", "cause"];
  const meta = { ...without(info, spread), ...levelOf(info), [SPLAT]: (info[SPLAT] as unknown[]).slice(1) };
  return { error, text: appended ? text.slice(0, -appended.length) : info.message, meta };
}

/** `handleExceptions` and `handleRejections`: `message`, `stack` and `trace` each repeat the error. */
function uncaught(info: Info): Subject | undefined {
  if ((info.exception !== true && info.rejection !== true) || !("error" in info && "trace" in info)) return undefined;
  const text = info.exception ? "uncaughtException" : "unhandledRejection";
  return { error: info.error, text, meta: without(info, ["error", "message", "stack", "trace"]) };
}

/** Nest's `error("text", e)`. */
function asStack(info: Info): Subject | undefined {
  const { stack } = info;
  if (!Array.isArray(stack) || stack.length !== 1 || !isError(stack[0])) return undefined;
  return { error: stack[0], text: info.message, meta: without(info, ["message", "stack"]) };
}

/** `child.error(e)`: a plain clone, with the child's meta and the error's fields mixed, and the class gone. */
function cloned(info: Info): Subject | undefined {
  const { stack, message } = info;
  if (typeof stack !== "string" || typeof message !== "string" || !("cause" in info) || SPLAT in info) return undefined;
  const name = /^[\w$]+(?=:| \[|$)/m.exec(stack.slice(0, 128))?.[0] ?? "Error";
  const error = without(info, STEERING_KEYS);
  Object.defineProperty(error, "constructor", { value: undefined });
  if (typeof error.name !== "string") Object.defineProperty(error, "name", { value: name, enumerable: false });
  const mixed = without(info, ["message", "stack", "cause", report]);
  return { error, meta: levelOf(info), mixed };
}

export function subjectOf(info: Info): Subject | undefined {
  const subject = itself(info) ?? asMessage(info) ?? afterText(info) ?? uncaught(info) ?? asStack(info) ?? cloned(info);
  const extras = subject?.meta[SPLAT];
  if (!subject || !Array.isArray(extras)) return subject;

  // Further meta is merged now, since a later splat() would put it over the error's text, or format it into the line.
  const isMeta = (extra: unknown): extra is Info => isObject(extra) && !isError(extra) && !Array.isArray(extra);
  for (const extra of extras.filter(isMeta))
    Object.assign(subject.meta, without(extra, ["level", LEVEL, SPLAT, "message", "stack"]));
  subject.meta[SPLAT] = extras.filter((extra) => !isMeta(extra));
  return subject;
}
