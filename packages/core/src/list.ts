import type { Row } from "./outline.js";
import { cut, share } from "./text.js";

/** The top text, then its causes numbered, with members indented under their aggregate. */
export function toList(rows: Row[], limit: number, print: (text: string) => string): string {
  // A link that adds nothing is left out, unless others need it to stand under.
  const whole = rows.map(
    ({ node, text }, at) => text || (node && (at === 0 || node.members.length > 0) ? node.name : ""),
  );
  const texts = share(whole, limit - rows.length * 8).map(print);
  const lines = texts.slice(0, 1);
  let causes = 0;
  let opensMember = false;
  for (const [position, { nesting, member }] of rows.entries()) {
    opensMember ||= member !== undefined;
    const text = texts[position];
    if (position === 0 || !text) continue;
    if (nesting > 0) {
      lines.push("    ".repeat(nesting + Math.min(causes, 1)) + (opensMember ? "- " : "  caused by: ") + text);
    } else {
      if (causes === 0) lines.push("", "Caused by:");
      lines.push(`${String(causes++).padStart(5)}: ${text}`);
    }
    opensMember = false;
  }
  return cut(lines.join("\n"), limit);
}
