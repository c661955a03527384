import type { Draft } from "./copy.js";
import { linksOf } from "./links.js";
import type { Options } from "./options.js";
import { copyError, toRecord } from "./record.js";
import { startRun } from "./run.js";
import { lenientSettings, type Settings, strictSettings } from "./settings.js";
import { cut, more, sizeOf } from "./text.js";

/** An entry of a record's `causes`: a type, an own text and the well-known fields. */
export interface CauseRecord {
  type: string;
  /** The link's own text. A middle link that adds none has no `message`. */
  message?: string;
  /** The members that are errors. */
  aggregateErrors?: ErrorRecord[];
  /** How many links a limit left out after this one. */
  omittedCauses?: number;
  /** How many members a limit left out. */
  omittedErrors?: number;
  [field: string]: unknown;
}

/** An error as plain, masked data. Its fields stand where pino's `err` serializer puts them. */
export interface ErrorRecord extends CauseRecord {
  /** The line: every cause, once. */
  message: string;
  /** The whole chain. Left out with `stack: false`. */
  stack?: string;
  /** The kind of the deepest link with a known code. */
  causeKind?: string;
  /** The links below the top one. */
  causes?: CauseRecord[];
}

/** Options that leave the stack on, and the record that they give. */
type WithStack = Options & { stack?: true };
type StackRecord = ErrorRecord & { stack: string };

/** The most bytes that one character takes in JSON: `\u0000`. */
const WIDEST = 6;
const ATTEMPTS = 4;

/**
 * A thrown value as a record that is safe to log: bounded, masked, and sharing nothing with the error.
 *
 * @example
 * serialize(new Error("save", { cause: new Error("disk full") }), { stack: false });
 * // { type: "Error", message: "save: disk full", causes: [{ type: "Error", message: "disk full" }] }
 */
export function serialize(error: unknown, options?: WithStack): StackRecord;
export function serialize(error: unknown, options?: Options): ErrorRecord;
export function serialize(error: unknown, options?: Options): ErrorRecord {
  return serializeWith(error, lenientSettings(options));
}

/**
 * {@link serialize} with its options resolved once.
 *
 * @throws A `TypeError` that names a wrong option.
 * @example
 * const toRecord = createSerializer({ mask: { keys: ["ssn"] } });
 */
export function createSerializer(options?: WithStack): (error: unknown) => StackRecord;
export function createSerializer(options?: Options): (error: unknown) => ErrorRecord;
export function createSerializer(options?: Options): (error: unknown) => ErrorRecord {
  const settings = strictSettings(options);
  return (error) => serializeWith(error, settings);
}

/** Room is counted in characters, which is cheap. Only a record that may be too large is measured, and made again. */
function serializeWith(error: unknown, settings: Settings): ErrorRecord {
  const run = startRun(settings);
  const chain = linksOf(error, run);
  const limit = Math.min(settings.limits.record, 2 ** 28);
  let room = Math.floor(limit * 0.9);
  for (let attempt = 1; ; attempt++) {
    const draft: Draft = { run: { ...run }, room, parents: [], copyError };
    const record = toRecord(chain, draft, 0) as ErrorRecord;
    const spent = room - draft.room;
    if (spent * WIDEST < limit * 0.9) return record;
    const size = sizeOf(JSON.stringify(record));
    if (size <= limit) return record;
    if (attempt === ATTEMPTS) return essentials(record, limit);
    room = Math.floor((Math.min(spent, room) * limit * 0.8) / size);
  }
}

/** For a limit too small to hold even one entry for each cause. */
function essentials({ type, message, stack, ...rest }: ErrorRecord, limit: number): ErrorRecord {
  const each = Math.floor(limit / WIDEST / 4);
  return {
    type: cut(type, each),
    message: cut(message, each),
    ...(stack !== undefined && { stack: cut(stack, each) }),
    "...": more(Object.keys(rest).length, "fields"),
  };
}
