// Small questions about syntax, in JavaScript and TypeScript.

import type { Scope, SourceCode } from "eslint";
import type { Function as FunctionNode, Identifier, Node } from "estree";

/** What changes a value's type or guards its use, and leaves it the same value. */
const WRAPPERS = [
  "TSAsExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
  "ChainExpression",
];

export const parentOf = (node: Node): Node | undefined => (node as { parent?: Node }).parent ?? undefined;

export function unwrap(node: Node): Node {
  return WRAPPERS.includes(node.type) ? unwrap((node as { expression: Node }).expression) : node;
}

/** The node with the wrappers round it. */
export function outermost(node: Node): Node {
  const parent = parentOf(node);
  return parent && WRAPPERS.includes(parent.type) ? outermost(parent) : node;
}

/** The name of an identifier, of a member's property, or of a property's key; `""` where it is computed. */
export function nameOf(given: Node): string {
  const node = unwrap(given);
  if (node.type === "Identifier" || node.type === "PrivateIdentifier") return node.name;
  if (node.type !== "MemberExpression" && node.type !== "Property") return "";
  const key = node.type === "Property" ? node.key : node.property;
  return key.type === "Literal" ? String(key.value) : node.computed ? "" : nameOf(key);
}

export const isFunction = ({ type }: Node): boolean => /^(?:Arrow)?Function(?:Expression|Declaration)$/.test(type);

export function variableNamed(name: string, at: Node, source: SourceCode): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = source.getScope(at); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable?.defs.length) return variable;
  }
  return undefined;
}

export const variableOf = (node: Identifier, source: SourceCode): Scope.Variable | undefined =>
  variableNamed(node.name, node, source);

/** The function that a name stands for, where this file defines it. */
export function functionNamed(name: Node, source: SourceCode): FunctionNode | undefined {
  const declared: Node | undefined =
    name.type === "Identifier"
      ? variableOf(name, source)?.defs.find(({ type }) => type !== "Parameter")?.node
      : undefined;
  const value = declared?.type === "VariableDeclarator" ? declared.init : declared;
  return value && isFunction(value) ? (value as FunctionNode) : undefined;
}

/** What a function's body returns, in its branches too. */
export function returnedBy(node: Node | null | undefined): Node[] {
  if (node?.type === "BlockStatement") return node.body.flatMap(returnedBy);
  if (node?.type === "IfStatement") return [node.consequent, node.alternate].flatMap(returnedBy);
  if (node?.type === "TryStatement") return [node.block, node.handler?.body].flatMap(returnedBy);
  if (node?.type === "ReturnStatement") return node.argument ? [node.argument] : [];
  // An arrow function's body may be an expression.
  return node && !/Statement$|Declaration$/.test(node.type) ? [node] : [];
}

const endsProcess = (callee: Node): boolean =>
  nameOf(callee) === "exit" ||
  (callee.type === "MemberExpression" && nameOf(callee) === "abort" && nameOf(callee.object) === "process");

/** Whether a statement never goes on to the next. */
export function exits(node: Node | null | undefined): boolean {
  if (node?.type === "BlockStatement") return exits(node.body.at(-1));
  if (node?.type === "IfStatement") return exits(node.consequent) && exits(node.alternate);
  const expression = node?.type === "ExpressionStatement" ? unwrap(node.expression) : undefined;
  if (expression?.type === "CallExpression") return endsProcess(unwrap(expression.callee));
  return /^(?:Return|Throw|Break|Continue)Statement$/.test(node?.type ?? "");
}

/** The statements that a statement stands among. */
export function siblingsOf(node: Node): Node[] {
  const parent = parentOf(node);
  return parent?.type === "BlockStatement" ? parent.body : parent?.type === "SwitchCase" ? parent.consequent : [];
}

export const BUILT_IN_ERROR = /^(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/;

export function isBuiltInError(callee: Node, source: SourceCode): boolean {
  return callee.type === "Identifier" && BUILT_IN_ERROR.test(callee.name) && !variableOf(callee, source);
}

/** The module that a variable was imported or required from. */
export function moduleOf(variable: Scope.Variable | undefined, source: SourceCode): string | undefined {
  const definition = variable?.defs[0];
  if (definition?.type === "ImportBinding") return String(definition.parent.source.value);
  const init: Node | null | undefined = definition?.type === "Variable" ? definition.node.init : undefined;
  return init ? /^(?:require|await import)\(["']([^"']+)["']\)/.exec(source.getText(init))?.[1] : undefined;
}
