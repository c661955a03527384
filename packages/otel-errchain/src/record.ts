import { type Attributes, diag, type Span, SpanStatusCode, type TimeInput } from "@opentelemetry/api";
import { attributesWithin, type ExceptionOptions } from "./attributes.js";
import { activeScope, hasEventWithin, noteRecorded, type Scope } from "./scope.js";
import { Seen } from "./seen.js";

/** What {@link recordError} takes. */
export interface RecordOptions extends ExceptionOptions {
  /** More attributes for the event. */
  attributes?: Attributes;
}

// Registered symbols, so that two copies of this package agree on what a span has.
const RECORDED = Symbol.for("errchain.recorded");
/** On a hooked span's `recordException`: the options that it was hooked with, which hold for all that we record there. */
export const OPTIONS = Symbol.for("errchain.options");

/** Every SDK major keeps its limits here. */
type SdkSpan = Span & { [RECORDED]?: Seen; _spanLimits?: { attributeValueLengthLimit?: number } };

export interface Recording {
  options?: RecordOptions;
  /** Whether to set the status and `error.type` too. */
  fails: boolean;
  time?: TimeInput;
  /** Given for an error that escaped a callback: it gets no event if it has one within that scope. */
  escaped?: Scope;
}

export function record(span: SdkSpan, error: unknown, { options: given, fails, time, escaped }: Recording): void {
  try {
    if (!span.isRecording()) return;
    span[RECORDED] ??= new Seen();
    const needsEvent = !span[RECORDED].has(error) && !(escaped && hasEventWithin(escaped, error));
    if (!needsEvent && !fails) return;

    const options: RecordOptions = { ...Reflect.get(span.recordException, OPTIONS), ...given };
    const limit = span._spanLimits?.attributeValueLengthLimit ?? 0;
    if (!needsEvent) options.stack = false;
    const attributes = attributesWithin(limit > 0 ? limit : Infinity, error, options);
    if (needsEvent) {
      span.addEvent("exception", options.attributes ? { ...attributes, ...options.attributes } : attributes, time);
      span[RECORDED].add(error);
    }
    noteRecorded(escaped ?? activeScope(), span, error);
    if (!fails) return;
    span.setStatus({ code: SpanStatusCode.ERROR, message: attributes["exception.message"] as string });
    span.setAttribute("error.type", attributes["exception.type"] as string);
  } catch (problem) {
    diag.error("errchain: could not record an error on a span", problem);
  }
}

/**
 * Marks a span as failed: one event with the whole chain, status ERROR with the line, and `error.type`.
 * An error is recorded once on a span. With no span, or one that is not recording, it does nothing.
 *
 * @example
 * recordError(trace.getActiveSpan(), error, { attributes: { "job.attempt": 3 } });
 */
export function recordError(span: Span | undefined, error: unknown, options?: RecordOptions): void {
  if (span) record(span, error, { options, fails: true });
}
