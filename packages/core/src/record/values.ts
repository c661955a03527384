// Any value becomes masked JSON data within the limits.

import type { Chain } from "../chain/links.js";
import { isIdName, isSecretItem, judgeField, type Payload } from "../mask/fields.js";
import type { Masker } from "../mask/masker.js";
import type { Secrets } from "../mask/secrets.js";
import { REDACTED } from "../mask/spans.js";
import type { Limits } from "../options/options.js";
import { put } from "../read/define.js";
import type { Reader } from "../read/reader.js";
import { contentOf, type Entries } from "../read/value.js";
import { more } from "../text/size.js";
import { type Omissions, omissionsBelow } from "./omit.js";
import type { Room } from "./room.js";
import type { Data } from "./types.js";

/** The state of one record while it is being written. */
export interface Writer {
  reader: Reader;
  masker: Masker;
  limits: Limits;
  room: Room;
  /** Keys and items that may still be listed. */
  keysLeft: number;
  /** The objects being copied, outermost first. */
  parents: unknown[];
  /** The large objects copied so far. Met again, as a request's settings are under its response, one goes one level deep. */
  large: Set<unknown> | undefined;
  /** The chain of the outermost record, whose stack has the frames of all its links. */
  chain: Chain;
  /** Records hold fields and fields hold records; this closes the loop without a circle of imports. */
  heldError(error: unknown, writer: Writer, place: Place, show: "whole" | "as a cause"): Data;
}

/** Where in the record a value stands. */
export interface Place {
  /** 0 for the record, and 1 for its fields. */
  depth: number;
  /** The nearest key above; an array's items have the array's. */
  key: string;
  payload: Payload;
  omit: Omissions;
}

const LARGE = 512;

/** What a record has in a value's stead. Read again, it is not taken for a caller's text. */
const OUR_MARK =
  /^\[(?:Circular|Unreadable|[A-Za-z]{0,24}(?:Object|Array|Buffer|Request|Message|Socket|Stream|Agent|FormData)|\.{3} \d+ more items)\]$/;

const isOurMark = (value: unknown): boolean => typeof value === "string" && value[0] === "[" && OUR_MARK.test(value);

/** How many a mark says were left out, where data has been through a record. */
const countIn = (mark: unknown): number =>
  Number(typeof mark === "string" && /^\[\.{3} (\d{1,15}) more fields\]$/.exec(mark)?.[1]) || 0;

/** `undefined` for what JSON leaves out. */
export function copy(value: unknown, writer: Writer, place: Place): unknown {
  const { room, parents, limits } = writer;
  switch (typeof value) {
    case "string":
      if (isOurMark(value)) return room.take(value);
      if (place.payload && value !== "" && (place.payload === "given" || !isIdName(place.key)))
        return room.take(REDACTED);
      return room.takeCut(writer.masker.field(place.key, value), limits.text);
    case "bigint":
      return room.takeCut(writer.masker.text(String(value), "value"), limits.text);
    case "number":
      return Number.isFinite(value) ? value + 0 : null;
    case "boolean":
      return value;
    case "object": {
      if (value === null) return null;
      if (parents.includes(value)) return room.take("[Circular]");
      const before = room.left;
      const isRepeat = writer.large?.has(value) && place.depth < limits.depth && limits.record < Infinity;
      const data = copyObject(value, writer, isRepeat ? { ...place, depth: limits.depth } : place);
      if (before - room.left > LARGE) writer.large = (writer.large ?? new Set()).add(value);
      return data;
    }
    default:
      return undefined;
  }
}

function copyObject(value: object, writer: Writer, place: Place): unknown {
  const { limits, parents } = writer;
  const isTooDeep = place.depth > limits.depth || writer.keysLeft <= 0;
  const content = isTooDeep ? contentOf(value, limits.width, true) : writer.reader.content(value);
  if (content.kind === "tag") return writer.room.take(`[${writer.masker.name(content.name)}]`);
  if (content.kind === "scalar") return copy(content.value, writer, place);
  if (content.kind === "error") return writer.heldError(content.error, writer, place, "whole");
  parents.push(value);
  const data =
    content.kind === "items" ? copyItems(content, writer, place) : copyEntries({}, [content.entries], writer, place);
  parents.pop();
  return data;
}

function copyItems({ values, unread }: Omit<Entries, "keys">, writer: Writer, place: Place): unknown[] {
  const { room } = writer;
  const { secrets } = writer.masker;
  const items: unknown[] = [];
  writer.keysLeft -= values.length;
  const written = room.fill(values.length, (index) => {
    const omit = omissionsBelow(place.omit, index);
    if (!omit) return;
    const isSecret = secrets && isSecretItem(values, index, place.key, secrets);
    items.push(
      isSecret
        ? REDACTED
        : (copy(values[index], writer, { depth: place.depth + 1, key: place.key, payload: place.payload, omit }) ??
            null),
    );
    room.take("");
  });
  const left = values.length + unread - written;
  if (left > 0) items.push(room.take(more(left, "items")));
  return items;
}

/** Sets the sources' entries on `target`, up to the width limit, and counts the rest. The first to have a key wins. */
export function copyEntries(
  target: Data,
  sources: Entries[],
  writer: Writer,
  place: Place,
  copyValue: (value: unknown, writer: Writer, place: Place, source: Entries) => unknown = copy,
): Data {
  const { room, masker, parents } = writer;
  const level = parents.length;
  let coming = 0;
  for (const { keys } of sources) coming += keys.length;
  let places = writer.limits.width;
  let left = 0;
  for (const source of sources) {
    const { keys, values, link } = source;
    left += source.unread;
    writer.keysLeft -= keys.length + source.unread;
    if (link && coming > 0) {
      // A link's fields may hold the links below it, but one that leads back up would be a cycle.
      if (!link.isBulk) parents.push(link.error);
      // Risen fields are as whole as they would be unwrapped.
      if (source !== sources[0] && place.depth === 0) writer.large = undefined;
    }
    for (let index = 0; index < keys.length; index++, coming--) {
      const value = values[index];
      const key = masker.dataKey(keys[index] as string);
      const omit = omissionsBelow(place.omit, key.name);
      if (!omit || value === undefined || typeof value === "function") continue;
      if (source !== sources[0] && Object.hasOwn(target, key.shown)) continue;
      if (key.name === "..." && countIn(value) > 0) {
        left += countIn(value);
        continue;
      }
      if (places <= 0 || room.left <= 0) {
        left++;
        continue;
      }
      const held = room.holdBack(Math.min(coming, places--));
      const verdict =
        key.isTelling && !isOurMark(value)
          ? judgeField(key.name, value, source, place.key, masker.secrets as Secrets)
          : undefined;
      const below = {
        depth: place.depth + 1,
        key: key.name,
        payload: place.payload ?? (verdict === "secret" ? undefined : verdict),
        omit,
      };
      const data = verdict === "secret" ? REDACTED : copyValue(value, writer, below, source);
      room.left += held;
      if (data !== undefined) put(target, room.take(key.shown), data);
    }
  }
  while (parents.length > level) parents.pop();
  if (left > 0) target["..."] = room.take(more(left, "fields"));
  return target;
}
