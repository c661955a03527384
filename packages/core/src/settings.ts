import { CAUSE_FIELDS, CAUSE_KEYS } from "./names.js";
import type { FormatOptions, Limits, Options, Style } from "./options.js";
import { attempt } from "./read.js";
import { compileSecrets, type Secrets } from "./secrets.js";

/** Options, checked and with their defaults filled in. */
export interface Settings {
  stack: boolean;
  fields: boolean | "toJSON";
  causeFields: readonly string[] | "all";
  causeKeys: readonly string[];
  kinds: Options["kinds"];
  secrets: Secrets | undefined;
  maskText: ((text: string) => string) | undefined;
  limits: Limits;
  separator: string | undefined;
  depth: number;
  style: Style;
}

/** `parts` checks an option that is given as an object. */
interface Check {
  expected: string;
  accepts?: (value: unknown) => boolean;
  parts?: Checks;
}
type Checks = Record<string, Check>;

const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isName = (value: unknown): boolean => typeof value === "string" && value !== "";
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isName);
const isKind = (value: unknown): boolean => isName(isTable(value) ? value.kind : value);

const names: Check = { expected: "an array of names", accepts: isNames };
const oneOf = (...values: unknown[]): Check => ({
  expected: `one of ${JSON.stringify(values)}`,
  accepts: (value) => values.includes(value),
});
const atLeast = (least: number): Check => ({
  expected: `a whole number, at least ${least}`,
  accepts: (value) => typeof value === "number" && value >= least && value === Math.floor(value),
});

const OPTIONS: Checks = {
  stack: oneOf(true, false),
  fields: oneOf(true, false, "toJSON"),
  causeFields: { expected: 'an array of names or "all"', accepts: (value) => value === "all" || isNames(value) },
  causeKeys: names,
  kinds: {
    expected: "an object of codes and their kinds",
    accepts: (value) => isTable(value) && Object.values(value).every(isKind),
  },
  mask: {
    ...oneOf(true, false),
    expected: "a boolean or { keys, text }",
    parts: { keys: names, text: { expected: "a function", accepts: (value) => typeof value === "function" } },
  },
  limits: {
    expected: "an object",
    parts: {
      links: atLeast(2),
      members: atLeast(0),
      text: atLeast(1),
      stack: atLeast(1),
      depth: atLeast(0),
      width: atLeast(0),
      record: atLeast(1024),
      steps: atLeast(1),
    },
  },
  separator: { expected: "a string", accepts: (value) => typeof value === "string" },
  depth: atLeast(1),
};
const FORMAT_OPTIONS: Checks = { ...OPTIONS, style: oneOf("line", "list", "stack") };

/** The options that pass their checks. `reject` hears of each that does not. */
function sift(given: unknown, checks: Checks, path: string, reject: (problem: string) => void): FormatOptions {
  const passed: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given as object)) {
    const check = Object.hasOwn(checks, key) ? checks[key] : undefined;
    if (value === undefined) continue;
    if (check?.parts && isTable(value)) passed[key] = sift(value, check.parts, `${path}${key}.`, reject);
    else if (check?.accepts?.(value)) passed[key] = value;
    else reject(`option "${path}${key}" ${check ? `must be ${check.expected}` : "is unknown"}`);
  }
  return passed;
}

let builtInSecrets: Secrets | undefined;
/** Spans pass the same options for each error. Known by their text, since an array can change. */
let latest: { keys: string; secrets: Secrets } | undefined;

function secretsFor(keys: readonly string[] | undefined): Secrets {
  if (!keys) {
    builtInSecrets ??= compileSecrets([]);
    return builtInSecrets;
  }
  const text = JSON.stringify(keys);
  if (latest?.keys !== text) latest = { keys: text, secrets: compileSecrets(keys) };
  return latest.secrets;
}

function fill(options: FormatOptions): Settings {
  const { fields = true, causeFields, mask = true, limits } = options;
  const { keys, text: maskText } = typeof mask === "object" ? mask : {};
  const text = limits?.text ?? 8192;
  const wellKnown = fields || causeFields ? CAUSE_FIELDS : [];
  return {
    stack: options.stack ?? true,
    fields,
    causeFields: causeFields === "all" ? causeFields : [...wellKnown, ...(causeFields ?? [])],
    causeKeys: [...(options.causeKeys ?? []), ...CAUSE_KEYS],
    kinds: options.kinds,
    secrets: mask ? secretsFor(keys) : undefined,
    maskText,
    limits: { links: 32, members: 20, text, stack: text, depth: 6, width: 50, record: 65_536, steps: 1e5, ...limits },
    separator: options.separator,
    depth: options.depth ?? Infinity,
    style: options.style ?? "line",
  };
}

/** For set-up time: a wrong option is a `TypeError` that names it. */
export function strictSettings(options: unknown = {}): Settings {
  const reject = (problem: string): never => {
    throw new TypeError(`errchain: ${problem}`);
  };
  return fill(isTable(options) ? sift(options, OPTIONS, "", reject) : reject("options must be an object"));
}

let defaults: Settings | undefined;

/** For when an error is being logged: a wrong option falls back to its default. */
export function lenientSettings(options: unknown): Settings {
  if (options !== undefined) return fill(attempt(() => sift(options, FORMAT_OPTIONS, "", () => {})) ?? {});
  defaults ??= fill({});
  return defaults;
}
