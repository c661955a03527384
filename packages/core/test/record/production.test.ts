// Records that log services and containers take.

import { describe, expect, test } from "vitest";
import { classify, createReporter, format, revive, serialize, wrap } from "../../src/index.js";
import { errorWith } from "../make.js";

describe('with backend: "ecs"', () => {
  const recordOf = (error, backend = "ecs") =>
    createReporter({ backend, stack: false, limits: { width: 4 } }).read(error).record;
  const over = (fields) => errorWith("top", [], Object.assign(errorWith("root", []), fields));

  test("what a cause shows has one type on every line", () => {
    expect(
      [
        { code: 14, status: 503, path: ["a", 0] },
        { code: "E", status: "error", path: "/a" },
      ].map((each) => recordOf(over(each)).causes),
    ).toEqual([
      [{ type: "Error", message: "root", code: "14", status: 503, path: '["a",0]' }],
      [{ type: "Error", message: "root", code: "E", statusText: "error", path: "/a" }],
    ]);
    expect(recordOf(over({ code: 14 }), "datadog").causes[0].code).toBe(14);
  });

  test("what was left out is counted, and no mark stands among other values", () => {
    const wide = { a: 1, b: 2, c: 3, d: 4, e: 5 };
    const loop = { id: 1 };
    loop.self = loop;
    expect(recordOf(Object.assign(errorWith("m", []), { ids: [1, 2, 3, 4, 5, 6], rows: [wide], loop }))).toEqual({
      type: "Error",
      message: "m",
      ids: [1, 2, 3, 4],
      idsOmitted: 2,
      rows: [{ a: 1, b: 2, c: 3, d: 4, omittedFields: 1 }],
      loop: { id: 1, omittedFields: 1 },
    });
  });
});

describe("a long text", () => {
  const words = (count) => Array.from({ length: count }, (_, index) => `word${index}`).join(" ");
  const failure = (text) => errorWith("load", ["load"], errorWith(text, ["query"]));

  test("is whole in `message`, and gives way elsewhere, marked", () => {
    const { message, stack, causes } = serialize(failure(words(700)));
    expect(message).toBe(`load: ${words(700)}`);
    expect([causes[0].message.length <= 1024, causes[0].message]).toEqual([
      true,
      expect.stringMatching(/^word0 .* \[\.{3} \d+ more characters\] .* word699$/),
    ]);
    expect(stack).toBe(
      `Error: load\n    at load (app.js:1:1)\ncaused by: Error: ${causes[0].message}\n    at query (app.js:1:1)`,
    );
  });

  test("stays where the message is short, or the stack is printed alone", () => {
    expect(serialize(failure(words(200))).causes[0].message).toBe(words(200));
    expect(format(failure(words(700)), { style: "stack" })).toContain(words(700));
  });

  test("is whole again when it is revived", () => {
    const top = revive(serialize(errorWith(words(400), ["f"], errorWith(words(400).toUpperCase(), ["g"]))));
    expect([top.message, top.cause.message]).toEqual([words(400), words(400).toUpperCase()]);
  });
});

test("a revived root has the fields that may have risen from it, and they are logged once", () => {
  const root = Object.assign(errorWith("status 503", ["get"]), { response: { status: 503 } });
  const record = serialize(Object.assign(wrap("load", root), { code: "E_LOAD" }));
  const revived = revive(record);
  expect([revived.cause.response, revived.cause.code]).toEqual([{ status: 503 }, undefined]);
  expect(serialize(revived)).toEqual(record);
});

test.each([
  ["request aborted", { kind: "aborted", transient: false }],
  ["timeout of 100ms exceeded", { kind: "timeout", transient: true }],
])("ECONNABORTED with %j", (message, expected) => {
  expect(classify(Object.assign(new Error(message), { code: "ECONNABORTED" }))).toMatchObject(expected);
});

test.each(["login failed: ", "login failed, ", "login failed; ", ""])("a password after %j", (lead) => {
  expect(format(`${lead}password: hunter`)).toBe(`${lead}password: [Redacted]`);
  expect(format(`${lead}password: required`)).toBe(`${lead}password: required`);
});
