import { lazy } from "../text/lazy.js";

/** State that every copy of this package in the program shares. */
export function shared<State>(name: string, initial: State): State {
  const key = Symbol.for(`errchain.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: initial });
  return Reflect.get(globalThis, key);
}

interface CrashState {
  /** How many `uncaughtException` listeners are ours. */
  listeners: number;
  /** How many of them are at work. The last to finish ends the process. */
  running: number;
  /** What has gone to stderr. */
  printed: unknown[];
}

export const crashState = /* @__PURE__ */ lazy(() =>
  shared<CrashState>("crash.2", { listeners: 0, running: 0, printed: [] }),
);
