// What stands in an error's place on winston's `info`. Later formats and transports look for an `Error`, and take its
// class's name.

import type { Reporter, ReporterOptions } from "errchain";
import { get, type Info, LEVEL, SPAN_KEYS } from "./info.js";

type Call = ReturnType<Reporter["internal"]["call"]>;
export type Reading = ReturnType<Call["read"]>;

/** One log call, and the format that it came through. */
export interface Context {
  call: Call;
  reporter: Reporter;
  options: ReporterOptions;
}

/** A reading of an error, without what winston wrote onto it in this or an earlier call. */
export function read(error: unknown, { call }: Context, isMixed?: boolean): Reading {
  const reading = call.read(error, isMixed);
  const { record } = reading;
  if (record.level !== undefined && record.level === get(error, LEVEL)) delete record.level;
  if (record.trace_flags !== undefined) for (const key of SPAN_KEYS) delete record[key];
  return reading;
}

/** An object to fill, that passes for the error. ecsFormat() would write any `Error` over the shape that is there already. */
export function standIn(reading: Reading, { options }: Context): Info {
  return options.backend === "ecs" ? {} : Object.create(reading.prototype);
}

/**
 * What stands for an error among the extra arguments. It prints masked, and a later `splat()` finds nothing to spread
 * but `fields`, which the line has already.
 */
export function asExtra(reading: Reading, context: Context, fields: Info = {}): Info {
  const { record } = reading;
  const target = standIn(reading, context);
  const hidden: Info = {
    ...record,
    name: reading.name,
    toString: () => reading.message,
    toJSON: () => record,
    [Symbol.for("nodejs.util.inspect.custom")]: () => record.stack || reading.message,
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
  const tagged = (live: object): object =>
    Object.create(live, { toJSON: { value: () => `[${live.constructor.name}]` } });
  return Object.fromEntries(keys.map((key) => [key, tagged(mixed[key] as object)]));
}
