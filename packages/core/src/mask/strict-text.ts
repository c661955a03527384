// Strict mode, in texts: the prose stays, and what it quotes is hidden. JSON is judged as fields are.

import { lazy } from "../text/lazy.js";
import { statementHead } from "./rules/sql.js";
import { endOfMatch, REDACTED } from "./spans.js";
import { judgeStrictly } from "./strict-fields.js";

/** Each is bounded, or runs to its own end or the line's, so that the search takes linear time. */
const PIECES = {
  frame: /\n[ \t]{1,64}at [^\n]{1,1024}(?::\d+:\d+\)?|\((?:<anonymous>|native|index \d+)\))(?= \{|\n|$)/,
  // What JSON.parse quotes has quotes of its own.
  parsed: /(?<=, (?:\.{3})?)"(?!<|undefined")[\s\S]{1,64}?"(?=(?:\.{3})? is not valid JSON)/,
  // `(…)=(…)` and other rows, and a parser's excerpt of its input
  row: /(?<=\)=\(|\b(?:value is|[Vv]alues?|VALUES|contains) \()[^\n]+?(?=\)(?:[\s.,;:]|$)|\n|$)|(?<=\n[ >]{0,8}\d{1,8} \| )[^\n]+/,
  duplicate: /(?<=dup key: \{ )[^\n]+?(?= \}(?:[\s:;,]|$)|\n|$)/,
  // No literal, for the reason that `lazyPattern` gives
  quotation: {
    source: String.raw`(?<![\p{L}\p{N}\\])(?<quote>\\?["'\x60])(?<content>[^\n]*?)(?:(?<!\\)\k<quote>(?![\p{L}\p{N}])|(?=\n|$))`,
  },
  curly: /(?<=[“‘«])[^”’»\n]+/,
  email: /(?<![\w.+%-])[\w.+%-]{1,64}(?:@|%40)[\w-]{1,63}(?:\.[\w-]{1,63}){0,8}\.[a-zA-Z]{2,24}(?![\w-])/,
  url: /(?<![\w/.:<-])(?:[a-z][a-z\d+]{1,15}:\/\/|\/(?=\w))[^\s"'`<>]*?(?=[.,;:)]{0,2}(?:[\s"'`<>]|$))/,
  phone:
    /(?<![\w./-])(?:\+\d[\d ().-]{6,18}\d|(?<!:)\(?\d{3}\)?[ .-]\d{2,4}[ .-]\d{4}|(?<=\b(?:[Pp]hone|[Nn]umber|[Mm]obile|tel|to|recipient):? )\d{7,15})(?![\w-])/,
  bracket: /[[\]{}]/,
};
const anyPiece = /* @__PURE__ */ lazy(() => {
  const groups = Object.entries(PIECES).map(([name, { source }]) => `(?<${name}>${source})`);
  return new RegExp(groups.join("|"), "gu");
});

/** A name that is quoted after or before these words is the program's, and not a caller's. */
const BEFORE_A_NAME =
  /(?<=\b(?:column|key|property|field|table|relation|constraint|index|type|argument|variable|parameter|path|header|module|package|function|method|schema|database|collection|enum|model|attribute|option|claim|command|reading|setting|in object)s?:?\s\(?)/iy;
const AFTER_A_NAME =
  /\s(?:must|is required|is not allowed|with value|length|(?:response )?(?:parameter|field|property|header|argument|option|column|claim|type))\b/y;
/** The runtime's own messages, which quote the program and never its input. */
const BEFORE_A_RUNTIME_NAME =
  /(?<=\b(?:(?:find|requested|in) (?:module|package)|export named|Named export|subpath|specifier|Identifier|The value of|destructure(?: property '[^'\n]{1,128}' of)?) |\bCannot access (?='[^'\n]{1,128}' before initialization))/y;
const RUNTIME_NAME = /^[@#.\w$/][\w$.:/\\()[\]@+?-]{0,511}$/;
const BEFORE_AN_SQL_NAME =
  /(?<=(?:\b(?:into|from|update|join|select|set|where|and|as|by|returning) \(?|["`](?:\.|, ?| \())(?=["`]))/iy;
const NAME = /^[$/.]?[A-Za-z_][\w$./![\]-]{0,127}$/;
const NO_DATA = /^(?:\W{0,4}|\[Redacted\]|undefined|null|NaN|[A-Z][A-Z\d]*(?:_[A-Z\d]+)+)$/;
const PLACE = /^(?:\/|[a-z]{2,16}:\/\/)[^\s"'`]+$/;
const BEFORE_GIVEN = /(?<=\b(?:value|received|got|input):? \[?)/iy;
const BEFORE_A_KEY = /(?<=[{,]\s{0,64})/y;
const BEFORE_A_VALUE = /(?<=(?<![\w$-])([\w$-]{1,64})\\?["']?\s?:\s?(?:\[\s{0,64})?)/y;

/** `levels` bounds texts within JSON within texts. */
export function strictText(text: string, allowed: ReadonlySet<string>, levels = 3): string {
  let [depth, inArray] = [0, false];
  /** Within an object that the prose calls a value, no key says anything. */
  let isGiven = false;
  /** The key that the last value stood under. */
  let key: string | undefined;
  let isSql: boolean | undefined;
  const stands = (pattern: RegExp, at: number): boolean => endOfMatch(pattern, text, at) >= 0;

  const inProse = (content: string, start: number, end: number): string => {
    isSql ??= stands(statementHead(), 0);
    const isNamed =
      stands(BEFORE_A_NAME, start) || stands(AFTER_A_NAME, end) || (isSql && stands(BEFORE_AN_SQL_NAME, start));
    if (isNamed && NAME.test(content)) return content;
    if (stands(BEFORE_A_RUNTIME_NAME, start) && RUNTIME_NAME.test(content)) return content;
    return PLACE.test(content) ? strictUrl(content) : REDACTED;
  };
  const inData = (content: string, start: number, end: number): string => {
    if (text[end] === ":" && NAME.test(content) && stands(BEFORE_A_KEY, start)) return content;
    BEFORE_A_VALUE.lastIndex = start;
    key = BEFORE_A_VALUE.exec(text)?.[1] ?? (inArray ? key : undefined);
    const verdict = key === undefined || levels === 0 || isGiven ? "hidden" : judgeStrictly(key, content, allowed);
    if (verdict === "text") return strictText(content, allowed, levels - 1);
    if (verdict === "place") return strictUrl(content);
    return verdict === "kept" ? content : REDACTED;
  };

  const shown = ({ 0: piece, index: start, groups = {} }: RegExpExecArray): string => {
    const { frame, parsed, duplicate, url, bracket, quote, content = "" } = groups;
    if (bracket) {
      inArray = bracket === "[";
      if (depth === 0) isGiven = stands(BEFORE_GIVEN, start);
      depth = Math.max(depth + Number(bracket === "{") - Number(bracket === "}"), 0);
    }
    if (bracket || frame || NO_DATA.test(quote ? content : piece)) return piece;
    if (url) return strictUrl(url);
    // The first field's name stays.
    if (duplicate) return `${/^[\w.]{1,64}: /.exec(duplicate)?.[0] ?? ""}${REDACTED}`;
    if (!quote) return parsed ? `"${REDACTED}"` : REDACTED;
    return (
      quote +
      (depth > 0 ? inData : inProse)(content, start, start + piece.length) +
      piece.slice(quote.length + content.length)
    );
  };

  // One match at a time: `replace` would hold all of them at once, with their groups.
  const parts: string[] = [];
  let done = 0;
  for (let from = 0; ; ) {
    anyPiece().lastIndex = from;
    const match = anyPiece().exec(text);
    if (!match) return parts.join("") + text.slice(done);
    from = match.index + Math.max(match[0].length, 1);
    const piece = shown(match);
    if (piece === match[0]) continue;
    parts.push(text.slice(done, match.index), piece);
    done = match.index + match[0].length;
  }
}

/** A word, words as a route joins them, a version, or a file's name. */
const ROUTE_WORD =
  /^(?:|\.{1,2}|v\d[\w.]{0,8}|[.#$_]?[a-z]{1,24}(?:[-_.][a-z]{1,24}|[A-Z][a-z]{1,24}|\[\d{1,4}\]){0,4}\d?|:\w+|\[Redacted\])$/;

/** Loses its user, its query's values, and the parts of its path that are no words. */
export function strictUrl(url: string): string {
  const [, origin = "", path = "", query = ""] = /^([a-z\d+]{2,16}:\/\/[^/?#]*|#|)([^?#]*)(.*)$/s.exec(url) ?? [];
  const parts = path.split("/").map((part) => (ROUTE_WORD.test(part) ? part : REDACTED));
  const values = query.replace(/([?&#](?:[\w.[\]-]{1,64}=)?)[^&#]*/g, (all, name: string) =>
    all === name ? all : name + REDACTED,
  );
  return origin.replace(/\/\/.*@/, `//${REDACTED}@`) + parts.join("/") + values;
}
