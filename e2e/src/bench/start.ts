// What a new process pays: the packed tarballs, in an empty project, in processes that alternate with stock pino.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { printHeader, printRow } from "./table.js";
import { median } from "./timing.js";

const ROUNDS = 21;
const TARBALLS = join(import.meta.dirname, "../../../tarballs");

/** It prints its milliseconds. `LOAD` stands for `await import` or `require`. */
const PROGRAM = `(async () => {
  const timed = async (work) => {
    const start = performance.now();
    return [await work(), performance.now() - start];
  };
  const [{ pino }, host] = await timed(async () => LOAD("pino"));
  const [options, load] = await timed(async () => process.argv[2] === "stock" ? {} : (LOAD("pino-errchain")).errchain());
  const log = pino(options, { write() {} });
  log.info("started");
  const failure = (id) => {
    const root = Object.assign(new Error("connect ECONNREFUSED 10.0.0.7:5432"), { code: "ECONNREFUSED" });
    return new Error("load user " + id, { cause: new Error("query failed: " + root.message, { cause: root }) });
  };
  const [one, ...errors] = Array.from({ length: 2001 }, (_, id) => failure(id));
  const [, first] = await timed(() => log.error({ err: one }, "request failed"));
  const [, next] = await timed(() => errors.forEach((err) => log.error({ err }, "request failed")));
  console.log(JSON.stringify({ host, load, first, next }));
})();`;

type Times = Record<"host" | "load" | "first" | "next", number>;

export function printStart(): void {
  const cwd = mkdtempSync(join(tmpdir(), "errchain-"));
  try {
    const tarballs = readdirSync(TARBALLS).filter((name) => /^(?:pino-)?errchain-/.test(name));
    writeFileSync(join(cwd, "package.json"), "{}");
    execFileSync("npm", ["install", "--silent", "pino@10", ...tarballs.map((name) => join(TARBALLS, name))], { cwd });
    printHeader("a new process", "stock pino, ms", "errchain, ms", "ratio");
    compare(cwd, "app.mjs", "await import");
    compare(cwd, "app.cjs", "require");
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function compare(cwd: string, file: string, load: string): void {
  writeFileSync(join(cwd, file), PROGRAM.replaceAll("LOAD", load));
  const run = (tool: string): Times =>
    JSON.parse(execFileSync(process.execPath, [file, tool], { cwd, encoding: "utf8" }));
  const rounds = Array.from({ length: ROUNDS }, () => ({ stock: run("stock"), ours: run("errchain") }));
  const print = (name: string, theirs: keyof Times, ours: keyof Times): void => {
    const times = [
      median(rounds.map((each) => each.stock[theirs])),
      median(rounds.map((each) => each.ours[ours])),
    ] as const;
    printRow(`${name} (\`${load}\`)`, ...times.map((time) => time.toFixed(1)), (times[1] / times[0]).toFixed(2));
  };
  print("loading pino, or loading and setting up errchain", "host", "load");
  print("the first error", "first", "first");
  print("the next 2,000 errors", "next", "next");
}
