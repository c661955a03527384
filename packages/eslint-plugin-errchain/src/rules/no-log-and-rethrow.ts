import type { Rule } from "eslint";
import type { CallExpression, Node } from "estree";
import { thrownAfter } from "../flow.js";
import { isLogCall, LOGGERS_SCHEMA } from "../log-calls.js";
import { nameOf, outermost, parentOf, siblingsOf, unwrap } from "../syntax.js";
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
        const isRemovable =
          statement?.type === "ExpressionStatement" && siblingsOf(statement).length > 0 && addsNothing(call, uses);
        const suggest = isRemovable
          ? [{ messageId: "remove", fix: (fixer: Rule.RuleFixer) => fixer.remove(statement) }]
          : [];
        context.report({ node: call, messageId: "twice", suggest });
      },
    };
  },
};

/** The levels above these may page someone, or shut the service down. */
const PLAIN_LEVEL = /^(?:log|trace|debug|verbose|silly|info|warn|warning|error)$/;

/** Whether the call does nothing but log what the thrown error has anyway. */
function addsNothing(call: CallExpression, uses: Uses): boolean {
  const isOnlyTheError = (given: Node): boolean => {
    const node = unwrap(given);
    if (node.type !== "ObjectExpression")
      return uses.in(given).some((use) => use.node === given && use.kind !== "handed");
    return node.properties.every((each) => each.type === "Property" && isOnlyTheError(each.value));
  };
  const callee = unwrap(call.callee);
  // `log.child({ jobId })` has data of its own.
  const isPlain =
    callee.type === "MemberExpression" &&
    PLAIN_LEVEL.test(nameOf(callee)) &&
    unwrap(callee.object).type !== "CallExpression";
  return isPlain && call.arguments.every(isOnlyTheError);
}
