// Which parameters receive an error.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { isFunction, nameOf, outermost, parentOf } from "./syntax.js";

const LISTENERS = ["on", "once", "addListener"];
const EVENTS: unknown[] = ["error", "uncaughtException", "unhandledRejection"];

/** The `f` of `.catch(f)`, `.then(_, f)` or `.on("error", f)`. */
function isHandlerArgument(given: Node): boolean {
  const node = outermost(given);
  const call = parentOf(node);
  if (call?.type !== "CallExpression" || call.callee.type === "Identifier") return false;
  const [first, second]: (Node | undefined)[] = call.arguments;
  const method = nameOf(call.callee);
  if (method === "catch") return first === node;
  const isEvent = LISTENERS.includes(method) && first?.type === "Literal" && EVENTS.includes(first.value);
  return second === node && (method === "then" || isEvent);
}

/** Whether `parameter` is the binding of a catch clause, or the first of a handler, written in place or given by name. */
export function isCaught(parameter: Node, source: SourceCode): boolean {
  const owner = parentOf(parameter);
  if (owner?.type === "CatchClause") return owner.param === parameter;
  if (!owner || !isFunction(owner) || (owner as { params: Node[] }).params[0] !== parameter) return false;
  const declaration = owner.type === "FunctionDeclaration" ? owner : parentOf(owner);
  if (declaration?.type !== "FunctionDeclaration" && declaration?.type !== "VariableDeclarator")
    return isHandlerArgument(owner);
  const variable = source
    .getDeclaredVariables(declaration)
    .find(({ identifiers }) => identifiers[0] === declaration.id);
  return variable?.references.some(({ identifier }) => isHandlerArgument(identifier as Node)) ?? false;
}
