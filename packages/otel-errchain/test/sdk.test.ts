import { logs } from "@opentelemetry/api-logs";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { LoggerProvider } from "@opentelemetry/sdk-logs";
import * as sdk2 from "@opentelemetry/sdk-trace-base";
import * as sdk1 from "sdk-trace-1";
import { describe } from "vitest";
import { testLogs } from "./logs-suite.js";
import { testSdk } from "./suite.js";

describe.each([
  ["1.30", sdk1],
  ["2", sdk2],
])("SDK %s", (_version, { BasicTracerProvider, BatchSpanProcessor, SimpleSpanProcessor }) =>
  testSdk({
    Provider: BasicTracerProvider,
    ContextManager: AsyncLocalStorageContextManager,
    processorFor: (exporter, batch) => new (batch ? BatchSpanProcessor : SimpleSpanProcessor)(exporter),
  }),
);

testLogs({ Provider: sdk2.BasicTracerProvider, ContextManager: AsyncLocalStorageContextManager, LoggerProvider, logs });
