// What the options for shorter lines save, on a failing route of a real Fastify app that calls axios.

import { createServer } from "node:http";
import axios from "axios";
import { type Options, wrap } from "errchain";
import { listen } from "errchain-demo/loopback";
import Fastify from "fastify";
import { errchain } from "pino-errchain";
import { printHeader, printRow } from "./table.js";

const omit = ["config", "request", "response.config", "response.request", "response.headers"];
const SET_UPS: Record<string, Options> = {
  defaults: {},
  '`frames: "app"`': { frames: "app" },
  "`omit`": { omit },
  both: { frames: "app", omit },
};

export async function printSavings(): Promise<void> {
  const upstream = createServer((_request, response) => {
    response
      .writeHead(500, { "content-type": "application/json", connection: "close" })
      .end('{"error":"database is down"}');
  });
  const url = `http://127.0.0.1:${await listen(upstream)}/users/7`;
  printHeader("a failing route's line", "bytes");
  for (const [name, options] of Object.entries(SET_UPS)) {
    const stream = { write: (line: string) => printRow(name, Buffer.byteLength(line)) };
    const app = Fastify({ logger: { ...errchain(options), level: "error", stream } });
    app.get("/me", async function loadUser() {
      try {
        return (await axios.get(url, { proxy: false })).data;
      } catch (error) {
        throw wrap("load user", error);
      }
    });
    await app.inject("/me");
  }
  upstream.close();
}
