// Undoes what winston did to a call whose subject is an error: finds the error, the caller's text and the caller's meta.

import { isError, type Reporter, report } from "errchain";
import { CRASH, get, type Info, isObject, LEVEL, MESSAGE, SPAN_KEYS, SPLAT, STEERING_KEYS, without } from "./info.js";

export interface Subject {
  error: unknown;
  /** The caller's text, if any. */
  text?: unknown;
  /** What a format before ours has put after the error's message. */
  tail?: string;
  /** Whether the text is all of `message`, with no line of the error's after it. */
  isTextAlone?: boolean;
  /** Whether the process is about to end for it. */
  isCrash?: boolean;
  /** What winston says of the process in a crash. Its `argv` may hold secrets. */
  process?: Info;
  /** What is the caller's or winston's, and not the error's. */
  meta: Info;
  /** Keys that may be either. They are masked as fields. */
  mixed?: Info;
  /** Those of them that winston wrote after the level, and so are `defaultMeta`. */
  later?: string[];
  /** Whether the error stood first among the extra arguments, where later formats look for it. */
  isExtra?: boolean;
}

/** What belongs to this call where `info` is the error or a copy of it: winston writes its level first, and others follow. */
function callMeta(info: Info): Info {
  const meta: Info = { level: info.level, [LEVEL]: info[LEVEL] };
  const symbols = Object.getOwnPropertySymbols(info);
  for (const symbol of symbols.slice(symbols.indexOf(LEVEL) + 1)) {
    if (symbol !== MESSAGE && symbol !== SPLAT && symbol !== report) meta[symbol] = info[symbol];
  }
  if (info.trace_flags !== undefined) for (const key of SPAN_KEYS) meta[key] = info[key];
  return meta;
}

const afterLevel = (keys: string[]): string[] => keys.slice(keys.indexOf("level") + 1 || keys.length);

type Test = (value: unknown) => boolean;

const CLASS_NAME = /(?:Error|Exception)$/;

/** `error(e)`: winston writes `level` onto the error, and then `defaultMeta`. */
function itself(info: Info, countsAsError: Test): Subject | undefined {
  if (!isError(info) && ("stack" in info || !countsAsError(info))) return undefined;
  const keys = Object.keys(info);
  const later = afterLevel(keys);
  if (later.length === 0) return { error: info, meta: callMeta(info) };
  const mixed = Object.fromEntries(later.map((key) => [key, get(info, key)]));
  // A logger's name is not the error's.
  const unnamed = {
    get: (error: object, key: PropertyKey) =>
      Reflect.get(key === "name" ? Object.getPrototypeOf(error) : error, key, error),
  };
  const isRenamed = "name" in mixed && !CLASS_NAME.test(String(mixed.name));
  return { error: isRenamed ? new Proxy(info, unnamed) : info, meta: callMeta(info), mixed, later };
}

/** `error(e, meta)`, `log({ level, message: e })`, and an error with an empty message. */
function asMessage(info: Info, countsAsError: Test): Subject | undefined {
  return countsAsError(info.message) ? { error: info.message, meta: without(info, ["message"]) } : undefined;
}

/** `error("text", e)`: winston spreads the error over `info` and appends its message to the text. */
function afterText(info: Info, countsAsError: Test): Subject | undefined {
  const error = (info[SPLAT] as Info[] | undefined)?.[0];
  // A serialized error's keys stay where winston has put them.
  if (!error || !countsAsError(error) || (!isError(error) && "stack" in error)) return undefined;
  const [message, stack] = [get(error, "message"), get(error, "stack")];
  const appended = message ? ` ${String(message)}` : "";
  const text = String(info.message);
  const at = text.lastIndexOf(appended);
  // With a % token in the text winston spreads nothing.
  if (stack ? info.stack !== stack : at < 0) return undefined;
  const spread = [...Object.keys(error), ...Object.getOwnPropertySymbols(error), "message", "stack"];
  if (get(error, "cause")) spread.push("cause");
  const meta = { ...without(info, spread), ...callMeta(info), [SPLAT]: (info[SPLAT] as unknown[]).slice(1) };
  const [lead, tail] = at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + appended.length)];
  return { error, text: lead, tail, meta, isExtra: true };
}

/** `logCrashes`, `handleExceptions` and `handleRejections`: `message`, `stack` and `trace` each repeat the error. */
function uncaught(info: Info): Subject | undefined {
  const isMarked = (info.exception === true || info.rejection === true) && "error" in info && "trace" in info;
  if (!isMarked && !(CRASH in info)) return undefined;
  // Up to winston 3.11 a rejection is marked as an exception, and only its message tells.
  const origin = /^(?:uncaughtException|unhandledRejection)(?=: )/.exec(String(info.message))?.[0];
  return {
    error: isMarked ? info.error : get(info[CRASH], 0),
    // express-winston logs the same keys, with a message of its own.
    ...(origin ? { text: origin, isCrash: true } : { text: info.message, isTextAlone: true }),
    process: isObject(info.process) ? info.process : undefined,
    meta: without(info, ["error", "message", "stack", "trace"]),
  };
}

/** Nest's `error("text", e)`. */
function asStack(info: Info): Subject | undefined {
  const { stack } = info;
  if (!Array.isArray(stack) || stack.length !== 1 || !isError(stack[0])) return undefined;
  if (isError(info.error) && get(info.error, "message") === info.message) return undefined;
  return { error: stack[0], text: info.message, meta: without(info, ["message", "stack"]) };
}

/** `child.error(e)`: a plain clone, with the child's meta and the error's fields mixed, and the class gone. */
function cloned(info: Info, countsAsError: Test): Subject | undefined {
  const { stack, message } = info;
  if (typeof stack !== "string" || typeof message !== "string" || SPLAT in info) return undefined;
  const header = /^[\w$]+(?=:| \[|$)/m.exec(stack.slice(0, 128))?.[0];
  if (!countsAsError(info) && !(header && stack.endsWith(`: ${message}`))) return undefined;
  // winston adds these to the clone after the level; in a line that the caller wrote out, the level comes last.
  const isAdded = /\bstack,message\b|\bcause$/.test(afterLevel(Object.keys(info)).join());
  if (!isAdded && !isError(info.cause) && !(report in info)) return undefined;

  // The key may as well hold the child's name.
  const name = typeof info.name === "string" && CLASS_NAME.test(info.name) ? info.name : (header ?? "Error");
  const error = without(info, STEERING_KEYS);
  Object.defineProperty(error, "constructor", { value: undefined });
  Object.defineProperty(error, "name", { value: name, enumerable: name === info.name });
  const mixed = without(info, ["message", "stack", "cause", ...STEERING_KEYS, ...Object.getOwnPropertySymbols(info)]);
  return {
    error,
    meta: callMeta(info),
    mixed,
    later: afterLevel(Object.keys(without(info, ["message", "stack", "cause"]))),
  };
}

const FORMS = [itself, uncaught, asMessage, afterText, asStack, cloned];

export function subjectOf(info: Info, { countsAsError }: Reporter): Subject | undefined {
  let subject: Subject | undefined;
  for (const find of FORMS) subject ??= find(info, countsAsError);
  const extras = subject?.meta[SPLAT];
  if (!subject || !Array.isArray(extras)) return subject;

  // Further meta is merged now, since a later splat() would put it over the error's text, or format it into the line.
  const isMeta = (extra: unknown): extra is Info => isObject(extra) && !countsAsError(extra) && !Array.isArray(extra);
  const own = subject.meta.trace_flags === undefined ? [] : SPAN_KEYS;
  for (const extra of extras.filter(isMeta))
    Object.assign(subject.meta, without(extra, ["level", LEVEL, SPLAT, "message", "stack", ...own]));
  subject.meta[SPLAT] = extras.filter((extra) => !isMeta(extra));
  return subject;
}
