import { type Chain, linksOf, type Node } from "./links.js";
import { maskName } from "./mask.js";
import type { Options } from "./options.js";
import { outline } from "./outline.js";
import { codeOf } from "./read.js";
import { startRun } from "./run.js";
import { lenientSettings } from "./settings.js";
import { cut, tidy } from "./text.js";

/** One error of a chain. */
export interface Link {
  /** The value itself, unmasked. */
  error: unknown;
  /** The constructor's name, else `name`; for a primitive, its `typeof`. */
  type: string;
  /** The error's name, where it tells more than `type`: a DOMException's `TimeoutError`. */
  name?: string;
  /** The link's own text, masked: its message less its cause's. */
  message: string;
  code?: string | number;
  /** Whether `message` already stands in the own text of the links above. */
  repeated: boolean;
  /** One chain for each member of an aggregate. */
  members: Link[][];
  /** How many links a limit left out after this one; `Infinity` where the chain did not end. */
  omittedCauses?: number;
  /** How many members a limit left out. */
  omittedErrors?: number;
}

/**
 * The chain of a thrown value, top first.
 *
 * @example
 * walk(new Error("save: disk full", { cause: new Error("disk full") })).map((link) => link.message);
 * // ["save", "disk full"]
 */
export function walk(error: unknown, options?: Options): Link[] {
  const run = startRun(lenientSettings(options));
  const top = linksOf(error, run);
  const added = new Map(outline(top, run, Infinity).map((row) => [row.node, row.text]));

  const toLinks = (chain: Chain): Link[] => chain.map(toLink);
  const toLink = (node: Node): Link => {
    const { error, type, name, own, omittedCauses, omittedErrors } = node;
    const link: Link = {
      error,
      type,
      message: cut(own, run.settings.limits.text),
      repeated: added.get(node) === "" && tidy(own) !== "",
      members: node.members.map(toLinks),
    };
    const code = codeOf(error);
    if (code !== undefined) link.code = typeof code === "string" ? maskName(code, run) : code;
    if (name !== type && name !== "Error") link.name = name;
    if (omittedCauses > 0) link.omittedCauses = omittedCauses;
    if (omittedErrors > 0) link.omittedErrors = omittedErrors;
    return link;
  };
  return toLinks(top);
}
