import { isObject } from "./guards.js";
import { innerOf } from "./inner.js";
import { type Allowance, fullAllowance, type Reader } from "./reader.js";
import { askForReport, type ReportContext, report } from "./report.js";
import type { Snapshot } from "./snapshot.js";
import { type Member, STORED } from "./stored.js";

/** A link as first seen. */
export interface Step {
  snapshot: Snapshot;
  /** A wrapper with no text, such as `opaque`'s, that reports as this link does. */
  proxy: Snapshot | undefined;
  /** Its text, where that is not its message: what its `[report]` method gave, or the reason that data holds. */
  reportedText: string | undefined;
  members: Member[];
  unseen: number;
}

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
      const { step, cause, reason } = plain ? this.#skim(error, plain, members) : this.#read(error, members);
      const isRead = typeof step !== "function";
      if ((cause !== undefined || (isRead && step.members.length > 0)) && isObject(error)) {
        this.passed = (this.passed ?? new Set()).add(error);
        passed.push(error);
      }
      const goesOn = cause !== undefined && !this.passed?.has(cause);
      // Each chain may have its share of links, even after another has used up the steps.
      const isEndless = goesOn && this.isSpent && count >= Math.min(limits.links, limits.steps);
      if (goesOn && !isEndless && isRead && step.reportedText === "" && step.members.length === 0) {
        proxy ??= step.snapshot;
      } else {
        if (isRead) step.proxy = proxy;
        steps.push(step);
        proxy = undefined;
      }
      if (reason) steps.push(reason);
      if (!goesOn || isEndless) return { steps, passed, isEndless };
      error = cause;
    }
  }

  #skim(error: unknown, cause: object, members: number): Found {
    this.allowance.steps--;
    return { step: () => this.#read(error, members).step as Step, cause };
  }

  #read(error: unknown, members: number): Found {
    const reader = this.#reader;
    const snapshot = reader.snapshot(error);
    const inner = innerOf(
      snapshot,
      Math.min(members, Math.max(this.allowance.steps, reader.settings.limits.members)),
      reader,
    );
    const reports = this.#context && typeof snapshot.report === "function";
    const reported = reports ? askForReport(error, snapshot.report, this.#context) : undefined;
    const cause = reported && "cause" in reported ? reported.cause : inner.cause;
    this.allowance.steps -= inner.cost;
    const step = {
      snapshot,
      proxy: undefined,
      reportedText: reported?.message,
      members: inner.members,
      unseen: inner.unseen,
    };
    if (!inner.reason || cause !== inner.cause) return { step, cause: reader.isLink(cause) ? cause : undefined };
    const reason = {
      snapshot: reader.snapshot(cause),
      proxy: undefined,
      reportedText: inner.reason,
      members: [],
      unseen: 0,
    };
    return { step, cause: undefined, reason };
  }
}

interface Found {
  step: Step | (() => Step);
  /** The next link. */
  cause: unknown;
  /** The last link, where the cause is data that holds a reason. */
  reason?: Step;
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
