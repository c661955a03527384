// Where the code goes on to after a log call.

import type { CallExpression, Node } from "estree";
import { exits, isFunction, nameOf, parentOf, siblingsOf } from "./syntax.js";

/** What is thrown or rejected where the code goes straight on from `call`. */
export function thrownAfter(call: CallExpression): Node | undefined {
  for (
    let node: Node | undefined = call;
    node && node.type !== "CatchClause" && !isFunction(node);
    node = parentOf(node)
  ) {
    if (node.type === "ReturnStatement") return undefined;
    const siblings = siblingsOf(node);
    for (const next of siblings.slice(siblings.indexOf(node) + 1)) {
      const thrown = thrownBy(next);
      if (thrown || exits(next)) return thrown;
    }
  }
  return undefined;
}

function thrownBy(statement: Node): Node | undefined {
  if (statement.type === "ThrowStatement") return statement.argument;
  const value =
    statement.type === "ReturnStatement"
      ? statement.argument
      : statement.type === "ExpressionStatement" && statement.expression;
  return value && value.type === "CallExpression" && nameOf(value.callee) === "reject" ? value.arguments[0] : undefined;
}
