import type { Attributes } from "@opentelemetry/api";
import { createReporter, type Link, type Options, type Reporter, serialize } from "errchain";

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
  createReporter(core);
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
  const core = fitting(limit, options ?? {});
  const told = lenientReporter({ ...core, fields: false, causeFields: undefined }).read(error);
  const causes = flatten(told.links, []);
  const top = causes.shift() as Link;
  const { message, stack, causeKind } = told.record;

  const attributes: Attributes = {
    "exception.type": typeof top.code === "string" ? top.code : nameOf(top),
    "exception.message": message || (top.type === "Object" && fieldsAsText(error, core)) || told.line,
  };
  if (stack) attributes["exception.stacktrace"] = stack;
  if (causes.length > 0) {
    attributes["errchain.cause.types"] = causes.map(nameOf);
    attributes["errchain.cause.messages"] = causes.map((link) => link.message);
  }
  if (causeKind !== undefined) attributes["errchain.kind"] = causeKind;
  return attributes;
}

/** While an error is being recorded, a wrong option falls back to its default. */
function lenientReporter(options: Options): Reporter {
  try {
    return createReporter(options);
  } catch (problem) {
    const [key = "", part] = /"([^"]+)"/.exec(String(problem))?.[1]?.split(".") ?? [];
    const rest = part && { ...Reflect.get(options, key), [part]: undefined };
    return lenientReporter({ ...options, [key]: rest });
  }
}

function fitting(limit: number, { maxStackBytes, limits, ...rest }: ExceptionOptions): Options {
  const text = limits?.text ?? 8192;
  const stack = isSize(maxStackBytes) ? maxStackBytes : (limits?.stack ?? text);
  return { ...rest, limits: { ...limits, text: Math.min(text, limit), stack: Math.min(stack, limit) } };
}

/** A thrown object with no message, such as `{ status: 500 }`, has only its fields to tell. */
function fieldsAsText(error: unknown, options: Options): string {
  const { type: _type, message: _message, stack: _stack, causeKind: _kind, ...fields } = serialize(error, options);
  return Object.keys(fields).length > 0 ? lenientReporter(options).mask(JSON.stringify(fields)) : "";
}

const nameOf = (link: Link): string => link.name ?? link.type;

function flatten(links: Link[], into: Link[]): Link[] {
  for (const link of links) {
    into.push(link);
    for (const member of link.members) flatten(member, into);
  }
  return into;
}
