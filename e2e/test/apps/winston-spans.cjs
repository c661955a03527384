// Logs each error twice, in two spans, behind a transport that is slow. Prints the span ids that each side saw.

const { setTimeout: sleep } = require("node:timers/promises");
const { NodeSDK } = require("@opentelemetry/sdk-node");
const { WinstonInstrumentation } = require("@opentelemetry/instrumentation-winston");

const [spans, records, lines] = [[], [], []];
const quiet = { onStart() {}, onEnd() {}, async forceFlush() {}, async shutdown() {} };
const sdk = new NodeSDK({
  autoDetectResources: false,
  spanProcessors: [quiet],
  logRecordProcessors: [{ ...quiet, onEmit: (record) => records.push(record.spanContext?.spanId) }],
  instrumentations: [new WinstonInstrumentation()],
});
sdk.start();

const { createLogger, Transport } = require("winston");
const slow = new Transport({
  log(info, done) {
    lines.push(info.span_id);
    setTimeout(done, 1);
  },
});
const log = createLogger({ format: require("winston-errchain").errchain(), transports: [slow] });
const tracer = require("@opentelemetry/api").trace.getTracer("app");
const inSpan = (work) =>
  tracer.startActiveSpan("work", (span) => {
    spans.push(span.spanContext().spanId);
    work();
    span.end();
  });

async function main() {
  for (let index = 0; index < 40; index++) {
    const error = new Error("load");
    inSpan(() => log.warn(error));
    inSpan(() => log.error("gave up", index % 2 ? error : new Error("again", { cause: error })));
  }
  while (lines.length < spans.length) await sleep(5);
  await sdk.shutdown();
  console.log(JSON.stringify({ spans, records, lines }));
}
main();
