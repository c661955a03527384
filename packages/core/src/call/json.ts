// Masks the secrets in a line of JSON, and leaves every other byte as it is. To parse the line and print it again would
// drop a key that stands twice, and round large numbers.

import type { LineMasker } from "../mask/lines.js";
import { REDACTED } from "../mask/spans.js";
import { attempt } from "../read/guards.js";

/** An object or array that has been opened. */
interface Open {
  start: number;
  /** The nearest key above it. */
  key: string;
  /** None for an array. */
  keys: string[] | undefined;
  values: unknown[];
  /** Where each value starts, and where it ends. */
  places: number[];
}

type Edit = [start: number, end: number, text: string];

const [QUOTE, BACKSLASH, COMMA, COLON, SPACE] = [34, 92, 44, 58, 32];
const SCALAR = /[^\s,:"[\]{}]+/y;
const WORDS: Record<string, unknown> = { true: true, false: false, null: null };

/** It takes one pass with no recursion, and what is not quite JSON does it no harm. */
export function maskJson(line: string, masker: LineMasker): string {
  const edits: Edit[] = [];
  const outer: Open[] = [];
  const hasEscapes = line.includes("\\");
  let open: Open = { start: 0, key: "", keys: undefined, values: [], places: [] };

  for (let at = 0, end = 0; at < line.length; at = end) {
    const code = line.charCodeAt(at);
    end = at + 1;
    if (code === COMMA || code === COLON || code <= SPACE) continue;
    let value: unknown;
    let start = at;
    if (code === QUOTE) {
      end = endOfString(line, at);
      const text = textOf(line, at, end, hasEscapes);
      const isKey = open.keys?.length === open.values.length;
      const masked = isKey ? masker.key(text).shown : masker.text(text);
      if (masked !== text) edits.push([at, end, JSON.stringify(masked)]);
      if (isKey) {
        open.keys?.push(text);
        continue;
      }
      value = text;
    } else if (line[at] === "{" || line[at] === "[") {
      outer.push(open);
      open = {
        start,
        key: open.keys?.at(-1) ?? open.key,
        keys: line[at] === "{" ? [] : undefined,
        values: [],
        places: [],
      };
      continue;
    } else if (line[at] === "}" || line[at] === "]") {
      hideSecrets(open, masker, edits);
      // Of an object within another, the rules read only `key`, which may be a label.
      value = open.keys ? { key: open.values[open.keys.indexOf("key")] } : open.values;
      start = open.start;
      open = outer.pop() ?? { ...open, values: [], places: [] };
    } else {
      SCALAR.lastIndex = at;
      if (SCALAR.test(line)) end = SCALAR.lastIndex;
      // No rule asks which number it is.
      value = code > COLON ? WORDS[line.slice(at, end)] : 0;
    }
    open.values.push(value);
    open.places.push(start, end);
  }
  return edits.length > 0 ? edited(line, edits) : line;
}

function endOfString(line: string, start: number): number {
  for (let at = line.indexOf('"', start + 1); at >= 0; at = line.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (line.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  return line.length;
}

function textOf(line: string, start: number, end: number, hasEscapes: boolean): string {
  const text = line.slice(start + 1, end - 1);
  return hasEscapes && text.includes("\\") ? (attempt<string>(() => JSON.parse(`"${text}"`)) ?? text) : text;
}

/** A value is judged once its neighbours are known. */
function hideSecrets(open: Open, masker: LineMasker, edits: Edit[]): void {
  const { values, places, key } = open;
  for (let index = 0; index < values.length; index++) {
    if (masker.isSecret(open, index, key))
      edits.push([places[index * 2] as number, places[index * 2 + 1] as number, `"${REDACTED}"`]);
  }
}

/** An edit that hides a whole value comes after those within it, and wins. */
function edited(line: string, edits: Edit[]): string {
  let text = "";
  let done = 0;
  for (const [start, end, replacement] of edits.reverse().sort(([a], [b]) => a - b)) {
    if (start < done) continue;
    text += line.slice(done, start) + replacement;
    done = end;
  }
  return text + line.slice(done);
}
