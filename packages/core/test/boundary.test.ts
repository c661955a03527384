// An error that has been through JSON is still an error.

import { types } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { classify, find, fingerprint, format, is, revive, rootCause, serialize, walk, wrap } from "../src/index.js";
import { expectSameChain, overJson } from "./hops.js";
import { chain, errorWith, withFields, withFrames } from "./make.js";
import { libraryCases, lineCases } from "./shapes.js";

class QuotaError extends Error {
  constructor(message, options) {
    super(message, options);
    QuotaError.made++;
  }
  static made = 0;
  retryIn() {
    return this.limit * 2;
  }
}
Object.defineProperty(QuotaError.prototype, "name", { value: "QuotaError" });

const refused = () =>
  Object.assign(errorWith("connect ECONNREFUSED", ["dial", "main"]), { code: "ECONNREFUSED", syscall: "connect" });
const failure = () =>
  Object.assign(
    errorWith(
      "over quota",
      ["check", "main"],
      errorWith("fetch failed", ["get", "main"], refused(), TypeError),
      QuotaError,
    ),
    { limit: 3, apiKey: "k" },
  );

const range = (length) => Array.from({ length }, (_, index) => index);

describe("a record is read as the chain that it came from", () => {
  test.each(libraryCases)("$name", ({ error }) => expectSameChain(error));
  test.each(lineCases.filter(({ error }) => error instanceof Error))("$line", ({ error }) => expectSameChain(error));

  test.each([
    ["too many links", chain(...range(40).map((index) => `step ${index}`))],
    ["too many members", withFields({ errors: range(22).map((index) => errorWith(`m${index}`, ["f"])) })],
    [
      "too many fields and items",
      withFields({ list: range(60), ...Object.fromEntries(range(60).map((n) => [`f${n}`, n])) }),
    ],
    ["members that are no errors", withFields({ errors: ["a", refused(), { message: "b" }] })],
    ["keyed members", withFields({ errors: { DB_URL: errorWith("not a URL", ["f"]), PORT: refused() } })],
    ["held errors", withFields({ last: refused(), rejected: [errorWith("a", ["f"])], info: { message: "data" } })],
    ["data as a cause", errorWith("a", ["f"], errorWith("b", ["g"], { title: "Forbidden", status: 403, id: 1 }))],
    ["an own type", errorWith("a", ["f"], withFields({ type: "card_error" }))],
    ["a DOMException", errorWith("a", ["f"], withFrames(new DOMException("late", "TimeoutError"), ["g"]))],
    ["a clone", errorWith("a", ["f"], structuredClone(failure()))],
  ])("%s", (_name, error) => expectSameChain(error));

  test("seeded chains", () => {
    const text = fc.constantFrom(
      "load user",
      "query failed",
      "disk full.",
      "id 7: gone",
      "bad token=a",
      "two\nlines",
      "",
    );
    const fields = fc.record(
      { code: fc.constantFrom("ENOENT", "ETIMEDOUT", 7), status: fc.constant(502), id: fc.nat(9) },
      { requiredKeys: [] },
    );
    const frames = fc.subarray(["f", "g", "h", "main"], { minLength: 1 });
    const { link } = fc.letrec((tie) => ({
      link: fc
        .tuple(text, frames, fields, fc.constantFrom(Error, TypeError, QuotaError), fc.boolean(), tie("below"))
        .map(([own, names, given, Class, embeds, { cause, errors }]) => {
          const message = embeds && cause?.message ? `${own || "step"}: ${cause.message}` : own;
          return Object.assign(errorWith(message, names, cause, Class), given, errors && { errors });
        }),
      below: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom({}, {}, { cause: "why" }),
        { weight: 3, arbitrary: fc.record({ cause: tie("link") }) },
        fc.record({ errors: fc.array(tie("link"), { minLength: 1, maxLength: 2 }) }),
      ),
    }));
    fc.assert(
      fc.property(link, (error) => expectSameChain(error)),
      { seed: 1, numRuns: 400 },
    );
  });

  test.each([{ stack: false }, { fields: false }, { causes: false }, { fingerprint: true }, { frames: "app" }])(
    "written with %j",
    (options) => {
      const record = overJson(serialize(failure(), options));
      expect([serialize(record, options), format(record)]).toEqual([record, format(failure())]);
      expect([is(record, "connect"), is(wrap("a", record), "connect")]).toEqual([true, true]);
    },
  );

  test("it is masked again", () => {
    const record = overJson(
      serialize(errorWith("a", ["f"], withFields({ password: "s3" }, "token=s3")), { mask: false }),
    );
    for (const each of [record, wrap("b", record), revive(record)])
      expect(JSON.stringify(serialize(each))).not.toContain("s3");
  });

  test("a stored fingerprint stays, and does not rise", () => {
    const record = { ...serialize(failure()), fingerprint: "0123456789abcdef" };
    expect([fingerprint(record), fingerprint(revive(record)), serialize(wrap("a", record)).fingerprint]).toEqual([
      record.fingerprint,
      record.fingerprint,
      undefined,
    ]);
  });
});

describe("revive", () => {
  test("gives real errors, with their classes, fields and frames", () => {
    const record = overJson(serialize(failure()));
    const made = QuotaError.made;
    const error = revive(record, { classes: [QuotaError] });
    const links = [error, error.cause, rootCause(error)];
    expect(links.map((link) => [types.isNativeError(link), link.constructor, link.name, link.message])).toEqual([
      [true, QuotaError, "QuotaError", "over quota"],
      [true, TypeError, "TypeError", "fetch failed"],
      [true, Error, "Error", "connect ECONNREFUSED"],
    ]);
    expect([{ ...error }, { ...links[2] }]).toEqual([
      { limit: 3, apiKey: "[Redacted]" },
      { code: "ECONNREFUSED", syscall: "connect" },
    ]);
    expect([error.retryIn(), QuotaError.made, find(error, TypeError)]).toEqual([6, made, error.cause]);
    expect(error.cause.stack).toBe("TypeError: fetch failed\n    at get (app.js:1:1)\n    ... 1 more");
  });

  test("and real members, in an array or by key", () => {
    const all = revive(serialize(new AggregateError([refused(), "text"], "all")));
    expect([all instanceof AggregateError, all.errors[0] instanceof Error, all.errors[0].code, all.errors[1]]).toEqual([
      true,
      true,
      "ECONNREFUSED",
      "text",
    ]);
    expect(revive(serialize(withFields({ errors: { db: refused() } }))).errors.db.code).toBe("ECONNREFUSED");
  });

  test("a class that was not given keeps its name, and a DOMException is one", () => {
    const error = revive(serialize(failure()));
    expect([error instanceof QuotaError, error.constructor.name, error.name]).toEqual([
      false,
      "QuotaError",
      "QuotaError",
    ]);
    const late = revive(serialize(new DOMException("late", "TimeoutError")));
    expect([late instanceof DOMException, late.code, classify(late).kind]).toEqual([true, 23, "timeout"]);
  });

  test("what is changed afterwards shows", () => {
    const error = revive(serialize(failure()));
    error.message = "changed";
    expect(format(error)).toBe("changed: fetch failed: connect ECONNREFUSED");
  });

  test("an error is returned as it is, and anything else becomes one", () => {
    const error = failure();
    expect(revive(error)).toBe(error);
    const others = ["text", null, 42, { status: 500 }, { message: "m" }].map((value) => revive(value, { classes: 1 }));
    expect(others.map((each) => [each.constructor, each.message])).toEqual(
      ["text", "null", "42", "", "m"].map((text) => [Error, text]),
    );
  });

  test("a peer's data does no harm", () => {
    const unsafe = '"__proto__":{"polluted":1},"constructor":1,"then":1,"toJSON":1,"toString":1,"retryIn":1';
    const error = revive(
      JSON.parse(`{"type":"QuotaError","message":"m","stack":"","id":1,"data":{${unsafe}},${unsafe}}`),
      { classes: [QuotaError] },
    );
    expect([String(error), Object.keys(error), error.polluted, Object.hasOwn(error.data, "__proto__")]).toEqual([
      "QuotaError: m",
      ["id", "data"],
      undefined,
      false,
    ]);

    const record = (index) => ({ type: "Error", message: `m${index}`, stack: "" });
    const nested = (hold) =>
      range(20_000).reduce((below, index) => ({ ...record(index), ...hold(below) }), record("root"));
    const long = [nested((cause) => ({ cause })), { ...record(0), causes: [...range(20_000), "root"].map(record) }];
    for (const each of long)
      expect([walk(revive(each)).length, rootCause(revive(each)).message]).toEqual([32, "mroot"]);
    expect(revive(nested((member) => ({ aggregateErrors: [member] })))).toBeInstanceOf(Error);
    for (const wrong of [
      { causes: [null] },
      { causes: [{ type: "x", message: { toString: 1 }, name: {} }] },
      { aggregateErrors: [{ type: "Error", key: { toString: 1 }, message: { toString: 1 } }] },
    ]) {
      expect(revive({ ...record(0), ...wrong }).message).toBe("m0");
    }
  });
});

test("a class that survives only in the stack's header stays there, and shows as name", () => {
  const clone = structuredClone(errorWith("over quota", ["check"], errorWith("full", ["f"]), QuotaError));
  expect(serialize(clone)).toEqual({
    type: "Error",
    name: "QuotaError",
    message: "over quota: full",
    stack: "QuotaError: over quota\n    at check (app.js:1:1)\ncaused by: Error: full\n    at f (app.js:1:1)",
    causes: [{ type: "Error", message: "full" }],
  });
  expect([walk(clone)[0].name, serialize(wrap("a", clone)).causes[0].name]).toEqual(["QuotaError", "QuotaError"]);
});
