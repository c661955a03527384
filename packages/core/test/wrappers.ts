// The ways to wrap an error, and what must hold after any of them.

import { expect } from "vitest";
import { opaque, wrap } from "../src/index.js";

class ServiceError extends Error {}

export const WRAPPERS = [
  (cause) => new Error("wrapper", { cause }),
  (cause) => new Error(`wrapper: ${cause.message}`, { cause }),
  (cause) => new Error(cause.message, { cause }),
  (cause) => new ServiceError(`wrapper. Reason: ${cause.name}: ${cause.message}`, { cause }),
  (cause) => Object.assign(new Error("wrapper"), { cause }),
  (cause) => Object.assign(new Error("wrapper"), { cause: () => cause }),
  (cause) => Object.defineProperty(new Error("wrapper"), "originalError", { value: cause }),
  (cause) => wrap("wrapper", cause, { wrapperId: 7 }),
  opaque,
];

const CHAIN = "message stack causes causeKind causeCode causeStatus aggregateErrors omittedErrors".split(" ");
const IDENTITY = `type name errorType code errno syscall address port host hostname path dest status statusCode signal
  exitCode constraint table column sqlState`.split(/\s+/);

const pick = (record, isKept) => Object.fromEntries(Object.entries(record).filter(([key]) => isKept(key)));
const wordsIn = (record) => JSON.stringify(record, (key, value) => (key === "stack" ? 0 : value)).match(/(?<!\\)\w+/g);

/** Each field of the bare record is in the wrapped one, at its path, and nothing else is but the wrappers' own. */
export function expectNothingLost(bare, wrapped) {
  const isField = (key) => !CHAIN.includes(key) && !IDENTITY.includes(key) && key !== "wrapperId";
  expect(pick(wrapped, isField)).toEqual(pick(bare, isField));
  const identity = pick(bare, (key) => IDENTITY.includes(key) && key !== "name" && typeof bare[key] !== "object");
  expect([wrapped, ...(wrapped.causes ?? [])]).toContainEqual(expect.objectContaining(identity));

  const known = new Set([
    ...wordsIn(bare),
    ...CHAIN,
    ...IDENTITY,
    ..."wrapper wrapperId 7 Reason Error ServiceError".split(" "),
  ]);
  const inText = JSON.stringify(bare);
  expect(wordsIn(wrapped).filter((word) => !known.has(word) && !inText.includes(word))).toEqual([]);
}
