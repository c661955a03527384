import { format, onCrash } from "errchain";
import type { Logger } from "winston";
import { newest } from "./format.js";
import { CRASH, get, type Info } from "./info.js";

/** What {@link logCrashes} takes. */
export interface CrashOptions {
  /** Awaited after the transports have written the line, for whatever else must get out, such as spans. */
  flush?: () => unknown;
  /** How long all of that may take. Default 2,000. */
  timeoutMs?: number;
}

/**
 * On an uncaught exception or an unhandled rejection, logs one line at the highest level, waits for the transports,
 * and exits with code 1. A listener of your own gets until `timeoutMs` to end the process. It takes over from `handleExceptions` and `handleRejections`, whose transports get the line.
 *
 * @returns A function that undoes it.
 * @throws A `TypeError` that names a wrong option.
 * @example
 * logCrashes(logger, { flush: () => sdk.shutdown() });
 */
export function logCrashes(logger: Logger, { flush, ...rest }: CrashOptions = {}): () => void {
  if (flush !== undefined && typeof flush !== "function")
    throw new TypeError('errchain: option "flush" must be a function');
  const { mask } = newest;

  async function handler(error: unknown, origin: string): Promise<void> {
    const transports = transportsOf(logger);
    try {
      if (logger.silent || transports.length === 0) throw new Error("the logger is silent");
      for (const transport of [...logger.transports, ...transports]) transport.handleExceptions = true;
      const [level = "error"] = Object.keys(logger.levels).sort(
        (a, b) => Number(logger.levels[a]) - Number(logger.levels[b]),
      );
      // Masked already, for a logger that lacks our format. The format puts the whole record in their place.
      const [message, stack] = [`${origin}: ${format(error, { mask })}`, format(error, { mask, style: "stack" })];
      const info = {
        level,
        message,
        stack,
        exception: true,
        ...(origin === "unhandledRejection" && { rejection: true }),
      };
      logger.log(Object.defineProperty(info, CRASH, { value: [error] }));
      await written(logger);
    } finally {
      await flush?.();
    }
  }
  async function close(): Promise<void> {
    await written(logger);
    await Promise.all(transportsOf(logger).map(finish));
  }
  const undo = onCrash(Object.assign(handler, { [Symbol.for("errchain.close")]: close }), { ...rest, mask });

  // winston's own listeners would log the crash again, and exit before the flush. A transport added later may bring one.
  const listeners: [event: string, listener: () => void][] = [];
  const takeOver = (): void => {
    for (const [event, handler] of [
      ["uncaughtException", logger.exceptions],
      ["unhandledRejection", get(logger, "rejections")],
    ] as const) {
      const listener = get(handler, "catcher") as () => void;
      if (!(process as NodeJS.EventEmitter).listeners(event).includes(listener)) continue;
      process.removeListener(event, listener);
      listeners.push([event, listener]);
    }
  };
  takeOver();
  process.on("uncaughtExceptionMonitor", takeOver);
  return () => {
    undo();
    process.removeListener("uncaughtExceptionMonitor", takeOver);
    for (const [event, listener] of listeners.splice(0)) process.on(event, listener);
  };
}

type Transport = Logger["transports"][number];

/** The logger's own handlers of exceptions wrap their transports. */
const transportsOf = (logger: Logger): Transport[] =>
  logger.transports.map((each) => (get(each, "transport") ?? each) as Transport);

/** A transport that sends in batches does so as it ends, or as it is closed. The console stays open for `exit` listeners. */
async function finish(transport: Transport): Promise<void> {
  if (get(transport, "name") === "console") return;
  // winston calls `close` once the transport has ended, and drops the promise that it gives.
  const close = transport.close?.bind(transport);
  const closing: unknown[] = [];
  if (close) transport.close = () => closing.push(close());
  await new Promise<void>((resolve) => transport.end(() => setImmediate(resolve)));
  await Promise.all(closing);
}

const POLL_MS = 2;
/** The application's own use of files is not waited for long. */
const MOST_POLLS_FOR_FILES = 100;

/** No event says so: `finish` comes before a File's last write in most versions of winston, and ends the logger. */
async function written(logger: Logger): Promise<void> {
  const streams: object[] = [logger, ...logger.transports, ...transportsOf(logger)];
  const holds = (stream: unknown): boolean => Number(get(stream, "writableLength")) > 0;
  const isBusy = (stream: Info): boolean =>
    holds(stream) ||
    holds(stream._stream) ||
    holds(stream._dest) ||
    Number(stream.readableLength) > 0 ||
    (stream.filename !== undefined && Number(get(stream._stream, "readableLength")) > 0);
  for (let polls = 0; ; ) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    if ((streams as Info[]).some(isBusy)) continue;
    // Other transports keep their files out of sight.
    if (!process.getActiveResourcesInfo?.().includes("FSReqCallback") || ++polls > MOST_POLLS_FOR_FILES) return;
  }
}
