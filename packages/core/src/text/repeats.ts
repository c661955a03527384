import { tidy } from "./joiners.js";
import { lazy, lazyPattern } from "./lazy.js";
import { escapeControls } from "./printable.js";
import { LETTER, WordIndex } from "./word-index.js";

/** A longer text is compared by its head and tail. */
const LONGEST = 8192;
/** `indexOf` is only linear for a short needle, so a long one is found by its opening and then checked. */
const OPENING = 128;
/** After this many searches of the whole text, an index of its words is cheaper. */
const PLAIN_SEARCHES = 16;
/** How many characters may be compared for each that is given. This is what keeps the time linear. */
const EFFORT = 64;

/** Matches at a position within a word, number, path or address. `letter` is the class of a word's characters. */
const insideToken = (letter: string): RegExp =>
  new RegExp(
    `(?<=${letter}|[/\\\\@-]|${letter}[.'])(?=${letter})|(?<=${letter})(?=[./\\\\@'-]${letter}|:\\d)|(?<=\\d[:,])(?=\\d)|(?<=\\d)(?=,\\d)`,
    "uy",
  );
const wordCharacter = /* @__PURE__ */ lazyPattern(LETTER, "u");
// The one for any script takes over 2 ms to make.
const insideAsciiToken = /* @__PURE__ */ lazy(() => insideToken("\\w"));
const insideAnyToken = /* @__PURE__ */ lazy(() => insideToken(LETTER));
const JOINER = /: |：| - |\n/g;
const HAS_JOINER = /: |：| - |\n/;
const UNEVEN_SPACE = /[^\S ]| {2}|\\/;
/** A JSON-escaped line break counts too, unless it looks like a Windows path's `\new`. */
const SPACE = /(?:\s|\\[nr](?![a-z]))+/g;

function normalize(text: string): string {
  // Glued with word characters, so that a token cut in two matches nothing.
  const short =
    text.length > LONGEST ? `${text.slice(0, LONGEST / 2)}_${text.length}_${text.slice(-LONGEST / 2)}` : text;
  const even = (UNEVEN_SPACE.test(short) ? short.replace(SPACE, " ") : short).trim();
  return even.length > 1 && (even.endsWith(".") || even.endsWith("。")) ? even.slice(0, -1) : even;
}

const jsonEscaped = (text: string): string => JSON.stringify(text).slice(1, -1);

/** The text printed so far, which judges what a further text would add to it. */
export class PrintedText {
  #text = "";
  /** Characters that may still be compared. Once it is spent nothing is found: when in doubt, a text is printed. */
  #allowance = 2 ** 14;
  #hasBackslash = false;
  #searches = 0;
  #index: WordIndex | undefined;

  /** Returns the part of `text` that is not there yet, and remembers it. */
  add(text: string): string {
    const fresh = this.#text === "" ? text : this.fresh(text);
    this.remember(fresh);
    return fresh;
  }

  remember(text: string): void {
    if (text === "") return;
    const even = normalize(text);
    this.#text += (this.#text && ": ") + even;
    this.#hasBackslash ||= even.includes("\\");
    this.#allowance += even.length * EFFORT;
  }

  /** The part of `text` that is not there yet. */
  fresh(text: string): string {
    this.#allowance += Math.min(text.length, LONGEST) * EFFORT;
    if (text === "" || this.#holds(text)) return "";
    if (text.length > LONGEST) return text;
    if (text.includes("\n")) return this.#freshLines(text);
    return HAS_JOINER.test(text) ? this.#pastOverlap(text) : text;
  }

  #freshLines(text: string): string {
    const lines = text.split("\n");
    // A line of punctuation alone, such as JSON's braces, goes with its neighbours.
    const kept = lines.filter((line) => !wordCharacter().test(line) || !this.#holds(tidy(line)));
    const rest = tidy(kept.join("\n"));
    return kept.length === lines.length || wordCharacter().test(rest) ? this.#pastOverlap(rest) : "";
  }

  /** Drops the longest opening, up to a joiner, that the text so far ends with. */
  #pastOverlap(text: string): string {
    const printed = this.#text;
    const joiners = [...text.matchAll(JOINER)];
    for (let index = joiners.length - 1; index >= 0 && this.#allowance > 0; index--) {
      const { 0: joiner, index: end } = joiners[index] as RegExpExecArray;
      // The last piece alone rules out nearly every opening, and all pieces together are no longer than the text.
      const before = joiners[index - 1];
      const piece = normalize(text.slice(before ? before.index + before[0].length : 0, end));
      if (!printed.endsWith(piece.slice(1))) continue;
      const opening = normalize(text.slice(0, end));
      this.#allowance -= end;
      if (!this.#standsAt(opening, printed.length - opening.length)) continue;
      const rest = tidy(text.slice(end + joiner.length));
      return this.#holds(rest) ? "" : rest;
    }
    return text;
  }

  #holds(text: string): boolean {
    if (this.#stands(normalize(text))) return true;
    if (text.length > LONGEST || !this.#hasBackslash) return false;
    const json = jsonEscaped(text);
    const spellings = [json, jsonEscaped(json), escapeControls(text)];
    return spellings.some((spelling) => spelling !== text && this.#stands(normalize(spelling)));
  }

  #stands(needle: string): boolean {
    const printed = this.#text;
    if (++this.#searches > PLAIN_SEARCHES && printed.length > OPENING * 4) this.#index ??= new WordIndex();
    const found = this.#index?.candidates(needle, printed);
    if (found) {
      for (const position of found.positions) {
        if (this.#allowance <= 0) break;
        if (this.#standsAt(needle, position - found.offset)) return true;
      }
      return false;
    }
    // Found by what follows its first letter, whose case makes no difference.
    const opening = needle.slice(1, OPENING);
    for (let at = printed.indexOf(opening, 1); at > 0 && this.#allowance > 0; at = printed.indexOf(opening, at + 1)) {
      if (this.#standsAt(needle, at - 1)) return true;
      if (at >= printed.length) break;
    }
    return false;
  }

  #standsAt(needle: string, at: number): boolean {
    const printed = this.#text;
    if (needle === "" || at < 0) return false;
    this.#allowance -= needle.length;
    const opensSo = printed[at] === needle[0] || printed[at]?.toLowerCase() === needle[0]?.toLowerCase();
    const isSame = opensSo && printed.slice(at + 1, at + needle.length) === needle.slice(1);
    return isSame && this.#isEdge(at) && this.#isEdge(at + needle.length);
  }

  #isEdge(position: number): boolean {
    const isAscii = !/[\x80-\uffff]/.test(this.#text.slice(Math.max(position - 2, 0), position + 2));
    const inside = isAscii ? insideAsciiToken() : insideAnyToken();
    inside.lastIndex = position;
    return !inside.test(this.#text);
  }
}
