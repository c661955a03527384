// Whether anything is kept between calls: the heap over a long run.

import { context } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { LoggerProvider } from "@opentelemetry/sdk-logs";
import { BasicTracerProvider } from "@opentelemetry/sdk-trace-base";
import { instrument, withSpan } from "otel-errchain";
import { chain, single } from "./errors.js";
import { printHeader, printRow } from "./table.js";
import { PINO, PINO_HOOKED, PINO_STORM, SPANS, type Tool, WINSTON, WINSTON_STORM } from "./tools.js";

export function heapAfterCollecting(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

const megabytes = (): string => (heapAfterCollecting() / 1e6).toFixed(1);

async function logMillion(name: string, tools: Tool[], make: (count: number) => Error): Promise<void> {
  const heaps: string[] = [];
  for (let logged = 1; logged <= 1e6; logged++) {
    tools[logged % tools.length]?.(make(logged));
    if (logged % 1000 === 0) await new Promise(setImmediate);
    if ([1e5, 5e5, 1e6].includes(logged)) heaps.push(megabytes());
  }
  printRow(name, ...heaps);
}

/** Each span schedules the next from within itself, and every tenth fails. */
async function loopOfSpans(signal: "events" | "logs" | "both", by: "withSpan" | "throws"): Promise<void> {
  const sink = { onStart() {}, onEnd() {}, onEmit() {}, async forceFlush() {}, async shutdown() {} };
  const provider = new BasicTracerProvider({ spanProcessors: [sink] });
  const undo = instrument({
    provider,
    signal,
    throws: by === "throws",
    loggerProvider: new LoggerProvider({ processors: [sink] }),
  });
  const tracer = provider.getTracer("soak");
  const heaps: string[] = [];
  await new Promise<void>((done) => {
    let count = 0;
    const work = async (span: { end(): void }): Promise<void> => {
      if ([1e4, 5e4, 1e5].includes(++count)) heaps.push(megabytes());
      setImmediate(count < 1e5 ? step : done);
      if (by === "throws") span.end();
      if (count % 10 === 0) throw single();
    };
    const step = (): void =>
      void (by === "throws" ? tracer.startActiveSpan("step", work) : withSpan(tracer, "step", work)).catch(() => {});
    step();
  });
  undo();
  printRow(`100,000 spans, ${by}, ${signal}`, ...heaps);
}

export async function printSoak(): Promise<void> {
  printHeader("heap, MB", "after a tenth", "half", "all");
  const everyAdapter = [PINO.errchain, PINO_HOOKED.errchain, WINSTON.errchain, SPANS.errchain];
  await logMillion("a million errors", everyAdapter, (count) => (count % 3 ? single() : chain(3, true)));
  const storms = [PINO_STORM.errchain, WINSTON_STORM.errchain];
  await logMillion("a million distinct faults, with `storm`", storms, (count) =>
    Object.assign(single(), { code: `E${count}` }),
  );
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  for (const by of ["withSpan", "throws"] as const)
    for (const signal of ["events", "logs", "both"] as const) await loopOfSpans(signal, by);
  context.disable();
}
