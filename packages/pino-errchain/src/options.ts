import { createSerializer, format, type Options } from "errchain";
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
  const record = serializerFor(options);
  const brief = createSerializer({ ...options, stack: false, fields: false, causeFields: undefined });
  const print: Printer = { record, line: (error) => brief(error).message || format(error, options) };
  return {
    serializers: { err: record, error: record },
    hooks: {
      logMethod(args, method) {
        let mended: unknown[] = args;
        try {
          mended = mendCall(this, args, print);
        } catch {
          // A merging object that cannot be read is pino's to deal with, as it would be without this hook.
        }
        method.apply(this, mended as typeof args);
      },
    },
  };
}
