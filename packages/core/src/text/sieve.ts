/** One character, three in a row in any letter case, or {@link LONG_WORD}. */
export type Cue = string;

/** At least 16 letters, digits, `_` and `-` in a row. */
export const LONG_WORD: Cue = "a long word";
const LONG = 16;
const ASCII = 128;

/** The last three characters, by the five bits that tell letters apart. Others collide with letters, which does no harm. */
const shift = (window: number, code: number): number => ((window << 5) | (code & 31)) & 0x7fff;

const IS_WORD = /* @__PURE__ */ Uint8Array.from({ length: ASCII }, (_, code) =>
  Number(/[\w-]/.test(String.fromCharCode(code))),
);

/**
 * Tells in one pass which of up to 16 groups of cues a text may hold. It never misses one, and may find one too many.
 * A pattern with all the cues as its alternatives takes five times as long.
 */
export class Sieve {
  readonly #byCharacter = new Uint16Array(ASCII);
  readonly #byWindow = new Uint16Array(0x8000);
  #byLongWord = 0;
  #always = 0;

  constructor(groups: readonly (readonly Cue[])[]) {
    if (groups.length > 16) throw new RangeError("a sieve has 16 groups at most");
    for (const [index, cues] of groups.entries()) for (const cue of cues) this.#add(cue, 1 << index);
  }

  #add(cue: Cue, bit: number): void {
    const codes = [...cue].map((character) => character.charCodeAt(0));
    const mark = (table: Uint16Array, at: number): void => table.set([(table[at] as number) | bit], at);
    if (cue === LONG_WORD) this.#byLongWord |= bit;
    else if (/^[ -~]{3}$/.test(cue)) mark(this.#byWindow, codes.reduce(shift, 0));
    else if (/^[!-@[-`{-~]$/.test(cue)) mark(this.#byCharacter, codes[0] as number);
    else this.#always |= bit;
  }

  /** A bit for each group, the first lowest. */
  sift(text: string): number {
    const byCharacter = this.#byCharacter;
    const byWindow = this.#byWindow;
    let found = this.#always;
    let window = 0;
    let word = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      window = shift(window, code);
      found |= byWindow[window] as number;
      if (code >= ASCII) {
        word = 0;
        continue;
      }
      found |= byCharacter[code] as number;
      word = (word + 1) * (IS_WORD[code] as number);
      if (word === LONG) found |= this.#byLongWord;
    }
    return found;
  }
}
