// Logs through Sentry's community transport for winston, into memory. Prints each event.

const Sentry = require("@sentry/node");
const { default: SentryTransport } = require("winston-transport-sentry-node");
const { createLogger } = require("winston");

const events = [];
Sentry.init({
  dsn: "http://public@127.0.0.1/1",
  defaultIntegrations: false,
  skipOpenTelemetrySetup: true,
  autoSessionTracking: false,
  sendClientReports: false,
  transport: () => ({
    async send([, items]) {
      events.push(...items.map(([, event]) => event));
      return {};
    },
    flush: async () => true,
  }),
});

class LoadError extends Error {}
const failure = () => new LoadError("load", { cause: new Error("bad token=s3cr3t") });
const transports = new SentryTransport({ skipSentryInit: true });
const log = createLogger({ format: require("winston-errchain").errchain(), transports });
log.error("failed", { err: failure() });
log.error(failure());
Sentry.flush(5000).then(() => console.log(JSON.stringify(events)));
