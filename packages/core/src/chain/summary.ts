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

/** From the root up, and then each member likewise. */
function deepestFirst(chain: Chain, links: ChainLink[] = []): ChainLink[] {
  for (let index = chain.length - 1; index >= 0; index--) links.push(chain[index] as ChainLink);
  for (const { members } of chain) for (const member of members) deepestFirst(member, links);
  return links;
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
  return ownStatus(link) ?? statusIn(link.field("response"), reader) ?? statusIn(reader.dataCause(link), reader);
}

const statusIn = (data: unknown, reader: Reader): number | undefined =>
  isObject(data) ? ownStatus(reader.snapshot(data)) : undefined;

/** Of the chain that is printed, and so also from behind `opaque`. A record's own summary may know of links that it left out. */
export function summaryOf(chain: Chain, reader: Reader, masker: Masker): Summary {
  const stored: Partial<Summary> | undefined = chain.find(({ snapshot }) => snapshot.stored?.summary)?.snapshot.stored
    ?.summary;
  let kind = stored?.causeKind && masker.name(stored.causeKind);
  let code: ChainLink["code"] = stored?.causeCode && masker.name(stored.causeCode);
  let status = stored?.causeStatus;
  for (const link of deepestFirst(chain)) {
    kind ??= kindOf(link.snapshot, reader)?.kind;
    code ??= link.code;
    status ??= statusOf(link.snapshot, reader);
  }
  return {
    causeKind: kind,
    causeCode: code === undefined ? undefined : masker.code(String(code)),
    causeStatus: status,
  };
}
