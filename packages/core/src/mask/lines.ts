// Masking for all that is logged, and not only errors. It hides secrets and changes nothing else, so it knows no
// payloads, echoes or strict mode, cuts nothing, and keeps colours.

import type { Entries } from "../read/value.js";
import { detached, Memo } from "../text/memo.js";
import { searchUncoloured } from "./escapes.js";
import { isSecretItem, isTelling, judgeField } from "./fields.js";
import { findSecrets } from "./search.js";
import { forLines, type Key, type Secrets } from "./secrets.js";
import { REDACTED, redact } from "./spans.js";

/** The values of an object, or with no keys those of an array. */
interface Neighbours {
  keys: readonly string[] | undefined;
  values: readonly unknown[];
}

export interface LineKey extends Key {
  /** Whether it is a secret's name, whatever its neighbours are. */
  isSecretName: boolean;
  /** The key that last came after it. Lines repeat their order, and to compare a name and not look it up saves 4%. */
  next: LineKey | undefined;
}

const LONGEST_KEY = 64;

export class LineMasker {
  readonly #secrets: Secrets;
  #lastKey: LineKey | undefined;
  readonly #keys = new Memo<string, LineKey>(2048);

  constructor(secrets: Secrets) {
    this.#secrets = forLines(secrets);
  }

  /** To be called before each line, since `mask.values` may have grown. */
  refreshed(): this {
    if (this.#secrets.values.refresh(this)) this.#keys.clear();
    this.#lastKey = undefined;
    return this;
  }

  /** Fails closed: a text that could not be masked is not shown. */
  text(text: string): string {
    const { custom } = this.#secrets;
    try {
      const masked: unknown = custom ? custom(this.#withoutSecrets(text)) : this.#withoutSecrets(text);
      return typeof masked === "string" ? masked : REDACTED;
    } catch {
      return REDACTED;
    }
  }

  /** The same for a text under a key, which `mayKeep` it for the next line. */
  textUnder(key: LineKey, text: string, mayKeep: boolean): string {
    if (text === key.clean) return text;
    const masked = this.text(text);
    if (masked === text && mayKeep && !this.#secrets.custom) key.clean = text;
    return masked;
  }

  /** As `key`, for the keys of a line in their order. */
  nextKey(name: string): LineKey {
    const last = this.#lastKey;
    const key = last?.next?.name === name ? last.next : this.key(name);
    if (last && key !== last.next) last.next = this.#keys.get(name);
    this.#lastKey = key;
    return key;
  }

  key(name: string): LineKey {
    const known = this.#keys.get(name);
    if (known) return known;
    const telling = isTelling(name, this.#secrets);
    const isSecretName = telling && this.#secrets.names.has(name);
    const key = {
      name,
      shown: this.#withoutSecrets(name),
      isTelling: telling,
      isSecretName,
      clean: "",
      next: undefined,
    };
    if (key.shown !== name || name.length > LONGEST_KEY) return key;
    const word = detached(name);
    return this.#keys.set(word, { ...key, name: word, shown: word });
  }

  /** Whether a value is a secret by its name, or by a neighbour's. `holder` is the key that its object stands under. */
  isSecret(neighbours: Neighbours, index: number, holder: string): boolean {
    const { keys, values } = neighbours;
    if (!keys) return index > 0 && isSecretItem(values, index, holder, this.#secrets);
    const name = keys[index];
    const value = values[index];
    if (name === undefined || value === undefined || typeof value === "function" || !this.key(name).isTelling)
      return false;
    return judgeField(name, value, neighbours as Entries, holder, this.#secrets) === "secret";
  }

  #withoutSecrets(text: string): string {
    const secrets = this.#secrets;
    const spans = text.includes("\x1b")
      ? searchUncoloured(text, (plain) => findSecrets(plain, secrets))
      : findSecrets(text, secrets);
    return spans.length > 0 ? redact(text, spans) : text;
  }
}
