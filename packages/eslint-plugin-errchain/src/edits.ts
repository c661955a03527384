// The parts that suggestions are made of.

import type { Rule, SourceCode } from "eslint";
import type { Node, ObjectExpression } from "estree";
import { nameOf, parentOf, variableNamed } from "./syntax.js";

/** The caught error's name, where that still means it at `node`. */
export function errorNameAt(node: Node, caught: Node, source: SourceCode): string | undefined {
  if (caught.type !== "Identifier") return undefined;
  return variableNamed(caught.name, node, source)?.identifiers[0] === caught ? caught.name : undefined;
}

/** Replaces a value, also that of a shorthand property. */
export function replaceValue(node: Node, text: string, fixer: Rule.RuleFixer): Rule.Fix {
  const parent = parentOf(node);
  return fixer.replaceText(node, parent?.type === "Property" && parent.shorthand ? `${nameOf(parent)}: ${text}` : text);
}

export function addProperty(object: ObjectExpression, text: string, fixer: Rule.RuleFixer): Rule.Fix {
  const last = object.properties.at(-1);
  return last ? fixer.insertTextAfter(last, `, ${text}`) : fixer.replaceText(object, `{ ${text} }`);
}

export function addArgument(call: Node, text: string, fixer: Rule.RuleFixer, source: SourceCode): Rule.Fix {
  const last = source.getLastToken(call, { skip: 1 });
  return fixer.insertTextAfter(last ?? call, `${last?.value === "," ? "" : ","} ${text}`);
}

/** What one of errchain's functions is called at `node`, and the import that it still needs. */
export function imported(
  name: string,
  node: Node,
  fixer: Rule.RuleFixer,
  source: SourceCode,
): [local: string, ...Rule.Fix[]] {
  const { body, sourceType } = source.ast;
  let local = name;
  for (let number = 1; ; local = `${name}Error${number > 1 ? number : ""}`, number++) {
    const definition = variableNamed(local, node, source)?.defs[0];
    if (!definition) break;
    const declaration = source.getText((definition.parent ?? definition.node) as Node);
    const isOurs =
      /(?:from |require\()["']errchain["']/.test(declaration) && new RegExp(`\\b${name}\\b`).test(declaration);
    if (isOurs) return [local];
  }

  const isModule = body.some(({ type }) => /^(?:Import|Export)/.test(type));
  const isCommonJs = !isModule && (sourceType !== "module" || /\brequire\(|\bmodule\.exports\b/.test(source.text));
  const binding = local === name ? name : `${name}${isCommonJs ? ":" : " as"} ${local}`;
  const text = isCommonJs ? `const { ${binding} } = require("errchain");` : `import { ${binding} } from "errchain";`;
  const before = body.findLast((each) => each.type === "ImportDeclaration" || ("directive" in each && each.directive));
  return [
    local,
    before ? fixer.insertTextAfter(before, `\n${text}`) : fixer.insertTextBefore(body[0] as Node, `${text}\n`),
  ];
}
