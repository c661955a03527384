import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { classify, find, format, rootCause, serialize, wrap } from "../../src/index.js";
import { errorWith, withFields } from "../make.js";
import { expectNothingLost, WRAPPERS } from "../wrappers.js";

const brief = (error, options = {}) => serialize(error, { stack: false, ...options });
const link = (message, fields, cause = undefined) => Object.assign(errorWith(message, [], cause), fields);

describe("a cause's fields", () => {
  const root = link("root", { id: 1, hint: "h", type: "card_error", name: "Card", status: 402 }, { retry: 3 });
  const error = link("top", { id: 3 }, link("middle", { id: 2, userId: 7 }, root));

  test("rise; the outer wins, and what identifies a link stays on its entry", () => {
    expect(brief(error)).toStrictEqual({
      type: "Error",
      message: "top: middle: root",
      id: 3,
      userId: 7,
      hint: "h",
      cause: { retry: 3 },
      causeStatus: 402,
      causes: [
        { type: "Error", message: "middle" },
        { type: "Error", message: "root", name: "Card", errorType: "card_error", status: 402 },
      ],
    });
  });

  test.each([{ inherit: false }, { fields: false }, { causeFields: [] }, { causeFields: "all" }, { depth: 1 }])(
    "do not rise with %j",
    (options) => expect(Object.keys(brief(error, options))).not.toContain("userId"),
  );

  test("do not rise from past depth, from members, or from a link that stands under a key", () => {
    expect(brief(error, { depth: 2 })).toMatchObject({ userId: 7 });
    expect(brief(error, { depth: 2 })).not.toHaveProperty("hint");
    for (const holder of [{ errors: [error] }, { parent: error, cause: error }, { last: error }]) {
      expect(brief(wrap("a", withFields(holder)))).not.toHaveProperty("hint");
    }
    expect(brief(wrap("a", withFields({ parent: error }))).parent).toMatchObject({ id: 3, hint: "h" });
  });

  test("never take the place of a key of ours", () => {
    const record = brief(link("top", {}, link("root", { causes: "own", causeKind: 1, code: "ENOENT" })));
    expect([record.causes.length, record.causeKind]).toEqual([1, "fs.not_found"]);
  });

  test("count towards the width", () => {
    expect(brief(error, { limits: { width: 3 } })).toMatchObject({ hint: "h", "...": "[... 1 more fields]" });
  });
});

describe("an error held under any name is a link", () => {
  const refused = link("refused", { code: "ECONNREFUSED" });
  const [a, b] = [link("a", {}), link("b", {})];
  const symbol = Symbol("cause");

  test.each([
    ["a key", withFields({ lastFailure: refused }), "boom: refused"],
    ["an array", withFields({ rejected: [refused, 1, a] }), "boom: refused; a"],
    ["two keys", withFields({ list: [a], first: refused, second: b }), "boom: a; b: refused"],
    ["a key beside a cause", withFields({ other: a, original: b, cause: refused }), "boom: b; a: refused"],
    ["an array as the cause", new Error("boom", { cause: [refused, a] }), "boom: refused; a"],
    ["a symbol", withFields({ [symbol]: refused }), "boom: refused"],
    ["one level below a symbol", withFields({ [symbol]: { _tag: "Fail", error: refused } }), "boom: refused"],
    ["a thrown array", [refused, a], "refused; a"],
    ["a thrown object", { status: 500, failure: refused }, "refused"],
  ])("%s", (_name, error, line) => {
    expect([format(error), classify(error).kind, find(error, "ECONNREFUSED")]).toEqual([
      line,
      "connect.refused",
      refused,
    ]);
  });

  test("but not data with a message, nor an error deeper down", () => {
    const error = withFields({
      data: { message: "m", stack: "s" },
      deep: { er: { error: a } },
      [symbol]: { in: { a } },
    });
    expect([format(error), rootCause(error)]).toEqual(["boom", error]);
  });

  test("a field that holds one keeps its path and its keys", () => {
    expect(serialize(withFields({ last: link("a", { id: 1 }), rejected: [link("b", { id: 2 })] }))).toStrictEqual({
      type: "Error",
      message: "boom: b: a",
      stack: "Error: boom\n    [0] Error: b\ncaused by: Error: a",
      aggregateErrors: [{ type: "Error", message: "b" }],
      last: { type: "Error", message: "a", stack: "Error: a", id: 1 },
      rejected: [{ type: "Error", message: "b", stack: "Error: b", id: 2 }],
      causes: [{ type: "Error", message: "a" }],
    });
  });

  test("the limit on members holds", () => {
    const rejected = Array.from({ length: 300 }, (_, index) => new Error(`m${index}`));
    expect(format(withFields({ rejected }), { limits: { members: 2 } })).toBe("boom: m0; m1; [... 298 more errors]");
  });
});

test("an own type stands under errorType, unless that is taken", () => {
  const types = [{ type: "card_error" }, { type: "Error" }, { type: 1 }, { type: "a", errorType: "own" }];
  expect(types.map((fields) => brief(withFields(fields)).errorType)).toEqual([
    "card_error",
    undefined,
    undefined,
    "own",
  ]);
});

test("a minified or nameless class gives way to the name", () => {
  const made = (name) => Object.defineProperty(class extends Error {}, "name", { value: name });
  const errors = ["q", "", "Api"].map((name) => Object.assign(new (made(name))("m"), { name: "HttpError" }));
  expect([...errors, new (made(""))("m")].map((error) => brief(error).type)).toEqual([
    "HttpError",
    "HttpError",
    "Api",
    "Error",
  ]);
});

test("the platform's containers print their content, masked, and no body is read", () => {
  const response = new Response(new Uint8Array(1), {
    status: 429,
    headers: { "retry-after": "3", "set-cookie": "sid=1" },
  });
  const shown = { status: 429, statusText: "", url: "", headers: { "retry-after": "3", "set-cookie": "[Redacted]" } };
  const fields = {
    response,
    request: new Request("http://x.test/?token=a", { method: "POST", body: "b", headers: { authorization: "a" } }),
    map: new Map([
      ["password", "a"],
      [1, { b: 2 }],
      [{}, 3],
    ]),
    search: new URLSearchParams("a=1&a=2&key=k"),
  };
  expect(brief(withFields(fields))).toStrictEqual({
    type: "Error",
    message: "boom",
    causeStatus: 429,
    response: shown,
    request: {
      method: "POST",
      url: "http://x.test/?token=[Redacted]",
      headers: { authorization: "[Redacted]", "content-type": "text/plain;charset=UTF-8" },
    },
    map: { password: "[Redacted]", 1: { b: 2 }, "[Object 2]": 3 },
    search: { a: "1, 2", key: "[Redacted]" },
  });
  expect([brief(wrap("a", new Error("b", { cause: response }))).cause, brief(response)]).toMatchObject([shown, shown]);
  expect(response.bodyUsed).toBe(false);
  const large = new Map(Array.from({ length: 1000 }, (_, index) => [`k${index}`, index]));
  expect(brief(withFields({ large })).large["..."]).toBe("[... 950 more fields]");
});

test("wrapped once or five times, in any style, an error loses no field and shows nothing new", () => {
  const key = fc.constantFrom(
    ..."id hint data body params sql method status code type token error errors parent cause value key last".split(" "),
  );
  const { error } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.stringMatching(/^[a-z]{1,8}$/),
      fc.integer(),
      fc.dictionary(key, tie("value"), { maxKeys: 3, noNullPrototype: true }),
      fc.array(tie("value"), { maxLength: 2 }),
      tie("error"),
    ),
    error: fc
      .tuple(fc.nat(999), fc.dictionary(key, tie("value"), { maxKeys: 5 }))
      .map(([number, fields]) => withFields(fields, `failure ${number}x`)),
  }));
  const wrappers = fc.array(fc.constantFrom(...WRAPPERS), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(error, wrappers, (bare, styles) => {
      expectNothingLost(serialize(bare), serialize(styles.reduce((cause, style) => style(cause), bare)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
