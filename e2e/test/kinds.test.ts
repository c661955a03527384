// Kinds of errors that were really thrown, on loopback or on disk.

import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdir, readFile } from "node:fs/promises";
import http from "node:http";
import https from "node:https";
import net from "node:net";
import { text } from "node:stream/consumers";
import { classify, is, serialize } from "errchain";
import { describe, expect, test } from "vitest";
import { closedPort } from "../src/loopback.js";
import { serve, thrownBy } from "./servers.js";

const CLIENTS = {
  fetch: async (url, signal) => (await fetch(url, { signal })).text(),
  "node:http": async (url, signal) => {
    const request = (url.startsWith("https") ? https : http).get(url, { signal, agent: false });
    return text((await once(request, "response"))[0]);
  },
};

const answering = async (answer) =>
  `http://${await serve(net.createServer((socket) => socket.on("error", () => {}).once("data", () => answer(socket))))}`;
const silent = () => answering(() => {});

async function selfSigned() {
  const command = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test -keyout -";
  const pem = execFileSync("openssl", command.split(" "), { stdio: "pipe" });
  return `https://${await serve(https.createServer({ key: pem, cert: pem }))}`;
}

function expectKind(error, kind, transient) {
  const wrapped = new Error("request", { cause: error });
  expect(classify(wrapped)).toMatchObject({ kind, transient });
  expect([is(wrapped, kind.split(".")[0]), serialize(wrapped).causeKind]).toEqual([true, kind]);
}

describe.each(Object.entries(CLIENTS))("%s", (client, get) => {
  test.each([
    ["refused", async () => `http://127.0.0.1:${await closedPort()}`, "connect.refused", true],
    ["reset", () => answering((socket) => socket.resetAndDestroy()), "io.reset", true],
    [
      "closed mid-body",
      () => answering((socket) => socket.end("HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\nhalf")),
      // node:http gives this the code of a reset.
      client === "fetch" ? "io.closed" : "io.reset",
      true,
    ],
    ["a self-signed certificate", selfSigned, "connect.tls", false],
    ["not HTTP", () => answering((socket) => socket.end("hello\r\n")), "parse", false],
    [
      "headers too large",
      () => answering((socket) => socket.end(`HTTP/1.1 200 OK\r\nx: ${"x".repeat(100_000)}\r\n\r\n`)),
      "parse.header_too_large",
      false,
    ],
  ])("%s", async (_name, start, kind, transient) => {
    expectKind(await thrownBy(get(await start())), kind, transient);
  });

  test("timed out", async () => {
    expectKind(await thrownBy(get(await silent(), AbortSignal.timeout(20))), "timeout", true);
  });

  test("aborted", async () => {
    const controller = new AbortController();
    const url = await answering(() => controller.abort());
    expectKind(await thrownBy(get(url, controller.signal)), "aborted", false);
  });
});

test("a missing file, and an existing one", async () => {
  expectKind(await thrownBy(readFile(`${import.meta.dirname}/missing`)), "fs.not_found", false);
  expectKind(await thrownBy(mkdir(import.meta.dirname)), "fs.exists", false);
});
