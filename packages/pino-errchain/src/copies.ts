// A record has some things twice, such as a cause's text. What `redact` hides in one place must go from the others.

import { type Data, isData } from "./detect.js";

const CHAIN_KEYS = ["message", "stack", "causes"];

const entriesIn = (record: Data): Data[] =>
  [record.causes, record.aggregateErrors]
    .flat()
    .filter(isData)
    .flatMap((entry) => [entry, ...entriesIn(entry)]);

/** A record with its causes' own keys at the top too, where `redact` would have found them had it not been wrapped. */
export const withCausesKeys = (record: Data): Data => Object.assign({}, ...entriesIn(record), record);

/** What to put over `record`, given what `redact` made of `before`. None where it hid nothing. */
export function withoutCopies(record: Data, before: Data, after: Data): Data | undefined {
  const json = (value: unknown): string => JSON.stringify(value) ?? "";
  const hidden = Object.keys(before).filter(
    (key) => before[key] !== after[key] && json(before[key]) !== json(after[key]),
  );
  if (hidden.length === 0) return undefined;

  const stood = (text: string, value: unknown): boolean => json(value).includes(json(text).slice(1, -1));
  const texts = entriesIn(before)
    .map(({ message }) => (typeof message === "string" ? message.replace(/[.!]$/, "") : ""))
    .filter(
      (text) =>
        text && hidden.some((key) => !CHAIN_KEYS.includes(key) && stood(text, before[key]) && !stood(text, after[key])),
    );
  const scrub = (value: unknown): unknown =>
    typeof value === "string" ? texts.reduce((rest, text) => rest.replaceAll(text, "[Redacted]"), value) : value;
  // A member that has a stack is whole, and shows what it would with the stock serializer.
  const entries = (list: unknown): unknown =>
    Array.isArray(list)
      ? list.map((entry: unknown) => (isData(entry) && !("stack" in entry) ? mend(entry) : entry))
      : list;
  const mend = (entry: Data): Data =>
    Object.fromEntries(
      Object.entries(entry).map(([key, value]) => [
        key,
        isData(value) ? entries(value) : hidden.includes(key) ? after[key] : scrub(value),
      ]),
    );

  const status = (data: Data): string =>
    json([data.status, data.statusCode, (data.response as Data | undefined)?.status]);
  const patch = {
    message: scrub(record.message),
    stack: scrub(record.stack),
    causes: entries(record.causes),
    aggregateErrors: entries(record.aggregateErrors),
    causeCode: hidden.includes("code") ? undefined : record.causeCode,
    causeStatus: status(before) === status(after) ? record.causeStatus : undefined,
  };
  return Object.fromEntries(Object.entries(patch).filter(([key]) => key in record));
}
