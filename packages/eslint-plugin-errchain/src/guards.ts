// What the conditions round a piece of code have found out about the error's class.

import type { Node } from "estree";
import { BUILT_IN_ERROR, exits, nameOf, parentOf, siblingsOf, unwrap } from "./syntax.js";
import type { Uses } from "./uses.js";

/** Whether, at `node`, the error is known to be of one of the application's classes, or to be no error at all. */
export function isTranslated(node: Node, caught: Node, uses: Uses): boolean {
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
    return holds ? !BUILT_IN_ERROR.test(nameOf(right)) : nameOf(right) === "Error";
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
