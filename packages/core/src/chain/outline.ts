// The tree of links in printing order, each with the text that it adds. Every style is a layout of these rows.

import { tidy } from "../text/joiners.js";
import { PrintedText } from "../text/repeats.js";
import { more } from "../text/size.js";
import type { Chain, ChainLink } from "./links.js";
import { splitOwnText } from "./own-text.js";

export interface Row {
  /** None for a row that marks what a limit left out. */
  link: ChainLink | undefined;
  /** The own text, less whatever the rows above hold. */
  text: string;
  /** How many aggregates the row is within. */
  nesting: number;
  /** On a member's first row: which member it is, and the position of its aggregate's row. */
  member: { index: number; of: number } | undefined;
}

/** A key that only says that it holds an error. */
const SAYS_NOTHING = /^(?:|e|err|error|cause|reason|exception|original|parent)$|[a-z]Error$/;

function holds(text: string, part: string): boolean {
  const printed = new PrintedText();
  printed.remember(text);
  return printed.fresh(part) === "";
}

export function outline(top: Chain, depth: number): Row[] {
  const rows: Row[] = [];
  const printed = new PrintedText();

  let keyedTexts: Set<string> | undefined;

  /** A text that stands above is not repeated for its key's sake, unless it stands there under another key. */
  const needsKey = ({ key = "", message }: ChainLink, text: string): boolean => {
    if (SAYS_NOTHING.test(key) || holds(message, key)) return false;
    if (text !== "" && printed.fresh(text) === "" && !keyedTexts?.has(text)) return false;
    keyedTexts = (keyedTexts ?? new Set()).add(text);
    return true;
  };

  const visit = (chain: Chain, level: number, nesting: number, member: Row["member"]): void => {
    for (let index = 0; index < chain.length && level + index < depth; index++) {
      const link = chain[index] as ChainLink;
      const below = level + index + 1;
      const isLeaf = below >= depth || (index === chain.length - 1 && link.members.length === 0);
      const text =
        tidy(rows.length > 0 ? withoutPrintedTail(chain, index, printed) : link.own) || (isLeaf ? standIn(link) : "");
      const own = member && link.key !== undefined && needsKey(link, text) ? tidy(`${link.key}: ${text}`) : text;
      const isOnlyRow = isLeaf && rows.length === 0;
      const of = rows.length;
      rows.push({ link, text: isOnlyRow ? own : printed.add(own), nesting, member: index === 0 ? member : undefined });
      if (below >= depth) return;

      for (let index = 0; index < link.members.length; index++)
        visit(link.members[index] as Chain, below, nesting + 1, { index, of });
      if (link.omittedErrors > 0) {
        const text = more(link.omittedErrors, "errors");
        rows.push({ link: undefined, text, nesting: nesting + 1, member: { index: link.members.length, of } });
      }
      if (link.omittedCauses > 0) {
        rows.push({ link: undefined, text: more(link.omittedCauses, "causes"), nesting, member: undefined });
      }
    }
  };
  visit(top, 0, 0, undefined);
  return rows;
}

/** A rethrown message, or one that skips a link, can end with a deeper link's text that is there already, in part. */
function withoutPrintedTail(chain: Chain, index: number, printed: PrintedText): string {
  const { own } = chain[index] as ChainLink;
  for (let deeper = index + 2; deeper < chain.length; deeper++) {
    const { message, snapshot } = chain[deeper] as ChainLink;
    const split = own.length > message.length && splitOwnText(own, message, snapshot);
    if (split && chain.slice(deeper).some((link) => link.own !== "" && printed.fresh(link.own) === ""))
      return split.own;
  }
  return own;
}

/** An empty root is shown by its code or its name. A number, such as a DOMException's 23, says less than the name. */
function standIn({ code, name }: ChainLink): string {
  return typeof code === "string" ? code : name;
}
