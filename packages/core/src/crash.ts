import { CRASH_OPTIONS } from "./options/checks.js";
import type { Options } from "./options/options.js";
import { lenientSettings, strictSettings } from "./options/settings.js";
import { attempt } from "./read/guards.js";
import { reporterWith } from "./reporter.js";
import { type Output, onFatalRejection, runtime, shared } from "./runtime.js";

/** What {@link onCrash} takes. */
export interface CrashOptions {
  /** How long the handler may take. Default 2,000. */
  timeoutMs?: number;
  /** More to mask in what goes to stderr if the handler fails. The secrets of `process.env` always are. */
  mask?: Options["mask"];
}

export type CrashOrigin = "uncaughtException" | "unhandledRejection";

/** A closed stderr makes another crash of each attempt to tell of one. */
const MOST_PRINTED = 4;
/** A timer with a longer delay fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/**
 * On an uncaught exception or an unhandled rejection, awaits `handler` once, then exits with code 1. If the handler
 * fails or takes too long, or something else crashes meanwhile, the masked error goes to stderr.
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
  // With several handlers, the last to finish ends the process.
  const state = shared("crash", { running: 0, printed: [] as unknown[] });
  let first: [error: unknown] | undefined;

  const print = (error: unknown, lead = ""): void => {
    if (state.printed.includes(error) || state.printed.length >= MOST_PRINTED) return;
    state.printed.push(error);
    const reporter = reporterWith(
      settings.mask ? lenientSettings({ mask: { values: attempt(() => ({ ...process.env })) } }) : settings,
    );
    attempt(() => process.stderr.write(`${lead}${reporter.with({ mask: options.mask }).read(error).stack}\n`));
  };
  const fail = (problem: unknown): void => {
    print(first?.[0]);
    print(problem, "errchain: and while that was being handled: ");
  };

  const listener = (error: unknown, origin: CrashOrigin): void => {
    if (first) {
      fail(error);
      return;
    }
    first = [error];
    state.running++;
    process.exitCode = 1;
    // Otherwise, with --unhandled-rejections=strict or warn, Node goes on to print a rejection raw.
    process.on("unhandledRejection", (reason) => isSame(reason, error) || fail(reason));
    const late = new Promise((_, reject) =>
      runtime.setTimeout(() => reject(`no end after ${timeoutMs} ms`), Math.min(timeoutMs, LONGEST_DELAY)),
    );
    // A pipe that is full takes what is written only later.
    const drained = (): unknown => Promise.all([process.stdout, process.stderr].map(written));
    const handled = new Promise((resolve) => resolve(handler(error, origin))).catch(fail).then(drained);
    Promise.race([handled, late])
      .catch(fail)
      .then(() => --state.running === 0 && process.exit(1));
  };
  // Node raises an unhandled rejection as this event, if its mode and the application's listeners make one fatal.
  // Ours is first, since another listener may exit at once.
  process.prependListener("uncaughtException", listener);
  const undo = onFatalRejection(process, (reason) => listener(reason, "unhandledRejection"));
  return () => {
    process.removeListener("uncaughtException", listener);
    undo();
  };
}

const written = (output: Output): unknown =>
  output?.writableLength && new Promise<void>((resolve) => output.write("", resolve));

/** For a reason that is no error, Node raises one of its own. */
const isSame = (reason: unknown, raised: unknown): boolean =>
  reason === raised || (raised as { code?: unknown } | null)?.code === "ERR_UNHANDLED_REJECTION";
