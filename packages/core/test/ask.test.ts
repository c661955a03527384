import { expect, test } from "vitest";
import { classify, find, is, rootCause, serialize } from "../src/index.js";
import { fail, withFields } from "./make.js";

const coded = (code, more = {}) => withFields({ code, ...more });

test("find by class, code or predicate, members included", () => {
  class Custom extends Error {}
  function Old() {}
  Old.prototype = Object.create(Error.prototype);
  const [custom, old, busy] = [new Custom("c"), new Old(), coded(429)];
  const error = new Error("a", { cause: new AggregateError([old, new Error("m", { cause: custom }), busy]) });
  expect(find(error, Custom)).toBe(custom);
  expect(find(error, Old)).toBe(old);
  expect(find(error, Error)).toBe(error);
  expect(find(error, 429)).toBe(busy);
  expect(
    find(error, function isBusy(link) {
      return link.code === 429;
    }),
  ).toBe(busy);
  for (const match of [TypeError, "429", fail, undefined]) expect(find(error, match)).toBeUndefined();
});

test("rootCause", () => {
  const root = new Error("root");
  const values = [
    new Error("a", { cause: withFields({ original: root }) }),
    root,
    new Error("a", { cause: "why" }),
    null,
  ];
  expect(values.map((value) => rootCause(value))).toEqual([root, root, "why", null]);
});

test("the deepest known code decides, else the first member's", () => {
  const error = coded("ABORT_ERR", { cause: coded("ECONNRESET", { cause: coded("E_OTHER") }) });
  expect(classify(error)).toEqual({ kind: "io.reset", code: "ECONNRESET", transient: true });
  const aggregate = new AggregateError([coded("E_OTHER"), coded("ENOENT"), coded("EPIPE")]);
  expect([classify(aggregate).kind, serialize(aggregate).causeKind]).toEqual(["fs.not_found", "fs.not_found"]);
});

test.each([
  [coded("ETIMEDOUT", { syscall: "connect" }), "connect.timeout", true],
  [coded("ETIMEDOUT", { syscall: "read" }), "timeout", true],
  [coded("EAI_AGAIN"), "connect.resolve", true],
  [coded("ENOTFOUND"), "connect.resolve", false],
  [coded("EHOSTUNREACH"), "connect.unreachable", true],
  [coded("ERR_SSL_WRONG_VERSION_NUMBER"), "connect.tls", false],
  [coded("HPE_INVALID_CONSTANT"), "parse", false],
  [coded("EACCES"), "fs.denied", false],
  [coded("ECONNABORTED", { syscall: "read" }), "io.reset", true],
  [coded("EACCES", { syscall: "listen" }), "listen.denied", false],
  [coded("EACCES", { syscall: "connect" }), "connect.denied", false],
  [coded("EADDRINUSE", { syscall: "connect" }), "resource.ports", true],
  [coded("ENOSPC", { syscall: "watch" }), "resource.watches", false],
  [coded("EPERM", { syscall: "kill" }), "process.denied", false],
  [coded("EBUSY"), "fs.busy", true],
  [coded("EMFILE"), "resource.files", true],
  [coded("ENOSPC"), "resource.disk", false],
  [coded("ENOMEM"), "resource.memory", false],
])("kind %#", (error, kind, transient) => {
  expect(classify(error)).toEqual({ kind, code: error.code, transient });
});

test.each(["E_OTHER", "constructor", "__proto__", "", 23, undefined])("an unknown code, %j, has no kind", (code) => {
  expect(classify(coded(code), { kinds: {} })).toBeUndefined();
});

test("is: that kind or one below it", () => {
  const kinds = ["connect", "connect.refused", "conn", "connect.tls", ""];
  expect(kinds.map((kind) => is(coded("ECONNREFUSED"), kind))).toEqual([true, true, false, false, false]);
});

test("users' kinds", () => {
  const kinds = { 11000: "db.conflict", "40001": { kind: "db.retry", transient: true }, ENOENT: "timeout" };
  expect([11000, "40001", "ENOENT"].map((code) => classify(coded(code), { kinds }))).toEqual([
    { kind: "db.conflict", code: 11000, transient: false },
    { kind: "db.retry", code: "40001", transient: true },
    { kind: "timeout", code: "ENOENT", transient: true },
  ]);
  expect([is(coded(11000), "db", { kinds }), serialize(coded(11000), { kinds }).causeKind]).toEqual([
    true,
    "db.conflict",
  ]);
});
