import type { Frames } from "../text/frames.js";

/** The frames shown so far, which a further stack's are folded against. Hashing each line would cost twice as much. */
export class PrintedFrames {
  #text = "";
  #above = "";
  #allowance = 2 ** 25;

  /** Folds each run of lines that is shown already into `... N more`. Repeats within one stack are recursion, and stay. */
  fold({ text, starts }: Frames): string {
    const shown = this.#text;
    if (shown === "") {
      this.#text = text;
      this.#above = text;
      return text;
    }
    let folded = "";
    let count = 0;
    for (let index = 0; index < starts.length; index++) {
      const start = starts[index] as number;
      const line = text.slice(start, starts[index + 1]);
      const at = this.#find(line, this.#above);
      // Two stacks that meet mostly go on together to the end.
      if (at >= 0 && standsAt(text.slice(start), this.#above, at)) {
        count += starts.length - index;
        break;
      }
      if (at >= 0 || (shown !== this.#above && this.#find(line, shown) >= 0)) {
        count++;
        continue;
      }
      folded += mark(count) + line;
      count = 0;
    }
    this.#text += folded;
    this.#above = text;
    return folded + mark(count);
  }

  /** Once the allowance is spent nothing is found, and so nothing is folded. */
  #find(line: string, lines: string): number {
    for (let at = 0; this.#allowance > 0; at++) {
      this.#allowance -= lines.length - at;
      at = lines.indexOf(line, at);
      if (at < 0 || endsLine(lines, at + line.length)) return at;
    }
    return -1;
  }
}

const mark = (count: number): string => (count > 0 ? `\n    ... ${count} more` : "");

const endsLine = (lines: string, end: number): boolean => end === lines.length || lines[end] === "\n";

function standsAt(part: string, lines: string, at: number): boolean {
  const end = at + part.length;
  return endsLine(lines, end) && lines.slice(at, end) === part;
}

/** How many frames these lines stand for. */
export function countFrames(lines: string[]): number {
  return lines.reduce((sum, line) => sum + Number(/^ {4}\.{3} (\d+) more$/.exec(line)?.[1] ?? 1), 0);
}
