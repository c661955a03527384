import {
  type Attributes,
  context,
  diag,
  type Span,
  SpanKind,
  type SpanStatus,
  SpanStatusCode,
  type TimeInput,
  trace,
} from "@opentelemetry/api";
import { type AttributeLimits, attributeLimits, attributesWithin, NO_OPTIONS } from "./attributes.js";
import { isLive, loggerProviderOf, logLimitsOf, type SdkLoggerProvider } from "./log-provider.js";
import { loggedWithin, noteLogged } from "./logged.js";
import { type SignalOptions, signalOf } from "./options.js";
import { activeScope, hasEventWithin, noteRecorded, type Scope } from "./scope.js";
import { Seen } from "./seen.js";

/** What {@link recordError} takes. */
export interface RecordOptions extends SignalOptions {
  /** More attributes for the event or the log record. */
  attributes?: Attributes;
  /** For an error that the work recovers from: the span is not marked as failed, and a log record is a warning. */
  handled?: boolean;
}

// Registered symbols, so that two copies of this package agree on what a span has.
const RECORDED = Symbol.for("errchain.recorded");
/** On a hooked span's `recordException`: the options that it was hooked with, which hold for all that we record there. */
export const OPTIONS = Symbol.for("errchain.options");
/** On a status whose message is masked already. */
export const MASKED = Symbol.for("errchain.masked");

/** Severity numbers. */
export const WARN = 13;
const ERROR = 17;

/** Every SDK major keeps its limits here. */
type SdkSpan = Span & {
  [RECORDED]?: Seen;
  kind?: SpanKind;
  _spanLimits?: { attributeValueLengthLimit?: number; attributePerEventCountLimit?: number };
};

export interface Recording {
  options?: RecordOptions;
  /** Whether to set the status and `error.type` too. */
  fails: boolean;
  time?: TimeInput;
  /** Given for an error that escaped a callback: it is not recorded again if it was within that scope. */
  escaped?: Scope;
}

export function record(
  span: SdkSpan | undefined,
  error: unknown,
  { options: given, fails, time, escaped }: Recording,
): void {
  try {
    const [own, handled] = [given?.attributes, given?.handled];
    const hooked: SignalOptions = (span && Reflect.get(span.recordException, OPTIONS)) ?? NO_OPTIONS;
    const options = given ? withOverrides(hooked, given) : hooked;
    const signal = signalOf(options);
    const logs = signal === "events" ? undefined : liveProvider(options, hooked);
    const open = span?.isRecording() ? span : undefined;
    if (!open && !logs) return;

    if (span) span[RECORDED] ??= new Seen();
    const isNew = !span?.[RECORDED]?.has(error) && !(escaped && hasEventWithin(escaped, error));
    let made: [AttributeLimits, Attributes] | undefined;
    const attributesFor = (limits: AttributeLimits): Attributes => {
      if (made?.[0].length !== limits.length || made[0].count !== limits.count) {
        made = [limits, attributesWithin(limits, error, options, own)];
      }
      return made[1];
    };

    if (isNew && logs && !loggedWithin(span, error)) {
      const isWarning = handled || span?.kind === SpanKind.CLIENT || span?.kind === SpanKind.PRODUCER;
      logs.getLogger("otel-errchain").emit({
        eventName: "exception",
        severityNumber: isWarning ? WARN : ERROR,
        severityText: isWarning ? "WARN" : "ERROR",
        timestamp: time,
        attributes: attributesFor(logLimitsOf(logs)),
        context: span ? trace.setSpan(context.active(), span) : context.active(),
      });
      noteLogged(error, span, true);
    }
    if (isNew && open && (signal === "both" || !logs)) open.addEvent("exception", attributesFor(limitsOf(open)), time);
    if (!span) return;
    if (isNew) span[RECORDED]?.add(error);
    noteRecorded(escaped ?? activeScope(), span, error);
    if (!open || !fails || handled) return;
    // The caller's attributes are for the event alone.
    const isOverridden = own && ("exception.message" in own || "exception.type" in own);
    markFailed(
      open,
      error,
      isOverridden ? attributesWithin(limitsOf(open), error, options) : attributesFor(limitsOf(open)),
    );
  } catch (problem) {
    diag.error("errchain: could not record an error on a span", problem);
  }
}

/** With none, the hooked options themselves, for which there is a reporter already. */
function withOverrides(
  hooked: SignalOptions,
  { attributes: _own, handled: _handled, ...overrides }: RecordOptions,
): SignalOptions {
  return Object.keys(overrides).length > 0 ? { ...hooked, ...overrides } : hooked;
}

function markFailed(span: Span, error: unknown, attributes: Attributes): void {
  const status: SpanStatus = { code: SpanStatusCode.ERROR, message: attributes["exception.message"] as string };
  span.setStatus(Object.defineProperty(status, MASKED, { value: true }));
  span.setAttribute("error.type", Object(error) === error ? (attributes["exception.type"] as string) : "_OTHER");
}

function limitsOf({ _spanLimits: limits }: SdkSpan): AttributeLimits {
  return attributeLimits(limits?.attributeValueLengthLimit, limits?.attributePerEventCountLimit);
}

const warned = new WeakSet<SignalOptions>();

/** With none the error gets its event after all, and each set-up one warning. */
function liveProvider(options: SignalOptions, setUp: SignalOptions): SdkLoggerProvider | undefined {
  const provider = loggerProviderOf(options);
  if (provider && isLive(provider)) return provider;
  if (!warned.has(setUp))
    diag.warn("errchain: there is no logger provider, so exceptions are recorded as span events.");
  warned.add(setUp);
  return undefined;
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
  record(span, error, { options, fails: true });
}
