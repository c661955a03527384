import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { expect, test } from "vitest";
import { node } from "./child.js";
import { count, serve } from "./servers.js";

/** Runs the Express service against a receiver of ours, and gives what arrived. */
async function exported(optIn) {
  const [spans, records, bodies] = [[], [], []];
  const receiver = createServer(async (request, response) => {
    const body = await json(request);
    bodies.push(body);
    spans.push(...(body.resourceSpans ?? []).flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans)));
    records.push(
      ...(body.resourceLogs ?? []).flatMap(({ scopeLogs }) => scopeLogs.flatMap((scope) => scope.logRecords)),
    );
    response.end("{}");
  });
  await node(["test/apps/express.cjs"], {
    OTEL_TRACES_EXPORTER: "otlp",
    OTEL_LOGS_EXPORTER: "otlp",
    OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://${await serve(receiver)}`,
    OTEL_SEMCONV_EXCEPTION_SIGNAL_OPT_IN: optIn,
  });
  return { spans, records, all: JSON.stringify(bodies) };
}

const LINE = "load user token=[Redacted]: query failed: connect ECONNREFUSED 127.0.0.1:5432";

function expectWhole(exception) {
  const attributes = Object.fromEntries(exception.attributes.map(({ key, value }) => [key, value.stringValue]));
  expect([attributes["exception.message"], attributes["errchain.kind"]]).toEqual([LINE, "connect.refused"]);
  expect(attributes["exception.stacktrace"].match(/^\S.*/gm)).toEqual([
    "Error: load user token=[Redacted]",
    "caused by: Error: query failed",
    "caused by: Error: connect ECONNREFUSED 127.0.0.1:5432",
  ]);
}

test.each([
  ["", ["request handler", "query", "request handler"], []],
  ["logs", [], ["request handler", "query"]],
  ["logs/dup", ["request handler", "query", "request handler"], ["request handler", "query"]],
])(
  "with the opt-in %j each failure reaches an OTLP receiver whole, masked and tied to its span",
  async (optIn, withEvent, withRecord) => {
    const { spans, records, all } = await exported(optIn);
    const nameOf = ({ traceId, spanId }) =>
      spans.find((span) => span.traceId === traceId && span.spanId === spanId).name;
    expect(spans.flatMap((span) => span.events.map(() => span.name)).sort()).toEqual(withEvent.toSorted());
    expect(records.map(nameOf)).toEqual([...withRecord, "emits"]);
    for (const exception of [...spans.flatMap((span) => span.events), ...records]) expectWhole(exception);
    const handler = spans.find((span) => span.name === "request handler");
    expect([handler.status.message, count(all, "s3cr3t")]).toEqual(["load user token=[Redacted]: query failed", 0]);
  },
);

test.each([
  ["alone", "LoadError"],
  ["hooked", "LoadError"],
  ["hooked", "Error"],
])("the log instrumentations, %s, put the chain in exception.*, with the type %s", async (mode, type) => {
  const { stdout } = await node(["test/apps/logs.cjs", mode, type]);
  const records = Object.entries(JSON.parse(stdout));
  expect([records.length, count(stdout, "s3cr3t")]).toEqual([10, 0]);
  for (const [call, attributes] of records) {
    expect
      .soft([attributes["exception.type"], attributes["exception.message"]], call)
      .toEqual([type, "load: query: bad token=[Redacted]"]);
    expect
      .soft(attributes["exception.stacktrace"].match(/^\S.*/gm), call)
      .toEqual([`${type}: load`, "caused by: TypeError: query", "caused by: Error: bad token=[Redacted]"]);
  }
});

test("behind a slow transport, each of winston's records and lines has the span of its own call", async () => {
  const { spans, records, lines } = JSON.parse((await node(["test/apps/winston-spans.cjs"])).stdout);
  expect([spans.length, records, lines]).toEqual([80, spans, spans]);
});

test("with the collector down, a failed export makes no record to export in turn", async () => {
  let exports = 0;
  const collector = createServer((request) => {
    exports++;
    request.socket.end("no HTTP\r\n\r\n");
  });
  const script = `const { NodeSDK } = require("@opentelemetry/sdk-node");
    const { HttpInstrumentation } = require("@opentelemetry/instrumentation-http");
    new NodeSDK({ autoDetectResources: false, instrumentations: [new HttpInstrumentation()] }).start();
    require("otel-errchain").instrument({ signal: "logs" });
    require("node:http");
    require("@opentelemetry/api-logs").logs.getLogger("app").emit({ body: "one line" });
    setTimeout(() => process.exit(), 1000);`;
  await node(["--eval", script], {
    OTEL_TRACES_EXPORTER: "otlp",
    OTEL_LOGS_EXPORTER: "otlp",
    OTEL_BLRP_SCHEDULE_DELAY: "10",
    OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://${await serve(collector)}`,
  });
  expect(exports).toBe(1);
});
