// One step down from an error: its cause and its members, wherever a library keeps them.

import { attempt, isObject, read, UNREADABLE } from "./guards.js";
import { type Held, heldErrors } from "./held.js";
import { REASON_KEYS } from "./names.js";
import type { Reader } from "./reader.js";
import type { Snapshot } from "./snapshot.js";
import type { Member } from "./stored.js";

export interface Inner {
  cause: unknown;
  /** The text of a cause that is data with no `message`. */
  reason?: string;
  members: Member[];
  /** Members that were not looked at. */
  unseen: number;
  /** The work that this took, in steps. */
  cost: number;
}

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

export function innerOf(link: Snapshot, most: number, reader: Reader): Inner {
  const inner: Inner = { cause: undefined, members: [], unseen: 0, cost: 1 };
  if (!isObject(link.error)) return inner;
  const { inner: stored, omittedErrors = 0 } = link.stored ?? {};
  inner.unseen = omittedErrors;
  if (stored) {
    const members = stored.members.slice(0, most);
    const unseen = omittedErrors + stored.members.length - members.length;
    return { cause: stored.cause, members, unseen, cost: 1 + stored.members.length };
  }

  const listed = listErrors(link.errors, most, reader);
  if (listed) {
    const isKeyed = typeof listed.entries[0]?.key === "string";
    inner.cost += isKeyed ? listed.total : listed.entries.length;
    // In an object keyed by field, a bare string or number is data.
    inner.members = listed.entries.filter(({ value }) => reader.isLink(value) && (isObject(value) || !isKeyed));
    if (inner.members.length > 0 || most === 0) inner.unseen += listed.total - listed.entries.length;
  }

  const hasLink = reader.isLink(link.cause);
  if (hasLink && link.cause !== link.error && !isMember(link.cause, inner)) inner.cause = link.cause;
  const held = heldErrors(link, most, reader);
  inner.cost += held.cost;
  inner.unseen += held.unseen;
  if (held.errors.length > 0) addHeld(inner, held, link, most);
  if (inner.cause === undefined && !hasLink && isObject(link.cause)) {
    inner.reason = reasonIn(reader.snapshot(link.cause));
    if (inner.reason) inner.cause = link.cause;
  }
  return inner;
}

function reasonIn(data: Snapshot): string | undefined {
  for (const keys of REASON_KEYS) {
    const texts = keys
      .map((key) => data.field(key))
      .filter((text) => typeof text === "string" && text !== "" && text !== UNREADABLE);
    if (texts.length > 0) return texts.join(": ");
  }
  return undefined;
}

function addHeld(inner: Inner, held: Held, link: Snapshot, most: number): void {
  const known = new Set([link.error, inner.cause, ...inner.members.map(({ value }) => value)]);
  for (const [value, holding, key] of held.errors) {
    if (known.has(value)) continue;
    known.add(value);
    if (holding !== "listed" && inner.cause === undefined) inner.cause = value;
    else if (holding === "named" || inner.members.length < most) inner.members.push({ value, key, isHeld: true });
    else inner.unseen++;
  }
}

const isMember = (value: unknown, { members }: Inner): boolean => members.some((member) => member.value === value);
