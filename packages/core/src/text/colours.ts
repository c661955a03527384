/** A terminal's control sequence, such as a colour's. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the escape character is what is looked for.
export const COLOUR = /\x1b\[[\d;:]{0,64}[mK]/g;

export const withoutColours = (text: string): string => (text.includes("\x1b") ? text.replace(COLOUR, "") : text);
