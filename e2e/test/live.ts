// Failures of real libraries on loopback. `facts` must be in a record, and `SENT` and `SECRET` in no output.

import { createServer } from "node:http";
import { createServer as createTcpServer } from "node:net";
import { PGlite } from "@electric-sql/pglite";
import Boom from "@hapi/boom";
import { request as octokit } from "@octokit/request";
import axios from "axios";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { Data, Effect } from "effect";
import got from "got";
import { GraphQLClient } from "graphql-request";
import Redis from "ioredis";
import ky from "ky";
import { ofetch } from "ofetch";
import OpenAI from "openai";
import Stripe from "stripe";
import superagent from "superagent";
import { onTestFinished } from "vitest";
import { z } from "zod";
import { serve, thrownBy } from "./servers.js";

export const SECRET = ["s3cr3t", "dummy"].join("-");
export const SENT = "Pat Doe";

const headers = { authorization: `Bearer ${SECRET}` };
const body = { name: SENT, password: SECRET };
const REASON = "the name is taken";
const ANSWER = [REASON, "request-7", "retry-after"];

async function refusing(answer = { error: { message: REASON, type: "card_error" } }) {
  const server = createServer((request, response) => {
    const sent = { "content-type": "application/json", "request-id": "request-7", "retry-after": "3" };
    request.resume().on("end", () => response.writeHead(422, sent).end(JSON.stringify(answer)));
  });
  return `http://${await serve(server)}`;
}

let database: Promise<PGlite> | undefined;
async function postgres() {
  database ??= PGlite.create().then(async (client) => {
    await client.exec("create table users (id int not null, name text)");
    return client;
  });
  return database;
}

async function redis() {
  const answer = (socket) => socket.on("data", () => socket.write("-READONLY You can't write against a replica.\r\n"));
  const [host, port] = (await serve(createTcpServer(answer))).split(":");
  const client = new Redis({ host, port, protocol: 2, enableReadyCheck: false, disableClientInfo: true });
  onTestFinished(() => client.disconnect());
  return client;
}

class Declined extends Data.TaggedError("Declined") {}
const users = pgTable("users", { id: integer(), name: text() });

const LIBRARIES = {
  axios: [async () => axios.post(await refusing(), body, { headers, proxy: false }), ANSWER],
  superagent: [
    async () =>
      superagent
        .post(await refusing())
        .set(headers)
        .send(body),
    ANSWER,
  ],
  ky: [async () => ky.post(await refusing(), { json: body, headers }), ["request-7", "retry-after"]],
  got: [async () => got.post(await refusing(), { json: body, headers }), ["422"]],
  ofetch: [async () => ofetch(await refusing(), { method: "POST", body, headers }), ["422"]],
  octokit: [async () => octokit("POST /users", { baseUrl: await refusing(), headers, ...body }), ANSWER],
  "graphql-request": [
    async () =>
      new GraphQLClient(await refusing({ errors: [{ message: REASON }] }), { headers }).request("{ me }", body),
    ANSWER,
  ],
  openai: [
    async () =>
      new OpenAI({ baseURL: await refusing(), apiKey: SECRET }).embeddings.create({ model: "m", input: SENT }),
    [...ANSWER, "card_error"],
  ],
  stripe: [
    async () => {
      const { hostname: host, port } = new URL(await refusing());
      return new Stripe(SECRET, { host, port, protocol: "http", telemetry: false }).customers.create({ name: SENT });
    },
    [...ANSWER, "card_error"],
  ],
  pglite: [async () => (await postgres()).query("insert into users (name) values ($1)", [SENT]), ["23502", "insert"]],
  drizzle: [
    async () =>
      drizzle(await postgres())
        .insert(users)
        .values({ name: SENT }),
    ["23502", "not-null", "insert"],
  ],
  ioredis: [async () => (await redis()).set("user:7", SENT), ["READONLY", '"name":"set"']],
  boom: [
    () => Promise.reject(Boom.badRequest("no", Object.assign(new Error(REASON), { hint: "h-7" }))),
    [REASON, "h-7"],
  ],
  effect: [
    () => Effect.runPromise(Effect.fail(new Declined({ cause: new Error(REASON), order: "o-7" }))),
    [REASON, "o-7"],
  ],
  zod: [() => z.object({ password: z.number() }).parseAsync(body), ["password", "expected number"]],
};

export const liveCases = Object.entries(LIBRARIES).map(([name, [fail, facts]]) => ({
  name,
  facts,
  make: () => thrownBy(fail()),
}));
