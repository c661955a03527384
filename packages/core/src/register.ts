// `node --import errchain/register`: errors on the console and in a crash are printed whole and masked.
// It changes what is printed, and nothing else.

import { instrumentConsole, printable } from "./console.js";
import { attempt } from "./read/guards.js";
import { onFatalRejection, runtime } from "./runtime.js";

const { process, console } = runtime;
// The application may yet send the console to a logger that would not get to flush.
const print = console.error?.bind(console);

instrumentConsole({ mask: { values: process?.env } });

function crash(error: unknown): void {
  attempt(() => print?.(...printable([error], "all")));
  process?.exit(1);
}

// A worker's error goes to its parent. Before Node 20.16, a worker is told by the methods that it lacks.
const isMainThread = process?.getBuiltinModule?.("node:worker_threads").isMainThread ?? !process?.abort?.disabled;

if (process && isMainThread) {
  onFatalRejection(process, (reason) => process.listenerCount("unhandledRejection") === 1 && crash(reason));
  // This event comes first, and has no effect of its own. So we listen only where Node would print and exit.
  process.on("uncaughtExceptionMonitor", () => {
    if (process.listenerCount("uncaughtException") === 0 && !process.hasUncaughtExceptionCaptureCallback?.())
      process.on("uncaughtException", crash);
  });
}
