// A failing call site gives the same frames again and again, so what is worked out about them is remembered.

import { mayHoldSecret } from "../mask/masker.js";
import { FRAMES_MARK } from "../text/frames.js";
import { Memo } from "../text/memo.js";

/** Lines of a stack. Both in `text` and in `lines`, each is led by its line break. */
export interface Frames {
  text: string;
  lines: string[];
  /** Only on those that are remembered: V8's frames and nothing else, with no address that could hold a secret. */
  id?: number;
}

const LONGEST = 8192;
/** Found by their length and two of their characters, since hashing the text costs more than comparing it. */
const known = /* @__PURE__ */ new Memo<number, Frames>(256);
let lastId = 0;

export function toFrames(text: string): Frames {
  return { text, lines: text === "" ? [] : text.split(/(?=\n)/) };
}

/** What follows a header, where that is V8's frames and nothing else, as it nearly always is. */
export function v8Frames(body: string): Frames | undefined {
  if (body === "") return { text: "", lines: [], id: 0 };
  const key = (body.length << 14) ^ (body.charCodeAt(9) << 7) ^ body.charCodeAt(body.length >> 3);
  const found = known.get(key);
  if (found?.text === body) return found;
  if (body.length > LONGEST * 4) return undefined;
  const frames = toFrames(body);
  if (!frames.lines.every((line) => line.startsWith("\n    at ") || FRAMES_MARK.test(line))) return undefined;
  if (body.length > LONGEST || mayHoldSecret(body)) return frames;
  // `body` is a slice, which keeps the whole stack alive and with it the message. This makes a copy of the same encoding.
  return known.set(key, { ...toFrames(` ${body}`.slice(1)), id: ++lastId });
}
