import { isObject } from "./guards.js";
import { innerOf, type Member } from "./inner.js";
import { type Allowance, fullAllowance, type Reader } from "./reader.js";
import { askForReport, type ReportContext } from "./report.js";
import type { Snapshot } from "./snapshot.js";

/** A link as first seen: cheap, since most links of a very long chain are left out. */
export interface Step {
  snapshot: Snapshot;
  /** A wrapper with no text, such as `opaque`'s, that reports as this link does. */
  proxy: Snapshot | undefined;
  /** Its text, where that is not its message: what its `[report]` method gave, or the reason that data holds. */
  reportedText: string | undefined;
  members: Member[];
  unseen: number;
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

  /** The chain from `start` down, with at most `members` members for each link. */
  follow(start: unknown, members: number): { steps: Step[]; isEndless: boolean } {
    const reader = this.#reader;
    const { limits } = reader.settings;
    const steps: Step[] = [];
    let proxy: Snapshot | undefined;
    for (let error = start, count = 1; ; count++) {
      const snapshot = reader.snapshot(error);
      const inner = innerOf(snapshot, Math.min(members, Math.max(this.allowance.steps, limits.members)), reader);
      const reports = this.#context && typeof snapshot.report === "function";
      const reported = reports ? askForReport(error, snapshot.report, this.#context) : undefined;
      const cause = reported && "cause" in reported ? reported.cause : inner.cause;
      const hasCause = reader.isLink(cause);
      if ((hasCause || inner.members.length > 0) && isObject(error))
        this.passed = (this.passed ?? new Set()).add(error);
      const goesOn = hasCause && !this.passed?.has(cause);
      this.allowance.steps -= inner.cost;
      // Each chain may have its share of links, even after another has used up the steps.
      const isEndless = goesOn && this.isSpent && count >= Math.min(limits.links, limits.steps);
      if (goesOn && !isEndless && reported?.message === "" && inner.members.length === 0) {
        proxy ??= snapshot;
      } else {
        steps.push({ snapshot, proxy, reportedText: reported?.message, members: inner.members, unseen: inner.unseen });
        proxy = undefined;
      }
      if (inner.reason && cause === inner.cause) {
        steps.push({ snapshot: reader.snapshot(cause), proxy, reportedText: inner.reason, members: [], unseen: 0 });
      }
      if (!goesOn || isEndless) return { steps, isEndless };
      error = cause;
    }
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
    const steps = wasSpent ? [] : walker.follow(start, Infinity).steps;
    yield wasSpent ? [reader.snapshot(start)] : steps.map((step) => step.snapshot);
    for (const { value } of steps.flatMap((step) => step.members).reverse()) pending.push(value);
  }
}
