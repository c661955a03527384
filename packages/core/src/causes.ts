// One step down from an error: its cause and its members, wherever a library keeps them.

import { attempt, isErrorLike, isObject, isRealError, read, readOrCall } from "./read.js";

export interface Member {
  value: unknown;
  /** Its index or key under `errors`; none for a second error under a conventional name. */
  place?: number | string;
}

export interface Inner {
  cause: unknown;
  members: Member[];
  /** Entries of `errors` that were not looked at. */
  unseen: number;
  /** The work that this took, in steps. */
  cost: number;
}

const SPEAKING_TYPES = ["string", "number", "boolean", "bigint", "symbol"];

export function isLink(value: unknown): boolean {
  if (isObject(value)) return isErrorLike(value) || isRealError(value);
  return value !== "" && SPEAKING_TYPES.includes(typeof value);
}

/** The first `most` entries of an error's `errors`, and how many it has. */
export function entriesOf(errors: unknown, most: number): { entries: Required<Member>[]; total: number } | undefined {
  if (!isObject(errors) || ArrayBuffer.isView(errors)) return undefined;
  if (isRealError(errors)) return { entries: [{ value: errors, place: 0 }], total: 1 };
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

export function innerOf(error: unknown, causeKeys: readonly string[], most: number): Inner {
  const inner: Inner = { cause: undefined, members: [], unseen: 0, cost: 1 };
  if (!isObject(error)) return inner;

  const listed = entriesOf(readOrCall(error, "errors"), most);
  if (listed) {
    const isKeyed = typeof listed.entries[0]?.place === "string";
    inner.cost += isKeyed ? listed.total : listed.entries.length;
    // In an object keyed by field, a bare string or number is data.
    inner.members = listed.entries.filter(({ value }) => isLink(value) && (isObject(value) || !isKeyed));
    if (inner.members.length > 0 || most === 0) inner.unseen = listed.total - listed.entries.length;
  }

  const cause = readOrCall(error, "cause");
  if (isLink(cause) && isNew(cause, error, inner)) inner.cause = cause;
  for (const key of causeKeys) {
    const value = read(error, key);
    if (!isRealError(value) || !isNew(value, error, inner)) continue;
    if (inner.cause === undefined) inner.cause = value;
    else inner.members.push({ value });
  }
  return inner;
}

function isNew(value: unknown, error: unknown, { cause, members }: Inner): boolean {
  return value !== error && value !== cause && !members.some((member) => member.value === value);
}
