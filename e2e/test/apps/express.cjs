// A service whose SDK is configured by its environment, and whose handler knows nothing of errchain.

const { NodeSDK } = require("@opentelemetry/sdk-node");
const { ExpressInstrumentation } = require("@opentelemetry/instrumentation-express");
const { HttpInstrumentation } = require("@opentelemetry/instrumentation-http");

const instrumentations = [new HttpInstrumentation(), new ExpressInstrumentation()];
const sdk = new NodeSDK({ autoDetectResources: false, instrumentations });
sdk.start();
require("otel-errchain").instrument();

const app = require("express")();
app.get("/me", (_request, _response, next) => {
  const root = Object.assign(new Error("connect ECONNREFUSED 127.0.0.1:5432"), { code: "ECONNREFUSED" });
  next(new Error("load user: query failed", { cause: new Error("query failed", { cause: root }) }));
});
app.use((_error, _request, response, _next) => response.status(500).end());

const server = app.listen(0, "127.0.0.1", async () => {
  await fetch(`http://127.0.0.1:${server.address().port}/me`, { headers: { connection: "close" } });
  server.close(() => sdk.shutdown());
});
