// A real Fastify app whose database is down: each request fails through three layers, at a closed port.

import { once } from "node:events";
import { connect } from "node:net";
import { closedPort } from "errchain-demo/loopback";
import Fastify from "fastify";
import { errchain } from "pino-errchain";
import { printHeader, printRow } from "./table.js";
import { median } from "./timing.js";

const REQUESTS = 5000;
const AT_ONCE = 20;
const ROUNDS = 3;

async function query(port: number): Promise<void> {
  try {
    await once(connect(port, "127.0.0.1"), "connect");
  } catch (cause) {
    throw new Error(`query failed: ${(cause as Error).message}`, { cause });
  }
}

async function loadUser(port: number, id: string): Promise<void> {
  try {
    await query(port);
  } catch (cause) {
    throw new Error(`load user ${id}`, { cause });
  }
}

async function getUser(port: number, id: string): Promise<void> {
  try {
    await loadUser(port, id);
  } catch (cause) {
    throw new Error(`GET /users/${id}: ${(cause as Error).message}`, { cause });
  }
}

interface Outcome {
  lines: number;
  bytes: number;
  /** Milliseconds for all the requests, and within them for the log calls. */
  total: number;
  logging: number;
  faults: Set<string>;
}

async function outage(options: object, port: number): Promise<Outcome> {
  const outcome: Outcome = { lines: 0, bytes: 0, total: 0, logging: 0, faults: new Set() };
  const written: string[] = [];
  const app = Fastify({
    logger: { ...options, level: "error", stream: { write: (line: string) => written.push(line) } },
  });
  app.get<{ Params: { id: string } }>("/users/:id", ({ params }) => getUser(port, params.id));
  app.setErrorHandler((error, request, reply) => {
    const start = performance.now();
    request.log.error({ err: error }, "request failed");
    outcome.logging += performance.now() - start;
    return reply.code(500).send("sorry");
  });
  const address = await app.listen({ host: "127.0.0.1", port: 0 });
  const start = performance.now();
  let sent = 0;
  const client = async (): Promise<void> => {
    while (sent < REQUESTS) await (await fetch(`${address}/users/${sent++}`)).text();
  };
  await Promise.all(Array.from({ length: AT_ONCE }, client));
  outcome.total = performance.now() - start;
  await app.close();
  for (const line of written) {
    outcome.lines++;
    outcome.bytes += Buffer.byteLength(line);
    outcome.faults.add(JSON.parse(line).err.fingerprint);
  }
  return outcome;
}

export async function printOutage(): Promise<void> {
  const port = await closedPort();
  const setUps = { stock: () => ({}), "`errchain()`": errchain, "`storm: true`": () => errchain({ storm: true }) };
  const outcomes = new Map<string, Outcome[]>();
  // The first round only warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [name, make] of Object.entries(setUps)) {
      const outcome = await outage(make(), port);
      if (round > 0) outcomes.set(name, [...(outcomes.get(name) ?? []), outcome]);
    }
  }
  printHeader("an outage", "lines", "MB", "ms in log calls", "ms in all", "fingerprints");
  for (const [name, all] of outcomes) {
    const middle = (key: "lines" | "bytes" | "logging" | "total"): number => median(all.map((outcome) => outcome[key]));
    const faults = [...(all[0]?.faults ?? [])].filter(Boolean).length;
    printRow(
      name,
      middle("lines"),
      (middle("bytes") / 1e6).toFixed(1),
      Math.round(middle("logging")),
      Math.round(middle("total")),
      faults || "",
    );
  }
}
