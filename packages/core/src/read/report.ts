import type { Style } from "../options/options.js";
import { call } from "./guards.js";

/**
 * `Symbol.for("errchain.report")`: the method by which an error says how it is to be reported.
 * One that throws is ignored.
 *
 * @example
 * class DbError extends Error {
 *   #source: unknown;
 *   [report](): Report {
 *     return { message: "query failed", cause: this.#source };
 *   }
 * }
 */
export const report: unique symbol = Symbol.for("errchain.report");

/** What a `[report]` method is told about how it is being printed. */
export interface ReportContext {
  style: Style;
  separator: string;
  /** `Infinity` when every link is printed. */
  depth: number;
}

/** What a `[report]` method returns. */
export interface Report {
  /** The error's own text. With none, the error reports as its `cause` does. */
  message: string;
  /** A source for reporting only. Without this key, the error's real cause is followed. */
  cause?: unknown;
}

export function askForReport(error: unknown, method: unknown, context: ReportContext): Report | undefined {
  const result = call(error, method, { ...context }) as Report;
  try {
    const { message } = result;
    if (typeof message !== "string") return undefined;
    return "cause" in result ? { message, cause: result.cause } : { message };
  } catch {
    return undefined;
  }
}
