import { reporterWith } from "../call/reporter.js";
import { CRASH_OPTIONS } from "../options/checks.js";
import type { Options } from "../options/options.js";
import { lenientSettings, strictSettings } from "../options/settings.js";
import { crashState } from "../options/shared.js";
import { attempt } from "../read/guards.js";
import { exit, type Output, onFatalRejection, type Process, runtime } from "./runtime.js";

/** What {@link onCrash} takes. */
export interface CrashOptions {
  /** How long the handler may take, and an `uncaughtException` listener of your own. Default 2,000. */
  timeoutMs?: number;
  /** More to mask in what goes to stderr if the handler fails. The secrets of `process.env` always are. */
  mask?: Options["mask"];
}

export type CrashOrigin = "uncaughtException" | "unhandledRejection";

/** A closed stderr makes another crash of each attempt to tell of one. */
const MOST_PRINTED = 4;
/** A timer with a longer delay fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;
/** On a handler of `logCrashes`: what closes the logger, once the application has no more use for it. */
const CLOSE = Symbol.for("errchain.close");

/**
 * On an uncaught exception or an unhandled rejection, awaits `handler` once, then exits with code 1. If the application
 * has a listener of its own, that gets until `timeoutMs` to end the process first. If the handler fails or takes too
 * long, or something else crashes meanwhile, the masked error goes to stderr.
 *
 * @returns A function that undoes it.
 * @throws A `TypeError` that names a wrong option.
 * @example
 * onCrash((error) => alerts.send(format(error)), { timeoutMs: 5000 });
 */
export function onCrash(
  handler: (error: unknown, origin: CrashOrigin) => unknown,
  options: CrashOptions = {},
): () => void {
  if (typeof handler !== "function") throw new TypeError("errchain: the handler must be a function");
  const settings = strictSettings(CRASH_OPTIONS, options);
  const { timeoutMs = 2000 } = options;
  const { process } = runtime;
  if (typeof process?.prependListener !== "function") return () => {};
  const state = crashState();
  let first: [error: unknown] | undefined;

  const print = (error: unknown, lead = ""): void => {
    if (state.printed.includes(error) || state.printed.length >= MOST_PRINTED) return;
    state.printed.push(error);
    const reporter = reporterWith(settings.mask ? lenientSettings({ mask: { values: process.env } }) : settings);
    attempt(() => process.stderr.write(`${lead}${reporter.with({ mask: options.mask }).read(error).stack}\n`));
  };
  const fail = (problem: unknown): void => {
    print(first?.[0]);
    print(problem, "errchain: and while that was being handled: ");
  };
  /** Gives a step until the deadline. A pipe that is full takes what the step wrote only later. */
  const run = (step: () => unknown, { passed }: Deadline): Promise<unknown> => {
    const done = new Promise((resolve) => resolve(step()))
      .catch(fail)
      .then(() => Promise.all([process.stdout, process.stderr].map(written)));
    return Promise.race([done, passed.then(() => Promise.reject(`no end after ${timeoutMs} ms`))]).catch(fail);
  };

  const listener = async (error: unknown, origin: CrashOrigin): Promise<void> => {
    if (first) return fail(error);
    first = [error];
    state.running++;
    process.exitCode = 1;
    const hasOwnListener = process.listenerCount("uncaughtException") > state.listeners;
    // Otherwise, with --unhandled-rejections=strict or warn, Node goes on to print a rejection raw.
    process.on("unhandledRejection", (reason) => isSame(reason, error) || fail(reason));

    const deadline = deadlineIn(timeoutMs);
    await run(() => handler(error, origin), deadline);
    if (hasOwnListener) await untilIdle(process, deadline);
    const close: (() => unknown) | undefined = Reflect.get(handler, CLOSE);
    // The application's listener may have used up the time.
    if (close) await run(close, hasOwnListener ? deadlineIn(timeoutMs) : deadline);
    if (--state.running === 0) exit(process);
  };
  // Node raises an unhandled rejection as this event, if its mode and the application's listeners make one fatal.
  // Ours is first, since another listener may exit at once.
  process.prependListener("uncaughtException", listener);
  state.listeners++;
  const undo = onFatalRejection(process, (reason) => listener(reason, "unhandledRejection"));
  let isUndone = false;
  return () => {
    if (isUndone) return;
    isUndone = true;
    state.listeners--;
    process.removeListener("uncaughtException", listener);
    undo();
  };
}

interface Deadline {
  passed: Promise<void>;
  timer: ReturnType<typeof runtime.setTimeout> | undefined;
}

function deadlineIn(ms: number): Deadline {
  let timer: Deadline["timer"];
  const passed = new Promise<void>((resolve) => {
    timer = runtime.setTimeout(resolve, Math.min(ms, LONGEST_DELAY));
  });
  return { passed, timer };
}

/** Waits for the deadline, unless the application runs out of work before that. */
function untilIdle(process: Process, { passed, timer }: Deadline): Promise<unknown> {
  timer?.unref?.();
  return Promise.race([passed, new Promise((resolve) => process.on("beforeExit", resolve))]);
}

const written = (output: Output): unknown =>
  output?.writableLength && new Promise<void>((resolve) => output.write("", resolve));

/** For a reason that is no error, Node raises one of its own. */
const isSame = (reason: unknown, raised: unknown): boolean =>
  reason === raised || (raised as { code?: unknown } | null)?.code === "ERR_UNHANDLED_REJECTION";
