// Beside the logger's own settings, and the shapes that its companions log.

import { EventEmitter } from "node:events";
import { IncomingMessage } from "node:http";
import { Writable } from "node:stream";
import { serialize } from "errchain";
import { expect, test, vi } from "vitest";
import { createLogger, format, transports } from "winston";
import { serialized } from "../../core/test/make.js";
import { errchain } from "../src/index.js";
import { errorWith, failure, LINE, logged, RECORD, STACK, written } from "./capture.js";

const using = (options, ...later) => ({ format: format.combine(errchain(options), ...later, format.json()) });

test("what holds no error passes as the same object, and a copy is plain data", () => {
  class Job extends EventEmitter {}
  const req = { headers: { host: "a" } };
  req.socket = { req };
  const job = Object.assign(new Job(), { error: failure() });
  let seen = {};
  const spy = format((info) => (seen = info));
  const line = logged((log) => log.error("failed", { req, job, err: failure() }), using({}, spy()));
  expect([seen.req === req, seen.job instanceof Job, line.job.error, line.err]).toEqual([true, false, RECORD, RECORD]);
});

test("a child's request can still be read where winston has mixed it with the error's fields", () => {
  const req = Object.assign(new IncomingMessage(undefined), { headers: { host: "a", cookie: "s3cr3t" } });
  const host = format((info) => Object.assign(info, { host: info.req.headers.host }));
  expect(logged((log) => log.child({ req }).error(failure()), using({}, host()))).toEqual({
    level: "error",
    ...RECORD,
    req: "[IncomingMessage]",
    host: "a",
  });
});

test("a message and a stack beside the error itself invent no cause", () => {
  const e = failure();
  expect(logged((log) => log.error({ message: e.message, stack: e.stack, error: e }))).toEqual({
    level: "error",
    message: "load",
    stack: e.stack,
    error: RECORD,
  });
});

test("on a logger and on its transport, or on two piped loggers, the error prints once", () => {
  const lines = [];
  const stream = new Writable({ write: (line, _encoding, done) => done(void lines.push(JSON.parse(line))) });
  const sink = (options) => new transports.Stream({ stream, ...options });
  createLogger({ format: errchain(), transports: sink(using()) }).error("t", failure());
  createLogger({ format: errchain(), transports: createLogger({ ...using(), transports: sink() }) }).error(
    "t",
    failure(),
  );
  createLogger({ format: errchain(), transports: sink(using({ mask: { keys: ["id"] } })) }).error("t", failure());
  const once = { level: "error", ...RECORD, message: `t: ${LINE}` };
  return expect
    .poll(() => lines)
    .toEqual(expect.arrayContaining([once, { ...once, id: "[Redacted]" }]))
    .then(() => expect(lines.filter(({ id }) => id === 7)).toEqual([once, once]));
});

test("express-winston's message stays, with metaField: null", () => {
  const call = (log) =>
    log.log({ ...log.exceptions.getAllInfo(failure()), exception: false, rejection: true, message: "GET /me" });
  expect(logged(call)).toMatchObject({ message: "GET /me", stack: STACK });
});

test("fields: false holds where winston has mixed them with the logger's", () => {
  const error = () => errorWith("m", "f", { level: "fatal", email: "HIDDEN" });
  for (const call of [(log) => log.error(error()), (log) => log.child({}).error(error())]) {
    const line = logged(call, { ...using({ fields: false, stack: false }), defaultMeta: { service: "api" } });
    expect(line).toEqual({ level: "error", type: "Error", message: "m", service: "api" });
  }
});

test("under a key, an error keeps its level and exception", () => {
  const fields = { level: "fatal", exception: true };
  expect(logged((log) => log.error("t", { err: Object.assign(failure(), fields) })).err).toEqual({
    ...RECORD,
    ...fields,
  });
});

test("a serialized error is a record under a key, and keeps its keys where it is spread", () => {
  expect(logged((log) => log.error("t", { err: serialized("a") })).err).toMatchObject({
    type: "Error",
    message: "m: token=[Redacted]",
    apiKey: "[Redacted]",
  });
  for (const later of [[], [format.splat()]]) {
    expect(logged((log) => log.error(serialized("a")), using({}, ...later))).toEqual({
      level: "error",
      ...serialized("[Redacted]"),
    });
    expect(logged((log) => log.error("t", serialized("a")), using({}, ...later))).toMatchObject({
      ...serialized("[Redacted]"),
      message: expect.stringMatching(/m$/),
    });
  }
  expect(logged((log) => log.error("t", { err: JSON.parse(JSON.stringify(serialize(failure()))) })).err).toEqual(
    RECORD,
  );
});

test("a trace and a text beside an error lose its echoes", () => {
  const error = errorWith("refused sunshiney", "f", { password: "sunshiney" });
  for (const call of [
    (log) => log.error(error.message, { trace: error.stack, error }),
    (log) => log.error({ message: error.message, stack: error.stack, error }),
    (log) => log.error(`t ${error.message}`, error),
  ]) {
    expect(written(call)).not.toContain("sunshiney");
  }
});

test.each([undefined, "ecs", "datadog", "google"])("storm, with the backend %s", (backend) => {
  const lines = written(
    (log) => log.error("t", failure()).error("t", { err: failure() }).error(failure()).warn(failure()),
    using({ backend, storm: { full: 1 } }),
  ).split("\n");
  expect(lines.map((line) => [/"repeat":(\d)/.exec(line)?.[1], line.includes("at dial"), line.includes(LINE)])).toEqual(
    [undefined, "2", "3", undefined].map((repeat) => [repeat, !repeat || backend === "google", true]),
  );
});

test("a brief record of a network failure reads no stack", () => {
  const get = vi.fn(() => STACK);
  const coded = () => Object.defineProperty(errorWith("m", "f", { code: "ECONNRESET" }), "stack", { get });
  written((log) => log.error(coded()).error(coded()).error("t", { err: coded() }), using({ storm: { full: 1 } }));
  expect(get).toHaveBeenCalledOnce();
});
