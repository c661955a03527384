// What secrets look like in a text. Each rule takes linear time: a lead is bounded, and a value always finds its end.

import { type Cue, LONG_WORD } from "../text/sieve.js";
import { argumentsOfCommand, stringsOfDump } from "./dumps.js";
import { FIELD_NAME } from "./names.js";
import { KEY_SHAPES, PATH_SHAPES } from "./shapes.js";
import type { Span } from "./spans.js";
import { literalsOfStatement, STATEMENT_HEAD } from "./sql.js";

export interface Rule {
  name: string;
  /** `§` stands for the secret; its test puts one there. */
  example: string;
  /** What comes before the secret, and stays. After a name it is sticky, and the first that fits decides. */
  lead: RegExp;
  /** Every text that the rule applies to holds one of these. A rule with none is tried right after a secret's name. */
  cues?: readonly Cue[];
  /** The secret: a sticky pattern, or a function that adds spans and gives its end. With none, the lead is the secret. */
  value?: RegExp | ((text: string, start: number, spans: Span[]) => number);
  /** A short value that is no secret after all. */
  unless?: RegExp;
  /** What the text must also hold. */
  when?: RegExp;
  isPayload?: boolean;
}

const anyOf = (patterns: readonly RegExp[]): string => patterns.map(({ source }) => source).join("|");

/** To white space, a closing quote or tag, an escaped line break, or the next `&name=`. */
const BARE = /\S+?(?=[:,.)\]}>]{0,3}(?:\s|$|\\{0,7}["'`](?!\w))|\\[rn]|<\/|[&;](?:[\w.%[\]-]{1,64}=|\s|$))/y;
/** To the quote that the lead ended with, at any level of escaping. */
const QUOTED = /(?<=(\\{0,7}["'`])).*?(?=(?<!\\)\1|$)/my;
/** A header's value may have a scheme before it, and runs on through `a=1; b=2`. */
const HEADER =
  /(?:[a-z]{1,16} |aws4-\S{1,16} )?[^\s"'`\\[{].*?(?=$|\\[rn]|(?<![;,])[:.)]?\s|\\{0,7}["'`](?![\w;]|, ?\w))/imy;
const NOTHING = /(?:)/y;

/** No value at all. To mask it would hide the very bug. */
export const NO_VALUE = /^(?:|undefined|null|true|false|NaN|\[object Object\]|include|omit|same-origin)$/;
/** What a text has in a secret's stead: a placeholder, or a word for its type or state. */
export const STAND_INS = [
  /^(?:\W{1,8}|[$:@?]\d{1,2}|%[sdj]|\$\{.*|\$[A-Z_]+|<[A-Za-z_ .-]*>?|\{\{?[A-Za-z_ .]*\}{0,2}|\[[A-Za-z_ .-]+\]?)$/,
  /^(?:your[-_ ][a-z_ -]*|x{3,}|none|nil|empty|unset|missing|required|invalid|expired|present|string|number|boolean|object)$/i,
];

const PROSE =
  /^(?:(?:^| )(?:[A-Z]?[a-z]{1,15}|[A-Z]{1,5}|E[A-Z_]{1,30}|[A-Za-z]{0,30}Error|\d{1,3}|(?:access|refresh|id|invalid)_[a-z]+)){1,2}[,;]?$|^(?:realm|error)=/;
const WORDS =
  /^(?:[A-Z]?[a-z]{2,15}|[A-Z]{2,12}|[a-z]?\d{1,4})(?:[-_./][A-Z]?[a-z]{1,15}\d?|[A-Z][a-z]{2,15}|[-_./][A-Z]{1,12}|[-_./]v?\d{1,4})*$/;
/** Kubernetes adds two groups that have no vowel. */
const POD_NAME = /^[a-z\d-]{1,128}-[b-df-hj-np-tv-z\d]{8,10}-[b-df-hj-np-tv-z\d]{5}$/;
const NO_PASSWORD =
  /^(?:(?![A-Za-z]{20,}$)\D*|[A-Z]?[a-z]+(?:[A-Z][a-z]{2,})+|\d*[.:-][\d.:-]*(?:T[\d.:+]+Z?)?|.{0,5}|E[A-Z\d_]*|\w*Error|\w+:\/\/.*|(?:sha|argon|pbkdf|base|utf|aes)-?\d+\w*|[Oo][Aa]uth\d)$/;
const NO_TOKEN = /^(?:0x|(?!.*(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{12}))/i;
/** What a validator says of a value: one of a few words, or a sentence that opens as its sentences do. */
const COMPLAINT =
  /(?:required|invalid|missing)|(?:\w{1,32} ){0,2}(?:is (?:too|not|required|invalid|missing)|must|should|can(?:not|'t)|does(?:n't| not)|has (?:already|to)|too (?:small|big|short|long)|invalid|expected)\b[\w ,.:<>=()-]{0,128}/
    .source;
export const IS_COMPLAINT = new RegExp(`^(?:${COMPLAINT})$`, "i");
const STATEMENT = /\b(?:sql|query|command|method)\\{0,7}["']?: ?\\{0,7}["'`]/;

// Rules that share their cues share one of the sieve's bits.
const AT = ["@"];
const EQUALS = ["="];
const SCHEME = ["rer", "sic"];
const COMMAND = ["url", "wge", "sql", "adb", "hpa", "gin", "ngo", "cli", "fie"];
const KEY = [LONG_WORD, "eyj", "hse", "key", "8q~"];
const BOUND = ["ram", "ndi", "row", "rgs"];
const DUMP = ["[", "{", '"', "'"];

export const RULES: readonly Rule[] = [
  {
    name: "a count of tokens",
    example: 'max_tokens=100 and {"max_tokens":100000}',
    lead: /(?<=tokens)\W{1,4}\d/iy,
    value: NOTHING,
  },
  {
    name: "a function's name in a frame",
    example: "    at async Users.checkPassword (users.js:10:5)",
    lead: /(?<=\bat (?:async |new )?[\w.$<>#]{1,96}) (?:\(|\[as )/y,
    value: NOTHING,
  },
  {
    name: "a quoted word that opens a clause",
    example: 'cannot verify JWT: "exp" claim is in the past',
    lead: /(?<=(?:^|[\w:] )(?:token|jwt|credential|cookie|secret|auth)s?): (["'`])(?:[a-z_.]{1,4}\1(?= \w)|[a-z_.]{1,16}\1 (?!(?:was|for|from|in|by|with|and|not|re[jf]\w+|expired|is (?:invalid|wrong|not|expired))\b)\w)/iy,
    value: NOTHING,
  },
  {
    name: "a quoted value",
    example: '{\\"refreshToken\\": \\"§\\",\\"n\\":1}',
    lead: /(?:\\{0,7}["'`])?\]?[ \t]{0,64}(?:=>?|:=?|->)[ \t]{0,64}\\{0,7}["'`]/y,
    value: QUOTED,
  },
  {
    name: "a quoted value after a flag or a password",
    example: "ALTER ROLE app WITH PASSWORD '§'",
    lead: /(?<=--[\w-]{1,48}|password|passphrase)(?: is| was)?[ \t]{1,64}\\{0,7}["'](?=[^\s"',.:;)])/iy,
    value: QUOTED,
    unless: FIELD_NAME,
  },
  {
    name: "what a validator says of a secret's field",
    example: "{ SESSION_SECRET: [ 'Required' ] }",
    lead: new RegExp(
      `\\\\{0,7}["'\`]?: ?\\[\\s{0,32}(?:\\\\{0,7}["'](?:${COMPLAINT})\\\\{0,7}["'],?\\s{0,32}){1,8}\\]`,
      "iy",
    ),
    value: NOTHING,
  },
  {
    name: "a number or a list in JSON",
    example: '{"set-cookie":§}',
    lead: /\\{0,7}["'`] ?: ?(?=[\d[])|: (?=\[ ?["'])/y,
    value: /\d+|\[[^\]\n]*\]?/y,
  },
  {
    name: "a labelled value",
    example: '[{"Name":"DB_PASSWORD","Value":"§"}]',
    lead: /\\{0,7}["'],?\s{0,32}\\{0,7}["']?\w{0,16}value\\{0,7}["']? ?[:=] ?\\{0,7}["']/iy,
    value: QUOTED,
  },
  {
    name: "a printed pair, or a flag in a list",
    example: 'sent [["accept","*/*"],["x-api-key","§"]]',
    lead: /(?<=\[\s{0,32}\\{0,7}["'][\w -]{1,48}|\(["'][\w-]{1,48}(?=["'], ?["'][^"']{0,64}\d)|["'](?:--|x-)[\w-]{1,48}|["'][a-z-]{0,6}(?:authorization|cookie))\\{0,7}["'],\s{0,32}\\{0,7}["'](?!--)/iy,
    value: QUOTED,
    unless: FIELD_NAME,
  },
  {
    name: "a value in brackets",
    example: "Path `password` (`§`) is too short",
    lead: /["'`] \(["'`]/y,
    value: QUOTED,
  },
  {
    name: "a value that a validator quotes",
    example: '"password" with value "§" fails to match the pattern',
    lead: /(?<=password|passphrase|secret|key)\\{0,7}["'`]? [^"\n]{0,96}?\bvalue(?: was)?:? `?\\{0,7}"/iy,
    value: QUOTED,
  },
  {
    name: "a part of a form",
    example: 'Content-Disposition: form-data; name="password"\r\n\r\n§\r\n--end',
    lead: /(?<=name="[\w[\]-]{1,48})\]?"\r?\n\r?\n/y,
    value: /.*/y,
  },
  {
    name: "an XML element",
    example: '<user>app</user><wsse:Password Type="text">§</wsse:Password>',
    lead: /(?<=<[\w:.-]{1,64})(?: [^<>]{0,256})?>(?:<!\[CDATA\[)?|<\/(?:name|key)>\s{0,32}<(?:value|string)>|(?<==["'][\w.-]{1,64})["']>/iy,
    value: /(?<=CDATA\[)[\s\S]*?(?=\]\]>|$)|[^<]*(?=<\/)/y,
  },
  {
    name: "a header with a scheme",
    example: "Authorization: Bearer §\r\nHost: x",
    lead: /(?<=authorization)[:=] {0,64}b(?:earer|asic) {1,64}(?![-"'])/iy,
    value: BARE,
    unless: /^(?:token|auth\w*|is|was|must|and|or|to|not|header|scheme)$/i,
  },
  {
    name: "a flag",
    example: "tool --password § --verbose",
    lead: /(?<=--(?!no-)[\w-]{1,48})[ \t]{1,64}(?![-"'\s]|[a-z]{1,15} (?:an?|the|be|not?|only)\b)/y,
    value: BARE,
    unless:
      /^(?:token|auth\w*|is|was|are|must|can(?:not|'t)?|should|needs|and|or|to|not|if|for|with|when|instead|flag|option|argument|parameter|value|require[sd]|expects|takes)$/i,
  },
  {
    name: "a header",
    example: "Cookie: §\nHost: x",
    lead: /(?:(?<=authorization|cookie)[:=]|(?<=api-key|\bx-[\w-]{1,48}):) {0,64}(?!b(?:earer|asic)\b)/iy,
    value: HEADER,
    unless: PROSE,
  },
  {
    name: "an assignment",
    example: "POST user[name]=ann&user[password]=§&page=2",
    lead: /(?:\\{0,7}["'])?\]?(?:\[\d{0,3}\])?(?:=|[ \t]{1,64}(?:=>?|:=)[ \t]{0,64})(?![&;=>\s]|\\{0,7}["'`])/y,
    value: BARE,
  },
  {
    name: "a password on a line, in a clause or in an object of its own",
    example: "db:\n  password: §\n  port: 5432",
    lead: /(?<=(?:^|[\n{,;]|: )[ \t]{0,32}[\w-]{0,32}(?:password|passphrase|secret|api[-_]?key)):[ \t]{1,64}(?=[^\s"'`[{(|]{1,128}(?:$|[\r\n,]| ?\}))/iy,
    value: BARE,
  },
  {
    name: "a value after a colon, with a digit in it",
    example: "wrong API key given: § is refused",
    lead: /(?:\\{0,7}["']| (?:given|provided|supplied|used|is|was))?\]?[ \t]{0,64}(?::|=|->)[ \t]{1,64}(?![[{(/|\s]|\\{0,7}["'`])/y,
    value: BARE,
    unless: NO_PASSWORD,
  },
  {
    name: "a password with a digit in it, after any punctuation or space",
    example: "machine db login app password §",
    lead: /(?<=password|passwd|passphrase)(?<!\/[\w-]{1,48}(?= ))(?: is| was)?(?:[\s:：=,|>([<"'`]|\\[nrt"]){1,64}(?![\s/{:：=,|>([<"'`\\])/iy,
    value: BARE,
    unless: NO_PASSWORD,
  },
  {
    name: "a value in a column",
    example: "user      app\nsecret    §",
    lead: /(?:\t| {2}| \| )[ \t]{0,64}(?![[{(/\s])/y,
    value: BARE,
    unless: NO_PASSWORD,
  },
  {
    name: "a long token, after any punctuation or space",
    example: "rejected token <{24}§>",
    // Not the `secret:` of an ARN
    lead: /(?<!:[\w-]{1,48}(?=:))(?: is| was)?(?:[\s:：=,|>([<"'`]|\\[nrt"]){1,64}(?=\w)/y,
    value: /[\w+/=.-]*[\w=]/y,
    unless: NO_TOKEN,
  },

  {
    name: "a URL's password",
    example: "postgres://app:§@db:5432/x",
    cues: AT,
    // Not host:8080/@scope
    lead: /:\/\/[^\s:/?#"[]{0,256}:(?!\d{0,5}[/?#"',)])/g,
    value: /(?:(?!:\/\/)[^\s"])+?(?:@[^\s/"]*)?(?=@)/y,
  },
  {
    name: "a long token as a URL's user",
    example: "git fetch https://{24}§@git.example.test/app.git",
    cues: AT,
    lead: /:\/\/(?=[\w.~%+=-]{16,512}(?::|:x-oauth-basic)?@)/g,
    value: /[^:@]+/y,
    unless: NO_TOKEN,
  },
  {
    name: "a URL's key or signature",
    example: "GET /v1?a=1&X-Amz-Signature=§&b=2",
    cues: EQUALS,
    lead: /[?&](?:key|sig|[\w-]{0,16}signature)=(?![&;\s"'])/gi,
    value: BARE,
  },
  {
    name: "a URL's one-time code, or a function's key",
    example: "GET /callback?code={24}§&state=1",
    cues: EQUALS,
    lead: /[?&]code=(?![&;\s"'])/g,
    value: BARE,
    unless: NO_TOKEN,
  },
  {
    name: "an OAuth code beside its state",
    example: "GET /callback?state=1&code=§",
    cues: EQUALS,
    lead: /(?:^|[?&#\s"'])code=(?![&;\s"'])/g,
    value: BARE,
    when: /&state=|state=[^\s&]{0,512}&/,
  },
  {
    name: "a bearer token",
    example: "sent Bearer §.",
    cues: SCHEME,
    lead: /\bbearer {1,64}(?=[\w+/])/gi,
    value: BARE,
    unless: PROSE,
  },
  {
    name: "basic credentials",
    example: "sent Basic §.",
    cues: SCHEME,
    lead: /\bbasic {1,64}(?=[\w+/])/gi,
    value: BARE,
    unless: WORDS,
  },
  {
    name: "curl's user",
    example: "curl -sS -u app:§ https://api.example.test",
    cues: COMMAND,
    lead: /(?:-[a-zA-Z]{0,4}[uU]|--(?:proxy-)?user)(?<=[\s"']-\S{1,16})(?:[ =]|["'], ?)["']?[^\s:"']{0,128}:(?!\/\/|\d{1,5}\s)/g,
    value: BARE,
    when: /\b(?:curl|wget)/,
  },
  {
    name: "a client's short flag",
    example: "mysql -u app -p§ shop",
    cues: COMMAND,
    lead: /\b(?:(?:mysql|mariadb)\w{0,8} (?:\S{1,128} ){0,12}?-p|(?:sshpass|login|mongo\w{0,8}) (?:\S{1,128} ){0,12}?-p |redis-cli (?:\S{1,128} ){0,12}?-a )["']?(?![\s-])/g,
    value: BARE,
  },
  {
    name: "SQL's IDENTIFIED BY",
    example: "CREATE USER app IDENTIFIED BY '§'",
    cues: COMMAND,
    lead: /\bidentified (?:with \w{1,32} )?by \\{0,7}["']/gi,
    value: QUOTED,
    when: /\b(?:user|grant|role)\b/i,
  },
  {
    name: "a private key's block",
    example: "cannot read {BEGIN}\n{64}\n{END} as a key",
    cues: KEY,
    lead: /-{4,5} ?BEGIN [A-Z\d ]{0,32}PRIVATE KEY(?: BLOCK)? ?-{4,5}(?=[\s\S]{0,160}?[A-Za-z\d+/]{16})[\s\S]*?(?:END [A-Z\d ]{1,52}-{4,5}|(?=\n {4}at )|$)/g,
  },
  {
    name: "a key by its shape",
    example: "the key ghp_{36} was refused",
    cues: KEY,
    lead: new RegExp(`\\b(?:${anyOf(KEY_SHAPES.map(([, pattern]) => pattern))})`, "g"),
    unless: new RegExp(anyOf([WORDS, POD_NAME])),
  },
  {
    name: "a key in a known service's path",
    example: "POST https://mainnet.infura.io/v3/§ gave 401",
    cues: [LONG_WORD, "hoo", "bot", "fur"],
    lead: new RegExp(anyOf(PATH_SHAPES.map(([, pattern]) => pattern)), "g"),
    value: /(?<=IncomingWebhook\/)[\w/-]+|[\w-]{6,}/y,
  },

  {
    name: "bound values after a statement",
    example: "Failed query: insert into users values ($1, $2)\nparams: §",
    cues: BOUND,
    lead: /(?:\n|-- )(?:params|parameters|bindings|PARAMETERS): (?!\[\\{0,7}"|\{)/g,
    value: /[\s\S]*?(?=\n {4}at |$)/y,
    unless: /^\[[\d, ]*\]$/,
    isPayload: true,
  },
  {
    name: "bound values that end a failed query's text, whatever they open with",
    example: "Failed query: select 1 where name = $1 params: §",
    cues: BOUND,
    lead: /\sparams: /g,
    value: /[\s\S]*?(?=\n {4}at |$)/y,
    when: /Failed query: /,
    isPayload: true,
  },
  {
    name: "a dumped payload",
    example: '{"variables":{"input":{"name":"§","userId":"u-7","age":30}}}',
    cues: DUMP,
    lead: /(?:"variables\\{0,7}": ?|(?:\n|-- )(?:params|parameters|bindings|PARAMETERS): |request ?body\w{0,16}\\{0,7}"?: ?)(?=[[{]|\\{0,7}")(?!\{\\{0,7}"(?:method|query|jsonrpc)\b)/gi,
    value: stringsOfDump,
    isPayload: true,
  },
  {
    name: "a dumped payload beside its statement",
    example: '{"method":"eth_call","params":["§",7]}',
    cues: DUMP,
    lead: /\b(?:params|parameters|bindings|values|args|variables|payload)\\{0,7}["']?: ?(?=[[{]|\\{0,7}["'])/g,
    value: stringsOfDump,
    when: STATEMENT,
    isPayload: true,
  },
  {
    name: "a dumped body, where there is no answer",
    example: '{"method":"post","data":"§"}',
    cues: DUMP,
    lead: /\b(?:data|body|json|form)\\{0,7}["']?: ?(?=[[{]|\\{0,7}["'])(?!\{\\{0,7}"(?:method|query|jsonrpc)\b)/g,
    value: stringsOfDump,
    when: new RegExp(`^(?![^]*(?:status|"errors?\\\\*":))[^]*${STATEMENT.source}`),
    isPayload: true,
  },
  {
    name: "bound values in mid-line",
    example: 'insert failed, parameters:["§",7] were sent',
    cues: DUMP,
    lead: /\b(?:parameters|bindings): ?(?=\[)(?<!(?:missing|required|invalid|unknown|unexpected|following) \w{8,10}: ?)/gi,
    value: stringsOfDump,
    isPayload: true,
  },
  {
    name: "a dumped command",
    example: 'WRONGTYPE, command was: ["set","§"]',
    cues: DUMP,
    lead: /\bcommand(?: was)?: ?(?=\[)/gi,
    value: argumentsOfCommand,
    isPayload: true,
  },
  {
    name: "a validator's input",
    example: '[{"loc":["body","name"],"msg":"too short","input":"§"}]',
    cues: DUMP,
    lead: /\binput\\{0,7}["']?: ?(?=[[{]|\\{0,7}["'])/g,
    value: stringsOfDump,
    when: /\b(?:loc|path)\\{0,7}["']?: ?[[("'\\]/,
    isPayload: true,
  },
  {
    name: "the literals of an SQL statement",
    example: `insert into "u" ("note") values ('§') - duplicate key`,
    cues: ["'"],
    lead: STATEMENT_HEAD,
    value: literalsOfStatement,
    when: /\b(?:insert|replace|merge|update|select|delete)\s/i,
    isPayload: true,
  },
  {
    name: "Postgres's failing row",
    example: "Failing row contains (§).",
    cues: BOUND,
    lead: /Failing row contains \(/g,
    value: /[\s\S]*?(?=\)\.?(?:$|\n|\\{0,7}"(?:$|[,}])|: )|$)/y,
    isPayload: true,
  },
  {
    name: "the arguments of a command that Redis does not know",
    example: "ERR unknown command 'sett', with args beginning with: §",
    cues: BOUND,
    lead: /with args beginning with: /g,
    value: /.*/y,
    isPayload: true,
  },
];
