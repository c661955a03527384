// The record within its limit. Room is counted in characters, which is cheap: only a record that may be too large is
// measured, and made again.

import { fingerprintOf } from "../chain/fingerprint.js";
import type { Chain } from "../chain/links.js";
import type { Row } from "../chain/outline.js";
import type { Masker } from "../mask/masker.js";
import type { Reader } from "../read/reader.js";
import { cut, more, sizeOf } from "../text/size.js";
import { heldError, toRecord } from "./record.js";
import { Room } from "./room.js";
import type { ErrorRecord } from "./types.js";

/** The most bytes that one character takes in JSON: `\u0000`. */
const WIDEST = 6;
const ATTEMPTS = 4;

export function boundedRecord(chain: Chain, rows: Row[], reader: Reader, masker: Masker): ErrorRecord {
  const { limits, omit } = reader.settings;
  const limit = Math.min(limits.record, 2 ** 28);
  const fingerprint = reader.settings.fingerprint ? fingerprintOf(chain) : undefined;
  let characters = Math.floor(limit * 0.9);
  for (let attempt = 1; ; attempt++) {
    const room = new Room(characters);
    const writer = { reader, masker, limits, room, keysLeft: 2 ** 20, parents: [], large: undefined, chain, heldError };
    const record = toRecord(chain, rows, writer, { depth: 0, key: "", isPayload: false, omit }) as ErrorRecord;
    if (fingerprint !== undefined) record.fingerprint = room.take(fingerprint);
    const taken = characters - room.left;
    if (taken * WIDEST < limit * 0.9) return record;
    const size = sizeOf(JSON.stringify(record));
    if (size <= limit) return record;
    if (attempt === ATTEMPTS) return essentials(record, limit, fingerprint);
    characters = Math.floor((Math.min(taken, characters) * limit * 0.8) / size);
  }
}

/** For a limit too small to hold even one entry for each cause. */
function essentials({ type, message, stack, ...rest }: ErrorRecord, limit: number, fingerprint?: string): ErrorRecord {
  const each = Math.floor(limit / WIDEST / 4);
  return {
    type: cut(type, each),
    message: cut(message, each),
    ...(stack !== undefined && { stack: cut(stack, each) }),
    ...(fingerprint !== undefined && { fingerprint }),
    "...": more(Object.keys(rest).length, "fields"),
  };
}
