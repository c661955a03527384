import type { Reporter } from "errchain";

export type Data = Record<string, unknown>;

/** Core's part of one log call: it finds and reads the errors, and masks the text. */
export type Call = ReturnType<Reporter["internal"]["call"]>;

export const REDACTED = "[Redacted]";

export const isData = (value: unknown): value is Data => typeof value === "object" && value !== null;

export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The `message` of what pino's serializer takes for an error, and none for anything else. */
export function messageOf(value: unknown): string | undefined {
  const message = attempt(() => isData(value) && "message" in value && value.message);
  return typeof message === "string" ? message : undefined;
}
