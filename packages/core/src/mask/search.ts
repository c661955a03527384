// Runs the rules over a text.

import { searchUnescaped } from "./escapes.js";
import { findKnownValues } from "./known-values.js";
import type { SecretNames } from "./names.js";
import { afterName } from "./rules/named.js";
import { PAYLOADS } from "./rules/payloads.js";
import { type Group, NO_VALUE, type Rule, STAND_INS } from "./rules/rule.js";
import { FIRST_GROUP, HAS_ESCAPE, HAS_NAME, type Secrets } from "./secrets.js";
import { endOfMatch, REDACTED, type Span } from "./spans.js";

/** A longer value is never taken for a word, so that no stretch of text is searched again and again. */
const SHORT = 128;
/** An address within an address is escaped twice. */
const LEVELS_OF_ESCAPES = 2;

/** The commonest long word. No rule takes one, and to try the shapes of keys on it costs a tenth of a line. */
const UUID = /^[\da-f]{8}-[\da-f-]{27}$/;

const NONE: readonly Span[] = [];

/** One text, and what has been found in it. */
interface Search {
  text: string;
  names: SecretNames;
  spans: Span[];
  /** Whether the rules at hand look for what a caller sent, which can be any word. */
  isPayload: boolean;
}

export function findSecrets(text: string, secrets: Secrets, levels = LEVELS_OF_ESCAPES): readonly Span[] {
  const cues = text.length === 36 && UUID.test(text) ? 0 : secrets.sieve.sift(text);
  return cues === 0 && secrets.values.spellings.size === 0 ? NONE : runRules(text, secrets, cues, levels);
}

function runRules(text: string, secrets: Secrets, cues: number, levels: number): Span[] {
  const { names, groups, values } = secrets;
  const spans: Span[] = [];
  findKnownValues(text, values.spellings, spans);
  if (cues & HAS_NAME) findAfterNames(afterName(), { text, names, spans, isPayload: false });
  for (let index = 0; index < groups.length; index++) {
    if (!(cues & (FIRST_GROUP << index))) continue;
    const group = groups[index] as Group;
    const search = { text, names, spans, isPayload: PAYLOADS.includes(group) };
    const before = spans.length;
    for (const rule of group.rules()) findAnywhere(rule, search);
    if (search.isPayload) for (const span of spans.slice(before)) span[2] = true;
  }
  if (levels === 0 || !(cues & HAS_ESCAPE)) return spans;
  return spans.concat(searchUnescaped(text, (plain) => findSecrets(plain, secrets, levels - 1)));
}

export function findAfterNames(rules: readonly Rule[], search: Search): void {
  const { text, names } = search;
  for (let at = names.endOfNext(text, 0); at >= 0 && at < text.length; at = names.endOfNext(text, at)) {
    const rule = rules.find(({ lead }) => endOfMatch(lead, text, at) >= 0);
    if (rule) at = Math.max(at, takeValue(rule, rule.lead.lastIndex, search));
  }
}

export function findAnywhere(rule: Rule, search: Search): void {
  const { text, names } = search;
  const { lead, when } = rule;
  lead.lastIndex = 0;
  let match = lead.exec(text);
  if (match && when && !when.test(text)) return;
  for (; match; match = lead.exec(text)) {
    // A URL's parameter, such as `key=`, is hidden for its name too.
    if (match[0].endsWith("=") && names.isAllowedAt(text, lead.lastIndex - 1)) continue;
    if (!rule.value) take(rule, [match.index, lead.lastIndex], search);
    else lead.lastIndex = Math.max(lead.lastIndex, takeValue(rule, lead.lastIndex, search));
  }
}

/** Gives the end of the secret at `start`, or -1 where there is none. */
function takeValue(rule: Rule, start: number, search: Search): number {
  const { text, spans } = search;
  const { value } = rule;
  if (text.startsWith(REDACTED, start)) return -1;
  if (typeof value === "function") return value(text, start, spans);
  const end = endOfMatch(value as RegExp, text, start);
  return end > start && take(rule, [start, end], search) ? end : -1;
}

function take({ unless }: Rule, span: Span, { text, spans, isPayload }: Search): boolean {
  if (span[1] - span[0] <= SHORT) {
    const value = text.slice(span[0], span[1]);
    if (NO_VALUE.test(value) || unless?.test(value) || (!isPayload && STAND_INS.some((standIn) => standIn.test(value))))
      return false;
  }
  spans.push(span);
  return true;
}
