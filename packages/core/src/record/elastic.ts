// Elasticsearch refuses a whole line where a key is only dots, where an array mixes types, or where a field has
// another type than it first had. So for `backend: "ecs"`, what we add to a record has one type, and marks are counts.

import { CAUSE_FIELDS } from "../read/names.js";
import { asText } from "./backends.js";
import type { Data, ErrorRecord } from "./types.js";

/** The fields of a cause that are numbers. Anything else under one of these names moves to, say, `statusText`. */
const NUMBERS = ["errno", "port", "status", "statusCode", "exitCode"];
const COUNT = /^\[\.{3} (\d+) more (?:items|fields)\]$/;
/** These stand where other lines have an object. */
const TAG = /^\[(?:Circular|Object|Array|Unreadable)\]$/;

const isData = (value: unknown): value is Data => typeof value === "object" && value !== null;

/** How many values a mark stands for, and 0 for anything else. */
const countOf = (value: unknown): number =>
  typeof value === "string" ? Number(COUNT.exec(value)?.[1] ?? TAG.test(value)) : 0;

export const forElastic = (record: ErrorRecord): ErrorRecord => mended(record, false) as ErrorRecord;

function mended(data: Data, isLink: boolean): Data {
  const entries: [string, unknown][] = [];
  let omitted = 0;
  for (const [key, value] of Object.entries(data)) {
    if (key !== "message" && countOf(value) > 0) omitted += countOf(value);
    else if (Array.isArray(value) && !(isLink && CAUSE_FIELDS.includes(key))) entries.push(...listEntries(key, value));
    else if (isLink && CAUSE_FIELDS.includes(key)) entries.push(wellKnownEntry(key, value));
    else entries.push([key, isData(value) ? mended(value, isLink && key === "cause") : value]);
  }
  if (omitted > 0) entries.push(["omittedFields", omitted]);
  return Object.fromEntries(entries);
}

function wellKnownEntry(key: string, value: unknown): [string, unknown] {
  if (value === null || (NUMBERS.includes(key) && typeof value === "number")) return [key, value];
  return [NUMBERS.includes(key) ? `${key}Text` : key, asText(value)];
}

/** The list without its marks, and beside it their count, as in `ids` and `idsOmitted`. */
function listEntries(key: string, list: unknown[]): [string, unknown][] {
  let omitted = 0;
  const isLink = key === "causes" || key === "aggregateErrors";
  const withoutMarks = (items: unknown[]): unknown[] =>
    items.flatMap((item) => {
      omitted += countOf(item);
      if (Array.isArray(item)) return [withoutMarks(item)];
      return countOf(item) > 0 ? [] : [isData(item) ? mended(item, isLink) : item];
    });
  const entries: [string, unknown][] = [[key, withoutMarks(list)]];
  return omitted > 0 ? [...entries, [`${key}Omitted`, omitted]] : entries;
}
