// What every adapter logs for a range of errors. `records.json` has what commit 9bac719 gave, and is never rewritten.

import { Socket } from "node:net";
import { opaque, serialize, wrap } from "errchain";
import { exceptionAttributes } from "otel-errchain";
import { errchain as forPino } from "pino-errchain";
import { format } from "winston";
import { errchain as forWinston } from "winston-errchain";
import { errorWith } from "../../../packages/core/test/make.js";
import { libraryCases } from "../../../packages/core/test/shapes.js";
import { logged as byPino } from "../../../packages/pino-errchain/test/capture.js";
import { logged as byWinston } from "../../../packages/winston-errchain/test/capture.js";

const made = (message, fields = {}, cause = undefined) => Object.assign(errorWith(message, ["f"], cause), fields);
const refused = () => made("refused", { code: "ECONNREFUSED", errno: -111, syscall: "connect", port: 80, id: 1 });
const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const large = { url: "/users", inner: { text: "x".repeat(600) } };

export const ERRORS = {
  fields: () => made("m", { n: 1, yes: true, no: null, at: new Date(0), big: 1n, list: [1, { a: "b" }], token: 7 }),
  chain: () => made("load", { userId: 7 }, made("query", { status: 502 }, refused())),
  wrapped: () => wrap("load", refused(), { userId: 7 }),
  opaque: () => opaque(made("load", { userId: 7 }, refused())),
  "a DOMException as a cause": () => made("m", {}, new DOMException("late", "TimeoutError")),
  "a number as a cause": () => made("m", {}, 42),
  "data as a cause": () => made("top", {}, made("m", {}, { status: 503, body: "b" })),
  "a conventional name": () => made("m", { original: refused(), parent: made("other", { sql: "q" }) }),
  "any other name": () => made("m", { last: made("held", { id: 2 }, refused()), rejected: [refused(), made("b")] }),
  "error-like data": () => made("m", { info: { message: "data", id: 1 }, deep: { error: refused() } }),
  members: () => made("all", { errors: [made("a", { id: 1 }, refused()), { message: "b" }, "c"] }),
  "keyed members": () => made("all", { errors: { age: made("a", {}, made("b", { key: 5 })) } }),
  "members of a cause": () => made("top", {}, made("all", { errors: [made("a", {}, refused())] })),
  "fields named as ours": () => made("top", {}, made("m", { causes: "text", causeKind: 1, type: "own" }, refused())),
  "a request": () => made("m", { config: { method: "post", data: "{}", params: { q: "a", n: 1 } }, status: 422 }),
  "bound values": () => made("m", { sql: "select $1", parameters: ["a", 1, true, null, { b: "c" }] }),
  collections: () => made("m", { map: new Map([["a", 1]]), set: new Set([1]), response: new Response("") }),
  "live and large": () => made("m", { socket: new Socket(), buffer: Buffer.from("x"), first: large, second: large }),
  "a message that is data": () => made("m", { message: { detail: "x" } }),
  "too many links": () => range(40, (index) => index).reduce((cause, n) => made(`w${n}`, {}, cause), refused()),
  "too many members": () => made("all", { errors: range(22, (index) => made(`m${index}`)) }),
  "too many fields": () => made("wide", Object.fromEntries(range(52, (index) => [`f${index}`, index]))),
};
const THROWN = { string: "text", null: null, object: { status: 500 }, array: [made("a"), made("b")] };

const winston = (call) => byWinston(call, { format: format.combine(forWinston(), format.json()) });
const CALLS = {
  "pino error(e)": (e) => byPino(forPino(), (log) => log.error(e)),
  "pino error({ error })": (error) => byPino(forPino(), (log) => log.error({ error })),
  "winston error(e)": (e) => winston((log) => log.error(e)),
  "winston error(text, e)": (e) => winston((log) => log.error("t", e)),
  "winston error(text, meta, e)": (e) => winston((log) => log.error("t", { id: 1 }, e)),
  "winston child.error(e)": (e) => winston((log) => log.child({ id: 1 }).error(e)),
  "winston, as Nest calls it": (error) =>
    winston((log) => log.error(error.message, { context: "App", stack: [error.stack], error, ...error })),
};

export function thrownValues() {
  const values = { ...THROWN, ...Object.fromEntries(libraryCases.map(({ name, error }) => [name, error])) };
  for (const [name, make] of Object.entries(ERRORS)) values[name] = make();
  return values;
}

export function outputs() {
  const all = {};
  for (const [name, value] of Object.entries(thrownValues())) {
    all[name] = { record: serialize(value), span: exceptionAttributes(value) };
  }
  for (const name of ["chain", "members", "a conventional name", "a request"]) {
    for (const [call, log] of Object.entries(CALLS)) all[name][call] = log(ERRORS[name]());
  }
  return all;
}
