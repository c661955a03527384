import type { Rule, SourceCode } from "eslint";
import type { CallExpression, NewExpression, Node } from "estree";
import { addArgument, addProperty, errorNameAt, imported } from "../edits.js";
import { isTranslated } from "../guards.js";
import { Rewriter } from "../rewrite.js";
import { isBuiltInError, isFunction, nameOf, outermost, parentOf, variableOf } from "../syntax.js";
import { flattened, type Use, Uses } from "../uses.js";

export const noLossyWrap: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a new error that quotes a caught one but does not keep it", recommended: true },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          skipPreserveCaughtError: {
            description: "Leaves to ESLint's preserve-caught-error what that rule reports.",
            type: "boolean",
          },
        },
        additionalProperties: false,
      },
    ],
    messages: {
      lossy: "This error quotes the caught one but does not keep it, so its stack, causes and fields are lost.",
      cause: "Keep {{name}} as the cause.",
      wrap: "Wrap {{name}}, with wrap().",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const uses = new Uses(source);
    const skips = (context.options[0] as { skipPreserveCaughtError?: boolean } | undefined)?.skipPreserveCaughtError;
    const check = (node: Construction): void => {
      if (!makesError(node, source) || node.arguments.some((each) => namesCause(each) && !textAsCause(each, uses)))
        return;
      const texts = flattened(uses.inConstruction(node)).filter(
        (use) => !use.isWrapped || node.type === "NewExpression",
      );
      const [text] = texts;
      if (!text || isTranslated(node, text.caught, uses, source) || getsCauseLater(node, text.caught, uses, source))
        return;
      if (skips && isBuiltInError(node.callee, source) && isThrownInCatch(node)) return;
      context.report({ node, messageId: "lossy", suggest: suggestions(node, texts, uses, source) });
    };
    return { NewExpression: check, CallExpression: check };
  },
};

/** A built-in error needs no `new`, and nor does a factory. */
type Construction = NewExpression | CallExpression;

/** `BadInputError(…)` and `createError(…)`, but not `showError(…)`. */
const FACTORY = /^(?:[A-Z]|create|make|new|build)\w*(?:Error|Exception)$/;

function makesError(node: Construction, source: SourceCode): boolean {
  const name = nameOf(node.callee);
  if (node.type === "NewExpression") return /(?:Error|Exception)$/.test(name);
  return (
    isBuiltInError(node.callee, source) || FACTORY.test(name) || parentOf(outermost(node))?.type === "ThrowStatement"
  );
}

function namesCause(node: Node): boolean {
  if (node.type === "Literal") return node.value === "cause";
  return node.type === "ObjectExpression" && node.properties.some((each) => nameOf(each) === "cause");
}

/** The property of `{ cause: e.message }`. */
function textAsCause(node: Node, uses: Uses): Node | undefined {
  const property =
    node.type === "ObjectExpression" ? node.properties.find((each) => nameOf(each) === "cause") : undefined;
  return property?.type === "Property" && flattened(uses.in(property.value)).length > 0 ? property : undefined;
}

/** The new error itself, and each mention of the variable that holds it. */
function mentionsOf(node: Construction, source: SourceCode): Node[] {
  const holder = parentOf(outermost(node));
  const declared = holder?.type === "VariableDeclarator" ? holder.id : undefined;
  const target = holder?.type === "AssignmentExpression" ? holder.left : declared;
  const references = target?.type === "Identifier" ? (variableOf(target, source)?.references ?? []) : [];
  return [node, ...references.map(({ identifier }) => identifier as Node)];
}

/** As in `next(made)`. A framework's handler may send the error's `message` to the client. */
function isPassedOn(mention: Node): boolean {
  const call = parentOf(outermost(mention));
  return call?.type === "CallExpression" && nameOf(call.callee) !== "reject";
}

/** `made.cause = e`, `Object.assign(made, { cause })` or `made.withCause(e)`, in place or through a variable. */
function getsCauseLater(node: Construction, caught: Node, uses: Uses, source: SourceCode): boolean {
  const keeps = (nodes: Node[]): boolean =>
    nodes.some(namesCause) || uses.inAll(nodes).some((use) => use.caught === caught && use.kind !== "text");
  const isGiven = (made: Node): boolean => {
    const parent = parentOf(outermost(made));
    if (parent?.type === "CallExpression") return keeps(parent.arguments) || isGiven(parent);
    if (parent?.type !== "MemberExpression") return false;
    const outer = parentOf(parent);
    return outer?.type === "AssignmentExpression"
      ? nameOf(parent) === "cause" || keeps([outer.right])
      : isGiven(parent);
  };
  return mentionsOf(node, source).some(isGiven);
}

function isThrownInCatch(node: Node): boolean {
  let outer = parentOf(node);
  if (outer?.type !== "ThrowStatement") return false;
  while (outer && outer.type !== "CatchClause" && !isFunction(outer)) outer = parentOf(outer);
  return outer?.type === "CatchClause";
}

function suggestions(
  node: Construction,
  texts: Use[],
  uses: Uses,
  source: SourceCode,
): Rule.SuggestionReportDescriptor[] {
  const { caught } = texts[0] as Use;
  const name = errorNameAt(node, caught, source);
  const given: Node[] = node.arguments;
  if (
    name === undefined ||
    texts.some((use) => use.caught !== caught) ||
    given.some(({ type }) => type === "SpreadElement")
  )
    return [];
  const found: Rule.SuggestionReportDescriptor[] = [];
  const suggest = (messageId: string, fix: Rule.ReportFixer): number => found.push({ messageId, data: { name }, fix });

  const position = nameOf(node.callee) === "AggregateError" ? 2 : 1;
  const [message, options, cause] = [given[position - 1], given[position], name === "cause" ? name : `cause: ${name}`];
  const own = message && Rewriter.of(texts, source)?.without(message);
  const isHanded = mentionsOf(node, source).some(isPassedOn);
  if (isHanded && own === undefined) return [];
  const withCause = (add: (fixer: Rule.RuleFixer) => Rule.Fix): number =>
    suggest("cause", (fixer) => [
      ...(isHanded && message ? [fixer.replaceText(message, own || '""')] : []),
      add(fixer),
    ]);

  const property = given.map((each) => textAsCause(each, uses)).find(Boolean);
  if (property && !(isHanded && parentOf(property) === message))
    withCause((fixer) => fixer.replaceText(property, cause));
  // The rest is for built-in classes only, since another's second argument may mean anything.
  if (property || !isBuiltInError(node.callee, source)) return found;
  if (given.length === position) withCause((fixer) => addArgument(node, `{ ${cause} }`, fixer, source));
  if (options?.type === "ObjectExpression") withCause((fixer) => addProperty(options, cause, fixer));
  if (nameOf(node.callee) === "Error" && given.length === 1 && !isHanded) {
    suggest("wrap", (fixer) => {
      const [wrap, ...imports] = imported("wrap", node, fixer, source);
      return [...imports, fixer.replaceText(node, `${wrap}(${(own ?? source.getText(message)) || '""'}, ${name})`)];
    });
  }
  return found;
}
