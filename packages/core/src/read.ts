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

export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** A property's value or, where it is a method, its result. */
export function readOrCall(value: unknown, key: PropertyKey, argument?: object): unknown {
  const found = read(value, key);
  if (typeof found !== "function") return found;
  try {
    const result: unknown = Reflect.apply(found, value, argument ? [argument] : []);
    // An async method throws by rejecting, which would end the process.
    return result instanceof Promise ? void result.catch(() => {}) : result;
  } catch {
    return undefined;
  }
}

export function isErrorLike(value: unknown): boolean {
  return typeof value === "object" && typeof read(value, "message") === "string";
}

/** An error of any realm, as opposed to plain data that has a `message`. Never reads the stack. */
export function isRealError(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  try {
    return value instanceof Error || (isErrorLike(value) && "stack" in value);
  } catch {
    return false;
  }
}

export function messageOf(value: unknown): string {
  if (!isObject(value)) return String(value);
  const message = read(value, "message", UNREADABLE);
  return message === undefined || message === null || isObject(message) ? "" : String(message);
}

export function codeOf(value: unknown): string | number | undefined {
  const code = read(value, "code");
  return (typeof code === "string" && code !== "") || Number.isFinite(code) ? (code as string | number) : undefined;
}

/** pino's `type`: the constructor's name, else `name`. */
export function typeOf(value: unknown): string {
  if (!isObject(value)) return value === null ? "null" : typeof value;
  const maker = read(value, "constructor");
  const type = read(typeof maker === "function" ? maker : value, "name");
  return typeof type === "string" ? type : "Object";
}

const BARE_NAME = /^(?:error|Object|)$/i;
const BUILT_IN_NAME = /^(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)Error$/;

/** The telling one of name and class: `TimeoutError`, not `DOMException`; `AxiosError`, not `Error`. */
export function nameOf(value: unknown, type: string): string {
  const name = read(value, "name");
  if (name === type) return type;
  const named = typeof name === "string" && !BARE_NAME.test(name);
  if (BARE_NAME.test(type)) return named ? name : "Error";
  return named && !BUILT_IN_NAME.test(name) ? name : type;
}
