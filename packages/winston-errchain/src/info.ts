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
  const symbols = Object.getOwnPropertySymbols(source).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(source, key),
  );
  for (const key of [...Object.keys(source), ...symbols]) {
    if (key !== "__proto__" && !keys.includes(key)) result[key] = get(source, key);
  }
  return result;
}

/** The values that winston's `splat()` would use. */
export function extrasOf(info: Info): unknown[] | undefined {
  const extras = info[SPLAT] ?? get(info, "splat");
  return Array.isArray(extras) ? extras : undefined;
}

/** A literal with no object and no stack trace in it, or a value that is neither. */
function isFlat(value: unknown, isTop = true): boolean {
  if (!isObject(value)) return typeof value !== "string" || !value.includes("\n");
  if (!isTop || value.constructor !== Object) return false;
  for (const key in value) if (!isFlat(value[key], false)) return false;
  return true;
}

/** Most calls are a text and flat meta, of which winston has made `info`. To spare them the search saves a fifth of such a line. */
export function isFlatCall(info: Info): boolean {
  const extras = info[SPLAT];
  return Array.isArray(extras) && isFlat(info) && extras.every((extra) => isFlat(extra));
}
