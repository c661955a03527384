// What worked with the stock format works with ours.

import { describe, expect, test, vi } from "vitest";
import { format } from "winston";
import { InspectedJob, Job, strictProxy } from "../../core/test/make.js";
import { errchain } from "../src/index.js";
import { errorWith, failure, LINE, logged, RECORD, written } from "./capture.js";

const around = (before, ...later) => ({ format: format.combine(...before, errchain(), ...later) });
const ids = Array.from({ length: 200 }, (_, index) => index);

test("a holder of an error can be printed, and read by a later format", () => {
  const pretty = (job) => written((log) => log.error("t", { job }), around([], format.prettyPrint()));
  expect(pretty(new InspectedJob(failure()))).toBe("{ job: <job 7>, level: 'error', message: 't' }");
  expect(pretty(new Job(failure()))).toContain(`message: '${LINE}'`);
  const id = format.printf(({ job }) => `${job.id} ${job}`);
  expect(written((log) => log.error("t", { job: new Job(failure()) }), around([], id))).toBe("7 job 7");
});

test.each([
  ["beside a stack and a type", (log) => log.error("t", { stack: errorWith("m", "f").stack, type: "job", ids })],
  ["in a child's meta", (log) => log.child({ ids }).error(failure())],
  ["in defaultMeta", (log) => Object.assign(log, { defaultMeta: { ids } }).error(failure())],
])("the caller's data is not cut %s", (_name, call) => {
  expect(logged(call).ids).toEqual(ids);
});

test("an error is found beside 150,000 rows, and beside a proxy that throws", () => {
  const rows = Array.from({ length: 150_000 }, (_, id) => ({ id }));
  const line = logged((log) => log.error(failure(), { rows, env: strictProxy({ PORT: 80 }), job: { err: failure() } }));
  expect([line.message, line.rows.length, line.env, line.job.err]).toEqual([LINE, 150_000, { PORT: 80 }, RECORD]);
});

test("`splat` in the line is still filled in", () => {
  const call = (log) => log.error({ message: "job %s failed", splat: ["j7"], err: failure() });
  expect(logged(call, around([], format.splat(), format.json()))).toEqual({
    level: "error",
    message: "job j7 failed",
    splat: ["j7"],
    err: RECORD,
  });
});

test.each([
  [(text) => `[r1] ${text}`, "[r1] sync: open postgres://app:[Redacted]@db"],
  [(text) => `${text} [request 1234567890]`, "sync: open postgres://app:[Redacted]@db [request 1234567890]"],
])("what an earlier format has added to the message stays", (add, expected) => {
  const withId = format((info) => Object.assign(info, { message: add(info.message) }));
  const error = errorWith(`open postgres://app:${"s3cr3t".repeat(4)}@db`, "f");
  expect(logged((log) => log.error("sync", error), around([withId()], format.json())).message).toBe(expected);
});

test("a getter beside an error runs once more than with stock", () => {
  const get = vi.fn(() => 1);
  logged((log) => log.error("t", { meta: Object.defineProperty({}, "id", { get, enumerable: true }), err: failure() }));
  expect(get).toHaveBeenCalledTimes(2);
});

describe("maskLines", () => {
  const SECRET = ["s3cr3t", "dummy"].join("-");
  const both = (call, ...later) =>
    [[errchain({ maskLines: true })], []].map((first) =>
      written(call, { format: format.combine(...first, ...later), defaultMeta: { service: "api" } }),
    );
  class Account {
    password = SECRET;
  }

  describe.each([
    ["json", [format.json()]],
    ["splat and simple", [format.splat(), format.simple()]],
    ["colorize, metadata and logstash", [format.colorize(), format.metadata(), format.logstash()]],
  ])("before %s", (_name, later) => {
    test.each([
      [
        "nested",
        (log) => log.info("t", { a: [{ b: { password: SECRET } }], big: 2n ** 64n, text: "word ".repeat(8000) }),
      ],
      ["in an instance", (log) => log.info("t", { account: new Account() })],
      ["in what a toJSON gives", (log) => log.info("t", { a: { toJSON: () => ({ password: SECRET }) } })],
      ["in JSON within a string", (log) => log.info("t", { body: JSON.stringify({ password: SECRET }) })],
      ["in the text", (log) => log.info(`\x1b[1mopen postgres://app:${SECRET}@db`)],
      ["in an object that is the message", (log) => log.info({ password: SECRET })],
      ["in a child's meta", (log) => log.child({ apiKey: SECRET }).info("t")],
    ])("%s", (_name, call) => {
      const [ours, stock] = both(call, ...later);
      expect(ours).toBe(stock.replaceAll(SECRET, "[Redacted]"));
    });
  });

  test("a value for a placeholder, wherever splat() takes it from", () => {
    const message = "user=%s password=%s %j";
    const values = ["ann", SECRET, { token: SECRET }];
    for (const call of [(log) => log.info(message, ...values), (log) => log.info({ message, splat: [...values] })]) {
      const [ours] = both(call, format.splat(), format.json());
      expect([JSON.parse(ours).message, ours.includes(SECRET)]).toEqual([
        'user=ann password=[Redacted] {"token":"[Redacted]"}',
        false,
      ]);
    }
  });

  test("meta beside an error, which stays an Error", () => {
    const isError = format((info) => Object.assign(info, { isError: info instanceof Error }));
    const meta = Object.freeze({ headers: Object.freeze({ cookie: SECRET }) });
    const [ours] = both((log) => log.error(failure(), meta), isError(), format.splat(), format.json());
    expect(JSON.parse(ours)).toEqual({
      ...RECORD,
      level: "error",
      service: "api",
      headers: { cookie: "[Redacted]" },
      isError: true,
    });
  });

  test("placed last, it masks the line that was printed", () => {
    const options = { format: format.combine(format.json(), errchain({ maskLines: true })) };
    expect(logged((log) => log.info("t", { token: SECRET }), options)).toEqual({
      level: "info",
      message: "t",
      token: "[Redacted]",
    });
  });
});
