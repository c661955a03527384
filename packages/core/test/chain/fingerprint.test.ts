import { expect, test } from "vitest";
import { fingerprint, opaque, serialize } from "../../src/index.js";
import { errorWith } from "../make.js";

const at = (message, frames, fields = {}) =>
  Object.assign(new Error(message), { stack: [`Error: ${message}`, ...frames].join("\n    at ") }, fields);
const LOAD = ["load (/srv/app/users.js:10:5)"];
const fault = at("user 7 not found", LOAD);

test("its values are a promise", () => {
  const refused = at("connect ECONNREFUSED 10.0.0.5:80", ["node:net:1:1"], { code: "ECONNREFUSED" });
  const errors = [
    fault,
    at("load", LOAD, { cause: refused }),
    at("all", [], { errors: [fault, refused] }),
    "text",
    null,
  ];
  expect(errors.map((error) => fingerprint(error))).toMatchInlineSnapshot(`
    [
      "94066074da466219",
      "9348c1b69b3f130f",
      "d9669ae1c5656069",
      "29d36ef660e03dec",
      "27d5dafd742fc7e9",
    ]
  `);
});

test.each([
  ["another id", at("user 3f2b8c1e-9d4a not found", LOAD)],
  ["quoted text, an address and a path", at('user "ann lee" https://a.test/b /tmp/c ann@a.test not found', LOAD)],
  ["another folder and line", at("user 7 not found", ["load (file:///C:/build/2/users.js?v=3:99:1)"])],
  ["Windows", at("user 7 not found", ["load (C:\\app\\users.js:1:1)"])],
  ["a build's hash", at("user 7 not found", ["load (/srv/users.3f2a1b9c.js:1:1)"])],
  [
    "an await",
    at("user 7 not found", ["process.tick (node:internal/a:1:1)", "async Object.load [as get] (/users.js:1:1)"]),
  ],
  [
    "a library's frames",
    at("user 7 not found", ["get (/node_modules/a/b.js:1:1)", "Array.map (<anonymous>)", ...LOAD]),
  ],
  ["other callers", at("user 7 not found", [...LOAD, "other (/srv/app/main.js:1:1)"])],
  ["Firefox", Object.assign(new Error("user 7 not found"), { stack: "load@https://a.test/users.js:1:1\n" })],
  ["opaque", opaque(fault)],
])("%s makes no difference", (_name, error) => {
  expect(fingerprint(error)).toBe(fingerprint(fault));
});

test("another type, text, code, call site or cause does", () => {
  const errors = [
    fault,
    Object.setPrototypeOf(at("user 7 not found", LOAD), TypeError.prototype),
    at("user 7 is locked", LOAD),
    at("user 7 not found", LOAD, { code: "A" }),
    at("user 7 not found", LOAD, { code: "B" }),
    at("user 7 not found", ["save (/srv/app/users.js:10:5)"]),
    at("user 7 not found", ["load (/srv/app/orders.js:10:5)"]),
    at("user 7 not found", LOAD, { cause: errorWith("a") }),
  ];
  expect(new Set(errors.map((error) => fingerprint(error))).size).toBe(errors.length);
});

test("members count as a set, and the text of a link with a code not at all", () => {
  const [a, b] = [() => errorWith("a"), () => errorWith("b")];
  const of = (...errors) => fingerprint(at("all", [], { errors }));
  expect([of(b(), a(), b()) === of(a(), b()), of(a()) === of(a(), b())]).toEqual([true, false]);
  expect(fingerprint(at("one", LOAD, { code: 1 }))).toBe(fingerprint(at("other", LOAD, { code: 1 })));
});

test("the option adds it to the record, whatever else is printed", () => {
  const options = { fingerprint: true, stack: false, frames: "app", depth: 1, limits: { text: 4 } };
  expect([serialize(fault, options).fingerprint, serialize(fault).fingerprint]).toEqual([
    fingerprint(fault),
    undefined,
  ]);
});
