// What stands between two texts.

/** What a text ends with. `pattern` is a sticky look-behind with one group, since one that ends in `$` is tried everywhere. */
export function endOf(text: string, pattern: RegExp): string {
  pattern.lastIndex = text.length;
  return pattern.exec(text)?.[1] ?? "";
}

const DANGLING_JOINER = /(?<=((?:(?<!:)[:：]\s{0,4}| - \s{0,4}){1,4}))/y;

/** The text without the white space and joiners that dangle at its ends. */
export function tidy(text: string): string {
  const trimmed = text.slice(0, text.length - endOf(text, DANGLING_JOINER).length).trim();
  return trimmed.startsWith(": ") ? trimmed.slice(2).trimStart() : trimmed;
}

/** Not the dots of `Loading...` or of `open .`. */
const CLOSING_MARK = /(?<=((?<=[^\s./\\])\.|(?<=\S)[!。！]{1,3}))/y;

/** `text` and then `joiner`. A closing full stop or exclamation mark gives way to a joiner that is punctuation. */
export function withJoiner(text: string, joiner: string): string {
  const mark = ":;,：".includes(joiner[0] ?? " ") ? endOf(text, CLOSING_MARK) : "";
  return text.slice(0, text.length - mark.length) + joiner;
}
