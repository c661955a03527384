import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createLogger, format, transports } from "winston";
import { errchain } from "../src/index.js";
import { failure, LINE, RECORD, STACK, written } from "./capture.js";

const through = (formats, call = (log) => log.error("t", failure())) =>
  written(call, { format: format.combine(errchain(), ...formats) });
const printed = format.printf(({ level, message }) => `${level} ${message}`);

describe("formats after it", () => {
  test("simple", () => {
    expect(through([format.simple()])).toMatchInlineSnapshot(
      `"error: t: load: bad token=[Redacted] {"causes":[{"message":"bad token=[Redacted]","type":"Error"}],"id":7,"password":"[Redacted]","stack":"Error: load\\n    at load (app.js:1:1)\\ncaused by: Error: bad token=[Redacted]\\n    at dial (app.js:1:1)","type":"Error"}"`,
    );
  });

  test("printf", () => {
    expect(through([format.printf(({ message, stack }) => `${message}\n${stack}`)])).toBe(`t: ${LINE}\n${STACK}`);
  });

  test("prettyPrint", () => {
    expect(through([format.prettyPrint()])).toMatchInlineSnapshot(`
      "{
        type: 'Error',
        message: 't: load: bad token=[Redacted]',
        stack: 'Error: load\\n' +
          '    at load (app.js:1:1)\\n' +
          'caused by: Error: bad token=[Redacted]\\n' +
          '    at dial (app.js:1:1)',
        id: 7,
        password: '[Redacted]',
        causes: [ { type: 'Error', message: 'bad token=[Redacted]' } ],
        level: 'error'
      }"
    `);
  });

  test("colorize", () => {
    const line = through([format.colorize({ all: true }), printed], (log) => log.error(failure()));
    expect(line).toBe(`\x1b[31merror\x1b[39m \x1b[31m${LINE}\x1b[39m`);
  });

  test("timestamp, which is not written onto the error", () => {
    const error = failure();
    const line = through([format.timestamp({ format: () => "noon" }), format.json()], (log) => log.error(error));
    expect([JSON.parse(line), error.timestamp]).toEqual([{ ...RECORD, level: "error", timestamp: "noon" }, undefined]);
  });

  test("metadata", () => {
    const { message, ...metadata } = RECORD;
    expect(JSON.parse(through([format.metadata(), format.json()]))).toEqual({
      level: "error",
      message: `t: ${message}`,
      metadata,
    });
  });

  test.each([
    ["%s", `error try 2: ${LINE}`],
    ["%j", `error try 2: ${JSON.stringify(RECORD)}`],
    ["%O", `error try 2: ${STACK}`],
  ])("splat, with %s", (token, expected) => {
    expect(through([format.splat(), printed], (log) => log.error(`try %d: ${token}`, 2, failure()))).toBe(expected);
  });

  test.each([
    [["try %d: bad token=s3cr3t", 2], "try 2: bad token=[Redacted]"],
    [["failed: %s", "bad token=s3cr3t"], "failed: bad token=[Redacted]"],
    [["token=%s, try %d", "expired", 2], "token=expired, try 2"],
    [["token=%s_v2 user=%s", "s3cr3t", "ann"], "token=[Redacted] user=ann"],
  ])("splat gets %j masked beside an error, with its placeholders", (args, expected) => {
    expect(through([format.splat(), printed], (log) => log.error(...args, failure()))).toBe(`error ${expected}`);
  });

  test("splat leaves a % in the line alone", () => {
    const error = new Error("GET /caf%c3%a9 %s");
    expect(through([format.splat(), printed], (log) => log.error("t", error, { id: 1 }))).toBe(
      "error t: GET /caf%c3%a9 %s",
    );
  });
});

test("a File transport", async () => {
  const folder = mkdtempSync(join(tmpdir(), "errchain-"));
  const filename = join(folder, "log");
  const log = createLogger({
    format: format.combine(errchain(), format.json()),
    transports: new transports.File({ filename }),
  });
  onTestFinished(() => {
    log.close();
    rmSync(folder, { recursive: true });
  });
  log.error(failure());
  await vi.waitFor(() => expect(JSON.parse(readFileSync(filename, "utf8"))).toEqual({ level: "error", ...RECORD }));
});

describe("in a child process", () => {
  function lastWords(code, last = "format.json()", ...args) {
    const script = `
      import { createLogger, format, transports } from "winston";
      import { errchain } from "winston-errchain";
      const transport = new transports.Console({ handleExceptions: true, handleRejections: true });
      createLogger({ format: format.combine(errchain(), ${last}), transports: transport, exitOnError: false });
      const error = new Error("first", { cause: new Error("second token=" + "s3" + "cr3t") });
      setImmediate(() => { ${code} });`;
    const options = { cwd: import.meta.dirname, encoding: "utf8", input: script };
    return spawnSync(process.execPath, ["--input-type=module", "-", ...args], options).stdout;
  }

  test.each([
    ["throw error", "uncaughtException"],
    ["Promise.reject(error)", "unhandledRejection"],
  ])("%s has one line and one stack", (code, text) => {
    const output = lastWords(code);
    const line = JSON.parse(output);
    expect(line.message.replace(/(\n {4}(?:at|\.{3}) .*)+/g, " «frames»")).toBe(
      `${text}: first: second token=[Redacted] «frames»\ncaused by: Error «frames»`,
    );
    expect(line.stack.match(/^\S.*/gm)).toEqual(["Error: first", "caused by: Error: second token=[Redacted]"]);
    expect([output.match(/first/g).length, output.includes("s3cr3t"), line.process.pid > 0]).toEqual([2, false, true]);
  });

  test("cli() has the frames, and argv is masked", () => {
    expect(lastWords("throw error", "format.cli()")).toMatch(/first: second token=\[Redacted\]\n {4}at /);
    const { argv } = JSON.parse(lastWords("throw error", undefined, "--token", "a", "--password=b", "c")).process;
    expect(argv.slice(2)).toEqual(["--token", "[Redacted]", "--password=[Redacted]", "c"]);
  });

  test("a thrown string", () => {
    expect(JSON.parse(lastWords('throw "text"')).message).toBe("uncaughtException: text");
  });
});
