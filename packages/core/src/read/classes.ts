// Classes for what stands in an error's place, and so has only its class's name.

import { Memo } from "../text/memo.js";
import { hide } from "./define.js";

const CLASSES = [Error, AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
const BUILT_IN = /* @__PURE__ */ new Map(CLASSES.map(({ name, prototype }) => [name, prototype]));
const made = /* @__PURE__ */ new Memo<string, object>(256);

export const isBuiltInName = (name: string): boolean => BUILT_IN.has(name);

/** The prototype of the built-in class of that name, or of an empty class that has it. Its errors are called `name`. */
export function prototypeFor(type: string, name = type): object {
  const builtIn = type === name && BUILT_IN.get(type);
  if (builtIn) return builtIn;
  const key = `${type.slice(0, 256)}\n${name.slice(0, 256)}`;
  const known = made.get(key);
  if (known) return known;
  // Taken from the key, since the given ones may be slices that keep a long text alive.
  const [className, errorName] = key.split("\n");
  const { prototype } = Object.defineProperty(class extends Error {}, "name", { value: className });
  hide(prototype, "name", errorName);
  return made.set(key, prototype);
}

/** A native error of that class, with no property of its own. */
export function blankError(prototype: object): Error {
  const error = new Error();
  delete error.stack;
  return Object.setPrototypeOf(error, prototype);
}
