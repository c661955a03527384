// What a pino logger was set up with.

type Table = Record<string, ((value: unknown) => unknown) | undefined>;

/**
 * Makes a reader for a setting that pino keeps under a private symbol. Finding the symbol by its description
 * works whichever copy of pino made the logger, and needs no import of it.
 */
function setting<Value>(description: string, fallback: Value): (logger: object) => Value {
  let symbol = Symbol();
  return (logger) => {
    const known = (logger as Record<symbol, Value>)[symbol];
    if (known !== undefined || symbol in logger) return known ?? fallback;
    for (let owner: object | null = logger; owner; owner = Object.getPrototypeOf(owner)) {
      symbol = Object.getOwnPropertySymbols(owner).find((each) => each.description === description) ?? symbol;
    }
    return (logger as Record<symbol, Value>)[symbol] ?? fallback;
  };
}

export const errorKeyOf = /* @__PURE__ */ setting("pino.errorKey", "err");
export const messageKeyOf = /* @__PURE__ */ setting("pino.messageKey", "msg");
export const nestedKeyOf = /* @__PURE__ */ setting("pino.nestedKey", "");
export const serializersOf = /* @__PURE__ */ setting<Table>("pino.serializers", {});
const redactorsOf = /* @__PURE__ */ setting<Table>("pino.stringifiers", {});
const wildcardOf = /* @__PURE__ */ setting<Table[string]>("pino.wildcardFirst", undefined);

/** What gives the value under a key as JSON with the `redact` paths applied, where any lead there. */
export function redactorOf(logger: object, key: string): Table[string] {
  const redactors = redactorsOf(logger);
  return redactors[key] ?? wildcardOf(redactors);
}
