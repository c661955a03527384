// One step down from an error: its cause and its members, wherever a library keeps them.

import { attempt, isObject, read } from "./guards.js";
import { CAUSE_KEYS } from "./names.js";
import type { Reader } from "./reader.js";
import type { Snapshot } from "./snapshot.js";

export interface Member {
  value: unknown;
  /** Its index or key under `errors`; none for an error that is held under another name. */
  place?: number | string;
}

export interface Inner {
  cause: unknown;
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
): { entries: Required<Member>[]; total: number } | undefined {
  if (!isObject(errors) || ArrayBuffer.isView(errors)) return undefined;
  if (reader.isReal(errors)) return { entries: [{ value: errors, place: 0 }], total: 1 };
  return attempt(() => {
    const keys = Array.isArray(errors) ? undefined : Object.keys(errors);
    const total = Number((keys ?? (errors as unknown[])).length);
    const entries = Array.from({ length: Math.min(total, most) }, (_, index) => {
      const place = keys?.[index] ?? index;
      return { value: read(errors, place), place };
    });
    return { entries, total };
  });
}

export function innerOf(link: Snapshot, most: number, reader: Reader): Inner {
  const inner: Inner = { cause: undefined, members: [], unseen: 0, cost: 1 };
  if (!isObject(link.error)) return inner;

  const listed = listErrors(link.errors, most, reader);
  if (listed) {
    const isKeyed = typeof listed.entries[0]?.place === "string";
    inner.cost += isKeyed ? listed.total : listed.entries.length;
    // In an object keyed by field, a bare string or number is data.
    inner.members = listed.entries.filter(({ value }) => reader.isLink(value) && (isObject(value) || !isKeyed));
    if (inner.members.length > 0 || most === 0) inner.unseen = listed.total - listed.entries.length;
  }

  const { cause } = link;
  if (reader.isLink(cause) && isNew(cause, link, inner)) inner.cause = cause;
  for (const keys of [reader.settings.causeKeys, CAUSE_KEYS]) {
    for (const key of keys) {
      const value = link.field(key);
      if (!reader.isReal(value) || !isNew(value, link, inner)) continue;
      if (inner.cause === undefined) inner.cause = value;
      else inner.members.push({ value });
    }
  }
  return inner;
}

function isNew(value: unknown, { error }: Snapshot, { cause, members }: Inner): boolean {
  return value !== error && value !== cause && !members.some((member) => member.value === value);
}
