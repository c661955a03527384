import { read, typeOf } from "./read.js";

const JOINER_AT_END = /(?:: |：| - |\n)[ \t]{0,16}$/;
/** A word just before the cause's text, as `String(error)` and a stack's header put it. */
const LABEL_AT_END = /([\w$]{1,64})(?: \[[\w-]{1,64}\])?: $/;

/** A message as its own text and what stands round its cause's text: `own + before + cause + after`. */
export interface Split {
  own: string;
  before: string;
  after: string;
}

/** Splits a message that ends with its cause's text, after a joiner or in parentheses. */
export function splitOwnText(message: string, causeText: string, cause: unknown): Split | undefined {
  const text = causeText.trim();
  const body = message.trimEnd();
  if (text === "" || body.length <= text.length) return undefined;
  for (const closer of ["", ")"]) {
    const start = body.length - closer.length - text.length;
    if (start <= 0 || !body.endsWith(closer) || body.slice(start, start + text.length) !== text) continue;
    const head = withoutLabel(body.slice(0, start), cause);
    const opener = (closer ? /\($/ : JOINER_AT_END).exec(head);
    const own = opener ? head.slice(0, opener.index).trimEnd() : "";
    if (own !== "") return { own, before: message.slice(own.length, start), after: message.slice(start + text.length) };
  }
  return undefined;
}

function withoutLabel(head: string, cause: unknown): string {
  const label = LABEL_AT_END.exec(head);
  if (!label) return head;
  const isCauses = ["Error", typeOf(cause), read(cause, "name")].includes(label[1]);
  const rest = head.slice(0, label.index);
  // In `Database Error: timeout` the word belongs to the wrapper.
  return isCauses && !/\w $/.test(rest) ? rest : head;
}
