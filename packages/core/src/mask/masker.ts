import { cut, more } from "../text/size.js";
import { isTelling } from "./fields.js";
import { findSecrets } from "./search.js";
import type { Key, Secrets } from "./secrets.js";
import { REDACTED, redact } from "./spans.js";

/** A text this short is searched even when the call's allowance is spent. */
const SHORT = 16_384;
const WORD = /^[A-Za-z_$-]{1,48}\d{0,3}$/;
const IDENTIFIER = /^[\w$-]{0,128}$/;

/** In frames, only a script's address can hold a secret: in its query, or before its host. */
export const mayHoldSecret = (frames: string): boolean => /[="]|:\/\/[^\s/]*@/.test(frames);

/** Masks the texts of one call. With no `secrets`, masking is off. */
export class Masker {
  readonly secrets: Secrets | undefined;
  /** Characters that may still be searched. */
  #allowance = 2 ** 25;

  constructor(secrets: Secrets | undefined) {
    this.secrets = secrets;
  }

  /**
   * Masks a whole text. It must come before any cut, which could part a secret from its name.
   * Fails closed: a text that could not be masked is not shown.
   */
  text(text: string, custom = this.secrets?.custom): string {
    if (!this.secrets) return text;
    if (text.length > SHORT && text.length > this.#allowance) {
      // Only the head is safe without a search, and only up to its last whole word.
      const head = text.slice(0, text.lastIndexOf(" ", SHORT / 8) + 1);
      return this.text(head) + more(text.length - head.length, "characters");
    }
    this.#allowance -= text.length;
    try {
      const spans = findSecrets(text, this.secrets);
      const masked = spans.length > 0 ? redact(text, spans) : text;
      const result: unknown = custom ? custom(masked) : masked;
      return typeof result === "string" ? result : REDACTED;
    } catch {
      return REDACTED;
    }
  }

  /** Frames are most of what is logged, and are searched only where there is a reason. */
  frames(frames: string, isKnownClean: boolean): string {
    const { secrets } = this;
    const isDue = secrets && (secrets.custom || secrets.values.size > 0 || (!isKnownClean && mayHoldSecret(frames)));
    return isDue ? this.text(frames) : frames;
  }

  /** A key, type or code: nearly always an identifier, which `mask.text` is not given, but it can be any text. */
  key(name: string): Key {
    const { secrets } = this;
    const known = secrets?.keys.get(name);
    if (known) return known;
    const isIdentifier = IDENTIFIER.test(name);
    const shown = isIdentifier ? this.text(name, String) : cut(this.text(name), 128);
    const telling = secrets !== undefined && isTelling(name, secrets);
    // Only what reads as a programmer's word is remembered, and not an id or a secret that serves as a key.
    if (!secrets || shown !== name || !WORD.test(name)) return { name, shown, isTelling: telling };
    // A code may be a slice of a message, which it would keep alive; a property's name never is.
    const [word = name] = Object.keys({ [name]: true });
    return secrets.keys.set(word, { name: word, shown: word, isTelling: telling });
  }

  /** A copy of a `code` field is hidden where `mask.keys` hides that. */
  code(code: string): string {
    return this.secrets?.hidesCodes ? REDACTED : code;
  }

  name(name: string): string {
    return this.key(name).shown;
  }
}
