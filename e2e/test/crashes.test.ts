// Real processes that crash: what reaches the file, and the exit code.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, describe, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "errchain-"));
afterAll(() => rmSync(folder, { recursive: true }));
let serial = 0;

const SECRET = ["s3cr3t", "dummy"].join("-");
const LINE = "load: open postgres://app:[Redacted]@db";
const STACK = /^Error: load\n(?: {4}.*\n)+caused by: Error: open postgres:\/\/app:\[Redacted\]@db\n/;

async function run(args, { closes = false, env = {} } = {}) {
  const child = spawn(process.execPath, args, { cwd: join(import.meta.dirname, ".."), env });
  if (closes) child.stdout.destroy();
  const [stdout, stderr, [code]] = await Promise.all([
    closes ? "" : text(child.stdout),
    text(child.stderr),
    once(child, "exit"),
  ]);
  return { stdout, stderr, code };
}

async function crash(setUp, how, trouble = "", flags = []) {
  const file = join(folder, `${serial++}.log`);
  const result = await run([...flags, "test/apps/crash.cjs", setUp, how, file, trouble], {
    closes: trouble === "closed",
  });
  const written = existsSync(file) ? readFileSync(file, "utf8") : result.stdout;
  return {
    ...result,
    file,
    written,
    lines: () =>
      written
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
  };
}

const firstLine = (line) => (line.msg ?? line.message).split("\n")[0];

describe.each([
  "pino, stdout",
  "pino, no hook",
  "pino, an async file",
  "pino, a buffered file",
  "pino, a worker",
  "pino, several streams",
  "winston, stdout",
  "winston, no format",
  "winston, a file",
  "winston 3.8, a file",
  "winston, its own handlers",
  "winston 3.8, its own handlers",
])("logCrashes: %s", (setUp) => {
  test.concurrent.for([
    ["throw", "uncaughtException"],
    ["rejection", "unhandledRejection"],
    ["load", "uncaughtException"],
  ])("%s, behind 5,000 lines", async ([how, origin], { expect }) => {
    const { code, stderr, written, lines } = await crash(setUp, how);
    const crashes = lines().filter(({ level }) => level === 60 || level === "error");
    expect([code, stderr, lines().length, written.includes(SECRET)]).toEqual([1, "", 5001, false]);
    expect(crashes.map(firstLine)).toEqual([`${origin}: ${LINE}`]);
    expect((crashes[0].err ?? crashes[0]).stack).toMatch(STACK);
  });
});

describe.each(["pino, stdout", "winston, stdout"])("%s", (setUp) => {
  test.concurrent.for([
    ["text", "token=[Redacted]"],
    ["data", '"status":500,'],
  ])("thrown %s", async ([how, expected], { expect }) => {
    const { code, written } = await crash(setUp, how);
    expect([code, written.includes(expected), written.includes(SECRET)]).toEqual([1, true, false]);
  });

  test.concurrent("flush gets the spans out", async ({ expect }) => {
    const { code, file } = await crash(setUp, "throw", "spans");
    expect([code, readFileSync(`${file}.spans`, "utf8")]).toEqual([1, "last span"]);
  });

  test.concurrent("with stdout closed, the masked error goes to stderr", async ({ expect }) => {
    const { code, stderr } = await crash(setUp, "throw", "closed");
    expect([code, stderr]).toEqual([1, expect.stringMatching(STACK)]);
  });
});

describe.each(["onCrash", "pino, a buffered file", "winston, a file"])("%s", (setUp) => {
  test.concurrent.for(["hangs", "throws", "crashes again"])("a flush that %s", async (trouble, { expect }) => {
    const { code, stderr, written } = await crash(setUp, "throw", trouble);
    expect([code, stderr, /s3cr3t|Node\.js v/.test(stderr)]).toEqual([1, expect.stringMatching(STACK), false]);
    if (trouble !== "hangs") expect(written.split(`Exception: ${LINE}`).length - 1).toBe(setUp === "onCrash" ? 0 : 1);
  });
});

describe("onCrash", () => {
  test.concurrent.for([
    ["throw", 1, "unhandledRejection\n"],
    ["strict", 1, "unhandledRejection\n"],
    ["warn", 0, ""],
    ["warn-with-error-code", 1, ""],
    ["none", 0, ""],
  ])("--unhandled-rejections=%s keeps its meaning", async ([mode, code, stdout], { expect }) => {
    const result = await crash("onCrash", "rejection", "", [`--unhandled-rejections=${mode}`]);
    expect([result.code, result.stdout, result.stderr === ""]).toEqual([code, stdout, !mode.startsWith("warn")]);
  });

  test("so do the application's listeners", async () => {
    expect(await crash("onCrash", "rejection", "listens")).toMatchObject({
      code: 0,
      stdout: "own unhandledRejection\n",
    });
    expect(await crash("onCrash", "throw", "listens")).toMatchObject({
      code: 1,
      stdout: "uncaughtException\nown uncaughtException\n",
    });
  });

  test("once undone, Node prints the crash", async () => {
    expect((await crash("undone", "throw")).stderr).toContain("Node.js v");
  });
});

describe.each(["--import", "--require"])("%s errchain/register", (flag) => {
  const flags = [flag, "errchain/register"];
  const script = (code, env) => run([...flags, "--eval", code], { env: { SECRET, ...env } });

  test.concurrent.for(["throw", "rejection", "load"])("%s", async (how, { expect }) => {
    expect(await crash("none", how, "", flags)).toMatchObject({
      code: 1,
      stdout: "",
      // Node's source line and caret come first.
      stderr: expect.stringMatching(new RegExp(`^.*crash.cjs:\\d+\n.*\n *\\^\n\n${STACK.source.slice(1)}`)),
    });
  });

  test("what is no error, and a secret of the environment", async () => {
    expect((await crash("none", "data", "", flags)).stderr).toContain("\n{ status: 500, password: '[Redacted]' }\n");
    expect((await script('throw "saw " + process.env.SECRET')).stderr).toBe("saw [Redacted]\n");
  });

  test("an application that handles its own crashes goes on, and one with logCrashes logs once", async () => {
    expect(await crash("none", "throw", "listens", flags)).toMatchObject({
      code: 0,
      stdout: "own uncaughtException\n",
      stderr: "",
    });
    expect(await crash("pino, a worker", "throw", "", flags)).toMatchObject({
      code: 1,
      stderr: "",
      written: expect.stringContaining(LINE),
    });
  });

  test("a worker's error goes to its parent", async () => {
    const worker = `new (require("node:worker_threads").Worker)("throw new Error('saw ' + process.env.SECRET)", { eval: true })`;
    expect(await script(`${worker}.on("error", (error) => console.log(error.message.length))`)).toEqual({
      code: 0,
      stdout: "16\n",
      stderr: "",
    });
    expect(await script(worker)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Error: saw \[Redacted\]$/m),
    });
  });

  test("Express's default handler", async () => {
    const { code, stderr } = await script(`
      const app = require("express")().get("/", () => { throw new Error("saw " + process.env.SECRET); });
      const server = app.listen(0, "127.0.0.1", () =>
        fetch("http://127.0.0.1:" + server.address().port, { headers: { connection: "close" } }).then(() => server.close()));`);
    expect([code, stderr]).toEqual([0, expect.stringMatching(/^Error: saw \[Redacted\]\n {4}at /)]);
  });
});
