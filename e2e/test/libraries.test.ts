// Errors that real libraries really throw, through every adapter.

import { createServer } from "node:http";
import { connect } from "node:net";
import axios from "axios";
import { format, serialize } from "errchain";
import { HOSTS } from "errchain-demo/hosts";
import { closedPort } from "errchain-demo/loopback";
import { execa } from "execa";
import { buildSchema, graphql } from "graphql";
import superagent from "superagent";
import VError from "verror";
import { describe, expect, test } from "vitest";
import { expectSameChain } from "../../packages/core/test/hops.js";
import { expectNothingLost, WRAPPERS } from "../../packages/core/test/wrappers.js";
import { liveCases, SECRET, SENT } from "./live.js";
import { count, serve, thrownBy } from "./servers.js";

const ENCODED = btoa(`app:${SECRET}`).replace(/=+$/, "");
const headers = { Authorization: `Bearer ${SECRET}`, Cookie: `theme=dark; sid=${SECRET}` };

const closed = async () => `127.0.0.1:${await closedPort()}`;
const failing = () =>
  serve(
    createServer((_request, response) => {
      response.writeHead(500, { "content-type": "application/json", "set-cookie": `sid=${SECRET}` });
      response.end('{"error":"database is down"}');
    }),
  );
const url = (host, user = "") => `http://${user}${host}/users?api_key=${SECRET}`;
const withPassword = (host) => url(host, `app:${SECRET}@`);
const refused = async () => thrownBy(fetch(url(await closed()), { headers }));
const REFUSED = "connect ECONNREFUSED 127.0.0.1:PORT";

const LIBRARIES = {
  fetch: [refused, `fetch failed: ${REFUSED}`],
  "fetch, with a password": [
    async () => thrownBy(fetch(withPassword(await closed()))),
    "Request cannot be constructed from a URL that includes credentials: http://app:[Redacted]@127.0.0.1:PORT/users?api_key=[Redacted]",
  ],
  "axios, refused": [async () => thrownBy(axios.get(url(await closed()), { headers, proxy: false })), REFUSED],
  "axios, 500": [
    async () => thrownBy(axios.post(url(await failing()), { password: SECRET }, { headers, proxy: false })),
    "Request failed with status code 500",
  ],
  "axios, with a password": [
    async () =>
      thrownBy(axios.get(withPassword(await failing()), { auth: { username: "app", password: SECRET }, proxy: false })),
    "Request failed with status code 500",
  ],
  "superagent, refused": [async () => thrownBy(superagent.get(withPassword(await closed())).set(headers)), REFUSED],
  "superagent, 500": [async () => thrownBy(superagent.get(url(await failing())).set(headers)), "Internal Server Error"],
  "superagent, with a password": [
    async () => thrownBy(superagent.get(withPassword(await failing()))),
    "Internal Server Error",
  ],
  verror: [
    async () =>
      new VError(new VError({ cause: await refused(), info: { token: SECRET } }, "get %s", url("db")), "load user"),
    `load user: get http://db/users?api_key=[Redacted]: fetch failed: ${REFUSED}`,
  ],
  graphql: [
    async () => {
      const rootValue = { me: async () => Promise.reject(await refused()) };
      return (await graphql({ schema: buildSchema("type Query { me: ID }"), source: "{ me }", rootValue })).errors[0];
    },
    `fetch failed: ${REFUSED}`,
  ],
  execa: [
    () => thrownBy(execa("sh", ["-c", "exit 3", `--token=${SECRET}`, "--password", SECRET])),
    "Command failed with exit code 3: sh -c 'exit 3' '--token=[Redacted]' --password [Redacted]",
  ],
  "execa, no such program": [
    () => thrownBy(execa("./missing", [`--token=${SECRET}`])),
    "Command failed with ENOENT: ./missing '--token=[Redacted]'\nspawn ./missing ENOENT",
  ],
};

describe.each(Object.entries(HOSTS))("%s", (_host, through) => {
  test.each(Object.entries(LIBRARIES))(
    "%s: each text once and no secret, itself or as a cause",
    async (_name, [make, line]) => {
      const error = await make();
      const wrapped = new Error("nightly job", { cause: error });
      for (const [thrown, expected] of [
        [error, line],
        [wrapped, `nightly job: ${line.replace("\n", ": ")}`],
      ]) {
        const { message, stack, json } = through(thrown, "errchain");
        expect(message.replace(/(?<=127\.0\.0\.1:)\d+/g, "PORT")).toBe(expected);
        for (const text of message.split(/: |\n/)) expect(count(stack, text), text).toBe(1);
        expect([count(json, SECRET), count(json, ENCODED)]).toEqual([0, 0]);
      }
    },
  );

  test("a dual-stack connection's empty AggregateError", async () => {
    const port = await closedPort();
    const addresses = [
      { address: "::1", family: 6 },
      { address: "127.0.0.1", family: 4 },
    ];
    const lookup = (_name, _options, found) => found(null, addresses);
    const error = await new Promise((resolve) =>
      connect({ host: "db", port, lookup, autoSelectFamily: true }).on("error", resolve),
    );
    expect([error.message, error.errors.length]).toEqual(["", 2]);
    expect(through(error, "errchain").message).toBe(
      `${error.errors[0].message}; connect ECONNREFUSED 127.0.0.1:${port}`,
    );
  });
});

test("every field of every cause holds no secret either", async () => {
  for (const [make] of Object.values(LIBRARIES)) {
    const error = new Error("nightly job", { cause: await make() });
    for (const fields of [true, "toJSON"]) {
      const json = JSON.stringify(serialize(error, { fields, causeFields: "all" }));
      expect([count(json, SECRET), count(json, ENCODED)]).toEqual([0, 0]);
    }
  }
});

test.each(["pino", "winston"])("in %s an axios 500 is under 3 KB, with its status and data", async (host) => {
  const { json } = HOSTS[host](await LIBRARIES["axios, 500"][0](), "errchain");
  const line = JSON.parse(json);
  const { status, response } = line.err ?? line;
  expect([status, response.status, response.data]).toEqual([500, 500, { error: "database is down" }]);
  expect(Buffer.byteLength(json), json).toBeLessThan(3072);
});

const others = Object.entries(LIBRARIES).map(([name, [make]]) => ({ name, make, facts: [] }));

test.each([...liveCases, ...others])("$name keeps its facts and hides what was sent, wrapped or not", async (each) => {
  const bare = await each.make();
  const fiveTimes = [0, 4].map((from) => WRAPPERS.slice(from, from + 5).reduce((cause, style) => style(cause), bare));
  for (const error of [bare, ...WRAPPERS.map((style) => style(bare)), ...fiveTimes]) {
    const [pino, winston, span] = Object.values(HOSTS).map((through) => through(error, "errchain").json);
    expectNothingLost(JSON.parse(HOSTS.pino(bare, "errchain").json).err, JSON.parse(pino).err);
    for (const json of [pino, winston]) expect(each.facts.filter((fact) => !json.includes(fact))).toEqual([]);
    const outputs = [pino, winston, span, format(error, { style: "list" }), serialize(error, { fields: false })];
    expect(JSON.stringify(outputs)).not.toMatch(new RegExp(`${SECRET}|${ENCODED}|${SENT}`));
  }
});

test.each([...liveCases, ...others])("$name is the same error after one hop, and after three", async ({ make }) => {
  expectSameChain(await make());
});

test.each(liveCases)(
  "$name hides what was sent in strict mode too, and keeps the server's reason",
  async ({ make, facts }) => {
    const json = JSON.stringify(serialize(new Error("job", { cause: await make() }), { mask: { strict: true } }));
    expect(json).not.toMatch(new RegExp(`${SECRET}|${SENT}`));
    expect(facts.filter((fact) => !json.includes(fact) && fact !== '"name":"set"' && fact !== "o-7")).toEqual([]);
  },
);
