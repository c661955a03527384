// Compiled, never run: each host's own types must accept its adapter.

import { ecsFormat } from "@elastic/ecs-pino-format";
import { trace } from "@opentelemetry/api";
import { LoggerProvider } from "@opentelemetry/sdk-logs";
import { BasicTracerProvider } from "@opentelemetry/sdk-trace-base";
import Fastify from "fastify";
import { LoggerModule } from "nestjs-pino";
import { ErrchainSpanProcessor, instrument, recordError, withSpan } from "otel-errchain";
import { type LoggerOptions, pino } from "pino";
import { err, errchain, logCrashes, withErrchain } from "pino-errchain";
import { type Options as HttpOptions, pinoHttp } from "pino-http";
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

// The type of the options comes through, and their callbacks' parameters are known.
pino(withErrchain()).info("a");
pino(withErrchain(undefined, { maskLines: true })).info("a");
pino(withErrchain({ customLevels: { audit: 35 } })).audit("a");
// @ts-expect-error There is no such level.
pino(withErrchain({ customLevels: { audit: 35 } })).other("a");
// @ts-expect-error pino's own options are still checked.
pino(withErrchain({ level: 7 }));
// @ts-expect-error So are ours.
withErrchain({}, { maskLines: "yes" });
pino(withErrchain(ecsFormat({ convertErr: false }), { backend: "ecs" })).info("a");
pino(
  withErrchain({
    serializers: pino.stdSerializers,
    formatters: { level: (label) => ({ level: label.toUpperCase() }) },
  }),
);
const apart = withErrchain({
  customLevels: { audit: 35 },
  formatters: { level: (label) => ({ level: label.toUpperCase() }) },
  hooks: {
    logMethod(args, method) {
      method.apply(this, args);
    },
  },
});
pino(apart).audit("a");
pino(
  withErrchain({
    hooks: {
      logMethod(args, method, level) {
        if (level > 20) method.apply(this, args);
      },
    },
  }),
).info("a");
declare const typed: LoggerOptions<"audit">;
pino(withErrchain(typed)).audit("a");
declare const plain: LoggerOptions;
withErrchain(plain) satisfies LoggerOptions;
declare const forHttp: HttpOptions;
pinoHttp(withErrchain(forHttp));
pinoHttp(withErrchain({ autoLogging: false }));
pinoHttp(withErrchain({ level: "info", customLogLevel: (_req, res) => (res.statusCode >= 500 ? "error" : "info") }));
LoggerModule.forRoot({ pinoHttp: withErrchain({ genReqId: (req) => String(req.headers["x-id"]) }) });
const app = Fastify({
  logger: withErrchain({ file: "app.log", redact: ["a"], serializers: { req: (request) => ({ url: request.url }) } }),
});
logCrashes(app.log);
logCrashes(Fastify({ logger: withErrchain() }).log);
logCrashes(pino(withErrchain({ customLevels: { emerg: 0 }, useOnlyCustomLevels: true })));
// @ts-expect-error This is no logger.
logCrashes({});
createLogger({ format: winstonErrchain({ maskLines: true }) });
pinoHttp(
  withErrchain({
    serializers: { req: (request) => request.url },
    genReqId: (request) => String(request.headers["x-id"]),
    autoLogging: { ignore: (request) => request.url === "/health" },
    customErrorMessage: (request, _response, error) => `${request.method}: ${error.message}`,
  }),
);
