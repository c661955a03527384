// What stands in an error's place. Later formats and transports look for an `Error`, and take its class's name.

import type { Reading } from "errchain";
import type { Info } from "./info.js";

const MOST_CLASSES = 256;
const prototypes = new Map<string, object>();

export const nameOf = ({ links: [top] }: Reading): string => top?.name ?? top?.type ?? "Error";
export const lineOf = (told: Reading): string => told.record.message || told.line;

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
export function asExtra(target: Info, told: Reading, fields: Info = {}): Info {
  const { record } = told;
  const hidden: Info = {
    ...record,
    name: nameOf(told),
    toString: () => lineOf(told),
    toJSON: () => record,
    [Symbol.for("nodejs.util.inspect.custom")]: () => record.stack || lineOf(told),
  };
  for (const key of Reflect.ownKeys(hidden)) {
    const enumerable =
      key !== "message" && key !== "stack" && Object.hasOwn(record, key) && fields[key] === hidden[key];
    Object.defineProperty(target, key, { value: hidden[key], enumerable, writable: true, configurable: true });
  }
  return target;
}
