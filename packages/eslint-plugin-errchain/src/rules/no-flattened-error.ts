import type { Rule } from "eslint";
import type { CallExpression, Node } from "estree";
import { errorNameAt, imported } from "../edits.js";
import { thrownAfter } from "../flow.js";
import { isLogCall, LOGGERS_SCHEMA, loggerOf } from "../log-calls.js";
import { formatting, partsOf, passing } from "../log-suggestions.js";
import { Rewriter } from "../rewrite.js";
import { nameOf, variableOf } from "../syntax.js";
import { flattened, type Use, Uses } from "../uses.js";

/** What reports an error elsewhere than in a log, or passes it on to a handler. */
const TAKERS = [
  "recordException",
  "recordError",
  "captureException",
  "next",
  "done",
  "cb",
  "callback",
  "reject",
  "destroy",
];

export const noFlattenedError: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow logging only the text of a caught error", recommended: true },
    hasSuggestions: true,
    schema: LOGGERS_SCHEMA,
    messages: {
      flattened: "This gets only the error's text, so its causes and fields are lost.",
      format: "Log the whole chain as one line, with format({{name}}).",
      pass: "Pass {{name}} itself.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const uses = new Uses(source);
    const calls: CallExpression[] = [];
    const isChecked = (call: CallExpression): boolean =>
      nameOf(call.callee) === "recordException" || isLogCall(call, context.options, source);
    const passesOn = ({ callee }: CallExpression): boolean =>
      TAKERS.includes(nameOf(callee)) ||
      (callee.type === "Identifier" && variableOf(callee, source)?.defs[0]?.type === "Parameter");
    return {
      CallExpression(call) {
        if (passesOn(call) || isChecked(call)) calls.push(call);
      },
      // Only now is it known which handlers log their error whole somewhere, or pass it on.
      "Program:exit"() {
        const lost = new Set(flattened(calls.flatMap((call) => uses.inAll(call.arguments))));
        for (const call of calls.filter(isChecked)) {
          const kept = uses.inAll([thrownAfter(call)]).filter(({ kind }) => kind !== "text");
          const texts = uses
            .inAll(call.arguments)
            .filter((use) => lost.has(use) && kept.every(({ caught }) => caught !== use.caught));
          if (texts.length > 0)
            context.report({ node: call, messageId: "flattened", suggest: suggestions(call, texts, context) });
        }
      },
    };
  },
};

function suggestions(call: CallExpression, texts: Use[], context: Rule.RuleContext): Rule.SuggestionReportDescriptor[] {
  const source = context.sourceCode;
  const { caught } = texts[0] as Use;
  const name = errorNameAt(call, caught, source);
  const rewriter = Rewriter.of(texts, source);
  if (name === undefined || !rewriter || texts.some((use) => use.caught !== caught)) return [];
  const isSpan = nameOf(call.callee) === "recordException";
  const parts = partsOf(call, isSpan ? "console" : loggerOf(call, context), source);
  const given = isSpan ? parts.given.slice(0, 1) : parts.given;
  const range: [number, number] = [(given[0] as Node).range?.[0] ?? 0, given.at(-1)?.range?.[1] ?? 0];
  const formatted = (format: string): string | undefined =>
    formatting(
      { ...parts, given },
      rewriter,
      (isStack) => `${format}(${name}${isStack ? ', { style: "stack" }' : ""})`,
    );
  const passed = isSpan ? name : passing(parts, rewriter, name);

  const found: Rule.SuggestionReportDescriptor[] = [];
  const suggest = (messageId: string, fix: Rule.ReportFixer): number => found.push({ messageId, data: { name }, fix });
  if (formatted("format") !== undefined) {
    suggest("format", (fixer) => {
      const [format, ...imports] = imported("format", call, fixer, source);
      return [...imports, fixer.replaceTextRange(range, formatted(format) as string)];
    });
  }
  if (passed !== undefined) suggest("pass", (fixer) => fixer.replaceTextRange(range, passed));
  return found;
}
