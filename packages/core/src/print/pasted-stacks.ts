// What each link's stack holds of its own, once its header and the stacks pasted into it are taken out.

import type { Row } from "../chain/outline.js";
import type { Masker } from "../mask/masker.js";
import type { Snapshot } from "../read/snapshot.js";
import { framesIn, isFrame, withoutExcerpt } from "../text/frames.js";
import { tidy } from "../text/joiners.js";
import { type Frames, toFrames } from "../text/known-frames.js";
import { PrintedText } from "../text/repeats.js";
import { cut } from "../text/size.js";

interface Parsed {
  lines: string[];
  /** Frames that were pasted into the message. */
  pasted: string[];
  /** Whether `lines` still holds the link's own header. */
  hasHeader: boolean;
}

const NO_LINES: Parsed = { lines: [], pasted: [], hasHeader: false };

/** `Caused by: TypeError: `, or a bare `TypeError`. */
const HEADING =
  /^\s*(?:caused by:?\s*)?(?:[\w$.]{1,128}(?: \[[\w-]+\])?: |[\w$.]*(?:error|exception)(?: \[[\w-]+\])?:?$)?/i;

export function maskedFrames(frames: Frames, masker: Masker): Frames {
  const masked = masker.frames(frames.text, frames.id !== undefined);
  return masked === frames.text ? frames : toFrames(masked);
}

/** Each row's frames, in parts: a note between them, such as `Originating from:`, opens another. */
export function ownFrames(rows: Row[], masker: Masker, limit: number): Frames[][] {
  const isPlain = ({ link }: Row): unknown =>
    !link || (link.snapshot.stack.frames && link.snapshot.bareMessage === link.snapshot.message);
  if (!rows.every(isPlain)) return untangle(rows, masker, limit);
  return rows.map(({ link }) => [maskedFrames(link?.snapshot.stack.frames ?? toFrames(""), masker)]);
}

/** For stacks that a library has written into, which are read line by line. */
function untangle(rows: Row[], masker: Masker, limit: number): Frames[][] {
  const stacks = rows.map(({ link }) => (link ? parse(link.snapshot, masker, limit) : NO_LINES));
  const texts = new PrintedText();
  const lastHolder = new Map<string, number>();
  for (const [position, { link }] of rows.entries()) {
    texts.remember(link?.message ?? "");
    for (const line of stacks[position]?.lines ?? []) lastHolder.set(line.trim(), position);
  }

  return stacks.map(({ lines, pasted, hasHeader }, position) => {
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
    return toParts(own);
  });
}

function toParts(lines: string[]): Frames[] {
  const parts: string[] = [];
  for (const line of lines) {
    const indented = line.startsWith("    at ") ? `\n${line}` : `\n    ${line.trim()}`;
    parts.push(((isFrame(line) && parts.pop()) || "") + indented);
  }
  return parts.map(toFrames);
}

function parse({ stack: { label, body }, message }: Snapshot, masker: Masker, limit: number): Parsed {
  // Twice the limit, since much of it may fold away.
  const toLines = (text: string): string[] =>
    text === "" ? [] : cut(masker.text(text), Math.max(limit * 2, 32_768)).split("\n");
  const hasHeader = label === undefined;
  return {
    lines: toLines(hasHeader ? withoutExcerpt(body) : body.slice(1)),
    pasted: hasHeader ? [] : toLines(framesIn(message).join("\n")),
    hasHeader,
  };
}
