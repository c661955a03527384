import { createReporter, type ErrorRecord, type Reading, type Reporter } from "errchain";
import stock from "pino-std-serializers";
import { withoutCopies } from "./copies.js";
import { attempt, type Call, type Data, isData, messageOf } from "./data.js";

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

/** The log call that is under way. Its serializers read each error once, and with the logger's options. */
export const underWay: { current?: { call: Call; reporter: Reporter; hasRedact: boolean } } = {};

/** On the serializers of `errchain()`. A spare one gives way to `err`'s where its key is the logger's `errorKey`. */
export const ROLE = Symbol.for("errchain.serializer");
export const roleOf = (serializer: unknown): "main" | "spare" | undefined => Reflect.get(Object(serializer), ROLE);

const STOCK_SOURCE = String(stock.err);

/** pino's own `err`, or the same function from another copy of its package, as pino 8 has. */
export const isStock = (serializer: unknown): boolean => String(serializer) === STOCK_SOURCE;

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

/** With no hook, what `redact` hid shows only as pino writes the record, right after it was made. */
class SelfChecking extends WithRaw {
  static #last: Pick<Reading, "record" | "links"> | undefined;
  readonly #reading: Reading;

  constructor(reading: Reading) {
    super();
    this.#reading = reading;
    // Only until the line is written, so that no error is kept.
    if (!SelfChecking.#last) queueMicrotask(() => (SelfChecking.#last = undefined));
    SelfChecking.#last = reading;
  }

  toJSON(): object {
    const [reading, now] = [#reading in this ? this.#reading : SelfChecking.#last, this as object as Data];
    for (const key in reading?.record) {
      if (reading.record[key] !== now[key]) return withoutCopies(reading, reading.record, { ...now });
    }
    return this;
  }
}

/**
 * The error behind a serializer's output, which is what pino-http hands to ours.
 * An own, enumerable `raw`, such as Stripe's errors have, is something else.
 */
export function original(value: unknown): unknown {
  const isOutput = (output: Data): boolean =>
    "raw" in output &&
    "type" in output &&
    !(output instanceof Error) &&
    !Object.prototype.propertyIsEnumerable.call(output, "raw");
  const raw = attempt(() => isData(value) && isOutput(value) && value.raw);
  return messageOf(raw) !== undefined && raw !== value ? original(raw) : value;
}

/** For `err`, where anything with a `message` is an error. */
export function serializeErr(value: unknown, reporter: Reporter): unknown {
  if (!reporter.countsAsError(value) && messageOf(value) === undefined) return value;
  const error = original(value);
  const { current } = underWay;
  const call = reporter === defaults || reporter === current?.reporter ? current?.call : undefined;
  const reading = (call ?? reporter).read(error);
  const result = Object.assign(call && !current?.hasRedact ? new WithRaw() : new SelfChecking(reading), reading.record);
  result.raw = error;
  return result;
}

/** For `error`, where APIs' answers are logged too. What ECS's formatter has made of an error keeps its keys, masked. */
export function serializeError(value: unknown, reporter: Reporter): unknown {
  if (reporter.countsAsError(value)) return serializeErr(value, reporter);
  const stack = messageOf(value) !== undefined && attempt(() => (value as Data).stack ?? (value as Data).stack_trace);
  return typeof stack === "string" ? reporter.read(value).ownKeys : value;
}

let defaults: Reporter | undefined;

/**
 * Replaces `pino.stdSerializers.err`. It has the default options or, under a logger made with `errchain()`, that logger's.
 *
 * @example
 * const log = pino({ serializers: { err } });
 */
export const err = ((value: unknown) => {
  defaults ??= createReporter();
  return serializeErr(value, defaults);
}) as Serializer;
