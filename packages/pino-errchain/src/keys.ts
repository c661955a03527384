/**
 * Makes a reader for a setting that pino keeps under a private symbol. Finding the symbol by its description
 * works whichever copy of pino made the logger, and needs no import of it.
 */
function setting(description: string, fallback: string): (logger: object) => string {
  let symbol = Symbol();
  return (logger) => {
    const known = (logger as Record<symbol, string>)[symbol];
    if (known !== undefined) return known;
    for (let owner: object | null = logger; owner; owner = Object.getPrototypeOf(owner)) {
      symbol = Object.getOwnPropertySymbols(owner).find((each) => each.description === description) ?? symbol;
    }
    return (logger as Record<symbol, string>)[symbol] ?? fallback;
  };
}

export const errorKeyOf = /* @__PURE__ */ setting("pino.errorKey", "err");
export const messageKeyOf = /* @__PURE__ */ setting("pino.messageKey", "msg");
