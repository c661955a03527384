// The string literals of an SQL statement, which are what a caller sent.

import { lazy, lazyPattern } from "../../text/lazy.js";
import { REDACTED, type Span } from "../spans.js";

const NAME = /(?:[\w$*]{1,64}|\\?["`[][^"`\]\n]{1,64}["`\]])/.source;
const TABLE = `${NAME}(?:\\.${NAME}){0,2}`;

/** How a statement opens, up to where its literals may begin. Each needs SQL's own syntax, which prose lacks. */
export const statementHead = /* @__PURE__ */ lazy(
  () =>
    new RegExp(
      `\\b(?:${[
        `(?:insert(?: ignore| or \\w{1,8})?|replace|merge)\\s{1,16}into\\s{1,16}${TABLE}\\s{0,16}(?:\\([^()]{1,4096}\\)\\s{0,16}(?=values|select|output|overriding)|(?=values\\s{0,16}\\(|set\\s|select\\s|using\\s|as\\s\\w{1,64}\\s))`,
        `update\\s{1,16}${TABLE}(?:\\s{1,16}(?:as )?\\w{1,64})?\\s{1,16}set\\s{1,16}(?=\\(|${TABLE}\\s{0,16}=)`,
        `from\\s{1,16}${TABLE}(?:\\s{1,16}(?:as )?${NAME})?(?:\\s{0,16},\\s{0,16}${TABLE}(?:\\s{1,16}(?:as )?${NAME})?){0,4}\\s{1,16}` +
          `(?=(?:(?:inner|left|right|full|outer|cross)\\s{1,16}){0,2}join\\s{1,16}${TABLE}(?:\\s{1,16}(?:as )?${NAME})?\\s{1,16}(?:on|using)\\b|` +
          `where\\s{1,16}(?:not |exists |[\\w.]{0,32}\\(){0,4}${TABLE}\\){0,4}(?:::\\w{1,32})?\\s{0,16}(?:[=<>~@]|!=|->|(?:not )?(?:i?like\\s{1,16}['?$:@]|in\\s{0,16}\\(|between\\s)|is (?:not )?null\\b))`,
      ].join("|")})`,
      "gi",
    ),
);

/** A literal, or what ends the statement: a driver's ` - ` before its reason, a blank line, or a stack's frames. */
const next = /* @__PURE__ */ lazyPattern(
  String.raw`(?<![\p{L}\p{N}]{2})'|\s-\s(?=[A-Za-z_]{2,32}:? [A-Za-z'"])|\n\n|\n {4}at `,
  "gu",
);
/** What a literal follows in SQL, and a quotation in prose does not. */
const OPERATOR =
  /(?<=(?:[=<>(,|[~]|\b(?:i?like|between|and|then|else|when|select|date|timestamp|interval))\s{0,64}[NEXB]?)'/iy;
/** To the closing quote, past `''` and `\'`. */
const CONTENT = /(?:[^'\\]+|''|\\[\s\S]?)*/y;

export function literalsOfStatement(text: string, start: number, spans: Span[]): number {
  for (let at = start; ; ) {
    next().lastIndex = at;
    const found = next().exec(text);
    if (found?.[0] !== "'") return found?.index ?? text.length;
    at = OPERATOR.lastIndex = found.index;
    at++;
    const isLiteral = OPERATOR.test(text);
    CONTENT.lastIndex = at;
    CONTENT.test(text);
    const end = CONTENT.lastIndex;
    if (isLiteral && end > at && text.slice(at, end) !== REDACTED) spans.push([at, end]);
    at = end + 1;
  }
}
