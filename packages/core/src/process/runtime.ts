// What core uses of the runtime that it finds itself in. It imports none, so that it also runs in a browser.

import { shared } from "../options/shared.js";

type Listener = (error: unknown, origin: never) => void;

export interface Output {
  writableLength?: number;
  write(text: string, done?: () => void): unknown;
}

export interface Process {
  env: Record<string, string | undefined>;
  exitCode?: number | string;
  stdout: Output;
  stderr: Output;
  exit(code: number): void;
  on(event: string, listener: Listener): unknown;
  prependListener: Process["on"];
  removeListener: Process["on"];
  listenerCount(event: string): number;
  hasUncaughtExceptionCaptureCallback?(): boolean;
  getBuiltinModule?: {
    (name: "node:worker_threads"): { isMainThread: boolean };
    (name: "node:util"): { format(value: unknown): string };
    (name: "node:fs"): { writeSync(descriptor: number, bytes: Uint8Array): number };
  };
  abort?: { disabled?: boolean };
}

export const runtime = globalThis as unknown as {
  process?: Process;
  console: Record<string, ((...args: unknown[]) => unknown) | undefined>;
  setTimeout(action: () => void, ms: number): { unref?(): void };
  TextEncoder: new () => { encode(text: string): Uint8Array };
};

/** Ends the process with code 1, whatever an `exit` listener throws. */
export function exit(process: Process): void {
  try {
    process.exit(1);
  } catch {
    // The listeners are not called a second time.
    process.exit(1);
  }
}

/** Bun does not raise an unhandled rejection as an uncaught exception, so there it needs a listener. Gives the undo. */
export function onFatalRejection(process: Process, listener: (reason: unknown) => void): () => void {
  if (!("Bun" in globalThis)) return () => {};
  const ours = shared("rejections", new Set<unknown>());
  const unlessHandled = (reason: unknown): void => {
    if (process.listenerCount("unhandledRejection") <= ours.size) listener(reason);
  };
  ours.add(unlessHandled);
  process.on("unhandledRejection", unlessHandled);
  return () => {
    ours.delete(unlessHandled);
    process.removeListener("unhandledRejection", unlessHandled);
  };
}
