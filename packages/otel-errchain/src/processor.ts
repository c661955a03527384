import type { Span, SpanStatus, TimeInput } from "@opentelemetry/api";
import { combine, inForce, newSetUp, type SetUp, type SignalOptions } from "./options.js";
import { MASKED, record } from "./record.js";
import { type SdkSpan, STATE, type State } from "./recorded.js";
import { foreignOn, OURS, scrubbing } from "./scrubber.js";

// One function of each for all spans, so that a span with no error pays for three assignments.

const recordException = /* @__PURE__ */ Object.assign(
  function (this: SdkSpan, error: unknown, time?: TimeInput): void {
    if (!scrubbing.has(this)) record(this, error, { by: "recordException", time });
    else (this[STATE]?.scrubber ?? (Object.getPrototypeOf(this) as Span).recordException).call(this, error as Error);
  },
  { [OURS]: true },
);

function masked({ [STATE]: state }: SdkSpan, status: SpanStatus): SpanStatus {
  if (typeof status?.message !== "string" || MASKED in status) return status;
  const [reporter, error] = [state?.setUp?.reporter, state?.error?.deref()];
  return { ...status, message: (error ? reporter?.read(error) : reporter)?.mask(status.message) };
}

function setStatus(this: Span, status: SpanStatus): Span {
  return (Object.getPrototypeOf(this) as Span).setStatus.call(this, masked(this, status));
}

export function hook(span: SdkSpan, setUp: SetUp): State {
  span[STATE] ??= { start: performance.now() };
  const state = span[STATE];
  if (!state.setUp) {
    const earlier = Object.hasOwn(span, "setStatus") ? span.setStatus : undefined;
    state.scrubber = foreignOn(span);
    span.recordException = recordException;
    span.setStatus = earlier ? (status) => earlier.call(span, masked(span, status)) : setStatus;
  }
  state.setUp = combine(state.setUp, setUp);
  return state;
}

/**
 * A span processor that makes every `span.recordException(error)` record the whole chain. It exports nothing:
 * list it beside the processor that does, or use {@link instrument}.
 *
 * @example
 * new NodeTracerProvider({ spanProcessors: [new ErrchainSpanProcessor(), new BatchSpanProcessor(exporter)] });
 */
export class ErrchainSpanProcessor {
  readonly #setUp: SetUp;

  /** @throws A `TypeError` that names a wrong option. */
  constructor(options: SignalOptions = {}) {
    this.#setUp = newSetUp(options);
    inForce.add(this.#setUp);
  }

  /** Replaces the span's `recordException`, and masks the message of any status that is set on it. */
  onStart(span: Pick<Span, "recordException"> & Partial<Pick<Span, "setStatus">>): void {
    hook(span as Span, this.#setUp);
  }

  /** Does nothing. */
  onEnd(): void {}

  /** Has nothing to flush. */
  async forceFlush(): Promise<void> {}

  /** From then on its options no longer hold where there is no span. */
  async shutdown(): Promise<void> {
    inForce.delete(this.#setUp);
  }
}
