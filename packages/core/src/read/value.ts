// One level of any object, as plain data. What it holds is looked at in turn, and only if the record has room for it.

import { attempt, call, isError, isPlain, read, UNREADABLE } from "./guards.js";
import { LIVE_METHODS } from "./names.js";

export interface Entries {
  keys: readonly string[];
  values: readonly unknown[];
  /** How many more there are. */
  unread: number;
}

export type Content =
  | { kind: "error"; error: object }
  /** What `toJSON` or a box gave, or a tag. */
  | { kind: "scalar"; value: unknown }
  | { kind: "tag"; name: string }
  | { kind: "items"; values: unknown[]; unread: number }
  | ({ kind: "entries" } & Entries);

export const NO_ENTRIES: Entries = { keys: [], values: [], unread: 0 };

/** More keys are read than are shown, since one may hold an error, or tell that its neighbour is a secret. */
const KEYS_READ = 256;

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
  const most = Math.max(width, KEYS_READ);
  const keys = all.length > most ? all.slice(0, most) : all;
  return { keys, values: keys.map(valueAt), unread: all.length - keys.length };
}

function tagOf(value: object): Content {
  const maker = read(value, "constructor");
  const name = read(typeof maker === "function" ? maker : value, "name");
  return { kind: "tag", name: typeof name === "string" ? name : "Object" };
}

/** With `isTooDeep`, what holds other values is only named. */
export function contentOf(value: object, width: number, isTooDeep: boolean): Content {
  return attempt(() => look(value, width, isTooDeep, true)) ?? { kind: "scalar", value: UNREADABLE };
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
    return { kind: "entries", ...entriesAt(Object.keys(value), width, (key) => read(value, key, UNREADABLE)) };
  const total = Number(value.length);
  const values = Array.from({ length: Math.min(total, width) }, (_, index) => read(value, index, UNREADABLE));
  return { kind: "items", values, unread: total - values.length };
}
