import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { classify, find, format, is, opaque, report, rootCause, serialize, walk, wrap } from "../../src/index.js";
import { chain, fail, withFields } from "../make.js";

const reset = withFields({ code: "ECONNRESET" }, "socket hang up");

test("wrap: the message is the whole line, and the own text is the text", () => {
  const cause = chain("query", "disk full");
  const error = (function caller() {
    return wrap("save: user 7", cause, { userId: 7 });
  })();
  expect([error.message, error.cause, error.userId]).toEqual(["save: user 7: query: disk full", cause, 7]);
  expect(walk(error).map((link) => link.message)).toEqual(["save: user 7", "query", "disk full"]);
  expect(format(error)).toBe(error.message);
  expect(error.stack.split("\n")[1]).toContain("at caller");
  expect(serialize(error).stack).toMatch(/^Error: save: user 7\n {4}at caller/);
  expect(find(wrap("a", reset), "ECONNRESET")).toBe(reset);
});

test.each([wrap.bind(null, "b"), opaque])("a wrapper of ours can be wrapped, and its message rewritten", (make) => {
  const inner = make(chain("b", "c"));
  expect(walk(new Error(`a: ${inner.message}`, { cause: inner }))[0].message).toBe("a");
  inner.message = `retry: ${inner.message}`;
  expect(format(inner)).toBe("retry: b: c");
});

test("opaque: it reports everything and gives programs nothing", () => {
  const cause = new TypeError("query", { cause: reset });
  const hidden = opaque(cause);
  expect([hidden.message, "cause" in hidden]).toEqual(["query: socket hang up", false]);
  expect(serialize(hidden)).toEqual(serialize(cause));
  const error = new Error("load", { cause: hidden });
  expect(format(error, { separator: " <- " })).toBe("load <- query <- socket hang up");
  expect([find(error, TypeError), classify(error), is(error, "io"), rootCause(error)]).toEqual([
    undefined,
    undefined,
    false,
    hidden,
  ]);
});

test("opaque: its own fields are logged too", () => {
  expect(serialize(Object.assign(opaque(reset), { status: 502 }))).toMatchObject({ status: 502, code: "ECONNRESET" });
});

test("[report] is contexts how it is being printed", () => {
  const contexts = [];
  class Hidden extends Error {
    [Symbol.for("errchain.report")](context) {
      contexts.push(context);
      return { message: `as ${context.style}`, cause: reset };
    }
  }
  const error = new Hidden("public");
  expect(format(error, { separator: "|", depth: 2 })).toBe("as line|socket hang up");
  expect(format(error, { style: "list" })).toBe("as list\n\nCaused by:\n    0: socket hang up");
  expect(contexts).toEqual([
    { style: "line", separator: "|", depth: 2 },
    { style: "list", separator: ": ", depth: Infinity },
  ]);
  expect(serialize(error)).toMatchObject({
    message: "as line: socket hang up",
    stack: format(error, { style: "stack" }),
  });
  expect(rootCause(error)).toBe(error);
});

test.each([fail, () => "text", () => ({ message: 1 }), () => null])("a broken [report] is ignored", (method) => {
  expect(format(Object.assign(chain("a", "b"), { [report]: method }))).toBe("a: b");
});

test("two copies of core honour each other's errors", () => {
  const other = createRequire(import.meta.url)("../../dist/cjs/index.js");
  expect(other.format).not.toBe(format);
  const error = other.wrap("a", opaque(other.opaque(wrap("b", reset))));
  for (const copy of [other, { format, find }]) {
    expect([copy.format(error, { separator: "|" }), copy.find(error, "ECONNRESET")]).toEqual([
      "a|b|socket hang up",
      undefined,
    ]);
  }
});
