import { createReporter, type ErrorRecord, type Reporter } from "errchain";
import { isErrorLike, original } from "./detect.js";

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

export function serializerFor({ read }: Pick<Reporter, "read">): Serializer {
  return ((value: unknown): unknown => {
    if (!isErrorLike(value)) return value;
    const error = original(value);
    const raw = { value: error, enumerable: false, writable: true, configurable: true };
    return Object.defineProperty(read(error).record, "raw", raw);
  }) as Serializer;
}

/**
 * Replaces `pino.stdSerializers.err`, with the default options.
 *
 * @example
 * const log = pino({ serializers: { err } });
 */
export const err: Serializer = /* @__PURE__ */ serializerFor(/* @__PURE__ */ createReporter());
