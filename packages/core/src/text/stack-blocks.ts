// A stack that holds a whole chain, as we and pino print it, taken apart again.

import { FRAMES_MARK, isFrame } from "./frames.js";

/** One link's part. */
export interface StackBlock {
  /** The link's name; `""` for a value that was no error. */
  name: string;
  /** The name with any ` [CODE]` after it. */
  label: string;
  /** The rest of the header. */
  text: string;
  /** Each line is led by its line break. */
  frames: string;
  /** The stack of each member, no longer indented. */
  members: string[];
}

const HEADER = /^(([^\s:]{1,128})(?: \[[\w-]{1,64}\])?)(?:: ?|$)/;
/** The record has these counts too. */
const OMISSION = /\n(?: {4})?\[\.{3} (?:\d+ )?more (?:causes|errors)\](?=\n|$)/g;

export function stackBlocks(stack: string): StackBlock[] {
  return stack === "" ? [] : stack.replace(OMISSION, "").split("\ncaused by: ").map(toBlock);
}

function toBlock(part: string): StackBlock {
  const [own = "", ...members] = part.split(/\n {4}\[\d+\] /);
  const lines = own.split("\n");
  const first = lines.findIndex((line, index) => index > 0 && (isFrame(line) || FRAMES_MARK.test(line)));
  const header = first < 0 ? own : lines.slice(0, first).join("\n");
  const [lead = "", label = "", name = ""] = HEADER.exec(header) ?? [];
  return {
    name,
    label,
    text: header.slice(lead.length),
    frames: own.slice(header.length),
    members: members.map((member) => member.replaceAll("\n    ", "\n")),
  };
}
