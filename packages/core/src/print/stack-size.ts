// A stack within its limit: frames are given up, evenly from each link's outermost, before any header.

import { cut, fits, more, share } from "../text/size.js";
import { countFrames } from "./shared-frames.js";

/** One link's part of a stack. */
export interface Block {
  header: string;
  indent: string;
  /** Each line is led by its line break. */
  frames: string;
}

function render(blocks: Block[]): string {
  let text = "";
  for (const { header, indent, frames } of blocks) {
    text += (text && "\n") + header + (indent ? frames.replaceAll("\n", `\n${indent}`) : frames);
  }
  return text;
}

export function joinWithin(blocks: Block[], limit: number, textLimit: number): string {
  const whole = blocks.every(({ header }) => header.length <= limit) && render(blocks);
  if (whole !== false && fits(whole, limit)) return whole;
  const lines = blocks.map(({ frames }) => frames.split("\n").slice(1));
  return withFewerFrames(blocks, lines, limit, textLimit) ?? headersAlone(blocks, countFrames(lines.flat()), limit);
}

function withFewerFrames(blocks: Block[], lines: string[][], limit: number, textLimit: number): string | undefined {
  // `message` has a long text in full; here it would crowd out every frame.
  const longest = Math.max(textLimit, 8192) / 2;
  const short = blocks.map((block) => ({ ...block, header: cut(block.header, longest) }));
  const first = (most: number, all: string[] = []): string => {
    const mark = all.length > most ? [`    ${more(countFrames(all.slice(most)), "frames")}`] : [];
    return ["", ...all.slice(0, most), ...mark].join("\n");
  };

  let best: string | undefined;
  for (let low = 0, high = Math.max(...lines.map(({ length }) => length)); low <= high; ) {
    const most = (low + high) >> 1;
    const text = render(short.map((block, index) => ({ ...block, frames: first(most, lines[index]) })));
    if (fits(text, limit)) [best, low] = [text, most + 1];
    else high = most - 1;
  }
  return best;
}

function headersAlone(blocks: Block[], frames: number, limit: number): string {
  const headers = blocks.map(({ header }, index) => (index > 0 ? `\n${header}` : header));
  const marked = frames > 0 ? headers.toSpliced(1, 0, `\n    ${more(frames, "frames")}`) : headers;
  const allFit = (parts: string[]): boolean => parts.every((part) => fits(part, limit)) && fits(parts.join(""), limit);
  return cut(share(allFit(headers) && !allFit(marked) ? headers : marked, limit).join(""), limit);
}
