// `maskLines`: the secrets of a whole line, masked before any later format or transport sees it.

import type { Reporter } from "errchain";
import { extrasOf, get, type Info, isObject, MESSAGE, SPLAT, without } from "./info.js";

/** A line with no secret comes back as it is. */
export function maskLine(info: Info, { maskData, internal }: Reporter): Info {
  const meta = without(info, ["toJSON"]);
  const { level, message, [MESSAGE]: printed } = meta;
  const extras = extrasOf(meta) ?? [];
  const isText = typeof message === "string";
  // The text is masked with its values, below. A known value such as "warn" is no reason to lose the level.
  if (isText) meta.message = "";
  if (level !== undefined) meta.level = "";
  // One walk, since winston has spread the first of the extra arguments over the line.
  const given = { meta, objects: { ...extras.map((extra) => (isObject(extra) ? extra : undefined)) } };
  const masked = maskData(given);
  const values = extras.map((extra, index) => masked.objects[index] ?? extra);
  const [text, ...shown] = internal.maskArguments(isText ? message : "", values);

  const toJSON = get(info, "toJSON");
  const isSame =
    masked === given && (!isText || text === message) && values.every((value, index) => Object.is(value, shown[index]));
  if (isSame && printed === undefined && typeof toJSON !== "function") return info;

  // What stands in an error's place stays an `Error`.
  const line: Info = Object.assign(
    info instanceof Error ? Object.create(Object.getPrototypeOf(info)) : {},
    masked.meta,
  );
  if (isText) line.message = text;
  if (level !== undefined) line.level = level;
  if (extrasOf(meta)) line[meta[SPLAT] ? SPLAT : "splat"] = withMarksOf(extras, shown);
  if (meta.splat === extras) line.splat = extrasOf(line);
  // A format before ours has printed the line already.
  if (typeof printed === "string")
    line[MESSAGE] = printed.startsWith("{") ? internal.maskJson(printed) : maskData(printed);
  if (typeof toJSON !== "function") return line;
  return Object.defineProperty(line, "toJSON", { value: () => maskData(toJSON.call(info)), configurable: true });
}

function withMarksOf(extras: unknown[], values: unknown[]): unknown[] {
  for (const mark of Object.getOwnPropertySymbols(extras))
    Object.defineProperty(values, mark, { value: get(extras, mark) });
  return values;
}
