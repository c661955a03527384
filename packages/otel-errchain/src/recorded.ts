// Which errors have their event or log record, so that one which rises through spans has only one.
// All of it hangs on the error or on the span, and holds neither.

import { type Attributes, isSpanContextValid, type Span, type SpanKind, type TimeInput } from "@opentelemetry/api";
import type { SetUp } from "./options.js";

/** What we note on a span. The symbol is registered, so that two copies of this package agree. */
export const STATE = Symbol.for("errchain.span");
export interface State {
  /** By `performance.now()`. */
  start: number;
  setUp?: SetUp;
  /** A span that is not sampled does not tell its kind. */
  kind?: SpanKind | undefined;
  isSuppressed?: boolean;
  /** With no context manager each span has a trace of its own, so only time tells which is within which. */
  isUnlinked?: boolean;
  /** Another processor's `recordException`, which ours has replaced. */
  earlierWrapper?: Span["recordException"] | undefined;
  /** While we call a wrapper: takes what that passes on to our `recordException`. */
  receive?: ((passed: Passed) => void) | undefined;
  /** What the wrappers made of each error. */
  passed?: WeakMap<object, Passed | undefined>;
  /** The promise that we made of the span's `async` callback's. It too is nobody else's. */
  promise?: WeakRef<object>;
  /** The last error recorded here, whose secrets a status that is set next may quote. */
  error?: WeakRef<object>;
}

export interface Passed {
  error: unknown;
  time?: TimeInput | undefined;
  attributes?: Attributes;
}

export function stateOf(span: SdkSpan): State {
  span[STATE] ??= { start: performance.now() };
  return span[STATE];
}

/** `kind`, `startTime` and the parent are public, on a span that records. */
export type SdkSpan = Span & {
  [STATE]?: State;
  kind?: SpanKind;
  startTime?: [seconds: number, nanos: number];
  parentSpanId?: string;
  parentSpanContext?: { spanId: string };
};

type Signal = "event" | "log";

/** How far an error has come in one trace, for one signal. */
interface Note {
  time: number;
  date: number;
  severity: number;
  isOurs: boolean;
  /** The spans that it was recorded on, or rose through. */
  spans: string[];
  parent: string | undefined;
}

/** An error that is shared, such as a cached rejection, may fail any number of traces and spans. */
const MOST = 64;
const notes = new WeakMap<object, Map<string, Note>>();
let lastPrimitive: [value: unknown, notes: Map<string, Note>] | undefined;

function notesOn(error: unknown): Map<string, Note> {
  if (Object(error) !== error) {
    if (!lastPrimitive || !Object.is(lastPrimitive[0], error)) lastPrimitive = [error, new Map()];
    return lastPrimitive[1];
  }
  if (!notes.has(error as object)) notes.set(error as object, new Map());
  return notes.get(error as object) as Map<string, Note>;
}

const traceOf = (span: SdkSpan): string => (span[STATE]?.isUnlinked ? "" : span.spanContext().traceId);
const parentOf = (span: SdkSpan): string | undefined => span.parentSpanContext?.spanId ?? span.parentSpanId;

export function note(signal: Signal, error: unknown, span: SdkSpan | undefined, severity = 0, isOurs = true): void {
  if (!span || !isSpanContextValid(span.spanContext())) return;
  const [all, traceId, { spanId }] = [notesOn(error), traceOf(span), span.spanContext()];
  const spans = [spanId, ...(all.get(signal + traceId)?.spans.slice(0, MOST) ?? [])];
  if (all.size >= MOST) all.delete(all.keys().next().value as string);
  all.set(signal + traceId, {
    time: performance.now(),
    date: Date.now(),
    severity,
    isOurs,
    spans,
    parent: parentOf(span),
  });
}

/** The error's note, if it was made on the span. */
export function notedOn(signal: Signal, error: unknown, span: SdkSpan | undefined): Note | undefined {
  const found = span && notesOn(error).get(signal + traceOf(span));
  return span && found?.spans.includes(span.spanContext().spanId) ? found : undefined;
}

/** The same, or one that was made since the span began and not beside it. */
export function notedWithin(signal: Signal, error: unknown, span: SdkSpan | undefined): Note | undefined {
  const found = span && notesOn(error).get(signal + traceOf(span));
  if (!found) return undefined;
  const [seconds = 0, nanos = 0] = span.startTime ?? [];
  const isSince = span[STATE] ? found.time >= span[STATE].start : found.date >= seconds * 1e3 + Math.floor(nanos / 1e6);
  const isSibling = found.parent !== undefined && found.parent === parentOf(span);
  return isSince && !isSibling ? found : notedOn(signal, error, span);
}
