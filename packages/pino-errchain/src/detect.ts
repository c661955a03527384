// Telling errors from data in a call's arguments.

import type { Reporter } from "errchain";

export type Data = Record<string, unknown>;

/** pino's public symbols, which all its copies share. */
export const SERIALIZERS = Symbol.for("pino.serializers");
export const FORMATTERS = Symbol.for("pino.formatters");

export const isData = (value: unknown): value is Data => typeof value === "object" && value !== null;

/** What pino's serializer takes for an error. A throwing getter counts, since pino could not print that value. */
export function isErrorLike(value: unknown): value is object {
  try {
    return isData(value) && (value instanceof Error || typeof value.message === "string");
  } catch {
    return true;
  }
}

/** pino's own test. It prints these through a serializer, which a copy would escape. */
export const isHttpMessage = (value: Data): boolean =>
  Boolean(value.method && value.headers && value.socket) || typeof value.setHeader === "function";

/** An object after the text may be kept whole, so it must be one that the caller wrote out. */
export const isLiteral = (value: unknown): value is Data =>
  isData(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

/** The test that every line pays for. What has a serializer is that serializer's to search. */
export function mayHoldError(args: unknown[], logger: object, reporter: Reporter): boolean {
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (!isData(arg)) continue;
    if (reporter.countsAsError(arg)) return true;
    if (index === 0 ? isHttpMessage(arg) : !isLiteral(arg) && !Array.isArray(arg)) continue;
    for (const key in arg) {
      const value = arg[key];
      if (!isData(value)) continue;
      const isTheirs =
        key !== "err" && key !== "error" && (logger as Record<symbol, Data>)[SERIALIZERS]?.[key] !== undefined;
      if (
        typeof value.message === "string" ||
        (isTheirs ? reporter.countsAsError(value) : reporter.holdsError([value]))
      )
        return true;
    }
  }
  return false;
}

/** By what it does, since pino-http may have another copy of it than pino has. `errWithCause` is a choice, and stays. */
export function isStock(serializer: object): boolean {
  if (!STOCK.has(serializer))
    STOCK.set(serializer, /^(?!.*\.cause\b).*\.aggregateErrors ?=.*\.raw ?=/s.test(String(serializer)));
  return STOCK.get(serializer) === true;
}
const STOCK = new WeakMap<object, boolean>();

/**
 * The error behind a serializer's output, which is what pino-http hands to ours.
 * An own, enumerable `raw`, such as Stripe's errors have, is something else.
 */
export function original(value: object): object {
  try {
    if (!("raw" in value) || value instanceof Error || !("type" in value)) return value;
    const isHidden = !Object.prototype.propertyIsEnumerable.call(value, "raw");
    return isHidden && isErrorLike(value.raw) && value.raw !== value ? original(value.raw) : value;
  } catch {
    return value;
  }
}
