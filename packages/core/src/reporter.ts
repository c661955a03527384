import { Masker } from "./mask/masker.js";
import { secretsFor } from "./mask/secrets.js";
import { maskTemplate } from "./mask/template.js";
import { REPORTER_OPTIONS } from "./options/checks.js";
import type { ReporterOptions } from "./options/options.js";
import { type Settings, strictSettings } from "./options/settings.js";
import { LazyReading, type Reading } from "./reading.js";
import { cut } from "./text/size.js";

/** All that an adapter needs of core, with the options resolved once. No method throws. */
export interface Reporter {
  /** Walks a thrown value's chain. */
  read(error: unknown): Reading;
  /** A text with its secrets masked, within the limit on a text. */
  mask(text: string): string;
  /** Masks a printf-style text and its values, and gives both. No value moves to another's placeholder. */
  maskTemplate(text: string, values: readonly unknown[]): [text: string, ...values: unknown[]];
}

export function reporterWith(settings: Settings): { read(error: unknown): LazyReading } & Reporter {
  const secrets = settings.mask && secretsFor(settings.mask);
  const newMasker = (): Masker => new Masker(secrets);
  const mask = (text: string): string =>
    typeof text === "string" && text !== "" ? cut(newMasker().text(text), settings.limits.text) : text;
  return {
    read: (error) => new LazyReading(error, settings, newMasker()),
    mask,
    maskTemplate: (text, values) => maskTemplate(text, values, mask),
  };
}

/**
 * The door for adapters.
 *
 * @throws A `TypeError` that names a wrong option.
 * @example
 * const reporter = createReporter({ mask: { keys: ["ssn"] } });
 * const told = reporter.read(error);
 * console.error(told.line, told.record);
 */
export function createReporter(options?: ReporterOptions): Reporter {
  return reporterWith(strictSettings(REPORTER_OPTIONS, options));
}
