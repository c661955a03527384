// A text as it reads once its escapes are undone, so that no rule need know of them.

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

/** What `search` finds in the unescaped text, as spans of `text`. */
export function searchUnescaped(text: string, search: (plain: string) => readonly Span[]): Span[] {
  /** For each escape, its position in the plain text, and how much shorter that is from there on. */
  const positions: number[] = [];
  const shifts: number[] = [];
  const plain = text.replace(ESCAPE, (escaped: string, at: number) => {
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
  return search(plain).map(([start, end, isData]) => [original(start), original(end), isData]);
}
