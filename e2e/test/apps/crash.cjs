// Crashes as its arguments say: `crash.cjs <set-up> <how> <file> [<trouble>]`.

const { appendFileSync } = require("node:fs");
const { onCrash } = require("errchain");

const [setUp, how, file, trouble] = process.argv.slice(2);
const secret = ["s3cr3t", "dummy"].join("-");
const error = new Error("load", { cause: new Error(`open postgres://app:${secret}@db`) });
const forever = () => new Promise(() => {});

const FLUSHES = {
  hangs: forever,
  throws: () => Promise.reject(new Error(`flush token=${secret}`)),
  "crashes again": () => {
    setImmediate(() => JSON.parse(`{"token":"${secret}"`));
    Promise.reject(new Error(`again token=${secret}`));
    return new Promise((resolve) => setTimeout(resolve, 50));
  },
  spans() {
    return provider.forceFlush();
  },
};
const options = { flush: FLUSHES[trouble], timeoutMs: trouble === "hangs" ? 500 : 20_000 };

const sdk = trouble === "spans" && require("@opentelemetry/sdk-trace-base");
const exporter = {
  export: (spans, done) =>
    setTimeout(() => done({ code: Number(appendFileSync(`${file}.spans`, spans[0].name) ?? 0) }), 20),
};
const provider = sdk && new sdk.BasicTracerProvider({ spanProcessors: [new sdk.BatchSpanProcessor(exporter)] });
if (provider) provider.getTracer("app").startSpan("last span").end();

function withPino(destination, hooked = true) {
  const { errchain, logCrashes } = require("pino-errchain");
  const pino = require("pino");
  const log = pino(hooked ? errchain() : {}, destination(pino));
  logCrashes(log, options);
  return log;
}

function withWinston(name, transportOf, hooked = true) {
  const { errchain, logCrashes } = require("winston-errchain");
  const { createLogger, format, transports } = require(name);
  const log = createLogger({
    format: format.combine(...(hooked ? [errchain()] : []), format.json()),
    transports: transportOf(transports),
  });
  logCrashes(log, options);
  return log;
}

const toFile = (more) => (transports) => new transports.File({ filename: file, ...more });
const SET_UPS = {
  "pino, stdout": () => withPino(() => undefined),
  "pino, no hook": () => withPino(() => undefined, false),
  "pino, an async file": () => withPino((pino) => pino.destination({ dest: file, sync: false })),
  "pino, a buffered file": () => withPino((pino) => pino.destination({ dest: file, sync: false, minLength: 4096 })),
  "pino, a worker": () => withPino((pino) => pino.transport({ target: "pino/file", options: { destination: file } })),
  "pino, several streams": () => withPino((pino) => pino.multistream([require("node:fs").createWriteStream(file)])),
  "winston, stdout": () => withWinston("winston", (transports) => new transports.Console()),
  "winston, no format": () => withWinston("winston", toFile(), false),
  "winston, a file": () => withWinston("winston", toFile()),
  "winston 3.8, a file": () => withWinston("winston-3.8", toFile()),
  "winston, its own handlers": () => withWinston("winston", toFile({ handleExceptions: true, handleRejections: true })),
  "winston 3.8, its own handlers": () =>
    withWinston("winston-3.8", toFile({ handleExceptions: true, handleRejections: true })),
  onCrash: () =>
    void onCrash((_error, origin) => (options.flush ?? console.log)(origin), { timeoutMs: options.timeoutMs }),
  undone: () => onCrash(forever)(),
  none() {},
};
const log = SET_UPS[setUp]();
if (log && trouble !== "closed") for (let line = 0; line < 5000; line++) log.info(`line ${line}`);

if (trouble === "listens")
  for (const event of ["uncaughtException", "unhandledRejection"]) process.on(event, () => console.log("own", event));
if (how === "load") throw error;
setTimeout(
  () => {
    if (how === "rejection") return void Promise.reject(error);
    throw { throw: error, data: { status: 500, password: secret }, text: `token=${secret}` }[how];
  },
  trouble === "closed" ? 200 : 0,
);
