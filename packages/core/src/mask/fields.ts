// Which values of plain data are secrets, and which are what a caller sent.

import { isObject } from "../read/guards.js";
import { contentOf, type Entries, KEYS_READ } from "../read/value.js";
import * as known from "./names.js";
import { IS_COMPLAINT, NO_VALUE } from "./rules/rule.js";
import { HAS_NAME, type Secrets } from "./secrets.js";
import { GIVEN_VALUE } from "./strict-fields.js";

/** A number of tokens, or the time until there are more. */
const AMOUNT = /^(?:\d[\d.]{0,15}(?:ms|[smhk])?){1,3}$/;

export const isIdName = (key: string): boolean => known.ID_NAME.test(key);

/** Whether `judgeField` can find anything under this key, whatever its value and its neighbours. */
export function isTelling(key: string, { names, sieve, isStrict }: Secrets): boolean {
  const isListed = [known.PAYLOAD_KEYS, known.BODY_KEYS, known.INPUT_KEYS].some((keys) => keys.includes(key));
  return (
    isListed ||
    key === "code" ||
    (isStrict && GIVEN_VALUE.test(key)) ||
    ((sieve.sift(key) & HAS_NAME) > 0 && names.has(key)) ||
    [known.QUERY_NAME, known.VALUE_KEY, known.ALWAYS_PAYLOAD].some((name) => name.test(key))
  );
}

/** What a caller sent. In a `payload` the strings are hidden, but for ids. In a value that a library was `given`, all are. */
export type Payload = "payload" | "given" | undefined;

/** `holder` is the key that the field's object stands under. */
export function judgeField(
  key: string,
  value: unknown,
  siblings: Entries,
  holder: string,
  secrets: Secrets,
): "secret" | Payload {
  if (isEmpty(value)) return undefined;
  const isAllowed = secrets.names.isAllowedAt(key, key.length);
  if (key === "code" && !secrets.hidesCodes) return !isAllowed && isOAuthCode(value, siblings) ? "secret" : undefined;
  if (secrets.names.has(key) && isComplaints(value)) return undefined;
  if (isSecret(key, value, secrets)) return "secret";
  if (!isAllowed && typeof value === "string" && isSecretParameter(key, siblings, holder)) return "secret";
  if (known.VALUE_KEY.test(key) && isLabelled(siblings, isObject(value) ? "" : value, secrets)) return "secret";
  if (secrets.isStrict && GIVEN_VALUE.test(key) && !siblings.link?.isBulk && !isAllowed) return "given";
  return secrets.hidesPayloads && isPayload(key, value, siblings, holder) ? "payload" : undefined;
}

/** Arguments, raw headers and pairs put a name and its value side by side. */
export function isSecretItem(items: readonly unknown[], index: number, holder: string, secrets: Secrets): boolean {
  const [name, value] = [items[index - 1], items[index]];
  if (typeof name !== "string" || typeof value !== "string" || isEmpty(value) || value.startsWith("--")) return false;
  const isPair = items.length === 2 && !known.NAME_LIST.test(holder) && !known.FIELD_NAME.test(value);
  const isHeader = /headers$/i.test(holder) && index % 2 === 1;
  const isName = (isPair || isHeader) && /^[\w.-]{1,64}$/.test(name);
  return (isName || known.FLAG_OR_HEADER.test(name)) && isSecret(name, value, secrets);
}

function isSecretParameter(key: string, { keys, isQuery }: Entries, holder: string): boolean {
  if (!known.QUERY_NAME.test(key) || !(isQuery || known.QUERY_HOLDER.test(holder))) return false;
  return key.toLowerCase() !== "key" || !known.STORE_KEYS.some((name) => keys.includes(name));
}

/** An error's own `code` is never one, though SQL Server's has a `state` beside it. */
function isOAuthCode(value: unknown, { keys, values, link, isQuery }: Entries): boolean {
  if (typeof value !== "string" || link?.isReal || typeof values[keys.indexOf("state")] !== "string") return false;
  return isQuery === true || !known.CONSTANT.test(value);
}

/** What a validator says of a field, as in `password: ["is too short"]`. */
function isComplaints(value: unknown): boolean {
  const content = isObject(value) ? contentOf(value, 8, false) : undefined;
  const items = content?.kind === "items" && content.unread === 0 ? content.values : [];
  return items.length > 0 && items.every((item) => typeof item === "string" && IS_COMPLAINT.test(item));
}

function isEmpty(value: unknown): boolean {
  return value === null || typeof value === "boolean" || (typeof value === "string" && NO_VALUE.test(value));
}

function isSecret(name: string, value: unknown, { names }: Secrets): boolean {
  if (!names.has(name)) return false;
  // `maxTokens: 100` is a count, and `auth: { username, password }` is masked key by key.
  if (/tokens$/i.test(name)) return !(typeof value === "number" || (typeof value === "string" && AMOUNT.test(value)));
  return typeof value === "string" || !/auth$/i.test(name);
}

/** A label is a name, or a path of names or of objects that have one, as in `path: [{ key: "password" }]`. */
function isLabelled({ keys, values }: Entries, value: unknown, secrets: Secrets): boolean {
  const namesIn = (label: unknown, levels: number): unknown[] => {
    const content = levels > 0 && isObject(label) ? contentOf(label, 8, false) : undefined;
    if (content?.kind === "items") return content.values.flatMap((item) => namesIn(item, levels - 1));
    return [content?.kind === "entries" ? content.entries.values[content.entries.keys.indexOf("key")] : label];
  };
  const labels = keys
    .slice(0, KEYS_READ)
    .flatMap((key, index) => (known.LABEL_KEY.test(key) ? namesIn(values[index], 2) : []));
  return labels.some((label) => typeof label === "string" && isSecret(label, value, secrets));
}

function isPayload(key: string, value: unknown, siblings: Entries, holder: string): boolean {
  if (known.INPUT_KEYS.includes(key)) return isObject(value);
  if (key === "input") return known.PLACE_KEYS.some((name) => siblings.keys.includes(name));
  const isBody = known.BODY_KEYS.includes(key);
  if (!isBody && !known.PAYLOAD_KEYS.includes(key)) return known.ALWAYS_PAYLOAD.test(key);
  const sibling = (name: string): unknown => siblings.values[siblings.keys.indexOf(name)] ?? siblings.link?.field(name);
  if (
    key === "body" &&
    [sibling("type"), sibling("errorType")].some((type) => typeof type === "string" && known.BODY_ERROR.test(type))
  )
    return true;
  if (isBody && known.STATUS_KEYS.some((name) => (sibling(name) ?? null) !== null)) return false;
  return holder === "command" || known.STATEMENT_KEYS.some((name) => typeof sibling(name) === "string");
}
