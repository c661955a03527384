import {
  type Attributes,
  type Context,
  context,
  createContextKey,
  diag,
  type Span,
  SpanKind,
  SpanStatusCode,
  type TimeInput,
  trace,
} from "@opentelemetry/api";
import type { Reading } from "errchain";
import { attributesOf, type Limits, messageOf, typeOf } from "./attributes.js";
import {
  ERROR,
  type Logger,
  liveLogger,
  loggerProviderOf,
  logLimitsOf,
  type SdkLoggerProvider,
  WARN,
} from "./log-provider.js";
import { extend, NO_SET_UP, type SetUp, type SignalOptions, signalOf, warnOnce, withEveryMask } from "./options.js";
import { note, notedOn, notedWithin, type Passed, type SdkSpan, STATE } from "./recorded.js";
import { throughWrappers } from "./wrappers.js";

/** What {@link recordError} takes. */
export interface RecordOptions extends SignalOptions {
  /** More attributes for the event or the log record. */
  attributes?: Attributes;
  /** For an error that the work recovers from: the span is not marked as failed, and a log record is a warning. */
  handled?: boolean;
}

/** On a status whose message is masked already. */
export const MASKED = Symbol.for("errchain.masked");

/** What `suppressTracing` sets. Exporters run under it, and a record of their failure would be exported in turn. */
const SUPPRESSED = /* @__PURE__ */ createContextKey("OpenTelemetry SDK Context Key SUPPRESS_TRACING");
export const isSuppressed = (given: Context = context.active()): boolean => given.getValue(SUPPRESSED) === true;

export interface Recording {
  /** `recordException` sets no status. An error that escaped a callback gets no event if it had one within. */
  by: "recordException" | "recordError" | "a throw";
  options?: RecordOptions | undefined;
  time?: TimeInput | undefined;
}

export function record(span: SdkSpan | undefined, error: unknown, recording: Recording): void {
  try {
    const open = span?.isRecording() ? span : undefined;
    if (open || !(span?.[STATE]?.isSuppressed || isSuppressed())) recordOn(span, open, error, recording);
  } catch (problem) {
    diag.error("errchain: could not record an error on a span", problem);
  }
}

/** One error, as the span's wrappers have passed it on. */
interface Occurrence extends Recording {
  /** What was thrown, by which a repeat is known. */
  thrown: unknown;
  attributesWithin(limits: Limits): Attributes;
}

function recordOn(span: SdkSpan | undefined, open: SdkSpan | undefined, thrown: unknown, recording: Recording): void {
  const { by, options } = recording;
  const { attributes: own, handled, ...overrides } = options ?? {};
  const state = span?.[STATE];
  const base = state?.setUp ?? withEveryMask(open && NO_SET_UP);
  const setUp = Object.keys(overrides).length > 0 ? extend(base, overrides) : base;
  const signal = signalOf(setUp);
  const provider = signal === "events" ? undefined : loggerProviderOf(setUp);
  const logger = liveLogger(provider);
  if (signal !== "events" && !logger)
    warnOnce(base, "there is no logger provider that takes records, so exceptions are recorded as span events.");
  if (!open && !logger) return;

  if (state && Object(thrown) === thrown) state.error = new WeakRef(thrown as object);
  const given: Passed = { error: thrown, time: recording.time };
  const passed = span ? throughWrappers(span, given, by === "recordException") : given;
  const reading = setUp.reporter.read(passed ? passed.error : thrown);
  if (passed) {
    const attributes = { ...passed.attributes, ...own };
    const attributesWithin = (limits: Limits): Attributes => attributesOf(reading, setUp, limits, attributes);
    const occurrence = { by, options, time: passed.time, thrown, attributesWithin };
    if (provider && logger) emitRecord(span, occurrence, logger, provider);
    if (open && (signal === "both" || !logger)) addEvent(open, occurrence, base);
  }
  if (!open || by === "recordException" || handled) return;
  const status = { code: SpanStatusCode.ERROR, ...(passed && { message: statusMessageOf(reading, setUp) }) };
  open.setStatus(Object.defineProperty(status, MASKED, { value: true }));
  open.setAttribute("error.type", Object(thrown) === thrown ? typeOf(reading) : "_OTHER");
}

function emitRecord(
  span: SdkSpan | undefined,
  occurrence: Occurrence,
  logger: Logger,
  provider: SdkLoggerProvider,
): void {
  const { by, options, thrown, time } = occurrence;
  const kind = span?.kind ?? span?.[STATE]?.kind;
  const severityNumber = options?.handled || kind === SpanKind.CLIENT || kind === SpanKind.PRODUCER ? WARN : ERROR;
  const head = {
    eventName: "exception",
    severityNumber,
    context: span ? trace.setSpan(context.active(), span) : context.active(),
  };
  const earlier = notedWithin("log", thrown, span);
  // Only a span that the error goes on to fail raises its severity.
  const isCovered =
    (earlier?.severity ?? 0) >= severityNumber || (by === "recordException" && notedOn("log", thrown, span));
  if (!isCovered && logger.enabled?.(head) !== false) {
    const attributes = occurrence.attributesWithin(logLimitsOf(provider));
    logger.emit({ ...head, severityText: severityNumber === WARN ? "WARN" : "ERROR", timestamp: time, attributes });
    note("log", thrown, span, severityNumber);
  } else if (earlier) note("log", thrown, span, earlier.severity, earlier.isOurs);
}

function addEvent(span: SdkSpan, { by, thrown, time, attributesWithin }: Occurrence, setUp: SetUp): void {
  const earlier = (by === "a throw" ? notedWithin : notedOn)("event", thrown, span);
  if (!earlier) span.addEvent("exception", attributesWithin(limitsOf(span, setUp)), time);
  note("event", thrown, span);
}

/** A span that only fails needs no stack, where the line is all that `exception.message` would be. */
function statusMessageOf(reading: Reading, setUp: SetUp): string {
  const [top] = reading.links;
  return top?.type === "Object" || top?.message.includes("\n") ? messageOf(reading, setUp) : reading.line;
}

/** Every SDK major keeps its limits here, and has no public way to them. */
function limitsOf(span: Span, setUp: SetUp): Limits {
  const limits: { attributeValueLengthLimit?: number; attributePerEventCountLimit?: number } | undefined = Reflect.get(
    span,
    "_spanLimits",
  );
  if (!limits) warnOnce(setUp, "the span's limits can't be read, so the SDK may cut an exception's root cause off.");
  return { length: limits?.attributeValueLengthLimit, count: limits?.attributePerEventCountLimit };
}

/**
 * Records an error with its whole chain, once on a span, and marks the span as failed: status ERROR with the line,
 * and `error.type`. A span that is missing or not recording gets no event, though a log record is still emitted.
 *
 * @example
 * recordError(trace.getActiveSpan(), error, { attributes: { "job.attempt": 3 } });
 * recordError(span, error, { handled: true }); // the work goes on, so the span is not marked
 */
export function recordError(span: Span | undefined, error: unknown, options?: RecordOptions): void {
  record(span, error, { by: "recordError", options });
}
