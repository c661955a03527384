// Our two hooks, joined with the user's own.

import type { Reporter, ReporterOptions } from "errchain";
import type { Logger, LoggerOptions } from "pino";
import { hasError, isFlat, literalValues } from "./arguments.js";
import { logWithErrors } from "./call.js";
import { warnOnce } from "./logger.js";

export type LogMethod = NonNullable<NonNullable<LoggerOptions["hooks"]>["logMethod"]>;
type Method = Parameters<LogMethod>[1];

export interface Hooks {
  logMethod?: LogMethod;
  streamWrite?: (line: string) => string;
}

interface SetUp {
  options: ReporterOptions & { maskLines?: boolean };
  /** The hooks that the user had. */
  theirs: Hooks;
}

/** On each of our hooks. */
const SET_UP = Symbol.for("errchain.options");

export const setUpOf = (hooks: Hooks | undefined, name: keyof Hooks = "logMethod"): SetUp | undefined =>
  Reflect.get(Object(hooks?.[name]), SET_UP);

export function hooksFor(reporter: Reporter, options: SetUp["options"], given: Hooks = {}): Hooks {
  const theirs: Hooks = {
    logMethod: (setUpOf(given)?.theirs ?? given).logMethod,
    streamWrite: (setUpOf(given, "streamWrite")?.theirs ?? given).streamWrite,
  };
  const hasBackend = options.backend !== undefined;
  let hasHadLine = !options.maskLines;

  const mend: LogMethod = function (args, method, level) {
    const values = literalValues(args[0]);
    const call = isFlat(args, values) ? undefined : reporter.internal.call(level ?? 0);
    if (call && hasError(args, values, this, call, reporter)) {
      const write = (mended: unknown[]): void => method.apply(this, mended as typeof args);
      logWithErrors(args, { logger: this, call, reporter, hasBackend, write });
    } else method.apply(this, args);
    if (!hasHadLine) warnOnce("maskLines is OFF: pino did not call our streamWrite hook. It needs pino 9.6 or later.");
  };

  /** The user's hook runs first, on the raw arguments, and we mend what it passes on. */
  const afterTheirs: LogMethod = function (args, method, level) {
    const logger = this;
    function next(this: Logger | undefined, ...passed: typeof args): void {
      mend.call(this ?? logger, passed, method, level);
    }
    theirs.logMethod?.call(this, args, next as Method, level);
  };

  /** Ours runs first, so that the user's gets a masked line, whatever it then makes of it. */
  const streamWrite = (line: string): string => {
    hasHadLine = true;
    const masked = reporter.internal.maskJson(line);
    return theirs.streamWrite ? theirs.streamWrite(masked) : masked;
  };

  const mark = { [SET_UP]: { options, theirs } };
  const last = options.maskLines ? Object.assign(streamWrite, mark) : theirs.streamWrite;
  const { streamWrite: _replaced, ...others } = given;
  return {
    ...others,
    logMethod: Object.assign(theirs.logMethod ? afterTheirs : mend, mark),
    ...(last && { streamWrite: last }),
  };
}
