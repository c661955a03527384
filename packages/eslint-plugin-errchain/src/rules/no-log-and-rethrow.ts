import type { Rule } from "eslint";
import type { CallExpression, Node } from "estree";
import { isLogCall, LOGGERS_SCHEMA } from "../log-calls.js";
import { exits, isFunction, nameOf, outermost, parentOf, siblingsOf } from "../syntax.js";
import { Uses } from "../uses.js";

export const noLogAndRethrow: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Disallow logging a caught error that is then thrown on", recommended: false },
    hasSuggestions: true,
    schema: LOGGERS_SCHEMA,
    messages: {
      twice: "This error is logged and then thrown on, so whoever catches it will log it again.",
      remove: "Leave the logging to whoever handles it.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const uses = new Uses(source);
    return {
      CallExpression(call) {
        if (!isLogCall(call, context.options, source)) return;
        const logged = uses.inAll(call.arguments).map(({ caught }) => caught);
        const thrown = logged.length > 0 ? thrownAfter(call) : undefined;
        if (!thrown || !uses.in(thrown).some(({ caught, kind }) => kind !== "text" && logged.includes(caught))) return;
        const statement = parentOf(outermost(call));
        const isRemovable = statement?.type === "ExpressionStatement" && siblingsOf(statement).length > 0;
        const suggest = isRemovable
          ? [{ messageId: "remove", fix: (fixer: Rule.RuleFixer) => fixer.remove(statement) }]
          : [];
        context.report({ node: call, messageId: "twice", suggest });
      },
    };
  },
};

/** What is thrown or rejected where the code goes straight on from `call`. */
function thrownAfter(call: CallExpression): Node | undefined {
  for (
    let node: Node | undefined = call;
    node && node.type !== "CatchClause" && !isFunction(node);
    node = parentOf(node)
  ) {
    const siblings = siblingsOf(node);
    for (const next of siblings.slice(siblings.indexOf(node) + 1)) {
      if (next.type === "ThrowStatement") return next.argument;
      const value =
        next.type === "ReturnStatement"
          ? next.argument
          : next.type === "ExpressionStatement"
            ? next.expression
            : undefined;
      if (value?.type === "CallExpression" && nameOf(value.callee) === "reject") return value.arguments[0];
      if (exits(next)) return undefined;
    }
  }
  return undefined;
}
