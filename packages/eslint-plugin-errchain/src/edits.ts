// The parts that suggestions are made of.

import type { Rule, Scope, SourceCode } from "eslint";
import type { Node, ObjectExpression } from "estree";
import { moduleOf, nameOf, variableNamed } from "./syntax.js";

/** The caught error's name, where that still means it at `node`. */
export function errorNameAt(node: Node, caught: Node, source: SourceCode): string | undefined {
  if (caught.type === "MemberExpression") return source.getText(caught);
  if (caught.type !== "Identifier") return undefined;
  return variableNamed(caught.name, node, source)?.identifiers[0] === caught ? caught.name : undefined;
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
    const variable = variableNamed(local, node, source);
    if (!variable) break;
    if (moduleOf(variable, source) === "errchain" && importedName(variable) === name) return [local];
  }

  const isModule = body.some(({ type }) => /^(?:Import|Export)/.test(type));
  const isCommonJs = !isModule && (sourceType !== "module" || /\brequire\(|\bmodule\.exports\b/.test(source.text));
  const binding = local === name ? name : `${name}${isCommonJs ? ":" : " as"} ${local}`;
  const text = isCommonJs ? `const { ${binding} } = require("errchain");` : `import { ${binding} } from "errchain";`;
  const before = body.findLast((each) => each.type === "ImportDeclaration" || ("directive" in each && each.directive));
  // A comment at the end of that line belongs to it.
  const comment =
    before && source.getCommentsAfter(before).findLast(({ loc }) => loc?.start.line === before.loc?.end.line);
  const end = (comment ?? before)?.range;
  return [
    local,
    end ? fixer.insertTextAfterRange(end, `\n${text}`) : fixer.insertTextBefore(body[0] as Node, `${text}\n`),
  ];
}

/** What the module calls a variable's value. None for a type. */
function importedName({ identifiers: [identifier], defs: [definition] }: Scope.Variable): string | undefined {
  const binding = (identifier as { parent?: Node } | undefined)?.parent;
  if (
    [binding, definition?.parent].some((each) => (each as { importKind?: string } | undefined)?.importKind === "type")
  )
    return undefined;
  return binding?.type === "ImportSpecifier"
    ? nameOf(binding.imported)
    : binding?.type === "Property"
      ? nameOf(binding)
      : undefined;
}
