// Compiled, never run: each host's own types must accept its adapter.

import { trace } from "@opentelemetry/api";
import { LoggerProvider } from "@opentelemetry/sdk-logs";
import { BasicTracerProvider } from "@opentelemetry/sdk-trace-base";
import Fastify from "fastify";
import { ErrchainSpanProcessor, instrument, recordError, withSpan } from "otel-errchain";
import { pino } from "pino";
import { err, errchain, logCrashes } from "pino-errchain";
import { createLogger, format } from "winston";
import { logCrashes as winstonCrashes, errchain as winstonErrchain } from "winston-errchain";

pino({ serializers: { err } });
pino({ ...errchain({ stack: false }), level: "debug" }).error(new Error("a"));
// @ts-expect-error The adapters take core's options.
errchain({ stacks: false });

Fastify({ logger: { serializers: { err } } }).log.info("a");
Fastify({ logger: { ...errchain(), level: "info" } }).log.info("a");
Fastify({ loggerInstance: pino(errchain()) }).log.info("a");

createLogger({ format: format.combine(winstonErrchain({ mask: { keys: ["ssn"] } }), format.json()) });

const provider = new BasicTracerProvider({ spanProcessors: [new ErrchainSpanProcessor({ maxStackBytes: 2048 })] });
instrument({ provider, throws: true }) satisfies () => void;
recordError(trace.getActiveSpan(), 42);
withSpan(trace.getTracer("a"), "sync", () => 1) satisfies number;
withSpan(trace.getTracer("a"), "async", { root: true }, async () => 1) satisfies Promise<number>;
// @ts-expect-error The work is missing.
withSpan(trace.getTracer("a"), "none", { root: true });

pino(errchain({ backend: "ecs", fingerprint: true, frames: "app", omit: ["config"], mask: { values: process.env } }));
// @ts-expect-error There is no such back end.
winstonErrchain({ backend: "splunk" });
instrument({ signal: "both", fieldAttributes: true, loggerProvider: new LoggerProvider() });
// @ts-expect-error A span has no back end's shape.
instrument({ backend: "ecs" });
recordError(trace.getActiveSpan(), 42, { handled: true });

logCrashes(pino(errchain({ storm: { full: 1 }, fingerprint: "root", errorKey: "error" })), {
  flush: () => provider.forceFlush(),
});
logCrashes(Fastify({ loggerInstance: pino(errchain()) }).log);
winstonCrashes(createLogger({ format: winstonErrchain({ storm: true }) }), { timeoutMs: 100 }) satisfies () => void;
// @ts-expect-error A span has no storms.
instrument({ storm: true });
// @ts-expect-error The manual says that pino's types reject this call.
pino(errchain()).error("failed", new Error("a"));
