// Errors among a console call's arguments are replaced by masked stand-ins, which the console prints as it would any error.

import { OPTIONS } from "./options/checks.js";
import type { Options } from "./options/options.js";
import { lenientSettings, strictSettings } from "./options/settings.js";
import { hide } from "./read/define.js";
import { attempt, isError, isObject } from "./read/guards.js";
import type { Reading } from "./reading.js";
import type { Data } from "./record/types.js";
import { type Reporter, reporterWith } from "./reporter.js";
import { runtime, shared } from "./runtime.js";
import { holdsError } from "./search.js";
import { withoutColours } from "./text/colours.js";

const METHODS = [
  "log",
  "info",
  "warn",
  "error",
  "debug",
  "trace",
  "dir",
  "dirxml",
  "table",
  "assert",
  "group",
  "groupCollapsed",
  "timeLog",
];

interface State {
  /** The options of each call that has not been undone. */
  installed: { options: Options }[];
  /** What takes the wrappers off again. */
  undos: (() => void)[];
  /** A console method may call another, or a logger that writes to the console. */
  isPrinting: boolean;
}

const stateOf = (): State => shared<State>("console", { installed: [], undos: [], isPrinting: false });

/**
 * Makes each error among a console call's arguments print as its chain's masked stack, and its fields. A stack trace
 * given as text is masked. A call with neither prints as before. Called again, it adds its masks to those in force.
 *
 * @returns A function that undoes it.
 * @throws A `TypeError` that names a wrong option.
 * @example
 * instrumentConsole({ mask: { values: process.env } });
 */
export function instrumentConsole(options: Options = {}): () => void {
  strictSettings(OPTIONS, options);
  const state = stateOf();
  const entry = { options };
  if (state.installed.push(entry) === 1) state.undos = METHODS.map((name) => wrap(name, state));
  return () => {
    state.installed = state.installed.filter((each) => each !== entry);
    if (state.installed.length === 0) for (const undo of state.undos.splice(0)) undo();
  };
}

function wrap(name: string, state: State): () => void {
  const { console } = runtime;
  const original = console[name];
  if (!original) return () => {};
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    if (state.isPrinting || state.installed.length === 0 || !holdsError(args, true)) return original?.apply(this, args);
    state.isPrinting = true;
    try {
      return original?.apply(this, printable(args));
    } finally {
      state.isPrinting = false;
    }
  }
  console[name] = wrapper;
  // One that another has since wrapped just goes quiet.
  return () => {
    if (console[name] === wrapper) console[name] = original;
  };
}

/** Made anew for each error, so that secrets which were loaded after set-up, as by dotenv, count too. */
function currentReporter(): Reporter {
  // The console shows the fields of each cause, so we do too.
  const base: Reporter = reporterWith(lenientSettings({ causeFields: "all" }));
  return stateOf().installed.reduce((reporter, { options }) => reporter.with(options), base);
}

/** The arguments of a call, masked. With `"all"`, any data among them is taken for a thrown value too. */
export function printable(args: unknown[], which: "errors" | "all" = "errors"): unknown[] {
  const reporter = currentReporter();
  const uncut = reporter.with({ limits: { text: Infinity } });
  const readings: Reading[] = [];
  // What needs no mask stays as it is, colours and all.
  const unlessSame = (given: unknown, masked: unknown): unknown =>
    typeof given === "string" && masked === withoutColours(given) ? given : masked;
  const replace = (value: unknown): unknown => {
    if (!isObject(value)) return typeof value === "string" ? unlessSame(value, uncut.mask(value)) : value;
    const reading = reporter.read(value);
    readings.push(reading);
    return isError(value) || (reading.links.length > 1 && !("stack" in value)) ? standIn(reading) : reading.ownKeys;
  };
  const replaced = which === "all" ? args.map(replace) : reporter.replaceErrors(args, replace, "traces");
  if (readings.length === 0 && replaced === args) return args;

  // Any text beside an error may quote it.
  const [first, ...rest] = replaced;
  const hasTemplate = typeof first === "string";
  const masked =
    attempt(() => uncut.maskTemplate(hasTemplate ? first : "", hasTemplate ? rest : replaced, readings)) ?? [];
  const result = hasTemplate ? masked : masked.slice(1);
  return result.length === replaced.length ? result.map((each, index) => unlessSame(replaced[index], each)) : result;
}

/** What the stack says already. */
const SAID = [
  "type",
  "message",
  "stack",
  "name",
  "causeKind",
  "causeCode",
  "causeStatus",
  "omittedCauses",
  "omittedErrors",
];

/** A link's fields, with those of its members and causes. */
function fieldsOf({ causes, aggregateErrors, errorType, ...record }: Data): Data {
  const fields = Object.fromEntries(Object.entries(record).filter(([key]) => !SAID.includes(key)));
  const hasAny = (each: Data): boolean => Object.keys(each).length > 0;
  const within = (list: unknown): Data[] =>
    Array.isArray(list) ? list.map((each: unknown) => fieldsOf(isObject(each) ? (each as Data) : {})) : [];
  if (errorType !== undefined) fields.type = errorType;
  const members = within(aggregateErrors);
  if (members.some(hasAny)) fields["[errors]"] = members;
  for (const [index, each] of within(causes).entries())
    if (hasAny(each)) fields[`[cause${index > 0 ? ` ${index + 1}` : ""}]`] = each;
  return fields;
}

function standIn({ record, line, links: [top] }: Reading): object {
  const fields = fieldsOf(record);
  const error: object = Object.create(Error.prototype, Object.getOwnPropertyDescriptors(fields));
  const name = top?.name ?? top?.type;
  const stack = record.stack || `${name}: ${line}`;
  hide(error, "name", name);
  hide(error, "message", record.message);
  hide(error, "stack", stack);
  // Bun would show no stack for what is no native error, and Next.js has its own way to print any error.
  hide(
    error,
    Symbol.for("nodejs.util.inspect.custom"),
    (_depth: number, options: { depth: number | null }, inspect: Inspect) =>
      Object.keys(fields).length === 0
        ? stack
        : `${stack} ${inspect(fields, { ...options, depth: options.depth === 0 ? 2 : options.depth })}`,
  );
  return error;
}

type Inspect = (value: unknown, options: object) => string;
