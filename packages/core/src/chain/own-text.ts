// Where a wrapper's own words end, and its quoting of its cause begins.

import type { Snapshot } from "../read/snapshot.js";
import { endOf } from "../text/joiners.js";

/** What may follow the cause's text: quotes or brackets, and a full stop. */
const CLOSING = /^\.?(["'`)\]»”]{0,2})[.。!]?$/;
const LONGEST_CLOSING = 4;
const OPENERS: Record<string, string> = { ")": "(", "]": "[", "»": "«", "”": "“" };

/** A name just before the cause's text, as `String(error)` puts it. In `Database Error: ` the word is the wrapper's. */
const NAME = /(?<=(?<![\w$]|\w )([\w$]{1,64}(?: \[[\w-]{1,64}\])?: ))/y;
/** Words that only announce the cause. They count after punctuation, and not in `write error: `. */
const LABEL =
  /(?<=(?:[.,;:!?|–—-][ \t]{1,8}|[\n([：。，][ \t]{0,16})((?:(?:the|original|underlying|inner|root|nested|last) ){0,2}(?:reason|cause|caused by|error|err|exception|details?|message|msg)(?: (?:message|details?|was|is))? ?[:=：]\s{0,16}|(?:caused by|because|due to) ))/iy;
/** How every label ends. To compile the pattern above takes 2 ms, which most processes are spared. */
const LABEL_END = /(?:reason|cause|by|err|error|exception|details?|message|msg|was|is|to)[ :=：\s]*$/i;
const MOST_LABELS = 3;
const JOINER = /(?<=((?:(?:[:;,!]|\.{1,3}) |[：。；，]| (?:[-–—|]|[-=]>) |\n)[ \t]{0,16}))/y;
/** Punctuation before a joiner, but not that of `listen on ::` or `open .`. */
const DANGLING = /(?<=((?:[\s;,!：。；，]|(?<!:):|(?<![.\s/])\.| [-–—|](?=\s)){1,24}))/y;

/** A message as its own text and what stands round its cause's text: `own + before + cause + after`. */
export interface Split {
  own: string;
  before: string;
  after: string;
}

/** Splits a message that ends with its cause's text, after a joiner or within quotes or brackets. */
export function splitOwnText(message: string, causeText: string, cause: Snapshot): Split | undefined {
  const text = causeText.trim();
  const body = message.trimEnd();
  for (let closing = 0; text !== "" && closing <= LONGEST_CLOSING; closing++) {
    const start = body.length - closing - text.length;
    if (start <= 0 || body.slice(start, start + text.length) !== text) continue;
    const closers = closing === 0 ? "" : CLOSING.exec(body.slice(-closing))?.[1];
    const own = closers === undefined ? "" : ownTextOf(body.slice(0, start), closers, cause);
    if (own !== "") return { own, before: message.slice(own.length, start), after: message.slice(start + text.length) };
  }
  return undefined;
}

/** `head` less all that leads in to the cause; `""` where nothing does, and the cause's text is part of a sentence. */
function ownTextOf(head: string, closers: string, cause: Snapshot): string {
  const named = withoutName(head, cause);
  let rest = withoutLabels(named);
  let isSetOff = rest !== named;
  for (const closer of closers) {
    if (!rest.endsWith(OPENERS[closer] ?? closer)) return "";
    const outside = rest.slice(0, -1);
    rest = withoutLabels(withoutName(outside, cause));
    isSetOff = closer === ")" || rest !== outside || rest.endsWith(" ");
  }
  const joiner = endOf(rest, JOINER);
  if (joiner === "" && !isSetOff) return "";
  const own = rest.slice(0, rest.length - joiner.length);
  return own.slice(0, own.length - endOf(own, DANGLING).length).trimEnd();
}

function withoutName(head: string, cause: Snapshot): string {
  const label = endOf(head, NAME);
  if (label === "") return head;
  const name = label.slice(0, label.search(/[ :]/));
  return name === "Error" || name === cause.type || name === cause.name ? head.slice(0, -label.length) : head;
}

function withoutLabels(head: string, most = MOST_LABELS): string {
  const label = most > 0 && LABEL_END.test(head.slice(-32)) ? endOf(head, LABEL) : "";
  return label === "" ? head : withoutLabels(head.slice(0, -label.length), most - 1);
}
