import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { BatchSpanProcessor, SimpleSpanProcessor, TracerProvider } from "@opentelemetry/sdk-trace";
import { testSdk } from "../../packages/otel-errchain/test/suite.js";

testSdk({
  Provider: TracerProvider,
  ContextManager: AsyncLocalStorageContextManager,
  processorFor: (exporter, batch) => new (batch ? BatchSpanProcessor : SimpleSpanProcessor)({ exporter }),
});
