// A line with errors or stack traces among the caller's meta: each is mended where it stands.

import { isError, type Reading } from "errchain";
import { get, type Info, isObject, isTrace, PLACEHOLDER, SPLAT, without } from "./info.js";
import { errorReplacer } from "./nested.js";
import type { Records } from "./records.js";
import { asExtra, lineOf } from "./stand-ins.js";

interface Found {
  error: unknown;
  told: Reading;
  /** What stands in its place. */
  record: Info;
}

const keyFor = (number: number): string => (number === 1 ? "err" : `err${number}`);

/** One found only among the extra arguments goes under `err`. With `places`, the first goes where the back end looks. */
export function withErrorsInPlace(info: Info, records: Records, places: boolean): Info {
  const found: Found[] = [];
  const replace = errorReplacer((error) => {
    if (typeof error === "string") return records.reporter.mask(error);
    const told = records.read(error);
    const record = Object.assign(records.standIn(told), told.record);
    found.push({ error, told, record });
    return record;
  });
  const mend = (meta: Info): Info =>
    isNests(meta) ? withMaskedFields(meta, records, replace) : (replace(meta) as Info);

  const line = { ...mend(info) };
  const placed = found.length;
  const given = info[SPLAT];
  const extras = (Array.isArray(given) ? given : []).map((extra) => {
    const mended = isObject(extra) && !isError(extra) ? mend(extra) : replace(extra);
    const told = found.find(({ error }) => error === extra)?.told;
    return told ? asExtra(records.standIn(told), told) : mended;
  });
  let number = 1;
  for (const { record } of found.slice(placed)) {
    while (line[keyFor(number)] !== undefined) number++;
    line[keyFor(number)] = record;
  }

  // Any text beside an error may quote it, as in `error(e.message, { err: e })`, so is masked.
  const { message } = info;
  const [text, ...values] = records.reporter.maskTemplate(typeof message === "string" ? message : "", extras);
  const nests = isNests(info) && found.find(({ error }) => error === info.error && get(error, "message") === message);
  if (typeof message === "string")
    line.message = nests && !PLACEHOLDER.test(lineOf(nests.told)) ? lineOf(nests.told) : text;
  if (Array.isArray(given)) line[SPLAT] = values;
  return places && found[0] ? placeForBackend(line, found) : line;
}

/** nest-winston's `error(e)` spreads the error's fields beside `stack: [e.stack]`. */
function isNests({ stack, error }: Info): boolean {
  return Array.isArray(stack) && (isTrace(stack[0]) || (stack[0] !== undefined && isError(error)));
}

function withMaskedFields(meta: Info, records: Records, replace: (value: unknown) => unknown): Info {
  const isField = (key: string): boolean =>
    !["level", "message", "stack"].includes(key) && ![meta[key]].flat().some(isError);
  const keys = Object.keys(meta).filter(isField);
  const fields = records.maskedFields(Object.fromEntries(keys.map((key) => [key, meta[key]])));
  return { ...(replace(without(meta, keys)) as Info), ...fields };
}

function placeForBackend(line: Info, found: Found[]): Info {
  const at = (key: string): Found | undefined => found.find(({ record }) => record === line[key]);
  const { told, record } = at("error") ?? at("err") ?? (found[0] as Found);
  // Under a key of the caller's own it stays.
  const key = ["error", "err"].find((each) => line[each] === record);
  const { top = {}, inPlace } = told.forBackend(key === undefined) ?? {};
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
