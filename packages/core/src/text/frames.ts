// The shape of a stack: a header, then frames in V8's form or in Firefox's and Safari's.

/** Strict, since it runs on messages, where `  at least one item` is no frame. */
const PASTED_FRAME =
  /\r?\n(?:[ \t]+at .*(?:[^\d\s]:\d+:\d+\)?|\d\/[^\s:]*:\d+:\d+\)?|\((?:native|index \d+)\)|<anonymous>\)?)|[^\s@]*@\S+:\d+:\d+|[ \t]+\.\.\. \d+ more)(?=(?: \{)?(?:\r?\n|$))/g;
const FRAME = /^\s+at |^[^@]*@.*(?::\d+|\[native code\])$|^(?:\S+:\d+:\d+|\[native code\])$/;
/** Node puts a script's place and its offending line of source before the header. */
const SOURCE_EXCERPT = /^(.{1,512}:\d+)\n.*\n[ \t]*\^+\n\n/;
/** Too long to be a message with a stack pasted in. */
const HUGE = 1 << 20;

export function isFrame(line: string): boolean {
  return line.startsWith("    at ") || FRAME.test(line);
}

/** What we print in place of frames that were folded or given up. */
export const FRAMES_MARK = /^\n? {4}(?:\.{3} (\d+) more|\[\.{3} (\d+) more frames\])$/;

const TRACE = /\n[ \t]{1,16}at [^\n]{0,512}?(?::\d+:\d+|\((?:<anonymous>|native)\))/;

/** Whether a value is text with a real stack trace in it. */
export function isTrace(value: unknown): boolean {
  return typeof value === "string" && value.length > 12 && value.includes("\n") && TRACE.test(value);
}

export function withoutFrames(message: string): string {
  return message.length < HUGE && message.includes("\n") ? message.replace(PASTED_FRAME, "") : message;
}

export function framesIn(message: string): string[] {
  const frames = message.length < HUGE && message.includes("\n") ? message.match(PASTED_FRAME) : null;
  return frames?.map((frame) => frame.replace(/^\r?\n/, "")) ?? [];
}

/** Keeps the place alone, as a frame: the line of source tends to spell out the message again. */
export function withoutExcerpt(body: string): string {
  return body.replace(SOURCE_EXCERPT, "    at $1\n");
}
