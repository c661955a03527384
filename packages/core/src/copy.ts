// Any value becomes plain, masked JSON data within the limits.

import { isSecretField, isSecretItem, mask, maskName, REDACTED } from "./mask.js";
import { LIVE_METHODS } from "./names.js";
import { isRealError, read, readOrCall, typeOf, UNREADABLE } from "./read.js";
import type { Run } from "./run.js";
import { cut, more } from "./text.js";

export type Data = Record<string, unknown>;

/** The state of one record while it is being written. */
export interface Draft {
  run: Run;
  /** About how many characters the record may still take. */
  room: number;
  /** The objects being copied, outermost first. */
  parents: unknown[];
  /** The large objects copied so far. Met again, as a request's settings are under its response, one goes one level deep. */
  large?: Set<unknown>;
  /** Records hold fields and fields hold records; this closes the loop without an import cycle. */
  copyError(error: object, draft: Draft, depth: number, isLink?: boolean): Data;
}

/** What a value takes beside its text: quotes, a comma, or a number's digits. */
const OVERHEAD = 8;
/** What is held back for each later entry, so that a large value leaves room for its neighbours. */
const RESERVE = 256;
const LARGE = 512;

/** Writes up to `count` entries while there is room, and returns how many it wrote. */
export function fill(count: number, draft: Draft, write: (index: number) => void): number {
  let index = 0;
  for (; index < count && draft.room > 0; index++) {
    const held = (count - index - 1) * Math.min(RESERVE, (draft.room / (count - index)) | 0);
    draft.room -= held;
    write(index);
    draft.room += held;
  }
  return index;
}

/** The size that a text may take now, given `limit` and the share of the room that it is due. */
export function roomFor(limit: number, draft: Draft, share = 1): number {
  return Math.min(limit, Math.max(Math.floor(draft.room * share), 96));
}

export function spend(text: string, draft: Draft): string {
  draft.room -= text.length + OVERHEAD;
  return text;
}

/** `undefined` for what JSON leaves out. `depth` is 1 for an error's own field. */
export function copy(value: unknown, draft: Draft, depth: number): unknown {
  const { run } = draft;
  switch (typeof value) {
    case "string":
    case "bigint":
      return spend(cut(mask(String(value), run), roomFor(run.settings.limits.text, draft)), draft);
    case "number":
      return Number.isFinite(value) ? value + 0 : null;
    case "boolean":
      return value;
    case "object": {
      if (value === null) return null;
      if (draft.parents.includes(value)) return spend("[Circular]", draft);
      const { room, parents, large } = draft;
      const level = parents.length;
      try {
        const data = copyObject(value, draft, large?.has(value) ? Math.max(depth, run.settings.limits.depth) : depth);
        if (room - draft.room > LARGE) draft.large = (draft.large ?? new Set()).add(value);
        return data;
      } catch {
        return spend(UNREADABLE, draft);
      } finally {
        parents.length = level;
      }
    }
    default:
      return undefined;
  }
}

const isPlain = (value: object): boolean => Object.getPrototypeOf(value) === Object.prototype;

/** A buffer, socket, stream or agent: large, and full of other requests' data. */
export function isBulky(value: object): boolean {
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return true;
  return (
    !isPlain(value) &&
    typeof read(value, "toJSON") !== "function" &&
    LIVE_METHODS.some((method) => typeof read(value, method) === "function")
  );
}

function copyObject(value: object, draft: Draft, depth: number, mayConvert = true): unknown {
  const { run } = draft;
  const tag = (): string => spend(`[${maskName(typeOf(value), run)}]`, draft);
  const isFull = depth > run.settings.limits.depth || run.keys <= 0;
  if (!isPlain(value) && isRealError(value)) return isFull ? tag() : draft.copyError(value, draft, depth);
  if (isBulky(value)) return tag();

  draft.parents.push(value);
  const { toJSON } = value as { toJSON?: unknown };
  const isBoxed = value instanceof String || value instanceof Number || value instanceof Boolean;
  if (isBoxed || (mayConvert && typeof toJSON === "function")) {
    const data = readOrCall(value, isBoxed ? "valueOf" : "toJSON") ?? (value instanceof Date ? null : UNREADABLE);
    const isNested = typeof data === "object" && data !== null;
    return isNested ? copyObject(data, draft, depth, false) : copy(data, draft, depth);
  }
  if (isFull) return tag();
  if (Array.isArray(value)) return copyItems(value, draft, depth);
  return copyFields({}, value, Object.keys(value), draft, depth + 1);
}

export function copyFields(target: Data, source: unknown, keys: string[], draft: Draft, depth: number): Data {
  return copyEntries(target, keys, draft, (key) => copyField(source, key, read(source, key, UNREADABLE), draft, depth));
}

function copyItems(items: unknown[], draft: Draft, depth: number): unknown[] {
  const total = Number(items.length);
  const result: unknown[] = [];
  let previous: unknown;
  const written = fill(Math.min(total, draft.run.settings.limits.width), draft, (index) => {
    const item = read(items, index, UNREADABLE);
    result.push(isSecretItem(previous, item, draft.run) ? REDACTED : (copy(item, draft, depth + 1) ?? null));
    draft.room -= OVERHEAD;
    previous = item;
  });
  if (written < total) result.push(spend(more(total - written, "items"), draft));
  return result;
}

export function copyField(source: unknown, key: string, value: unknown, draft: Draft, depth: number): unknown {
  if (value === undefined || typeof value === "function") return undefined;
  return isSecretField(source, key, value, draft.run) ? REDACTED : copy(value, draft, depth);
}

/** Sets each key on `target` to what `valueFor` gives, up to the width limit, and counts the rest. */
export function copyEntries(
  target: Data,
  keys: readonly string[],
  draft: Draft,
  valueFor: (key: string) => unknown,
): Data {
  const { run } = draft;
  run.keys -= keys.length;
  const written = fill(Math.min(keys.length, run.settings.limits.width), draft, (index) => {
    const key = keys[index] as string;
    const value = valueFor(key);
    if (value === undefined) return;
    const name = spend(maskName(key, run), draft);
    if (name !== "__proto__") target[name] = value;
    else Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
  });
  if (written < keys.length) target["..."] = spend(more(keys.length - written, "fields"), draft);
  return target;
}
