// Errors that have crossed a real boundary, or been through another serializer.

import { classify, format, revive, serialize, walk, wrap } from "errchain";
import { HOSTS } from "errchain-demo/hosts";
import { closedPort } from "errchain-demo/loopback";
import expressWinston from "express-winston";
import { stdSerializers } from "pino";
import { Piscina } from "piscina";
import { serializeError } from "serialize-error";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { overJson } from "../../packages/core/test/hops.js";
import { errorWith } from "../../packages/core/test/make.js";
import { logged as byWinston } from "../../packages/winston-errchain/test/capture.js";
import by01 from "./format-1/records.json";
import by02 from "./format-1/records-0.2.json";

class QuotaError extends Error {}

test("through a worker pool", async () => {
  const pool = new Piscina({ filename: new URL("apps/pool-job.mjs", import.meta.url).href, maxThreads: 1 });
  onTestFinished(() => pool.destroy());
  const port = await closedPort();
  const line = `over quota: fetch failed: connect ECONNREFUSED 127.0.0.1:${port}`;

  const error = revive((await pool.run({ port })).failure, { classes: [QuotaError] });
  expect([error instanceof QuotaError, { ...error }, error.cause.cause.port]).toMatchObject([
    true,
    { limit: 3, apiKey: "[Redacted]" },
    port,
  ]);
  expect([format(wrap("resize", error)), classify(error).transient]).toEqual([`resize: ${line}`, true]);

  const clone = await pool.run({ port, sends: "the error" }).catch((thrown) => thrown);
  for (const through of Object.values(HOSTS)) {
    const { message, stack, json } = through(clone, "errchain");
    expect([message, stack.split("\n")[0], json.includes('"QuotaError"')]).toEqual([
      line,
      "QuotaError: over quota",
      true,
    ]);
  }
});

test.each([
  ["pino's err", stdSerializers.err],
  ["pino's errWithCause", stdSerializers.errWithCause],
  ["serialize-error", serializeError],
])("the record of %s is read as its chain", (_name, serializer) => {
  const root = errorWith("bad token=a", ["dial"]);
  const error = Object.assign(
    errorWith("load: query: bad token=a", ["load"], errorWith("query: bad token=a", ["query"], root, TypeError)),
    { code: "ETIMEDOUT", id: 7 },
  );
  const all = Object.assign(new AggregateError([error], "all"), {
    stack: "AggregateError: all\n    at run (app.js:1:1)",
  });
  for (const each of [error, all]) {
    const record = overJson(serializer(each));
    for (const crossed of [record, revive(record)]) {
      expect([format(crossed), classify(crossed), serialize(crossed).stack]).toEqual([
        format(each),
        classify(each),
        serialize(each).stack,
      ]);
    }
  }
  expect(walk(revive(overJson(serializer(error)))).map((link) => link.error.constructor)).toEqual([
    Error,
    TypeError,
    Error,
  ]);
});

test.each([
  ["0.1", by01],
  ["0.2", by02.outputs],
])("the records that %s wrote revive, with their line and their causes", (_release, outputs) => {
  for (const [name, { record }] of Object.entries(outputs)) {
    const error = revive(record, { mask: false });
    const { message, causes } = serialize(error, { mask: false });
    expect.soft(error, name).toBeInstanceOf(Error);
    expect.soft(message, name).toContain(record.message);
    if (Array.isArray(record.causes)) expect.soft(causes, name).toMatchObject(record.causes);
  }
});

test("ws's ErrorEvent, in each form of winston's call", async () => {
  const port = await closedPort();
  const event = await new Promise((resolve) =>
    new WebSocket(`ws://127.0.0.1:${port}`).addEventListener("error", resolve),
  );
  const line = `connect ECONNREFUSED 127.0.0.1:${port}`;
  expect(byWinston((log) => log.error("t", { event })).event).toMatchObject({
    message: line,
    causeKind: "connect.refused",
  });
  expect(byWinston((log) => log.error("t", event))).toMatchObject({ message: `t: ${line}`, causeCode: "ECONNREFUSED" });
  expect(byWinston((log) => log.error(event))).toMatchObject({ message: line, causeCode: "ECONNREFUSED" });
});

test.each([null, "meta"])("express-winston keeps its msg, with metaField %j", (metaField) => {
  const request = { method: "GET", url: "/me", headers: {} };
  const line = byWinston((winstonInstance) => {
    winstonInstance.transports[0].handleExceptions = true;
    expressWinston.errorLogger({ winstonInstance, metaField, msg: "failed {{req.url}}" })(
      errorWith("bad token=s3cr3t", ["f"]),
      request,
      {},
      () => {},
    );
  });
  const json = JSON.stringify(line);
  expect([line.message, json.includes("s3cr3t"), json.includes("bad token=[Redacted]")]).toEqual([
    "failed /me",
    false,
    true,
  ]);
});
