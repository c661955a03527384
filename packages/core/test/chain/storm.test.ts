import { afterEach, describe, expect, test, vi } from "vitest";
import { createReporter, fingerprint, wrap } from "../../src/index.js";
import { errorWith, withFields } from "../make.js";

afterEach(() => vi.useRealTimers());

const refused = (fields = {}, frames = ["dial"]) =>
  Object.assign(errorWith("connect ECONNREFUSED", frames), { code: "ECONNREFUSED", port: 5432 }, fields);
const failure = (id, root = refused()) =>
  Object.assign(errorWith(`load user ${id}`, ["load"], root), { id, token: "t", user: { id } });

describe("storm", () => {
  const repeatsOf = (errors, storm = { full: 1 }) => {
    const reporter = createReporter({ storm });
    return errors.map((error) => reporter.read(error, "error").record.repeat);
  };

  test("after the first three, a record is brief, masked, and has read no stack", () => {
    const reporter = createReporter({ storm: true });
    const whole = [1, 2, 3].map((id) => reporter.read(failure(id), 50).record);
    expect(whole.map(({ causes, repeat }) => [causes.length, repeat])).toEqual(Array(3).fill([1, undefined]));
    const get = vi.fn();
    const unread = (error) => Object.defineProperty(error, "stack", { get });
    expect(reporter.read(unread(failure(4, unread(refused()))), 50).record).toEqual({
      type: "Error",
      message: "load user 4: connect ECONNREFUSED",
      stack: "Error: load user 4: connect ECONNREFUSED",
      id: 4,
      token: "[Redacted]",
      causeKind: "connect.refused",
      causeCode: "ECONNREFUSED",
      fingerprint: fingerprint(failure(1)),
      repeat: 4,
    });
    expect(get).not.toHaveBeenCalled();
    expect([reporter.read(failure(5), 40).record.repeat, reporter.read(failure(5)).record.repeat]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test.each([{ code: "ETIMEDOUT" }, { port: 6379 }, { hostname: "db2" }, { status: 503 }])(
    "%j is another fault",
    (fields) => {
      expect(
        repeatsOf([failure(1), failure(2, refused(fields)), failure(3, refused({ address: "10.0.0.2" }, ["other"]))]),
      ).toEqual([undefined, undefined, 2]);
    },
  );

  test("two bugs with one message are not taken for one", () => {
    expect(repeatsOf(["f", "g", "f"].map((frame) => errorWith("x is not a function", [frame])))).toEqual([
      undefined,
      undefined,
      2,
    ]);
  });

  const at = (line, message, fields = {}) =>
    Object.assign(
      new TypeError(message),
      { stack: `TypeError: ${message}\n    at join (node:path:1:1)\n    at app.js:${line}:1` },
      fields,
    );
  const answer = (config) =>
    at(1, "Request failed with status code 503", { code: "ERR_BAD_RESPONSE", status: 503, config });
  const frameless = (path) => Object.assign(errorWith("ENOENT: no such file", []), { code: "ENOENT", path });

  test.each([
    ["one code from two lines", (line) => at(line, "must be a string", { code: "ERR_INVALID_ARG_TYPE" })],
    ["two nameless handlers", (line) => at(line, "x is not a function")],
    ["two upstreams", (port) => answer({ url: `http://127.0.0.1:${port}/a` })],
    ["two base addresses", (port) => answer({ baseURL: `http://127.0.0.1:${port}`, url: "/a" })],
    ["two files, with no frames", (name) => frameless(`/etc/${name}`)],
    ["two wordings", (which) => at(1, which === 1 ? "no such user" : "no such order")],
  ])("%s are two faults", (_name, make) => {
    expect(repeatsOf([make(1), make(1), make(2), make(2)])).toEqual([undefined, 2, undefined, 2]);
  });

  test("words that vary split a fault only a few ways", () => {
    const slugs = Array.from({ length: 200 }, (_, index) =>
      String(index).replace(/\d/g, (digit) => "abcdefghij"[digit]),
    );
    const repeats = repeatsOf(
      slugs.map((slug) => at(1, `no product ${slug}-shirt`)),
      true,
    );
    expect([repeats.filter((repeat) => repeat === undefined).length, repeats.at(-1)]).toEqual([7, 196]);
  });

  test("an upstream's answer is one fault wherever it is called from, and reads no stack", () => {
    const get = vi.fn();
    const again = Object.defineProperty(answer({ url: "http://a.test/2" }), "stack", { get });
    expect([repeatsOf([answer({ url: "http://a.test/1" }), again]), get.mock.calls]).toEqual([[undefined, 2], []]);
  });

  test("a new window starts whole", () => {
    vi.useFakeTimers();
    const reporter = createReporter({ storm: { full: 1, windowMs: 1000 } });
    const after = (ms) => {
      vi.advanceTimersByTime(ms);
      return reporter.read(failure(1), 50).record.repeat;
    };
    expect([[0, 999, 1, 0].map(after), vi.getTimerCount()]).toEqual([[undefined, 2, undefined, 2], 0]);
  });

  test("a fault is forgotten after 1,000 others, unless it keeps recurring", () => {
    const others = (from) => Array.from({ length: 600 }, (_, index) => refused({ code: `E${from + index}` }));
    const repeats = repeatsOf([failure(1), refused(), ...others(0), refused(), ...others(600), refused(), failure(1)]);
    expect(repeats.slice(-2)).toEqual([3, undefined]);
  });

  test("a wrong option is rejected", () => {
    expect(() => createReporter({ storm: { full: 0 } })).toThrow(/option "storm.full"/);
  });
});

test('fingerprint: "root" is the same at every layer, and tells roots apart', () => {
  const root = (error) => fingerprint(error, { fingerprint: "root" });
  const same = [refused(), failure(1), wrap("a", failure(2, refused({ address: "10.0.0.2" }, ["other"])))];
  expect(same.map(root)).toEqual(Array(3).fill("a3538649f827f0ae"));
  const others = [{ port: 1 }, { hostname: "a" }, { syscall: "read" }, { status: 500 }, { code: "E" }].map((each) =>
    refused(each),
  );
  const uncoded = [
    errorWith("a", ["f"]),
    errorWith("a", ["g"]),
    errorWith("b", ["f"]),
    withFields({ errors: [refused()] }),
  ];
  expect(new Set([refused(), ...others, ...uncoded].map(root)).size).toBe(10);
});
