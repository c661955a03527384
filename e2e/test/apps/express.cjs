// A service whose SDK is configured by its environment.

const { NodeSDK } = require("@opentelemetry/sdk-node");
const { ExpressInstrumentation } = require("@opentelemetry/instrumentation-express");
const { HttpInstrumentation } = require("@opentelemetry/instrumentation-http");

const instrumentations = [new HttpInstrumentation(), new ExpressInstrumentation()];
const sdk = new NodeSDK({ autoDetectResources: false, instrumentations });
sdk.start();
const { instrument, withSpan } = require("otel-errchain");
instrument();

const tracer = require("@opentelemetry/api").trace.getTracer("app");
const logger = require("@opentelemetry/api-logs").logs.getLogger("app");

function failure() {
  const root = Object.assign(new Error("connect ECONNREFUSED 127.0.0.1:5432"), { code: "ECONNREFUSED" });
  return new Error("load user token=s3cr3t: query failed", { cause: new Error("query failed", { cause: root }) });
}

const app = require("express")();
app.get("/me", (_request, _response, next) => next(failure()));
app.get("/nested", (_request, _response, next) => {
  withSpan(tracer, "load", () => withSpan(tracer, "query", () => Promise.reject(failure()))).catch(next);
});
app.get("/emits", (_request, response) => {
  withSpan(tracer, "emits", () => logger.emit({ body: "fell back", exception: failure() }));
  response.end();
});
app.use((_error, _request, response, _next) => response.status(500).end());

const server = app.listen(0, "127.0.0.1", async () => {
  for (const path of ["me", "nested", "emits"]) {
    await fetch(`http://127.0.0.1:${server.address().port}/${path}`, { headers: { connection: "close" } });
  }
  server.close(() => sdk.shutdown());
});
