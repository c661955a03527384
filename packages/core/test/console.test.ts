import { Console } from "node:console";
import { isNativeError } from "node:util/types";
import { afterEach, expect, test, vi } from "vitest";
import { format, instrumentConsole, serialize, wrap } from "../src/index.js";
import { errorWith, InspectedJob, Job, withFrames } from "./make.js";

afterEach(() => vi.unstubAllGlobals());

/** What `call` prints on a real console, with `instrumentConsole` called once for each of `installs`. */
function printed(call, installs = [undefined]) {
  let text = "";
  const write = (chunk) => {
    text += chunk;
  };
  const fresh = new Console({ stdout: { write }, ignoreErrors: false, colorMode: false });
  const before = { ...fresh };
  vi.stubGlobal("console", fresh);
  const undos = installs.map((options) => instrumentConsole(options));
  call(fresh);
  for (const undo of undos) undo();
  expect({ ...fresh }).toEqual(before);
  return text;
}

const failure = () =>
  Object.assign(
    errorWith(
      "load: bad token=a1",
      ["load"],
      Object.assign(errorWith("bad token=a1", ["dial"]), { code: "E", id: 2, data: { a: 1 } }),
    ),
    { id: 1, apiKey: "a1" },
  );
const SHOWN = `Error: load
    at load (app.js:1:1)
caused by: Error: bad token=[Redacted]
    at dial (app.js:1:1) {
  id: 1,
  apiKey: '[Redacted]',
  '[cause]': { code: 'E', id: 2, data: { a: 1 } }
}
`;

test.each(["log", "error", "warn", "info", "debug", "dir"])(
  "%s prints the stack, then each link's fields",
  (method) => {
    expect(printed((console) => console[method](failure()))).toBe(SHOWN);
  },
);

test("a call with no error prints exactly as before", () => {
  const cyclic = { password: "kept" };
  cyclic.self = cyclic;
  const call = (console) => {
    console.log("%s %d%% %o token=kept", "a", 1, cyclic, new Map([[1, 2]]));
    console.log(
      {
        get bad() {
          throw new Error("no");
        },
      },
      "\x1b[31mred",
    );
    console.log();
    console.table([{ a: 1 }]);
  };
  expect(printed(call)).toBe(printed(call, []));
});

test("nested, in a format string, and beside a text that quotes it", () => {
  const error = failure();
  for (const args of [
    [{ results: [error] }],
    ["failed: %s", error],
    ["%j", error],
    [error.message, error],
    [7, error.message, error],
    [error.stack],
    [serialize(error, { mask: false })],
  ]) {
    const text = printed((console) => console.error(...args));
    expect([text.includes("a1"), text.includes("[Redacted]")], text).toEqual([false, true]);
  }
});

test("wrap's symbol is not shown", () => {
  expect(printed((console) => console.log(withFrames(wrap("load", errorWith("a", ["g"])), ["f"])))).toBe(
    "Error: load\n    at f (app.js:1:1)\ncaused by: Error: a\n    at g (app.js:1:1)\n",
  );
});

test("twice is harmless, and the masks add up", () => {
  expect(printed((console) => console.log(failure()), [{}, {}])).toBe(SHOWN);
  const masks = [{ mask: { values: ["load"] } }, { mask: { keys: ["id"] } }];
  expect(printed((console) => console.log(failure()), masks)).not.toMatch(/load|id: \d/);
});

test("what a logger writes through the console comes out as it is", () => {
  const long = `\x1b[31merror\x1b[39m ${"word ".repeat(3000)}${format(failure(), { style: "stack" })}`;
  for (const line of [long, JSON.stringify(serialize(failure()))])
    expect(printed((console) => console.log(line))).toBe(`${line}\n`);
});

test("a wrong option is rejected", () => {
  expect(() => instrumentConsole({ mask: 1 })).toThrow(/option "mask"/);
});

test.each([
  ["a Map", (error) => [new Map([["job", error]])]],
  ["a Set", (error) => [new Set([error])]],
  ["an object that has a toJSON", (error) => [{ error, toJSON: () => 1 }]],
  ["an instance", (error) => [new Job(error)]],
  ["a list, after 30,000 rows", (error) => [{ rows: Array.from({ length: 30_000 }, (_, id) => ({ id })), error }]],
])("an error in %s is masked", (_name, argumentsWith) => {
  const text = printed((console) => console.log(...argumentsWith(failure())));
  expect([text.includes("a1"), text.includes("bad token=[Redacted]")], text).toEqual([false, true]);
});

test("a holder that prints itself still does, and a Map keeps its entries", () => {
  class Results extends Map {}
  expect(printed((console) => console.log(new InspectedJob(failure())))).toBe("<job 7>\n");
  const results = Object.assign(new Results([["a", 1]]), { error: failure() });
  expect(printed((console) => console.log(results))).toMatch(/^Map\(1\) {\n {2}'a' => 1,\n {2}error: Error: load\n/);
});

test("%c takes no value from another placeholder", () => {
  const call = (console) => console.error("%clogin of %s with password=%s", "color: red", "ann", "hunter22", failure());
  expect(printed(call)).toBe(`login of ann with password=[Redacted] ${SHOWN}`);
});

test("a method that a runtime has replaced since is wrapped by the next call, and gets a native error", () => {
  const seen = [];
  vi.stubGlobal("console", { error() {} });
  const undoFirst = instrumentConsole();
  console.error = (error) => seen.push([isNativeError(error), structuredClone(error).message]);
  const undoSecond = instrumentConsole();
  console.error(failure());
  undoSecond();
  undoFirst();
  expect(seen).toEqual([[true, "load: bad token=[Redacted]"]]);
});
