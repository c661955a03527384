import { Storm } from "../chain/storm.js";
import { LineMasker } from "../mask/lines.js";
import { Masker } from "../mask/masker.js";
import { isCustom, type Secrets, secretsFor } from "../mask/secrets.js";
import { maskTemplate } from "../mask/template.js";
import { REPORTER_OPTIONS } from "../options/checks.js";
import type { Options, ReporterOptions } from "../options/options.js";
import { extendedSettings, type Settings, strictSettings, uncut } from "../options/settings.js";
import { attempt } from "../read/guards.js";
import { countsAsError } from "../read/sort.js";
import { type Call, type CallOptions, LogCall } from "./call.js";
import { maskData } from "./data.js";
import { ErrorSearch } from "./errors.js";
import { maskJson } from "./json.js";
import { LazyReading, maskWithin, type Reading } from "./reading.js";

/** All that an adapter needs of core, with the options resolved once. No method throws. */
export interface Reporter {
  /** Walks a thrown value's chain. With the `storm` option, give the log call's `level`, and its record is counted. */
  read(error: unknown, level?: string | number): Reading;
  /** A text with its secrets masked, within the limit on a text. */
  mask(text: string): string;
  /**
   * Any data with its secrets masked, as `maskLines` does. Nothing is cut, and only the objects on the way to a secret
   * are copied.
   *
   * @example
   * Sentry.init({ beforeSend: (event) => reporter.maskData(event) });
   */
  maskData<Data>(data: Data): Data;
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
  /** Whether `replaceErrors` would find anything in `data`. It copies nothing. */
  holdsError(data: object, also?: "traces"): boolean;
  /**
   * `data` with each error in it replaced, and with `"traces"` each stack trace that is text. Only the objects on the way
   * to one are copied, as plain data, and nothing is changed. What prints itself, such as a stream, is not searched.
   */
  replaceErrors<Data extends object>(data: Data, replace: (error: unknown) => unknown, also?: "traces"): Data;
  /** A reporter with more options on top of these. A wrong one is left out, and masks add up. */
  with(options: Options): Reporter;
  /** For errchain's own adapters, which are released together with it. It is no part of the public API. */
  readonly internal: Internal;
}

interface Internal {
  /** Starts on one log call. */
  call(level?: string | number, options?: CallOptions): Call;
  /** As `maskData`, for a line of JSON. */
  maskJson(line: string): string;
  /** As `maskData`, for a printf-style text and its values. */
  maskArguments(text: string, values: readonly unknown[]): [text: string, ...values: unknown[]];
}

const AS_JSON: CallOptions = {};

export function reporterWith(
  settings: Settings,
  secrets: Secrets | undefined = settings.mask && secretsFor(settings.mask),
): { read(error: unknown): LazyReading } & Reporter {
  const storm = settings.storm && new Storm(settings.storm);
  const mask = (text: string): string => maskWithin(text, new Masker(secrets), settings);
  const read = (error: unknown, level?: string | number, isMixed = false): LazyReading =>
    new LazyReading(
      error,
      isMixed ? uncut(settings, settings.limits.text) : settings,
      new Masker(secrets),
      storm && level !== undefined ? { storm, level } : undefined,
    );
  const source = { secrets, read };
  let lineMasker: LineMasker | undefined;
  const lines = (given: Secrets): LineMasker => {
    lineMasker ??= new LineMasker(given);
    return lineMasker.refreshed();
  };

  return {
    read: (error: unknown, level?: string | number) => read(error, level),
    mask,
    maskData: (data) => (secrets ? (maskData(data, lines(secrets)) as typeof data) : data),
    maskTemplate: (text, values, beside = []) =>
      // Echoes go first, since a cut could leave part of one.
      maskTemplate(text, values, (given) =>
        mask((beside as LazyReading[]).reduce((rest, reading) => reading.withoutEchoes(rest), given)),
      ),
    countsAsError,
    holdsError: (data, also) => new ErrorSearch({ traces: also === "traces" }).search(data),
    replaceErrors: (data, replace, also) =>
      attempt(() => new ErrorSearch({ traces: also === "traces" }).replaceIn(data, replace)) ?? data,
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
    internal: {
      call: (level, options = AS_JSON) => new LogCall(source, level, options),
      maskJson: (line) => (secrets ? maskJson(line, lines(secrets)) : line),
      maskArguments: (text, values) =>
        secrets ? maskTemplate(text, values, (each) => lines(secrets).text(each)) : [text, ...values],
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
