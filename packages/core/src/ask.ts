// Questions that a program asks of a chain. They follow real causes only, never `[report]`'s, so they stop at `opaque`.

import { innerOf } from "./causes.js";
import { type Classification, deepestKind, type Kind } from "./kinds.js";
import type { Options } from "./options.js";
import { attempt, isObject, read } from "./read.js";
import { lenientSettings, type Settings } from "./settings.js";

/** What a predicate given to {@link find} sees. */
export interface ErrorLike {
  message: string;
  name?: string;
  code?: string | number;
  [field: string]: unknown;
}

type Class<T> = abstract new (...args: never[]) => T;

/** The main chain, then each member's, as the errors themselves. */
function* chainsOf(top: unknown, { causeKeys, limits }: Settings): Generator<unknown[]> {
  const seen = new Set<unknown>();
  const pending = [top];
  let steps = limits.steps;
  // So that a huge `errors` cannot hide the few causes below it.
  let spare = limits.links;
  while (pending.length > 0) {
    const chain: unknown[] = [];
    const members: unknown[] = [];
    let error = pending.pop();
    while (!seen.has(error)) {
      seen.add(error);
      chain.push(error);
      if (steps <= 0 && spare-- <= 0) break;
      const inner = innerOf(error, causeKeys, Math.max(steps, 0));
      steps -= inner.cost;
      for (const { value } of inner.members) members.push(value);
      if (inner.cause === undefined) break;
      error = inner.cause;
    }
    yield chain;
    for (const member of members.reverse()) pending.push(member);
  }
}

/** A `class`, or an error's constructor in the old style. Any other function is a predicate. */
function isClass(match: object): match is Class<unknown> {
  const { value, writable } = Object.getOwnPropertyDescriptor(match, "prototype") ?? {};
  return isObject(value) && (!writable || "message" in value);
}

function matches(error: object, match: unknown): unknown {
  if (typeof match !== "function") return match !== undefined && read(error, "code") === match;
  return isClass(match) ? error instanceof match : match(error);
}

/**
 * The first error, members included, that is an instance of a class, has a code, or passes a predicate.
 *
 * @example
 * find(error, SyntaxError); // SyntaxError | undefined
 * find(error, "ECONNRESET");
 * find(error, (link) => link.status === 429);
 */
export function find<T extends ErrorLike>(
  error: unknown,
  match: (error: ErrorLike) => error is T,
  options?: Options,
): T | undefined;
export function find(
  error: unknown,
  match: string | number | ((error: ErrorLike) => unknown),
  options?: Options,
): ErrorLike | undefined;
export function find<T>(error: unknown, match: Class<T>, options?: Options): T | undefined;
export function find(error: unknown, match: unknown, options?: Options): unknown {
  for (const chain of chainsOf(error, lenientSettings(options))) {
    const found = chain.find((link) => isObject(link) && attempt(() => matches(link, match)));
    if (found) return found;
  }
  return undefined;
}

/** The last link's error: `error` itself where it has no cause. */
export function rootCause(error: unknown, options?: Options): unknown {
  const [chain] = chainsOf(error, lenientSettings(options));
  return chain?.at(-1);
}

/**
 * The kind of the deepest link that has a known code, else of the first such member, else `undefined`.
 *
 * @example
 * classify(error); // { kind: "connect.refused", code: "ECONNREFUSED", transient: true }
 */
export function classify(error: unknown, options?: Options): Classification | undefined {
  const settings = lenientSettings(options);
  for (const chain of chainsOf(error, settings)) {
    const found = deepestKind(chain, settings);
    if (found) return found;
  }
  return undefined;
}

/**
 * Whether {@link classify} gives that kind or one below it.
 *
 * @example
 * is(error, "connect"); // true for "connect.refused", "connect.tls" and the rest
 */
export function is(error: unknown, kind: Kind, options?: Options): boolean {
  const found = classify(error, options)?.kind;
  return found !== undefined && typeof kind === "string" && `${found}.`.startsWith(`${kind}.`);
}
