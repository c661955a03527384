// A line with errors or stack traces among the caller's meta: each is mended where it stands.

import { isError } from "errchain";
import { extrasOf, get, type Info, isObject, PLACEHOLDER, SPLAT, without } from "./info.js";
import { asExtra, type Context, httpStandIns, type Reading, read, standIn } from "./records.js";

interface Found {
  reading: Reading;
  /** What stands in its place. */
  record: Info;
}

const keyFor = (number: number): string => (number === 1 ? "err" : `err${number}`);

/** The test that every line pays for. */
export function holdsError(info: Info, { call, reporter }: Context): boolean {
  const extras = info[SPLAT];
  const isInExtras = isObject(extras) && call.search(extras);
  return call.search(info) || isInExtras || reporter.countsAsError(info);
}

/** One found only among the extra arguments goes under `err`. With `forBackend`, the first goes where that looks. */
export function withErrorsInPlace(info: Info, context: Context, forBackend: boolean): Info {
  const { call, reporter } = context;
  const found = new Map<unknown, Found>();
  const replace = (error: unknown): unknown => {
    if (typeof error === "string") return call.mask(error);
    const reading = read(error, context);
    if (!found.has(error))
      found.set(error, { reading, record: Object.assign(standIn(reading, context), reading.record) });
    return found.get(error)?.record;
  };

  const line = mendKeys(info, replace, context);
  const placed = found.size;
  const extras = extrasOf(info)?.map((extra, index) => {
    // winston has spread the first over the line, unless the text has a % token.
    const isSpread = index === 0 && !isError(extra) && get(extra, "stack") === info.stack;
    if (isObject(extra) && reporter.countsAsError(extra) && isSpread) return mendKeys(extra, replace, context);
    const mended = call.replaceErrors(extra, replace);
    if (found.has(extra)) return asExtra(call.read(extra), context);
    return isObject(extra) && hasSpreadError(extra, context) ? mendKeys(extra, replace, context) : mended;
  });
  let number = 1;
  for (const { record } of [...found.values()].slice(placed)) {
    while (line[keyFor(number)] !== undefined) number++;
    line[keyFor(number)] = record;
  }

  // Any text beside an error may quote it, as in `error(e.message, { err: e })`, so is masked.
  const { message, error } = info;
  const [text, ...values] = call.maskTemplate(typeof message === "string" ? message : "", extras ?? []);
  const nests = Array.isArray(info.stack) && get(error, "message") === message && found.get(error)?.reading.message;
  if (typeof message === "string") line.message = nests && !PLACEHOLDER.test(nests) ? nests : text;
  if (extras) line[info[SPLAT] ? SPLAT : "splat"] = values;
  return forBackend && found.size > 0 ? placeForBackend(line, [...found.values()]) : line;
}

/** A copy of the line, or of an argument that was spread over it. */
function mendKeys(given: Info, replace: (error: unknown) => unknown, context: Context): Info {
  const { call } = context;
  const meta = call.shallowCopy(given);
  const isSpread = hasSpreadError(meta, context);
  const done = ["level"];
  for (const [key, value] of Object.entries(meta)) {
    meta[key] = call.replaceErrors(value, replace);
    if (isObject(value) && meta[key] !== value) done.push(key);
  }
  if (!isSpread) return meta;
  // An error's keys stay where they are, masked.
  const fields = Object.keys(meta).filter((key) => !done.includes(key));
  return { ...without(meta, fields), ...call.read(without(meta, done)).ownKeys, ...httpStandIns(meta) };
}

/** Whether an error's fields stand among these keys: a serialized error's, or by nest-winston, beside `stack: [e.stack]`. */
function hasSpreadError(meta: Info, { reporter }: Context): boolean {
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
