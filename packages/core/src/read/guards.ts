// A thrown value is untrusted: any getter, method or proxy trap on it may throw.

export const UNREADABLE = "[Unreadable]";

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

export function read(value: unknown, key: PropertyKey, ifItThrows?: unknown): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return ifItThrows;
  }
}

export function has(value: object, key: PropertyKey): boolean {
  try {
    return key in value;
  } catch {
    return false;
  }
}

export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** What a method of `owner` returns. A value that is no method stands for itself. */
export function call(owner: unknown, method: unknown, argument?: object): unknown {
  if (typeof method !== "function") return method;
  try {
    const result: unknown = Reflect.apply(method, owner, argument ? [argument] : []);
    // An async method throws by rejecting, which would end the process.
    return result instanceof Promise ? void result.catch(() => {}) : result;
  } catch {
    return undefined;
  }
}

/** An object literal of any realm. It may throw. */
export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || (prototype !== null && Object.getPrototypeOf(prototype) === null);
}

/**
 * Whether a value is an error of any realm, as opposed to data that has a `message`. It never throws.
 *
 * @example
 * isError(new TypeError("bad")); // true
 * isError({ message: "declined" }); // false
 */
export function isError(value: unknown): value is Error {
  if (typeof value !== "object" || value === null) return false;
  try {
    return (
      value instanceof Error || ("stack" in value && !isPlain(value) && typeof (value as Error).message === "string")
    );
  } catch {
    return false;
  }
}

/** The error that an event carries, as a WebSocket's `ErrorEvent` does. */
export function errorInEvent(value: object): Error | undefined {
  const error = has(value, "target") && has(value, "type") ? read(value, "error") : undefined;
  return isError(error) && attempt(() => isPlain(value)) === false ? error : undefined;
}
