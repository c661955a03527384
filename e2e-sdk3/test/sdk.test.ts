import { logs } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { LoggerProvider } from "@opentelemetry/sdk-logs";
import { BatchSpanProcessor, SimpleSpanProcessor, TracerProvider } from "@opentelemetry/sdk-trace";
import { testLogs } from "../../packages/otel-errchain/test/logs-suite.js";
import { testSdk } from "../../packages/otel-errchain/test/suite.js";

testSdk({
  Provider: TracerProvider,
  ContextManager: AsyncLocalStorageContextManager,
  processorFor: (exporter, batch) => new (batch ? BatchSpanProcessor : SimpleSpanProcessor)({ exporter }),
});

testLogs({ Provider: TracerProvider, ContextManager: AsyncLocalStorageContextManager, LoggerProvider, logs });
