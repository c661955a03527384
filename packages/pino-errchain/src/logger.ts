// What a pino logger was set up with.

import type { Data } from "./data.js";
import { err } from "./serializer.js";

export type Table = Record<string, ((value: unknown) => unknown) | undefined>;

/** pino's public symbols, which all its copies share. */
export const SERIALIZERS = Symbol.for("pino.serializers");
export const FORMATTERS = Symbol.for("pino.formatters");
export const HOOKS = Symbol.for("pino.hooks");

export interface Settings {
  errorKey: string;
  messageKey: string;
  nestedKey: string | null;
  serializers: Table;
  formatters: { log?: (line: Data) => Data };
  /** Prints a value as pino does under that key, with the `redact` paths applied. None without `redact`. */
  redact: ((key: string, value: unknown) => void) | undefined;
}

const symbols: Record<string, symbol | undefined> = {};

/** `pino.symbols` are those of one copy of pino. By its description, a symbol is found whichever copy made the logger. */
export function symbolOf(owner: object, name: string): symbol | undefined {
  const known = symbols[name];
  if (known && known in owner) return known;
  for (let each: object | null = owner; each; each = Object.getPrototypeOf(each)) {
    symbols[name] = Object.getOwnPropertySymbols(each).find(({ description }) => description === `pino.${name}`);
    if (symbols[name]) break;
  }
  return symbols[name];
}

export function setting<Value>(owner: object, name: string): Value | undefined {
  const symbol = symbolOf(owner, name);
  return symbol && Reflect.get(owner, symbol);
}

export function settingsOf(logger: object): Settings {
  const errorKey = setting<string>(logger, "errorKey");
  const messageKey = setting<string>(logger, "messageKey");
  const nestedKey = setting<string | null>(logger, "nestedKey");
  const serializers = Reflect.get(logger, SERIALIZERS);
  const formatters = Reflect.get(logger, FORMATTERS);
  const redactors = setting<Table>(logger, "stringifiers");
  const redactorCount = redactors ? Object.getOwnPropertySymbols(redactors).length : 0;
  // With `redact` there is one for formats, and there may be one for paths that open with a wildcard.
  const wildcard = redactors && redactorCount > 1 ? setting<Table[string]>(redactors, "wildcardFirst") : undefined;
  const isKnown = errorKey && messageKey && nestedKey !== undefined && serializers && formatters && redactors;
  if (isKnown && (wildcard || redactorCount <= 1)) {
    const redact = (key: string, value: unknown): unknown => (redactors[key] ?? wildcard ?? JSON.stringify)(value);
    return { errorKey, messageKey, nestedKey, serializers, formatters, redact: redactorCount > 0 ? redact : undefined };
  }
  warnOnce("this pino's settings can't be read, so only the error under `err` is logged, and none is moved.");
  // With a `redact` that shows nothing, no copy of an error gets onto the line.
  return {
    errorKey: "err",
    messageKey: "msg",
    nestedKey: null,
    serializers: { err, ...serializers },
    formatters: {},
    redact() {},
  };
}

const warned = new Set<string>();

export function warnOnce(text: string): void {
  if (warned.has(text)) return;
  warned.add(text);
  (globalThis.process?.emitWarning ?? console.warn)(`pino-errchain: ${text}`);
}
