// What the conditions round a piece of code have found out about the error's class.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { BUILT_IN_ERROR, exits, moduleOf, nameOf, parentOf, siblingsOf, unwrap, variableOf } from "./syntax.js";
import type { Uses } from "./uses.js";

/** A relative path, or the usual aliases for one. */
const OWN_MODULE = /^(?:[./#~$]|@\/|@?(?:src|app|lib|libs|common|shared|core)(?:\/|$))/;

/** A library's error has a chain and fields that the application did not choose to leave behind. */
function isOwnClass(given: Node, source: SourceCode): boolean {
  let root = unwrap(given);
  while (root.type === "MemberExpression") root = unwrap(root.object);
  const from = root.type === "Identifier" ? moduleOf(variableOf(root, source), source) : undefined;
  return from === undefined ? !BUILT_IN_ERROR.test(nameOf(given)) : OWN_MODULE.test(from);
}

/** Whether, at `node`, the error is known to be of one of the application's classes, or to be no error at all. */
export function isTranslated(node: Node, caught: Node, uses: Uses, source: SourceCode): boolean {
  const tells = (given: Node, holds: boolean): boolean => {
    const test = unwrap(given);
    if (test.type === "UnaryExpression") return test.operator === "!" && tells(test.argument, !holds);
    if (test.type === "LogicalExpression") {
      const sides = [tells(test.left, holds), tells(test.right, holds)];
      return (test.operator === "&&") === holds ? sides.includes(true) : !sides.includes(false);
    }
    if (test.type === "CallExpression") {
      const [first] = test.arguments;
      return !holds && /^is(?:Native)?Error$/.test(nameOf(test.callee)) && !!first && uses.errorIn(first) === caught;
    }
    if (test.type !== "BinaryExpression") return false;
    const { operator, left, right } = test;
    if (left.type === "UnaryExpression" && left.operator === "typeof" && right.type === "Literal") {
      return (
        uses.errorIn(left.argument) === caught && (operator.startsWith("=") === holds) === (right.value !== "object")
      );
    }
    if (operator !== "instanceof" || uses.errorIn(left) !== caught) return false;
    return holds ? isOwnClass(right, source) : nameOf(right) === "Error";
  };

  const handler = parentOf(caught);
  for (let inner = node, outer = parentOf(node); outer && inner !== handler; inner = outer, outer = parentOf(outer)) {
    const branch = outer.type === "IfStatement" || outer.type === "ConditionalExpression" ? outer : undefined;
    if (branch && inner !== branch.test && tells(branch.test, inner === branch.consequent)) return true;
    if (outer.type === "LogicalExpression" && inner === outer.right && tells(outer.left, outer.operator === "&&"))
      return true;
    if (outer.type === "SwitchCase" && outer.test && tells(outer.test, true)) return true;
    const siblings = siblingsOf(inner);
    const earlier = siblings.slice(0, Math.max(siblings.indexOf(inner), 0));
    if (earlier.some((each) => each.type === "IfStatement" && exits(each.consequent) && tells(each.test, false)))
      return true;
  }
  return false;
}
