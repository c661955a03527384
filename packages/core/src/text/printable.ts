// Text made fit for one line of a terminal.

const LINE_BREAK = /[\n\r\u2028\u2029]/;

export function foldLines(text: string): string {
  if (!LINE_BREAK.test(text)) return text;
  return text.trim().replace(/\s+/g, (space) => (LINE_BREAK.test(space) ? " " : space));
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for.
const CONTROL = /[\x00-\t\v-\x1f\x7f-\x9f]/g;

/** Spells out every control character but the newline, so that text cannot drive a terminal. */
export function escapeControls(text: string): string {
  return text.replace(CONTROL, (control) =>
    control === "\t" ? "\\t" : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export const printable = (text: string): string => escapeControls(foldLines(text));
