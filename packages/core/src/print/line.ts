import type { ChainLink } from "../chain/links.js";
import type { Row } from "../chain/outline.js";
import type { Settings } from "../options/settings.js";
import { endOf, tidy, withJoiner } from "../text/joiners.js";
import { foldLines } from "../text/printable.js";
import { PrintedText } from "../text/repeats.js";
import { cut, share } from "../text/size.js";

const OWN_JOINER = /(?<=(：| - ))/y;

/** The chain as one text. `print` spells each piece; without it only the top message keeps its line breaks. */
export function toLine(
  rows: Row[],
  layout: Pick<Settings, "separator" | "depth">,
  limit: number,
  print?: (text: string) => string,
): string {
  const { separator = ": ", depth } = layout;
  const top = rows[0]?.link as ChainLink;
  const topLeads = layout.separator === undefined && depth === Infinity;
  if (topLeads && top.line !== undefined) return cut(print ? print(top.line) : top.line, limit);
  const whole = topLeads && top.own !== top.message ? afterTopMessage(rows, top) : rows.map((row) => row.text);
  const texts = share(whole, limit - (rows.length - 1) * separator.length);

  // A top message that ends in a joiner has chosen its own.
  let joiner = (topLeads && endOf(top.message, OWN_JOINER)) || separator;
  let line = "";
  let last = "";
  let lastPrinted = -1;
  for (let position = 0; position < rows.length; position++) {
    const { member } = rows[position] as Row;
    if (member && lastPrinted > member.of) joiner = "; ";
    const text = texts[position];
    if (!text) continue;
    if (last) line += withJoiner(last, joiner);
    last = print ? print(text) : position > 0 ? foldLines(text) : text;
    if (position > 0) joiner = separator;
    lastPrinted = position;
  }
  return cut(line + last, limit);
}

/** A caller's text, whole, and then the own texts that it lacks. */
export function toLineAfter(text: string, rows: Row[], { separator = ": ", depth, limits }: Settings): string {
  const printed = new PrintedText();
  printed.remember(text);
  const lacking = rows.map((row) => ({ ...row, text: printed.fresh(row.text) }));
  const rest = toLine(lacking, { separator, depth }, limits.text, foldLines);
  const lead = tidy(text);
  return rest && lead ? withJoiner(lead, separator) + rest : lead || rest;
}

/** The rows' texts when the top message leads: less those that it already holds. */
function afterTopMessage(rows: Row[], top: ChainLink): string[] {
  let printed: PrintedText | undefined;
  const fresh = (text: string): string => {
    if (!printed) {
      printed = new PrintedText();
      printed.remember(top.message);
    }
    return printed.fresh(text);
  };
  let embedded = top.embeds;
  let hasRest = false;
  return rows.map(({ link, text, nesting }, position) => {
    if (position === 0) return tidy(top.message);
    if (hasRest) return "";
    if (nesting > 0 || !embedded) return link ? fresh(text) : text;
    // A record's message has all that is below it.
    hasRest = link !== undefined && link.line === link.message;
    embedded = link?.embeds ?? false;
    // A gap is no loss where the top message runs on to the link after it.
    return link || !fresh(rows[position + 1]?.text || text) ? "" : text;
  });
}
