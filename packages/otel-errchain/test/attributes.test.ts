import { fingerprint, opaque } from "errchain";
import { expect, test, vi } from "vitest";
import * as adapter from "../src/index.js";
import { ErrchainSpanProcessor, exceptionAttributes, instrument } from "../src/index.js";
import { ATTRIBUTES, errorWith, failure, tallFailure } from "./errors.js";

test("exports only what is promised", () => {
  expect(Object.keys(adapter).sort()).toEqual([
    "ErrchainSpanProcessor",
    "exceptionAttributes",
    "instrument",
    "recordError",
    "withSpan",
  ]);
});

test("a chain, bare or behind opaque", () => {
  expect(exceptionAttributes(failure())).toEqual(ATTRIBUTES);
  expect(exceptionAttributes(opaque(failure()))).toEqual(ATTRIBUTES);
});

test("members count as causes", () => {
  const error = new AggregateError([new TypeError("a", { cause: "b" }), new Error("c")], "all");
  expect(exceptionAttributes(error, { stack: false })).toEqual({
    "exception.type": "AggregateError",
    "exception.message": "all: a: b; c",
    "errchain.cause.types": ["TypeError", "string", "Error"],
    "errchain.cause.messages": ["a", "b", "c"],
  });
});

test("codes are strings, and fields and the fingerprint come on request", () => {
  const cause = errorWith("b", [], undefined, {
    code: 11000,
    response: { status: 422, ids: [7], none: null },
    token: "t",
  });
  const error = errorWith("a", [], cause, { code: 23, ok: false });
  expect(exceptionAttributes(error, { stack: false, fieldAttributes: true, fingerprint: true })).toEqual({
    "exception.type": "Error",
    "exception.message": "a: b",
    "errchain.code": "23",
    "errchain.cause.types": ["Error"],
    "errchain.cause.messages": ["b"],
    "errchain.cause.codes": ["11000"],
    "errchain.status": 422,
    "errchain.fingerprint": fingerprint(error),
    "errchain.field.code": 23,
    "errchain.field.ok": false,
    "errchain.field.token": "[Redacted]",
    "errchain.field.response.status": 422,
    "errchain.field.response.ids.0": 7,
  });
});

class PaymentError extends Error {}

test.each([
  ["a string code", errorWith("m", [], undefined, { code: "ENOENT" }), "ENOENT"],
  ["a number code", Object.assign(new RangeError("m"), { code: 11000 }), "RangeError"],
  ["a DOMException", new DOMException("m", "TimeoutError"), "TimeoutError"],
  ["a class that keeps the name Error", new PaymentError("m"), "PaymentError"],
  ["a plain exception", { name: "Error", message: "m" }, "Error"],
  [
    "one with a stack, as the log instrumentations give",
    { name: "Error", message: "m", stack: "Error: m\n    at f (a.js:1:1)" },
    "Error",
  ],
  [
    "a clone",
    structuredClone(Object.assign(new Error("m"), { stack: "QuotaError: m\n    at f (a.js:1:1)" })),
    "QuotaError",
  ],
  ["a name on a plain Error", Object.assign(new Error("m"), { name: "Conflict" }), "Conflict"],
])("the type of %s", (_name, error, type) => {
  expect(exceptionAttributes(error)["exception.type"]).toBe(type);
});

test.each([
  [42, "number", "42"],
  ["text", "string", "text"],
  [null, "null", "null"],
  [undefined, "undefined", "undefined"],
  [Symbol("s"), "symbol", "Symbol(s)"],
  [{ id: 500, token: "t" }, "Object", '{"id":500,"token":"[Redacted]"}'],
])("a thrown %s", (value, type, message) => {
  expect(exceptionAttributes(value)).toEqual({ "exception.type": type, "exception.message": message });
});

test.each([2048, 300, 70])("in %i bytes the stack gives up frames before any header", (maxStackBytes) => {
  const stack = exceptionAttributes(tallFailure(), { maxStackBytes })["exception.stacktrace"];
  expect(Buffer.byteLength(stack)).toBeLessThanOrEqual(maxStackBytes);
  expect(Buffer.byteLength(stack)).toBeGreaterThan(maxStackBytes * 0.7);
  expect(stack.match(/^\S.*/gm)).toEqual(["Error: top", "caused by: Error: middle", "caused by: Error: root é"]);
});

test("a span that is an object literal has no wrapper to call, and gets its event", () => {
  const [addEvent, recordException, noop] = [vi.fn(), vi.fn(), () => {}];
  const spanContext = () => ({ traceId: "1".repeat(32), spanId: "1".repeat(16) });
  adapter.recordError(
    { addEvent, recordException, spanContext, isRecording: () => true, setStatus: noop, setAttribute: noop },
    failure(),
  );
  expect([addEvent.mock.calls, recordException.mock.calls]).toEqual([[["exception", ATTRIBUTES, undefined]], []]);
});

test("a wrong option is rejected at set-up, and never when an error is recorded", () => {
  expect(() => new ErrchainSpanProcessor({ maxStackBytes: 0 })).toThrow(/option "maxStackBytes"/);
  expect(() => new ErrchainSpanProcessor({ mask: 1 })).toThrow(/option "mask"/);
  expect(() => instrument({ signal: "metrics" })).toThrow(/option "signal"/);
  expect(() => instrument({ backend: "ecs" })).toThrow(/option "backend" is unknown/);
  expect(() => instrument({ throws: "yes" })).toThrow(/option "throws"/);
  for (const options of [
    null,
    { mask: 1, maxStackBytes: -1 },
    { limits: { text: "long" } },
    { limits: null },
    { "a.b": 1 },
  ]) {
    expect(exceptionAttributes(failure(), options)).toEqual(ATTRIBUTES);
  }
});
