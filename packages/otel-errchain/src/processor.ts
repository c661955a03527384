import type { Span, SpanStatus, TimeInput } from "@opentelemetry/api";
import { reporterFor, resolveOptions, type SignalOptions } from "./options.js";
import { MASKED, OPTIONS, record } from "./record.js";

/**
 * A span processor that makes every `span.recordException(error)` record the whole chain. It exports nothing:
 * list it beside the processor that does, or use {@link instrument}.
 *
 * @example
 * new NodeTracerProvider({ spanProcessors: [new ErrchainSpanProcessor(), new BatchSpanProcessor(exporter)] });
 */
export class ErrchainSpanProcessor {
  readonly #recordException: Span["recordException"];
  readonly #setStatus: Span["setStatus"];
  readonly #masked: (status: SpanStatus) => SpanStatus;

  /** @throws A `TypeError` that names a wrong option. */
  constructor(options: SignalOptions = {}) {
    const resolved = resolveOptions(options);
    const { mask } = reporterFor(resolved, Infinity);
    const masked = (status: SpanStatus): SpanStatus =>
      typeof status?.message === "string" && !(MASKED in status)
        ? { ...status, message: mask(status.message) }
        : status;
    // One function of each for all spans, so that a span with no error pays for two assignments.
    function recordException(this: Span, error: unknown, time?: TimeInput): void {
      record(this, error, { fails: false, time });
    }
    this.#recordException = Object.assign(recordException, { [OPTIONS]: resolved });
    this.#masked = masked;
    this.#setStatus = function (this: Span, status) {
      return (Object.getPrototypeOf(this) as Span).setStatus.call(this, masked(status));
    };
  }

  /** Replaces the span's `recordException`, and masks the message of any status that is set on it. */
  onStart(span: Pick<Span, "recordException"> & Partial<Pick<Span, "setStatus">>): void {
    span.recordException = this.#recordException;
    const earlier = Object.hasOwn(span, "setStatus") ? span.setStatus : undefined;
    span.setStatus = earlier ? (status) => earlier.call(span, this.#masked(status)) : this.#setStatus;
  }

  /** Does nothing. */
  onEnd(): void {}

  /** Has nothing to flush. */
  async forceFlush(): Promise<void> {}

  /** Has nothing to shut down. */
  async shutdown(): Promise<void> {}
}
