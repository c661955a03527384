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
  givenKeys: readonly string[];
  keys: Memo<string, Key>;
  /** The one quick test that a text with no secret pays for. Its bits are the two below, and those of `anywhere`. */
  sieve: Sieve;
  afterName: Rule[];
  anywhere: [bit: number, rule: Rule][];
  hidesPayloads: boolean;
  hidesCodes: boolean;
  values: Map<string, boolean>;
  custom: MaskOptions["text"];
  /** Only in strict mode: the names that `mask.allow` adds, in lower case. */
  allowed: ReadonlySet<string> | undefined;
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
    givenKeys: keys,
    keys: new Memo(MOST_KEYS),
    sieve: new Sieve(groups),
    afterName: RULES.filter(({ cues }) => !cues),
    anywhere: cued.map((rule) => [1 << groups.indexOf(rule.cues ?? []), rule]),
    hidesPayloads,
    hidesCodes: names.has("code"),
    values: new Map(),
    custom: undefined,
    allowed: undefined,
  };
}

/** With a `base`, the result hides all that either hides. */
export function secretsFor(options: MaskOptions, base?: Secrets): Secrets {
  const { values, text, allow = [] } = options;
  const keys = [...(base?.givenKeys ?? []), ...(options.keys ?? [])];
  const payloads = options.payloads ?? base?.hidesPayloads ?? true;
  const key = keys.length > 0 || !payloads ? JSON.stringify([keys, payloads]) : "";
  const secrets = compiled.get(key) ?? compiled.set(key, compile(keys, payloads));
  if (!base && !values && !text && !options.strict) return secrets;
  const first = base?.custom;
  return {
    ...secrets,
    // What a key is shown as depends on these options too.
    keys: new Memo(MOST_KEYS),
    values: new Map([...(base?.values ?? []), ...spellingsOf(values, secrets.names)]),
    custom: first && text && first !== text ? (given) => text(first(given)) : (text ?? first),
    allowed: base?.allowed ?? (options.strict ? new Set(allow.map((name) => name.toLowerCase())) : undefined),
  };
}

/** Whether it hides more than the default does. */
export const isCustom = ({ givenKeys, values, custom, allowed }: Secrets): boolean =>
  givenKeys.length > 0 || values.size > 0 || custom !== undefined || allowed !== undefined;
