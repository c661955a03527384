// A thrown value becomes a bounded tree of links, with their texts masked. Everything else is drawn from that tree.

import { innerOf, isLink, type Member } from "./causes.js";
import { withoutFrames } from "./frames.js";
import { mask, maskName } from "./mask.js";
import { splitOwnText } from "./own-text.js";
import { isObject, messageOf, nameOf, typeOf } from "./read.js";
import { reportOf } from "./report.js";
import type { Run } from "./run.js";

export interface Node {
  error: unknown;
  /** The wrapper, such as `opaque`'s, that reports as this error. */
  shell: unknown;
  type: string;
  name: string;
  /** The error's `message`, untouched. */
  written: string;
  /** The message, or the reported text, masked and without pasted frames. */
  message: string;
  own: string;
  /** Whether `message` ends with the whole message of the link below. */
  embeds: boolean;
  reported: boolean;
  members: Chain[];
  /** Where the first link of a member's chain stood under `errors`. */
  place: Member["place"];
  /** Links left out between this one and the next; `Infinity` after the last seen of an endless chain. */
  omittedCauses: number;
  omittedErrors: number;
}

export type Chain = [Node, ...Node[]];

/** A link as first seen: cheap, since most links of a very long chain are left out. */
interface Step {
  error: unknown;
  shell: unknown;
  reportedText: string | undefined;
  members: Member[];
  unseen: number;
}

interface Visit {
  run: Run;
  /** The errors above: meeting one again closes a cycle. */
  above: Set<unknown>;
  /** Every member so far: one that is shared is listed once. */
  listed?: Set<unknown>;
}

/** Aggregates within aggregates are the only recursion, and this bounds it. */
const DEEPEST_NESTING = 32;

export function linksOf(error: unknown, run: Run): Chain {
  return chainFrom(error, { run, above: new Set() }, 0);
}

export function isAlone(chain: Chain): boolean {
  const top = chain[0];
  return chain.length === 1 && top.members.length === 0 && top.omittedErrors === 0 && !top.reported;
}

/** The masked message of an error with no links, pasted frames and all. */
export function asWritten(node: Node, run: Run): string {
  return withoutFrames(node.written) === node.written ? node.message : mask(node.written, run);
}

function chainFrom(start: unknown, visit: Visit, nesting: number): Chain {
  const { run } = visit;
  const { steps, endless } = follow(start, visit);
  const omitted = Math.max(0, steps.length - run.settings.limits.links);
  const gap = omitted && Math.floor(run.settings.limits.links / 2);

  // From the root up, so that text which every wrapper repeats is masked once.
  const chain: Node[] = [];
  for (let index = steps.length - 1; index >= 0; index--) {
    const beforeGap = index === gap + omitted - 1;
    if (beforeGap) index = gap - 1;
    const node = toNode(steps[index] as Step, steps[index + 1], beforeGap ? undefined : chain.at(-1), run);
    node.omittedCauses = beforeGap ? omitted : endless && chain.length === 0 ? Infinity : 0;
    chain.push(node);
  }
  chain.reverse();

  if (nesting > 0) run.links -= chain.length;
  for (let index = 0; index < chain.length; index++) {
    addMembers(chain[index] as Node, steps[index < gap ? index : index + omitted] as Step, visit, nesting);
  }
  if (nesting > 0) for (const step of steps) visit.above.delete(step.error);
  return chain as Chain;
}

function follow(start: unknown, { run, above }: Visit): { steps: Step[]; endless: boolean } {
  const { causeKeys, limits } = run.settings;
  const steps: Step[] = [];
  let shell: unknown;
  for (let error = start, count = 1; ; count++) {
    const { cause: held, members, unseen, cost } = innerOf(error, causeKeys, limits.members);
    const reported = reportOf(error, run.settings);
    const cause = reported && "cause" in reported ? reported.cause : held;
    const hasCause = isLink(cause);
    if ((hasCause || members.length > 0) && isObject(error)) above.add(error);
    const goesOn = hasCause && !above.has(cause);
    run.steps -= cost;
    // Each chain may have its share of links, even after another has used up the steps.
    const endless = goesOn && run.steps <= 0 && count >= Math.min(limits.links, limits.steps);
    if (goesOn && !endless && reported?.message === "" && members.length === 0) {
      shell ??= error;
    } else {
      steps.push({ error, shell, reportedText: reported?.message, members, unseen });
      shell = undefined;
    }
    if (!goesOn || endless) return { steps, endless };
    error = cause;
  }
}

function toNode(step: Step, next: Step | undefined, below: Node | undefined, run: Run): Node {
  const { error, shell, reportedText } = step;
  const written = messageOf(error);
  const text = withoutFrames(reportedText ?? written);
  const reported = reportedText !== undefined;
  // A wrapper quotes the `message` that it saw, whatever its cause goes on to report.
  const seen = next?.shell ?? next?.error;
  const split = next && !reported ? splitOwnText(text, withoutFrames(messageOf(seen)), seen) : undefined;
  const embeds = split !== undefined && !next?.shell && next?.reportedText === undefined;
  const own = mask(split?.own ?? text, run);
  let message = own;
  if (split && embeds && below) {
    const isUntouched = own === split.own && below.message === below.written;
    message = isUntouched ? text : own + split.before + below.message.trim() + split.after;
  } else if (split) message = mask(text, run);
  const type = typeOf(error);
  const name = nameOf(error, type);
  const shownType = maskName(type, run);
  return {
    error,
    shell,
    type: shownType,
    name: name === type ? shownType : maskName(name, run),
    written,
    message,
    own,
    embeds,
    reported,
    members: [],
    place: undefined,
    omittedCauses: 0,
    omittedErrors: step.unseen,
  };
}

function addMembers(node: Node, step: Step, visit: Visit, nesting: number): void {
  for (const { value, place } of step.members) {
    visit.listed ??= new Set();
    if (visit.above.has(value) || visit.listed.has(value)) continue;
    if (visit.run.links <= 0 || nesting >= DEEPEST_NESTING) {
      node.omittedErrors++;
      continue;
    }
    if (isObject(value)) visit.listed.add(value);
    const member = chainFrom(value, visit, nesting + 1);
    member[0].place = place;
    node.members.push(member);
  }
}
