import { runInNewContext } from "node:vm";
import { fingerprint, opaque } from "errchain";
import { describe, expect, test } from "vitest";
import { counted } from "../../core/test/make.js";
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
    [
      "three errors",
      (log, e) => log.error(e, "all", failure(), failure()),
      { err: RECORD, error: RECORD, err2: RECORD, msg: "all" },
    ],
    ["any key", (log, e) => log.error({ e, id: 1 }, "t"), { e: RECORD, id: 1, msg: "t" }],
    ["an array", (log, e) => log.error({ failures: [e, 1] }), { failures: [RECORD, 1] }],
    ["an array under err", (log, e) => log.error({ err: [e] }, "t"), { err: [RECORD], msg: "t" }],
    ["error(text, { err })", (log, err) => log.error("t", { err, id: 1 }), { err: RECORD, id: 1, msg: "t" }],
    ["error(text, [e])", (log, e) => log.error("t", [e]), { errors: [RECORD], msg: "t" }],
    [
      "the first object wins, and pino's keys",
      (log, e) => log.error({ id: 1, e: 1 }, "t", { id: 2, e, level: 10, msg: "other" }),
      { id: 1, e: 1, err: RECORD, msg: "t" },
    ],
    ["%j of { err }", (log, err) => log.error("%j", { err }), { err: RECORD, msg: JSON.stringify({ err: RECORD }) }],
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
  expect(msg("token=%s_v2 user=%s", "s3cr3t", "ann")).toBe("token=[Redacted] user=ann");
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
    [{ error: { type: "card_error", message: "declined" } }],
    ["t", { id: 1 }],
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

test("a call reads each link once, and the next call reads it again", () => {
  const { error, mostReads } = counted();
  const { log, lines } = capture(errchain());
  log.error(error, "%s %j", error, error);
  expect(mostReads()).toBe(1);
  error.message = "changed";
  log.error(error);
  expect(lines()[1].msg).toBe("changed: middle: root");
});

test.each([["email", "*.email"], ["err.email"]])(
  "redact: %j holds in %%j too, for a risen field as well",
  (...redact) => {
    const error = errorWith("m", "f", { email: "ann@a.test" });
    for (const each of [error, new Error("top", { cause: error })]) {
      const line = logged({ ...errchain(), redact }, (log) => log.error("x %j", each));
      expect([JSON.parse(line.msg.slice(2)).email, line.err.email]).toEqual(["[Redacted]", "[Redacted]"]);
    }
  },
);

test("an error that is data already keeps its keys, masked", () => {
  const text = "TypeError: token=s3cr3t\n    at f (app.js:1:1)";
  for (const key of ["stack", "stack_trace"]) {
    const error = { type: "TypeError", message: "token=s3cr3t", [key]: text };
    expect(logged(errchain(), (log) => log.error({ error }, "t")).error).toEqual(
      JSON.parse(JSON.stringify(error).replaceAll("s3cr3t", "[Redacted]")),
    );
  }
});

test("a key's own serializer gets the error as it is", () => {
  const ours = errchain();
  const options = { ...ours, serializers: { ...ours.serializers, e: (e) => e instanceof Error } };
  expect(logged(options, (log) => log.error({ e: failure() }))).toEqual({ level: 50, e: true });
});

test("a stream's failure is the caller's, and the line is not tried again", () => {
  const { log, stream } = capture(errchain());
  let writes = 0;
  stream.write = () => {
    throw new Error(`write ${++writes}`);
  };
  expect(() => log.error(failure())).toThrow("write 1");
});

describe("backend", () => {
  const { type, message, stack, ...rest } = RECORD;
  const trace = `Error: ${LINE}\n${stack.replace(/^Error: load\n|(?<=caused by: Error).*/g, "")}`;
  const heads = {
    ecs: { error: { type, message, stack_trace: stack } },
    datadog: { error: { kind: type, message, stack } },
    google: { stack_trace: trace },
  };
  const stackless = { type, message, ...rest };

  describe.each(Object.entries(heads))("%s", (backend, head) => {
    const moved = (key = "err") => (head.error ? { error: { ...head.error, ...rest } } : { ...head, [key]: stackless });

    test.each([
      ["error(e)", (log, e) => log.error(e), { ...moved(), msg: LINE }],
      ["error({ error })", (log, error) => log.error({ error, a: 1 }), { ...moved("error"), a: 1, msg: LINE }],
      ["error(text, e)", (log, e) => log.error("t: %s", e), { ...moved(), msg: `t: ${LINE}` }],
      ["error(text, { err })", (log, err) => log.error("t", { err }), { ...moved(), msg: "t" }],
      ["two errors", (log, e) => log.error("t", e, failure()), { ...moved(), err2: RECORD, msg: "t" }],
      ["any key", (log, e) => log.error({ e }), { ...head, e: stackless }],
      ["an array", (log, e) => log.error({ all: [e, failure()] }), { ...head, all: [stackless, RECORD] }],
      ["a child", (log, e) => log.child({ a: 1 }).error(e), { ...moved(), a: 1, msg: LINE }],
      [
        "a key that the caller has taken",
        (log, err) => log.error({ err, error: "own", stack_trace: "own" }, "t"),
        { err: RECORD, error: "own", stack_trace: "own", msg: "t" },
      ],
    ])("%s", (_name, call, expected) => {
      expect(logged(errchain({ backend }), (log) => call(log, failure()))).toEqual({ level: 50, ...expected });
    });

    test("stays at the top with nestedKey", () => {
      expect(logged({ ...errchain({ backend }), nestedKey: "data" }, (log) => log.error(failure()))).toMatchObject(
        head,
      );
    });
  });

  test("codes, fingerprints, redact and a missing stack", () => {
    const error = errorWith("m", "f", { code: 11000, kind: "own", email: "a" });
    const line = (backend) =>
      logged({ ...errchain({ backend, fingerprint: true, stack: false }), redact: ["error.email"] }, (log) =>
        log.error(error),
      );
    const shared = { message: "m", causeCode: "11000", email: "[Redacted]", fingerprint: fingerprint(error) };
    expect(line("ecs").error).toEqual({ ...shared, type: "Error", code: "11000", kind: "own" });
    expect(line("datadog").error).toEqual({ ...shared, kind: "Error", code: 11000, errorKind: "own" });
    expect(line("google")["@type"]).toMatch(/^type\.googleapis\.com\/.*\.ReportedErrorEvent$/);
    expect(() => errchain({ backend: "splunk" })).toThrow(/^errchain: option "backend" must be one of/);
  });

  test("a child's binding under error", () => {
    expect(logged(errchain({ backend: "ecs" }), (log) => log.child({ error: failure() }).error("t")).error).toEqual({
      ...heads.ecs.error,
      ...rest,
    });
  });
});
