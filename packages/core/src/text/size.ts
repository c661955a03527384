// Measuring and cutting text. Sizes are UTF-8 bytes.

import { foldLines } from "./printable.js";

/** The mark for whatever a limit left out. */
export function more(count: number, things: string): string {
  return Number.isFinite(count) ? `[... ${count} more ${things}]` : `[... more ${things}]`;
}

const bytesOf = (codePoint: number): number =>
  codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;

export function sizeOf(text: string): number {
  if (!/[\x80-\uffff]/.test(text)) return text.length;
  let size = 0;
  for (const character of text) size += bytesOf(character.codePointAt(0) ?? 0);
  return size;
}

export function fits(text: string, limit: number): boolean {
  return text.length * 3 <= limit || (text.length <= limit && sizeOf(text) <= limit);
}

/** How many UTF-16 units of whole characters fit `room`, from the start (1) or from the end (-1). */
function unitsWithin(text: string, room: number, direction: 1 | -1): number {
  let units = 0;
  for (let size = 0; units < text.length; ) {
    const at = direction > 0 ? units : text.length - 1 - units;
    const isPair = (text.codePointAt(direction > 0 ? at : at - 1) ?? 0) > 0xffff;
    size += isPair ? 4 : bytesOf(text.charCodeAt(at));
    if (size > room) break;
    units += isPair ? 2 : 1;
  }
  return units;
}

/** Under this size a counted mark would crowd out the text. */
const SMALL = 96;

/** Keeps the head and the tail, since a root cause tends to stand last. */
export function cut(text: string, limit: number): string {
  if (fits(text, limit)) return text;
  const mark = (count: number): string => (limit < SMALL ? "...".slice(0, limit) : ` ${more(count, "characters")} `);
  const room = limit - mark(text.length).length;
  const head = unitsWithin(text, room / 3, 1);
  const tail = unitsWithin(text, (room * 2) / 3, -1);
  return text.slice(0, head) + mark(text.length - head - tail) + text.slice(text.length - tail);
}

/** Cuts the longest pieces to one size until all fit together, so that a huge text cannot push out a short one. */
export function share(pieces: string[], limit: number): string[] {
  if (pieces.reduce((sum, piece) => sum + piece.length, 0) * 3 <= limit) return pieces;
  const sizes = pieces.map((piece) => (piece.length > limit ? piece.length : sizeOf(piece))).sort((a, b) => a - b);
  let room = limit;
  for (const [index, size] of sizes.entries()) {
    const each = Math.floor(room / (sizes.length - index));
    if (size > each) return pieces.map((piece) => cut(piece, Math.max(each, SMALL)));
    room -= size;
  }
  return pieces;
}

const CUT = / \[\.{3} \d+ more characters\] /;

/** A text that was cut, as `line` has it. Where the line lacks either end, it stays cut. */
export function restored(text: string, line: string): string {
  const [head, tail] = text.split(CUT).map(foldLines);
  if (!head || !tail) return text;
  const [start, end] = [line.indexOf(head.slice(0, 64)), line.lastIndexOf(tail.slice(-64))];
  return start >= 0 && end > start ? line.slice(start, end + tail.slice(-64).length) : text;
}
