// Logs one error through each real host, stock or with errchain, and gives what the host wrote.

import { Writable } from "node:stream";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { ErrchainSpanProcessor } from "otel-errchain";
import { pino } from "pino";
import { err } from "pino-errchain";
import { createLogger, format, transports } from "winston";
import { errchain } from "winston-errchain";

export interface Output {
  message: string;
  stack: string;
  /** All that was written, as JSON. */
  json: string;
}

type Host = (error: Error, setUp: "stock" | "errchain") => Output;

const throughPino: Host = (error, setUp) => {
  let json = "";
  const write = (line: string): void => {
    json = line;
  };
  pino(setUp === "stock" ? {} : { serializers: { err } }, { write }).error({ err: error }, "request failed");
  const { message, stack } = JSON.parse(json).err;
  return { message, stack, json };
};

const throughWinston: Host = (error, setUp) => {
  let json = "";
  const stream = new Writable({
    write(line, _encoding, done) {
      json = String(line);
      done();
    },
  });
  const first = setUp === "stock" ? format.errors({ stack: true, cause: true }) : errchain();
  const options = { format: format.combine(first, format.json()), transports: new transports.Stream({ stream }) };
  // In this form winston writes nothing onto the error, which the next host is yet to see.
  createLogger(options).log({ level: "error", message: error as unknown as string });
  const { message, stack } = JSON.parse(json);
  return { message, stack, json };
};

const throughOpenTelemetry: Host = (error, setUp) => {
  const exporter = new InMemorySpanExporter();
  const spanProcessors = [
    ...(setUp === "stock" ? [] : [new ErrchainSpanProcessor()]),
    new SimpleSpanProcessor(exporter),
  ];
  const span = new BasicTracerProvider({ spanProcessors }).getTracer("app").startSpan("request");
  span.recordException(error);
  span.end();
  const attributes = exporter.getFinishedSpans()[0]?.events[0]?.attributes ?? {};
  return {
    message: String(attributes["exception.message"]),
    stack: String(attributes["exception.stacktrace"]),
    json: JSON.stringify(attributes),
  };
};

export const HOSTS = { pino: throughPino, winston: throughWinston, OpenTelemetry: throughOpenTelemetry };
