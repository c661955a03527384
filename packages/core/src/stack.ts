import { isFrame, splitStack } from "./frames.js";
import { asWritten, type Chain, isAlone, type Node } from "./links.js";
import { mask } from "./mask.js";
import type { Row } from "./outline.js";
import { ownFrames, rawStack } from "./own-frames.js";
import { isObject } from "./read.js";
import type { Run } from "./run.js";
import { cut, fits, more, share } from "./text.js";

interface Block {
  header: string;
  indent: string;
  lines: string[];
}

/** One header of own text for each link, then the frames that no link above has shown. */
export function toStack(chain: Chain, rows: Row[], run: Run, limit: number): string {
  const untouched = isAlone(chain) ? loneStack(chain[0], run) : undefined;
  if (untouched !== undefined && fits(untouched, limit)) return untouched;

  const stacks = ownFrames(rows, run);
  const shown = new Set<string>();
  const blocks: Block[] = [];
  for (const [position, row] of rows.entries()) {
    const { code = "", lines = [] } = stacks[position] ?? {};
    const header = headerOf(row, code);
    if (header === "") continue;
    const indent = "    ".repeat(row.nesting);
    const lead = !row.node ? "" : row.member ? `[${row.member.index}] ` : position > 0 ? "caused by: " : "";
    const indented = indent && cut(header, limit).replaceAll("\n", `\n${indent}`);
    blocks.push({ header: indent + lead + (indented || header), indent, lines: fold(lines, shown) });
  }
  return fit(blocks, limit, run);
}

/** An error with no links keeps its stack as it is, unless its header has lost the message. */
function loneStack(node: Node, run: Run): string | undefined {
  const stack = rawStack(node);
  const { label, body } = splitStack(stack, node.written);
  if (label !== undefined) return label + asWritten(node, run) + mask(body, run);
  const isStale = !stack.includes(node.written.slice(0, 128)) && cut(stack, 32_768).split("\n").some(isFrame);
  return isStale ? undefined : mask(stack, run);
}

function headerOf({ node, text }: Row, code: string): string {
  if (!node || !isObject(node.error)) return text;
  const label = node.name + code;
  return text === "" || text === node.name || code === ` [${text}]` ? label : `${label}: ${text}`;
}

/** Folds each run of lines that the links above have shown. Repeats within one stack are recursion, and stay. */
function fold(lines: string[], shown: Set<string>): string[] {
  const folded: string[] = [];
  let count = 0;
  let settled = 0;
  const settle = (): void => {
    while (settled < folded.length) shown.add(folded[settled++] as string);
  };
  for (const line of lines) {
    const frame = line.startsWith("    at ") ? line : `    ${line.trim()}`;
    // A note, such as `Originating from:`, opens another stack.
    if (frame !== line && !isFrame(line)) settle();
    if (shown.has(frame)) {
      count++;
      continue;
    }
    if (count > 0) folded.push(`    ... ${count} more`);
    count = 0;
    folded.push(frame);
  }
  if (count > 0) folded.push(`    ... ${count} more`);
  settle();
  return folded;
}

const countFrames = (lines: string[]): number =>
  lines.reduce((sum, line) => sum + Number(/^ {4}\.{3} (\d+) more$/.exec(line)?.[1] ?? 1), 0);

function render(blocks: Block[], most: number): string {
  const out: string[] = [];
  for (const { header, indent, lines } of blocks) {
    out.push(header);
    for (let index = 0; index < lines.length && index < most; index++) out.push(indent + lines[index]);
    if (lines.length > most) out.push(`${indent}    ${more(countFrames(lines.slice(most)), "frames")}`);
  }
  return out.join("\n");
}

/** Gives up frames, evenly from each link's outermost, before any header. */
function fit(blocks: Block[], limit: number, run: Run): string {
  const whole = blocks.every(({ header }) => header.length <= limit) && render(blocks, Infinity);
  if (whole !== false && fits(whole, limit)) return whole;

  // `message` has a long text in full; here it would crowd out every frame.
  const longest = Math.max(run.settings.limits.text, 8192) / 2;
  const short = blocks.map((block) => ({ ...block, header: cut(block.header, longest) }));
  let best: string | undefined;
  for (let low = 0, high = Math.max(...blocks.map(({ lines }) => lines.length)); low <= high; ) {
    const most = (low + high) >> 1;
    const text = render(short, most);
    if (fits(text, limit)) [best, low] = [text, most + 1];
    else high = most - 1;
  }
  if (best !== undefined) return best;

  const headers = blocks.map(({ header }, index) => (index > 0 ? `\n${header}` : header));
  const frames = countFrames(blocks.flatMap(({ lines }) => lines));
  const marked = frames > 0 ? headers.toSpliced(1, 0, `\n    ${more(frames, "frames")}`) : headers;
  const fitsWhole = (parts: string[]): boolean =>
    parts.every((part) => fits(part, limit)) && fits(parts.join(""), limit);
  return cut(share(fitsWhole(headers) && !fitsWhole(marked) ? headers : marked, limit).join(""), limit);
}
