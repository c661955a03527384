// Puts the line, the stack, the fields and the causes together.

import { storedFingerprint } from "../chain/fingerprint.js";
import { allLinks, asWritten, type Chain, type ChainLink, chainOf, isAlone, nameOf } from "../chain/links.js";
import { outline, type Row } from "../chain/outline.js";
import { summaryOf } from "../chain/summary.js";
import type { Settings } from "../options/settings.js";
import { toLine } from "../print/line.js";
import { toShortStack, toStack } from "../print/stack.js";
import { cut, fits } from "../text/size.js";
import { addCauseFields, addFields } from "./fields.js";
import { omissionsBelow } from "./omit.js";
import type { Data } from "./types.js";
import type { Place, Writer } from "./values.js";

const [LONG_MESSAGE, SHORT_COPY] = [2048, 1024];

/**
 * The size that a text may have where it repeats a part of `message`. A line has up to four of each, and Docker splits
 * one at 16 KiB. Whoever gives the stack more room than the message wants the text there.
 */
export const sizeOfCopies = (message: string, { limits }: Settings): number =>
  fits(message, LONG_MESSAGE) || limits.stack > limits.text ? Infinity : SHORT_COPY;

/** An error that a field holds. A cause's stack is in the record round it, so it needs none. */
export function heldError(error: unknown, writer: Writer, at: Place, show: "whole" | "as a cause"): Data {
  const { reader, masker } = writer;
  // The paths to omit start anew at each error.
  const place = { ...at, omit: [...new Set([...at.omit, ...reader.settings.omit])] };
  const chain = chainOf(error, reader, masker, "line", reader.allowance, writer.parents);
  const rows = outline(chain, reader.settings.depth);
  if (show === "whole")
    return toRecord(chain, rows, writer, place, isInOuterStack(chain, writer) ? toShortStack : toStack);
  const record = startRecord(chain, rows, writer);
  addFields(record, chain, writer, place);
  return record;
}

function isInOuterStack(chain: Chain, { chain: outer, reader }: Writer): boolean {
  if (reader.settings.depth < Infinity) return false;
  const printed = allLinks(outer).map((link) => link.snapshot);
  // An event has no frames of its own.
  return allLinks(chain).every(({ snapshot }) => printed.includes(snapshot) || !snapshot.isReal);
}

export function toRecord(chain: Chain, rows: Row[], writer: Writer, place: Place, stackOf = toStack): Data {
  const { room, reader, masker, limits } = writer;
  const { stack, fields } = reader.settings;
  const record = startRecord(chain, rows, writer);
  const longest = sizeOfCopies(record.message as string, reader.settings);
  if (stack) record.stack = room.take(stackOf(chain, rows, reader, masker, room.sizeFor(limits.stack, 1 / 2), longest));

  if (stack && chain[0].snapshot.stack.lostClass !== undefined)
    record.name = room.take(nameOf(chain[0], reader, masker));

  // The chain is written before the fields, on a share of the room, so that neither crowds out the other.
  const held = Math.floor(room.left / 4);
  room.left -= held;
  const causes = toCauses(chain, rows, writer, place, longest);
  addMembers(record, chain[0], writer, place, "whole");
  room.left += held;
  if (fields) addFields(record, chain, writer, place);

  // A field of the error's own by one of these names keeps its path.
  addSummary(record, chain, writer, place);
  if (causes.length > 0) record.causes ??= causes;
  const fingerprint = storedFingerprint(chain);
  if (fingerprint !== undefined) record.fingerprint = room.take(fingerprint);
  return record;
}

/** For a fault whose whole record has been logged a moment ago. Its stack is a header, and no field holds others. */
export function toRepeat(chain: Chain, rows: Row[], writer: Writer, place: Place): Data {
  const record = startRecord(chain, rows, writer);
  const { settings } = writer.reader;
  const message = cut(record.message as string, sizeOfCopies(record.message as string, settings));
  if (settings.stack) record.stack = writer.room.take(`${chain[0].name}${message && ": "}${message}`);
  if (settings.fields) addFields(record, chain, writer, place, "scalars");
  addSummary(record, chain, writer, place);
  return record;
}

function addSummary(record: Data, chain: Chain, { room, reader, masker }: Writer, { omit }: Place): void {
  const { causeKind, causeCode, causeStatus } = summaryOf(chain, reader, masker);
  if (causeKind !== undefined) record.causeKind ??= room.take(causeKind);
  if (causeCode !== undefined && omissionsBelow(omit, "causeCode")) record.causeCode ??= room.take(causeCode);
  if (causeStatus !== undefined && omissionsBelow(omit, "causeStatus")) record.causeStatus ??= causeStatus;
}

function startRecord(chain: Chain, rows: Row[], { room, limits, masker, reader }: Writer): Data {
  const size = room.sizeFor(limits.text, 1 / 3);
  const message = isAlone(chain) ? cut(asWritten(chain[0], masker), size) : toLine(rows, reader.settings, size);
  return { type: room.take(chain[0].type), message: room.take(message) };
}

function toCauses(chain: Chain, rows: Row[], writer: Writer, place: Place, longest = Infinity): Data[] {
  const causes: Data[] = [];
  if (chain.length === 1 || !writer.reader.settings.causes) return causes;
  const links = chain.slice(1, writer.reader.settings.depth);
  const write = (index: number): void => {
    const link = links[index] as ChainLink;
    const addsText = index === links.length - 1 || rows.some((row) => row.link === link && row.text !== "");
    const entry: Data = { type: writer.room.take(link.type) };
    if (addsText) entry.message = writer.room.takeCut(link.own, Math.min(writer.limits.text, longest), 1 / 2);
    causes.push(describeCause(entry, link, writer, place));
  };
  // Room or none, every link gets its entry.
  for (let index = writer.room.fill(links.length, write); index < links.length; index++) write(index);
  return causes;
}

/** Users' `redact` paths do not reach here, so it has only the fields that a cause may show. */
function describeCause(entry: Data, link: ChainLink, writer: Writer, place: Place): Data {
  const { room } = writer;
  const name = nameOf(link, writer.reader, writer.masker);
  if (name !== link.type && name !== "Error") entry.name = room.take(name);
  addCauseFields(entry, link, writer, place);
  addMembers(entry, link, writer, place, "brief");
  return entry;
}

/** Adds `aggregateErrors`, and the counts of what the limits left out below `link`. */
function addMembers(target: Data, link: ChainLink, writer: Writer, place: Place, show: "whole" | "brief"): void {
  if (link.omittedCauses > 0 && link.omittedCauses < Infinity) target.omittedCauses = link.omittedCauses;
  if (link.members.length + link.omittedErrors === 0) return;
  const { room, reader } = writer;
  const members = link.members.filter(([first]) => (first.proxy ?? first.snapshot).isReal);
  const records: Data[] = [];
  const below = { ...place, depth: place.depth + 1 };
  writer.parents.push(link.snapshot.error);
  room.fill(place.depth < writer.limits.depth && reader.settings.depth > 1 ? members.length : 0, (index) => {
    const chain = members[index] as Chain;
    const { key, isHeld } = chain[0];
    const write = show === "whole" && !isHeld ? toRecord : toMemberSummary;
    const record = write(chain, outline(chain, reader.settings.depth), writer, below);
    // Its own field of that name keeps its path, but one that has risen does not.
    const hasOwnKey = "key" in record && chain[0].snapshot.entries.keys.includes("key");
    if (key !== undefined && !hasOwnKey) record.key = room.take(key);
    records.push(record);
  });
  writer.parents.pop();
  if (records.length > 0) target.aggregateErrors = records;
  const omitted = link.omittedErrors + members.length - records.length;
  if (omitted > 0) target.omittedErrors = omitted;
}

/** A member that pino would not print here: it is shown as a cause is, with its own causes. */
function toMemberSummary(chain: Chain, rows: Row[], writer: Writer, place: Place): Data {
  const record = describeCause(startRecord(chain, rows, writer), chain[0], writer, place);
  const causes = toCauses(chain, rows, writer, place);
  if (causes.length > 0) record.causes = causes;
  return record;
}
