// An empty project outside the checkout, as a new user has.

import { execFile } from "node:child_process";
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect } from "vitest";

export const ROOT = resolve(import.meta.dirname, "../..");
export const TARBALLS = readdirSync(join(ROOT, "tarballs")).map((name) => join(ROOT, "tarballs", name));
export const PACKAGES = ["errchain", "pino-errchain", "winston-errchain", "otel-errchain"];
export const PLUGIN = "eslint-plugin-errchain";
export const HOSTS = ["pino@10", "winston@3", "@opentelemetry/api@1.9", "@opentelemetry/sdk-trace-base@2"];
export const NPM_INSTALL = ["npm", "install", "--no-audit", "--no-fund"];

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** `names` are what the project imports core and the adapters as. */
export function newProject(names = PACKAGES) {
  const cwd = mkdtempSync(join(tmpdir(), "errchain-"));
  folders.push(cwd);
  const write = (name, text) => writeFileSync(join(cwd, name), text);
  const run = async (command, ...args) => (await promisify(execFile)(command, args, { cwd })).stdout;

  const print = (load) =>
    `${load("./main-job.cjs")}${load === imported ? ".default" : ""}(${names.map(load)}).then((result) => console.log(JSON.stringify(result)));`;
  const imported = (name) => `(await import("${name}"))`;
  write("package.json", '{ "name": "app", "private": true }');
  write("app.mjs", print(imported));
  write(
    "app.cjs",
    print((name) => `require("${name}")`),
  );
  copyFileSync(join(import.meta.dirname, "main-job.cjs"), join(cwd, "main-job.cjs"));
  return { cwd, write, run };
}

export const NODE_LINE = /^GET \/me: load user: fetch failed: connect ECONNREFUSED 127\.0\.0\.1:\d+$/;

/** Runs the main job as ESM and as CommonJS. */
export async function expectMainJob({ run }, runtime = [process.execPath], line = NODE_LINE) {
  for (const app of ["app.mjs", "app.cjs"]) {
    const { core, ...hosts } = JSON.parse(await run(...runtime, app));
    expect(core).toMatch(line);
    expect(hosts).toEqual({ pino: core, winston: core, otel: core });
  }
}

/** Crashes a program under `errchain/register`, loaded in each way that the runtime has. */
export async function expectRegister(
  { write, run },
  runtime = [process.execPath],
  flags = ["--import", "--require"],
  name = "errchain/register",
) {
  write("crash.cjs", 'Promise.reject(new Error("start", { cause: new Error("bad token=" + "a1") }));');
  for (const flag of flags) {
    const { code, stderr } = await run(...runtime, flag, name, "crash.cjs").catch((error) => error);
    // Node adds the source line before, and its version after.
    const headers = stderr.match(/^(?:Error|caused by).*/gm);
    expect([code, headers, stderr.includes("token=a1")]).toEqual([
      1,
      ["Error: start", "caused by: Error: bad token=[Redacted]"],
      false,
    ]);
  }
}

/** Lints a file with the one-line set-up, from a config that imports the plugin and from one that requires it. */
export async function expectLint({ write, run }, name) {
  write("wrong.js", "try {} catch (e) { console.error(e.message); throw new Error(e.message); }");
  write("imports.mjs", `import errchain from "${name}"; export default [errchain.configs.recommended];`);
  write("requires.cjs", `module.exports = [require("${name}").configs.recommended];`);
  for (const config of ["imports.mjs", "requires.cjs"]) {
    const { stdout } = await run("npx", "eslint", "--config", config, "--format", "json", "wrong.js").catch(
      (error) => error,
    );
    expect(JSON.parse(stdout)[0].messages.map(({ ruleId }) => ruleId)).toEqual([
      "errchain/no-flattened-error",
      "errchain/no-lossy-wrap",
    ]);
  }
}

/** Each link in an installed package's README leads to a file that was installed. */
export function expectLinks({ cwd }, name) {
  const folder = join(cwd, "node_modules", name);
  const links = [...readFileSync(join(folder, "README.md"), "utf8").matchAll(/\]\(([^)#]*)/g)].map(([, path]) => path);
  expect(links.filter((path) => !existsSync(join(folder, path)))).toEqual([]);
}
