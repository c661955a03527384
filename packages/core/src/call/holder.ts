// One object of the caller's: how it is read, and how it is copied. A copy is never an instance of the caller's class,
// whose methods would throw for want of their private fields.

import { blankError, prototypeFor } from "../read/classes.js";
import { hide, put, show } from "../read/define.js";
import { attempt, read, symbolsOf, UNREADABLE } from "../read/guards.js";
import { COLLECTIONS } from "../read/names.js";
import { isError } from "../read/sort.js";
import { keysOf } from "../read/value.js";

export interface Contents {
  /** The object that was read. */
  shape: object;
  /** None for an array. */
  keys: string[] | undefined;
  /** Those under `keys`. A collection's items follow, a `Map`'s as pairs. */
  values: unknown[];
}

export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** By its tag, so that every realm's count. */
export function collectionOf(value: object): "Map" | "Set" | undefined {
  const tag = read(value, Symbol.toStringTag);
  return tag === "Set" ? tag : COLLECTIONS.includes(tag as string) ? "Map" : undefined;
}

/** What JSON would print of an object. Its values may be `known` already. A getter that throws costs one value. */
export function propertiesOf(shape: object, known?: unknown[]): Contents {
  try {
    const values = known ?? Object.values(shape);
    const keys = Array.isArray(shape) ? undefined : Object.keys(shape);
    if (!keys || keys.length === values.length) return { shape, keys, values };
  } catch {
    // They are read one by one below.
  }
  const keys = keysOf(shape);
  return { shape, keys, values: keys.map((key) => read(shape, key, UNREADABLE)) };
}

/** What the console would print of it: a collection's items too. */
export function contentsOf(shape: object): Contents {
  const contents = propertiesOf(shape);
  const items = collectionOf(shape) && attempt(() => [...(shape as Iterable<unknown>)]);
  return items ? { ...contents, values: contents.values.concat(items) } : contents;
}

export function emptyCopy(shape: object): object {
  const collection = collectionOf(shape);
  if (collection) return collection === "Map" ? new Map() : new Set();
  if (isError(shape)) return blankError(prototypeFor(String(read(read(shape, "constructor"), "name") ?? "Error")));
  return attempt(() => Array.isArray(shape) && new Array(shape.length)) || {};
}

const isEnumerable = (owner: object, key: PropertyKey): boolean =>
  attempt(() => Object.prototype.propertyIsEnumerable.call(owner, key)) === true;

export function fill(copy: object, { shape, keys = Object.keys(shape) }: Contents, values: unknown[]): void {
  const isPlainCopy = copy.constructor === Object || Array.isArray(copy);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string;
    const define = isPlainCopy ? put : copy instanceof Error && !isEnumerable(shape, key) ? hide : show;
    define(copy, key, values[index]);
  }
  for (let index = keys.length; index < values.length; index++) {
    if (copy instanceof Set) copy.add(values[index]);
    else if (copy instanceof Map) copy.set(read(values[index], 0), read(values[index], 1));
  }
  for (const symbol of symbolsOf(shape)) {
    if (isEnumerable(shape, symbol)) show(copy, symbol, read(shape, symbol));
  }
}

/** A getter on `copy` that is answered by `get`, until a value is assigned. */
export function forward(copy: object, key: string, get: () => unknown, enumerable: boolean): void {
  Object.defineProperty(copy, key, { get, set: (value) => show(copy, key, value), enumerable, configurable: true });
}

/**
 * Lets a later formatter still use the getters and methods of the original's class. They are hidden from whatever
 * prints the copy, run on the original, and their results go through `after`.
 */
export function keepMembers(copy: object, original: object, after: (value: unknown, key: string) => unknown): void {
  const own: unknown = Object.getPrototypeOf(copy);
  const above = (value: object): object | null => attempt(() => Object.getPrototypeOf(value)) ?? null;
  if (own !== Object.prototype && !(copy instanceof Error)) return;
  // A proxy's chain of prototypes may never end.
  for (
    let level = 0, owner: object | null = original;
    owner && above(owner) && level < 16;
    owner = above(owner), level++
  ) {
    for (const key of attempt(() => Object.getOwnPropertyNames(owner)) ?? []) {
      if (key === "constructor" || Object.hasOwn(copy, key) || isEnumerable(original, key)) continue;
      const get = (): unknown => {
        const member: unknown = Reflect.get(original, key);
        if (typeof member !== "function") return after(member, key);
        return (...args: unknown[]) => after(Reflect.apply(member, original, args), key);
      };
      forward(copy, key, get, false);
    }
  }
}
