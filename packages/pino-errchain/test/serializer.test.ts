import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { pino } from "pino";
import { describe, expect, test } from "vitest";
import * as adapter from "../src/index.js";
import { err } from "../src/index.js";
import { errorWith, failure, logged, RECORD } from "./capture.js";

const options = { serializers: { err } };

test("exports only what is promised", () => {
  expect(Object.keys(adapter).sort()).toEqual(["err", "errchain", "logCrashes", "withErrchain"]);
});

test("logs the record", () => {
  expect(logged(options, (log) => log.error({ err: failure() }, "failed"))).toEqual({
    level: 50,
    err: RECORD,
    msg: "failed",
  });
});

test("pino-std-serializers' own tests hold, but for held errors, a string cause and members, which our message names", () => {
  const { resolve } = createRequire(import.meta.url);
  const paths = ["pino-std-serializers/lib/err", "../dist/cjs/index.js", "pino-std-serializers/test/err.test.js"];
  const [stock, ours, suite] = paths.map((path) => JSON.stringify(resolve(path)));
  const script = `require(${stock}); require.cache[${stock}].exports = require(${ours}).err; require(${suite});`;
  const { stdout } = spawnSync(process.execPath, ["--test-reporter=tap", "-e", script], { encoding: "utf8" });

  expect(stdout.match(/^ok /gm).length).toBeGreaterThanOrEqual(10);
  expect(stdout.match(/(?<=^not ok \d+ - ).*|(?<=^ {2})(?:expected|actual): .*/gm)).toEqual([
    "serializes nested errors",
    "expected: 'foo'",
    "actual: 'foo: bar'",
    "keeps non-error cause",
    "expected: 'foo'",
    "actual: 'foo: abc'",
    "cleans up infinite recursion tracking",
    "expected: 'foo'",
    "actual: 'foo: bar'",
    "serializes aggregate errors",
    "expected: 'aggregated message'",
    "actual: 'aggregated message: foo; bar'",
  ]);
});

describe("an error with no links is logged as pino logs it", () => {
  class HttpError extends Error {
    name = "Http";
    retries = 4;
  }
  const inherits = Object.assign(Object.create({ inherited: 1 }), { message: "m" });
  test.each([
    ["plain", new TypeError("bad")],
    ["no message", new Error()],
    ["several lines", new Error("a\n  b\n")],
    ["a subclass", new HttpError("gone")],
    [
      "fields",
      errorWith("m", "f", { n: 0, no: null, at: new Date(0), list: [1, { a: [2] }], url: new URL("http://a/") }),
    ],
    ["fields that JSON drops", errorWith("m", "f", { none: undefined, call() {}, nan: NaN, set: new Set([1]) })],
    ["error-like data in a field", errorWith("m", "f", { inner: { message: "n", id: 1 } })],
    ["only the shape of one", inherits],
  ])("%s", (_name, error) => {
    const call = (log) => log.error({ err: error });
    expect(JSON.stringify(logged(options, call))).toBe(JSON.stringify(logged({}, call)));
  });
});

test.each([null, undefined, 0, "text", { status: 500 }, [new Error("a")], { message: 1 }])(
  "%j passes through",
  (value) => {
    expect(err(value)).toBe(value);
  },
);

test("raw is the error, and is not enumerable", () => {
  const error = failure();
  expect(err(error).raw).toBe(error);
  expect(Object.keys(err(error))).toEqual(["type", "message", "stack", "id", "causes"]);
});

test("goes back from a serializer's output to the error", () => {
  expect({ ...err(pino.stdSerializers.err(failure())) }).toEqual(RECORD);
  expect({ ...err(err(failure())) }).toEqual(RECORD);
});

test("an error's own raw, as Stripe's have, is not taken for the error", () => {
  const error = errorWith("declined", "pay", { raw: { message: "Your card was declined.", code: "card_declined" } });
  expect(logged(options, (log) => log.error({ err: error })).err).toEqual({
    type: "Error",
    message: "declined",
    stack: error.stack,
  });
});

test("redact paths keep working, and leave the error alone", () => {
  const error = errorWith("m", "f", { user: { email: "a@b.c" }, original: errorWith("n", "g", { sql: "select 1" }) });
  const line = logged({ ...options, redact: ["err.user.email", "err.*.sql"] }, (log) => log.error({ err: error }));
  expect([line.err.user, line.err.original]).toEqual([
    { email: "[Redacted]" },
    { type: "Error", message: "n", sql: "[Redacted]" },
  ]);
  expect([error.user.email, error.original.sql]).toEqual(["a@b.c", "select 1"]);
});

test("what makes the stock serializer throw is logged", () => {
  const selfish = new AggregateError([], "self");
  selfish.errors.push(selfish);
  const getter = Object.defineProperty(new Error("getter"), "bad", { enumerable: true, get: () => JSON.parse("{") });
  for (const error of [Object.freeze(new Error("frozen")), selfish, getter]) {
    expect(logged(options, (log) => log.error({ err: error })).err.message).toBe(error.message);
    expect(() => logged({}, (log) => log.error({ err: error }))).toThrow();
  }
});
