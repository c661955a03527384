// The rules and the options, put together once.

import type { MaskOptions } from "../options/options.js";
import { Memo } from "../text/memo.js";
import { Sieve } from "../text/sieve.js";
import { ESCAPE_CUES } from "./escapes.js";
import { spellingsOf } from "./known-values.js";
import { SecretNames } from "./names.js";
import { RULES, type Rule } from "./rules.js";

/** What there is to know about a key, whatever it holds. */
export interface Key {
  name: string;
  shown: string;
  /** Whether it may hold a secret or a payload. */
  isTelling: boolean;
}

export interface Secrets {
  names: SecretNames;
  keys: Memo<string, Key>;
  /** The one quick test that a text with no secret pays for. Its bits are the two below, and those of `anywhere`. */
  sieve: Sieve;
  afterName: Rule[];
  anywhere: [bit: number, rule: Rule][];
  hidesPayloads: boolean;
  hidesCodes: boolean;
  values: Map<string, boolean>;
  custom: MaskOptions["text"];
}

export const HAS_NAME = 1;
export const HAS_ESCAPE = 2;
const MOST_KEYS = 1024;

/** `format` and its like pass the same options for each error. Known by their text, since an array can change. */
const compiled = /* @__PURE__ */ new Memo<string, Secrets>(8);

function compile(keys: readonly string[], hidesPayloads: boolean): Secrets {
  const names = new SecretNames(keys);
  const cued = RULES.filter(({ cues, isPayload }) => cues && (hidesPayloads || !isPayload));
  const groups = [names.cues, ESCAPE_CUES, ...new Set(cued.map(({ cues = [] }) => cues))];
  return {
    names,
    keys: new Memo(MOST_KEYS),
    sieve: new Sieve(groups),
    afterName: RULES.filter(({ cues }) => !cues),
    anywhere: cued.map((rule) => [1 << groups.indexOf(rule.cues ?? []), rule]),
    hidesPayloads,
    hidesCodes: names.has("code"),
    values: new Map(),
    custom: undefined,
  };
}

export function secretsFor({ keys = [], payloads = true, values, text }: MaskOptions): Secrets {
  const key = keys.length > 0 || !payloads ? JSON.stringify([keys, payloads]) : "";
  const secrets = compiled.get(key) ?? compiled.set(key, compile(keys, payloads));
  if (!values) return text ? { ...secrets, custom: text } : secrets;
  // What a key is shown as depends on the known values too.
  return { ...secrets, keys: new Memo(MOST_KEYS), values: spellingsOf(values, secrets.names), custom: text };
}
