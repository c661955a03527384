/** What pino's serializer takes for an error. A throwing getter counts, since pino could not print that value. */
export function isErrorLike(value: unknown): value is object {
  try {
    return (
      typeof value === "object" && (typeof (value as Error | null)?.message === "string" || value instanceof Error)
    );
  } catch {
    return true;
  }
}

/**
 * The error behind a serializer's output, which is what pino-http hands to ours.
 * An own, enumerable `raw`, such as Stripe's errors have, is something else.
 */
export function original(value: object): object {
  try {
    if (!("raw" in value) || value instanceof Error || !("type" in value)) return value;
    return isErrorLike(value.raw) && !Object.prototype.propertyIsEnumerable.call(value, "raw") ? value.raw : value;
  } catch {
    return value;
  }
}
