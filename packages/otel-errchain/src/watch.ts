// Watching a span's callback for a throw.

import { type Span, trace } from "@opentelemetry/api";
import { type SdkSpan, STATE } from "./recorded.js";

export interface Watcher {
  failed(error: unknown): void;
  finished(): void;
  /** Whether to wait for what is no native promise. Calling its `then` may be what starts its work. */
  awaitsAny: boolean;
}

/** Runs `fn`, and gives back what it returns or throws. A rejection that nobody handles still counts as unhandled. */
export function watch<T>(span: SdkSpan, fn: (span: Span) => T, watcher: Watcher): T {
  span[STATE] ??= { start: performance.now() };
  span[STATE].isUnlinked = trace.getActiveSpan() !== span;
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
  const isPromise = Object.prototype.toString.call(result) === "[object Promise]";
  const isNative =
    isPromise && Object.getPrototypeOf(promise).constructor.name === "Promise" && Object.isExtensible(promise);
  if (!isNative && (!watcher.awaitsAny || typeof promise?.then !== "function")) return succeed(result);
  const derived = isPromise ? promise.then(succeed, fail) : Promise.resolve(result).then(succeed, fail);
  if (!isPromise || (isNative && Object.keys(promise).length === 0)) return derived as T;

  // A promise with members of its own, such as `cancel`, must reach the caller as it is. We have handled it, so
  // the caller's handlers go to ours. `await` calls `then` only where it does not find the native constructor.
  if (!isNative) derived.catch(() => {});
  for (const [key, value] of isNative
    ? [["then", derived.then.bind(derived)] as const, ["constructor", Object] as const]
    : [])
    Object.defineProperty(promise, key, { value, writable: true, configurable: true });
  return result;
}
