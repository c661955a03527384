// What each link's stack holds of its own, once its header and the stacks pasted into it are taken out.

import { framesIn, isFrame, splitStack, withoutExcerpt } from "./frames.js";
import type { Node } from "./links.js";
import { mask } from "./mask.js";
import type { Row } from "./outline.js";
import { read } from "./read.js";
import { Said } from "./repeats.js";
import type { Run } from "./run.js";
import { cut, tidy } from "./text.js";

export interface OwnFrames {
  /** The ` [CODE]` of the stack's header. */
  code: string;
  /** Frames, and any note that a library put between them. */
  lines: string[];
}

interface Parsed extends OwnFrames {
  /** Frames that were pasted into the message. */
  pasted: string[];
  /** Whether `lines` still holds the link's own header. */
  hasHeader: boolean;
}

/** `Caused by: TypeError: `, or a bare `TypeError`. */
const HEADING =
  /^\s*(?:caused by:?\s*)?(?:[\w$.]{1,128}(?: \[[\w-]+\])?: |[\w$.]*(?:error|exception)(?: \[[\w-]+\])?:?$)?/i;

export function rawStack({ error }: Node): string {
  const stack = read(error, "stack");
  return typeof stack === "string" ? stack : "";
}

export function ownFrames(rows: Row[], run: Run): OwnFrames[] {
  const stacks = rows.map(({ node }) => parse(node ? rawStack(node) : "", node?.written ?? "", run));
  if (stacks.every(({ lines, pasted }) => pasted.length === 0 && lines.every(isFrame))) return stacks;

  const texts = new Said(run);
  const lastHolder = new Map<string, number>();
  for (const [position, { node }] of rows.entries()) {
    texts.remember(node?.message ?? "");
    for (const line of stacks[position]?.lines ?? []) lastHolder.set(line.trim(), position);
  }

  return stacks.map(({ code, lines, pasted, hasHeader }, position) => {
    const isBelow = (line: string): boolean => (lastHolder.get(line.trim()) ?? -1) > position;
    const own = pasted.filter((frame) => !isBelow(frame));
    let awaitsHeader = hasHeader;
    let inPaste = false;
    for (const line of lines) {
      if (isFrame(line)) {
        if (!(inPaste && isBelow(line))) own.push(line);
        continue;
      }
      const text = tidy(line.replace(HEADING, ""));
      const fresh = texts.fresh(text);
      if (fresh !== "") own.push(fresh === text ? line : fresh);
      // A heading that names a link opens a pasted copy of that link's stack.
      inPaste = fresh === "" && !awaitsHeader;
      awaitsHeader = false;
    }
    return { code, lines: own };
  });
}

function parse(stack: string, message: string, run: Run): Parsed {
  const { label, code, body } = splitStack(stack, message);
  // Twice the limit, since much of it may fold away.
  const toLines = (text: string): string[] =>
    text === "" ? [] : cut(mask(text, run), Math.max(run.settings.limits.stack * 2, 32_768)).split("\n");
  const hasHeader = label === undefined;
  return {
    code,
    lines: toLines(hasHeader ? withoutExcerpt(body) : body.slice(1)),
    pasted: hasHeader ? [] : toLines(framesIn(message).join("\n")),
    hasHeader,
  };
}
