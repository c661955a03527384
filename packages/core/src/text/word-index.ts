import { lazyPattern } from "./lazy.js";

/** A word's character, in any script. */
export const LETTER = "[\\p{L}\\p{N}\\p{M}_]";
const anyWord = /* @__PURE__ */ lazyPattern(`${LETTER}+`, "gu");

/** Where each word of a growing text stands, so that many searches of it take no longer than a few. */
export class WordIndex {
  readonly #positions = new Map<string, number[]>();
  #indexed = 0;

  /** The only places where `needle` can stand in `text` as whole words: where its rarest word does. None if it has no word. */
  candidates(needle: string, text: string): { positions: readonly number[]; offset: number } | undefined {
    for (const { 0: word, index } of text.slice(this.#indexed).matchAll(anyWord())) {
      const key = word.toLowerCase();
      const positions = this.#positions.get(key) ?? [];
      if (positions.push(this.#indexed + index) === 1) this.#positions.set(key, positions);
    }
    this.#indexed = text.length;

    let rarest: { positions: readonly number[]; offset: number } | undefined;
    for (const { 0: word, index: offset } of needle.matchAll(anyWord())) {
      const positions = this.#positions.get(word.toLowerCase()) ?? [];
      if (!rarest || positions.length < rarest.positions.length) rarest = { positions, offset };
    }
    return rarest;
  }
}
