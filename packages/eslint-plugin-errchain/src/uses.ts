// What an expression's value carries of a caught error: the error, or only its text.

import type { SourceCode } from "eslint";
import type { CallExpression, ConditionalExpression, Identifier, NewExpression, Node } from "estree";
import { isCaught, isSettledReason } from "./caught.js";
import { functionNamed, isBuiltInError, nameOf, parentOf, returnedBy, unwrap, variableOf } from "./syntax.js";

export interface Use {
  /** `handed` is given to code that may keep all of it, as in `format(e)` or `{ cause: e }`. */
  kind: "error" | "text" | "handed";
  /** The parameter that caught it, or the `reason` that holds it. */
  caught: Node;
  /** What to replace to mend it: an expression that is the error or its text, and nothing more. */
  node: Node | undefined;
  isStack?: boolean;
  /** `e.cause`, which keeps the rest of the chain until it is made text. */
  isCause?: boolean;
  /** Whether it is within a new object, which is judged where it is made. */
  isWrapped?: boolean;
}

const TEXT_KEYS = ["message", "stack"];
const CHAIN_KEYS = ["cause", "errors"];
/** What gives an answer about a text, and not the text. */
const QUESTION =
  /^(?:includes|startsWith|endsWith|test|match|matchAll|exec|search|indexOf|localeCompare|Boolean|Number|parse|(?:is|has|should)[A-Z]\w*)$/;
/** A word in the name of a helper that gives text, as in `errToString`, but not in `addContext`. */
const TEXT_HELPER =
  /(?:(?:^|_)(?:message|msg|str|string|stringify|text)|Message|Msg|Str|String|Stringify|Text)s?(?![a-z])/;
/** What makes sure of an error, and gives it back. */
const COERCION = /^(?:to|as|ensure|normali[sz]e|cast|coerce)\w*Error$/;

const isContainer = (node: Node): boolean => /^(?:Object|Array)Expression$/.test(unwrap(node).type);
const asText = (uses: Use[], node?: Node): Use[] =>
  uses.map((use) => {
    if (use.isCause) return { kind: "text", caught: use.caught, node: undefined };
    return use.kind === "error" ? { ...use, kind: "text", node: node ?? use.node } : use;
  });
const asHanded = (uses: Use[]): Use[] =>
  uses.map((use) => (use.kind === "text" ? use : { ...use, kind: "handed", isCause: false }));

/** Those uses that are an error's text where nothing beside them keeps the error. */
export const flattened = (uses: Use[]): Use[] =>
  uses.filter((use) => uses.every((other) => other.caught !== use.caught || other.kind === "text"));

export class Uses {
  readonly #source: SourceCode;
  readonly #reasons = new Map<string, Node>();
  readonly #known = new Map<Node, Use[]>();

  /** The parameter of a helper, which is taken for a caught error while the helper is read. */
  readonly #parameter: Node | undefined;

  constructor(source: SourceCode, parameter?: Node) {
    this.#source = source;
    this.#parameter = parameter;
  }

  inAll(nodes: readonly (Node | null | undefined)[]): Use[] {
    return nodes.flatMap((node) => (node ? this.in(node) : []));
  }

  in(node: Node): Use[] {
    // Known before it is worked out, since a const may be defined by itself.
    if (!this.#known.has(node)) this.#known.set(node, []).set(node, this.#find(unwrap(node), node));
    return this.#known.get(node) as Use[];
  }

  /** The parameter that caught an expression's value, if that is the error itself. */
  errorIn(node: Node): Node | undefined {
    return isContainer(node) ? undefined : this.in(node).find(({ kind }) => kind === "error")?.caught;
  }

  /** `whole` is `node` with the casts round it. */
  #find(node: Node, whole: Node): Use[] {
    switch (node.type) {
      case "Identifier":
        return this.#inVariable(node, whole);
      case "MemberExpression": {
        if (isSettledReason(node, this.#source)) return [{ kind: "error", caught: this.#firstLike(node), node: whole }];
        const caught = this.errorIn(node.object);
        if (caught) return partOf(caught, nameOf(node), whole);
        // `e.stack.split("\n")[0]`
        const isItem = node.computed && node.property.type === "Literal" && typeof node.property.value === "number";
        return isItem ? this.in(node.object) : [];
      }
      case "TemplateLiteral":
        return asText(this.inAll(node.expressions));
      case "TaggedTemplateExpression":
        return asHanded(this.inAll(node.quasi.expressions));
      case "BinaryExpression":
        return node.operator === "+" ? asText(this.inAll([node.left, node.right])) : [];
      case "LogicalExpression":
        return this.#inFirstOf(node.operator === "&&" ? [node.right] : [node.left, node.right], whole);
      case "ConditionalExpression":
        return this.#inConditional(node, whole);
      case "CallExpression":
      case "NewExpression":
        return this.#inCall(node, whole);
      case "ObjectExpression":
        return this.inAll(node.properties.map((each) => (each.type === "Property" ? each.value : each)));
      case "ArrayExpression":
        return this.inAll(node.elements);
      case "SpreadElement":
      case "AwaitExpression":
        return asHanded(this.in(node.argument));
      default:
        return [];
    }
  }

  /** `result.reason` has no binding, so its first mention in a function stands for one. */
  #firstLike(node: Node): Node {
    const key = `${this.#source.getScope(node).variableScope.block.range} ${this.#source.getText(node).replace("?.", ".")}`;
    if (!this.#reasons.has(key)) this.#reasons.set(key, node);
    return this.#reasons.get(key) as Node;
  }

  #inVariable(node: Identifier, whole: Node): Use[] {
    const variable = variableOf(node, this.#source);
    const declared: Node | undefined = variable?.identifiers[0];
    if (!variable || !declared) return [];
    if (declared === this.#parameter || isCaught(declared, this.#source))
      return [{ kind: "error", caught: declared, node: whole }];
    if (variable.references.some((reference) => reference.isWrite() && !reference.init)) return [];

    const parent = parentOf(declared);
    if (parent?.type === "VariableDeclarator" && parent.init) {
      const { init } = parent;
      const uses = isContainer(init) ? asHanded(this.in(init)) : this.in(init);
      return uses.map((use) => ({ ...use, node: use.node === init ? whole : undefined }));
    }
    // `const { message } = e`, and `catch ({ message })`
    const pattern = parent?.type === "Property" ? parentOf(parent) : undefined;
    const holder = pattern && parentOf(pattern);
    if (!parent || !pattern) return [];
    const given = holder?.type === "VariableDeclarator" && holder.init ? this.errorIn(holder.init) : undefined;
    const caught = isCaught(pattern, this.#source) ? pattern : given;
    return caught ? partOf(caught, nameOf(parent), whole) : [];
  }

  /** In `e.message || e` the later ones are only for what is no error. */
  #inFirstOf(choices: Node[], whole: Node): Use[] {
    const choice = choices.find((each) => this.in(each).length > 0);
    return choice ? this.in(choice).map((use) => (use.node === choice ? { ...use, node: whole } : use)) : [];
  }

  #inConditional({ test, consequent, alternate }: ConditionalExpression, whole: Node): Use[] {
    const condition = this.#source.getText(test);
    const asksForError = /instanceof Error\b|\bis\w*Error\w*\(|\.(?:message|stack)\b|["']message["'] in /.test(
      condition,
    );
    if (!asksForError && !/typeof .*["']string["']/.test(condition)) return this.inAll([consequent, alternate]);
    const isNegated = /^!|!==? ["']string/.test(condition);
    return this.#inFirstOf(asksForError === isNegated ? [alternate, consequent] : [consequent, alternate], whole);
  }

  #inCall(node: CallExpression | NewExpression, whole: Node): Use[] {
    const callee = unwrap(node.callee);
    const name = nameOf(callee);
    if (QUESTION.test(name)) return [];
    const given = this.inAll(node.arguments);
    const receiver = callee.type === "MemberExpression" ? callee.object : undefined;
    const caught = receiver && this.errorIn(receiver);
    if (caught) return [{ kind: name === "toString" ? "text" : "handed", caught, node: whole }];
    if (node.type === "NewExpression" || isBuiltInError(callee, this.#source))
      return this.inConstruction(node).map((use) => ({ ...use, isWrapped: true }));
    if (COERCION.test(name)) return given.map((use) => ({ ...use, node: whole }));
    if (this.#makesText(callee) ?? TEXT_HELPER.test(name)) {
      const [first] = node.arguments;
      return asText(given, first && this.errorIn(first) ? whole : undefined);
    }
    return asHanded([...this.inAll([receiver]), ...given]);
  }

  /** For a helper that this file defines, its code tells. For any other, there is no answer. */
  #makesText(callee: Node): boolean | undefined {
    const helper = this.#parameter ? undefined : functionNamed(callee, this.#source);
    if (!helper?.params[0]) return undefined;
    if (/\.(?:cause|errors)\b/.test(this.#source.getText(helper))) return false;
    const returned = new Uses(this.#source, helper.params[0]).inAll(returnedBy(helper.body));
    if (returned.some(({ kind }) => kind === "handed")) return false;
    // One that gives its argument back may do so only where that is a string, so its name decides.
    return returned.length > 0 && returned.every(({ kind }) => kind === "text") ? true : undefined;
  }

  /** What a new object keeps. A built-in error makes text of its first argument. */
  inConstruction({ callee, arguments: [first, ...rest] }: NewExpression | CallExpression): Use[] {
    const makesText = isBuiltInError(callee, this.#source) && nameOf(callee) !== "AggregateError";
    return asHanded([...(makesText ? asText(this.inAll([first])) : this.inAll([first])), ...this.inAll(rest)]);
  }
}

function partOf(caught: Node, key: string, node: Node): Use[] {
  if (TEXT_KEYS.includes(key)) return [{ kind: "text", caught, node, isStack: key === "stack" }];
  return CHAIN_KEYS.includes(key) ? [{ kind: "handed", caught, node, isCause: key === "cause" }] : [];
}
