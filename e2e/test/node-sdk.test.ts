import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { expect, test } from "vitest";
import { node } from "./child.js";
import { count, serve } from "./servers.js";

test("an express handler's error reaches an OTLP receiver whole, once", async () => {
  const spans = [];
  const receiver = createServer(async (request, response) => {
    const { resourceSpans } = await json(request);
    spans.push(...resourceSpans.flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans)));
    response.end("{}");
  });
  await node(["test/apps/express.cjs"], {
    OTEL_TRACES_EXPORTER: "otlp",
    OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://${await serve(receiver)}`,
  });

  const events = spans.flatMap((span) => span.events);
  expect([spans.length > 1, events.length]).toEqual([true, 1]);
  const attributes = Object.fromEntries(events[0].attributes.map(({ key, value }) => [key, value.stringValue]));
  expect(attributes["exception.message"]).toBe("load user: query failed: connect ECONNREFUSED 127.0.0.1:5432");
  expect(attributes["errchain.kind"]).toBe("connect.refused");
  expect(attributes["exception.stacktrace"].match(/^\S.*/gm)).toEqual([
    "Error: load user",
    "caused by: Error: query failed",
    "caused by: Error: connect ECONNREFUSED 127.0.0.1:5432",
  ]);
});

test("the log instrumentations put the chain in exception.*, whole and once, with its type", async () => {
  const { stdout } = await node(["test/apps/logs.cjs"]);
  const records = Object.entries(JSON.parse(stdout));
  expect([records.length, count(stdout, "s3cr3t")]).toEqual([9, 0]);
  for (const [call, attributes] of records) {
    expect
      .soft([attributes["exception.type"], attributes["exception.message"]], call)
      .toEqual(["LoadError", "load: query: bad token=[Redacted]"]);
    expect
      .soft(attributes["exception.stacktrace"].match(/^\S.*/gm), call)
      .toEqual(["LoadError: load", "caused by: TypeError: query", "caused by: Error: bad token=[Redacted]"]);
  }
});
