// What may follow a secret's name. Each lead is sticky, and the first that fits decides.

import { lazy } from "../../text/lazy.js";
import { FIELD_NAME } from "../names.js";
import { BARE, COMPLAINT, NO_TOKEN, PROSE, QUOTED, type Rule } from "./rule.js";

/** A header's value may have a scheme before it, and runs on through `a=1; b=2`. */
const HEADER =
  /(?:[a-z]{1,16} |aws4-\S{1,16} )?[^\s"'`\\[{].*?(?=$|\\[rn]|(?<![;,])[:.)]?\s|\\{0,7}["'`](?![\w;]|, ?\w))/imy;
const NOTHING = /(?:)/y;
const NO_PASSWORD =
  /^(?:(?![A-Za-z]{20,}$)\D*|[A-Z]?[a-z]+(?:[A-Z][a-z]{2,})+|\d*[.:-][\d.:-]*(?:T[\d.:+]+Z?)?|.{0,5}|E[A-Z\d_]*|\w*Error|\w+:\/\/.*|(?:sha|argon|pbkdf|base|utf|aes)-?\d+\w*|[Oo][Aa]uth\d)$/;

export const afterName = /* @__PURE__ */ lazy((): Rule[] => [
  // A count of tokens: max_tokens=100 and {"max_tokens":100000}
  {
    lead: /(?<=tokens)\W{1,4}\d/iy,
    value: NOTHING,
  },
  // A function's name in a frame: at async Users.checkPassword (users.js:10:5)
  {
    lead: /(?<=\bat (?:async |new )?[\w.$<>#]{1,96}) (?:\(|\[as )/y,
    value: NOTHING,
  },
  // A quoted word that opens a clause: cannot verify JWT: "exp" claim is in the past
  {
    lead: /(?<=(?:^|[\w:] )(?:token|jwt|credential|cookie|secret|auth)s?): (["'`])(?:[a-z_.]{1,4}\1(?= \w)|[a-z_.]{1,16}\1 (?!(?:was|for|from|in|by|with|and|not|re[jf]\w+|expired|is (?:invalid|wrong|not|expired))\b)\w)/iy,
    value: NOTHING,
  },
  // A quoted value: {\"refreshToken\": \"§\",\"n\":1}
  {
    lead: /(?:\\{0,7}["'`])?\]?[ \t]{0,64}(?:=>?|:=?|->)[ \t]{0,64}\\{0,7}["'`]/y,
    value: QUOTED,
  },
  // A quoted value after a flag or a password: ALTER ROLE app WITH PASSWORD '§'
  {
    lead: /(?<=--[\w-]{1,48}|password|passphrase)(?: is| was)?[ \t]{1,64}\\{0,7}["'](?=[^\s"',.:;)])/iy,
    value: QUOTED,
    unless: FIELD_NAME,
  },
  // What a validator says of a secret's field: { SESSION_SECRET: [ 'Required' ] }
  {
    lead: new RegExp(
      `\\\\{0,7}["'\`]?: ?\\[\\s{0,32}(?:\\\\{0,7}["'](?:${COMPLAINT})\\\\{0,7}["'],?\\s{0,32}){1,8}\\]`,
      "iy",
    ),
    value: NOTHING,
  },
  // A number or a list in JSON: {"set-cookie":§}
  {
    lead: /\\{0,7}["'`] ?: ?(?=[\d[])|: (?=\[ ?["'])/y,
    value: /\d+|\[[^\]\n]*\]?/y,
  },
  // A labelled value: [{"Name":"DB_PASSWORD","Value":"§"}]
  {
    lead: /\\{0,7}["'],?\s{0,32}\\{0,7}["']?\w{0,16}value\\{0,7}["']? ?[:=] ?\\{0,7}["']/iy,
    value: QUOTED,
  },
  // A printed pair, or a flag in a list: sent [["accept","*/*"],["x-api-key","§"]]
  {
    lead: /(?<=\[\s{0,32}\\{0,7}["'][\w -]{1,48}|\(["'][\w-]{1,48}(?=["'], ?["'][^"']{0,64}\d)|["'](?:--|x-)[\w-]{1,48}|["'][a-z-]{0,6}(?:authorization|cookie))\\{0,7}["'],\s{0,32}\\{0,7}["'](?!--)/iy,
    value: QUOTED,
    unless: FIELD_NAME,
  },
  // A value in brackets: Path `password` (`§`) is too short
  {
    lead: /["'`] \(["'`]/y,
    value: QUOTED,
  },
  // A value that a validator quotes: "password" with value "§" fails to match the pattern
  {
    lead: /(?<=password|passphrase|secret|key)\\{0,7}["'`]? [^"\n]{0,96}?\bvalue(?: was)?:? `?\\{0,7}"/iy,
    value: QUOTED,
  },
  // A part of a form: Content-Disposition: form-data; name="password"⏎⏎§⏎--end
  {
    lead: /(?<=name="[\w[\]-]{1,48})\]?"\r?\n\r?\n/y,
    value: /.*/y,
  },
  // An XML element: <user>app</user><wsse:Password Type="text">§</wsse:Password>
  {
    lead: /(?<=<[\w:.-]{1,64})(?: [^<>]{0,256})?>(?:<!\[CDATA\[)?|<\/(?:name|key)>\s{0,32}<(?:value|string)>|(?<==["'][\w.-]{1,64})["']>/iy,
    value: /(?<=CDATA\[)[\s\S]*?(?=\]\]>|$)|[^<]*(?=<\/)/y,
  },
  // A header with a scheme: Authorization: Bearer §⏎Host: x
  {
    lead: /(?<=authorization)[:=] {0,64}b(?:earer|asic) {1,64}(?![-"'])/iy,
    value: BARE,
    unless: /^(?:token|auth\w*|is|was|must|and|or|to|not|header|scheme)$/i,
  },
  // A flag: tool --password § --verbose
  {
    lead: /(?<=--(?!no-)[\w-]{1,48})[ \t]{1,64}(?![-"'\s]|[a-z]{1,15} (?:an?|the|be|not?|only)\b)/y,
    value: BARE,
    unless:
      /^(?:token|auth\w*|is|was|are|must|can(?:not|'t)?|should|needs|and|or|to|not|if|for|with|when|instead|flag|option|argument|parameter|value|require[sd]|expects|takes)$/i,
  },
  // A header: Cookie: §⏎Host: x
  {
    lead: /(?:(?<=authorization|cookie)[:=]|(?<=api-key|\bx-[\w-]{1,48}):) {0,64}(?!b(?:earer|asic)\b)/iy,
    value: HEADER,
    unless: PROSE,
  },
  // An assignment: POST user[name]=ann&user[password]=§&page=2
  {
    lead: /(?:\\{0,7}["'])?\]?(?:\[\d{0,3}\])?(?:=|[ \t]{1,64}(?:=>?|:=)[ \t]{0,64})(?![&;=>\s]|\\{0,7}["'`])/y,
    value: BARE,
  },
  // A password on a line, in a clause or in an object of its own: db:⏎  password: §⏎  port: 5432
  {
    lead: /(?<=(?:^|[\n{,;]|: )[ \t]{0,32}[\w-]{0,32}(?:password|passphrase|secret|api[-_]?key)):[ \t]{1,64}(?=[^\s"'`[{(|]{1,128}(?:$|[\r\n,]| ?\}))/iy,
    value: BARE,
  },
  // A value after a colon, with a digit in it: wrong API key given: § is refused
  {
    lead: /(?:\\{0,7}["']| (?:given|provided|supplied|used|is|was))?\]?[ \t]{0,64}(?::|=|->)[ \t]{1,64}(?![[{(/|\s]|\\{0,7}["'`])/y,
    value: BARE,
    unless: NO_PASSWORD,
  },
  // A password with a digit in it, after any punctuation or space: machine db login app password §
  {
    lead: /(?<=password|passwd|passphrase)(?<!\/[\w-]{1,48}(?= ))(?: is| was)?(?:[\s:：=,|>([<"'`]|\\[nrt"]){1,64}(?![\s/{:：=,|>([<"'`\\])/iy,
    value: BARE,
    unless: NO_PASSWORD,
  },
  // A value in a column: user      app⏎secret    §
  {
    lead: /(?:\t| {2}| \| )[ \t]{0,64}(?![[{(/\s])/y,
    value: BARE,
    unless: NO_PASSWORD,
  },
  // A long token, after any punctuation or space: rejected token <§>
  {
    // Not the `secret:` of an ARN
    lead: /(?<!:[\w-]{1,48}(?=:))(?: is| was)?(?:[\s:：=,|>([<"'`]|\\[nrt"]){1,64}(?=\w)/y,
    value: /[\w+/=.-]*[\w=]/y,
    unless: NO_TOKEN,
  },
]);
