// What a pino logger was set up with.

import { type Data, FORMATTERS, SERIALIZERS } from "./detect.js";

export type Table = Record<string, ((value: unknown) => unknown) | undefined>;

/** Those that a logger shares with its children, until one is given a `redact` of its own. */
interface Inherited {
  errorKey: string;
  messageKey: string;
  nestedKey: string | null;
  /** What gives the value under a top-level key as JSON, with the `redact` paths applied. None without `redact`. */
  redactorOf: ((key: string) => Table[string]) | undefined;
}

export interface Settings extends Inherited {
  serializers: Table;
  formatters: { log?: (line: Data) => Data; bindings?: (bindings: Data) => Data };
}

/** `pino.symbols` are those of one copy of pino. By its description, a symbol is found whichever copy made the logger. */
export function findSymbol(owner: object | null, name: string): symbol | undefined {
  if (!owner) return undefined;
  const found = Object.getOwnPropertySymbols(owner).find(({ description }) => description === `pino.${name}`);
  return found ?? findSymbol(Object.getPrototypeOf(owner), name);
}

function inheritedOf(logger: object, redactors: Table): Inherited | undefined {
  const symbols = ["errorKey", "messageKey", "nestedKey"].map((name) => findSymbol(logger, name));
  const [inFormats, wildcard] = ["redactFmt", "wildcardFirst"].map((name) => findSymbol(redactors, name));
  const others = Object.getOwnPropertySymbols(redactors).filter((each) => each !== inFormats && each !== wildcard);
  if (symbols.includes(undefined) || others.length > 0) return undefined;
  const [errorKey, messageKey, nestedKey] = symbols.map((symbol) => Reflect.get(logger, symbol as symbol));
  const redactorOf = (key: string): Table[string] => redactors[key] ?? (wildcard && Reflect.get(redactors, wildcard));
  return {
    errorKey,
    messageKey,
    nestedKey,
    redactorOf: Reflect.ownKeys(redactors).length > 0 ? redactorOf : undefined,
  };
}

const known = new WeakMap<Table, Inherited>();
let stringifiers = Symbol();
let hasWarned = false;

/** None, and one warning, where any setting is not where we know it to be. */
export function settingsOf(logger: object): Settings | undefined {
  const own = logger as Record<symbol, Table | undefined>;
  if (!own[stringifiers]) stringifiers = findSymbol(logger, "stringifiers") ?? stringifiers;
  const [redactors, serializers, formatters] = [own[stringifiers], own[SERIALIZERS], own[FORMATTERS]];
  const inherited = redactors && (known.get(redactors) ?? inheritedOf(logger, redactors));
  if (inherited && serializers && formatters) {
    known.set(redactors, inherited);
    const { errorKey, messageKey, nestedKey, redactorOf } = inherited;
    return {
      errorKey,
      messageKey,
      nestedKey,
      redactorOf,
      serializers,
      formatters: formatters as Settings["formatters"],
    };
  }
  if (!hasWarned)
    globalThis.process?.emitWarning?.(
      "pino-errchain: this pino's settings can't be read, so a call's text is masked and nothing else is mended.",
    );
  hasWarned = true;
  return undefined;
}
