// A record has some things twice, and some elsewhere than pino has them. What `redact` hides must go from every place.

import type { Link, Reading } from "errchain";
import { attempt, type Data, isData, REDACTED } from "./data.js";

type Source = Pick<Reading, "record" | "links">;

/** Keys of a record that are no fields of the error's. */
const OUR_KEYS =
  /^(?:type|message|stack|causes|cause(?:Kind|Code|Status)|aggregateErrors|errorType|fingerprint|repeat)$/;
/** Keys that hold the whole chain. */
const CHAIN_KEYS = ["message", "stack", "causes"];

const listAt = (value: unknown): Data[] => (Array.isArray(value) ? value.filter(isData) : []);

/** The causes, and the members that are shown as causes are. One that has a stack is whole, as it is with pino's own. */
const entriesIn = (record: Data): Data[] =>
  [...listAt(record.causes), ...listAt(record.aggregateErrors)].flatMap((entry) =>
    "stack" in entry ? entriesIn(entry) : [entry, ...entriesIn(entry)],
  );

const textsOf = (links: Link[]): string[] => links.flatMap((link) => [link.message, ...link.members.flatMap(textsOf)]);

/** The keys of fields that have risen from a cause. */
const risenKeys = ({ record, links }: Source): string[] =>
  Object.keys(record).filter((key) => !OUR_KEYS.test(key) && !attempt(() => key in Object(links[0]?.error)));

/** The record, and beside it what we have moved, at the paths that `redact` was written for. */
export function withMovedKeys(source: Source): Data {
  const { record, links } = source;
  const entries = entriesIn(record);
  const moved: Data = Object.assign({ code: record.causeCode }, ...entries);
  if (links.length > 1) {
    const risen = Object.fromEntries(risenKeys(source).map((key) => [key, record[key]]));
    moved.cause = { ...entries[0], ...risen, message: textsOf(links.slice(1)).join(": ") };
  }
  const members = listAt([record, ...entries].find((each) => each.aggregateErrors)?.aggregateErrors);
  if (members.length === 0) return { ...moved, ...record };
  const errors = members.every(({ key }) => typeof key === "string")
    ? { ...(record.errors as Data), ...Object.fromEntries(members.map((member) => [member.key, member])) }
    : [members, record.errors ?? []].flat();
  return { ...moved, ...record, errors };
}

/** The record as `redact` left it, given what that made of `before`, and with no copy of what it hid. */
export function withoutCopies(source: Source, before: Data, after: Data): Data {
  const { record, links } = source;
  const json = (value: unknown): string => JSON.stringify(value) ?? "";
  const hidden = Object.keys(before).filter(
    (key) => before[key] !== after[key] && json(before[key]) !== json(after[key]),
  );
  const result: Data = { ...record, ...after };
  for (const key in result) {
    if (key in before && !(key in record)) delete result[key];
    else result[key] = after[key];
  }
  if (before.errors !== record.errors && "errors" in record) result.errors = record.errors;
  if (hidden.length === 0) return result;

  // The lines of text that stood under a hidden key, such as `original`, and no longer do
  const stood = (text: string, value: unknown): boolean => json(value).includes(json(text).slice(1, -1));
  const isGone = (text: string): boolean =>
    hidden.some((key) => !CHAIN_KEYS.includes(key) && stood(text, before[key]) && !stood(text, after[key]));
  const lines = textsOf(links)
    .slice(1)
    .flatMap((text) => text.split("\n").map((line) => line.trim().replace(/[.!]$/, "")));
  const texts = lines.filter((text) => text && isGone(text));
  const values = new Map<unknown, unknown>();
  for (const key of ["cause", "errors"]) noteHidden(before[key], after[key], values);

  const mend = (value: unknown, key: string, isEntry: boolean): unknown => {
    if (Array.isArray(value)) return value.map((item) => mend(item, key, false));
    if (isData(value)) {
      const isCause = (key === "causes" || key === "aggregateErrors") && !("stack" in value);
      return Object.fromEntries(Object.entries(value).map(([name, held]) => [name, mend(held, name, isCause)]));
    }
    if (isEntry && hidden.includes(key)) return after[key];
    return key !== "type" && values.has(value) ? values.get(value) : scrubbed(value, texts);
  };
  for (const key of ["causes", "aggregateErrors", "errors", ...risenKeys(source)])
    result[key] = mend(result[key], key, false);
  for (const key of ["message", "stack"]) result[key] = scrubbed(result[key], texts);

  const status = (data: Data): string =>
    json([data.status, data.statusCode, (data.response as Data | undefined)?.status]);
  const isCopy = (value: unknown): boolean => values.has(value) || values.has(Number(value));
  if (hidden.includes("code") || isCopy(record.causeCode)) delete result.causeCode;
  if (status(before) !== status(after) || isCopy(record.causeStatus)) delete result.causeStatus;
  return result;
}

/** Notes each value within `before` that is not in `after`, with what the censor gave for it. */
function noteHidden(before: unknown, after: unknown, values: Map<unknown, unknown>): void {
  if (isData(before)) for (const key in before) noteHidden(before[key], isData(after) ? after[key] : after, values);
  else if (before !== after) values.set(before, after);
}

/** A copy that was cut, or is there only in part, can't be taken out alone, so all of the value goes. */
function scrubbed(value: unknown, texts: string[]): unknown {
  if (typeof value !== "string") return value;
  const rest = texts.reduce((left, text) => left.replaceAll(text, REDACTED), value);
  const isLeft = (text: string): boolean =>
    text.length > 32 && [text.slice(0, 32), text.slice(-32)].some((end) => rest.includes(end));
  return texts.some(isLeft) ? REDACTED : rest;
}
