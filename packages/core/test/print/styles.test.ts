import { describe, expect, test } from "vitest";
import { format, opaque, serialize } from "../../src/index.js";
import { errorWith, withFrames } from "../make.js";

const plain = errorWith("a", ["f", "main"], errorWith("b", ["g", "main"], errorWith("c", ["h"]), TypeError));
const embedding = errorWith(
  "a: b: c",
  ["f", "main"],
  errorWith("b: c", ["g", "main"], errorWith("c", ["h"]), TypeError),
);

describe.each([
  ["a plain chain", plain],
  ["an embedding chain", embedding],
  ["an opaque error", opaque(embedding)],
])("%s", (_name, error) => {
  test("line", () => expect(format(error)).toBe("a: b: c"));
  test("separator", () => expect(format(error, { separator: " <- " })).toBe("a <- b <- c"));
  test("separator with a line break", () => expect(format(error, { separator: "\n" })).toBe("a\nb\nc"));
  test("depth", () => expect([1, 2, 9].map((depth) => format(error, { depth }))).toEqual(["a", "a: b", "a: b: c"]));
  test("list", () => expect(format(error, { style: "list" })).toBe("a\n\nCaused by:\n    0: b\n    1: c"));
  test("stack", () => {
    expect(format(error, { style: "stack" })).toBe(`Error: a
    at f (app.js:1:1)
    at main (app.js:1:1)
caused by: TypeError: b
    at g (app.js:1:1)
    ... 1 more
caused by: Error: c
    at h (app.js:1:1)`);
    expect(serialize(error).stack).toBe(format(error, { style: "stack" }));
  });
});

describe("an aggregate", () => {
  const members = [errorWith("x", ["f", "main"], errorWith("y", ["g"])), errorWith("z", ["h", "main"])];
  const aggregate = withFrames(new AggregateError(members, "all failed"), ["any", "main"]);
  const error = errorWith("sync", ["main"], aggregate);

  test("line", () => expect(format(error)).toBe("sync: all failed: x: y; z"));
  test("separator", () => expect(format(error, { separator: " <- " })).toBe("sync <- all failed <- x <- y; z"));
  test("depth", () => {
    expect([1, 2].map((depth) => format(aggregate, { depth }))).toEqual(["all failed", "all failed: x; z"]);
  });
  test("list", () => {
    expect(format(aggregate, { style: "list" })).toBe("all failed\n    - x\n      caused by: y\n    - z");
    expect(format(error, { style: "list" })).toBe(`sync

Caused by:
    0: all failed
        - x
          caused by: y
        - z`);
  });
  test("stack", () => {
    expect(format(error, { style: "stack" })).toBe(`Error: sync
    at main (app.js:1:1)
caused by: AggregateError: all failed
    at any (app.js:1:1)
    ... 1 more
    [0] Error: x
        at f (app.js:1:1)
        ... 1 more
    caused by: Error: y
        at g (app.js:1:1)
    [1] Error: z
        at h (app.js:1:1)
        ... 1 more`);
  });
});

describe("stacks", () => {
  const stackOf = (error, limits = {}) => format(error, { style: "stack", limits });
  const having = (stack, error) => Object.assign(error, { stack });

  test("Firefox's and Safari's frames", () => {
    const cause = having(
      "get@https://x.test/a.js:3:9\nforEach@[native code]\nglobal code@https://x.test/a.js:9:1",
      new Error("b"),
    );
    const error = having("@https://x.test/a.js:6:2\nglobal code@https://x.test/a.js:9:1\n", new Error("a", { cause }));
    expect(stackOf(error)).toBe(`Error: a
    @https://x.test/a.js:6:2
    global code@https://x.test/a.js:9:1
caused by: Error: b
    get@https://x.test/a.js:3:9
    forEach@[native code]
    ... 1 more`);
  });

  test("no stack at all, and a string cause", () => {
    expect(stackOf({ message: "a", cause: { message: "b", cause: "c" } })).toBe(
      "Error: a\ncaused by: Error: b\ncaused by: c",
    );
  });

  test("a header with text that the message has lost keeps it", () => {
    const error = Object.assign(errorWith("disk full", ["f"]), { message: "Internal error" });
    expect(stackOf(error)).toBe("Error: Internal error\n    Error: disk full\n    at f (app.js:1:1)");
  });

  test("a pasted stack of an error that is no link stays", () => {
    const error = errorWith("a", ["f"], errorWith("b", ["g"]));
    error.stack += "\nCaused by: Error: elsewhere\n    at h (app.js:1:1)";
    expect(stackOf(error)).toBe(`Error: a
    at f (app.js:1:1)
    Caused by: Error: elsewhere
    at h (app.js:1:1)
caused by: Error: b
    at g (app.js:1:1)`);
  });

  test("recursion within one stack is not folded", () => {
    expect(stackOf(errorWith("a", ["f", "f"], "b"))).toBe(
      "Error: a\n    at f (app.js:1:1)\n    at f (app.js:1:1)\ncaused by: b",
    );
  });

  test("a link's first frame is always printed, and one amid others is not folded", () => {
    const error = errorWith(
      "a",
      ["make", "f", "g", "h", "main"],
      errorWith("b", ["make", "i", "f", "j", "g", "h", "k", "main"]),
    );
    expect(stackOf(error).split("caused by: ")[1]).toBe(`Error: b
    at make (app.js:1:1)
    at i (app.js:1:1)
    at f (app.js:1:1)
    at j (app.js:1:1)
    ... 2 more
    at k (app.js:1:1)
    ... 1 more`);
  });

  test("a link with no text to add and no frames gets no header", () => {
    expect(stackOf(errorWith("a", ["f"], errorWith("a", [], errorWith("", [], errorWith("b")))))).toBe(
      "Error: a\n    at f (app.js:1:1)\ncaused by: Error: b",
    );
  });

  test('frames: "app" folds the libraries and the runtime, but for a first frame', () => {
    const frames = `
    at settle (/app/node_modules/axios/settle.js:1:1)
    at IncomingMessage.emit (node:events:1:1)
    at async load (file:///app/users.js:1:1)
    at Array.map (<anonymous>)
    at /app/main.js:1:1
    at async Promise.all (index 0)
    at node:internal/main:1:1`;
    const folded = `
    at settle (/app/node_modules/axios/settle.js:1:1)
    ... 1 more
    at async load (file:///app/users.js:1:1)
    ... 1 more
    at /app/main.js:1:1
    ... 2 more`;
    const error = having(`Error: b${frames}`, new Error("b"));
    expect([error, errorWith("a", [], error)].map((each) => serialize(each, { frames: "app" }).stack)).toEqual([
      `Error: b${folded}`,
      `Error: a\ncaused by: Error: b${folded}`,
    ]);
    expect(serialize(error).stack).toBe(error.stack);
  });

  test("frames of one length are not taken for each other", () => {
    const stacks = ["fa", "fb", "fa"].map((name) => stackOf(errorWith("a", [name], errorWith("b", ["g", "fa"]))));
    expect(stacks.map((stack) => stack.match(/f[ab]|1 more/g))).toEqual([
      ["fa", "1 more"],
      ["fb", "fa"],
      ["fa", "1 more"],
    ]);
  });

  test("frames go before any header", () => {
    const error = errorWith("a", [..."fghij"], errorWith("b", [..."klmno"]));
    expect(stackOf(error, { stack: 130 })).toBe(`Error: a
    at f (app.js:1:1)
    [... 4 more frames]
caused by: Error: b
    at k (app.js:1:1)
    [... 4 more frames]`);
    expect(stackOf(error, { stack: 60 })).toBe("Error: a\n    [... 10 more frames]\ncaused by: Error: b");
    expect(stackOf(error, { stack: 30 })).toBe("Error: a\ncaused by: Error: b");
    for (let stack = 1; stack < 300; stack++) expect(stackOf(error, { stack }).length).toBeLessThanOrEqual(stack);
  });
});

test("a stack loses its colours, wherever they stand, and each time", () => {
  const grey = (text) => `\x1b[90m${text}\x1b[39m`;
  const thrown = (name, header, frame) =>
    Object.assign(new Error("boom"), { name, stack: `${header}\n    at ${frame}` });
  const errors = [
    thrown("Error", "Error: boom", grey("f (a.js:1:1)")),
    thrown("Error", `Error: ${grey("boom")}`, "f (a.js:1:1)"),
    thrown(grey("Error"), `${grey("Error")}: boom`, "f (a.js:1:1)"),
  ];
  const stacks = [...errors, ...errors].map((error) => format(error, { style: "stack" }));
  expect(stacks).toEqual(Array(6).fill("Error: boom\n    at f (a.js:1:1)"));
});
