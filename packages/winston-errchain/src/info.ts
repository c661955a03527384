// winston's `info` object, and telling errors from the data on it.

export type Info = Record<string | symbol, unknown>;

export const LEVEL = Symbol.for("level");
/** The call's arguments after its text. */
export const SPLAT = Symbol.for("splat");

/** Keys that steer winston. An error has them only by chance, or left over from an earlier call. */
export const STEERING_KEYS = ["level", "exception", "rejection", "toJSON", "splat", "__proto__"];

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
