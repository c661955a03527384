// Strict mode, in fields: a string stays only under a name that says diagnosis. No rule goes by how random it looks.

import { ID_NAME } from "./names.js";
import { IS_COMPLAINT } from "./rules/rule.js";

/** A value stays as it is, loses what it quotes as any text does, loses what a URL does, or is hidden. */
export type Verdict = "kept" | "text" | "place" | "hidden";

/** By the last word of a name: the form that its value must have, and what then becomes of it. */
const GROUPS: [words: string, form: RegExp, verdict: Verdict][] = [
  [
    `id ids requestid ray traceparent field fields property param parameter column columns table schema constraint index
    loc routine keyword rule validation host hostname server service region port version method operation`,
    /^[\w$#.:;/=[\]-]{1,256}$/,
    "kept",
  ],
  [
    `code codes errorcode errno syscall signal sqlstate type errortype kind class category severity level fault status
    statustext limit limits ratelimit remaining reset after timeout retries expected format date timestamp encoding`,
    /^\w[\w.:;/=+ ,*-]{0,127}$/,
    "kept",
  ],
  [
    `message messages msg errmsg reason reasons hint detail details description title error errors cause summary stack
    trace stderr sql statement authenticate`,
    /^/,
    "text",
  ],
  ["url uri href endpoint path dest pointer", /^/, "place"],
  ["name", /^[A-Za-z]{0,64}(?:[Ee]rror|Exception)$/, "kept"],
  ["address", /^(?:\d{1,3}\.){3}\d{1,3}$|^[\da-f]{0,4}:[\da-f]{0,4}:[\da-f:.]*$/i, "kept"],
  // A protocol's verb, and not a command line
  ["command", /^(?:\w{1,32}|[A-Z]{1,16} [A-Z]{1,16})$/, "kept"],
  ["query", /^\s{0,64}(?:(?:select|insert|update|delete|with|query|mutation)\s|\{)/i, "text"],
  // An SMTP server's reply
  ["response", /^\d{3}[ -]/, "text"],
];
const BY_WORD = /* @__PURE__ */ new Map(
  GROUPS.flatMap((group) => group[0].split(/\s+/).map((word) => [word, group] as const)),
);

/** `tableName` is judged as `table` is. */
const LAST_WORD = /([A-Z]?[a-z]+|[A-Z]+)(?:[-_]?[Nn]ame)?$/;
/** Names that end as diagnosis does, but are a person's. */
const PERSONAL =
  /(?:zip|post(?:al)?|verification|auth[a-z]{0,12}|otp|pin|security|recovery|access)[-_]?codes?$|(?:tax|national|passport)[-_]?id$|birth/i;
const JSON_OPENING = /^\s{0,64}(?:\[\s{0,64})?\{\s{0,64}"/;
/** Under these a library keeps what it was given, whose own keys say nothing. */
export const GIVEN_VALUE = /^(?:key)?values?$|^(?:input|actual|record|row|item|branch)$/i;

/** What becomes of a string under `key`. `allowed` is `mask.allow`, in lower case. */
export function judgeStrictly(key: string, value: string, allowed: ReadonlySet<string>): Verdict {
  const name = key.toLowerCase();
  if (value === "" || allowed.has(name)) return "kept";
  if (PERSONAL.test(key)) return "hidden";
  const word = ID_NAME.test(key)
    ? "id"
    : /rate-?limit/.test(name)
      ? "limit"
      : LAST_WORD.exec(key.slice(-32))?.[1]?.toLowerCase();
  const [, form, verdict] = BY_WORD.get(name) ?? BY_WORD.get(word ?? "") ?? [];
  if (verdict && form?.test(value)) return verdict;
  return JSON_OPENING.test(value) || IS_COMPLAINT.test(value) ? "text" : "hidden";
}
