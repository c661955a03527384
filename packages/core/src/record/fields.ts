// Where a link's fields go in the record.

import type { Chain, ChainLink } from "../chain/links.js";
import { allFields, causeFields, type Fields, risingFields } from "../read/fields.js";
import { isObject } from "../read/guards.js";
import { CAUSE_KEYS } from "../read/names.js";
import type { Snapshot } from "../read/snapshot.js";
import { errorInEvent } from "../read/sort.js";
import type { Entries } from "../read/value.js";
import type { Data } from "./types.js";
import { copy, copyEntries, type Place, type Writer } from "./values.js";

const NO_NAMES: readonly string[] = [];

/** Adds the top link's fields, at the paths that pino gives them, and those that rise from the links below. */
export function addFields(
  target: Data,
  chain: Chain,
  writer: Writer,
  place: Place,
  which: "all" | "scalars" = "all",
): void {
  const { reader } = writer;
  const { inherit, depth } = reader.settings;
  const sources: Fields[] = [];
  for (let index = 0; index < Math.min(chain.length, inherit ? depth : 1); index++) {
    const { proxy, snapshot } = chain[index] as ChainLink;
    // Data shows its fields under `cause`; an error that stands under a key shows them there, with those below it.
    const holder = proxy ?? snapshot;
    if (index > 0 && (!holder.isErrorLike || standsUnderKey(holder.error, sources))) break;
    const fieldsOf = index === 0 ? allFields : risingFields;
    if (proxy) sources.push(fieldsOf(proxy, reader));
    sources.push(fieldsOf(snapshot, reader));
  }
  copyEntries(target, sources, writer, place, which === "all" ? copyField : copyScalar);
}

const copyScalar: typeof copy = (value, writer, place) => (isObject(value) ? undefined : copy(value, writer, place));

/** The top link's own keys, each where it is and masked, for a value that the caller has spread into a line. */
export function ownKeys([{ snapshot }]: Chain, writer: Writer, place: Place): Data {
  const { error } = snapshot;
  const content = isObject(error) ? writer.reader.content(error) : undefined;
  if (content?.kind !== "entries") return {};
  writer.parents.push(error);
  return copyEntries({}, [content.entries], writer, place);
}

const isOrCarries = (value: unknown, error: unknown): boolean => value === error || errorInEvent(value) === error;

function standsUnderKey(error: unknown, above: Fields[]): boolean {
  for (const { link } of above) {
    const { keys, values } = (link as Snapshot).entries;
    for (let index = 0; index < keys.length; index++)
      if (keys[index] !== "cause" && isOrCarries(values[index], error)) return true;
  }
  return false;
}

/** As in pino, whatever has a `message` is an error here, and one that leads back up is left out. */
function copyField(value: unknown, writer: Writer, place: Place, { link }: Entries): unknown {
  const { reader } = writer;
  const { key } = place;
  // What a record of ours holds has been made into records already.
  if ((link as Snapshot).stored?.line !== undefined) return copy(value, writer, place);
  const held = typeof value !== "object" || key === "errors" ? undefined : reader.errorLike(value);
  if (held && writer.parents.includes(value)) return undefined;
  if (!held || place.depth > writer.limits.depth) return copy(value, writer, place);
  const isCause = held.isReal && (CAUSE_KEYS.includes(key) || reader.settings.causeKeys.includes(key));
  return writer.heldError(value, writer, place, isCause ? "as a cause" : "whole");
}

/** Adds the fields that a cause may show: its own, and those of any data that it has as a cause. */
export function addCauseFields(target: Data, link: ChainLink, writer: Writer, place: Place): void {
  const { reader } = writer;
  const { causeFields: more, fields } = reader.settings;
  if (more === "all") addFields(target, [link], writer, place);
  if (more === "all" || (!fields && !more)) return;
  const sources = [causeFields(link.snapshot, more ?? NO_NAMES, reader)];
  if (link.proxy) sources.unshift(causeFields(link.proxy, more ?? NO_NAMES, reader));
  if (sources.some(({ keys }) => keys.length > 0)) copyEntries(target, sources, writer, place);
}
