// Random calls, through a stock logger and through ours.

import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "winston";
import { AWKWARD_DATA, HOLDERS } from "../../core/test/make.js";
import { errchain } from "../src/index.js";
import { errorWith, written } from "./capture.js";

// winston writes onto what it is given, so each logger gets arguments of its own.
const made = (make) => fc.constant(make);
const key = fc.constantFrom("err", "error", "id", "type", "name", "stack", "cause", "code", "user");
const data = fc
  .constantFrom(1, null, true, "text", "prod-eu", [1, "a"], { id: 1 })
  .map((value) => () => structuredClone(value));
const text = fc.constantFrom("t", "%s", "%j and %s", "token=%s", "/caf%c3%a9").map((value) => () => value);
const root = () => errorWith("bad token=s3cr3t", "g", { password: "s3cr3t", hint: "h" });
const error = fc.oneof(
  made(root),
  made(() => errorWith("top", "f", { cause: root() })),
);
const objectOf = (value) =>
  fc
    .dictionary(key, value, { maxKeys: 4 })
    .map((makers) => () => Object.fromEntries(Object.entries(makers).map(([name, make]) => [name, make()])));
const callsOf = (value, bare) =>
  fc.record({
    args: fc
      .tuple(fc.oneof(text, bare), fc.array(fc.oneof(objectOf(value), bare), { maxLength: 2 }))
      .map((parts) => parts.flat()),
    child: fc.option(objectOf(data)),
    defaultMeta: fc.option(fc.constant({ service: "api" })),
    splat: fc.boolean(),
  });

/** `user` is what a later format of the application's hides. */
const hide = format((info) => Object.assign(info, "user" in info && { user: "a user" }));

function both({ args, child, defaultMeta, splat }) {
  return [errchain(), format.errors({ stack: true, cause: true })].map((first) =>
    written((log) => (child ? log.child(child()) : log).error(...args.map((make) => make())), {
      defaultMeta,
      format: format.combine(first, ...(splat ? [format.splat()] : []), hide(), format.json()),
    }),
  );
}

test("a call with no error in it gives the stock line, byte for byte", () => {
  fc.assert(
    fc.property(callsOf(data, text), (call) => {
      const [ours, stock] = both(call);
      expect(ours).toBe(stock);
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test("a call with one shows no secret and nothing that stock hides, loses no key, and keeps the error", () => {
  fc.assert(
    fc.property(callsOf(fc.oneof(data, error), error), (call) => {
      const args = call.args.map((make) => make());
      // Here winston joins the error and a later one's message into a string, before any format runs.
      fc.pre(!(args[0] instanceof Error && args[1] instanceof Error));
      const [ours, stock] = both(call);
      const [line, stockLine] = [JSON.parse(ours), JSON.parse(stock)];
      expect(ours).not.toContain("s3cr3t");
      expect([line.user ?? "a user", line.level, line.service]).toEqual(["a user", "error", stockLine.service]);
      const callers = Object.keys(stockLine).filter(
        (name) => !["stack", "cause", "password", "hint"].includes(name) && !/^\d/.test(name),
      );
      expect(Object.keys(line)).toEqual(expect.arrayContaining(callers));
      if (args.some((each) => each instanceof Error)) expect(ours).toContain("bad token=[Redacted]");
    }),
    { seed: 1, numRuns: 2500 },
  );
});

test("with any backend and later format: twice equals once, meta is untouched, and what a format hides stays hidden", () => {
  const cyclic = { id: 1 };
  cyclic.self = cyclic;
  const meta = fc.constantFrom(
    cyclic,
    {
      get id() {
        return 1;
      },
    },
    new URL("http://a.test/"),
  );
  const backend = fc.constantFrom(undefined, "ecs", "datadog", "google");
  const last = fc.constantFrom(format.json(), format.simple(), format.combine(format.metadata(), format.json()));
  fc.assert(
    fc.property(
      callsOf(fc.oneof(data, error), error),
      backend,
      meta,
      last,
      ({ args, child, defaultMeta, splat }, backend, req, last) => {
        const [once, twice] = [1, 2].map((times) => {
          const spy = format((info) => {
            expect(info.req).toBe(req);
            return info;
          });
          const ours = Array.from({ length: times }, () => errchain({ backend }));
          const logger = {
            defaultMeta,
            format: format.combine(...ours, spy(), ...(splat ? [format.splat()] : []), hide(), last),
          };
          const given = args.map((make) => make());
          // Where winston clones an error into the line, its fields and the meta are masked together.
          fc.pre(!(given[0] instanceof Error && (given.length === 1 || given[1] instanceof Error)));
          return written((log) => log.child({ ...child?.(), req, user: "HIDDEN" }).error(...given), logger);
        });
        expect(twice).toBe(once);
        expect(once).not.toMatch(/s3cr3t|HIDDEN/);
      },
    ),
    { seed: 1, numRuns: 1500 },
  );
});

test("with data that is not plain: we throw only where stock does, show no more, and leave other values as they are", () => {
  const awkward = fc.constantFrom(...AWKWARD_DATA);
  const holders = fc.constantFrom(...HOLDERS);
  const calls = fc.constantFrom(
    (log, meta) => log.error("t", { ...meta, err: root() }),
    (log, meta) => log.error(root(), meta),
    (log, meta) => log.child(meta).error("t", root()),
    (log, meta) => log.error({ message: "t", ...meta }),
  );
  const last = fc.constantFrom(format.json(), format.prettyPrint());
  fc.assert(
    fc.property(awkward, awkward, holders, calls, last, fc.boolean(), (a, b, hold, call, last, maskLines) => {
      const [ours, stock] = [errchain({ maskLines }), format.errors({ stack: true })].map((first) => {
        let others = "";
        const spy = format((info) => {
          others = JSON.stringify([info.a, info.b, info.job?.id]);
          return info;
        });
        const text = written((log) => call(log, { a: a(), b: b(), job: hold(root()) }), {
          format: format.combine(first, spy(), last),
        });
        return { text, others };
      });
      expect(ours.text).toContain("bad token=[Redacted]");
      expect(ours.text).not.toContain("s3cr3t");
      if (!stock.text.includes("MARKED")) expect(ours.text).not.toContain("MARKED");
      expect(ours.others).toBe(stock.others);
    }),
    { seed: 1, numRuns: 500 },
  );
});
