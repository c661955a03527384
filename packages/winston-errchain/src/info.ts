// winston's `info` object.

export type Info = Record<string | symbol, unknown>;

export const LEVEL = Symbol.for("level");
export const MESSAGE = Symbol.for("message");
/** The call's arguments after its text. */
export const SPLAT = Symbol.for("splat");

/** On a line of `logCrashes`: what was thrown, in an array. */
export const CRASH = Symbol.for("errchain.crash");

/** Keys that steer winston. An error has them only by chance, or left over from an earlier call. */
export const STEERING_KEYS = ["level", "exception", "rejection", "toJSON", "splat", "__proto__"];
/** What OpenTelemetry's instrumentation writes onto `info`, and so onto the error in `error(e)`. They are one call's. */
export const SPAN_KEYS = ["trace_id", "span_id", "trace_flags"];
/** What makes a later `splat()` format the message. */
export const PLACEHOLDER = /%[scdjifoO%]/;

export function get(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Info | undefined)?.[key];
  } catch {
    return undefined;
  }
}

export function isObject(value: unknown): value is Info {
  return typeof value === "object" && value !== null;
}

export function without(source: object, keys: readonly PropertyKey[]): Info {
  const result: Info = {};
  for (const key of Reflect.ownKeys(source)) {
    const isKept =
      key !== "__proto__" && !keys.includes(key) && Object.prototype.propertyIsEnumerable.call(source, key);
    if (isKept) result[key] = get(source, key);
  }
  return result;
}

/** The values that winston's `splat()` would use. */
export function extrasOf(info: Info): unknown[] | undefined {
  const extras = info[SPLAT] ?? get(info, "splat");
  return Array.isArray(extras) ? extras : undefined;
}
