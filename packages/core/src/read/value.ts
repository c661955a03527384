// One level of any object, as plain data. What it holds is looked at in turn, and only if the record has room for it.

import { attempt, call, isObject, isPlain, read, UNREADABLE } from "./guards.js";
import { COLLECTIONS, HTTP_MESSAGE_FIELDS, LIVE_METHODS } from "./names.js";
import { isError } from "./sort.js";

export interface Entries {
  keys: readonly string[];
  values: readonly unknown[];
  /** How many more there are. */
  unread: number;
  /** Whether they are the parameters of a URL. */
  isQuery?: boolean;
  /** The link that they are the fields of, which may have more properties than it shows. */
  link?: { error: unknown; isBulk: boolean; isReal: boolean; field(key: string): unknown };
}

export type Content =
  | { kind: "error"; error: object }
  /** What `toJSON` or a box gave, or a tag. */
  | { kind: "scalar"; value: unknown }
  | { kind: "tag"; name: string }
  | { kind: "items"; values: unknown[]; unread: number }
  | { kind: "entries"; entries: Entries };

export const NO_ENTRIES: Entries = { keys: [], values: [], unread: 0 };

/** More keys are read than are shown, since one may hold an error, or tell that its neighbour is a secret. */
export const KEYS_READ = 256;
const ITEMS_MARK = /^\[\.{3} \d+ more items\]$/;
/** An iterator may never end. */
const MOST_COLLECTED = 100_000;

/** A buffer, socket, stream or agent: large, and full of other requests' data. It may throw. */
export function isBulky(value: object): boolean {
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return true;
  return (
    !isPlain(value) &&
    typeof read(value, "toJSON") !== "function" &&
    LIVE_METHODS.some((method) => typeof read(value, method) === "function")
  );
}

export function entriesAt(all: string[], width: number, valueAt: (key: string) => unknown): Entries {
  if (all.length === 0) return NO_ENTRIES;
  const most = Math.max(width, KEYS_READ);
  const keys = all.length > most ? all.slice(0, most) : all;
  return { keys, values: keys.map(valueAt), unread: all.length - keys.length };
}

function tagOf(value: object): { kind: "tag"; name: string } {
  const maker = read(value, "constructor");
  const name = read(typeof maker === "function" ? maker : value, "name");
  return { kind: "tag", name: typeof name === "string" ? name : "Object" };
}

/** With `isTooDeep`, what holds other values is only named. */
export function contentOf(value: object, width: number, isTooDeep: boolean): Content {
  try {
    return look(value, width, isTooDeep, true);
  } catch {
    return { kind: "scalar", value: UNREADABLE };
  }
}

function look(value: object, width: number, isTooDeep: boolean, mayConvert: boolean): Content {
  if (isError(value)) return isTooDeep ? tagOf(value) : { kind: "error", error: value };
  if (isBulky(value)) return tagOf(value);

  const isBoxed = value instanceof String || value instanceof Number || value instanceof Boolean;
  const convert: unknown = isBoxed ? value.valueOf : mayConvert && (value as { toJSON?: unknown }).toJSON;
  if (typeof convert === "function") {
    const data = call(value, convert) ?? (value instanceof Date ? null : UNREADABLE);
    return typeof data === "object" && data ? look(data, width, isTooDeep, false) : { kind: "scalar", value: data };
  }
  if (isTooDeep) return tagOf(value);
  if (!Array.isArray(value))
    return { kind: "entries", entries: builtInEntries(value, width) ?? ownEntries(value, width) };
  // An array that has been through a record may end in the mark for what was left out, which stays.
  const isMarked = value.length === width + 1 && ITEMS_MARK.test(typeof value[width] === "string" ? value[width] : "");
  return { kind: "items", ...itemsOf(value, isMarked ? width + 1 : width) };
}

/** It may throw. */
export function itemsOf(array: unknown[], most: number): { values: unknown[]; unread: number } {
  const total = Number(array.length);
  const values: unknown[] = [];
  while (values.length < Math.min(total, most)) values.push(read(array, values.length, UNREADABLE));
  return { values, unread: total - values.length };
}

/** It may throw. */
export function ownEntries(value: object, width: number, keys = Object.keys(value)): Entries {
  return entriesAt(keys, width, (key) => read(value, key, UNREADABLE));
}

/** What the platform's classes keep out of sight. They are known by their tag, so that every realm's and library's count. */
export function builtInEntries(value: object, width: number): Entries | undefined {
  const tag = read(value, Symbol.toStringTag);
  if (typeof tag !== "string") return undefined;
  const shown = HTTP_MESSAGE_FIELDS.get(tag);
  if (shown) return attempt(() => ownEntries(value, width, [...new Set([...shown, ...Object.keys(value)])]));
  return COLLECTIONS.includes(tag) ? attempt(() => collected(value as Map<unknown, unknown>, width, tag)) : undefined;
}

function collected(collection: Map<unknown, unknown>, width: number, tag: string): Entries {
  const found = new Map(Object.entries(collection));
  let count = 0;
  for (const [key, value] of collection.entries()) {
    const name = isObject(key) ? `[${tagOf(key).name} ${count}]` : String(key);
    const earlier = found.get(name);
    found.set(name, typeof earlier === "string" && typeof value === "string" ? `${earlier}, ${value}` : value);
    if (++count >= Math.min(Math.max(width, KEYS_READ), MOST_COLLECTED)) break;
  }
  const unread = Math.max(Number(read(collection, "size")) - count, 0) || 0;
  return { keys: [...found.keys()], values: [...found.values()], unread, isQuery: tag === "URLSearchParams" };
}

/** An object's own keys; none where it refuses, as Deno's environment may. */
export function keysOf(value: object): string[] {
  try {
    return Object.keys(value);
  } catch {
    return [];
  }
}

/** The string under a key, or `""`. */
export function stringAt(value: unknown, key: string): string {
  const held = read(value, key);
  return typeof held === "string" ? held : "";
}
