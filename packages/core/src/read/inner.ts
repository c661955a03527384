// One step down from an error: its cause and its members, wherever a library keeps them.

import { attempt, isObject, read, UNREADABLE } from "./guards.js";
import { type Held, heldErrors } from "./held.js";
import { REASON_KEYS } from "./names.js";
import type { Reader } from "./reader.js";
import type { Snapshot } from "./snapshot.js";
import type { Member } from "./stored.js";

/** A link as first seen, and what leads on from it. */
export interface Step {
  snapshot: Snapshot;
  /** A wrapper with no text, such as `opaque`'s, that reports as this link does. */
  proxy: Snapshot | undefined;
  /** Its text, where that is not its message: what its `[report]` method gave, or the reason that data holds. */
  reportedText: string | undefined;
  /** The next link. */
  cause: unknown;
  /** The last link, where the cause is data that holds a reason. */
  reason: Step | undefined;
  members: readonly Member[];
  /** Members that were not looked at. */
  unseen: number;
  /** The work that this took, against `limits.steps`. */
  cost: number;
}

const NO_MEMBERS: readonly Member[] = [];

const stepAt = (snapshot: Snapshot, reportedText?: string): Step => ({
  snapshot,
  proxy: undefined,
  reportedText,
  cause: undefined,
  reason: undefined,
  members: NO_MEMBERS,
  unseen: snapshot.stored?.omittedErrors ?? 0,
  cost: 1,
});

/** The first `most` entries of an error's `errors`, and how many it has. */
export function listErrors(
  errors: unknown,
  most: number,
  reader: Reader,
): { entries: Member[]; total: number } | undefined {
  if (!isObject(errors) || ArrayBuffer.isView(errors)) return undefined;
  if (reader.errorLike(errors)?.isReal) return { entries: [{ value: errors, key: 0 }], total: 1 };
  return attempt(() => {
    const keys = Array.isArray(errors) ? undefined : Object.keys(errors);
    const total = Number((keys ?? (errors as unknown[])).length);
    const entries = Array.from({ length: Math.min(total, most) }, (_, index) => {
      const key = keys?.[index] ?? index;
      return { value: read(errors, key), key };
    });
    return { entries, total };
  });
}

/** `most` bounds the members. */
export function stepFrom(link: Snapshot, most: number, reader: Reader): Step {
  const step = stepAt(link);
  if (!isObject(link.error)) return step;
  const stored = link.stored?.inner;
  if (stored) {
    if (reader.isLink(stored.cause)) step.cause = stored.cause;
    step.members = stored.members.slice(0, most);
    step.unseen += stored.members.length - step.members.length;
    step.cost += stored.members.length;
    return step;
  }

  const { cause } = link;
  if (link.errors !== undefined) addListed(step, most, reader);
  if (cause !== link.error && reader.isLink(cause) && !isMember(cause, step)) step.cause = cause;
  const held = heldErrors(link, most, reader);
  step.cost += held.cost;
  step.unseen += held.unseen;
  if (held.errors.length > 0) addHeld(step, held, most);
  const data = step.cause === undefined ? reader.dataCause(link) : undefined;
  if (data) step.reason = reasonIn(reader.snapshot(data));
  return step;
}

const isMember = (value: unknown, { members }: Step): boolean => members.some((member) => member.value === value);

function addListed(step: Step, most: number, reader: Reader): void {
  const listed = listErrors(step.snapshot.errors, most, reader);
  if (!listed) return;
  const isKeyed = typeof listed.entries[0]?.key === "string";
  step.cost += isKeyed ? listed.total : listed.entries.length;
  // In an object keyed by field, a bare string or number is data.
  step.members = listed.entries.filter(({ value }) => reader.isLink(value) && (isObject(value) || !isKeyed));
  if (step.members.length > 0 || most === 0) step.unseen += listed.total - listed.entries.length;
}

function addHeld(step: Step, held: Held, most: number): void {
  const members = [...step.members];
  const known = new Set([step.snapshot.error, step.cause, ...members.map(({ value }) => value)]);
  for (const [value, holding, key] of held.errors) {
    if (known.has(value)) continue;
    known.add(value);
    if (holding !== "listed" && step.cause === undefined) step.cause = value;
    else if (holding === "named" || members.length < most) members.push({ value, key, isHeld: true });
    else step.unseen++;
  }
  step.members = members;
}

function reasonIn(data: Snapshot): Step | undefined {
  for (const keys of REASON_KEYS) {
    const texts = keys
      .map((key) => data.field(key))
      .filter((text) => typeof text === "string" && text !== "" && text !== UNREADABLE);
    if (texts.length > 0) return stepAt(data, texts.join(": "));
  }
  return undefined;
}
