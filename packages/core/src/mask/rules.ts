// What secrets look like. Every pattern runs in linear time: lazy scans always find an end, and look-aheads are bounded.

const source = (pattern: RegExp): string => pattern.source;

/** How a secret's name ends, so `x-api-key`, `dbPassword` and `client_secret` all count. */
const NAME_ENDINGS = [
  /authorization|cookie|passw(?:or)?d|passphrase|pwd|secret|token|credential|jwt/,
  /(?:api|access|account|private|signing|encryption|subscription)[-_ ]?key/,
].map(source);
const NAME_SUFFIX = source(/(?:[-_]?(?:s|hash|key|base|value|header|string|confirm(?:ation)?|\d)){0,2}/);
/** Names too short to count as endings. */
const WHOLE_NAMES = ["pass", "auth"];

const QUOTE = source(/\\{0,7}["'`]/);
const CLOSERS = source(/[:,.)\]}>]{0,3}/);
/** A bare value ends at white space, a closing quote, an escaped line break or the next `&name=`. */
const BARE_VALUE = `\\S+?(?=${CLOSERS}(?:\\s|$|${QUOTE}(?!\\w))|\\\\[rn]|[&;](?:[\\w.%-]{1,64}=|\\s|$))`;
/** A header's value may have a scheme before it, and runs on through `a=1; b=2`. */
const HEADER_VALUE = `(?:[a-z]{1,16} |aws4-\\S{1,16} )?[^\\s"'\`\\\\[{].*?(?=$|\\\\[rn]|(?<![;,])[:.)]?\\s|${QUOTE}(?![\\w;]|, ?\\w))`;

const WORD = source(/(?:[A-Z]?[a-z]{1,15}|[A-Z]{1,5}|E[A-Z_]{1,30}|[A-Za-z]{0,30}Error|\d{1,3})/);
const PROSE = new RegExp(`^${WORD}(?: ${WORD})?[,;]?$|^(?:realm|error)=`);
const FILLER = /^(?:token|auth\w*|is|was|must|and|or|to|not|flag|option|argument|require[sd]|missing)$/i;
const NO_PASSWORD_SHAPE = /^(?:\D*|[\d.:]*|.{0,5}|E[A-Z\d_]*|\w*Error|\w+:\/\/.*)$/;

/** `pattern` captures a lead, which stays. The rest of its match is masked, unless that matches `unless`. */
export interface TextRule {
  pattern: RegExp;
  unless?: RegExp;
}

/** Rules are grouped behind a quick test, since nearly every text holds no secret. */
export interface RuleGroup {
  mayApply(text: string): boolean;
  rules: TextRule[];
}

export interface Secrets {
  /** Matches a key whose value is secret. */
  key: RegExp;
  /** Matches every text that any rule applies to. */
  hint: RegExp;
  mayBeInFrames(frames: string): boolean;
  groups: RuleGroup[];
}

function rule(lead: string, value: string, unless?: RegExp): TextRule {
  return { pattern: new RegExp(`(${lead})(?:${value})`, "gim"), unless };
}

export function compileSecrets(moreKeys: readonly string[]): Secrets {
  const wholeNames = [...WHOLE_NAMES, ...moreKeys.map((key) => key.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"))];
  const key = `(?:(?:${NAME_ENDINGS.join("|")})${NAME_SUFFIX}|(?<![a-z\\d])(?:${wholeNames.join("|")}))`;
  const name = `${key}(?!(?<=tokens)\\W{1,4}\\d)`;
  const queryName = "[?&](?:key|sig|[\\w-]{0,16}signature)";
  const anyName = new RegExp(`${key}|${queryName}`, "i");
  const scheme = /b(?:earer|asic) /i;
  const user = '://[^\\s:/?#"[]*:';
  const anyUser = new RegExp(user);
  return {
    key: new RegExp(`${key}$`, "i"),
    hint: /[@="'`]|: |\D:|--|%3d|b(?:earer|asic) /i,
    mayBeInFrames: (text) => text.includes("=") || text.includes('"') || (text.includes("@") && anyUser.test(text)),
    groups: [
      {
        mayApply: (text) => text.includes("@"),
        // scheme://user:password@host, but not host:8080/@scope
        rules: [rule(`${user}(?!\\d*[/?#"',)])`, '(?:(?!://)[^\\s"])+?(?:@[^\\s/"]*)?(?=@)')],
      },
      {
        mayApply: (text) => scheme.test(text),
        rules: [rule("\\bb(?:earer|asic) +", `(?=[\\w+/])${BARE_VALUE}`, PROSE)],
      },
      {
        mayApply: (text) => anyName.test(text),
        rules: [
          // "password":"…", password: '…', --token "…", at any level of JSON escaping
          rule(`${name}(?:(?:${QUOTE})? ?(?:=>?|:)|(?<=--[\\w-]{1,48}) ) *(${QUOTE})`, ".*?(?=(?<!\\\\)\\2|$)", /^$/),
          // "password":1234, "set-cookie":["…"]
          rule(`${name}${QUOTE} ?: ?`, "\\d+|\\[[^\\]\\n]*\\]?"),
          // Authorization: Bearer …, --token …
          rule(`authorization[:=] ?b(?:earer|asic) +|${name}(?<=--[\\w-]{1,48}) +`, `(?![-"'])${BARE_VALUE}`, FILLER),
          // Cookie: …, X-Auth-Token: …
          rule(
            `(?:authorization[:=]|cookie[:=]|api-key:|${name}(?<=\\bx-[\\w-]{1,48}):) ?(?!b(?:earer|asic) )`,
            HEADER_VALUE,
            PROSE,
          ),
          // token=…
          rule(`(?:${name}|${queryName})(?:=| = |%3D)`, `(?![&;=>]|${QUOTE})${BARE_VALUE}`),
          // password: hunter2, but not `invalid token: jwt expired`
          rule(`${name}: +`, `(?![[{(/]|${QUOTE})${BARE_VALUE}`, NO_PASSWORD_SHAPE),
        ],
      },
    ],
  };
}
