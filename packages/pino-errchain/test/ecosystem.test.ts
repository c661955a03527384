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

async function servedBy(middleware) {
  const server = createServer((request, response) => {
    middleware(request, response);
    response.err = failure();
    response.writeHead(500).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  await fetch(`http://127.0.0.1:${server.address().port}/`, { headers: { connection: "close" } });
  await once(server.close(), "close");
}

test.each([
  ["the serializer", (stream) => pinoHttp({ serializers: { err } }, stream)],
  ["the options", (stream) => pinoHttp(errchain(), stream)],
  ["a logger and the serializer", (stream) => pinoHttp({ logger: pino(errchain(), stream), serializers: { err } })],
])("pino-http, given %s", async (_name, make) => {
  const { stream, lines } = capture();
  await servedBy(make(stream));
  const [{ err, msg, req, res }] = lines();
  expect([err, msg, req.method, res.statusCode]).toEqual([RECORD, "request errored", "GET", 500]);
});

test("Fastify", async () => {
  const { stream, lines } = capture();
  const app = Fastify({ logger: { ...errchain(), stream, level: "error" } });
  await app.get("/", () => Promise.reject(failure())).inject("/");
  const [{ err, msg, req }] = lines();
  expect([err, msg, req.url]).toEqual([RECORD, LINE, "/"]);
});
