// Logs through instrumented pino and winston, and prints each log record that the SDK got.

const { Writable } = require("node:stream");
const { NodeSDK } = require("@opentelemetry/sdk-node");
const { PinoInstrumentation } = require("@opentelemetry/instrumentation-pino");
const { WinstonInstrumentation } = require("@opentelemetry/instrumentation-winston");

const records = {};
let current;
const collector = {
  onEmit({ attributes }) {
    records[current] = attributes;
  },
  async forceFlush() {},
  async shutdown() {},
};
const sdk = new NodeSDK({
  autoDetectResources: false,
  logRecordProcessors: [collector],
  instrumentations: [new PinoInstrumentation(), new WinstonInstrumentation()],
});
sdk.start();
if (process.argv[2] === "hooked") require("otel-errchain").instrument();

const stream = new Writable({ write: (_line, _encoding, done) => done() });
const pino = require("pino")(require("pino-errchain").errchain(), stream);
const { createLogger, format, transports } = require("winston");
const winston = createLogger({
  format: format.combine(require("winston-errchain").errchain(), format.json()),
  transports: [new transports.Stream({ stream })],
});

class LoadError extends Error {}

const CALLS = {
  "pino error(e)": (error) => pino.error(error),
  "pino error({ err }, text)": (err) => pino.error({ err }, "t"),
  "pino error(text, e)": (error) => pino.error("t", error),
  "winston error(e)": (error) => winston.error(error),
  "winston error(e, meta)": (error) => winston.error(error, { id: 1 }),
  "winston error(e.message, e)": (error) => winston.error(error.message, error),
  "winston error(e.message, e, text)": (error) => winston.error(error.message, error, "invoice-17"),
  "winston error(text, { err })": (err) => winston.error("t", { err }),
  "winston error(text, meta, e)": (error) => winston.error("t", { id: 1 }, error),
  "winston child.error(e.message, e)": (error) => winston.child({}).error(error.message, error),
};

async function main() {
  for (const [name, call] of Object.entries(CALLS)) {
    current = name;
    call(
      new (process.argv[3] === "Error" ? Error : LoadError)("load: query", {
        cause: new TypeError("query", { cause: new Error("bad token=s3cr3t") }),
      }),
    );
    await new Promise(setImmediate);
  }
  await sdk.shutdown();
  console.log(JSON.stringify(records));
}
main();
