import type { MaskOptions } from "../options/settings.js";
import { cut, more } from "../text/size.js";
import { compileSecrets, type Secrets } from "./rules.js";

export const REDACTED = "[Redacted]";

/** A text this short is searched even when the call's allowance is spent. */
const SHORT = 16_384;
const IDENTIFIER = /^[\w$-]{0,128}$/;

/** `format` and its like pass the same options for each error. Known by their text, since an array can change. */
const compiled = new Map<string, Secrets>();

export function secretsFor({ keys = [] }: MaskOptions): Secrets {
  const text = keys.length > 0 ? JSON.stringify(keys) : "";
  if (compiled.size > 8) compiled.clear();
  if (!compiled.has(text)) compiled.set(text, compileSecrets(keys));
  return compiled.get(text) as Secrets;
}

/** Masks the texts of one call. With no `secrets`, masking is off. */
export class Masker {
  readonly secrets: Secrets | undefined;
  readonly #custom: MaskOptions["text"];
  /** Characters that may still be searched. */
  #allowance = 2 ** 25;

  constructor(secrets: Secrets | undefined, custom: MaskOptions["text"]) {
    this.secrets = secrets;
    this.#custom = custom;
  }

  /**
   * Masks a whole text. It must come before any cut, which could part a secret from its name.
   * Fails closed: a text that could not be masked is not shown.
   */
  text(text: string): string {
    if (!this.secrets) return text;
    if (text.length > SHORT && text.length > this.#allowance) {
      // Only the head is safe without a search, and only up to its last whole word.
      const head = text.slice(0, text.lastIndexOf(" ", SHORT / 8) + 1);
      return this.text(head) + more(text.length - head.length, "characters");
    }
    this.#allowance -= text.length;
    try {
      const masked = maskKnownForms(text, this.secrets);
      const custom = this.#custom;
      const result: unknown = custom ? custom(masked) : masked;
      return typeof result === "string" ? result : REDACTED;
    } catch {
      return REDACTED;
    }
  }

  /** Frames are most of what is logged, and only a script's address in them can hold a secret. */
  frames(frames: string): string {
    return this.#custom || this.secrets?.mayBeInFrames(frames) ? this.text(frames) : frames;
  }

  /** A key, type or code: nearly always an identifier, but it can be any text. */
  name(name: string): string {
    return IDENTIFIER.test(name) ? name : cut(this.text(name), 128);
  }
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
