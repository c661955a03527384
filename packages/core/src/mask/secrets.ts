// The rules and the options, put together once.

import type { MaskOptions } from "../options/options.js";
import { Memo } from "../text/memo.js";
import { Sieve } from "../text/sieve.js";
import { ESCAPE_CUES } from "./escapes.js";
import { KnownValues } from "./known-values.js";
import { SecretNames } from "./names.js";
import { PAYLOADS } from "./rules/payloads.js";
import type { Group } from "./rules/rule.js";
import { UNNAMED } from "./rules/unnamed.js";

/** What there is to know about a key, whatever it holds. */
export interface Key {
  name: string;
  shown: string;
  /** Whether it may hold a secret or a payload. */
  isTelling: boolean;
  /** The last text under it that had no secret. Most repeat, so it saves a tenth of a request's line or error. */
  clean: string;
}

export interface Secrets {
  names: SecretNames;
  keys: Memo<string, Key>;
  /** The one quick test that a text with no secret pays for. Its bits are the two below, and then one for each group. */
  sieve: Sieve;
  groups: readonly Group[];
  hidesPayloads: boolean;
  hidesCodes: boolean;
  values: KnownValues;
  custom: MaskOptions["text"];
  isStrict: boolean;
}

export const HAS_NAME = 1;
export const HAS_ESCAPE = 2;
export const FIRST_GROUP = 4;
const MOST_KEYS = 1024;

/** `format` and its like pass the same options for each error. Known by their text, since an array can change. */
const compiled = /* @__PURE__ */ new Memo<string, Secrets>(8);

function compile(keys: readonly string[], allow: readonly string[], hidesPayloads: boolean): Secrets {
  const key = JSON.stringify([keys, allow, hidesPayloads]);
  const known = compiled.get(key);
  if (known) return known;
  const names = new SecretNames(keys, allow);
  const groups = hidesPayloads ? [...UNNAMED, ...PAYLOADS] : UNNAMED;
  return compiled.set(key, {
    names,
    keys: new Memo(MOST_KEYS),
    sieve: new Sieve([names.cues, ESCAPE_CUES, ...groups.map(({ cues }) => cues)]),
    groups,
    hidesPayloads,
    hidesCodes: keys.length > 0 && names.has("code"),
    values: new KnownValues([], names),
    custom: undefined,
    isStrict: false,
  });
}

/** With a `base`, the names, values and functions of both hold. */
export function secretsFor(options: MaskOptions, base?: Secrets): Secrets {
  const { values, text, strict = false } = options;
  const keys = [...(base?.names.given ?? []), ...(options.keys ?? [])];
  // A later set-up can't loosen a strict one.
  const allow = [...(base?.names.allowed ?? []), ...((!base?.isStrict && options.allow) || [])];
  const secrets = compile(keys, allow, options.payloads ?? base?.hidesPayloads ?? true);
  if (!base && !values && !text && !strict) return secrets;
  const first = base?.custom;
  return {
    ...secrets,
    // What a key is shown as depends on these options too.
    keys: new Memo(MOST_KEYS),
    values: new KnownValues([...(base?.values.sources ?? []), ...(values ? [values] : [])], secrets.names),
    custom: first && text && first !== text ? (given) => text(first(given)) : (text ?? first),
    isStrict: strict || base?.isStrict === true,
  };
}

/** The same secrets, without the rules that are only for errors. */
export const forLines = ({ names, values, custom }: Secrets): Secrets => ({
  ...compile(names.given, [...names.allowed], false),
  values,
  custom,
});

/** Whether it hides more than the default does. */
export const isCustom = ({ names, values, custom, isStrict }: Secrets): boolean =>
  names.given.length > 0 || values.sources.length > 0 || custom !== undefined || isStrict;
