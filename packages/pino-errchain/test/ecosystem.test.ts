import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Fastify from "fastify";
import { pino } from "pino";
import { pinoHttp } from "pino-http";
import { prettyFactory } from "pino-pretty";
import { expect, onTestFinished, test, vi } from "vitest";
import { err, errchain } from "../src/index.js";
import { capture, failure, LINE, RECORD } from "./capture.js";

test("a worker transport", async () => {
  const folder = mkdtempSync(join(tmpdir(), "errchain-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const destination = join(folder, "log");
  const transport = pino.transport({ target: "pino/file", options: { destination } });
  await once(transport, "ready");
  pino({ ...errchain(), base: null, timestamp: false }, transport).error(failure());
  transport.end();
  await vi.waitFor(() =>
    expect(JSON.parse(readFileSync(destination, "utf8"))).toEqual({ level: 50, err: RECORD, msg: LINE }),
  );
});

test("pino-pretty", () => {
  const { log, raw } = capture(errchain());
  log.error(failure());
  expect(prettyFactory({ colorize: false })(raw[0])).toMatchInlineSnapshot(`
    "ERROR: load: query: bad token=[Redacted]
        err: {
          "type": "Error",
          "message": "load: query: bad token=[Redacted]",
          "stack":
              Error: load
                  at load (app.js:1:1)
              caused by: Error: query
                  at query (app.js:1:1)
              caused by: Error: bad token=[Redacted]
                  at dial (app.js:1:1)
          "id": 7,
          "causes": [
            {
              "type": "Error",
              "message": "query"
            },
            {
              "type": "Error",
              "message": "bad token=[Redacted]"
            }
          ]
        }
    "
  `);
});

async function servedBy(middleware, error = failure()) {
  const server = createServer((request, response) => {
    middleware(request, response);
    response.err = error;
    response.writeHead(500).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  await fetch(`http://127.0.0.1:${server.address().port}/`, {
    headers: { connection: "close", authorization: "Bearer s3cr3t" },
  });
  await once(server.close(), "close");
}

test.each([
  ["the serializer", (stream) => pinoHttp({ serializers: { err } }, stream)],
  ["the options", (stream) => pinoHttp(errchain(), stream)],
  ["a logger and the serializer", (stream) => pinoHttp({ logger: pino(errchain(), stream), serializers: { err } })],
  ["a logger alone", (stream) => pinoHttp({ logger: pino(errchain(), stream) })],
])("pino-http, given %s", async (_name, make) => {
  const { stream, lines } = capture();
  await servedBy(make(stream));
  const [{ err, msg, req, res }] = lines();
  expect([err, msg, req.method, res.statusCode]).toEqual([RECORD, "request errored", "GET", 500]);
});

test.each([
  ["frozen", Object.freeze(failure())],
  [
    "with a getter that throws",
    Object.defineProperty(failure(), "id", { enumerable: true, get: () => JSON.parse("{") }),
  ],
])("pino-http, given the options and an error that is %s", async (_name, error) => {
  const { stream, lines } = capture();
  await servedBy(pinoHttp(errchain(), stream), error);
  expect(lines().map(({ err }) => ({ ...err, id: 7 }))).toEqual([RECORD]);
});

test("pino-http, with a key of its own for a frozen error, and with frozen data for one", async () => {
  const { stream, lines } = capture();
  await servedBy(
    pinoHttp({ ...errchain(), customAttributeKeys: { err: "failure" } }, stream),
    Object.freeze(failure()),
  );
  await servedBy(pinoHttp(errchain(), stream), Object.freeze({ message: "data" }));
  expect(lines().map((line) => line.failure ?? line.err)).toEqual([
    RECORD,
    { type: "Object", message: "data", stack: "" },
  ]);
});

test("pino-http with a backend", async () => {
  const { stream, lines } = capture();
  for (const backend of ["ecs", "google"]) await servedBy(pinoHttp(errchain({ backend }), stream));
  const { stack, ...stackless } = RECORD;
  expect(lines().map(({ err, error }) => [err, error?.stack_trace])).toEqual([
    [undefined, stack],
    [stackless, undefined],
  ]);
});

test("a request or a response, finished or not, is printed as pino prints it, with the error beside it", async () => {
  const [ours, stock] = [capture(errchain()), capture()];
  await servedBy((request, response) => {
    const logAll = () => {
      for (const { log } of [ours, stock]) {
        for (const first of [request, response]) log.error(first, "failed: %s", failure());
        log.error("%s", response);
      }
    };
    logAll();
    response.on("close", logAll);
  });
  await vi.waitFor(() => expect(stock.raw).toHaveLength(6));
  const mended = (line) => (line.req || line.res ? { ...line, err: RECORD, msg: `failed: ${LINE}` } : line);
  expect(ours.lines()).toEqual(stock.lines().map(mended));
});

test("a Fastify route's own serializer, with a backend", async () => {
  const { stream, lines } = capture();
  const app = Fastify({ logger: { ...errchain({ backend: "ecs" }), stream, level: "error" } });
  await app
    .get("/", { logSerializers: { err: () => ({ type: "Own", message: "own" }) } }, () => Promise.reject(failure()))
    .inject("/");
  expect(lines().map(({ err, error, msg }) => [err, error, msg])).toEqual([
    [undefined, { type: "Own", message: "own" }, "load: query"],
  ]);
});

test("Fastify", async () => {
  const { stream, lines } = capture();
  const app = Fastify({ logger: { ...errchain(), stream, level: "error" } });
  await app.get("/", () => Promise.reject(failure())).inject("/");
  const [{ err, msg, req }] = lines();
  expect([err, msg, req.url]).toEqual([RECORD, LINE, "/"]);
});
