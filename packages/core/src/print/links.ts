import type { Chain, ChainLink } from "../chain/links.js";
import type { Row } from "../chain/outline.js";
import { tidy } from "../text/joiners.js";
import { cut } from "../text/size.js";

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

export function toLinks(chain: Chain, rows: Row[], textLimit: number, nameOf: (link: ChainLink) => string): Link[] {
  const addsNothing = new Set(rows.filter(({ text }) => text === "").map(({ link }) => link));
  const toLink = (source: ChainLink): Link => {
    const { type, code, own, omittedCauses, omittedErrors } = source;
    const name = nameOf(source);
    const link: Link = {
      error: source.snapshot.error,
      type,
      message: cut(own, textLimit),
      repeated: addsNothing.has(source) && tidy(own) !== "",
      members: source.members.map((member) => member.map(toLink)),
    };
    if (code !== undefined) link.code = code;
    if (name !== type && (name !== "Error" || (type === "Object" && source.snapshot.name === name))) link.name = name;
    if (omittedCauses > 0) link.omittedCauses = omittedCauses;
    if (omittedErrors > 0) link.omittedErrors = omittedErrors;
    return link;
  };
  return chain.map(toLink);
}
