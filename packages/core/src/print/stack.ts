import { asWritten, type Chain, type ChainLink, chainOf, isAlone } from "../chain/links.js";
import { outline, type Row } from "../chain/outline.js";
import type { Masker } from "../mask/masker.js";
import type { Settings } from "../options/settings.js";
import { isObject } from "../read/guards.js";
import { fullAllowance, type Reader } from "../read/reader.js";
import { isFrame } from "../text/frames.js";
import { toFrames } from "../text/known-frames.js";
import { cut, fits } from "../text/size.js";
import { maskedFrames, ownFrames } from "./pasted-stacks.js";
import { foldFrames } from "./shared-frames.js";
import { type Block, joinWithin } from "./stack-size.js";

/** A header that we printed: the stack is a whole chain's already. */
const LATER_LINK = /\n(?:caused by: | {4}\[0\] )/;

/** One header of own text for each link, within `longest`, then its frames, with those that stand above already folded. */
export function toStack(
  chain: Chain,
  rows: Row[],
  reader: Reader,
  masker: Masker,
  limit: number,
  longest = Infinity,
): string {
  const { settings } = reader;
  const untouched = isAlone(chain)
    ? loneStack(chain[0], masker, settings.frames, longest)
    : storedStack(chain[0], masker, settings);
  if (untouched !== undefined && fits(untouched, limit)) return untouched;
  // A `[report]` method may answer differently for a stack, so a chain that has one is asked again.
  if (settings.style === "stack" || !rows.some(({ link }) => link?.isReported || link?.proxy)) {
    return layOut(rows, masker, settings, limit, longest);
  }
  const again = chainOf((chain[0].proxy ?? chain[0].snapshot).error, reader, masker, "stack", fullAllowance(settings));
  return layOut(outline(again, settings.depth), masker, settings, limit, longest);
}

/** The header and the first frame, for an error whose frames stand in another stack of the same record. */
export const toShortStack: typeof toStack = (...given) => {
  const lines = toStack(...given).split("\n");
  return lines.slice(0, lines.findIndex(isFrame) + 1 || undefined).join("\n");
};

/** As V8 would print the chain were it one error: a name, the whole line, then frames. None where there are no frames. */
export function toSingleStack(rows: Row[], line: string, masker: Masker, settings: Settings): string | undefined {
  const stack = layOut(
    rows.map((row) => ({ ...row, text: "" })),
    masker,
    settings,
    settings.limits.stack,
  );
  const start = stack.search(/\n +at /);
  return start < 0 ? undefined : `${rows[0]?.link?.name}: ${line}${stack.slice(start)}`;
}

function layOut(
  rows: Row[],
  masker: Masker,
  { limits, frames: show }: Settings,
  limit: number,
  longest = Infinity,
): string {
  const folded = foldFrames(ownFrames(rows, masker, limits.stack), show);
  const blocks: Block[] = [];
  for (let position = 0; position < rows.length; position++) {
    const { link, text, nesting, member } = rows[position] as Row;
    const frames = folded[position] as string;
    const header = headerOf(link, cut(text, longest), masker);
    if (header === "" || (text === "" && frames === "" && !headsOthers(rows, position))) continue;
    const indent = nesting > 0 ? "    ".repeat(nesting) : "";
    const lead = !link ? "" : member ? `[${member.index}] ` : position > 0 ? "caused by: " : "";
    const indented = indent && cut(header, limit).replaceAll("\n", `\n${indent}`);
    blocks.push({ header: indent + lead + (indented || header), indent, frames });
  }
  return joinWithin(blocks, limit, limits.text);
}

/** Whether later rows need this one to stand under. */
function headsOthers(rows: Row[], position: number): boolean {
  const [row, next] = [rows[position] as Row, rows[position + 1]];
  const opensChain = row.member !== undefined && next?.nesting === row.nesting && !next.member;
  return position === 0 || next?.member?.of === position || opensChain;
}

/** An error with no links keeps its stack as it is, unless its header has lost the message. */
function loneStack(link: ChainLink, masker: Masker, show: Settings["frames"], longest: number): string | undefined {
  const written = link.snapshot.message;
  const { text: stack, label, body, frames: known } = link.snapshot.stack;
  if (label === undefined) {
    const hasMessage = show === "all" && (stack.includes(written.slice(0, 128)) || LATER_LINK.test(stack));
    return hasMessage || !cut(stack, 32_768).split("\n").some(isFrame) ? masker.text(stack) : undefined;
  }
  const message = cut(asWritten(link, masker), longest);
  const frames = known && maskedFrames(known, masker);
  const masked = frames?.text ?? masker.text(body);
  const text = show === "app" ? foldFrames([[frames ?? toFrames(masked)]], show)[0] : masked;
  return message === written && text === (known?.text ?? body) ? stack : label + message + text;
}

/** A record keeps its stack, unless the options ask for less. */
function storedStack({ snapshot, proxy }: ChainLink, masker: Masker, { frames, depth }: Settings): string | undefined {
  const stack = snapshot.stored?.stack;
  return stack && !proxy && frames === "all" && depth === Infinity ? masker.text(stack) : undefined;
}

function headerOf(link: Row["link"], text: string, masker: Masker): string {
  if (!link || !isObject(link.snapshot.error)) return text;
  const { lostClass, code } = link.snapshot.stack;
  const label = (lostClass === undefined ? link.name : masker.name(lostClass)) + code;
  return text === "" || text === link.name || (code !== "" && code === ` [${text}]`) ? label : `${label}: ${text}`;
}
