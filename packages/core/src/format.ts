import { toLine } from "./line.js";
import { type Chain, linksOf } from "./links.js";
import { toList } from "./list.js";
import type { FormatOptions, Style } from "./options.js";
import { outline, type Row } from "./outline.js";
import { type Run, startRun } from "./run.js";
import { lenientSettings } from "./settings.js";
import { toStack } from "./stack.js";
import { escapeControls, foldLines } from "./text.js";

const printable = (text: string): string => escapeControls(foldLines(text));

const STYLES: Record<Style, (rows: Row[], run: Run, chain: Chain) => string> = {
  line: (rows, run) => toLine(rows, run, run.settings.limits.text, printable),
  list: (rows, run) => toList(rows, run.settings.limits.text, printable),
  stack: (rows, run, chain) => toStack(chain, rows, run, run.settings.limits.stack) || STYLES.line(rows, run, chain),
};

/**
 * A thrown value as text, with every cause once and secrets masked. By default it is one line.
 *
 * @example
 * const error = new Error("load user", { cause: new Error("socket hang up") });
 * format(error); // "load user: socket hang up"
 * format(error, { separator: " <- " }); // "load user <- socket hang up"
 * format(error, { depth: 1 }); // "load user"
 */
export function format(error: unknown, options?: FormatOptions): string {
  const run = startRun(lenientSettings(options));
  const chain = linksOf(error, run);
  return STYLES[run.settings.style](outline(chain, run), run, chain);
}
