import { format, isError, onCrash, type ReporterOptions, revive, serialize } from "errchain";
import type { Logger } from "pino";
import { findSymbol } from "./logger.js";
import { OPTIONS } from "./options.js";

/** What {@link logCrashes} takes. */
export interface CrashOptions {
  /** Awaited after the logger's own flush, for whatever else must get out, such as spans. */
  flush?: () => unknown;
  /** How long all of that may take. Default 2,000. */
  timeoutMs?: number;
}

/**
 * On an uncaught exception or an unhandled rejection, logs one line at the highest level, flushes, and exits with code 1.
 *
 * @returns A function that undoes it.
 * @throws A `TypeError` that names a wrong option.
 * @example
 * logCrashes(log, { flush: () => sdk.shutdown() });
 */
export function logCrashes(
  logger: Pick<Logger<string, boolean>, "levels" | "flush" | "isLevelEnabled">,
  { flush, ...rest }: CrashOptions = {},
): () => void {
  if (flush !== undefined && typeof flush !== "function")
    throw new TypeError('errchain: option "flush" must be a function');
  const options: ReporterOptions | undefined = Reflect.get(logger, Symbol.for("pino.hooks"))?.logMethod?.[OPTIONS];

  const mask = options?.mask;

  return onCrash(
    async (thrown, origin) => {
      const streams = streamsOf(logger);
      const failed = new Promise((_, reject) => streams.map((stream) => stream.on?.("error", reject)));
      failed.catch(() => {});
      try {
        const { values } = logger.levels;
        const highest = Object.keys(values).reduce((a, b) =>
          Number(values[b]) > Number(values[a]) && b !== "silent" ? b : a,
        );
        if (!logger.isLevelEnabled(highest)) throw new Error("the logger is silent");
        // pino would take what is no error for the text, and without our hook would print an error raw.
        const error = options && isError(thrown) ? thrown : revive(serialize(thrown, { mask }), { mask });
        Reflect.get(logger, highest).call(logger, error, `${origin}: %s`, options ? error : format(error));
        // Its callback's error may only say that a terminal or a pipe can't be synced.
        await Promise.race([failed, new Promise((resolve) => logger.flush(resolve))]);
      } finally {
        await flush?.();
      }
      await Promise.race([failed, Promise.all(streams.map(end))]);
    },
    { ...rest, mask },
  );
}

interface Stream {
  streams?: { stream: Stream }[];
  on?(event: string, listener: (problem?: unknown) => void): unknown;
  end?(): unknown;
  destroyed?: boolean;
}

function streamsOf(logger: object): Stream[] {
  const symbol = findSymbol(logger, "stream");
  const stream: Stream | undefined = symbol && Reflect.get(logger, symbol);
  return stream?.streams?.map((each) => each.stream) ?? (stream ? [stream] : []);
}

/** `flush` returns at once for a file that is still being opened, and for a stream that is not pino's. Their end does not. */
function end(stream: Stream): Promise<unknown> | undefined {
  if (!stream.on || !stream.end || stream.destroyed || stream === process.stdout || stream === process.stderr)
    return undefined;
  return new Promise((resolve) => {
    for (const event of ["finish", "close"]) stream.on?.(event, resolve);
    stream.end?.();
  });
}
