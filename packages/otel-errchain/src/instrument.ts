import { diag, type Span, type TracerProvider, trace } from "@opentelemetry/api";
import type { ExceptionOptions } from "./attributes.js";
import { type Method, patch } from "./patch.js";
import { ErrchainSpanProcessor } from "./processor.js";
import { recordingThrows } from "./throws.js";

/** What {@link instrument} takes. */
export interface InstrumentOptions extends ExceptionOptions {
  /** The SDK's tracer provider. Default: the global one. */
  provider?: TracerProvider;
  /** Also record a throw that escapes a `startActiveSpan` callback. Default `false`. */
  throws?: boolean;
}

/** The internals that this leans on, in SDK 1, 2 and 3. */
interface SdkProvider extends TracerProvider {
  getDelegate?(): SdkProvider;
  _tracers?: unknown;
  _registeredSpanProcessors?: object[];
  _activeSpanProcessor?: { _spanProcessors?: object[] };
}

/**
 * Makes every `recordException` record the whole chain, on an SDK that has started. Its exporters are untouched, and
 * tracers made earlier are covered. Where it can't hook the SDK, it warns through `diag` and changes nothing.
 *
 * @returns A function that undoes it.
 * @throws A `TypeError` that names a wrong option.
 * @example
 * sdk.start();
 * instrument();
 */
export function instrument(options: InstrumentOptions = {}): () => void {
  const { provider: given = trace.getTracerProvider(), throws = false, ...rest } = options;
  if (typeof throws !== "boolean") throw new TypeError('errchain: option "throws" must be a boolean');
  if (typeof given !== "object" || given === null) throw new TypeError('errchain: option "provider" must be an object');
  const processor = new ErrchainSpanProcessor(rest);

  const provider: SdkProvider = (given as SdkProvider).getDelegate?.() ?? given;
  const tracers = provider._tracers;
  if (!(tracers instanceof Map) || !Object.isExtensible(provider)) {
    diag.warn(
      "errchain: instrument() found no tracer provider that it can hook, and changed nothing. Call it after the SDK has started.",
    );
    return () => {};
  }

  const undos: (() => void)[] = [];
  const hooked = new WeakSet<object>();
  const held = new Set<() => void>();
  const releaseAll = (): void => {
    for (const release of held) release();
  };

  const hook = (tracer: object): object => {
    if (hooked.has(tracer)) return tracer;
    hooked.add(tracer);
    undos.push(patch(tracer, "startSpan", startSpan));
    if (throws) undos.push(patch(tracer, "startActiveSpan", startActiveSpan));
    return tracer;
  };
  function startSpan(start: Method, ...args: unknown[]): Span {
    const span = start(...args) as Span;
    if (span.isRecording()) processor.onStart(span);
    return span;
  }
  function startActiveSpan(start: Method, ...args: unknown[]): unknown {
    const watched = (fn: unknown): unknown =>
      typeof fn === "function" ? (span: Span) => recordingThrows(span, fn as Method, held) : fn;
    return start(...args.map(watched));
  }

  for (const tracer of tracers.values()) hook(tracer);
  undos.push(patch(provider, "getTracer", (getTracer, ...args) => hook(getTracer(...args) as object)));

  const processors = provider._registeredSpanProcessors ?? provider._activeSpanProcessor?._spanProcessors ?? [];
  for (const flusher of throws ? [provider, ...processors] : []) {
    for (const key of ["forceFlush", "shutdown"]) {
      undos.push(
        patch(flusher, key, (flush, ...args) => {
          releaseAll();
          return flush(...args);
        }),
      );
    }
  }

  return () => {
    releaseAll();
    for (const undo of undos.splice(0).reverse()) undo();
  };
}
