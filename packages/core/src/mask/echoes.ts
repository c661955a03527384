// A secret that is masked in one place may stand again in another, where it has no name.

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
  noteSecretsIn(text: string, key: string): void;
}

/** An object that is still to be searched. */
interface Pending {
  /** The nearest key above it. */
  key: string;
  depth: number;
  isSecret: boolean;
}

interface Search {
  links: readonly Snapshot[];
  reader: Reader;
  masker: Listener;
  secrets: Secrets;
  /** It is gone through as it grows, and so breadth first: the bound spares what is near the top. */
  pending: Map<object, Pending> | undefined;
  /** Values that may still be looked at. */
  left: number;
}

/** Whether a link has anything to search. */
export const hasFields = (link: Snapshot, reader: Reader): boolean =>
  link.entries.keys.length > 0 || reader.dataCause(link) !== undefined || link.field("type") !== undefined;

/** Tells the masker each secret in the links' fields, whether the record is to show those fields or not. */
export function findSecretFields(links: readonly Snapshot[], reader: Reader, masker: Listener): void {
  const search: Search = {
    links,
    reader,
    masker,
    secrets: masker.secrets as Secrets,
    pending: undefined,
    left: MOST_VALUES,
  };
  for (const link of links) visitLink(link, 0, search);
  search.pending?.forEach((place, value) => {
    if (search.left > 0) visitObject(value, place, search);
  });
}

function visitLink(link: Snapshot, depth: number, search: Search): void {
  const { keys, values } = link.entries;
  visitEntries({ keys, values, unread: 0, link }, { key: "", depth, isSecret: false }, search);
  visit(search.reader.dataCause(link), "cause", depth, false, search);
  const type = link.field("type");
  // A piece of the request's body, which is masked as a field.
  if (typeof type === "string" && search.secrets.hidesPayloads && BODY_ERROR.test(type))
    search.masker.noteSecret(PARSED_TEXT.exec(link.message.slice(-128))?.[1] ?? "");
}

function visitObject(value: object, place: Pending, search: Search): void {
  const { key, depth, isSecret } = place;
  const { reader, links, secrets } = search;
  const content = reader.content(value);
  if (content.kind === "scalar") visit(content.value, key, depth, isSecret, search);
  else if (content.kind === "entries") visitEntries(content.entries, place, search);
  else if (content.kind === "error" && !links.includes(reader.snapshot(value)))
    visitLink(reader.snapshot(value), depth, search);
  else if (content.kind === "items") {
    const { values } = content;
    search.left -= values.length;
    for (let index = 0; index < values.length; index++)
      visit(values[index], key, depth, isSecret || isSecretItem(values, index, key, secrets), search);
  }
}

/** Within an object that is masked whole, words such as a region or a type are no secrets. */
const WORDS = /\s|^[a-z_-]+(?:-\d)?$/;

function visitEntries(entries: Entries, holder: Pending, search: Search): void {
  const { keys, values } = entries;
  search.left -= keys.length;
  for (let index = 0; index < keys.length; index++) {
    const value = values[index];
    if (typeof value === "string" ? value.length < SHORTEST_ECHO : typeof value !== "object") continue;
    const { name, isTelling } = search.masker.key(keys[index] as string);
    const isSecret =
      (isTelling && judgeField(name, value, entries, holder.key, search.secrets) === "secret") ||
      (holder.isSecret && typeof value === "string" && !WORDS.test(value));
    visit(value, name, holder.depth, isSecret, search);
  }
}

function visit(value: unknown, key: string, depth: number, isSecret: boolean, search: Search): void {
  if (typeof value === "string") {
    if (value.length < SHORTEST_ECHO) return;
    if (isSecret) search.masker.noteSecret(value);
    else search.masker.noteSecretsIn(value, key);
  } else if (typeof value === "object" && value !== null && depth < DEEPEST && !search.pending?.has(value)) {
    search.pending ??= new Map();
    search.pending.set(value, { key, depth: depth + 1, isSecret });
  }
}
