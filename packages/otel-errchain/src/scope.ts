// Watching a span's callback for a throw. Scopes nest through the context, so each knows what was recorded within it.

import { context, createContextKey, type Span } from "@opentelemetry/api";
import { Seen } from "./seen.js";

export interface Scope {
  span: Span;
  parent: Scope | undefined;
  recorded?: Seen;
  /** With no context manager, scopes can't be seen to nest: whatever was recorded since this tick counts as within. */
  since?: number;
}

/** Counted only once a scope has found that there is no context manager. */
let tick = 0;
const recordedAt = new WeakMap<object, number>();

const SCOPE = /* @__PURE__ */ createContextKey("errchain scope");

export function activeScope(): Scope | undefined {
  return context.active().getValue(SCOPE) as Scope | undefined;
}

export function hasEventWithin({ recorded, since = Infinity }: Scope, error: unknown): boolean {
  return recorded?.has(error) || (recordedAt.get(error as object) ?? 0) > since;
}

/** Tells `scope` and those round it, within the span's trace, that `error` has its event. */
export function noteRecorded(scope: Scope | undefined, span: Span, error: unknown): void {
  if (tick > 0 && Object(error) === error) recordedAt.set(error as object, ++tick);
  for (let each = scope; each; each = each.parent) {
    if (each.span.spanContext().traceId !== span.spanContext().traceId) continue;
    each.recorded ??= new Seen();
    each.recorded.add(error);
  }
}

export interface Watcher {
  failed(error: unknown, scope: Scope): void;
  finished(): void;
  /** Whether to wait for a thenable that is no promise. Calling its `then` may be what starts its work. */
  awaitsThenables: boolean;
}

/** Runs `fn` in a new scope, and gives back what it returns or throws. */
export function watch<T>(span: Span, fn: (span: Span) => T, watcher: Watcher): T {
  const scope: Scope = { span, parent: activeScope() };
  const succeed = <Value>(value: Value): Value => {
    watcher.finished();
    return value;
  };
  const fail = (error: unknown): never => {
    watcher.failed(error, scope);
    watcher.finished();
    throw error;
  };

  let result: T;
  try {
    result = context.with(context.active().setValue(SCOPE, scope), () => {
      if (activeScope() !== scope) scope.since = ++tick;
      return fn(span);
    });
  } catch (error) {
    return fail(error);
  }
  const isPromise = Object.prototype.toString.call(result) === "[object Promise]";
  if (!isPromise) {
    const waits = watcher.awaitsThenables && typeof (result as PromiseLike<unknown> | undefined)?.then === "function";
    return waits ? (Promise.resolve(result).then(succeed, fail) as T) : succeed(result);
  }
  // The derived promise is returned so that a rejection which nobody handles still counts as unhandled.
  const derived = (result as Promise<unknown>).then(succeed, fail);
  if (Object.keys(result as object).length === 0 && (result as object).constructor?.name === "Promise") {
    return derived as T;
  }
  // A promise with members of its own, such as `cancel`, must reach the caller as it is.
  derived.catch(() => {});
  return result;
}
