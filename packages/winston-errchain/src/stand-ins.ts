// What stands in an error's place. Later formats and transports look for an `Error`, and take its class's name.

import type { Reading } from "errchain";
import { get, type Info } from "./info.js";

const MOST_CLASSES = 256;
const prototypes = new Map<string, object>();

export const nameOf = ({ links: [top] }: Reading): string => top?.name ?? top?.type ?? "Error";
export const lineOf = (reading: Reading): string => reading.record.message || reading.line;

/** An `Error` with no keys of its own, so that it prints as whatever it is given. */
export function emptyError(type: string, name: string): Info {
  const key = type === name ? type : `${type} ${name}`;
  let prototype = prototypes.get(key);
  if (!prototype) {
    const maker = Object.defineProperty(class extends Error {}, "name", { value: type });
    prototype = Object.defineProperty(maker.prototype, "name", { value: name, writable: true, configurable: true });
    if (prototypes.size >= MOST_CLASSES) prototypes.clear();
    prototypes.set(key, prototype);
  }
  return Object.create(prototype);
}

/**
 * Makes `target` an error among the extra arguments. It prints masked, and a later `splat()` finds nothing to spread
 * but `fields`, which the line has already.
 */
export function asExtra(target: Info, reading: Reading, fields: Info = {}): Info {
  const { record } = reading;
  const hidden: Info = {
    ...record,
    name: nameOf(reading),
    toString: () => lineOf(reading),
    toJSON: () => record,
    [Symbol.for("nodejs.util.inspect.custom")]: () => record.stack || lineOf(reading),
  };
  for (const key of Reflect.ownKeys(hidden)) {
    const enumerable =
      key !== "message" && key !== "stack" && Object.hasOwn(record, key) && fields[key] === hidden[key];
    Object.defineProperty(target, key, { value: hidden[key], enumerable, writable: true, configurable: true });
  }
  return target;
}

/**
 * Where winston has mixed an error's fields with meta, a `req` or `res` may be either. It prints as a tag, as a field
 * would, while a later format can still read it, as it could meta.
 */
export function httpStandIns(mixed: Info): Info {
  const keys = ["req", "res"].filter((key) => typeof get(mixed[key], "pipe") === "function");
  const standIn = (live: object): object =>
    Object.create(live, { toJSON: { value: () => `[${live.constructor.name}]` } });
  return Object.fromEntries(keys.map((key) => [key, standIn(mixed[key] as object)]));
}
