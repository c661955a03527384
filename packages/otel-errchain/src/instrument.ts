import { type Context, diag, type Span, type SpanOptions, type TracerProvider, trace } from "@opentelemetry/api";
import { hookLoggers } from "./emit.js";
import { loggerProviderOf } from "./log-provider.js";
import { inForce, newSetUp, type SetUp, type SignalOptions, signalOf } from "./options.js";
import { type Method, patch, patchEach } from "./patch.js";
import { hook } from "./processor.js";
import { isSuppressed } from "./record.js";
import { recordingThrows } from "./throws.js";

/** What {@link instrument} takes. */
export interface InstrumentOptions extends SignalOptions {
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
 * Makes every `recordException` and `logger.emit({ exception })` record the whole chain, on an SDK that has started.
 * Its exporters are untouched, and tracers and loggers made earlier are covered.
 * Where it can't hook the SDK, it warns through `diag` and changes nothing.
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
  const setUp = newSetUp(rest);

  const loggerProvider = loggerProviderOf(setUp);
  const tracers = hookTracers((given as SdkProvider).getDelegate?.() ?? given, setUp, throws);
  const loggers = loggerProvider && hookLoggers(loggerProvider, setUp);
  const outcome = loggers ? "hooked only the loggers" : "changed nothing";
  if (!tracers)
    diag.warn(
      `errchain: instrument() found no tracer provider that it can hook, and ${outcome}. Call it after the SDK has started.`,
    );
  if (loggerProvider && !loggers)
    diag.warn(
      "errchain: instrument() can't hook the logger provider, so emit({ exception }) is neither whole nor masked.",
    );
  inForce.add(setUp);
  return () => {
    inForce.delete(setUp);
    for (const undos of [tracers, loggers]) for (const undo of undos?.splice(0).reverse() ?? []) undo();
  };
}

function hookTracers(provider: SdkProvider, setUp: SetUp, throws: boolean): (() => void)[] | undefined {
  const tracers = provider._tracers;
  if (!(tracers instanceof Map) || !Object.isExtensible(provider)) return undefined;
  // A log record needs no span that is sampled.
  const isDue = (span: Span): boolean => signalOf(setUp) !== "events" || span.isRecording();
  const held = new Set<() => void>();
  const releaseAll = (): void => {
    for (const release of held) release();
  };

  function startSpan(start: Method, ...args: unknown[]): Span {
    const span = start(...args) as Span;
    if (span.isRecording()) hook(span, setUp);
    else if (isDue(span))
      Object.assign(hook(span, setUp), {
        kind: (args[1] as SpanOptions | undefined)?.kind,
        isSuppressed: isSuppressed(args[2] as Context | undefined),
      });
    return span;
  }
  function startActiveSpan(start: Method, ...args: unknown[]): unknown {
    const watched = (fn: Method) => (span: Span) => (isDue(span) ? recordingThrows(span, fn, held) : fn(span));
    return start(...args.map((each) => (typeof each === "function" ? watched(each as Method) : each)));
  }
  const undos = patchEach(provider, "getTracer", tracers.values(), { startSpan, ...(throws && { startActiveSpan }) });

  const processors = provider._registeredSpanProcessors ?? provider._activeSpanProcessor?._spanProcessors;
  // Ours goes on before any processor's wrapper, so that we get the very value that such a wrapper passes on.
  const onStart = (next: Method, span: unknown, ...rest: unknown[]): unknown => {
    hook(span as Span, setUp);
    return next(span, ...rest);
  };
  if (processors?.[0]) undos.push(patch(processors[0], "onStart", onStart));
  if (throws && !processors)
    diag.warn("errchain: the span processors can't be found, so flush through the provider, not through one of them.");
  for (const flusher of throws ? [provider, ...(processors ?? [])] : []) {
    for (const key of ["forceFlush", "shutdown"]) {
      undos.push(
        patch(flusher, key, (flush, ...args) => {
          releaseAll();
          return flush(...args);
        }),
      );
    }
  }
  undos.push(releaseAll);
  return undos;
}
