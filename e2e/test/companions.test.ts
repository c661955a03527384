// The loggers with what is usually installed beside them.

import { Writable } from "node:stream";
import { ecsFormat as ecsForPino } from "@elastic/ecs-pino-format";
import { ecsFormat as ecsForWinston } from "@elastic/ecs-winston-format";
import { cleanEnv, str } from "envalid";
import { errchain as forPino } from "pino-errchain";
import { describe, expect, test } from "vitest";
import { format } from "winston";
import oldest from "winston-3.8";
import { errchain as forWinston } from "winston-errchain";
import { logged as byPino } from "../../packages/pino-errchain/test/capture.js";
import {
  logged as byWinston,
  errorWith,
  failure,
  LINE,
  LoadError,
  RECORD,
  STACK,
} from "../../packages/winston-errchain/test/capture.js";
import { node } from "./child.js";

const linesOf = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const { stack: _stack, ...stackless } = RECORD;
const ECS_ERROR = { ...stackless, stack_trace: STACK };
const ECS = { "@timestamp": expect.any(String), "ecs.version": expect.any(String), "log.level": "error" };

describe("ECS", () => {
  test("pino with the backend", () => {
    const options = { ...ecsForPino({ convertErr: false }), ...forPino({ backend: "ecs" }) };
    expect(byPino(options, (log) => log.error(failure()))).toEqual({ ...ECS, message: LINE, error: ECS_ERROR });
  });

  test("pino without it: ECS's own conversion keeps its type, and is masked", () => {
    const error = errorWith("bad token=s3cr3t", "f", {}, LoadError);
    expect(byPino({ ...ecsForPino(), ...forPino() }, (log) => log.error(error)).error).toEqual({
      type: "LoadError",
      message: "bad token=[Redacted]",
      stack_trace: "LoadError: bad token=[Redacted]\n    at f (app.js:1:1)",
    });
  });

  describe.each([
    ["error(e)", (log, e) => log.error(e), LINE],
    ["error(e, meta)", (log, e) => log.error(e, {}), LINE],
    ["error(text, e)", (log, e) => log.error("t", e), `t: ${LINE}`],
    ["error(text, { err })", (log, err) => log.error("t", { err }), "t"],
    ["error(text, meta, e)", (log, e) => log.error("t", {}, e), "t"],
    ["child.error(e)", (log, e) => log.child({}).error(e), LINE],
  ])("winston's %s", (_name, call, message) => {
    const line = (options) =>
      byWinston((log) => call(log, failure()), { format: format.combine(forWinston(options), ecsForWinston()) });

    test("with the backend", () => {
      expect(line({ backend: "ecs" })).toMatchObject({ ...ECS, message });
      expect([line({ backend: "ecs" }).error, line({ backend: "ecs" }).stack]).toEqual([ECS_ERROR, undefined]);
    });

    test("without it", () => {
      expect(line()).toMatchObject({ ...ECS, message, error: ECS_ERROR });
      expect(JSON.stringify(line())).not.toContain("s3cr3t");
    });
  });
});

test("envalid's environment, which throws on an unknown key, costs nothing beside an error", () => {
  const env = cleanEnv({ REGION: "eu" }, { REGION: str() });
  const expected = { env: { REGION: "eu" }, err: RECORD };
  expect(byPino(forPino(), (log) => log.error({ env, err: failure() }))).toEqual({ level: 50, ...expected, msg: LINE });
  expect(byWinston((log) => log.error("t", { env, err: failure() }))).toEqual({
    level: "error",
    ...expected,
    message: "t",
  });
});

test("Sentry's transport for winston sends the class and the whole line, masked", async () => {
  const { stdout } = await node(["test/apps/sentry.cjs"]);
  const exceptions = JSON.parse(stdout).map(({ exception }) =>
    exception.values.map(({ type, value }) => [type, value]),
  );
  expect([exceptions, stdout.includes("s3cr3t")]).toEqual([Array(2).fill([["LoadError", LINE]]), false]);
});

test.each([
  ["winston", (line) => [line.message, (line.error ?? line).hint], "failed: load token=[Redacted]: refused"],
  ["pino", (line) => [line.msg, line.err.hint], "failed"],
])("Nest through %s", async (host, read, afterText) => {
  const output = await node(["test/apps/nest.cjs", host]);
  const whole = ["load token=[Redacted]: refused", "retry"];
  expect(linesOf(output).map(read)).toEqual([whole, [afterText, "retry"], ["load token=[Redacted]", undefined], whole]);
  expect(output.stdout).not.toContain("s3cr3t");
});

describe("winston 3.8", () => {
  function logged(call) {
    let line = "";
    const stream = new Writable({
      write(chunk, _encoding, done) {
        line = String(chunk);
        done();
      },
    });
    const transports = new oldest.transports.Stream({ stream });
    call(oldest.createLogger({ format: oldest.format.combine(forWinston(), oldest.format.json()), transports }));
    return JSON.parse(line);
  }

  test.each([
    [(log, e) => log.error(e), RECORD],
    [(log, e) => log.error(e, { a: 1 }), { ...RECORD, a: 1 }],
    [(log, e) => log.child({}).error("t", e), { ...RECORD, message: `t: ${LINE}` }],
    [(log, err) => log.error("t", { err }), { message: "t", err: RECORD }],
  ])("%s", (call, expected) => {
    expect(logged((log) => call(log, failure()))).toEqual({ level: "error", ...expected });
  });

  test.each([{}, { message: "retry token=s3cr3t" }])(
    "child.error(e) is masked, though the clone has no cause: %j",
    (changes) => {
      const error = Object.assign(errorWith("bad token=s3cr3t", "f", { password: "s3cr3t" }), changes);
      const line = logged((log) => log.child({ a: 1 }).error(error));
      expect([line.a, line.type, line.password, JSON.stringify(line).includes("s3cr3t")]).toEqual([
        1,
        "Error",
        "[Redacted]",
        false,
      ]);
    },
  );

  test("a rejection is called one", async () => {
    const script = `const { createLogger, format, transports } = require("winston-3.8");
      const transport = new transports.Console({ handleExceptions: true, handleRejections: true });
      const options = { format: format.combine(require("winston-errchain").errchain(), format.json()), exitOnError: false };
      createLogger({ ...options, transports: transport });
      Promise.reject(new Error("first", { cause: new Error("second") }));`;
    expect(linesOf(await node(["--eval", script])).map((line) => line.message.split("\n")[0])).toEqual([
      "unhandledRejection: first: second",
    ]);
  });
});
