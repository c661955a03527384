// What a record says of its whole chain, at one path however often the error was wrapped.

import type { Masker } from "../mask/masker.js";
import { isObject } from "../read/guards.js";
import type { Reader } from "../read/reader.js";
import type { Snapshot } from "../read/snapshot.js";
import { kindOf } from "./kinds.js";
import type { Chain, ChainLink } from "./links.js";

export interface Summary {
  causeKind: string | undefined;
  causeCode: string | undefined;
  causeStatus: number | undefined;
}

/** The answer of the deepest link that has one, else of the first such member. */
function deepest<T>(chain: Chain, ask: (link: ChainLink) => T | undefined): T | undefined {
  let found: T | undefined;
  for (let index = chain.length - 1; index >= 0; index--) found ??= ask(chain[index] as ChainLink);
  for (const link of chain) for (const member of link.members) found ??= deepest(member, ask);
  return found;
}

/** A child process's `status` is its exit code, which may look like an HTTP status. */
function ownStatus(link: Snapshot): number | undefined {
  const status = asStatus(link.field("status")) ?? asStatus(link.field("statusCode"));
  return status !== undefined && link.field("signal") !== undefined && link.field("pid") ? undefined : status;
}

function asStatus(value: unknown): number | undefined {
  const status = typeof value === "string" && value.length === 3 ? Number(value) : value;
  return typeof status === "number" && Number.isInteger(status) && status >= 100 && status <= 599 ? status : undefined;
}

/** A link's HTTP status: its own, its response's, or that of data under its `cause`, such as a `Response`. */
export function statusOf(link: Snapshot, reader: Reader): number | undefined {
  const within = (data: unknown): number | undefined => (isObject(data) ? ownStatus(reader.snapshot(data)) : undefined);
  return (
    ownStatus(link) ?? within(link.field("response")) ?? (reader.isLink(link.cause) ? undefined : within(link.cause))
  );
}

/** Of the chain that is printed, and so also from behind `opaque`. A record's own summary may know of links that it left out. */
export function summaryOf(chain: Chain, reader: Reader, masker: Masker): Summary {
  const stored = chain.find(({ snapshot }) => snapshot.stored?.summary)?.snapshot.stored?.summary as
    | Partial<Summary>
    | undefined;
  const code = stored?.causeCode === undefined ? deepest(chain, (link) => link.code) : masker.name(stored.causeCode);
  const kind = deepest(chain, (link) => kindOf(link.snapshot, reader))?.kind;
  return {
    causeKind: stored?.causeKind === undefined ? kind : masker.name(stored.causeKind),
    causeCode: code === undefined ? undefined : masker.code(String(code)),
    causeStatus: stored?.causeStatus ?? deepest(chain, (link) => statusOf(link.snapshot, reader)),
  };
}
