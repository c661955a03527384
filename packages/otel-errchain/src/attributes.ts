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

const flatten = (links: Link[]): Link[] => links.flatMap((link) => [link, ...link.members.flatMap(flatten)]);
const nameOf = ({ name, type }: Link): string => name ?? type;
export const typeOf = ({ links: [top] }: Reading): string =>
  typeof top?.code === "string" ? top.code : nameOf(top as Link);

/** The caller's `own` attributes win. Those that the stock SDK would not set take only what room is left. */
export function attributesOf(reading: Reading, setUp: SetUp, limits: Limits, own: Attributes = {}): Attributes {
  const [top, ...causes] = flatten(reading.links) as [Link, ...Link[]];
  const { record } = reading;
  const { fingerprint, fieldAttributes } = setUp.options;
  const message = record.message || (top.type === "Object" && fieldsAsText(top.error, setUp)) || reading.line;
  const standard = {
    "exception.type": typeOf(reading),
    "exception.message": within(limits, message, setUp, top.error, "message"),
    "exception.stacktrace": record.stack ? within(limits, record.stack, setUp, top.error, "stack") : undefined,
  };
  const extras: [string, unknown][] = Object.entries({
    "errchain.code": top.code?.toString(),
    "errchain.cause.types": causes.length > 0 ? causes.map(nameOf) : undefined,
    "errchain.cause.messages": causes.length > 0 ? causes.map((link) => link.message) : undefined,
    "errchain.cause.codes": causes.some(({ code }) => code !== undefined)
      ? causes.map(({ code }) => String(code ?? ""))
      : undefined,
    "errchain.kind": typeof record.causeKind === "string" ? record.causeKind : undefined,
    "errchain.status": typeof record.causeStatus === "number" ? record.causeStatus : undefined,
    "errchain.fingerprint": fingerprint ? record.fingerprint : undefined,
  });
  const attributes: Record<string, unknown> = {};
  let room = (limits.count ?? 128) - Object.keys(own).length;
  const add = (key: string, value: unknown): void => {
    if (value !== undefined && !(key in own) && room-- > 0) attributes[key] = value;
  };
  for (const [key, value] of [...Object.entries(standard), ...extras]) add(key, value);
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
