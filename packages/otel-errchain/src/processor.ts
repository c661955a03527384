import type { Span, SpanStatus, TimeInput } from "@opentelemetry/api";
import { combine, inForce, newSetUp, type SetUp, type SignalOptions } from "./options.js";
import { MASKED, record } from "./record.js";
import { type SdkSpan, STATE, type State, stateOf } from "./recorded.js";
import { OURS, wrapperOn } from "./wrappers.js";

// One function of each for all spans, so that a span with no error pays for three assignments.

function recordException(this: SdkSpan, error: unknown, time?: TimeInput): void {
  const receive = this[STATE]?.receive;
  if (receive) receive({ error, time });
  else record(this, error, { by: "recordException", time });
}
Object.assign(recordException, { [OURS]: recordException });

function masked({ [STATE]: state }: SdkSpan, status: SpanStatus): SpanStatus {
  const call = typeof status?.message === "string" && !(MASKED in status) && state?.setUp?.reporter.internal.call();
  if (!call) return status;
  const error = state?.error?.deref();
  if (error) call.read(error);
  return { ...status, message: call.mask(status.message as string) };
}

function setStatus(this: Span, status: SpanStatus): Span {
  return (Object.getPrototypeOf(this) as Span).setStatus.call(this, masked(this, status));
}

export function hook(span: SdkSpan, setUp: SetUp): State {
  const state = stateOf(span);
  if (!state.setUp) {
    const earlier = Object.hasOwn(span, "setStatus") ? span.setStatus : undefined;
    state.earlierWrapper = wrapperOn(span);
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
