import type { Node } from "./links.js";
import type { Row } from "./outline.js";
import { Said } from "./repeats.js";
import type { Run } from "./run.js";
import { cut, endOf, foldLines, share, tidy } from "./text.js";

const OWN_JOINER = /(?<=(：| - ))/y;

/** The chain as one text. `print` spells each piece; without it only the top message keeps its line breaks. */
export function toLine(rows: Row[], run: Run, limit: number, print?: (text: string) => string): string {
  const { separator = ": ", depth } = run.settings;
  const top = rows[0]?.node as Node;
  const topLeads = run.settings.separator === undefined && depth === Infinity;
  const whole = topLeads && top.own !== top.message ? afterTopMessage(rows, top, run) : rows.map((row) => row.text);
  const texts = share(whole, limit - (rows.length - 1) * separator.length);

  // A top message that ends in a joiner has chosen its own.
  let joiner = (topLeads && endOf(top.message, OWN_JOINER)) || separator;
  let line = "";
  let lastPrinted = -1;
  for (let position = 0; position < rows.length; position++) {
    const { member } = rows[position] as Row;
    if (member && lastPrinted > member.of) joiner = "; ";
    const text = texts[position];
    if (!text) continue;
    line += (line && joiner) + (print ? print(text) : position > 0 ? foldLines(text) : text);
    if (position > 0) joiner = separator;
    lastPrinted = position;
  }
  return cut(line, limit);
}

/** The rows' texts when the top message leads: less those that it already holds. */
function afterTopMessage(rows: Row[], top: Node, run: Run): string[] {
  let said: Said | undefined;
  const fresh = (text: string): string => {
    if (!said) {
      said = new Said(run);
      said.remember(top.message);
    }
    return said.fresh(text);
  };
  let embedded = top.embeds;
  return rows.map(({ node, text, nesting }, position) => {
    if (position === 0) return tidy(top.message);
    if (nesting > 0 || !embedded) return node ? fresh(text) : text;
    embedded = node?.embeds ?? false;
    // A gap is no loss where the top message runs on to the link after it.
    return node || !fresh(rows[position + 1]?.text || text) ? "" : text;
  });
}
