import { createServer } from "node:http";
import Fastify from "fastify";
import { pino } from "pino";
import { pinoHttp } from "pino-http";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { errchain, withErrchain } from "../src/index.js";
import { capture, failure, LINE, logged, RECORD } from "./capture.js";

const SECRET = ["s3cr3t", "dummy"].join("-");
const JWT = ['{"alg":"HS256"}', '{"sub":"1234567890"}', "not a signature at all"]
  .map((part) => Buffer.from(part).toString("base64url"))
  .join(".");

describe("withErrchain", () => {
  const swap = vi.fn(function (args, method) {
    const [text, meta, ...rest] = args;
    method.apply(this, typeof text === "string" && typeof meta === "object" ? [meta, text, ...rest] : args);
  });

  test("a hook that swaps its arguments runs first, once, on the raw ones", () => {
    const err = failure();
    const line = logged(withErrchain({ hooks: { logMethod: swap } }), (log) => log.error("t", { err, id: 1 }));
    expect([line, swap.mock.calls.length, swap.mock.calls[0][0][1].err === err]).toEqual([
      { level: 50, err: RECORD, id: 1, msg: "t" },
      1,
      true,
    ]);
  });

  test("a hook may drop a line", () => {
    expect(logged(withErrchain({ hooks: { logMethod() {} } }), (log) => log.error(failure()))).toBeUndefined();
  });

  test.each([false, true])("a streamWrite stays, with maskLines: %s", (maskLines) => {
    const options = withErrchain({ hooks: { streamWrite: (line) => line.replace("ann", "bob") } }, { maskLines });
    expect(logged(options, (log) => log.info({ user: "ann", token: "t1" }))).toEqual({
      level: 30,
      user: "bob",
      token: maskLines ? "[Redacted]" : "t1",
    });
  });

  test("the stock `err` gives way, and other serializers stay", () => {
    const options = withErrchain({ serializers: { ...pino.stdSerializers, user: ({ id }) => id } });
    expect(logged(options, (log) => log.child({ err: failure() }).error({ user: { id: 1 } }))).toEqual({
      level: 50,
      err: RECORD,
      user: 1,
    });
    expect(options.serializers.req).toBe(pino.stdSerializers.req);
  });

  test("errorKey and messageKey are read from the options", () => {
    const options = withErrchain({ errorKey: "e", messageKey: "message" });
    expect(logged(options, (log) => log.error(failure()))).toEqual({ level: 50, e: RECORD, message: LINE });
    expect(logged(options, (log) => log.child({ e: failure() }).error("t"))).toEqual({
      level: 50,
      e: RECORD,
      message: "t",
    });
  });

  test("the options are not changed, and twice is as once", () => {
    const logMethod = vi.fn(function (args, method) {
      method.apply(this, args);
    });
    const streamWrite = vi.fn((line) => line);
    const given = Object.freeze({ hooks: Object.freeze({ logMethod, streamWrite }), serializers: Object.freeze({}) });
    const twice = withErrchain(withErrchain(given, { maskLines: true, stack: false }));
    const { stack: _, ...record } = RECORD;
    expect(logged(twice, (log) => log.error({ err: failure(), token: "t1" }))).toEqual({
      level: 50,
      err: record,
      token: "[Redacted]",
      msg: LINE,
    });
    expect([logMethod.mock.calls.length, streamWrite.mock.calls.length]).toEqual([1, 1]);
  });

  test("a wrong option is rejected", () => {
    expect(() => withErrchain({}, { maskLines: 1 })).toThrow('errchain: option "maskLines" must be a boolean');
    expect(() => withErrchain({}, { stacks: false })).toThrow(/option "stacks"/);
  });
});

describe("maskLines", () => {
  function both(call, options = {}) {
    return [errchain({ maskLines: true, ...options }), {}].map((each) => {
      const { log, raw } = capture(each);
      call(log);
      return raw.join("");
    });
  }
  class Account {
    password = SECRET;
  }

  test.each([
    ["nested", (log) => log.info({ a: [{ b: { password: SECRET } }] })],
    ["in an instance", (log) => log.info({ account: new Account() })],
    ["in what a toJSON gives", (log) => log.info({ a: { toJSON: () => ({ password: SECRET }) } })],
    ["in JSON within a string", (log) => log.info({ body: JSON.stringify({ a: 1, password: SECRET }) })],
    ["a JWT under any key", (log) => log.info({ note: JWT })],
    ["a URL in the text", (log) => log.info(`open postgres://app:${SECRET}@db`)],
    ["a value for a placeholder", (log) => log.info("user=%s password=%s", "ann", SECRET)],
    ["a stack as text", (log) => log.error(`Error: bad token=${SECRET}\n    at f (app.js:1:1)`)],
    ["a child's bindings", (log) => log.child({ apiKey: SECRET }).info("t")],
    ["between colours", (log) => log.info(`\x1b[31mtoken=\x1b[1m${SECRET}\x1b[0m`)],
  ])("%s", (_name, call) => {
    const [ours, stock] = both(call);
    expect(ours).toBe(stock.replace(SECRET, "[Redacted]").replace(JWT, "[Redacted]"));
    expect(ours).not.toBe(stock);
  });

  test("a value of mask.values, in a path", () => {
    const [ours] = both((log) => log.info({ url: `/hooks/${SECRET}/run` }), { mask: { values: [SECRET] } });
    expect(ours).toBe('{"level":30,"url":"/hooks/[Redacted]/run"}\n');
  });

  test("all else is the same bytes, and the caller's object is not changed", () => {
    const meta = { id: 2, big: 2n ** 64n, text: "word ".repeat(8000), colour: "\x1b[31mred\x1b[0m", password: SECRET };
    Object.assign(meta, { body: { name: "Pat" }, sql: "select * from t where name = 'Pat'", parameters: ["Pat"] });
    const [ours, stock] = both((log) => log.child({ id: 1 }).info(meta, "é\u2028"));
    expect([ours, meta.password]).toEqual([stock.replace(SECRET, "[Redacted]"), SECRET]);
  });

  const headers = { authorization: `Bearer ${SECRET}`, cookie: `sid=${SECRET}`, connection: "close" };

  test("pino-http's request line", async () => {
    const { stream, raw, lines } = capture();
    const logRequest = pinoHttp(withErrchain({}, { maskLines: true }), stream);
    const server = createServer((request, response) => {
      logRequest(request, response);
      request.query = { token: SECRET, page: "2" };
      response.setHeader("set-cookie", [`sid=${SECRET}; HttpOnly`]).end();
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void server.close());
    await fetch(`http://127.0.0.1:${server.address().port}/me?token=${SECRET}&page=2`, { headers });
    await expect.poll(() => raw.length).toBe(1);
    expect(raw[0]).not.toContain(SECRET);
    expect(lines()[0]).toMatchObject({
      req: { url: "/me?token=[Redacted]&page=2", headers: { authorization: "[Redacted]", cookie: "[Redacted]" } },
      res: { statusCode: 200, headers: { "set-cookie": "[Redacted]" } },
    });
  });

  test("Fastify's lines", async () => {
    const { stream, raw, lines } = capture();
    const app = Fastify({ logger: withErrchain({ stream }, { maskLines: true }) });
    app.get("/", () => Promise.reject(failure()));
    await app.inject({ url: `/?token=${SECRET}`, headers });
    expect(raw.join("")).not.toMatch(/s3cr3t/);
    expect(lines()[1]).toMatchObject({ req: { url: "/?token=[Redacted]" }, err: RECORD, msg: LINE });
  });

  test("beside pino-http's `logger`, it says that it is off", () => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    withErrchain({ logger: capture().log }, { maskLines: true });
    expect(warn.mock.calls).toEqual([[expect.stringContaining("maskLines is OFF")]]);
  });
});
