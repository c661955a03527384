// Masks the secrets in a line of JSON, and leaves every other byte as it is. To parse the line and print it again would
// drop a key that stands twice, and round large numbers.

import type { LineKey, LineMasker } from "../mask/lines.js";
import { REDACTED } from "../mask/spans.js";
import { attempt } from "../read/guards.js";

/** An object or array that has been opened. */
interface Open {
  outer: Open | undefined;
  start: number;
  /** The nearest key above it. */
  holder: string;
  /** The key whose value comes next. */
  key: LineKey | undefined;
  /** None for an array. */
  keys: string[] | undefined;
  values: unknown[];
  /** The values that may be secrets by a name, which is judged once their neighbours are known. */
  suspects: { index: number; start: number; end: number }[] | undefined;
}

interface Edit {
  start: number;
  end: number;
  text: string;
}

const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const COLON = 58;
const BACKSLASH = 92;
const OPEN_ARRAY = 91;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

const HIDDEN = `"${REDACTED}"`;
const WORDS: Record<string, unknown> = { true: true, false: false, null: null };
/** A slice keeps its whole line alive, so none is kept of a longer one. */
const LONGEST_KEPT = 4096;

const opened = (outer: Open | undefined, start: number, keys: Open["keys"]): Open => ({
  outer,
  start,
  holder: outer?.key?.name ?? outer?.holder ?? "",
  key: undefined,
  keys,
  values: [],
  suspects: undefined,
});

/** It takes one pass with no recursion, and what is not quite JSON does it no harm. */
export function maskJson(line: string, masker: LineMasker): string {
  const edits: Edit[] = [];
  const hasEscapes = line.includes("\\");
  let open = opened(undefined, 0, undefined);

  for (let at = 0, end = 0; at < line.length; at = end) {
    const code = line.charCodeAt(at);
    end = at + 1;
    if (code === COMMA || code === COLON || code <= SPACE) continue;
    if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
      open = opened(open, at, code === OPEN_OBJECT ? [] : undefined);
    } else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) {
      const closed = open;
      hideSecrets(closed, masker, edits);
      open = closed.outer ?? opened(undefined, end, undefined);
      addValue(open, asValue(closed), closed.start, end);
    } else if (code !== QUOTE) {
      end = endOfScalar(line, at);
      // No rule asks which number it is.
      addValue(open, code > COLON ? WORDS[line.slice(at, end)] : 0, at, end);
    } else {
      end = hasEscapes ? endOfString(line, at) : line.indexOf('"', end) + 1 || line.length;
      const text = textOf(line, at, end, hasEscapes);
      const masked = open.keys && !open.key ? addKey(open, text, masker) : addText(open, text, at, end, masker, line);
      if (masked !== text) edits.push({ start: at, end, text: masked === REDACTED ? HIDDEN : JSON.stringify(masked) });
    }
  }
  return edits.length > 0 ? edited(line, edits) : line;
}

/** Gives the key as it is to be shown. */
function addKey(open: Open, name: string, masker: LineMasker): string {
  open.key = masker.nextKey(name);
  open.keys?.push(open.key.name);
  return open.key.shown === open.key.name ? name : open.key.shown;
}

/** Gives the text as it is to be shown. One whose own name makes it a secret needs no search. */
function addText(open: Open, text: string, start: number, end: number, masker: LineMasker, line: string): string {
  const { key, values } = open;
  addValue(open, text, start, end);
  if (!key) return masker.text(text);
  if (!key.isSecretName || !masker.isSecret(open, values.length - 1, open.holder))
    return masker.textUnder(key, text, line.length <= LONGEST_KEPT);
  open.suspects?.pop();
  return REDACTED;
}

function addValue(open: Open, value: unknown, start: number, end: number): void {
  const index = open.values.push(value) - 1;
  if (open.key ? open.key.isTelling : index > 0) {
    open.suspects ??= [];
    open.suspects.push({ index, start, end });
  }
  open.key = undefined;
}

/** Of an object within another, the rules read only `key`, which may be a label. */
function asValue({ keys, values }: Open): unknown {
  return keys ? { key: keys.includes("key") ? values[keys.indexOf("key")] : undefined } : values;
}

function endOfScalar(line: string, start: number): number {
  let end = start + 1;
  for (; end < line.length; end++) {
    const code = line.charCodeAt(end);
    if (code === COMMA || code === CLOSE_OBJECT || code === CLOSE_ARRAY || code <= QUOTE) break;
  }
  return end;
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

function hideSecrets(open: Open, masker: LineMasker, edits: Edit[]): void {
  if (!open.suspects) return;
  for (const { index, start, end } of open.suspects) {
    if (masker.isSecret(open, index, open.holder)) edits.push({ start, end, text: HIDDEN });
  }
}

/** An edit that hides a whole value comes after those within it, and wins. */
function edited(line: string, edits: Edit[]): string {
  let result = "";
  let done = 0;
  for (const { start, end, text } of edits.reverse().sort((a, b) => a.start - b.start)) {
    if (start < done) continue;
    result += line.slice(done, start) + text;
    done = end;
  }
  return result + line.slice(done);
}
