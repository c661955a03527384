import { createReporter, isError, type ReporterOptions } from "errchain";
import type { Logger, LoggerOptions } from "pino";
import { type Call, mendCall } from "./call.js";
import { CallErrors } from "./call-errors.js";
import { holdsError, isErrorLike, original } from "./detect.js";
import { errorKeyOf, serializersOf } from "./logger.js";
import { type Serializer, serializeErr, serializeError } from "./serializer.js";

type LogMethod = NonNullable<NonNullable<LoggerOptions["hooks"]>["logMethod"]>;
type Method = Parameters<LogMethod>[1];

/** What {@link errchain} returns. */
export interface PinoOptions {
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
export function errchain(options?: ReporterOptions): PinoOptions {
  const reporter = createReporter(options);
  const hasBackend = options?.backend !== undefined;
  let current: CallErrors | undefined;

  const serializerOf = (serialize: typeof serializeErr): Serializer =>
    ((value: unknown) => {
      if (!current) return serialize(value, reporter);
      const given = hasBackend && isErrorLike(value) ? original(value) : value;
      return current.placed.includes(given) ? given : serialize(value, current);
    }) as Serializer;

  function log(logger: Logger, args: unknown[], method: Method, errors: CallErrors, serializesAll: boolean): void {
    let call: Call = { args };
    try {
      call = mendCall(logger, args, errors, { hasBackend, serializesAll });
    } catch {
      // A merging object that cannot be read is pino's to deal with, as it would be without this hook.
    }
    method.apply(call.outer ? logger.child(call.outer) : logger, call.args as Parameters<Method>);
  }

  function logError(logger: Logger, args: unknown[], method: Method): void {
    const [outer, errors] = [current, new CallErrors(reporter)];
    current = errors;
    try {
      log(logger, args, method, errors, false);
    } catch (problem) {
      // pino-http runs the stock serializer before ours, and that throws on a frozen error, among others.
      if (!throwsOnError(logger, errors)) throw problem;
      log(logger, args, method, errors, true);
    } finally {
      current = outer;
    }
  }

  return {
    serializers: {
      err: serializerOf(serializeErr),
      // A child's binding passes no hook, but under this key it can still have the back end's shape.
      error: serializerOf(
        (value, source) =>
          (hasBackend && isError(value) && source.read(value).forBackend()?.top.error) || serializeError(value, source),
      ),
    },
    hooks: {
      logMethod(args, method) {
        if (mayHoldError(args, this)) logError(this, args, method);
        else method.apply(this, args);
      },
    },
  };
}

function mayHoldError(args: unknown[], logger: object): boolean {
  try {
    return holdsError(args, errorKeyOf(logger));
  } catch {
    return false;
  }
}

/** Whether it was the logger's serializer that threw. After a stream's failure, a second go could write a line twice. */
function throwsOnError(logger: object, errors: CallErrors): boolean {
  const serializers = serializersOf(logger);
  try {
    for (const [key, value] of Object.entries(errors.given)) {
      if (isErrorLike(value)) (serializers[key] ?? (key === errorKeyOf(logger) ? serializers.err : undefined))?.(value);
    }
    return false;
  } catch {
    return true;
  }
}
