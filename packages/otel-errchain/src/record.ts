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
import { attributesOf, type Limits, typeOf } from "./attributes.js";
import { ERROR, liveLogger, loggerProviderOf, logLimitsOf, WARN } from "./log-provider.js";
import { extend, NO_SET_UP, type SetUp, type SignalOptions, signalOf, warnOnce, withEveryMask } from "./options.js";
import { note, noted, type SdkSpan, STATE } from "./recorded.js";
import { scrubberOf } from "./scrubber.js";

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

function recordOn(
  span: SdkSpan | undefined,
  open: SdkSpan | undefined,
  error: unknown,
  { by, options, time }: Recording,
): void {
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

  const reading = setUp.reporter.read(error);
  if (state && Object(error) === error) state.error = new WeakRef(error as object);
  const scrub = open && scrubberOf(open, error, by === "recordException");
  const attributesFor = (limits: Limits): Attributes | undefined => {
    const attributes = attributesOf(reading, setUp, limits, own);
    return scrub ? scrub(attributes, own) : attributes;
  };

  if (provider && logger) {
    const kind = span?.kind ?? state?.kind;
    const severityNumber = handled || kind === SpanKind.CLIENT || kind === SpanKind.PRODUCER ? WARN : ERROR;
    const head = {
      eventName: "exception",
      severityNumber,
      context: span ? trace.setSpan(context.active(), span) : context.active(),
    };
    const earlier = noted("log", error, span, "or within");
    // Only a span that the error goes on to fail raises its severity.
    const isCovered =
      (earlier?.severity ?? 0) >= severityNumber || (by === "recordException" && noted("log", error, span, "on it"));
    const isDue = !isCovered && logger.enabled?.(head) !== false;
    const attributes = isDue && attributesFor(logLimitsOf(provider));
    if (attributes)
      logger.emit({ ...head, severityText: severityNumber === WARN ? "WARN" : "ERROR", timestamp: time, attributes });
    if (attributes || earlier)
      note("log", error, span, attributes ? severityNumber : earlier?.severity, Boolean(attributes) || earlier?.isOurs);
  }
  if (!open) return;
  if (signal === "both" || !logger) {
    const attributes =
      !noted("event", error, open, by === "a throw" ? "or within" : "on it") && attributesFor(limitsOf(open, base));
    if (attributes) open.addEvent("exception", attributes, time);
    note("event", error, open);
  }
  if (by === "recordException" || handled) return;
  // A span that only fails needs no stack, where the line is all that `exception.message` would be.
  const [top] = reading.links;
  const whole = (scrub || top?.type === "Object" || top?.message.includes("\n")) && attributesOf(reading, setUp, {});
  const message = whole ? (scrub ? scrub(whole) : whole)?.["exception.message"] : reading.line;
  open.setStatus(
    Object.defineProperty({ code: SpanStatusCode.ERROR, message: message as string }, MASKED, { value: true }),
  );
  open.setAttribute("error.type", Object(error) === error ? typeOf(reading) : "_OTHER");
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
