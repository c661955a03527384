// Secrets that are known by their place or their shape.

import { lazy } from "../../text/lazy.js";
import { LONG_WORD } from "../../text/sieve.js";
import { BARE, type Group, NO_TOKEN, PROSE, QUOTED } from "./rule.js";
import { keyShapes, pathShapes } from "./shapes.js";

const anyOf = (patterns: readonly RegExp[]): string => patterns.map(({ source }) => source).join("|");

const WORDS =
  /^(?:[A-Z]?[a-z]{2,15}|[A-Z]{2,12}|[a-z]?\d{1,4})(?:[-_./][A-Z]?[a-z]{1,15}\d?|[A-Z][a-z]{2,15}|[-_./][A-Z]{1,12}|[-_./]v?\d{1,4})*$/;
/** Kubernetes adds two groups that have no vowel. */
const POD_NAME = /^[a-z\d-]{1,128}-[b-df-hj-np-tv-z\d]{8,10}-[b-df-hj-np-tv-z\d]{5}$/;

export const UNNAMED: readonly Group[] = [
  {
    cues: ["@"],
    rules: lazy(() => [
      // A URL's password: postgres://app:§@db:5432/x
      {
        // Not host:8080/@scope
        lead: /:\/\/[^\s:/?#"[]{0,256}:(?!\d{0,5}[/?#"',)])/g,
        value: /(?:(?!:\/\/)[^\s"])+?(?:@[^\s/"]*)?(?=@)/y,
      },
      // A long token as a URL's user: git fetch https://§@git.example.test/app.git
      {
        lead: /:\/\/(?=[\w.~%+=-]{16,512}(?::|:x-oauth-basic)?@)/g,
        value: /[^:@]+/y,
        unless: NO_TOKEN,
      },
    ]),
  },
  {
    cues: ["="],
    rules: lazy(() => [
      // A URL's key or signature: GET /v1?a=1&X-Amz-Signature=§&b=2
      {
        lead: /[?&](?:key|sig|[\w-]{0,16}signature)=(?![&;\s"'])/gi,
        value: BARE,
      },
      // A URL's one-time code, or a function's key: GET /callback?code=§&state=1
      {
        lead: /[?&]code=(?![&;\s"'])/g,
        value: BARE,
        unless: NO_TOKEN,
      },
      // An OAuth code beside its state: GET /callback?state=1&code=§
      {
        lead: /(?:^|[?&#\s"'])code=(?![&;\s"'])/g,
        value: BARE,
        when: /&state=|state=[^\s&]{0,512}&/,
      },
    ]),
  },
  {
    cues: ["rer", "sic"],
    rules: lazy(() => [
      // A bearer token: sent Bearer §.
      {
        lead: /\bbearer {1,64}(?=[\w+/])/gi,
        value: BARE,
        unless: PROSE,
      },
      // Basic credentials: sent Basic §.
      {
        lead: /\bbasic {1,64}(?=[\w+/])/gi,
        value: BARE,
        unless: WORDS,
      },
    ]),
  },
  {
    cues: ["url", "wge", "sql", "adb", "hpa", "gin", "ngo", "cli", "fie"],
    rules: lazy(() => [
      // curl's user: curl -sS -u app:§ https://api.example.test
      {
        lead: /(?:-[a-zA-Z]{0,4}[uU]|--(?:proxy-)?user)(?<=[\s"']-\S{1,16})(?:[ =]|["'], ?)["']?[^\s:"']{0,128}:(?!\/\/|\d{1,5}\s)/g,
        value: BARE,
        when: /\b(?:curl|wget)/,
      },
      // A client's short flag: mysql -u app -p§ shop
      {
        lead: /\b(?:(?:mysql|mariadb)\w{0,8} (?:\S{1,128} ){0,12}?-p|(?:sshpass|login|mongo\w{0,8}) (?:\S{1,128} ){0,12}?-p |redis-cli (?:\S{1,128} ){0,12}?-a )["']?(?![\s-])/g,
        value: BARE,
      },
      // SQL's IDENTIFIED BY: CREATE USER app IDENTIFIED BY '§'
      {
        lead: /\bidentified (?:with \w{1,32} )?by \\{0,7}["']/gi,
        value: QUOTED,
        when: /\b(?:user|grant|role)\b/i,
      },
    ]),
  },
  {
    cues: [LONG_WORD, "eyj", "hse", "key", "8q~"],
    rules: lazy(() => [
      // A private key's block: cannot read § as a key
      {
        lead: /-{4,5} ?BEGIN [A-Z\d ]{0,32}PRIVATE KEY(?: BLOCK)? ?-{4,5}(?=[\s\S]{0,160}?[A-Za-z\d+/]{16})[\s\S]*?(?:END [A-Z\d ]{1,52}-{4,5}|(?=\n {4}at )|$)/g,
      },
      // A key by its shape: the key § was refused
      {
        lead: new RegExp(`\\b(?:${anyOf(keyShapes())})`, "g"),
        unless: new RegExp(anyOf([WORDS, POD_NAME])),
      },
    ]),
  },
  {
    cues: [LONG_WORD, "hoo", "bot", "fur"],
    rules: lazy(() => [
      // A key in a known service's path: POST https://mainnet.infura.io/v3/§ gave 401
      {
        lead: new RegExp(anyOf(pathShapes()), "g"),
        value: /(?<=IncomingWebhook\/)[\w/-]+|[\w-]{6,}/y,
      },
    ]),
  },
];
