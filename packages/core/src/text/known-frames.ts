// A failing call site gives the same frames again and again, so what is worked out about them is remembered.
// That saves a fifth of a call that logs a chain.

import { withoutColours } from "./colours.js";
import { FRAMES_MARK } from "./frames.js";
import { detached, Memo } from "./memo.js";

/** Lines of a stack. Both in `text` and in `lines`, each is led by its line break. */
export interface Frames {
  text: string;
  lines: string[];
  /** Only on those that are remembered: V8's frames and nothing else, with no address that could hold a secret. */
  id?: number;
  /** The first that is the application's, once it has been worked out. */
  first?: string;
  /** Likewise, that frame as a fingerprint has it. The two save 15% of a call that makes one. */
  site?: string;
}

const LONGEST = 8192;
/** Its size is in characters: room for some 3,000 stacks of ten frames. */
const known = /* @__PURE__ */ new Memo<string, Frames>(3_000_000);
/** The last of each length. To compare with that before hashing the text saves a twentieth of a call that logs a chain. */
const recent: (Frames | undefined)[] = [];
const SLOTS = 64;
let lastId = 0;

/** In frames, only a script's address can hold a secret: in its query, or before its host. */
export const mayHoldSecret = (frames: string): boolean => /[="]|:\/\/[^\s/]*@/.test(frames);

export function toFrames(text: string): Frames {
  const lines: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.indexOf("\n", start + 1);
    if (end < 0) end = text.length;
    lines.push(text.slice(start, end));
  }
  return { text, lines };
}

/** What follows a header, where that is V8's frames and nothing else, as it nearly always is. */
export function v8Frames(body: string): Frames | undefined {
  if (body === "") return { text: "", lines: [], id: 0 };
  if (body.length > LONGEST * 4) return undefined;
  const slot = body.length % SLOTS;
  const last = recent[slot];
  if (last?.text === body) return last;
  const frames = known.get(body) ?? newFrames(body);
  if (frames?.id) recent[slot] = frames;
  return frames;
}

function newFrames(body: string): Frames | undefined {
  if (withoutColours(body) !== body) return undefined;
  const frames = toFrames(detached(body));
  if (!frames.lines.every((line) => line.startsWith("\n    at ") || FRAMES_MARK.test(line))) return undefined;
  if (body.length > LONGEST || mayHoldSecret(body)) return frames;
  frames.id = ++lastId;
  return known.set(frames.text, frames, body.length + 256);
}
