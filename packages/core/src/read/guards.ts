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

export function symbolsOf(value: object): symbol[] {
  try {
    return Object.getOwnPropertySymbols(value);
  } catch {
    return [];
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
