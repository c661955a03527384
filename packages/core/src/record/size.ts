// The record within its limit. Room is counted in characters, which is cheap: only a record that may be too large is
// measured, and made again.

import type { Chain } from "../chain/links.js";
import type { Masker } from "../mask/masker.js";
import type { Reader } from "../read/reader.js";
import { cut, more, sizeOf } from "../text/size.js";
import { heldError } from "./record.js";
import { Room } from "./room.js";
import type { Data, ErrorRecord } from "./types.js";
import type { Place, Writer } from "./values.js";

/** The most bytes that one character takes in JSON: `\u0000`. */
const WIDEST = 6;
const ATTEMPTS = 4;

/** What `write` gives, within the limit on a record. `extras` are added last, and are never given up. */
export function boundedRecord(
  chain: Chain,
  reader: Reader,
  masker: Masker,
  write: (writer: Writer, place: Place) => Data,
  extras?: Data,
): ErrorRecord {
  const { limits, omit } = reader.settings;
  const limit = Math.min(limits.record, 2 ** 28);
  const keysLeft = limits.record < Infinity ? 2 ** 20 : 2 ** 22;
  let characters = Math.floor(limit * 0.9);
  for (let attempt = 1; ; attempt++) {
    const room = new Room(characters);
    const writer = { reader, masker, limits, room, keysLeft, parents: [], large: undefined, chain, heldError };
    const record = write(writer, { depth: 0, key: "", payload: undefined, omit }) as ErrorRecord;
    if (extras) Object.assign(record, extras);
    const taken = characters - room.left;
    if (taken * WIDEST < limit * 0.9) return record;
    const size = sizeOf(JSON.stringify(record));
    if (size <= limit) return record;
    if (attempt === ATTEMPTS) return { ...essentials(record, limit), ...extras };
    characters = Math.floor((Math.min(taken, characters) * limit * 0.8) / size);
  }
}

/** For a limit too small to hold even one entry for each cause. */
function essentials({ type = "", message = "", stack, ...rest }: ErrorRecord, limit: number): ErrorRecord {
  const each = Math.floor(limit / WIDEST / 4);
  return {
    type: cut(String(type), each),
    message: cut(String(message), each),
    ...(typeof stack === "string" && { stack: cut(stack, each) }),
    "...": more(Object.keys(rest).length, "fields"),
  };
}
