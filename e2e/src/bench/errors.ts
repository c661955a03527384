// Fresh errors, as application code makes them: V8 formats a stack when it is first read, and then keeps it.

import { createServer } from "node:http";
import axios from "axios";
import { listen } from "../loopback.js";

let serial = 0;

/** Calls `make` from `depth` frames down, so that stacks have their usual ten frames. */
function within(depth: number, make: () => Error): Error {
  const [route, authorize, load] = [
    (): Error => authorize(),
    (): Error => load(),
    (): Error => (depth > 3 ? within(depth - 3, make) : make()),
  ] as const;
  return route();
}

export function single(): Error {
  const id = serial++;
  const fields = { code: "E_NOT_FOUND", status: 404, userId: id, path: `/users/${id}`, retryable: false };
  return within(6, () => Object.assign(new Error(`user ${id} was not found`), fields));
}

/** Each link is made one call further out than its cause, as a `catch` would, so the links share frames. */
export function chain(links: number, embeds: boolean): Error {
  const id = serial++;
  function step(level: number): Error {
    if (level === 1)
      return Object.assign(new Error(`connect ECONNREFUSED 10.0.0.${id % 256}:5432`), { code: "ECONNREFUSED" });
    const cause = step(level - 1);
    const own = `step ${level} of job ${id} failed`;
    return new Error(embeds ? `${own}: ${cause.message}` : own, { cause });
  }
  return within(6, () => step(links));
}

/** Starts a loopback server that answers 500, and gives what axios throws for it. */
export async function axios500(): Promise<() => Promise<unknown>> {
  const server = createServer((_request, response) => {
    response.writeHead(500, { "content-type": "application/json" }).end('{"error":"database is down"}');
  });
  server.on("connection", (socket) => socket.unref()).unref();
  const url = `http://127.0.0.1:${await listen(server)}/users`;
  const headers = { Authorization: "Bearer dummy-0123456789" };
  return () => axios.get(url, { headers, proxy: false }).catch((error: unknown) => error);
}
