// Goes after the manual's recipe. Sends four events through its `beforeSend`, into memory, and prints them.

import { spawnSync } from "node:child_process";
import * as Sentry from "@sentry/node";

const events = [];
Sentry.init({
  beforeSend,
  dsn: "http://public@127.0.0.1/1",
  defaultIntegrations: [
    Sentry.linkedErrorsIntegration(),
    Sentry.consoleIntegration(),
    Sentry.extraErrorDataIntegration(),
  ],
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

const secret = ["s3cr3t", "dummy"].join("-");
const headers = { authorization: `Bearer ${secret}` };
console.log(`open postgres://app:${secret}@db`);
Sentry.captureException(new Error("load", { cause: Object.assign(new Error(`${secret} is not known`), { headers }) }));
Sentry.captureException({ status: 500, password: secret });
Sentry.captureException(spawnSync("./no-such-program", ["--token", secret]).error);
Sentry.captureMessage(`bad token=${secret}`);
await Sentry.flush(5000);
console.log(JSON.stringify(events));
