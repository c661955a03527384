import { cut } from "../text/size.js";

/** What a value takes beside its text: quotes, a comma, or a number's digits. */
const OVERHEAD = 8;
/** What is held back for each later entry, so that a large value leaves room for its neighbours. */
const RESERVE = 256;

/** About how many characters a record may still take. */
export class Room {
  left: number;

  constructor(characters: number) {
    this.left = characters;
  }

  /** The size that a text may have now, given its `limit` and the share of the room that it is due. */
  sizeFor(limit: number, share = 1): number {
    return Math.min(limit, Math.max(Math.floor(this.left * share), 96));
  }

  /** Counts a text as written, and gives it back. */
  take(text: string): string {
    this.left -= text.length + OVERHEAD;
    return text;
  }

  takeCut(text: string, limit: number, share = 1): string {
    return this.take(cut(text, this.sizeFor(limit, share)));
  }

  /** Holds back room for all but the first of `count` entries, and says how much, to be given back. */
  holdBack(count: number): number {
    const held = (count - 1) * Math.min(RESERVE, (this.left / count) | 0);
    this.left -= held;
    return held;
  }

  /** Writes up to `count` entries while there is room, and returns how many it wrote. */
  fill(count: number, write: (index: number) => void): number {
    let index = 0;
    for (; index < count && this.left > 0; index++) {
      const held = this.holdBack(count - index);
      write(index);
      this.left += held;
    }
    return index;
  }
}
