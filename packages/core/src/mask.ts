import { LABEL_KEYS, VALUE_KEYS } from "./names.js";
import { isObject, read } from "./read.js";
import type { Run } from "./run.js";
import type { Secrets } from "./secrets.js";
import { cut, more } from "./text.js";

export const REDACTED = "[Redacted]";

/** A text this short is searched even when the call's allowance is spent. */
const SHORT = 16_384;

/**
 * Masks a whole text. It must come before any cut, which could part a secret from its name.
 * Fails closed: a text that could not be masked is not shown.
 */
export function mask(text: string, run: Run): string {
  const { secrets, maskText } = run.settings;
  if (!secrets) return text;
  if (text.length > SHORT && text.length > run.scan) {
    // Only the head is safe without a search, and only up to its last whole word.
    const head = text.slice(0, text.lastIndexOf(" ", SHORT / 8) + 1);
    return mask(head, run) + more(text.length - head.length, "characters");
  }
  run.scan -= text.length;
  try {
    const masked = maskKnownForms(text, secrets);
    const result: unknown = maskText ? maskText(masked) : masked;
    return typeof result === "string" ? result : REDACTED;
  } catch {
    return REDACTED;
  }
}

/** Frames are most of what is logged, and only a script's address in them can hold a secret. */
export function maskFrames(frames: string, run: Run): string {
  const { secrets, maskText } = run.settings;
  return maskText || secrets?.mayBeInFrames(frames) ? mask(frames, run) : frames;
}

function maskKnownForms(text: string, { hint, groups }: Secrets): string {
  if (!hint.test(text)) return text;
  let masked = text;
  for (const { mayApply, rules } of groups) {
    if (!mayApply(masked)) continue;
    for (const { pattern, unless } of rules) {
      masked = masked.replace(pattern, (match: string, lead: string) => {
        const value = match.slice(lead.length);
        return value.startsWith("[Redacted") || unless?.test(value) ? match : lead + REDACTED;
      });
    }
  }
  return masked;
}

const IDENTIFIER = /^[\w$-]{0,128}$/;

/** A key, type or code: nearly always an identifier, but it can be any text. */
export function maskName(name: string, run: Run): string {
  return IDENTIFIER.test(name) ? name : cut(mask(name, run), 128);
}

/** Whether a field is a secret, by its key or, in `{ name: "Cookie", value }`, by its neighbour. */
export function isSecretField(source: unknown, key: string, value: unknown, run: Run): boolean {
  if (isSecret(key, value, run)) return true;
  if (!VALUE_KEYS.includes(key)) return false;
  return LABEL_KEYS.some((label) => isSecret(read(source, label), isObject(value) ? "" : value, run));
}

const FLAG_OR_HEADER = /^(?:--|x-|(?:[a-z]+-)?(?:authorization|cookie)$)/i;

/** Whether an array's item is a secret: arguments and raw headers put a name and its value side by side. */
export function isSecretItem(previous: unknown, item: unknown, run: Run): boolean {
  if (typeof previous !== "string" || typeof item !== "string" || item.startsWith("--")) return false;
  return FLAG_OR_HEADER.test(previous) && isSecret(previous, item, run);
}

function isSecret(key: unknown, value: unknown, { settings }: Run): boolean {
  if (typeof key !== "string" || value === null || typeof value === "boolean" || !settings.secrets?.key.test(key))
    return false;
  // `maxTokens: 100` is a count, and `auth: { username, password }` is masked key by key.
  if (/tokens$/i.test(key)) return !(typeof value === "number" || (typeof value === "string" && /^\d+$/.test(value)));
  return typeof value === "string" || !/auth$/i.test(key);
}
