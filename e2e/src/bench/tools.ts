// Whole log calls into a null destination, which counts what it is given.

import { Writable } from "node:stream";
import { BasicTracerProvider, type ReadableSpan, type SpanProcessor } from "@opentelemetry/sdk-trace-base";
import { ErrchainSpanProcessor } from "otel-errchain";
import { type LoggerOptions, pino, stdSerializers } from "pino";
import { err, errchain as pinoOptions } from "pino-errchain";
import { serializeError } from "serialize-error";
import { createLogger, format, type Logform, transports } from "winston";
import { errchain as winstonFormat } from "winston-errchain";

/** Logs an error or, given none, an ordinary line. */
export type Tool = (error: unknown) => void;
export type Tools = { stock: Tool; errchain: Tool; errWithCause?: Tool; "serialize-error"?: Tool; floor?: Tool };

let last: string | ReadableSpan = "";

/** The size of what was written last: a line, or a span's events. */
export function lastBytes(): number {
  return Buffer.byteLength(
    typeof last === "string" ? last : JSON.stringify(last.events.map((event) => event.attributes)),
  );
}

function write(output: typeof last): void {
  last = output;
}

const FIELDS = { userId: 7, route: "/users/7", elapsed: 12.5 };

const REQUEST = {
  request: {
    method: "GET",
    url: "/users/7",
    headers: { host: "api.test", accept: "*/*", "user-agent": "curl/8" },
    query: { page: 2 },
  },
  elapsed: 12.5,
};

function pinoWith(options: LoggerOptions, fields: object = FIELDS): Tool {
  const log = pino(options, { write });
  return (error) => (error ? log.error({ err: error }, "request failed") : log.info(fields, "request done"));
}

function winstonWith(first: Logform.Format): Tool {
  const stream = new Writable({
    decodeStrings: false,
    write(line: string, _encoding, done) {
      write(line);
      done();
    },
  });
  const log = createLogger({
    format: format.combine(first, format.json()),
    transports: new transports.Stream({ stream }),
  });
  return (error) => (error ? log.error(error) : log.info("request done", FIELDS));
}

function spansWith(...before: SpanProcessor[]): Tool {
  const sink: SpanProcessor = { onStart() {}, onEnd: write, async forceFlush() {}, async shutdown() {} };
  const tracer = new BasicTracerProvider({ spanProcessors: [...before, sink] }).getTracer("bench");
  return (error) => {
    const span = tracer.startSpan("request");
    if (error) span.recordException(error as Error);
    span.end();
  };
}

/** Reads each link's stack, and logs nothing of the error. */
function floor(): Tool {
  const log = pino({}, { write });
  return (error) => {
    for (let link = error as Error | undefined; link?.stack; link = link.cause as Error | undefined);
    log.error("request failed");
  };
}

export const PINO: Tools = {
  stock: pinoWith({}),
  errchain: pinoWith({ serializers: { err } }),
  errWithCause: pinoWith({ serializers: { err: stdSerializers.errWithCause } }),
  "serialize-error": pinoWith({ serializers: { err: (error: unknown) => serializeError(error) } }),
  floor: floor(),
};
export const PINO_HOOKED: Tools = { stock: pinoWith({}), errchain: pinoWith(pinoOptions()) };
export const PINO_STRICT: Tool = pinoWith(pinoOptions({ mask: { strict: true } }));
export const PINO_STORM: Tools = { stock: pinoWith({}), errchain: pinoWith(pinoOptions({ storm: true })) };
/** Here `stock` is errchain with no fingerprint. */
export const PINO_FINGERPRINT: Tools = {
  stock: pinoWith(pinoOptions()),
  errchain: pinoWith(pinoOptions({ fingerprint: true })),
};
/** Here `stock` is a bare loop over as many causes as the walk follows. */
export const PINO_ENDLESS: Tools = {
  stock(error) {
    for (let link = error as Error, count = 0; count < 100_000; count++) link = link.cause as Error;
  },
  errchain: PINO.errchain,
};
export const PINO_NESTED: Tools = { stock: pinoWith({}, REQUEST), errchain: pinoWith(pinoOptions(), REQUEST) };
/** With no error to read, the floor is what pino itself charges for any hook. */
export const PINO_QUIET: Tools = {
  ...PINO_HOOKED,
  floor: pinoWith({
    hooks: {
      logMethod(args, method) {
        method.apply(this, args);
      },
    },
  }),
};
function linesWith(options: LoggerOptions): Tool {
  const log = pino(options, { write });
  return (line) => log.info(line as object, "request done");
}
export const logMasked: Tool = linesWith(pinoOptions({ maskLines: true }));
/** Here `stock` is pino with the usual `redact` paths. */
export const PINO_MASKING: Tools = {
  stock: linesWith({ redact: ["req.headers.authorization", "req.headers.cookie", "*.password", "*.token"] }),
  errchain: logMasked,
  floor: linesWith({}),
};
export const WINSTON: Tools = {
  stock: winstonWith(format.errors({ stack: true, cause: true })),
  errchain: winstonWith(winstonFormat()),
};
export const WINSTON_MASKING: Tools = {
  stock: WINSTON.stock,
  errchain: winstonWith(winstonFormat({ maskLines: true })),
};
export const WINSTON_STORM: Tools = { stock: WINSTON.stock, errchain: winstonWith(winstonFormat({ storm: true })) };
export const SPANS: Tools = { stock: spansWith(), errchain: spansWith(new ErrchainSpanProcessor()) };
