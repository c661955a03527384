// The tree of links in printing order, each with the text that it adds. Every style is a layout of these rows.

import type { Chain, Node } from "./links.js";
import { maskName } from "./mask.js";
import { splitOwnText } from "./own-text.js";
import { codeOf } from "./read.js";
import { Said } from "./repeats.js";
import type { Run } from "./run.js";
import { more, tidy } from "./text.js";

export interface Row {
  /** None for a row that marks what a limit left out. */
  node: Node | undefined;
  /** The own text, less whatever the rows above hold. */
  text: string;
  /** How many aggregates the row is within. */
  nesting: number;
  /** On a member's first row: which member it is, and the position of its aggregate's row. */
  member: { index: number; of: number } | undefined;
}

export function outline(top: Chain, run: Run, depth = run.settings.depth): Row[] {
  const rows: Row[] = [];
  const said = new Said(run);

  const visit = (chain: Chain, level: number, nesting: number, member: Row["member"]): void => {
    for (let index = 0; index < chain.length && level + index < depth; index++) {
      const node = chain[index] as Node;
      const below = level + index + 1;
      const isLeaf = below >= depth || (index === chain.length - 1 && node.members.length === 0);
      const own =
        tidy(rows.length > 0 ? withoutSaidTail(chain, index, said) : node.own) || (isLeaf ? standIn(node, run) : "");
      const isOnlyRow = isLeaf && rows.length === 0;
      const of = rows.length;
      rows.push({ node, text: isOnlyRow ? own : said.add(own), nesting, member: index === 0 ? member : undefined });
      if (below >= depth) return;

      for (const [index, chain] of node.members.entries()) visit(chain, below, nesting + 1, { index, of });
      if (node.omittedErrors > 0) {
        const text = more(node.omittedErrors, "errors");
        rows.push({ node: undefined, text, nesting: nesting + 1, member: { index: node.members.length, of } });
      }
      if (node.omittedCauses > 0) {
        rows.push({ node: undefined, text: more(node.omittedCauses, "causes"), nesting, member: undefined });
      }
    }
  };
  visit(top, 0, 0, undefined);
  return rows;
}

/** A rethrown message, or one that skips a link, can end with a deeper link's text that is there already, in part. */
function withoutSaidTail(chain: Chain, index: number, said: Said): string {
  const { own } = chain[index] as Node;
  for (let deeper = index + 2; deeper < chain.length; deeper++) {
    const { message, error } = chain[deeper] as Node;
    const split = own.length > message.length && splitOwnText(own, message, error);
    if (split && chain.slice(deeper).some((link) => link.own !== "" && said.fresh(link.own) === "")) return split.own;
  }
  return own;
}

/** An empty root speaks by its code or its name. A number, such as a DOMException's 23, says less than the name. */
function standIn({ error, name }: Node, run: Run): string {
  const code = codeOf(error);
  return typeof code === "string" ? maskName(code, run) : name;
}
