import { withoutColours } from "../text/colours.js";
import { mayHoldSecret } from "../text/known-frames.js";
import { detached } from "../text/memo.js";
import { cut, more } from "../text/size.js";
import { mayEcho, partsOf, SHORTEST_ECHO } from "./echoes.js";
import { isTelling } from "./fields.js";
import { addSpellings, findKnownValues, type Spellings, scopeOf } from "./known-values.js";
import { findSecrets } from "./search.js";
import type { Key, Secrets } from "./secrets.js";
import { REDACTED, redact, type Span } from "./spans.js";
import { judgeStrictly } from "./strict-fields.js";
import { strictText, strictUrl } from "./strict-text.js";

/** A text this short is searched even when the call's allowance is spent. */
const SHORT = 16_384;
const WORD = /^[A-Za-z_$-]{1,48}\d{0,3}$/;
const IDENTIFIER = /^[\w$-]{0,128}$/;
const DATA_KEY = /^(?:[@:$]?[A-Za-z_][\w$.:/[\]-]{0,127}|\d{1,6}|[\d.]{7,15}:\d{1,5}|\.{3})$/;
/** Each costs a search of every text. */
const MOST_ECHOES = 64;
const LONGEST_KEPT = 256;
const NO_SPANS: readonly Span[] = [];

/** Masks the texts of one error, or one text alone. With no `secrets`, masking is off. */
export class Masker {
  readonly secrets: Secrets | undefined;
  #findSecretFields: (() => void) | undefined;
  /** Characters that may still be searched. */
  #allowance = 2 ** 25;
  /** The spellings of the secrets that were found so far. */
  #echoes: Spellings | undefined;

  constructor(secrets: Secrets | undefined) {
    this.secrets = secrets;
    if (secrets?.values.refresh(secrets)) secrets.keys.clear();
  }

  /**
   * Masks a whole text. It must come before any cut, which could part a secret from its name.
   * Fails closed: a text that could not be masked is not shown.
   */
  text(given: string, kind: "prose" | "value" | "identifier" = "prose", under?: string): string {
    const { secrets } = this;
    const text = withoutColours(given);
    if (!secrets) return text;
    if (text.length > SHORT && text.length > this.#allowance) {
      // Only the head is safe without a search, and only up to its last whole word.
      const head = text.slice(0, text.lastIndexOf(" ", SHORT / 8) + 1);
      return this.text(head) + more(text.length - head.length, "characters");
    }
    this.#allowance -= text.length;
    try {
      const found = this.#search(text, secrets, under);
      const spans = kind === "identifier" && WORD.test(text) ? found : this.#withEchoes(text, found);
      let masked = spans.length > 0 ? redact(text, spans) : text;
      if (secrets.isStrict && kind === "prose") masked = strictText(masked, secrets.names.allowed);
      const result: unknown = secrets.custom && kind !== "identifier" ? secrets.custom(masked) : masked;
      return typeof result === "string" ? result : REDACTED;
    } catch {
      return REDACTED;
    }
  }

  /**
   * `find` notes the secrets in the error's fields. It is called once, before the first text that could repeat one.
   * This is a method since V8 puts a function that is assigned to a property in its old heap, with all that it holds.
   */
  beforeFirstEcho(find: () => void): void {
    this.#findSecretFields = find;
  }

  /** A string that stands under `key`. */
  field(key: string, value: string): string {
    const { secrets } = this;
    const verdict = secrets?.isStrict ? judgeStrictly(key, withoutColours(value), secrets.names.allowed) : "text";
    if (verdict === "hidden") return REDACTED;
    const masked = this.text(value, verdict === "text" ? "prose" : "value", key);
    return verdict === "place" ? strictUrl(masked) : masked;
  }

  /** `under` is the key of a field's text. */
  #search(text: string, secrets: Secrets, under: string | undefined): readonly Span[] {
    const key = under === undefined ? undefined : secrets.keys.get(under);
    if (text === key?.clean) return NO_SPANS;
    const spans = findSecrets(text, secrets);
    if (spans.length > 0) {
      for (const [start, end, hasNoEcho] of spans) if (!hasNoEcho) this.noteSecret(text.slice(start, end));
    } else if (key && text.length <= LONGEST_KEPT) key.clean = detached(text);
    return spans;
  }

  #withEchoes(text: string, found: readonly Span[]): readonly Span[] {
    if (text.length < SHORTEST_ECHO) return found;
    const find = this.#findSecretFields;
    if (find && mayEcho(text)) {
      this.#findSecretFields = undefined;
      find();
    }
    if (!this.#echoes) return found;
    const spans = [...found];
    findKnownValues(text, this.#echoes, spans);
    return spans;
  }

  /** For a text that was masked earlier, and may repeat a secret that has been found since. */
  withoutEchoes(text: string): string {
    const spans = this.#withEchoes(text, NO_SPANS);
    return spans.length > 0 ? redact(text, spans) : text;
  }

  noteSecret(secret: string): void {
    if (this.#echoes?.has(secret) || (this.#echoes?.size ?? 0) >= MOST_ECHOES) return;
    for (const part of partsOf(withoutColours(secret))) {
      this.#echoes ??= new Map();
      addSpellings(this.#echoes, part, scopeOf(part));
    }
  }

  noteSecretsIn(text: string, key: string): void {
    if (text.length <= SHORT) this.#search(withoutColours(text), this.secrets as Secrets, key);
  }

  /** Frames are most of what is logged, and are searched only where there is a reason. */
  frames(frames: string, isKnownClean: boolean): string {
    const { secrets } = this;
    const isDue =
      secrets && (secrets.custom || secrets.values.spellings.size > 0 || (!isKnownClean && mayHoldSecret(frames)));
    return isDue ? this.text(frames, "value") : frames;
  }

  /** A key, type or code: nearly always an identifier, which `mask.text` is not given, but it can be any text. */
  key(given: string): Key {
    const { secrets } = this;
    const known = secrets?.keys.get(given);
    if (known) return known;
    const name = withoutColours(given);
    const isIdentifier = IDENTIFIER.test(name);
    const shown = isIdentifier ? this.text(name, "identifier") : cut(this.text(name), 128);
    const telling = secrets !== undefined && isTelling(name, secrets);
    // Only what reads as a programmer's word is remembered, and not an id or a secret that serves as a key.
    if (!secrets || shown !== name || !WORD.test(name)) return { name, shown, isTelling: telling, clean: "" };
    // A code may be a slice of a message, which it would keep alive; a property's name never is.
    const [word = name] = Object.keys({ [name]: true });
    return secrets.keys.set(word, { name: word, shown: word, isTelling: telling, clean: "" });
  }

  /** A copy of a `code` field is hidden where `mask.keys` or an echo hides that. */
  code(code: string): string {
    return this.secrets?.hidesCodes ? REDACTED : this.withoutEchoes(code);
  }

  name(name: string): string {
    return this.key(name).shown;
  }

  /** A key of the data. In strict mode one that is no identifier may be anything, such as a person's name. */
  dataKey(given: string): Key {
    const key = this.key(given);
    return this.secrets?.isStrict && !DATA_KEY.test(key.name) ? { ...key, shown: REDACTED } : key;
  }
}
