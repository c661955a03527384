// A record becomes the links that it came from, so that the rest of core reads it as any chain.

import { restored } from "../text/size.js";
import { type StackBlock, stackBlocks } from "../text/stack-blocks.js";
import { prototypeFor } from "./classes.js";
import { hide, show } from "./define.js";
import { isObject, read } from "./guards.js";
import type { Properties } from "./names.js";
import { classIn, type Member, STORED, type Stored } from "./stored.js";

/** Makes the object for a link. */
export type Maker = (type: string, name: string, message: string) => object;

export type Unpacked = Properties & { [STORED]: Stored };

const standIn: Maker = (type) => (type === "Object" ? {} : Object.create(prototypeFor(type)));

/** More than any default limit lets a record have. A peer's may have any number. */
const MOST_ENTRIES = 1024;
const LONGEST_STACK = 1 << 20;
const PRIMITIVES: Record<string, (text: string) => unknown> = {
  string: String,
  number: Number,
  boolean: (text) => text === "true",
};

const isText = (value: unknown): value is string => typeof value === "string";
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) > 0;
const isEntry = (value: unknown): value is Properties => isObject(value) && isText(read(value, "type"));
const isEntries = (value: unknown): value is Properties[] =>
  Array.isArray(value) && value.length > 0 && value.slice(0, MOST_ENTRIES).every(isEntry);

/** The keys that sum a chain up. A field of the error's own by such a name holds something else. */
const SUMMARY: Record<string, (value: unknown) => boolean> = {
  causeKind: isText,
  causeCode: isText,
  causeStatus: isCount,
  fingerprint: (value) => isText(value) && /^[\da-f]{16}$/.test(value),
};
const STRUCTURE: Record<string, (value: unknown) => boolean> = {
  ...SUMMARY,
  causes: isEntries,
  aggregateErrors: isEntries,
  omittedCauses: isCount,
  omittedErrors: isCount,
  message: () => true,
  stack: () => true,
  cause: () => true,
  errorType: isText,
};

/** A link as the record has it. */
interface Part {
  entry: Properties;
  block: StackBlock | undefined;
  message: string;
  own: string | undefined;
}

/** The record's top link. Members, and a cause that is nested, stay records until they are read. It may throw. */
export function unpack(record: Properties, make: Maker = standIn): Unpacked {
  const line = record.message as string;
  const stack = isText(record.stack) ? record.stack : undefined;
  const [first, ...blocks] = stackBlocks(stack?.slice(0, LONGEST_STACK) ?? "");
  const isOurs = isEntries(record.causes) || (isEntries(record.aggregateErrors) && !stack);
  // Otherwise the stack tells of the links, unless they are nested, or the message itself reads like such a stack.
  const isFlat = isOurs || !(isText(read(record.cause, "message")) || /\n(?:caused by: | {4}\[0\] )/.test(line));
  const below = isEntries(record.causes)
    ? listedCauses(record.causes, blocks, line)
    : isFlat
      ? blocks.map(fromBlock)
      : [];
  const hasWholeLine = isOurs || (isFlat && below.length === 0 && (first?.members.length ?? 0) > 0);

  const message = hasWholeLine ? line : withoutJoinedCauses(line, below);
  const own = hasWholeLine ? ownText(record, first, below) : undefined;
  const cause = below.reduceRight(
    (next: unknown, part) => toPrimitive(part, next) ?? toLink(part, next, make),
    undefined,
  );
  const link = toLink({ entry: record, block: isFlat ? first : undefined, message, own }, cause, make);

  const stored = link[STORED];
  const summary = Object.entries(SUMMARY).filter(([key, fits]) => fits(record[key]));
  stored.summary = Object.fromEntries(summary.map(([key]) => [key, record[key]]));
  if (hasWholeLine) Object.assign(stored, { line, stack });
  else if (below.length === 0 && (stack || link instanceof Error)) hide(link, "stack", stack ?? "");
  if (!hasWholeLine && below.length === 0 && stored.inner?.members.length === 0) stored.inner = undefined;
  // A code that was not enumerable, or that `fields: false` left out, shows in the summary alone.
  const hasCode = [record, ...below.map(({ entry }) => entry)].some(
    (entry) => entry.code !== undefined || entry.aggregateErrors,
  );
  if (!hasCode && isText(record.causeCode)) hide(link, "code", record.causeCode);
  return link;
}

/** A link that adds no text and has no frames has no block. */
function listedCauses(all: Properties[], blocks: StackBlock[], line: string): Part[] {
  const entries = all.length > MOST_ENTRIES ? [...all.slice(0, MOST_ENTRIES - 1), all.at(-1)] : all;
  let next = 0;
  return entries.filter(isEntry).map((entry) => {
    const block = blocks[next];
    const name = entry.name ?? (/^(?:error|Object)$/i.test(entry.type as string) ? "Error" : entry.type);
    const own = isText(entry.message) ? restored(entry.message, line) : "";
    const isIts = block?.name === name && (own !== "" || block?.text === "" || next === blocks.length - 1);
    const isPrimitive = Object.hasOwn(PRIMITIVES, entry.type as string);
    if (isIts || isPrimitive) next++;
    return { entry, block: isIts ? block : undefined, message: own, own };
  });
}

/** pino's record has its causes in the stack alone. */
function fromBlock(block: StackBlock): Part {
  return { entry: { type: block.name || "string" }, block, message: block.text, own: undefined };
}

/** pino's message is each link's, joined. */
function withoutJoinedCauses(line: string, below: Part[]): string {
  const joined = below.map(({ message }) => `: ${message}`).join("");
  return joined !== "" && line.endsWith(joined) ? line.slice(0, -joined.length) : line;
}

/** The part of a text that stands in a line unchanged: a closing mark gives way to a joiner, and lines are folded. */
const CLOSING = /(?<![.!。！])[.!。！]{1,3}$/;
const openingOf = (text: string): string => (text.slice(0, 256).split("\n")[0] as string).replace(CLOSING, "");

/** The header has it, unless it is the name; with no stack, it is what the line has before the next link's text. */
function ownText(record: Properties, block: StackBlock | undefined, below: Part[]): string {
  const line = record.message as string;
  if (block && line.includes(openingOf(block.text)) && (block.text !== "" || !line.startsWith(block.name)))
    return restored(block.text, line);
  const [member] = isEntries(record.aggregateErrors) ? record.aggregateErrors : [];
  // An empty root stands in a line as its code or its name.
  const texts = [member, ...below.map(({ entry }) => entry)].flatMap((entry) =>
    entry?.message === "" ? [entry.code, entry.name ?? entry.type] : [entry?.message],
  );
  if (isText(member?.key)) texts.push(`${member.key}: `);
  const ends = texts.map((text) => (isText(text) && text !== "" ? `: ${line}`.indexOf(`: ${openingOf(text)}`) : -1));
  return line.slice(0, Math.max(Math.min(...ends.filter((end) => end >= 0)) - 2, 0));
}

function toPrimitive({ entry: { type }, message }: Part, next: unknown): unknown {
  return next === undefined && Object.hasOwn(PRIMITIVES, type as string)
    ? PRIMITIVES[type as string]?.(message)
    : undefined;
}

function toLink({ entry, block, message, own }: Part, next: unknown, make: Maker): Unpacked {
  const type = classIn(entry) ?? "Error";
  const name = isText(entry.name) ? entry.name : block?.name || (type === "Object" ? "Error" : type);
  const link = make(type, name, message) as Unpacked;
  const text = own ?? message;
  hide(link, "message", message);
  hide(link, "name", name);
  // A stand-in for data has a stack only where there are frames, since that is what tells an error from data.
  if (block?.frames || link instanceof Error)
    hide(link, "stack", block ? `${block.label}${text && ": "}${text}${block.frames}` : "");
  for (const key of Object.keys(entry)) {
    const value = read(entry, key);
    const isField = Object.hasOwn(STRUCTURE, key) ? !STRUCTURE[key]?.(value) : key !== "type" || value !== type;
    if (isField && key !== "constructor" && key !== "__proto__") show(link, key, value);
  }
  if (isText(entry.errorType)) show(link, entry.errorType === type ? "errorType" : "type", entry.errorType);

  const cause = next ?? entry.cause;
  if (cause !== undefined) hide(link, "cause", cause);
  const stored: Stored = {
    message,
    cause,
    own,
    inner: { cause: next ?? (isText(read(cause, "message")) ? cause : undefined), members: membersOf(entry, block) },
    data: entry.cause,
    omittedCauses: isCount(entry.omittedCauses) ? entry.omittedCauses : 0,
    omittedErrors: isCount(entry.omittedErrors) ? entry.omittedErrors : 0,
  };
  hide(link, STORED, stored);
  return link;
}

/** `aggregateErrors` has those that are errors. The stack has all, in order, and the frames of those that are brief. */
function membersOf(entry: Properties, block: StackBlock | undefined): Member[] {
  const records = isEntries(entry.aggregateErrors) ? entry.aggregateErrors.slice(0, MOST_ENTRIES) : [];
  const toMember = (record: Properties, stack?: string): Member => {
    const isBrief = !("stack" in record) && block !== undefined;
    const { key, ...rest } = record;
    // A whole member may have a field of that name.
    const isKeyed = isText(key) && (isBrief || (stack ?? `${entry.message}`).includes(key));
    const value = {
      ...(isKeyed ? rest : record),
      ...(!("stack" in record) && { stack: stack?.replace(`: ${key}: `, ": ") ?? "" }),
    };
    return { value, key: isKeyed ? key : undefined, isHeld: isBrief };
  };
  const members = (block?.members.slice(0, MOST_ENTRIES) ?? []).map((stack): Member => {
    const { name, text, frames } = stackBlocks(stack)[0] ?? { name: "", text: "", frames: "" };
    const [record] = records;
    const opening = openingOf(text.replace(`${record?.key}: `, "")).slice(0, 16);
    const isNamed = [record?.type, record?.name, "Error"].includes(name);
    if (record && (frames !== "" || (isNamed && `${record.message}`.startsWith(opening))))
      return toMember(records.shift() as Properties, stack);
    return { value: name === "Error" || (/^[A-Z]/.test(name) && text) ? { name, message: text } : stack };
  });
  const plain = !block && Array.isArray(entry.errors) && records.length > 0 ? entry.errors.slice(0, MOST_ENTRIES) : [];
  return [
    ...members,
    ...records.map((record) => toMember(record)),
    ...plain.filter(isText).map((value) => ({ value })),
  ];
}
