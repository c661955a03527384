// Random calls, through a stock logger and through ours.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AWKWARD_DATA, HOLDERS } from "../../core/test/make.js";
import { errchain, withErrchain } from "../src/index.js";
import { capture, errorWith } from "./capture.js";

const setUps = fc.record(
  { errorKey: fc.constantFrom("error", "e"), messageKey: fc.constant("message"), msgPrefix: fc.constant("> ") },
  { requiredKeys: [] },
);
const key = fc.constantFrom("err", "error", "e", "id", "type", "stack", "cause", "list", "user", "email");
const text = fc.constantFrom("t", "", "%s", "%j and %s", "%o %d%%", "token=%s", "/caf%c3%a9");
const data = fc.oneof(
  fc.constantFrom(1, null, undefined, true, "text", [1, "a"], { id: 1 }, { type: "card_error", code: 7 }),
  fc.constant({ email: "HIDDEN" }),
);
const error = fc.boolean().map((isWrapped) => {
  const root = errorWith("root", "g", { email: "HIDDEN" });
  return isWrapped ? errorWith("top", "f", { cause: root }) : root;
});
const objectOf = (value) => fc.dictionary(key, value, { maxKeys: 4, noNullPrototype: true });
const callsOf = (value, bare) =>
  fc.tuple(
    fc.array(fc.oneof(objectOf(value), bare), { maxLength: 1 }),
    fc.array(text, { maxLength: 1 }),
    fc.array(fc.oneof(objectOf(value), data, bare), { maxLength: 2 }),
  );

function both(setUp, args) {
  const shared = { ...setUp, redact: ["email", "*.email", "*[*].email"] };
  const user = () => "a user";
  const mine = errchain();
  const ours = capture({ ...shared, ...mine, serializers: { ...mine.serializers, user } });
  const stock = capture({ ...shared, serializers: { user } });
  for (const { log } of [ours, stock]) log.child({ a: 1 }).error(...args);
  return [ours.raw.join(""), stock.raw.join("")];
}

test("a call with no error in it gives the stock line, byte for byte", () => {
  fc.assert(
    fc.property(setUps, callsOf(data, data), (setUp, parts) => {
      const [ours, stock] = both(setUp, parts.flat());
      expect(ours).toBe(stock);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a call with one shows nothing that stock hides, loses no key, and keeps the error", () => {
  const value = fc.oneof(
    data,
    error,
    error.map((each) => [each]),
  );
  fc.assert(
    fc.property(setUps, callsOf(value, error), (setUp, parts) => {
      const [ours, stock] = both(setUp, parts.flat());
      if (!stock.includes("HIDDEN")) expect(ours).not.toContain("HIDDEN");
      const [line, stockLine] = [JSON.parse(ours), JSON.parse(stock)];
      expect(Object.keys(line)).toEqual(expect.arrayContaining(Object.keys(stockLine)));
      expect(line.user ?? "a user").toBe("a user");
      for (const [name, given] of Object.entries(parts[0][0] instanceof Error ? {} : (parts[0][0] ?? {}))) {
        if (![given].flat().some((each) => each instanceof Error) && given !== undefined)
          expect(line[name]).toEqual(stockLine[name]);
      }
      if (parts.flat().some((each) => each instanceof Error)) expect(ours).toContain("at g (app.js");
    }),
    { seed: 1, numRuns: 3000 },
  );
});

describe("with the host's settings drawn too", () => {
  // Each part of an error has a mark of its own, and `redact` or a serializer may hide any of them.
  const marked = (n, isWrapped) => {
    const root = errorWith(`ROOT${n}`, "g", { email: `EMAIL${n}` });
    return isWrapped ? errorWith(`TOP${n}`, "f", { cause: root }) : root;
  };
  const CALLS = [
    (a) => [a],
    (a, b, key) => [{ [key]: a }, "t", b],
    (a, b) => [a, "t %j", b],
    (a, b) => ["t", a, b],
    (a, _b, key, meta) => [{ [key]: a, meta }],
    (a, _b, key) => [{ [key]: a }, a.message],
  ];
  const cyclic = { id: 1 };
  cyclic.self = cyclic;
  const hostSettings = fc.record({
    backend: fc.constantFrom(undefined, "ecs", "datadog", "google"),
    errorKey: fc.constantFrom("err", "error", "e"),
    nestedKey: fc.constantFrom(null, "data"),
    hides: fc.constantFrom([".email"], [".message", ".stack", ".email"], [""], "by a serializer"),
    remove: fc.boolean(),
    hasMixin: fc.boolean(),
    isInChild: fc.boolean(),
    meta: fc.constantFrom(
      cyclic,
      {
        get id() {
          return 1;
        },
      },
      new Date(0),
    ),
    call: fc.constantFrom(...CALLS),
    isWrapped: fc.boolean(),
  });

  test("what they hide with the stock tool is not in our line, and meta is untouched", () => {
    fc.assert(
      fc.property(
        hostSettings,
        ({ backend, errorKey, nestedKey, hides, remove, hasMixin, isInChild, meta, call, isWrapped }) => {
          const protection = Array.isArray(hides)
            ? { redact: { paths: hides.map((path) => errorKey + path), remove } }
            : { serializers: { err: () => ({ type: "Own" }) } };
          const [ours, stock] = [errchain({ backend }), {}].map((options) => {
            const seen = [];
            const formatters = { log: (line) => seen.push(line.meta) && line };
            const shared = {
              ...options,
              errorKey,
              nestedKey,
              formatters,
              ...(hasMixin && { mixin: () => ({ m: 1 }) }),
            };
            const serializers = { ...options.serializers, ...protection.serializers };
            const { log, raw } = capture(isInChild ? shared : { ...shared, ...protection, serializers });
            (isInChild ? log.child({ a: 1 }, protection) : log).error(
              ...call(marked(1, isWrapped), marked(2, isWrapped), errorKey, meta),
            );
            return { text: raw.join(""), meta: seen[0] };
          });
          // With only the email hidden, a message is no secret, and we show those that stock drops.
          const marks = hides.length === 1 && hides[0] ? /EMAIL\d/g : /(?:EMAIL|ROOT|TOP)\d/g;
          expect((ours.text.match(marks) ?? []).filter((mark) => !stock.text.includes(mark))).toEqual([]);
          expect(ours.meta).toBe(stock.meta);
          expect(JSON.parse(ours.text).level).toBe(50);
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
  });
});

test("with data that is not plain: we throw only where stock does, show no more, and leave other values as they are", () => {
  const awkward = fc.constantFrom(...AWKWARD_DATA);
  const marked = () => errorWith("top", "f", { cause: errorWith("root", "g", { email: "MARKED" }) });
  const holders = fc.constantFrom(...HOLDERS);
  const censors = fc.constantFrom(
    "[Redacted]",
    (value) => `${value.length}`,
    (value) => value.toUpperCase().slice(0, 2),
  );
  const mixins = fc.constantFrom(
    undefined,
    () => ({ m: 1 }),
    (line, _level, logger) => ({ m: line.a?.id, bound: logger.bindings().c }),
  );
  const calls = fc.constantFrom(
    (meta) => [meta],
    (meta) => [meta, "t %s %j", meta.a, meta.b],
    (meta) => [meta, "t", { dropped: [meta], password: "MARKED" }],
    ({ err, ...meta }) => [meta, "t", err],
  );
  fc.assert(
    fc.property(
      awkward,
      awkward,
      holders,
      censors,
      mixins,
      calls,
      fc.boolean(),
      (a, b, hold, censor, mixin, call, maskLines) => {
        const options = {
          redact: { paths: ["err.email", "job.err.email", "job.e.email"], censor },
          ...(mixin && { mixin }),
        };
        const [ours, stock] = [withErrchain(options, { maskLines }), options].map((each) => {
          const { log, raw } = capture(each);
          try {
            log.child({ c: 1 }).error(...call({ a: a(), b: b(), job: hold(marked()), err: marked() }));
            return raw.join("");
          } catch {
            return undefined;
          }
        });
        fc.pre(stock !== undefined);
        expect(ours).toContain("at g (app.js");
        if (!stock.includes("MARKED")) expect(ours).not.toContain("MARKED");
        const others = (text) => ({
          ...JSON.parse(text),
          job: 0,
          err: 0,
          msg: JSON.parse(text).msg?.replace(/^top.*/, ""),
        });
        expect(others(ours)).toEqual(others(stock));
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});
