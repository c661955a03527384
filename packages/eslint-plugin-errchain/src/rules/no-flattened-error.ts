import type { Rule, SourceCode } from "eslint";
import type { CallExpression, Node } from "estree";
import { addArgument, addProperty, errorNameAt, imported, replaceValue } from "../edits.js";
import { isLogCall, LOGGERS_SCHEMA } from "../log-calls.js";
import { nameOf, unwrap } from "../syntax.js";
import { flattened, type Use, Uses } from "../uses.js";

/** What reports an error elsewhere than in a log. */
const REPORTERS = ["recordException", "recordError", "captureException"];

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
    return {
      CallExpression(call) {
        if (REPORTERS.includes(nameOf(call.callee)) || isChecked(call)) calls.push(call);
      },
      // Only now is it known which handlers log their error whole somewhere.
      "Program:exit"() {
        const lost = new Set(flattened(calls.flatMap((call) => uses.inAll(call.arguments))));
        for (const call of calls.filter(isChecked)) {
          const texts = uses.inAll(call.arguments).filter((use) => lost.has(use));
          if (texts.length > 0)
            context.report({ node: call, messageId: "flattened", suggest: suggestions(call, texts, uses, source) });
        }
      },
    };
  },
};

function suggestions(
  call: CallExpression,
  texts: Use[],
  uses: Uses,
  source: SourceCode,
): Rule.SuggestionReportDescriptor[] {
  const { caught } = texts[0] as Use;
  const name = errorNameAt(call, caught, source);
  if (name === undefined || texts.some((use) => use.caught !== caught)) return [];
  const data = { name };
  const pass = {
    messageId: "pass",
    data,
    fix: (fixer: Rule.RuleFixer) => passing(name, call, texts, uses, fixer, source),
  };
  const { node, isStack } = texts.find((use) => use.node) ?? {};
  if (!node) return [pass];
  const fix = (fixer: Rule.RuleFixer): Rule.Fix[] => {
    const [format, ...imports] = imported("format", call, fixer, source);
    return [...imports, replaceValue(node, `${format}(${name}${isStack ? ', { style: "stack" }' : ""})`, fixer)];
  };
  return [{ messageId: "format", data, fix }, pass];
}

function passing(
  name: string,
  call: CallExpression,
  texts: Use[],
  uses: Uses,
  fixer: Rule.RuleFixer,
  source: SourceCode,
): Rule.Fix {
  const given: Node[] = call.arguments;
  const bare =
    nameOf(call.callee) === "recordException"
      ? given[0]
      : given.findLast((each) => texts.some(({ node }) => node === each));
  if (bare) return fixer.replaceText(bare, name);
  const object = given.map(unwrap).find((each) => each.type === "ObjectExpression");
  const taken = object?.properties.find((each) => nameOf(each) === "err");
  if (object && !taken) return addProperty(object, name === "err" ? name : `err: ${name}`, fixer);
  if (taken?.type === "Property" && uses.in(taken.value).length > 0) return replaceValue(taken.value, name, fixer);
  return addArgument(call, name, fixer, source);
}
