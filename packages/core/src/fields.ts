// Which of an error's properties are fields, and where each goes in the record.

import { entriesOf, isLink } from "./causes.js";
import { copy, copyEntries, copyField, copyFields, type Data, type Draft, isBulky } from "./copy.js";
import type { Node } from "./links.js";
import { isSecretField } from "./mask.js";
import { attempt, isObject, isRealError, read, readOrCall, UNREADABLE } from "./read.js";

/** The record's own keys, and one that would change how it is written out. */
const RESERVED = ["type", "message", "stack", "aggregateErrors", "constructor", "toJSON"];
/** These count even where they are not enumerable, as on built-in errors. */
const LINK_KEYS = ["cause", "errors"];
const DOM_CONSTANT = /^[A-Z_]+_ERR$/;

/** Adds every field, at the path that pino gives it. */
export function addAllFields(target: Data, node: Node, draft: Draft, depth: number): void {
  if (isObject(node.shell)) addFieldsOf(target, node.shell, draft, depth);
  if (isObject(node.error)) addFieldsOf(target, node.error, draft, depth);
}

/** Adds only the named fields, of the error and of any data that it has as a cause. */
export function addNamedFields(
  target: Data,
  { error, shell }: Node,
  names: readonly string[],
  draft: Draft,
  depth: number,
): void {
  if (!isObject(error)) return;
  addPresent(target, error, names, draft, depth);
  if (shell) addPresent(target, shell, names, draft, depth);
  const cause = read(error, "cause");
  if (typeof cause !== "object" || isLink(cause)) return;
  const data = addPresent({}, cause, names, draft, depth + 1);
  if (Object.keys(data).length > 0) target.cause = data;
}

function addPresent(target: Data, source: unknown, names: readonly string[], draft: Draft, depth: number): Data {
  const present: string[] = [];
  for (const name of names) if (read(source, name) !== undefined && !RESERVED.includes(name)) present.push(name);
  return present.length > 0 ? copyFields(target, source, present, draft, depth + 1) : target;
}

function addFieldsOf(target: Data, error: object, draft: Draft, depth: number): void {
  const { run } = draft;
  // Listing the keys of a thrown array or buffer would list every item.
  if (!isRealError(error) && attempt(() => Array.isArray(error) || isBulky(error) || error instanceof String)) {
    target.value = copy(error, draft, depth + 1);
    return;
  }
  const json = run.settings.fields === "toJSON" ? readOrCall(error, "toJSON") : undefined;
  const source = isObject(json) ? json : error;

  draft.parents.push(error);
  copyEntries(target, keysOf(source, target), draft, (key) => {
    if (key === "errors") return copy(plainItems(source, run.settings.limits.members), draft, depth + 1);
    const value = read(source, key, UNREADABLE);
    const isError = typeof value === "object" && isLink(value);
    if (isError && (key === "cause" || draft.parents.includes(value))) return undefined;
    const isData = !isError || depth >= run.settings.limits.depth || isSecretField(source, key, value, run);
    if (isData) return copyField(source, key, value, draft, depth + 1);
    const isInChain = run.settings.causeKeys.includes(key) && isRealError(value);
    return draft.copyError(value as object, draft, depth + 1, isInChain);
  });
  // A message that is no string cannot stand in the line, but is too telling to lose.
  const message = read(error, "message");
  if (isObject(message)) target.value ??= copy(message, draft, depth + 1);
  draft.parents.pop();
}

/** Enumerable keys, inherited ones too, as pino has it. */
function keysOf(source: object, target: Data): string[] {
  const keys: string[] = [];
  try {
    for (const key in source) {
      const isConstant = key.endsWith("_ERR") && DOM_CONSTANT.test(key) && !Object.hasOwn(source, key);
      if (!isConstant && !RESERVED.includes(key) && !Object.hasOwn(target, key)) keys.push(key);
    }
  } catch {
    // A proxy that will not list its keys has none to show.
  }
  for (const key of LINK_KEYS) {
    if ((read(source, key, UNREADABLE) ?? null) !== null && !keys.includes(key)) keys.push(key);
  }
  return keys;
}

/** What stays under `errors` once the members that are errors have gone to `aggregateErrors`. */
function plainItems(source: object, most: number): unknown {
  const errors = readOrCall(source, "errors") ?? read(source, "errors", UNREADABLE);
  const listed = entriesOf(errors, Math.max(most, 1));
  if (listed?.total === 0 && attempt(() => !Object.prototype.propertyIsEnumerable.call(source, "errors")))
    return undefined;
  const plain = listed?.entries.filter(({ value }) => !isRealError(value));
  if (!plain || plain.length === listed?.entries.length) return errors;
  if (plain.length === 0) return undefined;
  const isArray = typeof plain[0]?.place === "number";
  return isArray
    ? plain.map(({ value }) => value)
    : Object.fromEntries(plain.map(({ place, value }) => [place, value]));
}
