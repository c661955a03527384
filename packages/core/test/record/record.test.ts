import { Agent } from "node:http";
import { Socket } from "node:net";
import { describe, expect, test } from "vitest";
import { createSerializer, format, serialize } from "../../src/index.js";
import { errorWith, fail, withFields } from "../make.js";

const brief = (error, options = {}) => serialize(error, { stack: false, ...options });
const fieldsOf = (fields, options = {}) => {
  const { type, message, ...rest } = brief(withFields(fields), options);
  return rest;
};

test("a whole record", () => {
  const facts = { code: "ECONNREFUSED", errno: -111, syscall: "connect", address: "127.0.0.1", port: 5432 };
  const root = Object.assign(errorWith("connect ECONNREFUSED", ["afterConnect"]), facts, { pool: "main" });
  const middle = errorWith("fetch failed", ["get", "main"], root, TypeError);
  const error = Object.assign(errorWith("load user 7", ["loadUser", "main"], middle), { userId: 7 });
  expect(serialize(error)).toStrictEqual({
    type: "Error",
    message: "load user 7: fetch failed: connect ECONNREFUSED",
    stack: `Error: load user 7
    at loadUser (app.js:1:1)
    at main (app.js:1:1)
caused by: TypeError: fetch failed
    at get (app.js:1:1)
    ... 1 more
caused by: Error: connect ECONNREFUSED
    at afterConnect (app.js:1:1)`,
    userId: 7,
    pool: "main",
    causeKind: "connect.refused",
    causeCode: "ECONNREFUSED",
    causes: [
      { type: "TypeError", message: "fetch failed" },
      { type: "Error", message: "connect ECONNREFUSED", ...facts },
    ],
  });
});

describe("links", () => {
  test("a middle link that adds no text has no message; the root always has its own", () => {
    expect(brief(errorWith("x", [], errorWith("x", [], errorWith("x")))).causes).toStrictEqual([
      { type: "Error" },
      { type: "Error", message: "x" },
    ]);
  });

  test("a cause that is no error shows as data", () => {
    expect(brief(new Error("a", { cause: 42 }))).toStrictEqual({
      type: "Error",
      message: "a: 42",
      cause: 42,
      causes: [{ type: "number", message: "42" }],
    });
    const data = new Error("b", { cause: { status: 503, body: "private" } });
    expect(brief(data)).toStrictEqual({
      type: "Error",
      message: "b",
      cause: { status: 503, body: "private" },
      causeStatus: 503,
    });
    expect(brief(new Error("a", { cause: data })).causes).toEqual([
      { type: "Error", message: "b", cause: { status: 503 } },
    ]);
  });

  test("a held error keeps its key: with no stack under a conventional name, whole under another", () => {
    const record = serialize(withFields({ original: withFields({ sql: "q" }, "x"), other: errorWith("y", ["f"]) }));
    expect(record.original).toStrictEqual({ type: "Error", message: "x", sql: "q" });
    expect(record.other).toStrictEqual({ type: "Error", message: "y", stack: "Error: y\n    at f (app.js:1:1)" });
  });

  test("errors go under aggregateErrors, and plain items stay under errors", () => {
    const member = withFields({ id: 1 }, "x");
    expect(fieldsOf({ errors: [member, { message: "y" }, "z"] })).toStrictEqual({
      aggregateErrors: [{ type: "Error", message: "x", id: 1 }],
      errors: [{ message: "y" }, "z"],
    });
    expect(fieldsOf({ errors: { age: member } })).toStrictEqual({
      aggregateErrors: [{ type: "Error", message: "x", id: 1, key: "age" }],
    });
  });

  test("a cause's members show only what a cause may", () => {
    const cause = new AggregateError([withFields({ port: 80, body: "private" }, "x")], "all");
    expect(brief(new Error("a", { cause })).causes).toStrictEqual([
      { type: "AggregateError", message: "all", aggregateErrors: [{ type: "Error", message: "x", port: 80 }] },
    ]);
  });
});

describe("fields", () => {
  test("become plain data", () => {
    const shared = { n: 1 };
    const given = {
      big: 10n,
      nan: Number.NaN,
      zero: -0,
      date: new Date(0),
      fn() {},
      list: [undefined, Symbol()],
      shared,
    };
    const fields = fieldsOf({ ...given, again: shared, boxed: Object("s"), url: new URL("http://x.test/") });
    expect(fields).toStrictEqual({
      big: "10",
      nan: null,
      zero: 0,
      date: "1970-01-01T00:00:00.000Z",
      list: [null, null],
      shared: { n: 1 },
      again: { n: 1 },
      boxed: "s",
      url: "http://x.test/",
    });
    expect(fields.shared).not.toBe(shared);
  });

  test("live objects become tags", () => {
    const live = { socket: new Socket(), agent: new Agent(), buffer: Buffer.from("x"), body: new ReadableStream() };
    expect(fieldsOf(live)).toEqual({
      socket: "[Socket]",
      agent: "[Agent]",
      buffer: "[Buffer]",
      body: "[ReadableStream]",
    });
  });

  test("a DOMException's constants are not fields", () => {
    expect(brief(new DOMException("late", "TimeoutError"))).toStrictEqual({
      type: "DOMException",
      message: "late",
      name: "TimeoutError",
      code: 23,
      causeKind: "timeout",
      causeCode: "23",
    });
  });

  test("nested data with a message and a stack stays data", () => {
    const data = { type: "remote", message: "m", stack: "s" };
    expect(fieldsOf({ response: { data } })).toEqual({ response: { data } });
  });

  test("depth and width are marked", () => {
    const wide = { a: { b: { c: 1 } }, list: [1, 2, 3], c: 3, d: 4 };
    expect(fieldsOf(wide, { limits: { depth: 1, width: 2 } })).toEqual({
      a: { b: "[Object]" },
      list: [1, 2, "[... 1 more items]"],
      "...": "[... 2 more fields]",
    });
  });
});

describe("options", () => {
  test("omit, in risen fields, members and held errors too", () => {
    const given = () => ({ config: 1, response: { status: 500, headers: {} }, list: [{ a: 1, b: 2 }], port: 80 });
    const omit = ["config", "*.headers", "list.*.a", "port", "held.list", "causeStatus"];
    const kept = { response: { status: 500 }, list: [{ b: 2 }] };
    const fields = {
      cause: withFields(given(), "x"),
      errors: [withFields(given(), "y")],
      held: withFields(given(), "z"),
    };
    expect(fieldsOf(fields, { omit })).toStrictEqual({
      aggregateErrors: [
        { type: "Error", message: "y", ...kept },
        { type: "Error", message: "z" },
      ],
      held: { type: "Error", message: "z", response: kept.response },
      ...kept,
      causes: [{ type: "Error", message: "x" }],
    });
  });

  test("stack: false never reads a stack", () => {
    let reads = 0;
    const watched = (error) => Object.defineProperty(error, "stack", { get: () => String(reads++) });
    const error = watched(withFields({ original: watched(new Error("x")), errors: [watched(new Error("y"))] }));
    expect(JSON.stringify(brief(error))).not.toContain("stack");
    format(error);
    expect(reads).toBe(0);
  });

  test("fields and causeFields", () => {
    const given = {
      id: 1,
      toJSON: () => ({ message: "m", safe: true }),
      cause: withFields({ code: 7, sql: "q", n: 1 }, "x"),
    };
    const cause = { type: "Error", message: "x" };
    expect(fieldsOf(given, { fields: false })).toEqual({ causeCode: "7", causes: [cause] });
    expect(fieldsOf(given, { fields: "toJSON" })).toEqual({
      safe: true,
      sql: "q",
      n: 1,
      causeCode: "7",
      causes: [{ ...cause, code: 7 }],
    });
    expect(fieldsOf({ id: 1, toJSON: fail }, { fields: "toJSON" })).toEqual({ id: 1 });
    expect(fieldsOf(given, { causeFields: ["sql"] }).causes).toEqual([{ ...cause, code: 7, sql: "q" }]);
    expect(fieldsOf(given, { causeFields: "all" }).causes).toEqual([{ ...cause, code: 7, sql: "q", n: 1 }]);
  });

  test.each([
    [{ stack: "no" }, 'option "stack" must be one of [true,false]'],
    [{ stak: false }, 'option "stak" is unknown'],
    [{ fields: "all" }, 'option "fields"'],
    [{ frames: "mine" }, 'option "frames"'],
    [{ omit: "config" }, 'option "omit"'],
    [{ backend: "ecs" }, 'option "backend" is unknown'],
    [{ causeFields: [1] }, 'option "causeFields"'],
    [{ causeKeys: "source" }, 'option "causeKeys"'],
    [{ kinds: { X: 1 } }, 'option "kinds"'],
    [{ mask: { text: "x" } }, 'option "mask.text" must be a function'],
    [{ mask: { keys: [""] } }, 'option "mask.keys"'],
    [{ limits: { links: 1 } }, 'option "limits.links" must be a whole number, at least 2'],
    [{ limits: { text: Number.NaN } }, 'option "limits.text"'],
    [{ limits: { size: 1 } }, 'option "limits.size" is unknown'],
    [null, "options must be an object"],
  ])("%j throws at set-up, and not when an error is logged", (options, problem) => {
    expect(() => createSerializer(options)).toThrow(TypeError);
    expect(() => createSerializer(options)).toThrow(problem);
    expect(serialize(errorWith("boom"), options)).toEqual({ type: "Error", message: "boom", stack: "Error: boom" });
  });

  test("a wrong option does not take the right ones with it", () => {
    expect(fieldsOf({ ssn: "1" }, { stak: 1, mask: { keys: ["ssn"] } })).toEqual({ ssn: "[Redacted]" });
  });

  test("every limit may be Infinity", () => {
    const names = ["links", "members", "text", "stack", "depth", "width", "record", "steps"];
    const error = withFields({ list: [{ a: 1 }], errors: [new Error("x")], cause: new Error("y") });
    expect(createSerializer({ limits: Object.fromEntries(names.map((name) => [name, Infinity])) })(error)).toEqual(
      serialize(error),
    );
  });
});

test("a shared object is copied each time; a large one, after the first, one level deep", () => {
  const small = { inner: { id: 1 } };
  const large = { url: "/users", inner: { text: "x".repeat(600) } };
  const { a, b, c, d } = serialize(withFields({ a: small, b: small, c: large, d: large }));
  expect([a, b, c, d]).toEqual([small, small, large, { url: "/users", inner: "[Object]" }]);
});
