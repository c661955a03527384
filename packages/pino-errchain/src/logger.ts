// What a pino logger was set up with.

import type { Data } from "./detect.js";

export type Table = Record<string, ((value: unknown) => unknown) | undefined>;

export interface Settings {
  errorKey: string;
  messageKey: string;
  nestedKey: string | null;
  serializers: Table;
  formatters: { log?: (line: Data) => Data; bindings?: (bindings: Data) => Data };
  /** By top-level key: what gives its value as JSON, with the `redact` paths applied. */
  stringifiers: Table;
}

/** pino's public symbols, which all its copies share. */
export const SERIALIZERS = Symbol.for("pino.serializers");
export const FORMATTERS = Symbol.for("pino.formatters");

const NAMES = ["errorKey", "messageKey", "nestedKey", "serializers", "formatters", "stringifiers"];
let symbols: (symbol | undefined)[] = [];
let hasWarned = false;

/** `pino.symbols` are those of one copy of pino. By its description, a symbol is found whichever copy made the logger. */
export function findSymbol(owner: object | null, name: string): symbol | undefined {
  if (!owner) return undefined;
  const found = Object.getOwnPropertySymbols(owner).find(({ description }) => description === `pino.${name}`);
  return found ?? findSymbol(Object.getPrototypeOf(owner), name);
}

/** None, and one warning, where any setting is not where we know it to be. */
export function settingsOf(logger: object): Settings | undefined {
  const isThere = (symbol: symbol | undefined): boolean => symbol !== undefined && symbol in logger;
  if (!isThere(symbols[0])) symbols = NAMES.map((name) => findSymbol(logger, name));
  const [errorKey, messageKey, nestedKey, serializers, formatters, stringifiers] = symbols.map(
    (symbol) => symbol && Reflect.get(logger, symbol),
  );
  const isKnown = ({ description = "" }: symbol): boolean => /^pino\.(?:redactFmt|wildcardFirst)$/.test(description);
  if (
    symbols.every(isThere) &&
    serializers === Reflect.get(logger, SERIALIZERS) &&
    formatters === Reflect.get(logger, FORMATTERS) &&
    Object.getOwnPropertySymbols(stringifiers).every(isKnown)
  )
    return { errorKey, messageKey, nestedKey, serializers, formatters, stringifiers };
  symbols = [];
  if (!hasWarned)
    globalThis.process?.emitWarning?.(
      "pino-errchain: this pino's settings can't be read, so a call's text is masked and nothing else is mended.",
    );
  hasWarned = true;
  return undefined;
}

export function redactorOf({ stringifiers }: Settings, key: string): Table[string] {
  const wildcard = Object.getOwnPropertySymbols(stringifiers).find(
    ({ description }) => description === "pino.wildcardFirst",
  );
  return stringifiers[key] ?? (wildcard && Reflect.get(stringifiers, wildcard));
}
