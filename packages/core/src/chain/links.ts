// The walk becomes a bounded tree of links, with their texts masked. Every output is drawn from that tree.

import { findSecretFields } from "../mask/echoes.js";
import type { Masker } from "../mask/masker.js";
import type { Limits, Style } from "../options/options.js";
import { isBuiltInName } from "../read/classes.js";
import { isObject } from "../read/guards.js";
import { fullAllowance, type Reader } from "../read/reader.js";
import type { Snapshot } from "../read/snapshot.js";
import { type Step, Walker } from "../read/walker.js";
import { withoutFrames } from "../text/frames.js";
import { splitOwnText } from "./own-text.js";

export interface ChainLink {
  snapshot: Snapshot;
  proxy: Step["proxy"];
  type: string;
  /** The telling one of name and class: `TimeoutError`, not `DOMException`; `AxiosError`, not `Error`. */
  name: string;
  code: Snapshot["code"];
  /** The message, or the reported text, masked and without pasted frames. */
  message: string;
  /** `message`, less the cause's. */
  own: string;
  /** Whether `message` ends with the whole message of the link below. */
  embeds: boolean;
  isReported: boolean;
  /** On the top link of a record: the line of its whole chain, masked. */
  line: string | undefined;
  members: Chain[];
  /** On the first link of a member's chain: its key in an object of errors, masked. */
  key: string | undefined;
  /** Likewise: whether the record shows it whole under a key of its own. */
  isHeld: boolean;
  /** Links left out between this one and the next; `Infinity` after the last seen of an endless chain. */
  omittedCauses: number;
  omittedErrors: number;
}

export type Chain = [ChainLink, ...ChainLink[]];

interface Visit {
  walker: Walker;
  masker: Masker;
  limits: Limits;
  /** Every member so far: one that is shared is listed once. */
  listed: Set<unknown> | undefined;
}

/** Aggregates within aggregates are the only recursion, and this bounds it. */
const DEEPEST_NESTING = 32;
const BARE_NAME = /^(?:error|Object|)$/i;

export function chainOf(
  error: unknown,
  reader: Reader,
  masker: Masker,
  style: Style,
  allowance = reader.allowance,
  /** Errors at which the chain stops, since they hold this one. */
  holders?: readonly unknown[],
): Chain {
  const { limits, separator = ": ", depth } = reader.settings;
  const walker = new Walker(reader, allowance, { style, separator, depth });
  if (holders) walker.passed = new Set(holders);
  return chainFrom(error, { walker, masker, limits, listed: undefined }, 0);
}

/** The chain of what was thrown, with no text that repeats a secret from elsewhere in it. */
export function maskedChain(error: unknown, reader: Reader, masker: Masker): Chain {
  const { settings } = reader;
  const chain = chainOf(error, reader, masker, settings.style);
  if (!masker.secrets) return chain;
  const links = allLinks(chain);
  masker.beforeFirstEcho(() => {
    const snapshots = links.map(({ snapshot }) => snapshot);
    for (const { proxy } of links) if (proxy) snapshots.push(proxy);
    findSecretFields(snapshots, reader, masker);
  });
  // The secrets are known only now, so in the rare case of an echo the texts are masked again.
  const isClean = links.every(({ message }) => masker.withoutEchoes(message) === message);
  return isClean ? chain : chainOf(error, reader, masker, settings.style, fullAllowance(settings));
}

/** Every link, members included, top first. */
export function allLinks(chain: Chain, links: ChainLink[] = []): ChainLink[] {
  for (const link of chain) {
    links.push(link);
    for (const member of link.members) allLinks(member, links);
  }
  return links;
}

export function isAlone(chain: Chain): boolean {
  const top = chain[0];
  return chain.length === 1 && top.members.length === 0 && top.omittedErrors === 0 && !top.isReported;
}

/** The masked message of an error with no links, pasted frames and all. */
export function asWritten({ snapshot, message }: ChainLink, masker: Masker): string {
  return withoutFrames(snapshot.message) === snapshot.message ? message : masker.text(snapshot.message);
}

function chainFrom(start: unknown, visit: Visit, nesting: number): Chain {
  const { walker, limits } = visit;
  const { steps, passed, isEndless } = walker.follow(start, limits.members, limits.links);
  const omitted = Math.max(0, steps.length - limits.links);
  const gap = omitted && Math.floor(limits.links / 2);
  const kept = (omitted > 0 ? steps.toSpliced(gap, omitted) : steps).map((step) =>
    typeof step === "function" ? step() : step,
  );

  // From the root up, so that text which every wrapper repeats is masked once.
  const chain: ChainLink[] = [];
  for (let index = kept.length - 1; index >= 0; index--) {
    const step = kept[index] as Step;
    const isBeforeGap = index === gap - 1;
    const link = isBeforeGap
      ? toLink(step, steps[gap] as Step, undefined, visit.masker)
      : toLink(step, kept[index + 1], chain.at(-1), visit.masker);
    if (isBeforeGap) link.omittedCauses += omitted + omittedWithin(steps, gap, omitted);
    else if (isEndless && chain.length === 0) link.omittedCauses = Infinity;
    chain.push(link);
  }
  chain.reverse();

  if (nesting > 0) walker.allowance.links -= chain.length;
  for (let index = 0; index < chain.length; index++) {
    addMembers(chain[index] as ChainLink, kept[index] as Step, visit, nesting);
  }
  // Only the chains above a member close a cycle for it, and not its neighbours.
  if (nesting > 0) for (const error of passed) walker.passed?.delete(error);
  return chain as Chain;
}

/** What a record had left out already, among the links that are left out now. */
function omittedWithin(steps: (Step | (() => Step))[], from: number, count: number): number {
  const omittedAt = (step: Step | (() => Step)): number =>
    typeof step === "function" ? 0 : (step.snapshot.stored?.omittedCauses ?? 0);
  return steps.slice(from, from + count).reduce((sum, step) => sum + omittedAt(step), 0);
}

function toLink(step: Step, next: Step | undefined, below: ChainLink | undefined, masker: Masker): ChainLink {
  const { snapshot, proxy, reportedText } = step;
  const text = withoutFrames(reportedText ?? snapshot.message);
  const isReported = reportedText !== undefined;
  // A wrapper quotes the `message` that it saw, whatever its cause goes on to report.
  const quoted = next?.proxy ?? next?.snapshot;
  const quotedText = quoted && (quoted.isErrorLike ? quoted.message : (next?.reportedText ?? quoted.message));
  const storedOwn = snapshot.stored?.own;
  const split =
    quoted && !isReported && storedOwn === undefined
      ? splitOwnText(text, withoutFrames(quotedText ?? ""), quoted)
      : undefined;
  const embeds = split !== undefined && !next?.proxy && next?.reportedText === undefined;
  const own = masker.text(storedOwn ?? split?.own ?? text);
  let message = own;
  if (split && embeds && below) {
    const isUntouched = own === split.own && below.message === below.snapshot.message;
    message = isUntouched ? text : own + split.before + below.message.trim() + split.after;
  } else if (split || storedOwn !== undefined) message = masker.text(text);
  const type = masker.name(snapshot.type);
  const { code } = snapshot;
  const storedLine = snapshot.stored?.line;
  return {
    snapshot,
    proxy,
    type,
    name: snapshot.name === snapshot.type ? type : masker.name(tellingName(snapshot)),
    code: typeof code === "string" ? masker.name(code) : code,
    message,
    own,
    embeds,
    isReported,
    members: [],
    key: undefined,
    isHeld: false,
    omittedCauses: snapshot.stored?.omittedCauses ?? 0,
    line: storedLine === undefined ? undefined : masker.text(storedLine),
    omittedErrors: step.unseen,
  };
}

/** The link's name, or the class that only its stack's header still has. With `stack: false` that is not read. */
export function nameOf(link: ChainLink, { settings }: Reader, masker: Masker): string {
  const lost = settings.stack ? link.snapshot.lostClass : undefined;
  return lost === undefined ? link.name : masker.name(lost);
}

function tellingName({ name, type }: Snapshot): string {
  const isNamed = typeof name === "string" && !BARE_NAME.test(name);
  if (BARE_NAME.test(type)) return isNamed ? name : "Error";
  return isNamed && !isBuiltInName(name) ? name : type;
}

function addMembers(link: ChainLink, step: Step, visit: Visit, nesting: number): void {
  for (const { value, key, isHeld = false } of step.members) {
    visit.listed ??= new Set();
    if (visit.walker.passed?.has(value) || visit.listed.has(value)) continue;
    if (visit.walker.allowance.links <= 0 || nesting >= DEEPEST_NESTING) {
      link.omittedErrors++;
      continue;
    }
    if (isObject(value)) visit.listed.add(value);
    const member = chainFrom(value, visit, nesting + 1);
    if (typeof key === "string") member[0].key = visit.masker.dataKey(key).shown;
    member[0].isHeld = isHeld;
    link.members.push(member);
  }
}
