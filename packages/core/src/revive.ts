import { reporterWith } from "./call/reporter.js";
import type { Options } from "./options/options.js";
import { lenientSettings } from "./options/settings.js";
import { prototypeFor } from "./read/classes.js";
import { hide } from "./read/define.js";
import { attempt, isObject, read } from "./read/guards.js";
import type { Class } from "./read/match.js";
import { CAUSE_FIELDS, CAUSE_KEYS, type Properties } from "./read/names.js";
import { isError } from "./read/sort.js";
import { isRecord, STORED } from "./read/stored.js";
import { type Maker, type Unpacked, unpack } from "./read/unpack.js";

/** What {@link revive} takes. */
export interface ReviveOptions extends Options {
  /** Your own error classes, matched by name. An error gets the class's prototype, and no constructor is called. */
  classes?: readonly Class<object>[];
}

/** What the language calls on any object that has it. */
const HOOKS = ["then", "toJSON"];
/** At any depth, these could reach a prototype in code that merges objects. */
const UNSAFE = ["__proto__", "constructor"];
/** A cause's entry shows some of these where it has them, and the others would make links of their own. */
const NOT_SHARED = [...CAUSE_FIELDS, ...CAUSE_KEYS, "type", "errorType", "errors", "cause"];

/**
 * A real `Error`, with real causes and members, from a record: ours, pino's or serialize-error's. It is masked and
 * within the limits, as a record is. An error is returned as it is, and nothing makes it throw.
 *
 * @example
 * worker.on("message", ({ failure }) => reject(wrap("resize", revive(failure, { classes: [QuotaError] }))));
 */
export function revive(record: unknown, options?: ReviveOptions): Error {
  if (isError(record)) return record;
  // Each link keeps its own fields, where the record still tells whose they are.
  const settings = { ...lenientSettings(options), causes: true, causeFields: "all", inherit: false } as const;
  const ours = reporterWith(settings).read(record).record;
  const make = makerFor(attempt(() => [...(options?.classes ?? [])]) ?? []);
  const safely = (): Error =>
    toError(
      JSON.parse(JSON.stringify(ours), (key, value) => (UNSAFE.includes(key) ? undefined : value)),
      make,
    );
  return attempt(safely) ?? new Error(ours.message);
}

function makerFor(classes: readonly Class<object>[]): Maker {
  return (type, name, message) => {
    if (type === "DOMException" && "DOMException" in globalThis) {
      return new (Reflect.get(globalThis, "DOMException") as new (message: string, name: string) => Error)(
        message,
        name,
      );
    }
    const [byType, byName] = [type, name].map((wanted) => classes.find((each) => read(each, "name") === wanted));
    const given: unknown = read(byType ?? byName, "prototype");
    const isClass = /^[A-Z]/.test(type) || /error$/i.test(type);
    return Object.setPrototypeOf(
      new Error(),
      isObject(given) ? given : prototypeFor(isClass && type !== "Object" ? type : "Error"),
    );
  };
}

/** The recursion is as deep as aggregates nest in a record of ours, which the limits bound. */
function toError(record: Properties, make: Maker): Error {
  const top = unpack(record, make);
  let root = top;
  for (let link: unknown = top; isObject(link) && STORED in link; link = (link as Unpacked)[STORED].inner?.cause) {
    root = link as Unpacked;
    finish(root, make);
  }
  if (root !== top) shareFields(top, root);
  return top as object as Error;
}

/** A field at the top may have risen from the root, so that has it too. It is hidden there, so as to be logged once. */
function shareFields(top: Unpacked, root: Unpacked): void {
  for (const key of Object.keys(top)) {
    if (!NOT_SHARED.includes(key) && !(key in root)) hide(root, key, top[key]);
  }
}

function finish(link: Unpacked, make: Maker): void {
  const stored = link[STORED];
  const prototype: unknown = Object.getPrototypeOf(link);
  for (const key of Object.keys(link)) {
    if (HOOKS.includes(key) || typeof read(prototype, key) === "function") delete link[key];
  }
  // As it was thrown: its own text, with the causes apart.
  link.message = stored.message = stored.own ?? stored.message;
  if (!link.stack) hide(link, "stack", `${link.name}${link.message && ": "}${link.message}`);

  const members = stored.inner?.members ?? [];
  for (const member of members)
    if (isObject(member.value) && isRecord(member.value)) member.value = toError(member.value, make);
  const errors = members.filter(({ value }) => isError(value));
  if (errors.length === 0) return;
  const others = link.errors;
  const isKeyed = errors.every(({ key }) => key !== undefined) && !Array.isArray(others);
  hide(
    link,
    "errors",
    isKeyed
      ? { ...Object.fromEntries(errors.map(({ key, value }) => [key, value])), ...(others as object) }
      : [...errors.map(({ value }) => value), ...[others ?? []].flat()],
  );
}
