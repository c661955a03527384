import { asWritten, type Chain, type ChainLink, chainOf, isAlone } from "../chain/links.js";
import { outline, type Row } from "../chain/outline.js";
import type { Masker } from "../mask/masker.js";
import { isObject } from "../read/guards.js";
import { fullAllowance, type Reader } from "../read/reader.js";
import { isFrame, splitStack, v8Frames } from "../text/frames.js";
import { cut, fits } from "../text/size.js";
import { type OwnFrames, ownFrames } from "./pasted-stacks.js";
import { PrintedFrames } from "./shared-frames.js";
import { type Block, joinWithin } from "./stack-size.js";

/** One header of own text for each link, then the frames that no link above has printed. */
export function toStack(lineChain: Chain, lineRows: Row[], reader: Reader, masker: Masker, size?: number): string {
  const { limits, style, depth } = reader.settings;
  const limit = size ?? limits.stack;
  // A `[report]` method may answer differently for a stack, so a chain that has one is asked again.
  const asksAgain = style !== "stack" && lineRows.some(({ link }) => link?.isReported || link?.proxy);
  const top = lineChain[0].proxy ?? lineChain[0].snapshot;
  const chain = asksAgain ? chainOf(top.error, reader, masker, "stack", fullAllowance(reader.settings)) : lineChain;
  const rows = asksAgain ? outline(chain, depth) : lineRows;
  const untouched = isAlone(chain) ? loneStack(chain[0], masker) : undefined;
  if (untouched !== undefined && fits(untouched, limit)) return untouched;

  const stacks = ownFrames(rows, masker, limits.stack);
  const printed = new PrintedFrames();
  const blocks: Block[] = [];
  rows.forEach((row, position) => {
    const { code, parts } = stacks[position] as OwnFrames;
    const header = headerOf(row, code);
    if (header === "") return;
    const indent = row.nesting > 0 ? "    ".repeat(row.nesting) : "";
    const lead = !row.link ? "" : row.member ? `[${row.member.index}] ` : position > 0 ? "caused by: " : "";
    const indented = indent && cut(header, limit).replaceAll("\n", `\n${indent}`);
    let frames = "";
    for (const part of parts) frames += printed.fold(part);
    blocks.push({ header: indent + lead + (indented || header), indent, frames });
  });
  return joinWithin(blocks, limit, limits.text);
}

/** An error with no links keeps its stack as it is, unless its header has lost the message. */
function loneStack(link: ChainLink, masker: Masker): string | undefined {
  const { stack, message: written } = link.snapshot;
  const { label, body } = splitStack(stack, written);
  if (label === undefined) {
    const isStale = !stack.includes(written.slice(0, 128)) && cut(stack, 32_768).split("\n").some(isFrame);
    return isStale ? undefined : masker.text(stack);
  }
  const message = asWritten(link, masker);
  const frames = v8Frames(body) ? masker.frames(body) : masker.text(body);
  return message === written && frames === body ? stack : label + message + frames;
}

function headerOf({ link, text }: Row, code: string): string {
  if (!link || !isObject(link.snapshot.error)) return text;
  const label = link.name + code;
  return text === "" || text === link.name || (code !== "" && code === ` [${text}]`) ? label : `${label}: ${text}`;
}
