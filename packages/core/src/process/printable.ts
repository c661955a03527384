// A console call's arguments, with a masked stand-in for each error. The console prints one as it would any error.

import type { Call } from "../call/call.js";
import { INSPECT } from "../call/holder.js";
import type { CallReading } from "../call/reading.js";
import { blankError } from "../read/classes.js";
import { hide, show } from "../read/define.js";
import { isObject } from "../read/guards.js";
import { sortOf } from "../read/sort.js";
import type { Data } from "../record/types.js";

export const AS_CONSOLE = { traces: true, inspects: true };

/** For a call whose search has found something. */
export function printableArguments(args: unknown[], call: Call): unknown[] {
  const replaced = args.map((each) => call.replaceErrors(each, (found) => printable(found, call)));
  // Any text beside an error may quote it.
  const [first, ...rest] = replaced;
  return typeof first === "string" ? call.maskTemplate(first, rest) : call.maskTemplate("", replaced).slice(1);
}

/** What to print for any thrown value. Data keeps its keys. */
export function printable(value: unknown, call: Call): unknown {
  if (!isObject(value)) return typeof value === "string" ? call.mask(value) : value;
  const reading = call.read(value);
  const sort = sortOf(value);
  return sort === "error" || (sort !== "record" && reading.links.length > 1) ? standIn(reading) : reading.ownKeys;
}

/** What the stack says already. */
const SAID = /^(?:type|message|stack|name|cause(?:Kind|Code|Status)|omitted(?:Causes|Errors))$/;

/** A link's fields, with those of its members and causes. */
function fieldsOf({ causes, aggregateErrors, errorType, ...record }: Data): Data {
  const fields = Object.fromEntries(Object.entries(record).filter(([key]) => !SAID.test(key)));
  const hasAny = (each: Data): boolean => Object.keys(each).length > 0;
  const within = (list: unknown): Data[] =>
    Array.isArray(list) ? list.map((each: unknown) => fieldsOf(isObject(each) ? (each as Data) : {})) : [];
  if (errorType !== undefined) fields.type = errorType;
  const members = within(aggregateErrors);
  if (members.some(hasAny)) fields["[errors]"] = members;
  for (const [index, each] of within(causes).entries())
    if (hasAny(each)) fields[`[cause${index > 0 ? ` ${index + 1}` : ""}]`] = each;
  return fields;
}

type Inspect = (value: unknown, options: object) => string;

/** It is a native error, since some consoles ask for one, or clone it. */
function standIn(reading: CallReading): Error {
  const { record, name, line } = reading;
  const fields = fieldsOf(record);
  const stack = record.stack ? reading.stack : `${name}: ${line}`;
  const error = blankError(reading.prototype);
  for (const [key, value] of Object.entries(fields)) show(error, key, value);
  hide(error, "message", record.message);
  hide(error, "stack", stack);
  // Under --frozen-intrinsics, Node finds the class of an error only here.
  hide(error, "constructor", error.constructor);
  // Bun and Next.js each have a way of their own to print an error, which would leave its causes out.
  hide(error, INSPECT, (_depth: number, options: { depth: number | null }, inspect: Inspect) =>
    Object.keys(fields).length === 0
      ? stack
      : `${stack} ${inspect(fields, { ...options, depth: options.depth === 0 ? 2 : options.depth })}`,
  );
  return error;
}
