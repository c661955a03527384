import type { Attributes } from "@opentelemetry/api";
import type { ErrorRecord, Link } from "errchain";
import { type ExceptionOptions, reporterFor } from "./options.js";

/** An SDK's limits on the attributes of one event or log record. */
export interface AttributeLimits {
  length: number;
  count: number;
}

/** As an SDK gives them: a length that is missing or not positive is no limit. */
export function attributeLimits(length?: number, count?: number): AttributeLimits {
  return { length: length !== undefined && length > 0 ? length : Infinity, count: count ?? 128 };
}

export const NO_OPTIONS: ExceptionOptions = {};

/** The keys of a record that are not the error's fields. */
const CHAIN_KEYS = [
  "type",
  "message",
  "stack",
  "causes",
  "causeKind",
  "aggregateErrors",
  "omittedCauses",
  "omittedErrors",
];

/**
 * The `exception.*` attributes of a whole chain, for a span event or a log record.
 *
 * @example
 * span.addEvent("retry", exceptionAttributes(error));
 */
export function exceptionAttributes(error: unknown, options?: ExceptionOptions): Attributes {
  return attributesWithin(attributeLimits(), error, options ? { ...options } : NO_OPTIONS);
}

/** The caller's `own` attributes win, and the error's fields take only what room is left. */
export function attributesWithin(
  limits: AttributeLimits,
  error: unknown,
  options: ExceptionOptions,
  own?: Attributes,
): Attributes {
  const told = reporterFor(options, limits.length).read(error);
  const causes = flatten(told.links, []);
  const top = causes.shift() as Link;
  const { record } = told;

  const attributes: Attributes = {
    "exception.type": typeof top.code === "string" ? top.code : nameOf(top),
    "exception.message": record.message || (top.type === "Object" && fieldsAsText(error, options, limits)) || told.line,
  };
  if (record.stack) attributes["exception.stacktrace"] = record.stack;
  if (top.code !== undefined) attributes["errchain.code"] = String(top.code);
  if (causes.length > 0) {
    attributes["errchain.cause.types"] = causes.map(nameOf);
    attributes["errchain.cause.messages"] = causes.map((link) => link.message);
  }
  if (causes.some((link) => link.code !== undefined)) {
    attributes["errchain.cause.codes"] = causes.map((link) => String(link.code ?? ""));
  }
  if (typeof record.causeKind === "string") attributes["errchain.kind"] = record.causeKind;
  if (options.fingerprint === true) attributes["errchain.fingerprint"] = String(record.fingerprint);
  if (own) Object.assign(attributes, own);
  if (options.fieldAttributes === true) addFields(attributes, fieldsOf(record, options), limits.count);
  return attributes;
}

const fieldsOf = (record: ErrorRecord, { fingerprint }: ExceptionOptions): [string, unknown][] =>
  Object.entries(record).filter(([key]) => !CHAIN_KEYS.includes(key) && !(fingerprint && key === "fingerprint"));

/** Level by level, so that it is the deepest that a limit leaves out. */
function addFields(attributes: Attributes, pending: [path: string, value: unknown][], most: number): void {
  let room = most - Object.keys(attributes).length;
  for (const [path, value] of pending) {
    if (room <= 0) return;
    if (typeof value !== "object") {
      attributes[`errchain.field.${path}`] ??= value as string | number | boolean;
      room--;
    } else if (value) {
      // A held error's stack is in the exception's.
      for (const [key, held] of Object.entries(value)) if (key !== "stack") pending.push([`${path}.${key}`, held]);
    }
  }
}

/** A thrown object with no message, such as `{ status: 500 }`, has only its fields to tell. */
function fieldsAsText(error: unknown, options: ExceptionOptions, { length }: AttributeLimits): string {
  const reporter = reporterFor({ ...options, fieldAttributes: true }, length);
  const fields = fieldsOf(reporter.read(error).record, options);
  return fields.length > 0 ? reporter.mask(JSON.stringify(Object.fromEntries(fields))) : "";
}

const nameOf = (link: Link): string => link.name ?? link.type;

function flatten(links: Link[], into: Link[]): Link[] {
  for (const link of links) {
    into.push(link);
    for (const member of link.members) flatten(member, into);
  }
  return into;
}
