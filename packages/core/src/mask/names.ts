// What secrets, and the things round them, are called.

import type { Cue } from "../text/sieve.js";
import { endOfMatch } from "./spans.js";

/** How a secret's name ends, so `x-api-key`, `dbPassword` and `client_secret` all count. */
const ENDINGS = /authorization|cookie|passw(?:or)?d|passphrase|pwd|secret|token|credential|jwt/;
const KEYS =
  /(?:api|access|account|private|signing|encryption|subscription|secret|master|auth|licen[cs]e|admin|client|consumer|functions|service[-_]?role|application|app)[-_ ]?key|client[-_]?assertion|code[-_]?verifier/;
const SUFFIXES = /(?:[-_]?(?:s|hash|key|base|value|header|string|confirm(?:ation)?|\d)){0,2}/;
/** Too short to count as endings. */
const WHOLE_NAMES = ["pass", "auth"];
/** Every name holds one of these. */
const CUES = ["pas", "pwd", "ecr", "tok", "tia", "uth", "oki", "jwt", "key", "rti", "rif"];

/** What ends a parser's token, a page's, or a price for one. Letter case tells `costPerToken` from `developerToken`. */
const OTHER_TOKEN =
  /(?<=(?:(?<![A-Za-z])(?:page|next|continuation|pagination|cursor|per|cancel)|(?<![A-Z])(?:Page|Next|Continuation|Pagination|Cursor|Per|Cancel)|(?<![A-Z])(?:PAGE|NEXT|CONTINUATION|PER)(?=_))[-_]?(?:[Tt]oken|TOKEN)|[Uu]nexpected[-_ ]?[Tt]okens?)/y;

/** Secrets only among a URL's parameters. */
export const QUERY_NAME = /^(?:key|sig|[\w-]*signature)$/i;
export const QUERY_HOLDER = /^(?:params|query|qs|searchParams|queryParams|queryString(?:Parameters)?)$/i;

/** Beside one of these, a `key` names a stored object. */
export const STORE_KEYS = ["Bucket", "bucket"];

/** A key that holds whatever a label beside it names, as in `{ name: "Cookie", value }`, and the labels' keys. */
export const VALUE_KEY = /^(?:\w*values?|val|input|received|actual|args)$/i;
export const LABEL_KEY = /^(?:\w*(?:name|key|path)|property|field|param|params|context|label|header|loc)$/i;
/** An array under such a key lists names, so that its second item is no value. */
export const NAME_LIST = /(?:required|path|loc|fields?|keys|names|columns|properties|enum|allowed|expected|scopes?)$/i;
/** Names that stand beside a secret's in a list of names. */
export const FIELD_NAME =
  /^(?:e-?mail|user(?:_?name)?|login|name|id|role|phone|salt|scope|host|port|type|confirm\w*|[a-z]+_?(?:password|token))$/i;
export const FLAG_OR_HEADER = /^(?:--|x-|(?:[a-z]+-)?(?:authorization|cookie)$)/i;

/** What makes an object a request, and what in a request the caller sent. */
export const STATEMENT_KEYS = ["sql", "query", "command", "method"];
export const STATUS_KEYS = ["status", "statusCode"];
export const PAYLOAD_KEYS = ["params", "parameters", "bindings", "values", "args", "variables", "payload", "bulkBody"];
/** Beside a status, these are the answer. */
export const BODY_KEYS = ["data", "body", "json", "form"];
export const ALWAYS_PAYLOAD = /^request[-_]?body/i;
/** The whole input that a validator keeps, where it is an object. */
export const INPUT_KEYS = ["instance", "_original"];
/** What stands beside the `input` that a validator quotes. */
export const PLACE_KEYS = ["loc", "path"];
/** body-parser's errors, which keep the request's `body`. */
export const BODY_ERROR = /^entity\./;
/** A code that a program defines, as opposed to one that was issued. */
export const CONSTANT = /^(?:[A-Z][A-Z\d]*_[A-Z\d_]+|[A-Z]{1,16}\d{0,5}|[a-z]+(?:[_.][a-z]+)+|\d{1,5})$/;
export const ID_NAME = /(?:(?:^|[^A-Za-z])(?:id|Id|ID)|[a-z]I[dD]|[A-Z]Id)$/;

const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Finds secrets' names. */
export class SecretNames {
  readonly cues: Cue[];
  /** `mask.keys` */
  readonly given: readonly string[];
  /** `mask.allow`, in lower case */
  readonly allowed: ReadonlySet<string>;
  readonly #anywhere: RegExp;
  readonly #atEnd: RegExp;
  readonly #afterGiven: RegExp | undefined;
  readonly #afterAllowed: RegExp | undefined;

  constructor(given: readonly string[], allow: readonly string[]) {
    const more = given.map(escapePattern);
    const whole = `(?<![a-z\\d])(?:${[...WHOLE_NAMES, ...more].join("|")})`;
    const name = `(?:(?:${KEYS.source}|${ENDINGS.source})${SUFFIXES.source}|${whole})`;
    this.cues = [...CUES, ...given.map((key) => key.slice(0, 3))];
    this.given = given;
    this.allowed = new Set(allow.map((each) => each.toLowerCase()));
    this.#anywhere = new RegExp(`${name}(?![a-z\\d])`, "gi");
    this.#atEnd = new RegExp(`${name}$`, "i");
    if (more.length > 0) this.#afterGiven = new RegExp(`(?<=${more.join("|")})`, "iy");
    // Only the whole name: `token`, and not `x-token` or `access_token`.
    if (allow.length > 0)
      this.#afterAllowed = new RegExp(`(?<=(?<!\\w-?)(?:${allow.map(escapePattern).join("|")}))`, "iy");
  }

  has(name: string): boolean {
    return this.endsAsOne(name) && !this.isAllowedAt(name, name.length);
  }

  /** As `has`, with no regard to `mask.allow`. */
  endsAsOne(name: string): boolean {
    return this.#atEnd.test(name) && this.#isSecretAt(name, name.length);
  }

  /** Whether the name that ends here is one of `mask.allow`. */
  isAllowedAt(text: string, end: number): boolean {
    return this.#afterAllowed !== undefined && endOfMatch(this.#afterAllowed, text, end) >= 0;
  }

  /** Where the next name from `from` ends, or -1. */
  endOfNext(text: string, from: number): number {
    const pattern = this.#anywhere;
    pattern.lastIndex = from;
    while (pattern.test(text)) {
      const end = pattern.lastIndex;
      if (this.#isSecretAt(text, end) && !this.isAllowedAt(text, end)) return end;
    }
    return -1;
  }

  #isSecretAt(text: string, end: number): boolean {
    return (
      endOfMatch(OTHER_TOKEN, text, end) < 0 || (!!this.#afterGiven && endOfMatch(this.#afterGiven, text, end) >= 0)
    );
  }
}
