// The source of an expression, with an error's text replaced or taken out.

import type { SourceCode } from "eslint";
import type { Node, ObjectExpression } from "estree";
import { nameOf, parentOf, unwrap } from "./syntax.js";
import type { Use } from "./uses.js";

const rangeOf = (node: Node): [number, number] => node.range as [number, number];
const isWithin = (inner: Node, outer: Node): boolean =>
  rangeOf(inner)[0] >= rangeOf(outer)[0] && rangeOf(inner)[1] <= rangeOf(outer)[1];

/** What leads in to a quoted text, and what closes it. */
const LEAD_IN = /(?:(?<!\\)[\s:,=-]|\\n)*(?:(?<!\\)[(["'])?$/;
const CLOSER = /^[)\]"']/;

export class Rewriter {
  readonly #source: SourceCode;
  readonly #uses: (Use & { node: Node })[];

  /** None where a use can't be replaced, since it is only part of a variable's value. */
  static of(uses: Use[], source: SourceCode): Rewriter | undefined {
    return uses.every((use): use is Use & { node: Node } => use.node !== undefined)
      ? new Rewriter(uses, source)
      : undefined;
  }

  private constructor(uses: (Use & { node: Node })[], source: SourceCode) {
    this.#uses = uses.filter(
      (use, index) =>
        !uses.some((other, at) => isWithin(use.node, other.node) && (other.node !== use.node || at < index)),
    );
    this.#source = source;
  }

  usesIn(node: Node | undefined): (Use & { node: Node })[] {
    return this.#uses.filter((use) => node && isWithin(use.node, node));
  }

  /** Whether a node is the error's text, and nothing more. */
  isBare(node: Node): boolean {
    return this.#uses.some((use) => use.node === node);
  }

  replacing(node: Node, textFor: (use: Use) => string): string {
    let [text, at] = ["", rangeOf(node)[0]];
    for (const use of this.usesIn(node).sort((a, b) => rangeOf(a.node)[0] - rangeOf(b.node)[0])) {
      const parent = parentOf(use.node);
      const key = parent?.type === "Property" && parent.shorthand ? `${nameOf(parent)}: ` : "";
      text += this.#source.text.slice(at, rangeOf(use.node)[0]) + key + textFor(use);
      at = rangeOf(use.node)[1];
    }
    return text + this.#source.text.slice(at, rangeOf(node)[1]);
  }

  /** A value less the error's text: `""` where nothing is left, and `undefined` where it can't be taken out. */
  without(given: Node): string | undefined {
    if (this.usesIn(given).length === 0) return this.#source.getText(given);
    if (this.isBare(given)) return "";
    const node = unwrap(given);
    if (node.type === "ObjectExpression") {
      const properties = this.propertiesWithout(node);
      return properties && (properties.length > 0 ? `{ ${properties.join(", ")} }` : "");
    }
    if (node.type === "BinaryExpression") {
      const [left, right] = [this.without(node.left), this.without(node.right)];
      if (left === undefined || right === undefined) return undefined;
      if (right === "")
        return left.replace(
          /^(.*)(["'`])$/s,
          (_, head: string, quote: string) => head.replace(/(?<!\\)[\s:,=-]+$/, "") + quote,
        );
      return left === "" ? right : `${left} + ${right}`;
    }
    if (node.type !== "TemplateLiteral") return undefined;
    let text = node.quasis[0]?.value.raw ?? "";
    for (const [index, part] of node.expressions.entries()) {
      const after = node.quasis[index + 1]?.value.raw ?? "";
      if (this.usesIn(part).length === 0) text += `\${${this.#source.getText(part)}}${after}`;
      else
        text =
          text.slice(0, -64) +
          text.slice(-64).replace(LEAD_IN, "") +
          (/[(["']$/.test(text) ? after.replace(CLOSER, "") : after);
    }
    return text.trim() === "" ? "" : `\`${text.replace(/^[\s:]+/, "")}\``;
  }

  propertiesWithout({ properties }: ObjectExpression): string[] | undefined {
    const kept: string[] = [];
    for (const property of properties) {
      if (this.usesIn(property).length === 0) kept.push(this.#source.getText(property));
      else if (property.type !== "Property") return undefined;
      else {
        const value = this.without(property.value);
        if (value === undefined) return undefined;
        if (value !== "")
          kept.push(`${this.#source.text.slice(rangeOf(property)[0], rangeOf(property.value)[0])}${value}`);
      }
    }
    return kept;
  }
}
