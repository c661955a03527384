import type { Row } from "../chain/outline.js";
import { printable } from "../text/printable.js";
import { cut, share } from "../text/size.js";

/** The top text, then its causes numbered, with members indented under their aggregate. */
export function toList(rows: Row[], limit: number): string {
  // A link that adds nothing is left out, unless others need it to stand under.
  const whole = rows.map(
    ({ link, text }, at) => text || (link && (at === 0 || link.members.length > 0) ? link.name : ""),
  );
  const texts = share(whole, limit - rows.length * 8).map(printable);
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
