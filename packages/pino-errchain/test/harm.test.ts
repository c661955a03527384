// What worked with stock pino works with errchain, and what stock hides stays hidden.

import { createHash } from "node:crypto";
import { pino } from "pino";
import { describe, expect, test, vi } from "vitest";
import { Job, strictProxy } from "../../core/test/make.js";
import { withErrchain } from "../src/index.js";
import { capture, errorWith, failure, LINE, logged, RECORD } from "./capture.js";

const ours = (options = {}) => withErrchain(options);
const coded = () => errorWith("top", "f", { cause: errorWith("HIDDEN_TEXT", "g", { code: "HIDDEN_CODE" }) });

describe("a holder of an error", () => {
  test("can still be read by formatters.log", () => {
    const formatters = { log: (line) => ({ ...line, id: line.job.id }) };
    const line = logged(ours({ formatters }), (log) => log.error({ job: new Job(failure()) }));
    expect(line).toEqual({ level: 50, job: { err: RECORD }, id: 7 });
  });

  test("prints itself for %s", () => {
    expect(logged(ours(), (log) => log.error(failure(), "%s", new Job(failure()))).msg).toBe("job 7");
  });

  test("that is a Map reaches a formatter with its entries", () => {
    class Results extends Map {}
    const results = Object.assign(new Results([["a", 1]]), { err: failure() });
    const formatters = { log: (line) => ({ entries: [...line.results] }) };
    expect(logged(ours({ formatters }), (log) => log.error({ results, err: failure() })).entries).toEqual([["a", 1]]);
  });
});

test("the caller's data is not cut", () => {
  const ids = Array.from({ length: 200 }, (_, index) => index);
  const { message, stack } = errorWith("m", "f");
  expect(logged(ours(), (log) => log.error({ message, stack, ids }))).toEqual({ level: 50, message, stack, ids });
});

describe("what stock hides is not shown", () => {
  const all = () => errorWith("all", "f", { errors: [errorWith("HIDDEN_TEXT", "g")] });
  const byName = () => errorWith("all", "f", { errors: { name: errorWith("HIDDEN_TEXT", "g") } });
  test.each([
    ["job.err.code", () => ({ job: { err: errorWith("m", "f", { code: "HIDDEN_CODE" }) } }), /HIDDEN/],
    ["job.err.code", () => ({ job: { err: coded() } }), /HIDDEN_CODE/],
    ["job.err.cause", () => ({ job: { err: coded() } }), /HIDDEN/],
    ["error.errors", () => ({ error: all() }), /HIDDEN/],
    ["err.errors", () => ({ err: byName() }), /HIDDEN/],
  ])("redact %s", (path, make, hidden) => {
    const line = logged(ours({ redact: [path] }), (log) => log.error(make(), "t"));
    expect(JSON.stringify(line)).not.toMatch(hidden);
    expect(JSON.stringify(line)).toContain("at f (app.js");
  });

  test("an argument that pino drops", () => {
    const line = logged(ours(), (log) => log.info("done", { results: [{ reason: failure() }], password: "a" }));
    expect(line).toEqual({ level: 30, msg: "done" });
  });

  test("a serializer that looks like the stock one is still the user's", () => {
    function err(error) {
      const result = { type: "Own" };
      result.aggregateErrors = undefined;
      result.raw = error.id;
      return result;
    }
    expect(logged(ours({ serializers: { err } }), (log) => log.error(failure(), "t")).err).toEqual({
      type: "Own",
      raw: 7,
    });
  });
});

describe("a failure costs one value", () => {
  test("a proxy that throws on a key which it lacks", () => {
    const line = logged(ours(), (log) => log.error({ env: strictProxy({ PORT: 80 }), err: failure() }));
    expect([line.msg, line.err]).toEqual([LINE, RECORD]);
  });

  test("a censor that throws on a value that stock never gives it", () => {
    // Stock never shows a cause's field.
    const error = errorWith("top", "f", { cause: errorWith("bad token=s3cr3t", "g", { card: 4242 }) });
    const line = logged(ours({ redact: { paths: ["err.card"], censor: (card) => card.slice(-2) } }), (log) =>
      log.error(error),
    );
    expect([line.msg, line.err.message, line.err.card]).toEqual(["top: bad token=[Redacted]", line.msg, "[Redacted]"]);
  });
});

test("an error is found after 150,000 rows", () => {
  const rows = Array.from({ length: 150_000 }, (_, id) => ({ id }));
  const line = logged(ours(), (log) => log.error({ rows, job: { err: failure() }, err: failure() }));
  expect([line.rows.length, line.job.err, line.msg]).toEqual([150_000, RECORD, LINE]);
});

test("a censor never gets its own result", () => {
  const censor = (value) => createHash("sha1").update(value).digest("hex");
  const options = ours({ redact: { paths: ["err.email", "error.email"], censor } });
  const withEmail = () => errorWith("m", "f", { email: "a@b" });
  const line = logged(options, (log) => log.error({ err: withEmail(), error: withEmail() }));
  expect([line.err.email, line.error.email]).toEqual([censor("a@b"), censor("a@b")]);
});

test("a mixin and a hook get the real logger", () => {
  const seen = [];
  const { log } = capture(
    ours({
      redact: ["err.email"],
      mixin: (_line, _level, logger) => ({ count: seen.push(logger) }),
      hooks: {
        logMethod(args, method) {
          seen.push(this);
          method.apply(this, args);
        },
      },
    }),
  );
  const before = Object.getOwnPropertyDescriptors(log);
  log.error(failure());
  expect(seen.map((each) => each === log)).toEqual([true, true]);
  expect(Object.getOwnPropertyDescriptors(log)).toEqual(before);
});

describe("one walk", () => {
  const watched = () => {
    const get = vi.fn(() => 1);
    return [get, Object.defineProperty({}, "value", { get, enumerable: true })];
  };

  test("a getter beside an error runs once more than with stock", () => {
    const [get, meta] = watched();
    logged(ours(), (log) => log.error({ meta, err: failure() }));
    expect(get).toHaveBeenCalledTimes(2);
  });

  test("what pino drops, or gives to a serializer of the user's, is not searched", () => {
    const [get, meta] = watched();
    logged(ours(), (log) => log.info("t", { deep: meta }));
    logged(ours({ serializers: { error: () => "own" } }), (log) => log.info({ error: { deep: meta } }));
    expect(get).not.toHaveBeenCalled();
  });
});

test("a logger with no errchain is untouched by one that has it", () => {
  const shared = { serializers: pino.stdSerializers };
  logged(ours(shared), (log) => log.error(failure()));
  expect(logged(shared, (log) => log.error(failure())).msg).toBe("load: query");
});

test("a long root message is whole once, in a line that Docker does not split", () => {
  const text = "word ".repeat(1600).trim();
  const { log, raw, lines } = capture(ours());
  log.error(errorWith("load", "f", { cause: errorWith(text, "g") }));
  expect([raw[0].length < 12_000, lines()[0].err.message]).toEqual([true, `load: ${text}`]);
  expect(lines()[0].msg).toMatch(/^load: word .* more characters\] .* word$/);
});
