// Which parameters receive an error.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { isFunction, nameOf, outermost, parentOf, unwrap, variableOf } from "./syntax.js";

const LISTENERS = ["on", "once", "addListener"];
const EVENTS: unknown[] = ["error", "uncaughtException", "unhandledRejection"];

/** Methods whose callback gets an item or a result, whatever its parameter is called. */
const NO_CALLBACK =
  /^(?:then|forEach|map|flatMap|filter|find\w*|some|every|reduce\w*|sort|each|from|on|once|addListener)$/;
const ERROR_NAME = /^(?:err|error|\w+Err(?:or)?)$/;

/** The `f` of `.catch(f)`, `.then(_, f)` or `.on("error", f)`; or, where its parameter says so, a callback in Node's style. */
function isHandlerArgument(given: Node, parameter: Node): boolean {
  const node = outermost(given);
  const call = parentOf(node);
  if (call?.type !== "CallExpression") return false;
  if (call.arguments.at(-1) === node && ERROR_NAME.test(nameOf(parameter)) && !NO_CALLBACK.test(nameOf(call.callee)))
    return true;
  if (call.callee.type === "Identifier") return false;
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
  if (isSettledReason(parameter, source)) return true;
  const parameters = owner && isFunction(owner) ? (owner as { params: Node[] }).params : [];
  if (!owner || parameters[0] !== parameter) return false;
  // Express knows a handler of errors by its four parameters.
  if (parameters.length === 4 && /^_*req(?:uest)?$/.test(nameOf(parameters[1] as Node))) return true;
  const declaration = owner.type === "FunctionDeclaration" ? owner : parentOf(owner);
  if (declaration?.type !== "FunctionDeclaration" && declaration?.type !== "VariableDeclarator")
    return isHandlerArgument(owner, parameter);
  const variable = source
    .getDeclaredVariables(declaration)
    .find(({ identifiers }) => identifiers[0] === declaration.id);
  return variable?.references.some(({ identifier }) => isHandlerArgument(identifier as Node, parameter)) ?? false;
}

/** `result.reason`, or the `reason` of `{ reason }`, where the result is one of `Promise.allSettled`'s. */
export function isSettledReason(node: Node, source: SourceCode): boolean {
  if (node.type === "MemberExpression") return nameOf(node) === "reason" && isSettled(node.object, source);
  const property = parentOf(node);
  return (
    property?.type === "Property" && nameOf(property) === "reason" && isSettled(originOf(parentOf(property)), source)
  );
}

const MOST_STEPS = 16;

function isSettled(given: Node | undefined, source: SourceCode, steps = MOST_STEPS): boolean {
  const node = given && steps > 0 ? unwrap(given) : undefined;
  const through = (next: Node | undefined): boolean => isSettled(next, source, steps - 1);
  if (node?.type === "AwaitExpression") return through(node.argument);
  if (node?.type === "CallExpression") return through(node.callee);
  if (node?.type === "Identifier") return through(originOf(variableOf(node, source)?.identifiers[0]));
  if (node?.type !== "MemberExpression") return false;
  return (
    nameOf(node) === "allSettled" ||
    (/^(?:\d*|filter|find|entries|at|then|forEach|map|flatMap)$/.test(nameOf(node)) && through(node.object))
  );
}

/** What a binding gets its value, or its items, from. */
function originOf(binding: Node | undefined): Node | undefined {
  const parent = binding && parentOf(binding);
  if (parent?.type === "ArrayPattern") return originOf(parent);
  const outer = parent && parentOf(parent);
  if (parent && isFunction(parent)) return outer?.type === "CallExpression" ? outer.callee : undefined;
  if (parent?.type !== "VariableDeclarator") return undefined;
  const loop = outer && parentOf(outer);
  return parent.init ?? (loop?.type === "ForOfStatement" ? loop.right : undefined);
}
