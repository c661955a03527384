// Frames that a link above has shown, and on request those of libraries, are folded into counts.

import type { Settings } from "../options/settings.js";
import { FRAMES_MARK, isFrame } from "../text/frames.js";
import type { Frames } from "../text/known-frames.js";
import { Memo } from "../text/memo.js";

const NOT_THE_APPLICATION =
  /node_modules[/\\]|(?:\(|at (?:async )?)(?:node:|ext:|bun:|wasm:|internal\/|native[):]|<anonymous>\)?$|index \d+\))|\[native code\]$/;

/** It saves a tenth of a call that logs a chain. Its size is in characters. */
const remembered = /* @__PURE__ */ new Memo<string, string[]>(2_000_000);
const MOST_LINKS_REMEMBERED = 16;

/** Each link's frames as they are printed. A link has several parts where notes stand between its frames. */
export function foldFrames(links: Frames[][], show: Settings["frames"]): string[] {
  let key: string = show;
  for (const parts of links) {
    const id = parts.length === 1 ? parts[0]?.id : undefined;
    if (id === undefined || links.length > MOST_LINKS_REMEMBERED) return foldAll(links, show);
    key += `,${id}`;
  }
  const known = remembered.get(key);
  if (known) return known;
  const folded = foldAll(links, show);
  return remembered.set(
    key,
    folded,
    folded.reduce((size, text) => size + text.length, 256),
  );
}

function foldAll(links: Frames[][], show: Settings["frames"]): string[] {
  const printed = new Set<string>();
  return links.map((parts) => {
    let text = "";
    let isFirst = true;
    for (const { lines } of parts) {
      let run: string[] = [];
      let hasLibrary = false;
      for (const line of lines) {
        const isLibrary = show === "app" && NOT_THE_APPLICATION.test(line);
        const opens: boolean = isFirst && isFrame(line.slice(1));
        isFirst &&= !opens;
        // A stack that has been through a record has counts in it already.
        const isCount = line.startsWith("\n    ... ") && FRAMES_MARK.test(line);
        if (!opens && (isLibrary || isCount || (printed.has(line) && !FRAMES_MARK.test(line)))) {
          run.push(line);
          hasLibrary ||= isLibrary;
          continue;
        }
        // Amid other frames, a count of one repeat would save no line.
        text += (run.length === 1 && !hasLibrary ? run[0] : markFor(countFrames(run))) + line;
        [run, hasLibrary] = [[], false];
      }
      text += markFor(countFrames(run));
      // Repeats within one stack are recursion, and stay.
      for (const line of lines) printed.add(line);
    }
    return text;
  });
}

const markFor = (count: number): string => (count > 0 ? `\n    ... ${count} more` : "");

/** How many frames these lines stand for. */
export function countFrames(lines: string[]): number {
  return lines.reduce((sum, line) => sum + Number(FRAMES_MARK.exec(line)?.slice(1).join("") ?? 1), 0);
}
