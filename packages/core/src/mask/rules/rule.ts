// What secrets look like in a text. Each rule takes linear time: a lead is bounded, and a value always finds its end.
// In the rules' comments, § stands for the secret and ⏎ for a line break.
// test/cases/rules.json has an example of each rule and shape, in the same order.

import type { Cue } from "../../text/sieve.js";
import type { Span } from "../spans.js";

export interface Rule {
  /** What comes before the secret, and stays. */
  lead: RegExp;
  /** The secret: a sticky pattern, or a function that adds spans and gives its end. With none, the lead is the secret. */
  value?: RegExp | ((text: string, start: number, spans: Span[]) => number);
  /** A short value that is no secret after all. */
  unless?: RegExp;
  /** What the text must also hold. */
  when?: RegExp;
}

/** Rules that are tried only on a text with one of their cues, and are not made before that. */
export interface Group {
  cues: readonly Cue[];
  rules(): Rule[];
}

/** To white space, a closing quote or tag, an escaped line break, or the next `&name=`. */
export const BARE = /\S+?(?=[:,.)\]}>]{0,3}(?:\s|$|\\{0,7}["'`](?!\w))|\\[rn]|<\/|[&;](?:[\w.%[\]-]{1,64}=|\s|$))/y;
/** To the quote that the lead ended with, at any level of escaping. */
export const QUOTED = /(?<=(\\{0,7}["'`])).*?(?=(?<!\\)\1|$)/my;

/** No value at all. To mask it would hide the very bug. */
export const NO_VALUE = /^(?:|undefined|null|true|false|NaN|\[object Object\]|include|omit|same-origin)$/;
/** What a text has in a secret's stead: a placeholder, or a word for its type or state. */
export const STAND_INS = [
  /^(?:\W{1,8}|[$:@?]\d{1,2}|%[sdj]|\$\{.*|\$[A-Z_]+|<[A-Za-z_ .-]*>?|\{\{?[A-Za-z_ .]*\}{0,2}|\[[A-Za-z_ .-]+\]?)$/,
  /^(?:your[-_ ][a-z_ -]*|x{3,}|none|nil|empty|unset|missing|required|invalid|expired|present|string|number|boolean|object)$/i,
];

export const PROSE =
  /^(?:(?:^| )(?:[A-Z]?[a-z]{1,15}|[A-Z]{1,5}|E[A-Z_]{1,30}|[A-Za-z]{0,30}Error|\d{1,3}|(?:access|refresh|id|invalid)_[a-z]+)){1,2}[,;]?$|^(?:realm|error)=/;
export const NO_TOKEN = /^(?:0x|(?!.*(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{12}))/i;
/** What a validator says of a value: one of a few words, or a sentence that opens as its sentences do. */
export const COMPLAINT =
  /(?:required|invalid|missing)|(?:\w{1,32} ){0,2}(?:is (?:too|not|required|invalid|missing)|must|should|can(?:not|'t)|does(?:n't| not)|has (?:already|to)|too (?:small|big|short|long)|invalid|expected)\b[\w ,.:<>=()-]{0,128}/
    .source;
export const IS_COMPLAINT = new RegExp(`^(?:${COMPLAINT})$`, "i");
