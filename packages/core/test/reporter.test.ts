import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import * as core from "../src/index.js";
import { classify, createReporter, format, isError, opaque, serialize, walk } from "../src/index.js";
import { counted, fail, withFields } from "./make.js";
import { libraryCases } from "./shapes.js";

test("exports only what is promised", () => {
  expect(Object.keys(core).sort().join(" ")).toBe(
    "classify createReporter createSerializer find fingerprint format instrumentConsole is isError onCrash opaque report revive rootCause serialize walk wrap",
  );
});

test.each([undefined, { depth: 2, separator: " < " }])(
  "a reading gives what the functions give, with %j",
  (options) => {
    const hidden = opaque(withFields({ code: "ENOENT" }));
    for (const error of [...libraryCases.map((each) => each.error), hidden, 42, undefined]) {
      const { line, stack, links, record, kind } = createReporter(options).read(error);
      expect([line, stack, links, record, kind]).toEqual([
        format(error, options),
        format(error, { ...options, style: "stack" }),
        walk(error, options),
        serialize(error, options),
        classify(error, options),
      ]);
    }
  },
);

test("each property of a link is read once, for all outputs together", () => {
  const { error, mostReads } = counted();
  const { line, stack, links, record, kind } = createReporter().read(error);
  expect([line, links.length, kind.kind, record.stack]).toEqual(["top: middle: root", 3, "connect.timeout", stack]);
  expect(mostReads()).toBe(1);
});

test("mask", () => {
  const { mask } = createReporter({ mask: { keys: ["ssn"] } });
  expect([mask("ssn=1\n  at a.js:1:1"), mask("")]).toEqual(["ssn=[Redacted]\n  at a.js:1:1", ""]);
  expect(createReporter({ mask: false }).mask("token=a")).toBe("token=a");
  expect(() => createReporter({ mask: 1 })).toThrow(/option "mask"/);
});

test("isError", () => {
  const errors = [new Error(), new DOMException("a"), runInNewContext("new TypeError('a')")];
  const data = [{ message: "a" }, { message: "a", stack: "b" }, runInNewContext("({ message: 'a', stack: 'b' })")];
  const others = [null, "a", Error, new Proxy({}, { getPrototypeOf: fail })];
  expect([...errors, ...data, ...others].filter(isError)).toEqual(errors);
});
