// Secrets that the application names itself.

import type { MaskOptions } from "../options/options.js";
import { keysOf, stringAt } from "../read/value.js";
import { lazyPattern } from "../text/lazy.js";
import type { SecretNames } from "./names.js";
import { NO_VALUE } from "./rules/rule.js";
import { endOfMatch, type Span } from "./spans.js";

/** Where a spelling counts. A plain word, such as `postgres`, is also a part of other words and of files' names. */
type Scope = "anywhere" | "word" | "word outside frames";
export type Spellings = Map<string, Scope>;

type Source = NonNullable<MaskOptions["values"]>;

/** A shorter value would be found inside other words. */
const LONG_ENOUGH = 8;
const PLAIN_WORD = /^[A-Z]?[a-z]{1,15}$/;
/** The end of an escape, such as `%20`, is no letter. */
const letterBefore = /* @__PURE__ */ lazyPattern(String.raw`(?<=[\p{L}\p{N}])(?<!%[\dA-F]{2}|\\[nrt])`, "uy");
const letterAfter = /* @__PURE__ */ lazyPattern(String.raw`[\p{L}\p{N}]`, "uy");
const IN_A_FRAME = /(?<=\n {4,64}at [^\n]{0,512})(?=[^\n]{0,512}:\d+:\d)/y;
const URL_PASSWORD = /:\/\/[^\s:/]*:(\S+)@/;
/** The shell's working directory, and keys that name a column. */
const NO_SECRETS_NAME = /^(?:OLD)?PWD$|(?:^|_)(?:SORT|PARTITION|RANGE|SHARD|ROUTING|FOREIGN)_KEY$/i;
/** Base64 may open with a slash too, so a path has a lead, a file's extension, or only words. */
const PATH =
  /^(?:\.{1,2}|~|[A-Z]:)[\\/]|^[\w @.-]*\/[\w @./-]*\.[a-z][a-z\d]{1,4}$|^[\w.-]+\.(?:key|pem|json|p8|p12|pfx)$|^(?:\/[A-Z]?[a-z._-]+\d{0,4})+\/?$/;

function secretsIn(name: string, value: string, names: SecretNames): string[] {
  const isSecret = (names.endsAsOne(name) || /_KEY$/i.test(name)) && !NO_SECRETS_NAME.test(name) && !PATH.test(value);
  const password = URL_PASSWORD.exec(value)?.[1] ?? "";
  return [isSecret ? value : "", password, decoded(password)].filter(
    (secret) => secret.length >= LONG_ENOUGH && !NO_VALUE.test(secret),
  );
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The scope of a secret that we came upon, as opposed to one that the application listed. */
export const scopeOf = (secret: string): Scope => (PLAIN_WORD.test(secret) ? "word outside frames" : "anywhere");

/** Adds each way in which a secret may be spelled. */
export function addSpellings(spellings: Spellings, given: string, scope: Scope): void {
  const value = given.trim();
  if (value === "") return;
  for (const form of /^[\w.-]+$/.test(value) ? [value] : formsOf(value)) {
    if (spellings.get(form) !== "anywhere") spellings.set(form, scope);
  }
}

function formsOf(value: string): string[] {
  // A lone surrogate has no URL encoding.
  const encoded = encodeURIComponent(value.replace(/[\ud800-\udfff]/gu, "\ufffd"));
  return [
    value,
    encoded,
    encoded.replaceAll("%20", "+"),
    value.replaceAll(" ", "+"),
    JSON.stringify(value).slice(1, -1),
  ];
}

export function findKnownValues(text: string, spellings: Spellings, spans: Span[]): void {
  const stands = (pattern: RegExp, at: number): boolean => endOfMatch(pattern, text, at) >= 0;
  for (const value of spellings.keys()) {
    for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + value.length)) {
      const end = at + value.length;
      const scope = spellings.get(value);
      if (scope !== "anywhere" && (stands(letterBefore(), at) || stands(letterAfter(), end))) continue;
      // It is known everywhere already, so it needs no search for echoes.
      if (scope !== "word outside frames" || !stands(IN_A_FRAME, at)) spans.push([at, end, true]);
    }
  }
}

/** All that each object has ever held, by name and value, so that a later set-up knows what has since been deleted. */
const history = new WeakMap<Source, Map<string, [name: string, value: string]>>();

const READ_EVERY_MS = 1000;
/** Between two readings, so many uses count the object's keys, which finds a new one at once. */
const COUNTS = 16;

/** The secrets of `mask.values`. Its objects are read again now and then, and no value is ever forgotten. */
export class KnownValues {
  readonly sources: readonly Source[];
  readonly spellings: Spellings = new Map();
  readonly #names: SecretNames;
  /** For each user, how many spellings there were when it last asked. */
  readonly #sizes = new WeakMap<object, number>();
  #readAt = 0;
  #keys = 0;
  #countsLeft = 0;

  constructor(sources: readonly Source[], names: SecretNames) {
    this.sources = sources;
    this.#names = names;
    if (sources.length > 0) this.#read();
  }

  /** Whether there are new secrets since `user` last asked. */
  refresh(user: object): boolean {
    if (this.sources.length === 0) return false;
    // The clock may have been set back.
    const isOld = Math.abs(Date.now() - this.#readAt) >= READ_EVERY_MS;
    if (isOld || (this.#countsLeft-- > 0 && this.#countKeys() !== this.#keys)) this.#read();
    if (this.#sizes.get(user) === this.spellings.size) return false;
    this.#sizes.set(user, this.spellings.size);
    return true;
  }

  #countKeys(): number {
    return this.sources.reduce((count: number, source) => count + keysOf(source).length, 0);
  }

  #read(): void {
    this.#readAt = Date.now();
    this.#keys = this.#countKeys();
    this.#countsLeft = COUNTS;
    for (const source of this.sources) {
      for (const [name, value] of remember(source)) {
        if (Array.isArray(source))
          addSpellings(this.spellings, value, value.trim().length < LONG_ENOUGH ? "word" : "anywhere");
        else
          for (const secret of secretsIn(name, value, this.#names))
            addSpellings(this.spellings, secret, scopeOf(secret));
      }
    }
  }
}

function remember(source: Source): Iterable<[name: string, value: string]> {
  const seen = history.get(source) ?? new Map<string, [string, string]>();
  history.set(source, seen);
  for (const name of keysOf(source)) {
    const value = stringAt(source, name);
    if (value) seen.set(`${name}=${value}`, [name, value]);
  }
  return seen.values();
}
