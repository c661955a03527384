// Fingerprints of errors that were really thrown.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fingerprint } from "errchain";
import { closedPort } from "errchain-demo/loopback";
import { exceptionAttributes } from "otel-errchain";
import { errchain as forPino } from "pino-errchain";
import { expect, onTestFinished, test } from "vitest";
import { format } from "winston";
import { errchain as forWinston } from "winston-errchain";
import { logged as byPino } from "../../packages/pino-errchain/test/capture.js";
import { logged as byWinston } from "../../packages/winston-errchain/test/capture.js";
import { node } from "./child.js";
import { thrownBy } from "./servers.js";

const SERVICE = `
const [id, port, isAsync] = JSON.parse(process.argv[2]);
async function loadUser() {
  try {
    await fetch("http://127.0.0.1:" + port);
  } catch (cause) {
    throw new Error("load user " + id + ": " + cause.message, { cause });
  }
}
async function parse() {
  if (isAsync) await null;
  JSON.parse("{" + " ".repeat(id));
}
async function read(path) {
  require("node:fs").readFileSync(path);
}
async function readAgain(path) {
  require("node:fs").readFileSync(path);
}
const faults = [loadUser(), parse(), read(__dirname + "/" + id), read(__dirname), readAgain(__dirname)];
Promise.allSettled(faults).then((results) => {
  console.log(JSON.stringify(results.map(({ reason }) => require(process.argv[3]).fingerprint(reason))));
});`;

test("one fault has one value, with other ids, ports, folders and lines, sync or async; other faults have others", async () => {
  const root = mkdtempSync(join(tmpdir(), "errchain-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const core = join(import.meta.dirname, "../../packages/core");
  const deploys = [];
  for (const id of [7, 42]) {
    const file = join(root, `release-${id}`, "service.cjs");
    mkdirSync(join(file, ".."));
    writeFileSync(file, "\n".repeat(id) + SERVICE);
    deploys.push(JSON.parse((await node([file, JSON.stringify([id, await closedPort(), id > 7]), core])).stdout));
  }
  expect([deploys[1], new Set(deploys[0]).size]).toEqual([deploys[0], 5]);
});

test("it is the same in every host", async () => {
  const error = new Error("load", { cause: await thrownBy(fetch(`http://127.0.0.1:${await closedPort()}`)) });
  const options = { fingerprint: true };
  expect([
    byPino(forPino(options), (log) => log.error(error)).err.fingerprint,
    byWinston((log) => log.error("t", error), { format: format.combine(forWinston(options), format.json()) })
      .fingerprint,
    exceptionAttributes(error, options)["errchain.fingerprint"],
  ]).toEqual(Array(3).fill(fingerprint(error)));
});
