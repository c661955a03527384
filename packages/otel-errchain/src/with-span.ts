import type { Span, SpanOptions, Tracer } from "@opentelemetry/api";
import { record } from "./record.js";
import { type SdkSpan, stateOf } from "./recorded.js";
import { watch } from "./watch.js";

/**
 * Runs `fn`, sync or async, in an active span. It records a throw, ends the span and rethrows the same value.
 * As an error rises through nested spans each gets the status, and only the first gets the event.
 *
 * @example
 * const user = await withSpan(tracer, "load user", () => loadUser(7));
 */
export function withSpan<T>(tracer: Tracer, name: string, fn: (span: Span) => T): T;
export function withSpan<T>(tracer: Tracer, name: string, options: SpanOptions | undefined, fn: (span: Span) => T): T;
export function withSpan<T>(
  tracer: Tracer,
  name: string,
  ...rest: [(span: Span) => T] | [SpanOptions | undefined, (span: Span) => T]
): T {
  const [spanOptions = {}, fn] = rest.length === 1 ? [undefined, rest[0]] : rest;
  return tracer.startActiveSpan(name, spanOptions, (span: SdkSpan) => {
    stateOf(span).kind ??= spanOptions.kind;
    return watch(span, fn, {
      awaitsAny: true,
      failed: (error) => record(span, error, { by: "a throw" }),
      finished: () => span.isRecording() && span.end(),
    });
  });
}
