// Real failures, wrapped, through the real hosts: stock beside errchain.

import { spawnSync } from "node:child_process";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import axios from "axios";
import { HOSTS } from "./hosts.js";
import { closedPort, listen } from "./loopback.js";

async function loadUser(port: number): Promise<void> {
  try {
    await fetch(`http://127.0.0.1:${port}/users/7`);
  } catch (cause) {
    throw new Error(`load user: ${(cause as Error).message}`, { cause });
  }
}

async function getMe(port: number): Promise<void> {
  try {
    await loadUser(port);
  } catch (cause) {
    throw new Error(`GET /me: ${(cause as Error).message}`, { cause });
  }
}

async function refusedOrder(token: string): Promise<Error> {
  const server = createServer((_request, response) => {
    response
      .writeHead(422, { "content-type": "application/json", connection: "close" })
      .end('{"reason":"out of stock"}');
  });
  const url = `http://127.0.0.1:${await listen(server)}/orders`;
  const settings = { headers: { Authorization: `Bearer ${token}` }, proxy: false } as const;
  return axios
    .post(url, { item: "lamp" }, settings)
    .then(
      () => Promise.reject(new Error("the order was expected to fail")),
      (thrown: Error) => thrown,
    )
    .finally(() => server.close());
}

const port = await closedPort();
const error = await getMe(port).then(
  () => Promise.reject(new Error(`port ${port} was expected to refuse the connection`)),
  (thrown: Error) => thrown,
);

console.log("\nA fetch to a closed port, wrapped twice. The message that each host records:\n");
const stacks = new Map<string, string[]>();
for (const [name, through] of Object.entries(HOSTS)) {
  const { message, stack } = through(error, "errchain");
  console.log(`${name}\n  stock     ${through(error, "stock").message}\n  errchain  ${message}\n`);
  stacks.set(stack, [...(stacks.get(stack) ?? []), name]);
}

const here = new URL(".", import.meta.url).href;
for (const [stack, names] of stacks) {
  console.log(`The stack with errchain, in ${new Intl.ListFormat("en").format(names)}:\n`);
  console.log(`${stack.replaceAll(here, "").replace(/^/gm, "  ")}\n`);
}

const token = ["demo", "token", "7"].join("-");
const refusal = await refusedOrder(token);
const wrapped = new Error("place order", { cause: refusal });
console.log("An axios POST that gets a 422. What pino records of its response, and of the token that it sent:\n");
for (const [name, thrown, setUp] of [
  ["stock, bare", refusal, "stock"],
  ["stock, wrapped", wrapped, "stock"],
  ["errchain, wrapped", wrapped, "errchain"],
] as const) {
  const { response, config } = JSON.parse(HOSTS.pino(thrown, setUp).json).err;
  console.log(`${name}\n  err.response.data                 ${JSON.stringify(response?.data) ?? "(lost)"}`);
  console.log(`  err.config.headers.Authorization  ${config?.headers.Authorization ?? "(lost)"}\n`);
}

console.log("A crash. What the same program prints, with no change to its code:\n");
for (const flags of [[], ["--import", "errchain/register"]]) {
  const { stderr } = spawnSync(process.execPath, [...flags, "crash.js"], {
    cwd: fileURLToPath(here),
    encoding: "utf8",
  });
  // Node prints the source line first and its version last, either way.
  const crash = stderr.slice(stderr.search(/^Error: /m), stderr.search(/\n+Node\.js v/)).replaceAll(here, "");
  console.log(`${["node", ...flags, "crash.js"].join(" ")}\n${crash.replace(/^(?=.)/gm, "  ")}\n`);
}
