// Questions that a program asks of a chain. They follow real causes only, never `[report]`'s, so they stop at `opaque`.

import { type Classification, firstKind, type Kind } from "./chain/kinds.js";
import type { Options } from "./options/options.js";
import { lenientSettings } from "./options/settings.js";
import { type Class, matches } from "./read/match.js";
import { Reader } from "./read/reader.js";
import { realChains } from "./read/walker.js";

/** What a predicate given to {@link find} sees. */
export interface ErrorLike {
  message: string;
  name?: string;
  code?: string | number;
  [field: string]: unknown;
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
  for (const chain of realChains(new Reader(error, lenientSettings(options)))) {
    const found = chain.find((link) => matches(link, match));
    if (found) return found.error;
  }
  return undefined;
}

/** The last link's error: `error` itself where it has no cause. */
export function rootCause(error: unknown, options?: Options): unknown {
  const [chain] = realChains(new Reader(error, lenientSettings(options)));
  return chain?.at(-1)?.error;
}

/**
 * The kind of the deepest link that has a known code, else of the first such member, else `undefined`.
 *
 * @example
 * classify(error); // { kind: "connect.refused", code: "ECONNREFUSED", transient: true }
 */
export function classify(error: unknown, options?: Options): Classification | undefined {
  return firstKind(new Reader(error, lenientSettings(options)));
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
