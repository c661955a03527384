import { isObject } from "./guards.js";
import { type Step, stepFrom } from "./inner.js";
import { type Allowance, fullAllowance, type Reader } from "./reader.js";
import { askForReport, type ReportContext, report } from "./report.js";
import type { Snapshot } from "./snapshot.js";
import { STORED } from "./stored.js";

export interface Walk {
  steps: (Step | (() => Step))[];
  /** What this walk added to the walker's `passed`. */
  passed: unknown[];
  isEndless: boolean;
}

/** Follows chains of causes, within one allowance of steps. */
export class Walker {
  /** The errors passed so far: meeting one again closes a cycle. */
  passed: Set<unknown> | undefined;
  readonly allowance: Allowance;
  readonly #reader: Reader;
  readonly #context: ReportContext | undefined;

  /** With no `context` it asks for no `[report]`, and so follows real causes only. */
  constructor(reader: Reader, allowance: Allowance, context?: ReportContext) {
    this.#reader = reader;
    this.#context = context;
    this.allowance = allowance;
  }

  get isSpent(): boolean {
    return this.allowance.steps <= 0;
  }

  /**
   * The chain from `start` down, with at most `members` members for each link. Past the first `kept` links, one that
   * is likely to be left out has only its cause read, and stands in `steps` as a function that reads the rest.
   */
  follow(start: unknown, members: number, kept = Infinity): Walk {
    const { limits } = this.#reader.settings;
    const steps: (Step | (() => Step))[] = [];
    const passed: unknown[] = [];
    let proxy: Snapshot | undefined;
    for (let error = start, count = 1; ; count++) {
      const plain = steps.length >= kept && !proxy ? plainCauseOf(error) : undefined;
      const step = plain ? undefined : this.#read(error, members);
      const cause = plain ?? step?.cause;
      if (plain) this.allowance.steps--;
      if ((cause !== undefined || step?.members.length) && isObject(error)) {
        this.passed = (this.passed ?? new Set()).add(error);
        passed.push(error);
      }
      const goesOn = cause !== undefined && !this.passed?.has(cause);
      // Each chain may have its share of links, even after another has used up the steps.
      const isEndless = goesOn && this.isSpent && count >= Math.min(limits.links, limits.steps);
      if (goesOn && !isEndless && step?.reportedText === "" && step.members.length === 0) {
        proxy ??= step.snapshot;
      } else {
        if (step) step.proxy = proxy;
        steps.push(step ?? this.#later(error, members));
        proxy = undefined;
      }
      if (step?.reason) steps.push(step.reason);
      if (!goesOn || isEndless) return { steps, passed, isEndless };
      error = cause;
    }
  }

  #later(error: unknown, members: number): () => Step {
    return () => this.#read(error, members);
  }

  #read(error: unknown, members: number): Step {
    const reader = this.#reader;
    const most = Math.min(members, Math.max(this.allowance.steps, reader.settings.limits.members));
    const step = stepFrom(reader.snapshot(error), most, reader);
    this.allowance.steps -= step.cost;
    const method = step.snapshot.report;
    const reported = typeof method === "function" && this.#context && askForReport(error, method, this.#context);
    if (!reported) return step;
    step.reportedText = reported.message;
    if ("cause" in reported && reported.cause !== (step.reason?.snapshot.error ?? step.cause)) {
      step.cause = reader.isLink(reported.cause) ? reported.cause : undefined;
      step.reason = undefined;
    }
    return step;
  }
}

/** The cause of a link that keeps it in the usual way. */
function plainCauseOf(error: unknown): object | undefined {
  try {
    if (report in (error as object) || STORED in (error as object)) return undefined;
    const { cause } = error as Error;
    return cause instanceof Error || (typeof cause === "object" && typeof (cause as Error).message === "string")
      ? (cause as object)
      : undefined;
  } catch {
    return undefined;
  }
}

/** The real main chain, then each member's, past the limits of what is printed. */
export function* realChains(reader: Reader): Generator<Snapshot[]> {
  const walker = new Walker(reader, fullAllowance(reader.settings));
  const pending = [reader.top.error];
  while (pending.length > 0) {
    const start = pending.pop();
    if (walker.passed?.has(start)) continue;
    const wasSpent = walker.isSpent;
    const steps = wasSpent ? [] : (walker.follow(start, Infinity).steps as Step[]);
    yield wasSpent ? [reader.snapshot(start)] : steps.map((step) => step.snapshot);
    for (const { value } of steps.flatMap((step) => step.members).reverse()) pending.push(value);
  }
}
