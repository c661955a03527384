import type { Snapshot } from "../read/snapshot.js";
import { endOf } from "../text/joiners.js";

/** How a message holds its cause's text. */
const FORMS = [
  { opener: /(?<=((?:: |：| - |\n)[ \t]{0,16}))/y, closer: "" },
  { opener: /(?<=(\())/y, closer: ")" },
];
/** A name just before the cause's text, as `String(error)` puts it. In `Database Error: ` the word is the wrapper's. */
const LABEL = /(?<=(?<![\w$]|\w )([\w$]{1,64}(?: \[[\w-]{1,64}\])?: ))/y;

/** A message as its own text and what stands round its cause's text: `own + before + cause + after`. */
export interface Split {
  own: string;
  before: string;
  after: string;
}

/** Splits a message that ends with its cause's text, after a joiner or in parentheses. */
export function splitOwnText(message: string, causeText: string, cause: Snapshot): Split | undefined {
  const text = causeText.trim();
  const body = message.trimEnd();
  if (text === "" || body.length <= text.length) return undefined;
  for (const { opener, closer } of FORMS) {
    const start = body.length - closer.length - text.length;
    if (start <= 0 || !body.endsWith(closer) || body.slice(start, start + text.length) !== text) continue;
    const head = withoutLabel(body.slice(0, start), cause);
    const joiner = endOf(head, opener);
    if (joiner === "") continue;
    const own = head.slice(0, -joiner.length).trimEnd();
    if (own !== "") return { own, before: message.slice(own.length, start), after: message.slice(start + text.length) };
  }
  return undefined;
}

function withoutLabel(head: string, cause: Snapshot): string {
  const label = endOf(head, LABEL);
  if (label === "") return head;
  const name = label.slice(0, label.search(/[ :]/));
  return name === "Error" || name === cause.type || name === cause.name ? head.slice(0, -label.length) : head;
}
