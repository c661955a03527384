// Any value becomes masked JSON data within the limits.

import { isSecretField, isSecretItem } from "../mask/fields.js";
import { type Masker, REDACTED } from "../mask/masker.js";
import type { Limits } from "../options/options.js";
import type { Reader } from "../read/reader.js";
import { contentOf, type Entries } from "../read/value.js";
import { more } from "../text/size.js";
import type { Room } from "./room.js";
import type { Data } from "./types.js";

/** The state of one record while it is being written. */
export interface Writer {
  reader: Reader;
  masker: Masker;
  limits: Limits;
  room: Room;
  /** Keys of objects that may still be listed. */
  keysLeft: number;
  /** The objects being copied, outermost first. */
  parents: unknown[];
  /** The large objects copied so far. Met again, as a request's settings are under its response, one goes one level deep. */
  large: Set<unknown> | undefined;
  /** Records hold fields and fields hold records; this closes the loop without a circle of imports. */
  heldError(error: unknown, writer: Writer, depth: number, hasStack: boolean): Data;
}

const LARGE = 512;

/** `undefined` for what JSON leaves out. `depth` is 1 for an error's own field. */
export function copy(value: unknown, writer: Writer, depth: number): unknown {
  const { room, parents, limits } = writer;
  switch (typeof value) {
    case "string":
    case "bigint":
      return room.takeCut(writer.masker.text(String(value)), limits.text);
    case "number":
      return Number.isFinite(value) ? value + 0 : null;
    case "boolean":
      return value;
    case "object": {
      if (value === null) return null;
      if (parents.includes(value)) return room.take("[Circular]");
      const before = room.left;
      const data = copyObject(value, writer, writer.large?.has(value) ? Math.max(depth, limits.depth) : depth);
      if (before - room.left > LARGE) writer.large = (writer.large ?? new Set()).add(value);
      return data;
    }
    default:
      return undefined;
  }
}

function copyObject(value: object, writer: Writer, depth: number): unknown {
  const { limits, parents } = writer;
  const content = contentOf(value, limits.width, depth > limits.depth || writer.keysLeft <= 0);
  if (content.kind === "tag") return writer.room.take(`[${writer.masker.name(content.name)}]`);
  if (content.kind === "scalar") return copy(content.value, writer, depth);
  if (content.kind === "error") return writer.heldError(content.error, writer, depth, true);
  parents.push(value);
  const data =
    content.kind === "items" ? copyItems(content, writer, depth + 1) : copyEntries({}, content, writer, depth + 1);
  parents.pop();
  return data;
}

function copyItems({ values, unread }: Omit<Entries, "keys">, writer: Writer, depth: number): unknown[] {
  const { room, masker } = writer;
  const items: unknown[] = [];
  const written = room.fill(values.length, (index) => {
    const isSecret = masker.secrets && isSecretItem(values[index - 1], values[index], masker.secrets);
    items.push(isSecret ? REDACTED : (copy(values[index], writer, depth) ?? null));
    room.take("");
  });
  const left = values.length + unread - written;
  if (left > 0) items.push(room.take(more(left, "items")));
  return items;
}

/** Sets each entry on `target`, up to the width limit, and counts the rest. */
export function copyEntries(
  target: Data,
  entries: Entries,
  writer: Writer,
  depth: number,
  copyValue: (value: unknown, writer: Writer, depth: number, key: string) => unknown = copy,
): Data {
  const { room, masker } = writer;
  const { keys, values, unread } = entries;
  writer.keysLeft -= keys.length + unread;
  const written = room.fill(Math.min(keys.length, writer.limits.width), (index) => {
    const [key, given] = [keys[index] as string, values[index]];
    if (given === undefined || typeof given === "function" || Object.hasOwn(target, key)) return;
    const isSecret = masker.secrets && isSecretField(key, given, entries, masker.secrets);
    const value = isSecret ? REDACTED : copyValue(given, writer, depth, key);
    if (value === undefined) return;
    const name = room.take(masker.name(key));
    if (name !== "__proto__") target[name] = value;
    else Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
  });
  const left = keys.length + unread - written;
  if (left > 0) target["..."] = room.take(more(left, "fields"));
  return target;
}
