// What core uses of the runtime that it finds itself in. It imports none, so that it also runs in a browser.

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
  on(event: string, listener: (error: unknown, origin: never) => void): unknown;
  prependListener: Process["on"];
  removeListener: Process["on"];
  listenerCount(event: string): number;
  hasUncaughtExceptionCaptureCallback?(): boolean;
  getBuiltinModule?(name: "node:worker_threads"): { isMainThread: boolean };
  abort?: { disabled?: boolean };
}

export const runtime = globalThis as unknown as {
  process?: Process;
  console: Record<string, ((...args: unknown[]) => unknown) | undefined>;
  setTimeout(action: () => void, ms: number): unknown;
};

/** State that every copy of this package in the program shares. */
export function shared<State>(name: string, initial: State): State {
  const key = Symbol.for(`errchain.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: initial });
  return Reflect.get(globalThis, key);
}

/** Bun does not raise an unhandled rejection as an uncaught exception, so there it needs a listener. Gives the undo. */
export function onFatalRejection(process: Process, listener: (reason: unknown) => void): () => void {
  if (!("Bun" in globalThis)) return () => {};
  const ours = shared("rejections", new Set<unknown>());
  const unlessHandled = (reason: unknown): unknown =>
    process.listenerCount("unhandledRejection") <= ours.size && listener(reason);
  ours.add(unlessHandled);
  process.on("unhandledRejection", unlessHandled);
  return () => void (ours.delete(unlessHandled) && process.removeListener("unhandledRejection", unlessHandled));
}
