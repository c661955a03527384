// Secrets that the application names itself.

import type { MaskOptions } from "../options/options.js";
import type { SecretNames } from "./names.js";
import { NO_VALUE } from "./rules.js";
import type { Span } from "./spans.js";

/** A shorter value would be found inside other words. */
const LONG_ENOUGH = 8;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const URL_PASSWORD = /:\/\/[^\s:/]*:(\S+)@/;
/** The shell's working directory is no password. */
const DIRECTORY = /^(?:OLD)?PWD$/;

function fromTable(table: Readonly<Record<string, unknown>>, names: SecretNames): string[] {
  return Object.entries(table)
    .flatMap(([name, value]) => {
      if (typeof value !== "string") return [];
      const isSecret = (names.has(name) || /_KEY$/i.test(name)) && !DIRECTORY.test(name);
      const password = URL_PASSWORD.exec(value)?.[1] ?? "";
      return [isSecret ? value : "", password, decoded(password)];
    })
    .filter((value) => value.length >= LONG_ENOUGH && !NO_VALUE.test(value));
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Each way in which the given secrets may be spelled, and whether it counts only as a whole word. */
export function spellingsOf(given: MaskOptions["values"] = [], names: SecretNames): Map<string, boolean> {
  const values: unknown[] = Array.isArray(given) ? given : fromTable(given as Record<string, unknown>, names);
  const spellings = new Map<string, boolean>();
  for (const each of values) {
    const value = typeof each === "string" ? each.trim() : "";
    if (value === "") continue;
    // A lone surrogate has no URL encoding.
    const encoded = encodeURIComponent(value.replace(/\p{Cs}/gu, "\ufffd"));
    const forms = [value, encoded, encoded.replaceAll("%20", "+"), value.replaceAll(" ", "+")];
    for (const form of [...forms, JSON.stringify(value).slice(1, -1)]) spellings.set(form, value.length < LONG_ENOUGH);
  }
  return spellings;
}

export function findKnownValues(text: string, spellings: Map<string, boolean>, spans: Span[]): void {
  for (const [value, needsEdges] of spellings) {
    for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + value.length)) {
      const end = at + value.length;
      if (!needsEdges || !WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(end))) spans.push([at, end]);
    }
  }
}
