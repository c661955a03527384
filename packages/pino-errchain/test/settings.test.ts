// The logger's own settings hold.

import { pino } from "pino";
import { describe, expect, test, vi } from "vitest";
import { serialized } from "../../core/test/make.js";
import { err, errchain } from "../src/index.js";
import { capture, errorWith, failure, LINE, logged, RECORD } from "./capture.js";

const BACKENDS = [undefined, "ecs", "datadog", "google"];
const withOwn = (ours, serializers) => ({ ...ours, serializers: { ...ours.serializers, ...serializers } });
const secret = () => errorWith("top", "f", { cause: errorWith("HIDDEN", "g") });
const withEmail = () => errorWith("m", "f", { email: "HIDDEN" });

describe("under the hook, a serializer gives the logger's masked record", () => {
  const options = () => errchain({ mask: { values: ["query"] }, stack: false });
  test.each([
    ["ours", err],
    ["the stock one", pino.stdSerializers.err],
    ["ours, behind the stock one", pino.stdSerializers.wrapErrorSerializer(err)],
  ])("%s", (_name, serializer) => {
    const line = logged(options(), (log) => log.child({}, { serializers: { err: serializer } }).error(failure()));
    expect(line).toEqual(logged(options(), (log) => log.error(failure())));
    expect(line.err.message).toBe("load: [Redacted]: bad token=[Redacted]");
  });

  test("but the user's own stays theirs, and msg has no more than stock's", () => {
    function errSerializer(error) {
      return Object.assign(pino.stdSerializers.err(error), { message: "own", stack: undefined });
    }
    expect(logged(withOwn(errchain(), { err: errSerializer }), (log) => log.error(secret()))).toEqual({
      level: 50,
      err: { type: "Error", message: "own" },
      msg: "top",
    });
  });
});

describe.each(BACKENDS)("with the backend %s", (backend) => {
  const ours = () => errchain({ backend });
  test.each([
    [["err.email"], (log) => log.error(withEmail())],
    [["error.email", "err.email"], (log) => log.error(new Error("a", { cause: withEmail() }))],
    [["err.message", "err.stack"], (log) => log.error(secret())],
    [
      { paths: ["err.message", "err.stack"], remove: true },
      (log) => log.error(secret(), "t %j %s", secret(), secret()),
    ],
    [["e"], (log) => log.error({ e: secret() })],
    [["e.message", "e.stack"], (log) => log.error({ e: secret() })],
    [["all[*]"], (log) => log.error({ all: [secret()] })],
    [["error"], (log) => log.error({ error: errorWith("HIDDEN", "f") })],
    [["err"], (log) => log.error("t", secret(), secret())],
    [["err.email"], (log) => log.error(withEmail(), "t", withEmail(), withEmail())],
    [["err.code"], (log) => log.error(errorWith("m", "f", { cause: errorWith("n", "g", { code: "HIDDEN" }) }))],
    [["err.original"], (log) => log.error(errorWith("m", "f", { original: errorWith("HIDDEN", "g") }))],
    [["err.cause"], (log) => log.error(errorWith("m", "f", { cause: "HIDDEN" }))],
  ])("redact: %j", (redact, call) => {
    const [plain, redacted] = [ours(), { ...ours(), redact }].map((options) => JSON.stringify(logged(options, call)));
    expect([plain.includes("HIDDEN"), redacted.includes("HIDDEN")]).toEqual([true, false]);
  });

  test("a child's own serializer is what is laid out, also for a second error", () => {
    const serializers = { err: () => ({ type: "Own", message: "own" }) };
    const line = logged(ours(), (log) => log.child({}, { serializers }).error(withEmail(), "t", withEmail()));
    expect(JSON.stringify(line).match(/"own"|HIDDEN/g)).toEqual(['"own"', '"own"']);
  });

  test("mixin sees the error, and no child logger is made", () => {
    const [error, mixin, onChild] = [failure(), vi.fn(() => ({ a: 1 })), vi.fn()];
    const { log, lines } = capture({ ...ours(), mixin, onChild, nestedKey: "data" });
    log.error(error);
    log.error({ setHeader() {}, statusCode: 500 }, "t", error);
    expect([mixin.mock.calls[0][0].err, onChild.mock.calls]).toEqual([error, []]);
    expect(lines().map((line) => [line.data.a, line.err, "err" in line.data || "error" in line])).toEqual(
      Array(2).fill([1, undefined, true]),
    );
  });

  test("a child's binding is not written twice", () => {
    const { log, raw } = capture(ours());
    log.child({ error: "x", stack_trace: "x" }).error(failure());
    expect([raw[0].match(/"(?:error|stack_trace)":/g).length, JSON.parse(raw[0]).err]).toEqual([2, RECORD]);
  });

  test("storm: a brief record is redacted and laid out", () => {
    const { log, lines } = capture({ ...errchain({ backend, storm: { full: 1 } }), redact: ["err.email"] });
    for (const level of ["error", "error", "warn"]) log[level](Object.assign(failure(), { email: "HIDDEN" }));
    const records = lines().map((line) => line.err ?? line.error);
    expect(records.map(({ repeat, email, message }) => [repeat, email, message])).toEqual(
      [undefined, 2, undefined].map((n) => [n, "[Redacted]", LINE]),
    );
    expect([
      new Set(records.map((each) => each.fingerprint)).size,
      JSON.stringify(lines()[1]).includes("at dial"),
    ]).toEqual([1, backend === "google"]);
  });
});

test.each([
  ["the serializer alone", { serializers: { err } }, (log) => log.error({ err: secret() }, "t")],
  ["a child's binding", errchain(), (log) => log.child({ err: secret() }).error("t")],
])("a redacted message has no copy in causes with %s", (_name, options, call) => {
  expect(logged({ ...options, redact: ["err.message", "err.stack"] }, call).err).toEqual({
    type: "Error",
    message: "[Redacted]",
    stack: "[Redacted]",
    causes: [{ type: "Error", message: "[Redacted]" }],
  });
});

test("a censor is applied once", () => {
  const redact = { paths: ["*.email"], censor: (value) => `(${value})` };
  const line = logged({ ...errchain(), redact }, (log) => log.error({ err: withEmail(), e: withEmail() }));
  expect([line.err.email, line.e.email]).toEqual(["(HIDDEN)", "(HIDDEN)"]);
});

describe('errorKey: "error" acts as err does', () => {
  test("on data with a message", () => {
    const line = logged({ ...errchain(), errorKey: "error" }, (log) => log.error({ error: { message: "token=a" } }));
    expect([line.error.message, line.msg]).toEqual(["token=[Redacted]", "token=[Redacted]"]);
  });

  test("with the user's serializer", () => {
    const options = { ...withOwn(errchain(), { err: () => "own" }), errorKey: "error" };
    expect(logged(options, (log) => log.error(failure(), "t")).error).toBe("own");
  });

  test.each(["error", "exception"])("given to errchain(), %s covers a child's binding", (errorKey) => {
    for (const call of [(log) => log.child({ [errorKey]: failure() }).error("t"), (log) => log.error(failure(), "t")]) {
      expect(logged(errchain({ errorKey }), call)).toEqual({ level: 50, [errorKey]: RECORD, msg: "t" });
    }
  });
});

test("an error at any depth, with the caller's objects unchanged", async () => {
  const results = Object.freeze((await Promise.allSettled([1, Promise.reject(failure())])).map(Object.freeze));
  expect(logged(errchain(), (log) => log.error({ results }, "t")).results).toEqual([
    { status: "fulfilled", value: 1 },
    { status: "rejected", reason: RECORD },
  ]);
});

test("a serialized error that is spread into the line keeps its keys, masked", () => {
  expect(logged(errchain(), (log) => log.error(serialized("a")))).toEqual({ level: 50, ...serialized("[Redacted]") });
});

test("the text beside an error loses its echoes", () => {
  const error = errorWith("refused sunshiney", "f", { password: "sunshiney" });
  expect(logged(errchain(), (log) => log.error(error, `t: ${error.message}`)).msg).toBe("t: refused [Redacted]");
});

test("where one of pino's private settings is not found, nothing is moved or copied, and there is one warning", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  for (const name of [
    "errorKey",
    "messageKey",
    "nestedKey",
    "serializers",
    "formatters",
    "stringifiers",
    "wildcardFirst",
  ]) {
    const redact = ["err.message", "err.stack", "*.email"];
    const { log, raw } = capture({ ...errchain({ backend: "ecs" }), redact });
    // pino goes on finding its symbol, while the hook is shown a logger that has it under another name.
    const renamed = (owner) =>
      Object.fromEntries(
        Reflect.ownKeys(owner).map((key) => [key.description === `pino.${name}` ? Symbol("new") : key, owner[key]]),
      );
    const shown = {
      ...renamed(log),
      ...(name !== "stringifiers" && { [pino.symbols.stringifiersSym]: renamed(log[pino.symbols.stringifiersSym]) }),
    };
    const stock = pino(
      { serializers: { err }, redact, base: null, timestamp: false },
      { write: (line) => raw.push(line) },
    );
    const { logMethod } = errchain({ backend: "ecs" }).hooks;
    const error = errorWith("token=a", "f", { email: "HIDDEN", cause: errorWith("HIDDEN", "g") });
    logMethod.call(shown, [error], (...args) => stock.error(...args), 50);
    const line = JSON.parse(raw[0]);
    expect([Object.keys(line), line.msg, raw[0].includes("HIDDEN")], name).toEqual([
      ["level", "err", "msg"],
      "token=[Redacted]",
      false,
    ]);
  }
  expect(warn).toHaveBeenCalledOnce();
  warn.mockRestore();
});

test("ECS's error.code is the cause's where the top has none", () => {
  const codeOf = (fields) =>
    logged(errchain({ backend: "ecs" }), (log) =>
      log.error(errorWith("m", "f", { cause: errorWith("n", "g", { code: 7 }), ...fields })),
    ).error.code;
  expect([codeOf({}), codeOf({ code: "E_TOP" })]).toEqual(["7", "E_TOP"]);
});

test("with a backend, paths under error cover the copies and the call's other errors too", () => {
  const options = { ...errchain({ backend: "datadog" }), redact: ["error.email", "error.message", "error.stack"] };
  const error = () => Object.assign(secret(), { email: "HIDDEN" });
  expect(JSON.stringify(logged(options, (log) => log.error(error(), "t %j", error())))).not.toContain("HIDDEN");
});

test("maskLines masks, or says once that it can't", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const { log, lines } = capture(errchain({ maskLines: true }));
  for (const token of ["t1", "t2"]) log.info({ token });
  const [major, minor] = log.version.split(".").map(Number);
  const hasHook = major > 9 || (major === 9 && minor >= 6);
  expect([lines()[1].token, warn.mock.calls]).toEqual(
    hasHook ? ["[Redacted]", []] : ["t2", [[expect.stringContaining("maskLines is OFF")]]],
  );
  warn.mockRestore();
});
