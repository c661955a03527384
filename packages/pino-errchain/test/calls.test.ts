import { runInNewContext } from "node:vm";
import { opaque } from "errchain";
import { describe, expect, test } from "vitest";
import { errchain } from "../src/index.js";
import { capture, errorWith, failure, LINE, logged, RECORD } from "./capture.js";

describe("each way to log an error", () => {
  test.each([
    ["error(e)", (log, e) => log.error(e), { err: RECORD, msg: LINE }],
    ["error({ err })", (log, err) => log.error({ err, id: 1 }), { err: RECORD, id: 1, msg: LINE }],
    ["error({ error })", (log, error) => log.error({ error }), { error: RECORD, msg: LINE }],
    ["error({ err, msg })", (log, err) => log.error({ err, msg: "own" }), { err: RECORD, msg: "own" }],
    ["error({ err, msg: e.message })", (log, err) => log.error({ err, msg: err.message }), { err: RECORD, msg: LINE }],
    ["error(e, text)", (log, e) => log.error(e, "failed"), { err: RECORD, msg: "failed" }],
    ["error({ err }, text)", (log, err) => log.error({ err }, "failed"), { err: RECORD, msg: "failed" }],
    ["error({ err }, e.message)", (log, err) => log.error({ err }, err.message), { err: RECORD, msg: LINE }],
    ["error(e.message, e)", (log, e) => log.error(e.message, e), { err: RECORD, msg: LINE }],
    ["error(text, e)", (log, e) => log.error("failed", e), { err: RECORD, msg: "failed" }],
    ["error({ id }, text, e)", (log, e) => log.error({ id: 1 }, "failed", e), { id: 1, err: RECORD, msg: "failed" }],
    ["error({ id }, e)", (log, e) => log.error({ id: 1 }, e), { id: 1, err: RECORD, msg: LINE }],
    ["error(null, text, e)", (log, e) => log.error(null, "failed", e), { err: RECORD, msg: "failed" }],
    ["%s", (log, e) => log.error("try %d: %s", 2, e), { err: RECORD, msg: `try 2: ${LINE}` }],
    ["%j", (log, e) => log.error("%j", e), { err: RECORD, msg: JSON.stringify(RECORD) }],
    ["two errors", (log, e) => log.error("both", e, failure()), { err: RECORD, error: RECORD, msg: "both" }],
    ["a child", (log, e) => log.child({ a: 1 }).child({ b: 2 }).error(e), { a: 1, b: 2, err: RECORD, msg: LINE }],
    ["a child's binding", (log, err) => log.child({ err }).error("failed"), { err: RECORD, msg: "failed" }],
  ])("%s", (_name, call, expected) => {
    const error = Object.freeze(failure());
    expect(logged(errchain(), (log) => call(log, error))).toEqual({ level: 50, ...expected });
  });
});

test("an error from another realm", () => {
  const error = runInNewContext("new TypeError('a', { cause: new Error('b') })");
  expect(logged(errchain({ stack: false }), (log) => log.error(error))).toEqual({
    level: 50,
    err: { type: "TypeError", message: "a: b", causes: [{ type: "Error", message: "b" }] },
    msg: "a: b",
  });
});

test("an opaque error", () => {
  const { id: _hidden, ...record } = RECORD;
  expect(logged(errchain({ fields: false }), (log) => log.error(opaque(failure())))).toEqual({
    level: 50,
    err: record,
    msg: LINE,
  });
});

test("a % in the line is no placeholder", () => {
  expect(logged(errchain(), (log) => log.error(errorWith("GET /caf%c3%a9 %s 100%%", "f"))).msg).toBe(
    "GET /caf%c3%a9 %s 100%%",
  );
});

test("text that quotes the error is masked", () => {
  const error = errorWith("bad token=s3cr3t", "f");
  for (const call of [
    (log) => log.error(error, `failed: ${error.message}`),
    (log) => log.error(error, "failed: %s", error.message),
    (log) => log.error(`failed: ${error.message}`, error),
    (log) => log.error({ err: error, msg: `failed: ${error.message}` }),
  ]) {
    expect(logged(errchain(), call).msg).toBe("failed: bad token=[Redacted]");
  }
});

test("a template is masked too, but keeps its placeholders", () => {
  const msg = (...args) => logged(errchain(), (log) => log.error(failure(), ...args)).msg;
  expect(msg("try %d: bad token=s3cr3t", 2)).toBe("try 2: bad token=[Redacted]");
  expect(msg("token=%s, try %d", "expired", 2)).toBe("token=expired, try 2");
});

test("errorKey, messageKey and nestedKey", () => {
  const options = { ...errchain(), errorKey: "error", messageKey: "message" };
  expect(logged(options, (log) => log.error(failure()))).toEqual({ level: 50, error: RECORD, message: LINE });
  expect(logged(options, (log) => log.error("t", failure()))).toEqual({ level: 50, error: RECORD, message: "t" });
  expect(logged({ ...errchain(), nestedKey: "data" }, (log) => log.error(failure()))).toEqual({
    level: 50,
    data: { err: RECORD },
    msg: LINE,
  });
});

test("an errorKey of any name", () => {
  const options = { ...errchain(), errorKey: "exception" };
  for (const call of [(log) => log.error(failure()), (log) => log.error({ exception: failure() })]) {
    expect(logged(options, call)).toEqual({ level: 50, exception: RECORD, msg: LINE });
  }
  expect(logged(options, (log) => log.error("t", failure()))).toEqual({ level: 50, exception: RECORD, msg: "t" });
});

test("msgPrefix, mixin and redact", () => {
  const options = { ...errchain(), msgPrefix: "[db] ", mixin: () => ({ trace: "t" }), redact: ["err.id"] };
  expect(logged(options, (log) => log.error(failure()))).toEqual({
    level: 50,
    trace: "t",
    err: { ...RECORD, id: "[Redacted]" },
    msg: `[db] ${LINE}`,
  });
});

test("the caller's object is not changed", () => {
  const bindings = Object.freeze({ id: 1 });
  expect(logged(errchain(), (log) => log.error(bindings, "t", failure()))).toEqual({
    level: 50,
    id: 1,
    err: RECORD,
    msg: "t",
  });
});

test("a call with no error in it is left exactly as it was", () => {
  const calls = [
    [],
    ["token=kept"],
    ["%s %d %o", "a", 1, { b: 2 }],
    [{ id: 1 }],
    [{ message: "only data" }],
    [{ err: "text" }, "t"],
    [{ error: { status: 500 } }],
    [{ err: null }],
    [null, "t"],
    [undefined, "t"],
    [42],
    [[1, 2]],
  ];
  const [ours, stock] = [capture(errchain()), capture()];
  for (const args of calls) for (const { log } of [ours, stock]) log.info(...args);
  expect(ours.raw).toEqual(stock.raw);
  expect(ours.raw).toHaveLength(calls.length);
});

test("takes core's options, and rejects a wrong one when it is made", () => {
  const options = errchain({ stack: false, fields: false, mask: false, separator: " <- " });
  expect(logged(options, (log) => log.error(failure())).msg).toBe("load <- query <- bad token=s3cr3t");
  expect(() => errchain({ limits: { links: 0 } })).toThrow(/^errchain: option "limits.links" must be/);
});
