// Fresh errors, as application code makes them: V8 formats a stack when it is first read, and then keeps it.

import { createServer } from "node:http";
import { runInThisContext } from "node:vm";
import axios from "axios";
import { listen } from "errchain-demo/loopback";

let serial = 0;

type Site = (make: () => Error) => Error;

/** A function of its own for each call site, with frames below it, so that stacks have their usual ten. */
function siteAt(number: number): Site {
  const code = `(make) => { const load = () => make(), authorize = () => load(), route${number} = () => authorize(); return route${number}(); }`;
  return runInThisContext(code, { filename: `/srv/app/routes/route-${number}.js` });
}

const SITES = Array.from({ length: 200 }, (_, number) => siteAt(number));
const NOUNS = ["user", "order", "invoice", "cart", "report", "session", "product"];

/** One of 200 call sites in turn; one that is always the same; or a new one each time, which no cache has seen. */
export type Sites = "many" | "one" | "cold";

function at(sites: Sites, make: (id: number, noun: string) => Error): Error {
  const id = serial++;
  const site = sites === "cold" ? siteAt(id + SITES.length) : (SITES[sites === "one" ? 0 : id % SITES.length] as Site);
  return site(() => make(id, NOUNS[sites === "one" ? 0 : id % NOUNS.length] as string));
}

export function single(sites: Sites = "many"): Error {
  return at(sites, (id, noun) => {
    const fields = { code: "E_NOT_FOUND", status: 404, userId: id, path: `/${noun}s/${id}`, retryable: false };
    return Object.assign(new Error(`${noun} ${id} was not found`), fields);
  });
}

/** Each link is made one call further out than its cause, by one recursive function, so the links share frames. */
export function chain(links: number, embeds: boolean, sites: Sites = "many"): Error {
  return at(sites, (id, noun) => {
    function step(level: number): Error {
      if (level === 1)
        return Object.assign(new Error(`connect ECONNREFUSED 10.0.0.${id % 256}:5432`), { code: "ECONNREFUSED" });
      const cause = step(level - 1);
      const own = `step ${level} of ${noun} ${id} failed`;
      return new Error(embeds ? `${own}: ${cause.message}` : own, { cause });
    }
    return step(links);
  });
}

/** Each `cause` is made as it is read. */
export function endless(): Error {
  return Object.defineProperty(new Error("again"), "cause", { get: endless });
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
