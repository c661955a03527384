// An error's `stack`, taken apart once.

import { withoutColours } from "../text/colours.js";
import { type Frames, v8Frames } from "../text/known-frames.js";
import { isBuiltInName } from "./classes.js";

export interface Stack {
  /** All of it, without colours. */
  text: string;
  /** What stands before the message; none where the stack does not open with the message. */
  label: string | undefined;
  /** The label's ` [CODE]`, if it has one. */
  code: string;
  /** The rest: after the message, or else the whole stack. */
  body: string;
  /** The same, where that is V8's frames and nothing else. */
  frames: Frames | undefined;
  /** A class that survives only in the label, as after `structuredClone`. */
  lostClass: string | undefined;
}

/** `TypeError [ERR_INVALID_URL]: ` */
const LABEL = /[\w$.]{0,128}(?: \[[\w-]{1,64}\])?(?:: ?)?/y;
const CODE = / \[[\w-]+\](?=:? ?$)/;
const CLASS = /^[A-Z][\w$]+(?=[ :]|$)/;

export function stackOf(text: string, message: string, type: string, name = ""): Stack {
  const stack = split(text, message, type, name);
  // V8's frames have no colours, and the message has lost its own.
  const rest = stack.frames ? name : text;
  return rest.includes("\x1b") ? split(withoutColours(text), message, type, name) : stack;
}

function split(text: string, message: string, type: string, name: string): Stack {
  // A name may be any text, such as `Limit[/x]`.
  LABEL.lastIndex = text.startsWith(name) ? name.length : 0;
  LABEL.test(text);
  const label = text.slice(0, LABEL.lastIndex);
  const end = label.length + message.length;
  const agrees = (end === text.length || text[end] === "\n") && text.slice(label.length, end) === message;
  const body = agrees ? text.slice(end) : text;
  const frames = agrees ? v8Frames(body) : undefined;
  const code = label.includes("[", name.length) ? (CODE.exec(label)?.[0] ?? "") : "";
  const lostClass = agrees && name === type && label !== `${type}: ` ? classIn(label, type) : undefined;
  return { text, label: agrees ? label : undefined, code, body, frames, lostClass };
}

function classIn(label: string, type: string): string | undefined {
  const found = isBuiltInName(type) ? CLASS.exec(label)?.[0] : undefined;
  return found === undefined || isBuiltInName(found) ? undefined : found;
}
