// The line reaches the reason, and says nothing twice.

import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { classify, format, serialize, wrap } from "../../src/index.js";
import { count, errorWith, withFields } from "../make.js";

const refused = () => Object.assign(errorWith("connect ECONNREFUSED", ["dial", "main"]), { code: "ECONNREFUSED" });

class ErrorEvent {
  #error;
  constructor(error) {
    this.#error = error;
  }
  type = "error";
  target = null;
  get error() {
    return this.#error;
  }
}

test.each(["description", "cause"])("an event under %s gives its error", (key) => {
  const error = withFields({ [key]: new ErrorEvent(refused()) }, "websocket error");
  expect([format(error), classify(error).kind]).toEqual(["websocket error: connect ECONNREFUSED", "connect.refused"]);
});

describe("errors in an object", () => {
  const [url, required] = [() => errorWith("not a URL"), () => errorWith("is required")];
  test.each([
    [{ errors: { DB_URL: url(), PORT: required() } }, "bad: DB_URL: not a URL; PORT: is required"],
    [{ innerErrors: { hostA: url(), hostB: required(), n: 1 } }, "bad: hostA: not a URL; hostB: is required"],
    [{ errors: { HOST: required(), PORT: required() } }, "bad: HOST: is required; PORT: is required"],
    [{ errors: { URL: url() } }, "bad: not a URL"],
    [{ context: { error: url() } }, "bad: not a URL"],
    [{ message: "bad: age: not a URL", errors: { age: url() } }, "bad: age: not a URL"],
    [{ errors: { "token=a": url() } }, "bad: token=[Redacted]: not a URL"],
  ])("%#", (fields, line) => {
    expect(format(withFields(fields, "bad"))).toBe(line);
  });

  test("stand whole under their key, and briefly as members", () => {
    expect(serialize(withFields({ hosts: { a: Object.assign(refused(), { id: 1 }) } }), { stack: false })).toEqual({
      type: "Error",
      message: "boom: a: connect ECONNREFUSED",
      aggregateErrors: [{ type: "Error", message: "connect ECONNREFUSED", code: "ECONNREFUSED", key: "a" }],
      hosts: { a: { ...serialize(refused(), { stack: false }), id: 1 } },
      causeKind: "connect.refused",
      causeCode: "ECONNREFUSED",
    });
  });
});

describe("data as a cause", () => {
  test.each([
    [{ error: "invalid_grant", error_description: "grant revoked" }, "failed: invalid_grant: grant revoked"],
    [{ error: "invalid_grant" }, "failed: invalid_grant"],
    [{ kind: "postgres", originalMessage: "deadlock" }, "failed: deadlock"],
    [{ title: "Forbidden", detail: "no credit, token=a" }, "failed: no credit, token=[Redacted]"],
    [{ title: "Forbidden" }, "failed: Forbidden"],
    [{ title: 7, status: 403 }, "failed"],
  ])("%j", (cause, line) => {
    expect(format(errorWith("failed", [], cause))).toBe(line);
  });

  test("keeps its path, and its reason stands once where the wrapper quotes it", () => {
    const cause = { title: "Forbidden", status: 403, id: 1 };
    expect(serialize(errorWith("failed: Forbidden", ["f"], cause))).toEqual({
      type: "Error",
      message: "failed: Forbidden",
      stack: "Error: failed\n    at f (app.js:1:1)\ncaused by: Error: Forbidden",
      cause,
      causeStatus: 403,
      causes: [{ type: "Object", message: "Forbidden", status: 403 }],
    });
  });
});

describe("causeCode and causeStatus", () => {
  test.each([
    [{ code: 11000 }, "11000", undefined],
    [{ code: "E_A", status: 502, cause: withFields({ code: "E_B", statusCode: 429 }) }, "E_B", 429],
    [{ response: new Response(null, { status: 403 }) }, undefined, 403],
    [{ cause: new Response(null, { status: 503 }) }, undefined, 503],
    [{ errors: [withFields({ code: "E_A", status: "404" })] }, "E_A", 404],
    [{ status: "failed", statusCode: 1 }, undefined, undefined],
    [{ status: 127, signal: null, pid: 7 }, undefined, undefined],
  ])("stand at one path, wrapped or not: %#", (fields, code, status) => {
    const bare = withFields(fields);
    for (const error of [bare, wrap("a", bare), wrap("a", wrap("b", bare))]) {
      const { causeCode, causeStatus } = serialize(error);
      expect([causeCode, causeStatus]).toEqual([code, status]);
    }
  });

  test("a code that mask.keys hides has no copy", () => {
    expect(JSON.stringify(serialize(withFields({ code: "123456" }), { mask: { keys: ["code"] } }))).not.toContain(
      "123",
    );
  });
});

test("a held error whose frames are in the stack keeps its header and first frame", () => {
  const first = refused();
  const record = serialize(
    withFields({ first, data: [{ result: first }], deep: { er: { other: errorWith("b", ["x", "y"]) } } }),
  );
  const short = "Error: connect ECONNREFUSED\n    at dial (app.js:1:1)";
  expect([record.first.stack, record.data[0].result.stack, count(JSON.stringify(record), "at main")]).toEqual([
    short,
    short,
    1,
  ]);
  expect(record.deep.er.other.stack).toContain("at y");
});

test("a held error's line stops at its holder", () => {
  const [a, b] = [errorWith("foo"), errorWith("bar")];
  [a.inner, b.inner] = [b, a];
  expect(serialize(a).inner).toEqual({ type: "Error", message: "bar", stack: "Error: bar" });
});

test.each(["", "full"])("a name may be any text, with the message %j", (message) => {
  const header = `Limit[/x]${message && ": "}${message}`;
  const cause = Object.assign(new Error(message), { name: "Limit[/x]", stack: `${header}\n    at f (a.js:1:1)` });
  expect(serialize(errorWith("top", [], cause)).stack).toBe(`Error: top\ncaused by: ${header}\n    at f (a.js:1:1)`);
});

test("an inspected error in a message keeps its brace", () => {
  expect(format(errorWith(`saw ${inspect(refused())}`, [], "why"))).toBe(
    "saw Error: connect ECONNREFUSED { code: 'ECONNREFUSED' }: why",
  );
});

test("causes: false", () => {
  const { causes, ...rest } = serialize(errorWith("top", ["f"], refused()));
  expect([causes.length, serialize(errorWith("top", ["f"], refused()), { causes: false })]).toEqual([1, rest]);
});
