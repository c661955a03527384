import type { Attributes } from "@opentelemetry/api";
import { createSerializer, format, type Link, type Options, serialize, walk } from "errchain";

/** Core's options, and one more. */
export interface ExceptionOptions extends Options {
  /** The most UTF-8 bytes that the stack may take. It gives up frames before any header. */
  maxStackBytes?: number;
}

const isSize = (value: unknown): value is number =>
  typeof value === "number" && value >= 1 && Math.floor(value) === value;

/** For set-up time: throws a `TypeError` that names a wrong option. */
export function checkOptions(options: ExceptionOptions): void {
  if (typeof options !== "object" || options === null) throw new TypeError("errchain: options must be an object");
  const { maxStackBytes, ...core } = options;
  if (maxStackBytes !== undefined && !isSize(maxStackBytes)) {
    throw new TypeError('errchain: option "maxStackBytes" must be a whole number, at least 1');
  }
  createSerializer(core);
}

/**
 * The `exception.*` attributes of a whole chain, for a span event or a log record.
 *
 * @example
 * logger.emit({ body: "sync failed", attributes: exceptionAttributes(error) });
 */
export function exceptionAttributes(error: unknown, options?: ExceptionOptions): Attributes {
  return attributesWithin(Infinity, error, options);
}

/** `limit` is the SDK's on any attribute's length. It would keep the head, so texts are made to fit beforehand. */
export function attributesWithin(limit: number, error: unknown, options: ExceptionOptions | undefined): Attributes {
  const core = limit < Infinity || options?.maxStackBytes ? fitting(limit, options ?? {}) : options;
  const causes = flatten(walk(error, core), []);
  const top = causes.shift() as Link;
  const { message, stack, causeKind } = serialize(error, Object.assign({}, core, NO_FIELDS));

  const attributes: Attributes = {
    "exception.type": typeof top.code === "string" ? top.code : nameOf(top),
    "exception.message": message || (top.type === "Object" && fieldsAsText(error, core)) || format(error, core),
  };
  if (stack) attributes["exception.stacktrace"] = stack;
  if (causes.length > 0) {
    attributes["errchain.cause.types"] = causes.map(nameOf);
    attributes["errchain.cause.messages"] = causes.map((link) => link.message);
  }
  if (causeKind !== undefined) attributes["errchain.kind"] = causeKind;
  return attributes;
}

const NO_FIELDS: Options = { fields: false, causeFields: undefined };

function fitting(limit: number, { maxStackBytes, limits, ...rest }: ExceptionOptions): Options {
  const text = limits?.text ?? 8192;
  const stack = isSize(maxStackBytes) ? maxStackBytes : (limits?.stack ?? text);
  return { ...rest, limits: { ...limits, text: Math.min(text, limit), stack: Math.min(stack, limit) } };
}

/** A thrown object with no message, such as `{ status: 500 }`, has only its fields to tell. */
function fieldsAsText(error: unknown, options: Options | undefined): string {
  const { type: _type, message: _message, stack: _stack, causeKind: _kind, ...fields } = serialize(error, options);
  return Object.keys(fields).length > 0 ? serialize(JSON.stringify(fields), options).message : "";
}

const nameOf = (link: Link): string => link.name ?? link.type;

function flatten(links: Link[], into: Link[]): Link[] {
  for (const link of links) {
    into.push(link);
    for (const member of link.members) flatten(member, into);
  }
  return into;
}
