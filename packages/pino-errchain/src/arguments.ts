// Sorts a call's arguments as pino does, and keeps the errors that pino would drop.

import { isError, type Reporter } from "errchain";
import { attempt, type Call, type Data, isData } from "./data.js";
import { SERIALIZERS, type Settings, setting, type Table } from "./logger.js";
import { isStock, roleOf } from "./serializer.js";

export interface Arguments {
  /** The merging object. */
  bindings: Data;
  /** Its keys that we added, for errors that pino would have dropped. */
  added: string[];
  /** A request or a response that stood in its place. pino prints those through a serializer of its own. */
  http: Data | undefined;
  text: unknown;
  /** Those that the text prints. */
  values: unknown[];
}

const isHttpMessage = (value: Data): boolean =>
  attempt(() => Boolean(value.method && value.headers && value.socket) || typeof value.setHeader === "function") ??
  false;

/** What has a serializer of the user's is that serializer's to search. Behind pino-http's wrapper, `err`'s may be ours. */
export const isTheirs = (key: string, serializer: Table[string]): boolean =>
  serializer !== undefined && key !== "err" && !roleOf(serializer) && !(key === "error" && isStock(serializer));

const textIndex = (args: unknown[]): number => (typeof args[0] === "object" || args[0] === undefined ? 1 : 0);

/** How many values a text prints. One that is an object prints them all. */
const valuesPrinted = (text: unknown): number =>
  typeof text === "string" ? (text.match(/%[^%]|%%/g)?.filter((each) => each !== "%%").length ?? 0) : Infinity;

/** In an argument after the first, only an error at the first level of an array or an object literal is kept. */
function firstLevel(value: unknown, call: Call, { countsAsError }: Reporter): Data | undefined {
  const isWrittenOut = (data: Data): boolean =>
    Array.isArray(data) || !Object.getPrototypeOf(Object.getPrototypeOf(data) ?? Object.prototype);
  const copy = isData(value) && attempt(() => isWrittenOut(value)) ? call.shallowCopy(value) : {};
  return Object.values(copy).some(countsAsError) ? copy : undefined;
}

/** The values of an object literal that is no serialized error. */
export function literalValues(first: unknown): unknown[] | undefined {
  try {
    return isData(first) && first.constructor === Object && !("stack" in first) ? Object.values(first) : undefined;
  } catch {
    return undefined;
  }
}

/** Most calls have only a text and a flat literal. To spare them the search saves a tenth of such a line. */
export const isFlat = (args: unknown[], values: unknown[] | undefined): boolean =>
  values ? !values.some(isData) && args.findLastIndex(isData) === 0 : !args.some(isData);

/** `values` are those of the first argument, if they have been read. */
export function hasError(
  args: unknown[],
  values: unknown[] | undefined,
  logger: object,
  call: Call,
  reporter: Reporter,
): boolean {
  const first = args[0];
  if (isData(first)) {
    let hasMessage = false;
    const skip = (key: string, value: object): boolean => {
      // Under its own key, pino takes anything with a `message` for an error.
      hasMessage ||= attempt(() => "message" in value) === true && key === setting(logger, "errorKey");
      return isTheirs(key, (logger as { [SERIALIZERS]?: Table })[SERIALIZERS]?.[key]);
    };
    if (!values && reporter.countsAsError(first)) return true;
    if ((!isHttpMessage(first) && call.search(first, skip, values)) || hasMessage) return true;
  }
  for (let index = 1; index < args.length; index++) {
    const value = args[index];
    if (!isData(value)) continue;
    const start = textIndex(args);
    const isPrinted = index - start <= valuesPrinted(args[start]);
    if (isPrinted ? call.search([value]) : reporter.countsAsError(value) || firstLevel(value, call, reporter))
      return true;
  }
  return false;
}

export function sortArguments(
  args: unknown[],
  call: Call,
  reporter: Reporter,
  settings: Settings,
  spareKey: string,
): Arguments {
  const first = args[0];
  const start = textIndex(args);
  const text = args[start];
  const rest = args.slice(start + 1);
  const http = isData(first) && isHttpMessage(first) && !isError(first) ? first : undefined;
  const bindings = isData(first) && !http ? bindingsOf(first, call, reporter, settings) : {};
  const dropped = reporter.countsAsError(text) ? [text, ...rest] : rest;
  const added = dropped.length > 0 ? keepErrors(dropped, bindings, call, reporter, settings, spareKey) : [];
  return { bindings, added, http, text, values: rest.length > 0 ? rest.slice(0, valuesPrinted(text)) : rest };
}

/** Puts the errors of later arguments into `bindings`, and gives the keys that it chose for them. */
function keepErrors(
  values: unknown[],
  bindings: Data,
  call: Call,
  reporter: Reporter,
  { errorKey, messageKey }: Settings,
  spareKey: string,
): string[] {
  const added: string[] = [];
  const add = (value: unknown, ...wanted: string[]): void => {
    if (Object.values(bindings).includes(value)) return;
    let key = wanted.find((each) => bindings[each] === undefined);
    for (let number = 2; key === undefined || bindings[key] !== undefined; number++) key = `${wanted[0]}${number}`;
    bindings[key] = value;
    added.push(key);
  };
  for (const value of values) {
    if (reporter.countsAsError(value)) {
      add(value, errorKey, spareKey);
      continue;
    }
    const holder = firstLevel(value, call, reporter);
    if (!holder) continue;
    // What comes along with the error would have been dropped, so it must not bring a secret in.
    const others = Object.entries(holder).filter(([, held]) => !reporter.countsAsError(held));
    const kept = {
      ...holder,
      ...reporter.maskData(call.replaceErrors(Object.fromEntries(others), (error) => call.read(error).record) as Data),
    };
    if (Array.isArray(value)) add(Object.values(kept), "errors");
    else {
      for (const [key, held] of Object.entries(kept)) {
        const isFree = !["level", "time", "__proto__", messageKey].includes(key) && !Object.hasOwn(bindings, key);
        if (isFree) bindings[key] = held;
        else if (reporter.countsAsError(held)) add(held, errorKey, spareKey);
      }
    }
  }
  return added;
}

function bindingsOf(first: Data, call: Call, reporter: Reporter, { errorKey, serializers }: Settings): Data {
  if (!reporter.countsAsError(first)) return call.shallowCopy(first);
  if (isError(first) || !("stack" in first)) return { [errorKey]: first };
  // A plain object with a message and a stack trace is spread into the line, so its keys stay where they are.
  const spread = call.shallowCopy(first);
  const served = Object.entries(spread).filter(([key]) => serializers[key] || key === errorKey);
  return { ...call.read(spread).ownKeys, ...Object.fromEntries(served) };
}
