// Telling errors from data in a call's arguments.

import { isError } from "errchain";

export type Bindings = Record<string, unknown>;

/** What pino's serializer takes for an error. A throwing getter counts, since pino could not print that value. */
export function isErrorLike(value: unknown): value is object {
  try {
    return (
      typeof value === "object" && (value instanceof Error || typeof (value as Error | null)?.message === "string")
    );
  } catch {
    return true;
  }
}

/** An error that has been through a serializer, ECS's included, as opposed to data with a `message`. */
export function isSerialized(value: unknown): value is Bindings {
  try {
    const { message, stack, stack_trace } = value as Bindings;
    return typeof message === "string" && typeof (stack ?? stack_trace) === "string";
  } catch {
    return false;
  }
}

/** Whether a top-level value is an error. Under its own key, pino takes anything with a `message` for one. */
export function isErrorAt(key: string, value: unknown, errorKey: string): value is object {
  if (typeof value !== "object" || value === null) return false;
  return key === errorKey ? isErrorLike(value) : isError(value) || (key === "error" && isSerialized(value));
}

/** pino's own test. It prints these through a serializer, which a copy would escape. */
export function isHttpMessage(value: unknown): boolean {
  const { method, headers, socket, setHeader } = (value ?? {}) as Bindings;
  return Boolean(method && headers && socket) || typeof setHeader === "function";
}

/** An object after the text may be kept whole, so it must be one that the caller wrote out. */
export function isLiteral(value: unknown): value is Bindings {
  return (
    typeof value === "object" &&
    value !== null &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  );
}

export const isErrorList = (value: unknown): value is unknown[] => Array.isArray(value) && value.some(isError);

export function hasErrorKey(bindings: object, errorKey: string): boolean {
  for (const key in bindings) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: within for-in, V8 makes this form free, and not Object.hasOwn.
    if (!Object.prototype.hasOwnProperty.call(bindings, key)) continue;
    const value = (bindings as Bindings)[key];
    if (typeof value === "object" && (isErrorAt(key, value, errorKey) || isErrorList(value))) return true;
  }
  return false;
}

/** The test that every line pays for. */
export function holdsError(args: unknown[], errorKey: string): boolean {
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (typeof value !== "object" || value === null) continue;
    if (isError(value)) return true;
    const isSearched = index === 0 ? !isHttpMessage(value) : isLiteral(value) || Array.isArray(value);
    if (isSearched && hasErrorKey(value, index === 0 ? errorKey : "")) return true;
  }
  return false;
}

/**
 * The error behind a serializer's output, which is what pino-http hands to ours.
 * An own, enumerable `raw`, such as Stripe's errors have, is something else.
 */
export function original(value: object): object {
  try {
    if (!("raw" in value) || value instanceof Error || !("type" in value)) return value;
    return isErrorLike(value.raw) && !Object.prototype.propertyIsEnumerable.call(value, "raw") ? value.raw : value;
  } catch {
    return value;
  }
}
