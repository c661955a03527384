// Classes for errors that arrive as data, and so have only their class's name.

import { Memo } from "../text/memo.js";

const BUILT_IN = [Error, AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
const made = /* @__PURE__ */ new Memo<string, object>(256);

export const isBuiltInName = (name: string): boolean => BUILT_IN.some((each) => each.name === name);

/** The prototype of the built-in class of that name, or of an empty class that has the name. */
export function prototypeFor(type: string): object {
  const known = BUILT_IN.find(({ name }) => name === type)?.prototype ?? made.get(type);
  if (known) return known;
  // A copy, since the name may be a slice of a long text.
  const value = ` ${type.slice(0, 256)}`.slice(1);
  return made.set(value, Object.defineProperty(class extends Error {}, "name", { value }).prototype);
}
