import type { Span, TimeInput } from "@opentelemetry/api";
import { checkOptions, type ExceptionOptions } from "./attributes.js";
import { OPTIONS, record } from "./record.js";

/**
 * A span processor that makes every `span.recordException(error)` record the whole chain. It exports nothing:
 * list it beside the processor that does, or use {@link instrument}.
 *
 * @example
 * new NodeTracerProvider({ spanProcessors: [new ErrchainSpanProcessor(), new BatchSpanProcessor(exporter)] });
 */
export class ErrchainSpanProcessor {
  readonly #recordException: Span["recordException"];

  /** @throws A `TypeError` that names a wrong option. */
  constructor(options: ExceptionOptions = {}) {
    checkOptions(options);
    // One function for all spans, so that a span with no error pays for a single assignment.
    function recordException(this: Span, error: unknown, time?: TimeInput): void {
      record(this, error, { fails: false, time });
    }
    this.#recordException = Object.assign(recordException, { [OPTIONS]: options });
  }

  /** Replaces the span's `recordException`. */
  onStart(span: Pick<Span, "recordException">): void {
    span.recordException = this.#recordException;
  }

  /** Does nothing. */
  onEnd(): void {}

  /** Has nothing to flush. */
  async forceFlush(): Promise<void> {}

  /** Has nothing to shut down. */
  async shutdown(): Promise<void> {}
}
