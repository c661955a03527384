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
  const { maxStackBytes, limits } = options ?? {};
  const text = limits?.text ?? 8192;
  const stack = isSize(maxStackBytes) ? maxStackBytes : (limits?.stack ?? text);
  const core = { ...options, limits: { ...limits, text: Math.min(text, limit), stack: Math.min(stack, limit) } };

  const links = walk(error, core);
  const [top, ...causes] = flatten(links) as [Link, ...Link[]];
  // A thrown object with no message, such as `{ status: 500 }`, has only its fields to tell.
  const isData = top.type === "Object" && top.message === "" && causes.length === 0;
  const record = serialize(error, { ...core, fields: isData && core.fields !== false, causeFields: undefined });
  const { type: _type, message, stack: stacktrace, causeKind, ...fields } = record;

  const attributes: Attributes = {
    "exception.type": typeof top.code === "string" ? top.code : nameOf(top),
    "exception.message": message || (isData ? serialize(JSON.stringify(fields), core).message : format(error, core)),
  };
  if (stacktrace) attributes["exception.stacktrace"] = stacktrace;
  if (causes.length > 0) {
    attributes["errchain.cause.types"] = causes.map(nameOf);
    attributes["errchain.cause.messages"] = causes.map((link) => link.message);
  }
  if (typeof causeKind === "string") attributes["errchain.kind"] = causeKind;
  return attributes;
}

const nameOf = (link: Link): string => link.name ?? link.type;

function flatten(links: Link[]): Link[] {
  return links.flatMap((link) => [link, ...link.members.flatMap(flatten)]);
}
