// Which values of plain data are secrets.

import { isObject } from "../read/guards.js";
import type { Entries } from "../read/value.js";
import type { Secrets } from "./rules.js";

/** Keys that hold whatever a label beside them names, as in `{ name: "Cookie", value }`, and the labels' keys. */
const VALUE_KEYS = ["value", "originalValue", "input", "args"];
const LABEL_KEYS = ["name", "key", "path"];
const FLAG_OR_HEADER = /^(?:--|x-|(?:[a-z]+-)?(?:authorization|cookie)$)/i;

export function isSecretField(key: string, value: unknown, { keys, values }: Entries, secrets: Secrets): boolean {
  if (isSecret(key, value, secrets)) return true;
  if (!VALUE_KEYS.includes(key)) return false;
  return LABEL_KEYS.some((label) => isSecret(values[keys.indexOf(label)], isObject(value) ? "" : value, secrets));
}

/** Arguments and raw headers put a name and its value side by side. */
export function isSecretItem(previous: unknown, item: unknown, secrets: Secrets): boolean {
  if (typeof previous !== "string" || typeof item !== "string" || item.startsWith("--")) return false;
  return FLAG_OR_HEADER.test(previous) && isSecret(previous, item, secrets);
}

function isSecret(key: unknown, value: unknown, secrets: Secrets): boolean {
  if (typeof key !== "string" || value === null || typeof value === "boolean" || !secrets.key.test(key)) return false;
  // `maxTokens: 100` is a count, and `auth: { username, password }` is masked key by key.
  if (/tokens$/i.test(key)) return !(typeof value === "number" || (typeof value === "string" && /^\d+$/.test(value)));
  return typeof value === "string" || !/auth$/i.test(key);
}
