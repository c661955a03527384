// Which errors have their log record, so that one which rises through spans, or which an instrumentation emits, has one.

import { isSpanContextValid, type Span } from "@opentelemetry/api";

export interface Logging {
  /** By `performance.now()`. */
  time: number;
  isOurs: boolean;
}

/** An error that is shared, such as a cached rejection, may fail any number of traces. */
const MOST_TRACES = 64;
const loggings = new WeakMap<object, Map<string, Logging>>();

export function noteLogged(error: unknown, span: Span | undefined, isOurs: boolean): void {
  if (Object(error) !== error || !span || !isSpanContextValid(span.spanContext())) return;
  const byTrace = loggings.get(error as object) ?? new Map<string, Logging>();
  if (byTrace.size >= MOST_TRACES) byTrace.delete(byTrace.keys().next().value as string);
  loggings.set(error as object, byTrace.set(span.spanContext().traceId, { time: performance.now(), isOurs }));
}

/** The error's record in the span's trace, if it was made since the span began, and so by work within it. */
export function loggedWithin(span: Span | undefined, error: unknown): Logging | undefined {
  const logging = span && loggings.get(error as object)?.get(span.spanContext().traceId);
  const start = (span as { _performanceStartTime?: number } | undefined)?._performanceStartTime ?? 0;
  return logging && logging.time >= start ? logging : undefined;
}
