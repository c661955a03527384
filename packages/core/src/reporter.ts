import { Storm } from "./chain/storm.js";
import { Masker } from "./mask/masker.js";
import { isCustom, type Secrets, secretsFor } from "./mask/secrets.js";
import { maskTemplate } from "./mask/template.js";
import { REPORTER_OPTIONS } from "./options/checks.js";
import type { Options, ReporterOptions } from "./options/options.js";
import { extendedSettings, type Settings, strictSettings } from "./options/settings.js";
import { attempt } from "./read/guards.js";
import { LazyReading, maskWithin, type Reading } from "./reading.js";
import { countsAsError, holdsError, replaceErrors } from "./search.js";

/** All that an adapter needs of core, with the options resolved once. No method throws. */
export interface Reporter {
  /** Walks a thrown value's chain. With the `storm` option, give the log call's `level`, and its record is counted. */
  read(error: unknown, level?: string | number): Reading;
  /** A text with its secrets masked, within the limit on a text. */
  mask(text: string): string;
  /**
   * Masks a printf-style text and its values, and gives both. No value moves to another's placeholder.
   *
   * @param beside The errors of the same call, whose secrets the text may quote.
   */
  maskTemplate(
    text: string,
    values: readonly unknown[],
    beside?: readonly Reading[],
  ): [text: string, ...values: unknown[]];
  /** Whether a logger should take a value for an error: also an event that carries one, and a plain object with a message and a stack trace. */
  countsAsError(value: unknown): boolean;
  /** Whether `replaceErrors` may find anything in `data`. It is quick, and copies nothing. */
  holdsError(data: object, also?: "traces"): boolean;
  /**
   * `data` with each error in it replaced, and with `"traces"` each stack trace that is text. Only the objects on the way
   * to one are copied, and nothing is changed. It searches 32 levels and 100,000 values, and no stream.
   */
  replaceErrors<Data extends object>(data: Data, replace: (error: unknown) => unknown, also?: "traces"): Data;
  /** A reporter with more options on top of these. A wrong one is left out, and masks add up. */
  with(options: Options): Reporter;
}

export function reporterWith(
  settings: Settings,
  secrets: Secrets | undefined = settings.mask && secretsFor(settings.mask),
): { read(error: unknown): LazyReading } & Reporter {
  const storm = settings.storm && new Storm(settings.storm);
  const mask = (text: string): string => maskWithin(text, new Masker(secrets), settings);
  return {
    read: (error: unknown, level?: string | number) =>
      new LazyReading(
        error,
        settings,
        new Masker(secrets),
        storm && level !== undefined ? { storm, level } : undefined,
      ),
    mask,
    maskTemplate: (text, values, beside = []) =>
      // Echoes go first, since a cut could leave part of one.
      maskTemplate(text, values, (given) =>
        mask((beside as LazyReading[]).reduce((rest, reading) => reading.withoutEchoes(rest), given)),
      ),
    countsAsError,
    holdsError: (data, also) => holdsError(data, also === "traces"),
    replaceErrors: (data, replace, also) =>
      (attempt(() => replaceErrors(data, replace, also === "traces")) ?? data) as typeof data,
    with(options) {
      const extended = extendedSettings(settings, options);
      const given = extended.given.mask;
      const isOff = given === false ? !secrets || !isCustom(secrets) : given === undefined && !secrets;
      if (isOff) return reporterWith({ ...extended, mask: undefined });
      return reporterWith(
        extended,
        typeof given === "object" || !secrets ? secretsFor(extended.mask ?? {}, secrets) : secrets,
      );
    },
  };
}

/**
 * The door for adapters.
 *
 * @throws A `TypeError` that names a wrong option.
 * @example
 * const reporter = createReporter({ mask: { keys: ["ssn"] } });
 * const reading = reporter.read(error);
 * console.error(reading.line, reading.record);
 */
export function createReporter(options?: ReporterOptions): Reporter {
  return reporterWith(strictSettings(REPORTER_OPTIONS, options));
}
