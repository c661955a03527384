import { createReporter, type ErrorRecord, type Reporter } from "errchain";
import { withoutCopies } from "./copies.js";
import { type Data, isData, isErrorLike, original } from "./detect.js";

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

/** What reads an error: a reporter, or the log call that is under way. */
type Source = Pick<Reporter, "read">;

/** The log call that is under way. Its serializers read each error once, and with the logger's options. */
export const underWay: { call?: Source & { reporter: Reporter } } = {};

/** The serializers of `errchain()`. A spare one gives way to `err`'s where its key is the logger's `errorKey`. */
export const OURS = new WeakMap<object, "main" | "spare">();

/** `raw` is on the prototype, as in pino, since making a key not enumerable costs more than copying the record. */
export class WithRaw {
  #raw: unknown;

  // pino's redaction makes copies with this prototype, which have no private field.
  get raw(): unknown {
    return #raw in this ? this.#raw : undefined;
  }

  set raw(error: unknown) {
    if (#raw in this) this.#raw = error;
  }
}

/** With no hook to ask the logger, what `redact` hid shows only as the record is written, right after it was made. */
class SelfChecking extends WithRaw {
  static #last: Data = {};
  readonly #made: Data;

  constructor(record: Data) {
    super();
    this.#made = SelfChecking.#last = record;
  }

  toJSON(): object {
    const [made, now] = [#made in this ? this.#made : SelfChecking.#last, this as object as Data];
    for (const key in made) if (made[key] !== now[key]) return { ...now, ...withoutCopies(now, made, now) };
    return this;
  }
}

/** For `err`, where anything with a `message` is an error. */
export function serializeErr(value: unknown, reporter: Reporter): unknown {
  if (!isErrorLike(value) && !reporter.countsAsError(value)) return value;
  const error = original(value as object);
  const call = reporter === DEFAULTS || reporter === underWay.call?.reporter ? underWay.call : undefined;
  const { record } = (call ?? reporter).read(error);
  const result = Object.assign(call ? new WithRaw() : new SelfChecking(record), record);
  result.raw = error;
  return result;
}

/** For `error`, where APIs' answers are logged too. What ECS's formatter has made of an error keeps its keys, masked. */
export function serializeError(value: unknown, reporter: Reporter): unknown {
  if (reporter.countsAsError(value)) return serializeErr(value, reporter);
  const hasStack = isData(value) && isErrorLike(value) && typeof (value.stack ?? value.stack_trace) === "string";
  return hasStack ? reporter.read(value).ownKeys : value;
}

const DEFAULTS = /* @__PURE__ */ createReporter();

/**
 * Replaces `pino.stdSerializers.err`. It has the default options or, under a logger made with `errchain()`, that logger's.
 *
 * @example
 * const log = pino({ serializers: { err } });
 */
export const err = ((value: unknown) => serializeErr(value, DEFAULTS)) as Serializer;
