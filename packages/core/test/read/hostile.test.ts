import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { classify, find, format, is, opaque, report, rootCause, serialize, walk, wrap } from "../../src/index.js";
import { bytes, fail, withFields } from "../make.js";

/** Runs every function on the value, checks the record's promises, and returns the record. */
function survive(value, options = undefined) {
  for (const action of [walk, rootCause, classify, opaque]) action(value);
  find(value, TypeError);
  is(value, "io");
  wrap("x", value);
  for (const style of ["line", "list", "stack"]) expect(bytes(format(value, { style }))).toBeLessThanOrEqual(8192);
  const record = serialize(value, options);
  const json = JSON.stringify(record);
  expect(bytes(json)).toBeLessThanOrEqual(options?.limits?.record ?? 65_536);
  expect(JSON.stringify(JSON.parse(json))).toBe(JSON.stringify(structuredClone(record)));
  return record;
}

const throwing = (target, ...keys) =>
  keys.reduce((each, key) => Object.defineProperty(each, key, { get: fail, enumerable: true }), target);
const range = (length, make) => Array.from({ length }, (_, index) => make(index));

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

test("a frozen error", () => {
  expect(survive(Object.freeze(new Error("a", { cause: Object.freeze(new Error("b")) }))).message).toBe("a: b");
});

test("getters and methods that throw", async () => {
  const error = throwing(
    withFields({ before: 1, json: { toJSON: fail }, cause: fail, errors: async () => fail() }),
    "bad",
  );
  error.after = throwing({ ok: 1 }, "bad");
  expect(survive(error)).toMatchObject({
    before: 1,
    json: "[Unreadable]",
    bad: "[Unreadable]",
    after: { ok: 1, bad: "[Unreadable]" },
  });
  const keys = ["stack", "message", "name", "code", "cause", "errors", "constructor", "toJSON", "parent", report];
  expect(survive(new Error("a", { cause: throwing(new Error("b"), ...keys) })).message).toBe("a: [Unreadable]");
  for (const key of keys) survive(throwing(Object.assign(new Error("b"), { stack: "" }), key));
});

test("proxies", () => {
  const traps = new Proxy({}, new Proxy({}, { get: () => fail }));
  for (const proxy of [revoked(), traps]) {
    expect(survive(proxy).message).toBe("[Unreadable]");
    expect(survive(withFields({ proxy, cause: proxy, errors: proxy, ok: 1 }))).toMatchObject({
      proxy: "[Unreadable]",
      ok: 1,
    });
    expect(serialize(new Error("a"), proxy).message).toBe("a");
  }
});

test("null prototypes and other realms", () => {
  expect(survive(Object.assign(Object.create(null), { message: "a", id: 1 }))).toEqual({
    type: "Object",
    message: "a",
    stack: "",
    id: 1,
  });
  const foreign = runInNewContext("Object.assign(new TypeError('a'), { original: new Error('b') })");
  expect(survive(foreign)).toMatchObject({ type: "TypeError", message: "a: b" });
});

test("a message that is no string", () => {
  expect(survive(withFields({ message: { detail: "x", token: "t" } })).value).toEqual({
    detail: "x",
    token: "[Redacted]",
  });
  expect(survive(withFields({ message: Symbol("s"), cause: 10n })).message).toBe("Symbol(s): 10");
});

test("a __proto__ key stays a key", () => {
  const record = survive(withFields({ body: JSON.parse('{"__proto__":{"admin":true}}') }));
  expect([JSON.stringify(record.body), record.body.admin]).toEqual(['{"__proto__":{"admin":true}}', undefined]);
});

test("cycles through causes, members and fields", () => {
  const error = withFields({ data: {} });
  Object.assign(error, { cause: error, errors: [error, new Error("m", { cause: error })], self: error });
  Object.assign(error.data, { data: error.data, error });
  expect(survive(error)).toMatchObject({ message: "boom: m", data: { data: "[Circular]", error: "[Circular]" } });
});

test("20,000 links", () => {
  const error = range(19_999, (index) => index).reduce(
    (cause, index) => new Error(`w${index}`, { cause }),
    new Error("root"),
  );
  const record = survive(error);
  expect(record.message).toMatch(/^w19998: .*: \[\.\.\. 19968 more causes\]: .*w0: root$/);
  expect(record.stack).toContain("caused by: Error: root");
  expect([record.causes.length, record.causes[14].omittedCauses, rootCause(error).message]).toEqual([
    31,
    19_968,
    "root",
  ]);
});

test("causes, members, fields and reports that are made for ever", () => {
  const endless = (key, hold, n = 0) =>
    Object.defineProperty({ message: `n${n}`, stack: "" }, key, {
      enumerable: true,
      get: () => hold(() => endless(key, hold, n + 1)),
    });
  expect(survive(endless("cause", (next) => next())).message).toMatch(/^n0: .*n99999: \[\.\.\. more causes\]$/);
  expect(survive(endless("errors", (next) => range(20, next))).message).toContain("more errors]");
  expect(survive(endless("other", (next) => next())).other.message).toBe("n1");
  expect(survive(endless(report, (next) => () => ({ message: "", cause: next() }))).message).toContain("more causes]");
}, 240_000);

test("50,000 members", () => {
  const error = new AggregateError(
    range(50_000, (index) => new Error(`m${index}`)),
    "all",
  );
  const record = survive(error);
  expect(record.message).toMatch(/^all: m0; .*m19; \[\.\.\. 49980 more errors\]$/);
  expect([record.aggregateErrors.length, record.omittedErrors]).toEqual([20, 49_980]);
  expect(find(error, (link) => link.message === "m40000")).toBe(error.errors[40_000]);
});

test("paths that double at each level", () => {
  const error = range(60, (index) => index).reduce(
    (cause, index) =>
      new AggregateError([new Error(`l${index}`, { cause }), new Error(`r${index}`, { cause })], `a${index}`),
    new Error("root"),
  );
  expect(survive(error).message).toMatch(/^a59: l59: a58: .*more errors\].*; r59$/);
  const data = range(60, (index) => index).reduce((next) => Object.fromEntries(range(50, (key) => [key, next])), {});
  expect(survive(withFields({ data, last: "kept" })).last).toBe("kept");
});

test("a 20 MB message", () => {
  const huge = `START${"é😀x".repeat(5e6)}END`;
  const record = survive(new Error("top", { cause: new Error(huge, { cause: new Error("root") }) }));
  expect(record.message).toMatch(/^top: START.* \[\.\.\. \d+ more characters\] .*END: root$/);
  expect(record.message.isWellFormed()).toBe(true);
  const [, head, left, tail] = /^top: (.*) \[\.\.\. (\d+) more characters\] (.*): root$/.exec(record.message);
  expect(head.length + Number(left) + tail.length).toBe(huge.length);
  expect(record.stack).toMatch(/END\n {4}at [\s\S]*caused by: Error: root/);
  expect(survive(new Error(huge)).stack).toMatch(/^Error: START.*END\n {4}at /);
});

test("many huge texts", () => {
  const huge = "word ".repeat(4e6);
  const record = survive(
    withFields({ ...Object.fromEntries(range(45, (index) => [`f${index}`, huge])), last: "kept" }),
  );
  expect([record.f44.includes("more characters"), record.last]).toEqual([true, "kept"]);
});

test("a huge sparse array and a 30 MB buffer", () => {
  const [sparse, buffer] = [new Array(4e9), Buffer.alloc(3e7)];
  const record = survive(withFields({ sparse, buffer, errors: sparse, cause: buffer }));
  expect([record.sparse.at(-1), record.buffer]).toEqual(["[... 3999999950 more items]", "[Buffer]"]);
  expect(survive(buffer)).toMatchObject({ type: "Buffer", value: "[Buffer]" });
});

test.each([
  ["aa ", "a"],
  ["a", `${"a".repeat(2000)}b${"a".repeat(2000)}`],
  ["x: ", `${"x: ".repeat(2000)}y`],
  ...[
    "token=",
    'token":"',
    "token: ",
    "Bearer ",
    "://a:b",
    "://a:@",
    "Cookie: a;",
    "--token ",
    "\\",
    " ",
    ":",
    "\n",
    "\n at x",
    "\n@",
  ].map((text) => [text, "root"]),
])("%j a million times over", (text, cause) => {
  const record = serialize(new Error(`${text.repeat(1e6)} @ token: z`, { cause: new Error(cause) }));
  expect(record.message.endsWith(cause.slice(-20))).toBe(true);
  expect(bytes(record)).toBeLessThanOrEqual(65_536);
});

test.each([1024, 4096, 65_536])("a record of wide characters everywhere fits %i bytes", (limit) => {
  const text = (index) => `${index} ${"\u0001😀".repeat(4000)}`;
  const link = (cause, index) =>
    withFields({ cause, path: text(index), errors: range(20, (each) => new Error(text(each))) }, text(index));
  const error = range(40, (index) => index).reduce(link, new Error("root"));
  expect(survive(error, { limits: { record: limit } }).message).toMatch(/root$/);
});

test("arbitrary values: no throw, input unchanged, within 64 KiB, equal after a JSON round trip", () => {
  const anything = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    stringUnit: "binary",
    maxDepth: 3,
  });
  const keys = fc.constantFrom("message", "stack", "name", "code", "cause", "errors", "error", "toJSON", "token", "x");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, anything, tie("error"), fc.array(tie("error"), { maxLength: 3 })),
    error: fc
      .tuple(fc.string({ unit: "binary" }), fc.nat(3000), fc.dictionary(keys, tie("value"), { maxKeys: 3 }))
      .map(([text, times, fields]) => {
        const error = new Error(times % 7 ? text : text.repeat(times));
        return Object.assign(error, { stack: error.stack }, fields);
      }),
  }));
  // Not util.inspect, which throws on some of these.
  const look = (input) =>
    Object(input) === input
      ? [Object.isExtensible(input), ...Reflect.ownKeys(input).map((key) => [key, look(input[key])])]
      : input;
  fc.assert(
    fc.property(value, (input) => {
      const before = look(input);
      const record = survive(input);
      expect(JSON.parse(JSON.stringify(record))).toEqual(record);
      expect(look(input)).toEqual(before);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("a class's `errors` or `response` getter that throws adds no field", () => {
  const failing = { get: fail };
  const prototype = Object.create(Error.prototype, { errors: failing, response: failing });
  const make = (options) => Object.setPrototypeOf(new Error("boom", options), prototype);
  expect(serialize(make({ cause: make() }), { stack: false, causeFields: ["errors", "response"] })).toEqual({
    type: "Error",
    message: "boom",
    causes: [{ type: "Error", message: "boom" }],
  });
});
