// Errors that a link holds under any other name than `cause` and `errors`.

import { attempt, isObject, isPlain } from "./guards.js";
import type { Reader } from "./reader.js";
import type { Snapshot } from "./snapshot.js";
import { errorInEvent } from "./sort.js";
import { isBulky, itemsOf, KEYS_READ, ownEntries } from "./value.js";

/** Under a conventional name, alone under another, or in an array or a plain object. */
type Holding = "named" | "alone" | "listed";

export interface Held {
  /** Most telling first. */
  errors: [error: unknown, holding: Holding, key?: string][];
  /** Items that were not looked at, of arrays that hold errors. */
  unseen: number;
  cost: number;
}

/** Looking at a value takes this much of a step. */
const COST = 1 / 16;

/** Under a name that says nothing, a plain object counts only if it is a serializer's record. */
function isHeldError(value: unknown, reader: Reader): boolean {
  const link = reader.errorLike(value);
  return link?.sort === "error" || (link?.sort === "record" && link.stored !== undefined);
}

export function heldErrors(link: Snapshot, most: number, reader: Reader): Held {
  const { values } = link.entries;
  const errors: Held["errors"] = [];
  const held: Held = { errors, unseen: 0, cost: Math.floor(values.length * COST) };
  for (const key of reader.settings.causeKeys)
    if (reader.errorLike(link.field(key))?.isReal) held.errors.push([link.field(key), "named"]);
  for (const value of link.namedCauses)
    if (value !== undefined && reader.errorLike(value)?.isReal) held.errors.push([value, "named"]);
  if (link.isBulk) search(link.error as object, held, most, reader);
  const data = reader.dataCause(link);
  if (data && !values.includes(data)) searchField(data, held, most, reader);
  for (const value of values) if (isObject(value) && value !== link.errors) searchField(value, held, most, reader);
  for (const value of link.underSymbols) {
    if (!isObject(value) || search(value, held, most, reader)) continue;
    for (const below of attempt(() => (isBulky(value) ? [] : ownEntries(value, 0).values)) ?? []) {
      if (isHeldError(below, reader)) held.errors.push([below, "alone"]);
    }
  }
  return held;
}

/** Also takes the errors of a plain object, each with its key. */
function searchField(value: object, held: Held, most: number, reader: Reader): void {
  if (search(value, held, most, reader) || !attempt(() => isPlain(value)) || reader.errorLike(value)) return;
  const content = reader.content(value);
  if (content.kind !== "entries") return;
  const { keys, values } = content.entries;
  held.cost += Math.floor(values.length * COST);
  for (let index = 0; index < values.length; index++) {
    if (isHeldError(values[index], reader)) held.errors.push([values[index], "listed", keys[index] as string]);
  }
}

/** Takes an error, an event's error, or the errors of an array. `false` for a value that is none of these. */
function search(value: object, held: Held, most: number, reader: Reader): boolean {
  const error = isHeldError(value, reader) ? value : errorInEvent(value);
  if (error) {
    held.errors.push([error, "alone"]);
    return true;
  }
  const items = attempt(() => Array.isArray(value) && itemsOf(value, Math.max(most, KEYS_READ)));
  if (!items) return false;
  const errors = items.values.filter((item) => isHeldError(item, reader));
  for (const error of errors) held.errors.push([error, "listed"]);
  if (errors.length > 0) held.unseen += items.unread;
  held.cost += errors.length + Math.floor(items.values.length * COST);
  return true;
}
