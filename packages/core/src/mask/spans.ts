// Stretches of a text that are to be hidden.

export const REDACTED = "[Redacted]";

/** `hasNoEcho` marks what need not be looked for elsewhere in the error, such as what a caller sent. */
export type Span = [start: number, end: number, hasNoEcho?: boolean];

/** Where a sticky or global pattern's match from `from` ends, or -1. */
export function endOfMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Spans that overlap or touch get one mark. */
export function redact(text: string, spans: readonly Span[]): string {
  let masked = "";
  let done = -1;
  for (const [start, end] of spans.toSorted(([a], [b]) => a - b)) {
    if (start > done) masked += text.slice(Math.max(done, 0), start) + REDACTED;
    done = Math.max(done, end);
  }
  return masked + text.slice(Math.max(done, 0));
}
