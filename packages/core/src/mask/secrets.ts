// The rules and the options, put together once.

import type { MaskOptions } from "../options/options.js";
import { Memo } from "../text/memo.js";
import { ESCAPE } from "./escapes.js";
import { spellingsOf } from "./known-values.js";
import { SecretNames } from "./names.js";
import { RULES, type Rule } from "./rules.js";

export interface Secrets {
  names: SecretNames;
  /** Matches every text that a rule applies to, as it stands or once unescaped. */
  hint: RegExp;
  afterName: Rule[];
  anywhere: Rule[];
  hidesPayloads: boolean;
  values: Map<string, boolean>;
  custom: MaskOptions["text"];
}

/** `format` and its like pass the same options for each error. Known by their text, since an array can change. */
const compiled = /* @__PURE__ */ new Memo<string, Omit<Secrets, "values" | "custom">>(8);

function compile(keys: readonly string[], hidesPayloads: boolean): Omit<Secrets, "values" | "custom"> {
  const names = new SecretNames(keys);
  const anywhere = RULES.filter(({ lead, isPayload }) => !lead.sticky && (hidesPayloads || !isPayload));
  const hint = new RegExp([names.hint, ESCAPE.source, ...anywhere.map(({ lead }) => lead.source)].join("|"), "i");
  return { names, hint, afterName: RULES.filter(({ lead }) => lead.sticky), anywhere, hidesPayloads };
}

export function secretsFor({ keys = [], payloads = true, values, text }: MaskOptions): Secrets {
  const key = JSON.stringify([keys, payloads]);
  const rules = compiled.get(key) ?? compiled.set(key, compile(keys, payloads));
  return { ...rules, values: spellingsOf(values, rules.names), custom: text };
}
