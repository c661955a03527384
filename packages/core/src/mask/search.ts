// Runs the rules over a text.

import { searchUnescaped } from "./escapes.js";
import { findKnownValues } from "./known-values.js";
import { NO_VALUE, type Rule, STAND_INS } from "./rules.js";
import { HAS_ESCAPE, HAS_NAME, type Secrets } from "./secrets.js";
import { endOfMatch, type Span } from "./spans.js";

/** A longer value is never taken for a word, so that no stretch of text is searched again and again. */
const SHORT = 128;
/** An address within an address is escaped twice. */
const LEVELS_OF_ESCAPES = 2;

/** The commonest long word. No rule takes one, and to try the shapes of keys on it costs a tenth of a line. */
const UUID = /^[\da-f]{8}-[\da-f-]{27}$/;

const NONE: readonly Span[] = [];

export function findSecrets(text: string, secrets: Secrets, levels = LEVELS_OF_ESCAPES): readonly Span[] {
  const cues = text.length === 36 && UUID.test(text) ? 0 : secrets.sieve.sift(text);
  const { spellings } = secrets.values;
  if (cues === 0 && spellings.size === 0) return NONE;
  const spans: Span[] = [];
  if (spellings.size > 0) findKnownValues(text, spellings, spans);
  if (cues & HAS_NAME) findAfterNames(text, secrets, spans);
  for (const { 0: bit, 1: rule } of secrets.anywhere) {
    if (!(cues & bit)) continue;
    const before = spans.length;
    findAnywhere(rule, text, secrets, spans);
    if (rule.isPayload) for (const span of spans.slice(before)) span[2] = true;
  }
  if (levels === 0 || !(cues & HAS_ESCAPE)) return spans;
  return spans.concat(searchUnescaped(text, (plain) => findSecrets(plain, secrets, levels - 1)));
}

function findAfterNames(text: string, { names, afterName }: Secrets, spans: Span[]): void {
  for (let at = names.endOfNext(text, 0); at >= 0 && at < text.length; at = names.endOfNext(text, at)) {
    const rule = afterName.find(({ lead }) => endOfMatch(lead, text, at) >= 0);
    if (rule) at = Math.max(at, takeValue(rule, text, rule.lead.lastIndex, spans));
  }
}

function findAnywhere(rule: Rule, text: string, { names }: Secrets, spans: Span[]): void {
  const { lead, when } = rule;
  lead.lastIndex = 0;
  let match = lead.exec(text);
  if (match && when && !when.test(text)) return;
  for (; match; match = lead.exec(text)) {
    // A URL's parameter, such as `key=`, is hidden for its name too.
    if (match[0].endsWith("=") && names.isAllowedAt(text, lead.lastIndex - 1)) continue;
    if (!rule.value) take(rule, text, [match.index, lead.lastIndex], spans);
    else lead.lastIndex = Math.max(lead.lastIndex, takeValue(rule, text, lead.lastIndex, spans));
  }
}

/** Gives the end of the secret at `start`, or -1 where there is none. */
function takeValue(rule: Rule, text: string, start: number, spans: Span[]): number {
  const { value } = rule;
  if (text.startsWith("[Redacted]", start)) return -1;
  if (typeof value === "function") return value(text, start, spans);
  const end = endOfMatch(value as RegExp, text, start);
  return end > start && take(rule, text, [start, end], spans) ? end : -1;
}

function take({ unless, isPayload }: Rule, text: string, span: Span, spans: Span[]): boolean {
  if (span[1] - span[0] <= SHORT) {
    const value = text.slice(span[0], span[1]);
    if (NO_VALUE.test(value) || unless?.test(value) || (!isPayload && STAND_INS.some((standIn) => standIn.test(value))))
      return false;
  }
  spans.push(span);
  return true;
}
