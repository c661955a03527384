// The walk becomes a bounded tree of links, with their texts masked. Every output is drawn from that tree.

import { findSecretFields, hasFields } from "../mask/echoes.js";
import type { Masker } from "../mask/masker.js";
import type { Limits, Style } from "../options/options.js";
import { isBuiltInName } from "../read/classes.js";
import { isObject } from "../read/guards.js";
import type { Step } from "../read/inner.js";
import type { Reader } from "../read/reader.js";
import type { Snapshot } from "../read/snapshot.js";
import { type Walk, Walker } from "../read/walker.js";
import { withoutFrames } from "../text/frames.js";
import { type Split, splitOwnText } from "./own-text.js";

export interface ChainLink {
  /** What its texts are made from, unmasked. */
  written: { text: string; split: Split | undefined; key: string | undefined };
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
  return masked(chainFrom(error, { walker, limits, listed: undefined }, 0), masker);
}

/** The chain of what was thrown, with no text that repeats a secret from elsewhere in it. */
export function maskedChain(error: unknown, reader: Reader, masker: Masker): Chain {
  const chain = chainOf(error, reader, masker, reader.settings.style);
  if (!masker.secrets) return chain;
  const links = allLinks(chain);
  const sources: Snapshot[] = [];
  for (const { snapshot, proxy } of links) {
    if (hasFields(snapshot, reader)) sources.push(snapshot);
    if (proxy) sources.push(proxy);
  }
  if (sources.length > 0) masker.beforeFirstEcho(() => findSecretFields(sources, reader, masker));
  // The secrets are known only now, so in the rare case of an echo the texts are masked again.
  return links.every(({ message }) => masker.withoutEchoes(message) === message) ? chain : masked(chain, masker);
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
  return snapshot.bareMessage === snapshot.message ? message : masker.text(snapshot.message);
}

function chainFrom(start: unknown, visit: Visit, nesting: number): Chain {
  const { walker, limits } = visit;
  const { steps, passed, isEndless } = walker.follow(start, limits.members, limits.links);
  const omitted = Math.max(0, steps.length - limits.links);
  const gap = omitted && Math.floor(limits.links / 2);
  const kept = omitted > 0 ? keptOf(steps, gap, omitted) : (steps as Step[]);
  const chain: ChainLink[] = [];
  for (let index = 0; index < kept.length; index++)
    chain.push(toLink(kept[index] as Step, index === gap - 1 ? (steps[gap] as Step) : kept[index + 1]));
  if (omitted > 0) (chain[gap - 1] as ChainLink).omittedCauses += omitted + omittedWithin(steps, gap, omitted);
  if (isEndless) (chain.at(-1) as ChainLink).omittedCauses = Infinity;

  if (nesting > 0) walker.allowance.links -= chain.length;
  for (let index = 0; index < chain.length; index++) {
    const { members } = kept[index] as Step;
    if (members.length > 0) addMembers(chain[index] as ChainLink, members, visit, nesting);
  }
  // Only the chains above a member close a cycle for it, and not its neighbours.
  if (nesting > 0) for (const error of passed) walker.passed?.delete(error);
  return chain as Chain;
}

const keptOf = (steps: Walk["steps"], gap: number, omitted: number): Step[] =>
  steps.toSpliced(gap, omitted).map((step) => (typeof step === "function" ? step() : step));

/** What a record had left out already, among the links that are left out now. */
function omittedWithin(steps: Walk["steps"], from: number, count: number): number {
  const omittedAt = (step: Step | (() => Step)): number =>
    typeof step === "function" ? 0 : (step.snapshot.stored?.omittedCauses ?? 0);
  return steps.slice(from, from + count).reduce((sum, step) => sum + omittedAt(step), 0);
}

/** Its texts stay empty until it is masked. */
function toLink({ snapshot, proxy, reportedText, unseen }: Step, next: Step | undefined): ChainLink {
  const isReported = reportedText !== undefined;
  const text = isReported ? withoutFrames(reportedText) : snapshot.bareMessage;
  const split = next && !isReported && snapshot.stored?.own === undefined ? splitAbove(text, next) : undefined;
  const written = { text, split, key: undefined };
  const members: Chain[] = [];
  return {
    written,
    snapshot,
    proxy,
    type: "",
    name: "",
    code: undefined,
    message: "",
    own: "",
    embeds: split !== undefined && !next?.proxy && next?.reportedText === undefined,
    isReported,
    line: undefined,
    members,
    key: undefined,
    isHeld: false,
    omittedCauses: snapshot.stored?.omittedCauses ?? 0,
    omittedErrors: unseen,
  };
}

/** A wrapper quotes the `message` that it saw, whatever its cause goes on to report. */
function splitAbove(text: string, { proxy, snapshot, reportedText }: Step): Split | undefined {
  const quoted = proxy ?? snapshot;
  const isAsWritten = quoted.isErrorLike || reportedText === undefined;
  return splitOwnText(text, isAsWritten ? quoted.bareMessage : withoutFrames(reportedText), quoted);
}

/** Fills in the texts. It goes from the root up, so that text which every wrapper repeats is masked once. */
function masked(chain: Chain, masker: Masker): Chain {
  for (let index = chain.length - 1; index >= 0; index--) maskLink(chain[index] as ChainLink, chain[index + 1], masker);
  for (const { members } of chain) for (const member of members) masked(member, masker);
  const top = chain[0];
  if (top.written.key !== undefined) top.key = masker.dataKey(top.written.key).shown;
  return chain;
}

function maskLink(link: ChainLink, below: ChainLink | undefined, masker: Masker): void {
  const { snapshot } = link;
  const { text, split } = link.written;
  const { stored, code } = snapshot;
  const own = masker.text(stored?.own ?? split?.own ?? text);
  link.own = own;
  // Before a gap, the link below is not the one that it quotes.
  if (split && link.embeds && below && link.omittedCauses === 0) {
    const isUntouched = own === split.own && below.message === below.snapshot.message;
    link.message = isUntouched ? text : own + split.before + below.message.trim() + split.after;
  } else link.message = split || stored?.own !== undefined ? masker.text(text) : own;
  link.type = masker.name(snapshot.type);
  link.name = snapshot.name === snapshot.type ? link.type : masker.name(tellingName(snapshot));
  link.code = typeof code === "string" ? masker.name(code) : code;
  if (stored?.line !== undefined) link.line = masker.text(stored.line);
}

/** The link's name, or the class that only its stack's header still has. With `stack: false` that is not read. */
export function nameOf(link: ChainLink, { settings }: Reader, masker: Masker): string {
  const lost = settings.stack && isBuiltInName(link.snapshot.type) ? link.snapshot.stack.lostClass : undefined;
  return lost === undefined ? link.name : masker.name(lost);
}

function tellingName({ name, type }: Snapshot): string {
  const isNamed = typeof name === "string" && !BARE_NAME.test(name);
  if (BARE_NAME.test(type)) return isNamed ? name : "Error";
  return isNamed && !isBuiltInName(name) ? name : type;
}

function addMembers(link: ChainLink, members: Step["members"], visit: Visit, nesting: number): void {
  for (const { value, key, isHeld = false } of members) {
    visit.listed ??= new Set();
    if (visit.walker.passed?.has(value) || visit.listed.has(value)) continue;
    if (visit.walker.allowance.links <= 0 || nesting >= DEEPEST_NESTING) {
      link.omittedErrors++;
      continue;
    }
    if (isObject(value)) visit.listed.add(value);
    const member = chainFrom(value, visit, nesting + 1);
    if (typeof key === "string") member[0].written.key = key;
    member[0].isHeld = isHeld;
    link.members.push(member);
  }
}
