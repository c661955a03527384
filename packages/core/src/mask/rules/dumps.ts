// A payload that a message prints as JSON, at any level of escaping, or as `util.inspect` does.

import { ID_NAME } from "../names.js";
import { endOfMatch, REDACTED, type Span } from "../spans.js";

const NEXT_TOKEN = /\\+["'`]?|["'`]|[\w$]+|[[\]{}]/g;
const COLON = /\s{0,8}:/y;

/** Where the string that `quote` opened ends. Each level of escaping doubles the backslashes within. */
function endOfString(text: string, from: number, quote: string): number {
  const level = quote.length - 1;
  const mark = quote.charAt(level);
  for (let at = text.indexOf(mark, from); at >= 0; at = text.indexOf(mark, at + 1)) {
    let backslashes = 0;
    while (at - backslashes > from && text[at - backslashes - 1] === "\\") backslashes++;
    if (backslashes % (2 * level + 2) === level) return at - level;
  }
  return text.length;
}

/** Adds the strings of the value at `start`, but for keys and ids, and gives the value's end. */
export function stringsOfDump(text: string, start: number, spans: Span[]): number {
  let depth = 0;
  let key = "";
  let at = start;
  do {
    NEXT_TOKEN.lastIndex = at;
    const token = NEXT_TOKEN.exec(text)?.[0];
    if (token === undefined) return text.length;
    at = NEXT_TOKEN.lastIndex;
    let span: Span | undefined;
    if (/["'`]$/.test(token.slice(-1))) {
      span = [at, endOfString(text, at, token)];
      at = span[1] + token.length;
    } else if ("[]{}".includes(token)) {
      depth += "[{".includes(token) ? 1 : -1;
      if (token !== "[") key = "";
    }
    const content = span ? text.slice(span[0], span[1]) : token;
    if (depth > 0 && endOfMatch(COLON, text, at) >= 0) key = content;
    else if (span && content !== "" && content !== REDACTED && !ID_NAME.test(key)) spans.push(span);
  } while (depth > 0);
  return Math.min(at, text.length);
}

/** As `stringsOfDump`, but the first string is a command's name, and stays. */
export function argumentsOfCommand(text: string, start: number, spans: Span[]): number {
  const found: Span[] = [];
  const end = stringsOfDump(text, start, found);
  for (const span of found.slice(1)) spans.push(span);
  return end;
}
