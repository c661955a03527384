import { format, isError, onCrash, revive, serialize } from "errchain";
import type { Logger } from "pino";
import { setUpOf } from "./hooks.js";
import { HOOKS, setting } from "./logger.js";

/** What {@link logCrashes} takes. */
export interface CrashOptions {
  /** Awaited after the logger's own flush, for whatever else must get out, such as spans. */
  flush?: () => unknown;
  /** How long all of that may take. Default 2,000. */
  timeoutMs?: number;
}

/**
 * On an uncaught exception or an unhandled rejection, logs one line at the most severe level, flushes, and exits with
 * code 1. A listener of your own gets until `timeoutMs` to end the process, and the logger still works meanwhile.
 *
 * @returns A function that undoes it.
 * @throws A `TypeError` that names a wrong option.
 * @example
 * logCrashes(log, { flush: () => sdk.shutdown() });
 */
export function logCrashes(
  // Fastify's type for its logger has only the second.
  given: Pick<Logger<string, boolean>, "levels" | "flush" | "isLevelEnabled"> | Pick<Logger, "level" | "fatal">,
  { flush, ...rest }: CrashOptions = {},
): () => void {
  if (flush !== undefined && typeof flush !== "function")
    throw new TypeError('errchain: option "flush" must be a function');
  const logger = given as Logger;
  const options = setUpOf(Reflect.get(logger, HOOKS))?.options;
  const mask = options?.mask;

  async function handler(thrown: unknown, origin: string): Promise<void> {
    const streams = streamsOf(logger);
    const failed = new Promise((_, reject) => streams.map((stream) => stream.on?.("error", reject)));
    failed.catch(() => {});
    try {
      // pino would take what is no error for the text, and without our hook would print an error raw.
      const error = options && isError(thrown) ? thrown : revive(serialize(thrown, { mask }), { mask });
      Reflect.get(logger, mostSevere(logger)).call(logger, error, `${origin}: %s`, options ? error : format(error));
      await Promise.race([failed, Promise.all(streams.map(written))]);
    } finally {
      await flush?.();
    }
  }
  const close = (): unknown => Promise.all(streamsOf(logger).map(finish));
  return onCrash(Object.assign(handler, { [Symbol.for("errchain.close")]: close }), { ...rest, mask });
}

/** The enabled level that is furthest from the logger's own, whichever way `levelComparison` counts. */
function mostSevere(logger: Logger): string {
  const values = logger.levels?.values ?? {};
  const distance = (level: string): number => Math.abs(Number(values[level]) - logger.levelVal);
  const enabled = Object.keys(values).filter((level) => level !== "silent" && logger.isLevelEnabled(level));
  const [level] = enabled.sort((a, b) => distance(b) - distance(a));
  if (level === undefined || logger.level === "silent") throw new Error("the logger is silent");
  return level;
}

/** What is used of pino's destinations and transports, and of Node's streams. */
interface Stream {
  streams?: { stream: Stream }[];
  on?(event: string, listener: (problem?: unknown) => void): unknown;
  flush?(done: () => void): unknown;
  end?(done: () => void): unknown;
  destroyed?: boolean;
  writableLength?: number;
  ready?: boolean;
  _writing?: boolean;
  _final?: unknown;
  _transform?: unknown;
}

function streamsOf(logger: object): Stream[] {
  const stream = setting<Stream>(logger, "stream");
  return stream?.streams?.map((each) => each.stream) ?? (stream ? [stream] : []);
}

/** `flush` returns at once for a file that is being opened or written, and no event tells of that without ending it. */
async function written(stream: Stream): Promise<void> {
  const isBusy = (): unknown =>
    !stream.destroyed && (stream.writableLength || stream._writing || stream.ready === false);
  while (isBusy()) await new Promise((resolve) => setTimeout(resolve, 2));
  if (stream.flush) await new Promise<void>((resolve) => stream.flush?.(resolve));
}

/** Streams stay open for what `exit` listeners log, but for one that sends its last batch only as it ends. */
async function finish(stream: Stream): Promise<void> {
  await written(stream);
  const sendsAtEnd = stream._final && !stream._transform && stream !== process.stdout && stream !== process.stderr;
  if (sendsAtEnd && !stream.destroyed) await new Promise<void>((resolve) => stream.end?.(resolve));
}
