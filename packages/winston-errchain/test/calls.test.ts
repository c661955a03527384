import { runInNewContext } from "node:vm";
import { opaque, wrap } from "errchain";
import { describe, expect, test } from "vitest";
import { format } from "winston";
import * as adapter from "../src/index.js";
import { errchain } from "../src/index.js";
import { errorWith, failure, LINE, LoadError, logged, RECORD, STACK, written } from "./capture.js";

const after = (text) => ({ ...RECORD, message: `${text}: ${LINE}` });

const CALLS = [
  ["error(e)", (log, e) => log.error(e), RECORD],
  ["log(level, e)", (log, e) => log.log("error", e), RECORD],
  ["error(e, meta)", (log, e) => log.error(e, { user: 1 }), { ...RECORD, user: 1 }],
  ["log({ level, message: e })", (log, e) => log.log({ level: "error", message: e }), RECORD],
  ["error(text, e)", (log, e) => log.error("t", e), after("t")],
  ["error(text with a colon, e)", (log, e) => log.error("t:", e), after("t")],
  ["log(level, text, e)", (log, e) => log.log("error", "t", e), after("t")],
  ["error(text, e, meta)", (log, e) => log.error("t", e, { user: 1 }), { ...after("t"), user: 1 }],
  ["error(e.message, e)", (log, e) => log.error(e.message, e), RECORD],
  ["error(text that quotes e, e)", (log, e) => log.error(`t: ${e.message}`, e), after("t")],
  ["error(text, meta, e)", (log, e) => log.error("t", { user: 1 }, e), { message: "t", user: 1, err: RECORD }],
  ["error(text with %, e)", (log, e) => log.error("GET /caf%c3%a9", e), { message: "GET /caf%c3%a9", err: RECORD }],
  ["error(text, { err })", (log, err) => log.error("t", { err }), { message: "t", err: RECORD }],
  ["nested", (log, e) => log.error("t", { a: { b: [1, e] } }), { message: "t", a: { b: [1, RECORD] } }],
  ["error({ err })", (log, err) => log.error({ err }), { message: { err: RECORD } }],
  ["error({ message, err })", (log, err) => log.error({ message: "t", err }), { message: "t", err: RECORD }],
  ["child.error(e)", (log, e) => log.child({ user: 1 }).error(e), { ...RECORD, user: 1 }],
  ["child.error(text, e)", (log, e) => log.child({ user: 1 }).error("t", e), { ...after("t"), user: 1 }],
  ["child.error(e, meta)", (log, e) => log.child({ a: 1 }).error(e, { b: 2 }), { ...RECORD, a: 1, b: 2 }],
  ["Nest", (log, e) => log.error("t", { context: "App", stack: [e] }), { ...after("t"), context: "App" }],
];

test("exports only what is promised", () => {
  expect(Object.keys(adapter).sort()).toEqual(["errchain", "logCrashes"]);
});

describe.each(CALLS)("%s", (_name, call, expected) => {
  test("logs the chain", () => {
    expect(logged((log) => call(log, failure()))).toEqual({ level: "error", ...expected });
  });

  test("keeps defaultMeta", () => {
    const line = logged((log) => call(log, failure()), { defaultMeta: { service: "api" } });
    expect(line).toEqual({ level: "error", service: "api", ...expected });
  });

  test("is the same after splat()", () => {
    const options = { format: format.combine(errchain(), format.splat(), format.json()) };
    expect(written((log) => call(log, failure()), options)).not.toContain("s3cr3t");
    expect({ ...logged((log) => call(log, failure()), options), message: 0 }).toEqual({
      level: "error",
      ...expected,
      message: 0,
    });
  });

  test("changes the error no more than winston does", () => {
    const [ours, stock] = [failure(), failure()];
    written((log) => call(log, ours));
    written((log) => call(log, stock), { format: format((info) => ({ ...info, [Symbol.for("message")]: "" }))() });
    expect(Object.getOwnPropertyDescriptors(ours)).toEqual(Object.getOwnPropertyDescriptors(stock));
  });

  test("is logged, at its own level, after debug(e) has left a stale one", () => {
    const line = logged((log) => {
      const error = failure();
      log.debug(error);
      call(log, error);
    });
    expect(line).toEqual({ level: "error", ...expected });
  });
});

test("an error with an empty message", () => {
  const error = errorWith("", "top", { cause: errorWith("root", "root") });
  expect(logged((log) => log.error(error)).message).toBe("root");
  expect(logged((log) => log.error("t", error)).message).toBe("t: root");
  expect(logged((log) => log.error(errorWith("", "top", {}, LoadError))).message).toBe("LoadError");
});

test("an aggregate, and an error from another realm", () => {
  const error = runInNewContext("new AggregateError([new TypeError('a'), new Error('b')], 'all')");
  expect(logged((log) => log.error("t", error))).toMatchObject({
    type: "AggregateError",
    message: "t: all: a; b",
    aggregateErrors: [{ type: "TypeError" }, { type: "Error" }],
  });
});

test("wrap and opaque, through a child's clone too", () => {
  for (const error of [opaque(failure()), wrap("load", failure().cause)]) {
    expect(logged((log) => log.error("t", error)).message).toBe(`t: ${LINE}`);
    expect(logged((log) => log.child({}).error(error))).toMatchObject({ message: LINE, causes: RECORD.causes });
  }
});

test("text that quotes the error is masked", () => {
  const err = errorWith("GET /%d0%b0?token=s3cr3t", "f");
  for (const call of [
    (log) => log.error(err.message, { err }),
    (log) => log.error(err.message, { id: 1 }, err),
    (log) => log.error(err.message, err),
    (log) => log.error({ message: err.message, err }),
  ]) {
    expect(logged(call).message).toBe("GET /%d0%b0?token=[Redacted]");
  }
});

test("the caller's own meta wins a clash", () => {
  expect(logged((log) => log.error(failure(), { id: 1, type: "audit" }))).toMatchObject({ id: 1, type: "audit" });
  expect(logged((log) => log.error("t", failure(), { id: 1 })).id).toBe(1);
  expect(logged((log) => log.error("t", { err: "own" }, failure()))).toMatchObject({ err: "own", err2: RECORD });
});

test("the caller's meta is not changed, and may hold a cycle", () => {
  const error = failure();
  const inner = { error };
  inner.self = inner;
  const meta = Object.freeze({ inner: Object.freeze(inner) });
  expect(logged((log) => log.error("t", meta)).inner).toEqual({ error: RECORD, self: "[Circular]" });
  expect(meta.inner.error).toBe(error);
});

test("fields that winston spread are bounded and masked", () => {
  const fields = {
    body: "x".repeat(1e6),
    socket: new (class Socket extends EventTarget {
      emit() {}
    })(),
    headers: { Cookie: "a=b" },
  };
  for (const call of [(log, e) => log.error("t", e), (log, e) => log.child({}).error(e), (log, e) => log.error(e)]) {
    const line = logged((log) => call(log, errorWith("m", "f", fields)));
    expect([line.body.length <= 8192, line.socket, line.headers]).toEqual([true, "[Socket]", { Cookie: "[Redacted]" }]);
  }
});

test("nothing that steers winston is taken from an error", () => {
  const steering = () => ({ level: "silly", exception: true, toJSON: () => "hijacked" });
  const options = { format: format.combine(errchain({ causeFields: "all", stack: false }), format.json()) };
  for (const call of [(log, e) => log.error("m", e), (log, e) => log.error(e, {})]) {
    const error = errorWith("m", "f", { ...steering(), cause: errorWith("n", "g", steering()) });
    expect(logged((log) => call(log, error), options)).toEqual({
      level: "error",
      type: "Error",
      message: "m: n",
      causes: [{ type: "Error", message: "n" }],
    });
  }
});

test("a line with no error is left exactly as it was", () => {
  const calls = (log) => {
    log.info("token=kept");
    log.info("t", { password: "kept", at: new Date(0), stack: "text", cause: "data" });
    log.info({ message: "deployed", stack: "prod-eu", cause: "manual" });
    log.info("two\n  at noon token=kept");
    log.info("t", { message: "more" });
    log.info({ a: 1 });
    log.child({ id: 1 }).info("%s", "x");
  };
  expect(written(calls)).toBe(written(calls, { format: format.json() }));
});

test("a filtered-out call whose error cannot be read does not throw", () => {
  const error = Object.defineProperty(failure(), "bad", { enumerable: true, get: () => JSON.parse("{") });
  expect(written((log) => log.debug("t", { error }))).toBe("");
  expect(logged((log) => log.error(error)).bad).toBe("[Unreadable]");
});

test("takes core's options, and rejects a wrong one when it is made", () => {
  const options = { format: format.combine(errchain({ stack: false, fields: false, mask: false }), format.json()) };
  expect(written((log) => log.error("t", failure()), options)).toBe(
    '{"causes":[{"message":"bad token=s3cr3t","type":"Error"}],"level":"error","message":"t: load: bad token=s3cr3t","type":"Error"}',
  );
  expect(() => errchain({ stack: "no" })).toThrow(/^errchain: option "stack" must be/);
});

test("a risen field neither steers the logger nor beats the caller's meta", () => {
  const root = errorWith("root", "g", { level: "silly", exception: true, service: "db", user: "root's", hint: "h" });
  const calls = [
    (log, e) => log.error(e, { user: 1 }),
    (log, e) => log.error("t", e, { user: 1 }),
    (log, e) => log.child({ user: 1 }).error(e),
    (log, e) => log.child({ user: 1 }).error("t", e),
  ];
  for (const call of calls) {
    const line = logged((log) => call(log, errorWith("top", "f", { cause: root })), {
      defaultMeta: { service: "api" },
    });
    expect([line.level, line.exception, line.service, line.user, line.hint]).toEqual([
      "error",
      undefined,
      "api",
      1,
      "h",
    ]);
  }
});

test("a logger's name and type are not the error's", () => {
  const meta = { name: "billing", type: "audit" };
  for (const call of [(log, e) => log.error(e), (log, e) => log.error("", e)]) {
    expect(logged((log) => call(log, failure()), { defaultMeta: meta })).toEqual({
      level: "error",
      ...RECORD,
      ...meta,
    });
  }
  expect(logged((log) => log.child({ name: "billing" }).error(failure()))).toEqual({
    level: "error",
    ...RECORD,
    name: "billing",
  });
});

test("a stack trace as text is masked wherever it stands, and the message beside it", () => {
  const { message, stack } = errorWith("bad token=s3cr3t", "f");
  const calls = [
    (log) => log.error(stack),
    (log) => log.error(message, { stack }),
    (log) => log.error({ message: `failed: ${message}`, stack, password: "own" }),
    (log) => log.error(message, { context: "App", stack: [stack] }),
    (log) => log.error(message, { job: { traces: [stack] } }),
  ];
  for (const call of calls) {
    expect(written(call)).toBe(written(call, { format: format.json() }).replaceAll("s3cr3t", "[Redacted]"));
  }
});

test("what stands in an error's place is an Error of its class's name", () => {
  const seen = [];
  const spy = format((info) => {
    seen.push(info);
    return info;
  });
  const options = { format: format.combine(errchain(), spy(), format.json()) };
  const error = () => errorWith("bad token=s3cr3t", "f", {}, LoadError);
  written((log) => log.error(error()).error("t", error()).error("t", { err: error() }), options);
  for (const standIn of [seen[0], seen[1][Symbol.for("splat")][0], seen[2].err]) {
    expect([standIn instanceof Error, standIn.constructor.name, standIn.name, standIn.message]).toEqual([
      true,
      "LoadError",
      "LoadError",
      "bad token=[Redacted]",
    ]);
  }
});

describe.each([
  ["ecs", (line) => line.error, { type: "Error", message: LINE, stack_trace: STACK }],
  ["datadog", (line) => line.error, { kind: "Error", message: LINE, stack: STACK }],
  [
    "google",
    (line) => line,
    { stack_trace: `Error: ${LINE}\n    at load (app.js:1:1)\ncaused by: Error\n    at dial (app.js:1:1)` },
  ],
])("backend %s", (backend, partOf, expected) => {
  test.each(CALLS)("%s", (_name, call, { message, user }) => {
    for (const later of [[], [format.splat()]]) {
      const options = {
        format: format.combine(errchain({ backend }), ...later, format.json()),
        defaultMeta: { service: "api" },
      };
      const json = written((log) => call(log, failure()), options);
      const line = JSON.parse(json);
      expect(partOf(line)).toMatchObject(expected);
      expect([line.user, line.service, json.match(/at dial/g).length, json.includes("s3cr3t")]).toEqual([
        user,
        "api",
        1,
        false,
      ]);
      expect([json.includes('"id":7'), json.match(/"service"/g).length]).toEqual([true, 1]);
      if (typeof message === "string" && later.length === 0) expect(line.message).toBe(message);
    }
  });
});

test("an error with a level of its own keeps its code for the back end, and its payload masked", () => {
  const error = errorWith("m", "f", { sql: "q", level: "fatal", code: "E_DB", parameters: ["Pat"] });
  const line = logged((log) => log.error(error), {
    format: format.combine(errchain({ backend: "ecs" }), format.json()),
  });
  expect([line.level, line.error.code, line.parameters]).toEqual(["error", "E_DB", ["[Redacted]"]]);
});
