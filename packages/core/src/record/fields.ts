// Where a link's fields go in the record.

import type { Chain, ChainLink } from "../chain/links.js";
import { allFields, namedFields } from "../read/fields.js";
import { CAUSE_FIELDS, CAUSE_KEYS } from "../read/names.js";
import type { Reader } from "../read/reader.js";
import type { Data } from "./types.js";
import { copy, copyEntries, type Place, type Source, type Writer } from "./values.js";

/** What tells one link from another stays on its entry of `causes`, and no field takes the place of a key of ours. */
const STAYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  ...CAUSE_FIELDS,
  ...["name", "errorType", "causes", "causeKind", "omittedCauses", "omittedErrors"],
]);

function sourcesOf({ proxy, snapshot }: ChainLink, reader: Reader): Source[] {
  return proxy ? [allFields(proxy, reader), allFields(snapshot, reader)] : [allFields(snapshot, reader)];
}

/** Adds the top link's fields, at the paths that pino gives them, and those that rise from the links below. */
export function addFields(target: Data, chain: Chain, writer: Writer, place: Place): void {
  const { reader } = writer;
  const { inherit, depth } = reader.settings;
  const sources = sourcesOf(chain[0], reader);
  for (let index = 1; inherit && index < Math.min(chain.length, depth); index++) {
    const link = chain[index] as ChainLink;
    const { error } = link.proxy ?? link.snapshot;
    // One that stands under a key shows its fields there, and those of the links below it.
    if (link.snapshot.isErrorLike && sources.some(({ values }) => values.includes(error))) break;
    for (const source of sourcesOf(link, reader)) sources.push({ ...source, leavesOut: STAYS });
  }
  copyEntries(target, sources, writer, place, copyField);
}

/** As in pino, whatever has a `message` is an error here, and one that leads back up is left out. */
function copyField(value: unknown, writer: Writer, place: Place): unknown {
  const { reader } = writer;
  const { key } = place;
  const held = key === "errors" ? undefined : reader.errorLike(value);
  if (held && writer.parents.includes(value)) return undefined;
  if (!held || place.depth > writer.limits.depth) return copy(value, writer, place);
  const isCause = held.isReal && (CAUSE_KEYS.includes(key) || reader.settings.causeKeys.includes(key));
  return writer.heldError(value, writer, place, !isCause);
}

/** Adds the fields that a cause may show: its own, and those of any data that it has as a cause. */
export function addCauseFields(target: Data, link: ChainLink, writer: Writer, place: Place): void {
  const { reader } = writer;
  const { causeFields, fields } = reader.settings;
  if (causeFields === "all") addFields(target, [link], writer, place);
  if (causeFields === "all" || (!fields && !causeFields)) return;
  const names = causeFields ? [...CAUSE_FIELDS, ...causeFields] : CAUSE_FIELDS;
  const sources = [link.snapshot, link.proxy].flatMap((each) => (each ? namedFields(each, names, reader) : []));
  copyEntries(target, sources.reverse(), writer, place);
}
