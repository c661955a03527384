// The main job, on whichever copies of our packages it is given. It gives what each host recorded.

const { once } = require("node:events");
const { createServer } = require("node:net");
const { Writable } = require("node:stream");
const sdk = require("@opentelemetry/sdk-trace-base");
const pino = require("pino");
const { createLogger, format, transports } = require("winston");

async function refusedFetch() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return fetch(`http://127.0.0.1:${port}/`).catch((error) => error);
}

module.exports = async function mainJob(core, forPino, forWinston, forOtel) {
  const cause = await refusedFetch();
  const error = core.wrap("GET /me", new Error(`load user: ${cause.message}`, { cause }));
  const messages = { core: core.format(error) };

  const write = (line) => Object.assign(messages, { pino: JSON.parse(line).err.message });
  pino({ serializers: { err: forPino.err } }, { write }).error({ err: error });

  const exporter = new sdk.InMemorySpanExporter();
  const provider = new sdk.BasicTracerProvider({ spanProcessors: [new sdk.SimpleSpanProcessor(exporter)] });
  forOtel.instrument({ provider });
  const span = provider.getTracer("job").startSpan("job");
  span.recordException(error);
  span.end();
  messages.otel = exporter.getFinishedSpans()[0].events[0].attributes["exception.message"];

  messages.winston = await new Promise((resolve) => {
    const stream = new Writable({ write: (line) => resolve(JSON.parse(line).message) });
    const options = { format: format.combine(forWinston.errchain(), format.json()) };
    createLogger({ ...options, transports: new transports.Stream({ stream }) }).error(error);
  });
  return messages;
};
