import { createReporter, type Options, type Reading } from "errchain";
import type { LoggerOptions } from "pino";
import { mendCall, type Printer } from "./call.js";
import { type Serializer, serializerFor } from "./serializer.js";

/** What {@link errchain} returns. */
export interface PinoOptions {
  serializers: { err: Serializer; error: Serializer };
  hooks: { logMethod: NonNullable<NonNullable<LoggerOptions["hooks"]>["logMethod"]> };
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
export function errchain(options?: Options): PinoOptions {
  const reporter = createReporter(options);
  /** The errors of the call under way, so that the hook and the serializer read each once. */
  let readings: Map<unknown, Reading> | undefined;
  const read = (error: unknown): Reading => {
    const told = readings?.get(error) ?? reporter.read(error);
    readings?.set(error, told);
    return told;
  };
  const record = serializerFor({ read });
  const line = (error: unknown): string => read(error).record.message || read(error).line;
  const print: Printer = { record, line, maskTemplate: reporter.maskTemplate };
  return {
    serializers: { err: record, error: record },
    hooks: {
      logMethod(args, method) {
        const outer = readings;
        readings = new Map();
        let mended: unknown[] = args;
        try {
          mended = mendCall(this, args, print);
        } catch {
          // A merging object that cannot be read is pino's to deal with, as it would be without this hook.
        }
        try {
          method.apply(this, mended as typeof args);
        } finally {
          readings = outer;
        }
      },
    },
  };
}
