import { tidy } from "./joiners.js";
import { escapeControls } from "./printable.js";

/** A longer text is compared by its head and tail. */
const LONGEST = 8192;
/** `indexOf` is only linear for a short needle, so a long one is found by its opening and then checked. */
const OPENING = 128;

const W = "[\\p{L}\\p{N}\\p{M}_]";
const WORD_CHARACTER = new RegExp(W, "u");
/** Matches at a position within a word, number, path or address. */
const INSIDE_TOKEN = new RegExp(
  `(?<=${W}|[/\\\\@-]|${W}[.'])(?=${W})|(?<=${W})(?=[./\\\\@'-]${W}|:\\d)|(?<=\\d[:,])(?=\\d)|(?<=\\d)(?=,\\d)`,
  "uy",
);
const JOINER = /: |：| - |\n/g;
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
  /** Characters that may still be compared. */
  #allowance = 2 ** 24;

  /** Returns the part of `text` that is not there yet, and remembers it. */
  add(text: string): string {
    const fresh = this.#text === "" ? text : this.fresh(text);
    this.remember(fresh);
    return fresh;
  }

  remember(text: string): void {
    if (text !== "") this.#text += (this.#text && ": ") + normalize(text);
  }

  /** The part of `text` that is not there yet. */
  fresh(text: string): string {
    if (text === "" || this.#holds(text)) return "";
    if (text.length > LONGEST) return text;
    if (!text.includes("\n")) return this.#pastOverlap(text);
    const lines = text.split("\n");
    // A line of punctuation alone, such as JSON's braces, goes with its neighbours.
    const kept = lines.filter((line) => !WORD_CHARACTER.test(line) || !this.#holds(tidy(line)));
    const rest = tidy(kept.join("\n"));
    return kept.length === lines.length || WORD_CHARACTER.test(rest) ? this.#pastOverlap(rest) : "";
  }

  /** Drops the longest opening, up to a joiner, that the text so far ends with. */
  #pastOverlap(text: string): string {
    let rest = text;
    JOINER.lastIndex = 0;
    for (let joiner = JOINER.exec(text); joiner && this.#allowance > 0; joiner = JOINER.exec(text)) {
      const opening = normalize(text.slice(0, joiner.index));
      if (opening.length > this.#text.length) break;
      if (this.#stands(opening, this.#text.length - opening.length)) rest = tidy(text.slice(JOINER.lastIndex));
    }
    return rest !== text && this.#holds(rest) ? "" : rest;
  }

  #holds(text: string): boolean {
    if (this.#allowance <= 0) return false;
    if (this.#stands(normalize(text), 0)) return true;
    if (text.length > LONGEST || !this.#text.includes("\\")) return false;
    const json = jsonEscaped(text);
    const spellings = [json, jsonEscaped(json), escapeControls(text)];
    return spellings.some((spelling) => spelling !== text && this.#stands(normalize(spelling), 0));
  }

  /** Once the allowance is spent the answer is no: when in doubt, a text is printed. */
  #stands(needle: string, from: number): boolean {
    if (needle === "") return false;
    const printed = this.#text;
    // Found by what follows its first letter, whose case makes no difference.
    const rest = needle.slice(1);
    const opening = rest.slice(0, OPENING);
    this.#allowance -= printed.length - from;
    for (
      let at = printed.indexOf(opening, from + 1);
      at > 0 && this.#allowance > 0;
      at = printed.indexOf(opening, at + 1)
    ) {
      const isSame =
        printed.charAt(at - 1).toLowerCase() === needle.charAt(0).toLowerCase() && printed.startsWith(rest, at);
      if (isSame && this.#isEdge(at - 1) && this.#isEdge(at + rest.length)) return true;
      if (at >= printed.length) break;
      this.#allowance -= needle.length + OPENING;
    }
    return false;
  }

  #isEdge(position: number): boolean {
    INSIDE_TOKEN.lastIndex = position;
    return !INSIDE_TOKEN.test(this.#text);
  }
}
