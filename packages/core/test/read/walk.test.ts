import { expect, test } from "vitest";
import { format, walk } from "../../src/index.js";
import { chain, withFields } from "../make.js";

test("links, top first", () => {
  const root = withFields({ code: "EIO" }, "c");
  const middle = new TypeError("b: c", { cause: root });
  const again = new Error("b: c", { cause: middle });
  expect(walk(again)).toStrictEqual([
    { error: again, type: "Error", message: "b: c", repeated: false, members: [] },
    { error: middle, type: "TypeError", message: "b", repeated: true, members: [] },
    { error: root, type: "Error", message: "c", code: "EIO", repeated: true, members: [] },
  ]);
});

test.each(
  "originalError original parent driverError nested innerError reason detail socketError error suppressed".split(" "),
)("%s holds a cause, if it is a real error", (key) => {
  expect(format(withFields({ [key]: new Error("inner") }))).toBe("boom: inner");
  expect(format(withFields({ [key]: { message: "data" } }))).toBe("boom");
  expect(format(withFields({ [key]: "text" }))).toBe("boom");
});

test("causeKeys names more", () => {
  const error = Object.defineProperty(new Error("boom"), "source", { value: new Error("inner") });
  expect([format(error), format(error, { causeKeys: ["source"] })]).toEqual(["boom", "boom: inner"]);
});

test("one object under two names is one link, and a different one is a member", () => {
  const [cause, other] = [new Error("a"), new Error("b")];
  const links = walk(withFields({ cause, parent: cause, original: other }));
  expect(links.map((link) => link.message)).toEqual(["boom", "a"]);
  expect(links[0].members.map(([member]) => member.error)).toEqual([other]);
});

test("members in all their forms", () => {
  const errors = [new Error("a"), new Error("b")];
  const getter = Object.defineProperty(new Error("boom"), "errors", { get: () => errors });
  const forms = [errors, () => errors, { a: errors[0], b: errors[1], count: 2 }, ["a", { message: "b" }, { id: 1 }]];
  for (const error of [getter, ...forms.map((form) => withFields({ errors: form }))]) {
    expect(format(error)).toBe("boom: a; b");
  }
});

test("a cycle ends where it closes", () => {
  const error = chain("a", "b");
  error.cause.cause = error;
  error.cause.errors = [error, error.cause];
  expect(format(error)).toBe("a: b");
});

test("members that share a cause each keep it", () => {
  const cause = new Error("down");
  const [top] = walk(new AggregateError([new Error("a", { cause }), new Error("b", { cause })]));
  expect(top.members.map((links) => links.map((link) => link.repeated))).toEqual([
    [false, false],
    [false, true],
  ]);
});

test("a long chain keeps its first and last links, and counts the rest", () => {
  const error = chain(..."abcdefg");
  const limits = { links: 4 };
  expect(walk(error, { limits }).map((link) => [link.message, link.omittedCauses])).toEqual([
    ["a", undefined],
    ["b", 3],
    ["f", undefined],
    ["g", undefined],
  ]);
  expect(format(error, { limits })).toBe("a: b: [... 3 more causes]: f: g");
  expect(format(chain("a: b: c: d", "b: c: d", "c: d", "d"), { limits: { links: 2 } })).toBe("a: b: c: d");
});
