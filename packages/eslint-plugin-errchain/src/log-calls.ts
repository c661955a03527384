// Which calls write to a log.

import type { Rule, SourceCode } from "eslint";
import type { CallExpression, Node } from "estree";
import { nameOf, unwrap } from "./syntax.js";

/** Those of console, pino, winston, syslog and Nest. `""` is a computed one, as in `log[level]`. */
const LEVELS =
  "|log|trace|debug|verbose|silly|http|info|notice|success|warn|warning|error|err|exception|crit|critical|alert|emerg|fatal".split(
    "|",
  );
/** `log`, `appLogger`, `AUDIT_LOG` and `loggerService`, but not `catalog`. */
const LOGGER =
  /(?:(?:^|[^A-Za-z])(?:log(?:ger)?|LOG(?:GER)?)|Log(?:ger)?)$|(?:^_?l|L)ogg(?:er|ing)(?:Service|Instance)$|^(?:console|winston|pino)$/;

export const LOGGERS_SCHEMA: Rule.RuleMetaData["schema"] = [
  {
    type: "object",
    properties: {
      loggers: {
        description: "More loggers: the name of a receiver or of a function, or its dotted path.",
        type: "array",
        items: { type: "string" },
        uniqueItems: true,
      },
    },
    additionalProperties: false,
  },
];

export function isLogCall(call: CallExpression, options: readonly unknown[], source: SourceCode): boolean {
  const given = (options[0] as { loggers?: string[] } | undefined)?.loggers ?? [];
  const isGiven = (node: Node): boolean => given.some((name) => name === nameOf(node) || name === source.getText(node));
  const isLogger = (receiver: Node): boolean => {
    const node = unwrap(receiver);
    if (node.type !== "CallExpression" && node.type !== "NewExpression")
      return LOGGER.test(nameOf(node)) || isGiven(node);
    // `getLogger()`, `log.child({})`, `container.get(Logger)`
    const maker = unwrap(node.callee);
    const isDerived = maker.type === "MemberExpression" && isLogger(maker.object);
    return isDerived || isLogger(maker) || (nameOf(maker) === "get" && node.arguments.some(isLogger));
  };
  const callee = unwrap(call.callee);
  return (
    isGiven(callee) ||
    (callee.type === "MemberExpression" && LEVELS.includes(nameOf(callee)) && isLogger(callee.object))
  );
}

export type LoggerKind = "pino" | "winston" | "console";

const MODULES: [LoggerKind, RegExp][] = [
  ["pino", /(?:from |require\()["'](?:pino(?:-\w+)?|nestjs-pino|fastify|errchain\/pino)["']/],
  ["winston", /(?:from |require\()["'](?:(?:\w+-)?winston(?:-[\w-]+)?|errchain\/winston)["']/],
];

/** By the receiver's name, the settings, or the file's imports. */
export function loggerOf(call: CallExpression, { settings, sourceCode }: Rule.RuleContext): LoggerKind | undefined {
  const callee = unwrap(call.callee);
  const receiver = callee.type === "MemberExpression" ? nameOf(callee.object) : "";
  const given = (settings.errchain as { logger?: unknown } | undefined)?.logger;
  const imported = MODULES.filter(([, pattern]) => pattern.test(sourceCode.text));
  const named = [receiver, given, imported.length === 1 && imported[0]?.[0]];
  return named.find((name): name is LoggerKind => name === "pino" || name === "winston" || name === "console");
}
