// A crashed process must end, and not too soon. Each case is a real process, beside plain Node where that can differ.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, describe, expect, test } from "vitest";
import { serve } from "./servers.js";

const folder = mkdtempSync(join(tmpdir(), "errchain-"));
afterAll(() => rmSync(folder, { recursive: true }));

const SECRET = ["s3cr3t", "dummy"].join("-");
const CRASH = 'throw new Error("load", { cause: new Error("bad token=" + process.env.GIVEN) })';
const LINE = "uncaughtException: load: bad token=[Redacted]";
const REGISTER = ["--import", "errchain/register"];

function start(args) {
  return spawn(process.execPath, args, {
    cwd: join(import.meta.dirname, ".."),
    env: { GIVEN: SECRET },
    timeout: 30_000,
  });
}

async function run(args) {
  const child = start(args);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
  return { stdout, stderr, code };
}

const script = (code, flags = []) => run([...flags, "--eval", code]);
const linesOf = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const textsOf = (result) => linesOf(result).map((line) => (line.msg ?? line.message).split("\n")[0]);

const withPino = (options = "{}", ours = "{}") => `
  const { withErrchain, logCrashes } = require("pino-errchain");
  const log = require("pino")(withErrchain(${options}, ${ours}));`;
const withWinston = (transport = "new transports.Console()", ours = "{}") => `
  const { errchain, logCrashes } = require("winston-errchain");
  const { createLogger, format, transports } = require("winston");
  const log = createLogger({ format: format.combine(errchain(${ours}), format.json()), transports: ${transport} });`;

describe.each([
  ["pino", (ours) => withPino("{}", ours)],
  ["winston", (ours) => withWinston(undefined, ours)],
])("logCrashes with %s", (_name, setUp) => {
  test.concurrent("an exit listener can log, and the process ends", async ({ expect }) => {
    const result = await script(`${setUp()} logCrashes(log); setInterval(() => {}, 50);
      process.on("exit", () => log.info("goodbye")); ${CRASH}`);
    expect([result.code, textsOf(result), result.stderr]).toEqual([1, [LINE, "goodbye"], ""]);
  });

  test.concurrent("close-with-grace gets its time, and can log", async ({ expect }) => {
    const result = await script(`${setUp()} logCrashes(log); setInterval(() => {}, 50);
      require("close-with-grace")({ delay: 5000 }, async () => {
        await new Promise((resolve) => setTimeout(resolve, 300));
        log.info("closed");
      }); ${CRASH}`);
    // Sorted, since pino's flush at exit can overtake a line that is still being written.
    expect([result.code, textsOf(result).sort()]).toEqual([1, ["closed", LINE]]);
  });

  test.concurrent("a listener that never exits gets until timeoutMs", async ({ expect }) => {
    const result = await script(`${setUp()} logCrashes(log, { timeoutMs: 1500 }); setInterval(() => {}, 50);
      process.on("uncaughtException", () => setTimeout(() => log.info("late"), 100)); ${CRASH}`);
    expect([result.code, textsOf(result), result.stderr]).toEqual([1, [LINE, "late"], ""]);
  });

  test.concurrent("under storm, the crash is whole", async ({ expect }) => {
    const result = await script(`${setUp("{ storm: true }")} logCrashes(log);
      const fail = () => new Error("again");
      for (let count = 0; count < 5; count++) (log.fatal ?? log.error).call(log, fail());
      throw fail();`);
    const texts = textsOf(result);
    const counted = linesOf(result).map((line, index) => `${texts[index]}, ${(line.err ?? line).repeat ?? "whole"}`);
    // Sorted, since pino's `fatal` can overtake a line that is still being written.
    expect(counted.sort()).toEqual([
      "again, 4",
      "again, 5",
      "again, whole",
      "again, whole",
      "again, whole",
      "uncaughtException: again, whole",
    ]);
  });
});

test.concurrent("under storm, a crash by winston's handleExceptions is whole", async ({ expect }) => {
  const result = await script(`${withWinston("new transports.Console({ handleExceptions: true })", "{ storm: true }")}
    log.exitOnError = false;
    const fail = () => new Error("again");
    for (let count = 0; count < 5; count++) log.error(fail());
    throw fail();`);
  expect(linesOf(result).at(-1).stack).toMatch(/^Error: again\n {4}at fail /m);
});

test("winston-loki sends the crash", async () => {
  const bodies = [];
  const host = await serve(
    createServer(async (request, response) => {
      bodies.push(await text(request));
      response.writeHead(204).end();
    }),
  );
  const loki = `new (require("winston-loki"))({ host: "http://${host}", json: true, labels: { app: "a" }, interval: 60 })`;
  const { code } = await script(
    `${withWinston(loki)} logCrashes(log, { timeoutMs: 10_000 }); setTimeout(() => { ${CRASH} }, 50)`,
  );
  expect([code, bodies.join("").split(LINE).length - 1]).toEqual([1, 1]);
});

test.concurrent("with syslog's levels, pino logs a crash at the lowest number", async ({ expect }) => {
  const levels =
    '{ customLevels: { emerg: 0, error: 3, info: 6, debug: 7 }, useOnlyCustomLevels: true, levelComparison: "DESC" }';
  const result = await script(`${withPino(levels)} logCrashes(log); ${CRASH}`);
  expect([result.code, linesOf(result)[0].level, textsOf(result)]).toEqual([1, 0, [LINE]]);
});

test.concurrent.for([
  ["onCrash", 'require("errchain").onCrash(() => {});', []],
  ["register", "", REGISTER],
])("with %s, an exit listener that throws changes no exit code", async ([, setUp, flags], { expect }) => {
  const code = `setInterval(() => {}, 50); process.on("exit", () => { console.log("goodbye"); throw new Error("exit"); });`;
  const [ours, plain] = await Promise.all([script(`${setUp} ${code} ${CRASH}`, flags), script(`${code} ${CRASH}`)]);
  expect([ours.code, ours.stdout, ours.stderr.includes(SECRET)]).toEqual([plain.code, "goodbye\n", false]);
});

describe("register leaves the printing to Node", () => {
  const file = (name, code) => {
    writeFileSync(join(folder, name), code);
    return join(folder, name);
  };

  test.concurrent.for([
    [
      "a syntax error in an imported module",
      () => file("main.mjs", `import ${JSON.stringify(file("bad.mjs", "let a = ;"))};`),
    ],
    [
      "a syntax error in a required one",
      () => file("main.cjs", `require(${JSON.stringify(file("bad.cjs", "let a = ;"))});`),
    ],
    ["a bug", () => file("bug.mjs", "const user = null;\nuser.name;")],
  ])("%s has its place, source line and caret", async ([, make], { expect }) => {
    const main = make();
    const [ours, plain] = await Promise.all([run([...REGISTER, main]), run([main])]);
    const head = ({ stderr }) => stderr.split("\n    at ")[0];
    expect([ours.code, head(ours)]).toEqual([plain.code, head(plain)]);
    expect(head(ours)).toMatch(/js:\d\n.*\n *\^/);
  });

  test.concurrent.for([
    ["an error", CRASH],
    ["a frozen error", 'throw Object.freeze(new Error("bad token=" + process.env.GIVEN))'],
    ["a string", 'throw "bad token=" + process.env.GIVEN'],
  ])("%s is masked, also past a backlog on stderr", async ([, crash], { expect }) => {
    const { code, stderr } = await script(`process.stderr.cork(); process.stderr.write("backlog"); ${crash}`, REGISTER);
    expect([code, stderr.includes("bad token=[Redacted]"), stderr.includes(SECRET)]).toEqual([1, true, false]);
  });

  test.concurrent("--report-uncaught-exception writes its report", async ({ expect }) => {
    const reports = mkdtempSync(join(folder, "reports-"));
    await script('throw new Error("load")', [
      ...REGISTER,
      "--report-uncaught-exception",
      `--report-directory=${reports}`,
    ]);
    expect(readdirSync(reports)).toEqual([expect.stringMatching(/^report\..*\.json$/)]);
  });

  test.concurrent("with --frozen-intrinsics it starts, and masks", async ({ expect }) => {
    const code = `console.log(new Error("token=" + process.env.GIVEN)); ${CRASH}`;
    const result = await script(code, ["--frozen-intrinsics", ...REGISTER]);
    expect([result.code, result.stdout.split("\n")[0], result.stderr.includes("bad token=[Redacted]")]).toEqual([
      1,
      "Error: token=[Redacted]",
      true,
    ]);
  });

  test.concurrent("a secret that is loaded later is masked, and so is one that was deleted", async ({ expect }) => {
    const code = `process.env.LATE_TOKEN = process.env.GIVEN; console.log(new Error("saw " + process.env.GIVEN));
      delete process.env.LATE_TOKEN; throw new Error("saw " + process.env.GIVEN);`;
    const { stdout, stderr } = await script(code, REGISTER);
    expect([stdout, stderr].map((output) => output.match(/^Error: .*/m)[0])).toEqual(
      Array(2).fill("Error: saw [Redacted]"),
    );
  });
});

test("strict mode takes 3 MB of JSON in a small heap", async () => {
  const code = `const rows = Array.from({ length: 60_000 }, (_, id) => ({ id, name: "Pat Doe", tags: ["a", "b"] }));
    const error = Object.assign(new Error("bad answer"), { body: JSON.stringify(rows) });
    console.log(require("errchain").serialize(error, { mask: { strict: true } }).body.slice(0, 29));`;
  expect(await script(code, ["--max-old-space-size=96"])).toEqual({
    code: 0,
    stdout: '[{"id":0,"name":"[Redacted]",\n',
    stderr: "",
  });
});
