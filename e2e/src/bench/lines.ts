// Ordinary lines, with values that vary as a service's do.

import { randomUUID } from "node:crypto";

let serial = 0;

export const smallLine = (): object => ({ userId: ++serial, route: `/users/${serial}`, elapsed: (serial % 97) / 4 });

export const lineWithUuid = (): object => ({ requestId: randomUUID(), userId: ++serial, action: "order.create" });

/** As pino-http logs one. */
export const requestLine = (): object => ({
  req: {
    id: ++serial,
    method: "GET",
    url: `/users/${serial}/orders?page=${serial % 9}`,
    headers: {
      host: "api.example.test",
      "user-agent":
        "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36",
      accept: "application/json, text/plain, */*",
      "accept-encoding": "gzip, deflate, br",
      "x-request-id": randomUUID(),
      authorization: `Bearer dummy-${randomUUID()}`,
      cookie: `sid=dummy-${serial}; theme=dark`,
    },
    remoteAddress: `10.0.${serial % 256}.7`,
    remotePort: 40_000 + (serial % 9999),
  },
  res: {
    statusCode: 200,
    headers: { "content-type": "application/json; charset=utf-8", "content-length": `${serial % 999}` },
  },
  responseTime: serial % 97,
});
