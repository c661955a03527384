// A line with errors or stack traces among the caller's meta: each is mended where it stands.

import { isError, type Reading } from "errchain";
import { get, type Info, isObject, PLACEHOLDER, SPLAT, without } from "./info.js";
import type { Records } from "./records.js";
import { asExtra, httpStandIns, lineOf } from "./stand-ins.js";

interface Found {
  reading: Reading;
  /** What stands in its place. */
  record: Info;
}

const keyFor = (number: number): string => (number === 1 ? "err" : `err${number}`);

/** One found only among the extra arguments goes under `err`. The first may go where the back end looks. */
export function withErrorsInPlace(info: Info, records: Records, where: "alone" | "and for the back end"): Info {
  const { reporter } = records;
  const found = new Map<unknown, Found>();
  const readings: Reading[] = [];
  let hasTrace = false;
  const replace = (error: unknown): unknown => {
    if (typeof error === "string") {
      hasTrace = true;
      return reporter.maskTemplate(error, [], readings)[0];
    }
    if (found.has(error)) return found.get(error)?.record;
    const reading = records.read(error, info);
    const record = Object.assign(records.standIn(reading), reading.record);
    found.set(error, { reading, record });
    readings.push(reading);
    return record;
  };
  const mend = (meta: Info): Info => {
    const mended = reporter.replaceErrors(meta, replace, "traces");
    if (!hasSpreadError(meta, records)) return mended;
    // Its keys stay where they are, masked. The text is masked below, and what holds an error is done.
    const done = Object.keys(meta).filter(
      (key) => key === "level" || (isObject(meta[key]) && mended[key] !== meta[key]),
    );
    const reading = reporter.read(without(mended, done));
    readings.push(reading);
    const fields = Object.keys(meta).filter((key) => !done.includes(key));
    return { ...without(mended, fields), ...reading.ownKeys, ...httpStandIns(meta) };
  };

  // These first, since a trace beside them may quote their secrets.
  for (const error of [info.error, info.err]) if (reporter.countsAsError(error)) replace(error);
  const line = { ...mend(info) };
  const placed = found.size;
  const given = info[SPLAT];
  const extras = (Array.isArray(given) ? given : []).map((extra) => {
    // winston has spread the first over the line, unless the text has a % token.
    const isSpread = extra === (given as unknown[])[0] && !isError(extra) && get(extra, "stack") === info.stack;
    if (isObject(extra) && (isSpread || !reporter.countsAsError(extra))) return mend(extra);
    const [mended] = reporter.replaceErrors([extra], replace, "traces");
    const reading = found.get(extra)?.reading;
    return reading ? asExtra(records.standIn(reading), reading) : mended;
  });
  // Only a getter that throws brought us here.
  if (readings.length === 0 && !hasTrace) return info;
  let number = 1;
  for (const { record } of [...found.values()].slice(placed)) {
    while (line[keyFor(number)] !== undefined) number++;
    line[keyFor(number)] = record;
  }

  // Any text beside an error may quote it, as in `error(e.message, { err: e })`, so is masked.
  const { message, error } = info;
  const [text, ...values] = reporter.maskTemplate(typeof message === "string" ? message : "", extras, readings);
  const nests = Array.isArray(info.stack) && get(error, "message") === message && found.get(error)?.reading;
  if (typeof message === "string") line.message = nests && !PLACEHOLDER.test(lineOf(nests)) ? lineOf(nests) : text;
  if (Array.isArray(given)) line[SPLAT] = values;
  return where !== "alone" && records.hasBackend && found.size > 0 ? placeForBackend(line, [...found.values()]) : line;
}

/** Whether an error's fields stand among these keys: a serialized error's, or by nest-winston, beside `stack: [e.stack]`. */
function hasSpreadError(meta: Info, { reporter }: Records): boolean {
  const { stack, message, name, type, error } = meta;
  if (Array.isArray(stack))
    return reporter.countsAsError({ message: "", stack: stack[0] }) || (typeof stack[0] === "string" && isError(error));
  if (!reporter.countsAsError(meta)) return false;
  // A trace beside a text of the caller's own is no spread error.
  const spread = get(meta[SPLAT], 0);
  const isIts =
    String(stack).includes(`: ${message}\n`) || (reporter.countsAsError(spread) && get(spread, "stack") === stack);
  return isIts || typeof (name ?? type) === "string";
}

function placeForBackend(line: Info, found: Found[]): Info {
  const at = (key: string): Found | undefined => found.find(({ record }) => record === line[key]);
  const { reading, record } = at("error") ?? at("err") ?? (found[0] as Found);
  // Under a key of the caller's own it stays.
  const key = ["error", "err"].find((each) => line[each] === record);
  const { top = {}, inPlace } = reading.forBackend(key === undefined) ?? {};
  if (Object.keys(top).some((each) => each !== key && line[each] !== undefined)) return line;
  delete record.stack;
  const moved = [...(key && !inPlace ? [key] : []), ...(Array.isArray(line.stack) ? ["stack"] : [])];
  const result: Info = { ...without(line, moved), ...top };
  // A later splat() would put the moved keys back.
  const extras = line[SPLAT];
  if (Array.isArray(extras)) {
    result[SPLAT] = extras.map((extra) =>
      isObject(extra) && moved.some((each) => extra[each] === line[each]) ? without(extra, moved) : extra,
    );
  }
  return result;
}
