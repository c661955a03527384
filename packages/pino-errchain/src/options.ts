import { createReporter, isError, type Reporter, type ReporterOptions } from "errchain";
import type { Logger, LoggerOptions } from "pino";
import { Call } from "./call.js";
import { type Data, isData, mayHoldError } from "./detect.js";
import { CallErrors, messageOf } from "./errors.js";
import { settingsOf } from "./logger.js";
import { OURS, type Serializer, serializeErr, serializeError, underWay } from "./serializer.js";

type LogMethod = NonNullable<NonNullable<LoggerOptions["hooks"]>["logMethod"]>;
type Method = Parameters<LogMethod>[1];

/** What {@link errchain} takes. */
export interface ErrchainOptions extends ReporterOptions {
  /** pino's option of that name. Given here, it covers a child logger's bindings too, which pass no hook. */
  errorKey?: string;
}

/** On the hook: the options that it was made with. */
export const OPTIONS = Symbol.for("errchain.options");

/** What {@link errchain} returns. */
export interface PinoOptions {
  errorKey?: string;
  serializers: { err: Serializer; error: Serializer };
  hooks: { logMethod: LogMethod };
}

/**
 * pino options to pass or spread: serializers for `err` and `error`, and a hook that keeps the error in every form
 * of call and makes `msg` the whole masked line.
 *
 * @throws A `TypeError` that names a wrong option.
 * @example
 * const log = pino({ ...errchain(), level: "debug" });
 * log.error("sync failed", error); // the error is kept, under `err`
 */
export function errchain(given: ErrchainOptions = {}): PinoOptions {
  const { errorKey, ...options } = given;
  if (typeof (errorKey ?? "") !== "string") throw new TypeError('errchain: option "errorKey" must be a string');
  const reporter = createReporter(isData(given) && !Array.isArray(given) ? options : given);
  const hasBackend = options.backend !== undefined;

  function logError(logger: Logger, args: unknown[], method: Method, level: number): void {
    const settings = settingsOf(logger);
    const outer = underWay.call;
    const errors = settings && new CallErrors(reporter, settings, level, hasBackend);
    underWay.call = errors;
    try {
      const [view, mended] = attempt(() =>
        errors ? new Call(errors).mend(logger, args, hasBackend) : [logger, onlyMasked(args, reporter)],
      ) ?? [logger, args];
      method.apply(view as Logger, mended as Parameters<Method>);
    } finally {
      underWay.call = outer;
    }
  }

  const logMethod: LogMethod = function (args, method, level = 0) {
    let isDue = false;
    try {
      isDue = mayHoldError(args, this, reporter);
    } catch {
      // A merging object that cannot be read is pino's to deal with, as it would be without this hook.
    }
    if (isDue) logError(this, args, method, level);
    else method.apply(this, args);
  };
  const err = ((value: unknown) => serializeErr(value, reporter)) as Serializer;
  // A child's binding passes no hook, but under this key it can still have the back end's shape.
  const error = ((value: unknown) =>
    (hasBackend && !underWay.call && isError(value) && reporter.read(value).forBackend()?.top.error) ||
    (errorKey === "error" ? err(value) : serializeError(value, reporter))) as Serializer;
  const own = errorKey === undefined ? {} : { [errorKey]: (value: unknown) => err(value) };
  OURS.set(err, "main");
  for (const spare of [error, ...Object.values(own)]) OURS.set(spare, "spare");
  Object.assign(logMethod, { [OPTIONS]: options });
  return { ...(errorKey !== undefined && { errorKey }), serializers: { ...own, err, error }, hooks: { logMethod } };
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Not knowing what the logger hides, we move and copy nothing, and only mask the text that pino would print. */
function onlyMasked(args: unknown[], reporter: Reporter): unknown[] {
  const [first, ...rest] = args;
  const text = (value: unknown): unknown =>
    typeof value === "string" || isError(value) ? reporter.mask(String(value)) : value;
  if (!isData(first) || rest.length > 0) return [isData(first) ? first : text(first), ...rest.map(text)];
  const message = "msg" in first ? undefined : messageOf(isError(first) ? first : (first as Data).err);
  return [first, message && reporter.mask(message)];
}
