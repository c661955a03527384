// `node --import errchain/register`: errors on the console and in a crash are printed whole and masked.
// We only mask. Node prints the crash and exits, so its source line, its report and its exit code stay as they are.

import { instrumentConsole } from "./index.js";
import { consoleState } from "./process/console-state.js";
import { canRewrite, rewrite, writeNow } from "./process/last-words.js";
import { exit, onFatalRejection, type Process, runtime } from "./process/runtime.js";

const { process } = runtime;
instrumentConsole({ mask: { values: process?.env } });

/** For what Node would print raw, whatever we did to it. */
function printAndExit(process: Process, thrown: unknown): void {
  writeNow(process, consoleState().printableCrash(thrown));
  exit(process);
}

function beforeCrash(process: Process, thrown: unknown): void {
  if (process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback?.()) return;
  const masked = consoleState().printableCrash(thrown);
  if (Object.is(masked, thrown)) return;
  // `exit` comes just before Node prints. Till then, other monitors see the error as it is, and may yet take the crash.
  if (canRewrite(thrown)) process.prependListener("exit", () => rewrite(thrown, masked as object));
  else process.on("uncaughtException", () => printAndExit(process, thrown));
}

// A worker's error goes to its parent. Before Node 20.16, a worker is told by the methods that it lacks.
const isMainThread = process?.getBuiltinModule?.("node:worker_threads").isMainThread ?? !process?.abort?.disabled;

if (process && isMainThread) {
  process.on("uncaughtExceptionMonitor", (thrown) => beforeCrash(process, thrown));
  onFatalRejection(process, (reason) => {
    if (process.listenerCount("unhandledRejection") === 1) printAndExit(process, reason);
  });
}
