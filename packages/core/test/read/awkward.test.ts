// Seeded awkward values, under every key that is read. `RUNS=1000000` makes it a long run.

import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { createReporter, find, report, revive } from "../../src/index.js";
import { fail } from "../make.js";

const RUNS = Number(process.env.RUNS ?? 4000);
const KEYS = [
  ..."message stack name code cause errors error parent type toJSON token params sql status value path x causes aggregateErrors key __proto__".split(
    " ",
  ),
  ...[Symbol("own"), Symbol.toStringTag, Symbol.iterator, report, "entries", "size", "headers", "constructor"],
];
const TEXTS = [
  "",
  "a",
  "a: b.",
  "token=a",
  "Map",
  "Response",
  "\ud800",
  "x\n    at f (a.js:1:1)",
  '%"\\',
  "é".repeat(3000),
];

function makerOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % count;
  };
  const pick = (list) => list[below(list.length)];
  const made = [];
  let writes = 0;
  const write = () => ++writes > 0;
  const some = (make) => Array.from({ length: below(4) }, make);

  function decorated(target, depth) {
    made.push(target);
    // V8 formats a stack when it is first touched, which a throwing `message` would break.
    if (target instanceof Error) void target.stack;
    for (const key of some(() => pick(KEYS))) {
      const held = value(depth + 1);
      const how = pick([
        { value: held },
        { value: held },
        { value: held },
        { get: fail },
        { value: () => held },
        { value: fail },
      ]);
      Reflect.defineProperty(target, key, { ...how, enumerable: below(4) > 0, configurable: true });
    }
    return target;
  }

  const SCALARS = [undefined, null, 0, Number.NaN, 10n, true, Symbol("s"), ...TEXTS];
  const OBJECTS = [
    ...Array(6).fill(() => new Error(pick(TEXTS))),
    () => new DOMException("late", "TimeoutError"),
    () => ({}),
    () => Object.create(null),
    (depth) => some(() => value(depth + 1)),
    (depth) => new Map(some(() => [value(depth + 1), value(depth + 1)])),
    () => new Headers({ cookie: "a" }),
    () => new URLSearchParams("a=1&a=2"),
    () =>
      pick([
        () => new Response(null),
        () => new Request("http://a.test/"),
        () => new Date(Number.NaN),
        () => Buffer.alloc(2),
      ])(),
    () => Object.create(pick([Map, Headers, Response, Error, String]).prototype),
    () => ({
      [Symbol.toStringTag]: "Map",
      entries: () => ({ [Symbol.iterator]: () => ({ next: () => ({ value: [1, 2] }) }) }),
    }),
  ];
  function value(depth) {
    if (depth > 3 || (depth > 0 && below(4) === 0)) return pick(SCALARS);
    if (made.length > 0 && below(10) === 0) return pick(made);
    const object = decorated(pick(OBJECTS)(depth), depth);
    if (below(4) > 0) return object;
    const trap = pick(["get", "has", "ownKeys", "getPrototypeOf", "getOwnPropertyDescriptor", "apply", "apply"]);
    return new Proxy(object, { set: write, defineProperty: write, deleteProperty: write, [trap]: fail });
  }
  return { thrown: value(0), writes: () => writes };
}

test("no throw, no write, within the limits, and the same after a JSON round trip", { timeout: 0 }, () => {
  const reporters = [
    {},
    {
      mask: { strict: true },
      fields: "toJSON",
      causeFields: "all",
      frames: "app",
      fingerprint: true,
      backend: "google",
    },
  ].map(createReporter);
  let chains = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const { thrown, writes } = makerOf(seed);
    try {
      const reading = reporters[seed % 2].read(thrown);
      const json = JSON.stringify(reading.record);
      assert.deepEqual(JSON.parse(json), reading.record);
      assert(
        Buffer.byteLength(json) <= 65_536 &&
          Buffer.byteLength(reading.line) <= 8192 &&
          Buffer.byteLength(reading.stack) <= 8192,
      );
      chains += reading.links.length > 1;
      void [reading.kind, reading.forBackend(), find(thrown, TypeError)];
      assert(revive(JSON.parse(json)) instanceof Error);
      void [
        revive(thrown),
        reading.ownKeys,
        reporters[0].holdsError([thrown]),
        reporters[0].replaceErrors([thrown], () => 0),
      ];
      assert.equal(writes(), 0);
    } catch (cause) {
      throw new Error(`seed ${seed}`, { cause });
    }
  }
  expect(chains).toBeGreaterThan(RUNS / 10);
});
