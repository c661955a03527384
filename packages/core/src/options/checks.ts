// What each option may be.

import type { FormatOptions } from "./options.js";

/** `parts` checks an option that is given as an object. */
interface Check {
  expected: string;
  accepts?: (value: unknown) => boolean;
  parts?: Checks;
}
export type Checks = Record<string, Check>;

export const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isName = (value: unknown): boolean => typeof value === "string" && value !== "";
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isName);
const isValues = (value: unknown): boolean =>
  Array.isArray(value) ? value.every((each) => typeof (each ?? "") === "string") : isTable(value);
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

export const OPTIONS: Checks = {
  stack: oneOf(true, false),
  frames: oneOf("all", "app"),
  fingerprint: oneOf(true, false, "root"),
  fields: oneOf(true, false, "toJSON"),
  causeFields: { expected: 'an array of names or "all"', accepts: (value) => value === "all" || isNames(value) },
  causes: oneOf(true, false),
  inherit: oneOf(true, false),
  omit: { expected: "an array of dotted paths", accepts: isNames },
  causeKeys: names,
  kinds: {
    expected: "an object of codes and their kinds",
    accepts: (value) => isTable(value) && Object.values(value).every(isKind),
  },
  mask: {
    ...oneOf(true, false),
    expected: "a boolean or { keys, values, payloads, strict, allow, text }",
    parts: {
      keys: names,
      values: { expected: "an array of strings, or an object", accepts: isValues },
      payloads: oneOf(true, false),
      strict: oneOf(true, false),
      allow: names,
      text: { expected: "a function", accepts: (value) => typeof value === "function" },
    },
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
export const REPORTER_OPTIONS: Checks = {
  ...OPTIONS,
  backend: oneOf("ecs", "datadog", "google"),
  storm: {
    ...oneOf(true, false),
    expected: "a boolean or { full, windowMs }",
    parts: { full: atLeast(1), windowMs: atLeast(1) },
  },
};
export const CRASH_OPTIONS: Checks = { mask: OPTIONS.mask as Check, timeoutMs: atLeast(0) };
export const FORMAT_OPTIONS: Checks = { ...OPTIONS, style: oneOf("line", "list", "stack") };

/** The options that pass their checks. `reject` hears of each that does not. */
export function sift(given: unknown, checks: Checks, path: string, reject: (problem: string) => void): FormatOptions {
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
