// One output of one reading.

import { reporterWith } from "./call/reporter.js";
import { OPTIONS } from "./options/checks.js";
import type { FormatOptions, Options } from "./options/options.js";
import { lenientSettings, strictSettings } from "./options/settings.js";
import type { Link } from "./print/links.js";
import type { ErrorRecord } from "./record/types.js";

/** Options that leave the stack on, and the record that they give. */
type WithStack = Options & { stack?: true };
type StackRecord = ErrorRecord & { stack: string };

/**
 * A thrown value as text, with every cause once and secrets masked. By default it is one line.
 *
 * @example
 * const error = new Error("load user", { cause: new Error("socket hang up") });
 * format(error); // "load user: socket hang up"
 * format(error, { separator: " <- " }); // "load user <- socket hang up"
 * format(error, { depth: 1 }); // "load user"
 */
export function format(error: unknown, options?: FormatOptions): string {
  const settings = lenientSettings(options);
  return reporterWith(settings).read(error)[settings.style];
}

/**
 * The chain of a thrown value, top first.
 *
 * @example
 * walk(new Error("save: disk full", { cause: new Error("disk full") })).map((link) => link.message);
 * // ["save", "disk full"]
 */
export function walk(error: unknown, options?: Options): Link[] {
  return reporterWith(lenientSettings(options)).read(error).links;
}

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
  return reporterWith(lenientSettings(options)).read(error).record;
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
  const reporter = reporterWith(strictSettings(OPTIONS, options));
  return (error) => reporter.read(error).record;
}

/**
 * A short string that is the same for one fault across requests, machines and deploys.
 *
 * @example
 * failures.inc({ fault: fingerprint(error) }); // 16 hex digits
 */
export function fingerprint(error: unknown, options?: Options): string {
  return reporterWith(lenientSettings(options)).read(error).fingerprint;
}
