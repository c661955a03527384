import { type Block, fit } from "./fit.js";
import { Shown } from "./fold.js";
import { isFrame, splitStack, v8Frames } from "./frames.js";
import { asWritten, type Chain, isAlone, type Node } from "./links.js";
import { mask, maskFrames } from "./mask.js";
import type { Row } from "./outline.js";
import { type OwnFrames, ownFrames, rawStack } from "./own-frames.js";
import { isObject } from "./read.js";
import type { Run } from "./run.js";
import { cut, fits } from "./text.js";

/** One header of own text for each link, then the frames that no link above has shown. */
export function toStack(chain: Chain, rows: Row[], run: Run, limit: number): string {
  const untouched = isAlone(chain) ? loneStack(chain[0], run) : undefined;
  if (untouched !== undefined && fits(untouched, limit)) return untouched;

  const stacks = ownFrames(rows, run);
  const shown = new Shown(run);
  const blocks: Block[] = [];
  rows.forEach((row, position) => {
    const { code, parts } = stacks[position] as OwnFrames;
    const header = headerOf(row, code);
    if (header === "") return;
    const indent = row.nesting > 0 ? "    ".repeat(row.nesting) : "";
    const lead = !row.node ? "" : row.member ? `[${row.member.index}] ` : position > 0 ? "caused by: " : "";
    const indented = indent && cut(header, limit).replaceAll("\n", `\n${indent}`);
    let frames = "";
    for (const part of parts) frames += shown.fold(part);
    blocks.push({ header: indent + lead + (indented || header), indent, frames });
  });
  return fit(blocks, limit, run);
}

/** An error with no links keeps its stack as it is, unless its header has lost the message. */
function loneStack(node: Node, run: Run): string | undefined {
  const stack = rawStack(node);
  const { label, body } = splitStack(stack, node.written);
  if (label === undefined) {
    const isStale = !stack.includes(node.written.slice(0, 128)) && cut(stack, 32_768).split("\n").some(isFrame);
    return isStale ? undefined : mask(stack, run);
  }
  const message = asWritten(node, run);
  const frames = v8Frames(body) ? maskFrames(body, run) : mask(body, run);
  return message === node.written && frames === body ? stack : label + message + frames;
}

function headerOf({ node, text }: Row, code: string): string {
  if (!node || !isObject(node.error)) return text;
  const label = node.name + code;
  return text === "" || text === node.name || (code !== "" && code === ` [${text}]`) ? label : `${label}: ${text}`;
}
