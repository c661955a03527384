// Kinds of errors that were really thrown, on loopback or on disk.

import { execFileSync } from "node:child_process";
import { createSocket } from "node:dgram";
import { Resolver } from "node:dns/promises";
import { once } from "node:events";
import { mkdir, readFile, rmdir } from "node:fs/promises";
import http from "node:http";
import http2 from "node:http2";
import https from "node:https";
import net from "node:net";
import { text } from "node:stream/consumers";
import axios from "axios";
import { classify, is, serialize } from "errchain";
import { closedPort } from "errchain-demo/loopback";
import { request } from "undici";
import { describe, expect, onTestFinished, test } from "vitest";
import { node } from "./child.js";
import { serve, thrownBy } from "./servers.js";

const CLIENTS = {
  fetch: async (url, signal) => (await fetch(url, { signal })).text(),
  "node:http": async (url, signal) => {
    const sent = (url.startsWith("https") ? https : http).get(url, { signal, agent: false });
    return text((await once(sent, "response"))[0]);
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
    [
      "cut short under Connection: close",
      () => answering((socket) => socket.end("HTTP/1.1 200 OK\r\nconnection: close\r\ncontent-length: 9\r\n\r\nhalf")),
      client === "fetch" ? "io.closed" : "io.reset",
      true,
    ],
    [
      "TLS to a plain port",
      async () => (await answering((socket) => socket.end("HTTP/1.1 400 No\r\n\r\n"))).replace("http", "https"),
      "connect.tls",
      false,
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

const here = import.meta.dirname;
const errorOf = async (emitter) => Promise.reject((await once(emitter, "error"))[0]);

/** A resolver that asks a server of ours, which answers with that code and no record. */
async function resolving(rcode) {
  const server = createSocket("udp4").on("message", (query, { port }) => {
    server.send(
      Buffer.concat([query.subarray(0, 2), Buffer.from([0x81, 0x80 | rcode]), query.subarray(4)]),
      port,
      "127.0.0.1",
    );
  });
  await once(server.bind(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const resolver = new Resolver({ tries: 1 });
  resolver.setServers([`127.0.0.1:${server.address().port}`]);
  return resolver.resolve4("db.test");
}

async function refusedStream() {
  const server = http2
    .createServer()
    .on("stream", (stream) => stream.on("error", () => {}).close(http2.constants.NGHTTP2_REFUSED_STREAM));
  const session = http2.connect(`http://${await serve(server)}`);
  onTestFinished(() => session.destroy());
  return errorOf(session.request());
}

/** A listener that never accepts, and whose queue is full, lets a connection time out. The second address refuses. */
async function slowAddress() {
  const script = `const server = net.createServer().listen({ host: "127.0.0.1", port: 0, backlog: 1 }, () => {
    fs.writeSync(1, String(server.address().port));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30000);
  })`;
  const running = node(["--eval", script]);
  running.catch(() => {});
  const port = Number((await once(running.child.stdout, "data"))[0]);
  const waiting = [0, 1, 2].map(() => net.connect(port, "127.0.0.1").on("error", () => {}));
  onTestFinished(() => {
    for (const socket of waiting) socket.destroy();
    running.child.kill("SIGKILL");
  });
  await once(waiting[1], "connect");
  const lookup = (_name, _options, found) =>
    found(null, [
      { address: "127.0.0.1", family: 4 },
      { address: "::1", family: 6 },
    ]);
  return errorOf(net.connect({ host: "db", port, lookup, autoSelectFamily: true, autoSelectFamilyAttemptTimeout: 20 }));
}

/** Root may listen anywhere, so the child gives that up first. */
async function deniedListen() {
  const script = `if (process.getuid() === 0) process.setuid(65534);
    net.createServer().listen("/errchain.sock").on("error", (error) => console.log(JSON.stringify({ ...error, message: error.message })))`;
  return Promise.reject(JSON.parse((await node(["--eval", script])).stdout));
}

test.each([
  ["axios's timeout", async () => axios.get(await silent(), { timeout: 20, proxy: false }), "timeout", true],
  [
    "axios's cancel",
    async () => {
      const controller = new AbortController();
      return axios.get(await answering(() => controller.abort()), { signal: controller.signal, proxy: false });
    },
    "aborted",
    false,
  ],
  ["undici 7's parser", async () => request(await answering((socket) => socket.end("hello\r\n"))), "parse", false],
  ["a connect timeout on a host with two addresses", slowAddress, "connect.timeout", true],
  ["a missing unix socket", () => errorOf(net.connect(`${here}/missing`)), "connect.not_found", true],
  ["a denied listen", deniedListen, "listen.denied", false],
  [
    "a port in use",
    async () => errorOf(net.createServer().listen(Number(new URL(await silent()).port), "127.0.0.1")),
    "listen.in_use",
    false,
  ],
  ["a name with no such record", () => resolving(0), "connect.resolve", false],
  ["a resolver that fails", () => resolving(2), "connect.resolve", true],
  ["a refused HTTP/2 stream", refusedStream, "io.refused", true],
  ["a missing file", () => readFile(`${here}/missing`), "fs.not_found", false],
  ["an existing folder", () => mkdir(here), "fs.exists", false],
  ["a file for a folder", () => readFile(`${here}/child.ts/a`), "fs.not_directory", false],
  ["a folder for a file", () => readFile(here), "fs.is_directory", false],
  ["a folder that is not empty", () => rmdir(here), "fs.not_empty", false],
])("%s", async (_name, fail, kind, transient) => {
  expectKind(await thrownBy(fail()), kind, transient);
});
