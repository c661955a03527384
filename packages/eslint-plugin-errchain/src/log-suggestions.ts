// A log call's arguments, in the shape that its logger takes. Where that is unknown, only what is right in both.

import type { SourceCode } from "eslint";
import type { CallExpression, Node, ObjectExpression } from "estree";
import type { LoggerKind } from "./log-calls.js";
import type { Rewriter } from "./rewrite.js";
import { nameOf, outermost, parentOf, unwrap } from "./syntax.js";
import type { Use } from "./uses.js";

export interface LogCall {
  logger: LoggerKind | undefined;
  /** The arguments that a suggestion replaces: all but the level of winston's `log`. */
  given: Node[];
  text: Node | undefined;
  object: ObjectExpression | undefined;
  /** Those that are neither. */
  rest: Node[];
  hasPlaceholder: boolean;
}

export function partsOf(call: CallExpression, known: LoggerKind | undefined, source: SourceCode): LogCall {
  const all: Node[] = call.arguments;
  const hasLevel =
    nameOf(call.callee) === "log" &&
    known !== "console" &&
    all.length > 1 &&
    /^(?:["'][a-z]+["']|[\w.]*level)$/i.test(source.getText(all[0]));
  const given = all.slice(hasLevel ? 1 : 0);
  const holder = given.slice(0, 2).find((each) => unwrap(each).type === "ObjectExpression");
  const [text, ...rest] = given.filter((each) => each !== holder);
  const hasPlaceholder = text !== undefined && /%[sdifjoO]/.test(source.getText(text));
  const byShape = holder === given[0] ? "pino" : hasPlaceholder ? undefined : "winston";
  const logger = known ?? (hasLevel ? "winston" : holder && text ? byShape : undefined);
  return { logger, given, text, object: holder && (unwrap(holder) as ObjectExpression), rest, hasPlaceholder };
}

const inOrder = ({ logger }: LogCall, text: string | undefined, data: string | undefined): string =>
  (logger === "pino" ? [data, text] : [text, data]).filter(Boolean).join(", ");

const isText = (node: Node, rewriter: Rewriter): boolean =>
  rewriter.isBare(node) || /^(?:Literal|TemplateLiteral|BinaryExpression)$/.test(unwrap(node).type);

/** With each use of the text replaced by a call of `format`. */
export function formatting(
  call: LogCall,
  rewriter: Rewriter,
  format: (isStack?: boolean) => string,
): string | undefined {
  const { logger, given, text, object, rest } = call;
  // What is done to the text afterwards, such as taking its first line, could drop the causes again.
  if (
    given
      .flatMap((each) => rewriter.usesIn(each))
      .some(({ node }) => parentOf(outermost(node))?.type === "MemberExpression")
  )
    return undefined;
  const replaced = (node: Node): string => rewriter.replacing(node, (use: Use) => format(use.isStack));
  const isPrinted =
    logger === "console" ||
    call.hasPlaceholder ||
    (logger === "pino" && !object && text && !isText(text, rewriter) && rest.length === 1);
  if (isPrinted || (!object && rest.every((each) => rewriter.usesIn(each).length === 0)))
    return given.map(replaced).join(", ");
  if (rest.length === 0) return inOrder(call, text && replaced(text), object && replaced(object));

  // Neither pino nor winston prints a text after the first, so it joins that one.
  if (!text || !isText(text, rewriter) || !rest.every((each) => rewriter.isBare(each))) return undefined;
  const whole = format(given.some((each) => rewriter.usesIn(each).some((use) => use.isStack)));
  const own = rewriter.without(text);
  if (own === undefined) return undefined;
  return inOrder(call, own === "" ? whole : joined(own, whole), object && replaced(object));
}

/** The source of a text, a colon and `rest`. A colon that the text ends with is that colon. */
function joined(text: string, rest: string): string {
  const lead = text.replace(/(?<!\\)[\s:]+(?=["'`]$)/, "");
  const [, quote, content] = /^(["'`])((?:(?!\1)[^`\\])*)\1$/.exec(lead) ?? [];
  const fitsTemplate = quote === "`" || (content !== undefined && !content.includes("${"));
  return fitsTemplate ? `\`${content}: \${${rest}}\`` : `${lead} + ": " + ${rest}`;
}

/** With each use of the text taken out, and the error itself passed. */
export function passing(call: LogCall, rewriter: Rewriter, name: string): string | undefined {
  const { logger, given, text, object, rest } = call;
  if (logger === "console") {
    const bare = given.findLast((each) => rewriter.isBare(each));
    const left = given.map((each) => (each === bare ? name : rewriter.without(each)));
    const shifts = call.hasPlaceholder && left.includes("");
    return left.includes(undefined) || shifts ? undefined : [...left, bare ? "" : name].filter(Boolean).join(", ");
  }
  if (
    call.hasPlaceholder ||
    !rest.every((each) => rewriter.isBare(each)) ||
    (text && !object && !isText(text, rewriter))
  )
    return undefined;
  const [own, properties] = [text ? rewriter.without(text) : "", object ? rewriter.propertiesWithout(object) : []];
  if (own === undefined || !properties || properties.some((each) => /^["']?err\b/.test(each)) || (own && !logger))
    return undefined;
  const needsObject = properties.length > 0 || (own !== "" && logger === "pino");
  return inOrder(
    call,
    own,
    needsObject ? `{ ${[...properties, name === "err" ? name : `err: ${name}`].join(", ")} }` : name,
  );
}
