import type { Rule, SourceCode } from "eslint";
import type { NewExpression, Node } from "estree";
import { addArgument, addProperty, errorNameAt, imported } from "../edits.js";
import { isTranslated } from "../guards.js";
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
    return {
      NewExpression(node) {
        if (!/(?:Error|Exception)$/.test(nameOf(node.callee)) || node.arguments.some(namesCause)) return;
        const [text] = flattened(uses.inConstruction(node));
        if (!text || isTranslated(node, text.caught, uses) || getsCauseLater(node, text.caught, uses, source)) return;
        if (skips && isBuiltInError(node.callee, source) && isThrownInCatch(node)) return;
        context.report({ node, messageId: "lossy", suggest: suggestions(node, text, source) });
      },
    };
  },
};

function namesCause(node: Node): boolean {
  if (node.type === "Literal") return node.value === "cause";
  return node.type === "ObjectExpression" && node.properties.some((each) => nameOf(each) === "cause");
}

/** `made.cause = e`, `Object.assign(made, { cause })` or `made.withCause(e)`, in place or through a variable. */
function getsCauseLater(node: NewExpression, caught: Node, uses: Uses, source: SourceCode): boolean {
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
  const holder = parentOf(outermost(node));
  const target =
    holder?.type === "VariableDeclarator"
      ? holder.id
      : holder?.type === "AssignmentExpression"
        ? holder.left
        : undefined;
  const references = target?.type === "Identifier" ? (variableOf(target, source)?.references ?? []) : [];
  return isGiven(node) || references.some(({ identifier }) => isGiven(identifier as Node));
}

function isThrownInCatch(node: Node): boolean {
  let outer = parentOf(node);
  if (outer?.type !== "ThrowStatement") return false;
  while (outer && outer.type !== "CatchClause" && !isFunction(outer)) outer = parentOf(outer);
  return outer?.type === "CatchClause";
}

/** Only for built-in classes, since another's second argument may mean anything. */
function suggestions(node: NewExpression, text: Use, source: SourceCode): Rule.SuggestionReportDescriptor[] {
  const name = errorNameAt(node, text.caught, source);
  const given = node.arguments;
  if (name === undefined || !isBuiltInError(node.callee, source) || given.some(({ type }) => type === "SpreadElement"))
    return [];
  const found: Rule.SuggestionReportDescriptor[] = [];
  const suggest = (messageId: string, fix: Rule.ReportFixer): number => found.push({ messageId, data: { name }, fix });
  const position = nameOf(node.callee) === "AggregateError" ? 2 : 1;
  const [options, cause] = [given[position], name === "cause" ? name : `cause: ${name}`];
  if (given.length === position) suggest("cause", (fixer) => addArgument(node, `{ ${cause} }`, fixer, source));
  if (options?.type === "ObjectExpression") suggest("cause", (fixer) => addProperty(options, cause, fixer));
  if (nameOf(node.callee) === "Error" && given.length === 1) {
    suggest("wrap", (fixer) => {
      const [wrap, ...imports] = imported("wrap", node, fixer, source);
      return [...imports, fixer.replaceText(node, `${wrap}(${ownText(given[0] as Node, text, source)}, ${name})`)];
    });
  }
  return found;
}

/** The message's source, less the error's text and the joiner before it where they end it, since `wrap` adds both. */
function ownText(message: Node, text: Use, source: SourceCode): string {
  const code = source.getText(message);
  if (message.type === "TemplateLiteral" && message.expressions.at(-1) === text.node && code.endsWith("}`")) {
    const own = code.slice(0, code.lastIndexOf("${", (text.node?.range?.[0] ?? 0) - (message.range?.[0] ?? 0)));
    return `${own.replace(/[\s:-]+$/, "")}\``;
  }
  if (message.type === "BinaryExpression" && message.right === text.node) {
    return source.getText(message.left).replace(/(?<!\\)[\s:-]+(["'`])$/, "$1");
  }
  return message === text.node ? '""' : code;
}
