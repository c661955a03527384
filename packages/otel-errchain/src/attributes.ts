import type { Attributes } from "@opentelemetry/api";
import type { ErrorRecord, Link, Reading } from "errchain";
import { type ExceptionOptions, extend, NO_SET_UP, type SetUp, withEveryMask } from "./options.js";

/** An SDK's limits on the attributes of one event or log record. A length that is not positive is no limit. */
export interface Limits {
  length?: number | undefined;
  count?: number | undefined;
}

/** The keys of a record that are not the error's fields. */
const CHAIN_KEYS = /^(?:type|message|stack|causes|cause(?:Kind|Code|Status)|aggregateErrors|omitted(?:Causes|Errors))$/;

/**
 * The `exception.*` attributes of a whole chain, for a span event or a log record.
 *
 * @example
 * span.addEvent("retry", exceptionAttributes(error));
 */
export function exceptionAttributes(error: unknown, options?: ExceptionOptions): Attributes {
  const base = withEveryMask(NO_SET_UP);
  const setUp = options ? extend(base, options) : base;
  return attributesOf(setUp.reporter.read(error), setUp, {});
}

function flatten(links: Link[], into: Link[] = []): Link[] {
  for (const link of links) {
    into.push(link);
    for (const member of link.members) flatten(member, into);
  }
  return into;
}

const nameOf = ({ name, type }: Link): string => name ?? type;
export const typeOf = ({ links: [top] }: Reading): string =>
  typeof top?.code === "string" ? top.code : nameOf(top as Link);

export function messageOf(reading: Reading, setUp: SetUp): string {
  const [top] = reading.links;
  return reading.record.message || (top?.type === "Object" && fieldsAsText(top.error, setUp)) || reading.line;
}

/** The caller's `own` attributes win. Those that the stock SDK would not set take only what room is left. */
export function attributesOf(reading: Reading, setUp: SetUp, limits: Limits, own: Attributes = {}): Attributes {
  const [top, ...causes] = flatten(reading.links) as [Link, ...Link[]];
  const { record } = reading;
  const { fingerprint, fieldAttributes } = setUp.options;
  const attributes: Record<string, unknown> = {};
  let room = (limits.count ?? 128) - Object.keys(own).length;
  const add = (key: string, value: unknown): void => {
    if (value !== undefined && own[key] === undefined && room-- > 0) attributes[key] = value;
  };
  add("exception.type", typeOf(reading));
  add("exception.message", within(limits, messageOf(reading, setUp), setUp, top.error, "message"));
  if (record.stack) add("exception.stacktrace", within(limits, record.stack, setUp, top.error, "stack"));
  add("errchain.code", top.code?.toString());
  if (causes.length > 0 && setUp.options.causes !== false) {
    const codes = causes.map(({ code }) => String(code ?? ""));
    const messages = causes.map(({ message }) => message);
    add("errchain.cause.types", causes.map(nameOf));
    add("errchain.cause.messages", messages);
    if (codes.some(Boolean)) add("errchain.cause.codes", codes);
  }
  if (typeof record.causeKind === "string") add("errchain.kind", record.causeKind);
  if (typeof record.causeStatus === "number") add("errchain.status", record.causeStatus);
  if (fingerprint) add("errchain.fingerprint", record.fingerprint);
  Object.assign(attributes, own);
  // Level by level, so that it is the deepest that a limit leaves out. A held error's stack is in the exception's.
  const pending = fieldAttributes === true ? fieldsOf(record, setUp) : [];
  for (const [path, value] of pending) {
    if (typeof value !== "object") add(`errchain.field.${path}`, value);
    else
      for (const [key, held] of Object.entries(value ?? {}))
        if (key !== "stack") pending.push([`${path}.${key}`, held]);
  }
  return attributes as Attributes;
}

/** The SDK would keep the head, and lose the root cause. It counts characters, and core counts bytes. */
function within(
  { length = 0 }: Limits,
  whole: string,
  { reporter }: SetUp,
  error: unknown,
  key: "message" | "stack",
): string {
  let text = whole;
  for (const scale of length > 0 && whole.length > length
    ? [new TextEncoder().encode(whole).length / whole.length, 1]
    : []) {
    const size = Math.floor(length * scale);
    if (text.length > length)
      text = reporter.with({ limits: { text: size, stack: size } }).read(error).record[key] || whole;
  }
  return text;
}

const fieldsOf = (record: ErrorRecord, { options }: SetUp): [string, unknown][] =>
  Object.entries(record).filter(([key]) => !CHAIN_KEYS.test(key) && !(options.fingerprint && key === "fingerprint"));

/** A thrown object with no message, such as `{ status: 500 }`, has only its fields to tell. */
function fieldsAsText(error: unknown, setUp: SetUp): string {
  const { reporter } = extend(setUp, { fieldAttributes: true });
  const fields = fieldsOf(reporter.read(error).record, setUp);
  return fields.length > 0 ? reporter.mask(JSON.stringify(Object.fromEntries(fields))) : "";
}
