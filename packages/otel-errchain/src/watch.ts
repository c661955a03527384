// Watching a span's callback for a throw.

import { type Span, trace } from "@opentelemetry/api";
import { type SdkSpan, stateOf } from "./recorded.js";

export interface Watcher {
  failed(error: unknown): void;
  finished(): void;
  /** Whether to wait for what is no native promise. Calling its `then` may be what starts its work. */
  awaitsAny: boolean;
}

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** Runs `fn`, and gives back what it returns or throws. No rejection that was handled becomes an unhandled one. */
export function watch<T>(span: SdkSpan, fn: (span: Span) => T, watcher: Watcher): T {
  const state = stateOf(span);
  state.isUnlinked = trace.getActiveSpan() !== span;
  const succeed = <Value>(value: Value): Value => {
    watcher.finished();
    return value;
  };
  const fail = (error: unknown): never => {
    watcher.failed(error);
    watcher.finished();
    throw error;
  };

  let result: T;
  try {
    result = fn(span);
  } catch (error) {
    return fail(error);
  }
  const promise = result as Promise<unknown>;
  const isPromise = tagOf(result) === "Promise";
  const isNative = isPromise && Object.getPrototypeOf(promise).constructor.name === "Promise";
  if (!isNative && (!watcher.awaitsAny || typeof promise?.then !== "function")) return succeed(result);
  const derived = (isPromise ? promise : Promise.resolve(result)).then(succeed, fail);
  // An `async` callback's promise is nobody else's, so ours can take its place, and be left unhandled as it would.
  if (tagOf(fn) === "AsyncFunction" || state.promise?.deref() === result) {
    state.promise = new WeakRef(derived);
    return derived as T;
  }
  derived.then(undefined, () => {});
  // A thenable, such as a query, may run again for each `then`.
  return isPromise ? result : (derived as T);
}
