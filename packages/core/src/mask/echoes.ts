// A secret that is masked in one place may stand again in another, where it has no name.

import { isObject } from "../read/guards.js";
import type { Reader } from "../read/reader.js";
import type { Snapshot } from "../read/snapshot.js";
import type { Entries } from "../read/value.js";
import { isSecretItem, judgeField } from "./fields.js";
import { BODY_ERROR } from "./names.js";
import { STAND_INS } from "./rules/rule.js";
import type { Key, Secrets } from "./secrets.js";

/** A shorter value would be found inside other words. */
export const SHORTEST_ECHO = 8;
const LONGEST_ECHO = 8192;
/** Bounds the search of an error's fields. */
const MOST_VALUES = 4096;
const DEEPEST = 8;

/** A quotation, or a long enough run with no space. */
export function mayEcho(text: string): boolean {
  for (let index = 0, run = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    run = code > 32 ? run + 1 : 0;
    if (run === SHORTEST_ECHO || code === 34 || code === 39 || code === 96) return true;
  }
  return false;
}

/** What follows a scheme such as `Bearer`, and each value of a cookie. */
const PART = /^[A-Za-z]{1,16} (\S+)$|(?:^|[;,] ?)(?!domain|path|expires|max-age|samesite)[\w.-]{1,64}="?([^\s;,"]+)/gi;

/** A secret, and the parts of it that may be quoted alone. */
export function partsOf(secret: string): string[] {
  if (secret.length < SHORTEST_ECHO || secret.length > LONGEST_ECHO) return [];
  const parts = [secret];
  for (let match = PART.exec(secret); match; match = PART.exec(secret)) parts.push(match[1] ?? match[2] ?? "");
  return parts.filter((part) => part.length >= SHORTEST_ECHO && !STAND_INS.some((standIn) => standIn.test(part)));
}

/** JSON.parse quotes the text round the fault. */
const PARSED_TEXT = /, (?:\.{3})?"([\s\S]{1,64})"(?:\.{3})? is not valid JSON$/;

/** The part of the masker that is told. */
interface Listener {
  secrets: Secrets | undefined;
  key(name: string): Key;
  noteSecret(secret: string): void;
  noteSecretsIn(text: string): void;
}

/** Tells the masker each secret in the links' fields, whether the record is to show those fields or not. */
export function findSecretFields(links: readonly Snapshot[], reader: Reader, masker: Listener): void {
  const secrets = masker.secrets as Secrets;
  /** Breadth first, so that the bound spares what is near the top. */
  const pending: { value: object; key: string; depth: number; isSecret: boolean }[] = [];
  let seen: Set<object> | undefined;
  let left = MOST_VALUES;

  const visit = (value: unknown, key: string, depth: number, isSecret: boolean): void => {
    if (typeof value === "string") {
      if (value.length < SHORTEST_ECHO) return;
      if (isSecret) masker.noteSecret(value);
      else masker.noteSecretsIn(value);
    } else if (typeof value === "object" && value !== null && depth < DEEPEST && !seen?.has(value)) {
      seen = (seen ?? new Set()).add(value);
      pending.push({ value, key, depth: depth + 1, isSecret });
    }
  };
  const visitEntries = (entries: Entries, holder: string, depth: number, inSecret: boolean): void => {
    const { keys, values } = entries;
    left -= keys.length;
    for (let index = 0; index < keys.length; index++) {
      const value = values[index];
      if (!isObject(value) && (typeof value !== "string" || value.length < SHORTEST_ECHO)) continue;
      const { name, isTelling } = masker.key(keys[index] as string);
      const isSecret = isTelling && judgeField(name, value, entries, holder, secrets) === "secret";
      // Within an object that is masked whole, words such as a region or a type are no secrets.
      visit(
        value,
        name,
        depth,
        isSecret || (inSecret && typeof value === "string" && !/\s|^[a-z_-]+(?:-\d)?$/.test(value)),
      );
    }
  };
  const visitLink = (link: Snapshot, depth: number): void => {
    const { keys, values } = link.entries;
    if (keys.length > 0) visitEntries({ keys, values, unread: 0, link }, "", depth, false);
    visit(reader.dataCause(link), "cause", depth, false);
    const type = link.field("type");
    // A piece of the request's body, which is masked as a field.
    if (typeof type === "string" && secrets.hidesPayloads && BODY_ERROR.test(type))
      masker.noteSecret(PARSED_TEXT.exec(link.message.slice(-128))?.[1] ?? "");
  };

  for (const link of links) visitLink(link, 0);
  for (const { value, key, depth, isSecret } of pending) {
    if (left <= 0) return;
    const content = reader.content(value);
    if (content.kind === "scalar") visit(content.value, key, depth, isSecret);
    else if (content.kind === "entries") visitEntries(content.entries, key, depth, isSecret);
    else if (content.kind === "error" && !links.includes(reader.snapshot(value)))
      visitLink(reader.snapshot(value), depth);
    else if (content.kind === "items") {
      const { values } = content;
      left -= values.length;
      for (let index = 0; index < values.length; index++)
        visit(values[index], key, depth, isSecret || isSecretItem(values, index, key, secrets));
    }
  }
}
