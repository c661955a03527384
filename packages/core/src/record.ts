// Puts the line, the stack, the fields and the causes together.

import { type Data, type Draft, fill, roomFor, spend } from "./copy.js";
import { addAllFields, addNamedFields } from "./fields.js";
import { type Classification, deepestKind } from "./kinds.js";
import { toLine } from "./line.js";
import { asWritten, type Chain, isAlone, linksOf, type Node } from "./links.js";
import { maskName } from "./mask.js";
import { outline, type Row } from "./outline.js";
import { isRealError } from "./read.js";
import type { Run } from "./run.js";
import { toStack } from "./stack.js";
import { cut } from "./text.js";

/** Serializes an error that a field holds. A link is told in full by the record round it, so it needs less. */
export function copyError(error: object, draft: Draft, depth: number, isLink = false): Data {
  const chain = linksOf(error, draft.run);
  if (!isLink) return toRecord(chain, draft, depth);
  const record = startRecord(chain, outline(chain, draft.run), draft);
  addAllFields(record, chain[0], draft, depth);
  return record;
}

export function toRecord(chain: Chain, draft: Draft, depth: number): Data {
  const { run } = draft;
  const { stack, fields, limits } = run.settings;
  const top = chain[0];
  const rows = outline(chain, run);
  const record = startRecord(chain, rows, draft);
  if (stack) record.stack = spend(stackOf(chain, rows, run, roomFor(limits.stack, draft, 1 / 2)), draft);

  // The chain is written before the fields, on a share of the room, so that neither crowds out the other.
  const held = Math.floor(draft.room / 4);
  draft.room -= held;
  const causes = toCauses(chain, rows, draft, depth);
  addMembers(record, top, draft, depth, true);
  draft.room += held;
  if (fields) addAllFields(record, top, draft, depth);

  // A field of the error's own by one of these names keeps its path.
  const kind = kindWithin(chain, run)?.kind;
  if (kind !== undefined) record.causeKind ??= spend(kind, draft);
  if (causes.length > 0) record.causes ??= causes;
  return record;
}

function startRecord(chain: Chain, rows: Row[], draft: Draft): Data {
  const { run } = draft;
  const room = roomFor(run.settings.limits.text, draft, 1 / 3);
  const message = isAlone(chain) ? cut(asWritten(chain[0], run), room) : toLine(rows, run, room);
  return { type: spend(chain[0].type, draft), message: spend(message, draft) };
}

/** A `[report]` method may answer differently for a stack, so a chain that has one is asked again. */
function stackOf(chain: Chain, rows: Row[], run: Run, limit: number): string {
  if (!rows.some(({ node }) => node?.reported || node?.shell)) return toStack(chain, rows, run, limit);
  const again = { ...run, steps: run.settings.limits.steps, settings: { ...run.settings, style: "stack" as const } };
  const asStack = linksOf(chain[0].shell ?? chain[0].error, again);
  return toStack(asStack, outline(asStack, again), again, limit);
}

function toCauses(chain: Chain, rows: Row[], draft: Draft, depth: number): Data[] {
  const causes: Data[] = [];
  if (chain.length === 1) return causes;
  const links = chain.slice(1, draft.run.settings.depth);
  const write = (index: number): void => {
    const node = links[index] as Node;
    const speaks = index === links.length - 1 || rows.some((row) => row.node === node && row.text !== "");
    causes.push(toCause(node, speaks, draft, depth));
  };
  // Room or none, every link gets its entry.
  for (let index = fill(links.length, draft, write); index < links.length; index++) write(index);
  return causes;
}

/** Users' `redact` paths do not reach here, so it has only the fields that a cause may show. */
function toCause(node: Node, speaks: boolean, draft: Draft, depth: number): Data {
  const { causeFields, limits } = draft.run.settings;
  const entry: Data = { type: spend(node.type, draft) };
  if (speaks) entry.message = spend(cut(node.own, roomFor(limits.text, draft, 1 / 2)), draft);
  if (node.name !== node.type && node.name !== "Error") entry.name = spend(node.name, draft);
  if (causeFields === "all") addAllFields(entry, node, draft, depth);
  else addNamedFields(entry, node, causeFields, draft, depth);
  addMembers(entry, node, draft, depth, false);
  return entry;
}

/** Adds `aggregateErrors`, and the counts of what the limits left out below `node`. */
function addMembers(target: Data, node: Node, draft: Draft, depth: number, inFull: boolean): void {
  const { run } = draft;
  if (node.omittedCauses > 0 && node.omittedCauses < Infinity) target.omittedCauses = node.omittedCauses;
  if (node.members.length + node.omittedErrors === 0) return;
  const members = node.members.filter(([first]) => isRealError(first.shell ?? first.error));
  const records: Data[] = [];
  const count = depth < run.settings.limits.depth && run.settings.depth > 1 ? members.length : 0;
  draft.parents.push(node.error);
  fill(count, draft, (index) => {
    const chain = members[index] as Chain;
    const { place } = chain[0];
    const record = inFull && place !== undefined ? toRecord(chain, draft, depth + 1) : toBrief(chain, draft, depth + 1);
    if (typeof place === "string") record.key ??= spend(maskName(place, run), draft);
    records.push(record);
  });
  draft.parents.pop();
  if (records.length > 0) target.aggregateErrors = records;
  const omitted = node.omittedErrors + members.length - records.length;
  if (omitted > 0) target.omittedErrors = omitted;
}

/** A member that pino would not print here: it is shown as a cause is, with its own causes. */
function toBrief(chain: Chain, draft: Draft, depth: number): Data {
  const rows = outline(chain, draft.run);
  const record = { ...startRecord(chain, rows, draft), ...toCause(chain[0], false, draft, depth) };
  if (chain.length > 1) record.causes = toCauses(chain, rows, draft, depth);
  return record;
}

function kindWithin(chain: Chain, run: Run): Classification | undefined {
  const errors = chain.map((node) => node.error);
  let found = deepestKind(errors, run.settings);
  for (const node of chain) for (const member of node.members) found ??= kindWithin(member, run);
  return found;
}
