// A text as it reads once its escapes are undone, so that no rule need know of them.

import { COLOUR } from "../text/colours.js";
import type { Span } from "./spans.js";

/** Of URLs, HTML and JSON, and colour codes in JSON; only those of ASCII, since every joiner and every key is that. */
const ESCAPE =
  /%[0-7][\da-f]|&(?:amp|quot|apos|lt|gt|#\d{2,3}|#x[\da-f]{2});|\\(?:(?:u001b|x1b)\[[\d;]{0,16}m|u00[0-7][\da-f]|[/nrt])/gi;

export const ESCAPE_CUES = ["%", "&", "\\"];

const NAMED: Record<string, string> = {
  "&amp;": "&",
  "&quot;": '"',
  "&apos;": "'",
  "&lt;": "<",
  "&gt;": ">",
  "\\/": "/",
  "\\n": "\n",
  "\\r": "\r",
  "\\t": "\t",
};

function characterOf(escaped: string): string {
  if (escaped.includes("[")) return "";
  const isDecimal = /^&#\d/.test(escaped);
  const digits = isDecimal ? escaped.slice(2) : escaped.replace(";", "").slice(-2);
  return NAMED[escaped.toLowerCase()] ?? String.fromCharCode(Number.parseInt(digits, isDecimal ? 10 : 16));
}

type Search = (plain: string) => readonly Span[];

/** What `search` finds in the text without its colours, as spans of `text`. The colour that leads in to one stays. */
export function searchUncoloured(text: string, search: Search): readonly Span[] {
  if (text.search(COLOUR) < 0) return search(text);
  // A span is asked for from its second character, which has the colours before the first behind it.
  const spans = searchUnescaped(text, (plain) => search(plain).map(([start, end]) => [start + 1, end]), COLOUR);
  return spans.map(([second, end]) => [second - 1, end]);
}

/** What `search` finds in the unescaped text, as spans of `text`. */
export function searchUnescaped(text: string, search: Search, escapes = ESCAPE): Span[] {
  /** For each escape, its position in the plain text, and how much shorter that is from there on. */
  const positions: number[] = [];
  const shifts: number[] = [];
  const plain = text.replace(escapes, (escaped: string, at: number) => {
    const shift = shifts.at(-1) ?? 0;
    const character = characterOf(escaped);
    positions.push(at - shift);
    shifts.push(shift + escaped.length - character.length);
    return character;
  });
  if (positions.length === 0) return [];
  const original = (position: number): number => {
    let [low, high] = [0, positions.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((positions[middle] as number) < position) low = middle + 1;
      else high = middle;
    }
    return position + (shifts[low - 1] ?? 0);
  };
  return search(plain).map(([start, end, hasNoEcho]) => [original(start), original(end), hasNoEcho]);
}
