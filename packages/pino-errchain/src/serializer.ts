import { createReporter, type ErrorRecord, isError, type Reporter } from "errchain";
import { isErrorLike, isSerialized, original } from "./detect.js";

/** errchain's record, as pino and Fastify type it. */
export interface SerializedError extends ErrorRecord {
  /** The whole chain. Left out only with `stack: false`. */
  stack: string;
  /** The error itself. Not enumerable, so never logged. */
  raw: Error;
}

/** A pino serializer for errors. Any other value passes through. */
export interface Serializer {
  (error: { message: string }): SerializedError;
  (value: unknown): unknown;
}

type Source = Pick<Reporter, "read">;

/** `raw` is on the prototype, as in pino, since making a key not enumerable costs more than copying the record. */
class WithRaw {
  #raw: unknown;

  // pino's redaction makes copies with this prototype, which have no private field.
  get raw(): unknown {
    return #raw in this ? this.#raw : undefined;
  }

  set raw(error: unknown) {
    if (#raw in this) this.#raw = error;
  }
}

/** For `err`, where anything with a `message` is an error. */
export function serializeErr(value: unknown, source: Source): unknown {
  if (!isErrorLike(value)) return value;
  const error = original(original(value));
  const record = Object.assign(new WithRaw(), source.read(error).record);
  record.raw = error;
  return record;
}

/** For `error`, where APIs' answers are logged too. An error that is data already keeps its own keys, masked. */
export function serializeError(value: unknown, source: Source): unknown {
  if (isError(value)) return serializeErr(value, source);
  if (!isSerialized(value)) return value;
  const { errorType, ...record } = source.read(original(value)).record;
  if (record.stack === "" && !("stack" in value)) delete record.stack;
  return "errorType" in value ? { ...record, errorType } : { ...record, type: errorType ?? record.type };
}

const withDefaults = /* @__PURE__ */ createReporter();

/**
 * Replaces `pino.stdSerializers.err`, with the default options.
 *
 * @example
 * const log = pino({ serializers: { err } });
 */
export const err = ((value: unknown) => serializeErr(value, withDefaults)) as Serializer;
