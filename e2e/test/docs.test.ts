// Runs each `js` block of the manual as a program, and each `ts` block that imports. A `text` or `json` block right after it is what it must print,
// where `…` stands for any text within a line.
// An example needs one stream: pino's default is asynchronous, so it races with `console.log` and with a second logger.

import { execSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { transformSync } from "esbuild";
import { pino } from "pino";
import { errchain } from "pino-errchain";
import { describe, expect, onTestFinished, test } from "vitest";
import { node } from "./child.js";

const ROOT = resolve(import.meta.dirname, "../..");
const list = (folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const read = (page) => readFileSync(join(ROOT, page), "utf8");
const PAGES = ["README.md", ...list("docs"), ...list("packages").map((folder) => `${folder}/README.md`)];

function toPattern(output) {
  return output.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…", ".*");
}

const examples = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```(?:js\n|ts\n(?=import))(.*?)^```\n(?:\n```(text|json)\n(.*?)^```$)?/gms)].map(
    ({ 0: block, 1: code, 2: language, 3: output = "", index, input }) => ({
      place: `${page}:${input.slice(0, index).split("\n").length}`,
      code,
      isTyped: block.startsWith("```ts"),
      language,
      output,
    }),
  ),
);

const run = (code) => node(["--input-type=module", "--eval", transformSync(code, { loader: "ts" }).code]);

test.concurrent.for(examples)("$place", async ({ code, language, output }, { expect }) => {
  const { stdout, stderr } = await run(code);
  expect(stderr).toBe("");
  if (language === "json") expect(JSON.parse(stdout)).toEqual(JSON.parse(output));
  else if (!new RegExp(`^${toPattern(output)}$`).test(stdout)) expect(stdout).toBe(output);
});

test("the README's before and after is the demo's", async () => {
  const [, shown] = /^```text\n(.*?)^```$/ms.exec(read("README.md"));
  const { stdout } = await node(["../demo/dist/main.js"]);
  const tidy = (text) => text.replace(/(?<=127\.0\.0\.1:)\d+/g, "").replace(/\n+/g, "\n");
  expect(tidy(stdout)).toContain(tidy(shown));
});

test("the TypeScript examples compile under strict", () => {
  const folder = mkdtempSync(join(ROOT, "e2e/node_modules/.examples-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const typed = examples.filter(({ isTyped }) => isTyped);
  for (const { place, code } of typed) writeFileSync(join(folder, `${place.replace(/\W/g, "-")}.mts`), code);
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", types: ["node"] };
  const files = readdirSync(folder);
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  const { stdout, status } = spawnSync(join(ROOT, "node_modules/.bin/tsc"), ["-p", folder], { encoding: "utf8" });
  expect([files.length > 10, stdout, status]).toEqual([true, "", 0]);
});

test("the Sentry recipe masks what Sentry adds to an event", async () => {
  const { code } = examples.find((each) => each.code.includes("function beforeSend"));
  const { stdout } = await run(`${code}\n${read("e2e/test/apps/sentry-events.mjs")}`);
  const [echo, thrown, spawned, message] = JSON.parse(stdout.slice(stdout.indexOf("[{")));
  expect(echo.exception.values.map(({ value }) => value)).toEqual(["[Redacted] is not known", "load"]);
  expect(echo.breadcrumbs.map((each) => each.message)).toEqual(["open postgres://app:[Redacted]@db"]);
  expect(thrown.extra.__serialized__).toEqual({ status: 500, password: "[Redacted]" });
  expect(spawned.contexts.Error.spawnargs).toEqual(["--token", "[Redacted]"]);
  expect(message.message).toBe("bad token=[Redacted]");
  expect(JSON.stringify([echo, thrown, spawned, message])).not.toContain("s3cr3t-dummy");
});

test("without res.err, pino-http logs an error of its own making", async () => {
  const { code } = examples.find((each) => each.code.includes("res.err = error;"));
  expect(JSON.parse((await run(code.replace("res.err = error;", ""))).stdout).err.message).toBe(
    "failed with status code 500",
  );
});

test.skipIf(!process.env.CI && spawnSync("jq", ["--version"]).error)("the jq recipe counts an outage's faults", () => {
  let [input, time] = ["", Date.parse("2026-01-02T03:04:05Z")];
  const log = pino(
    { ...errchain({ storm: true, fingerprint: "root" }), timestamp: () => `,"time":${time++}` },
    {
      write: (line) => {
        input += line;
      },
    },
  );
  for (let id = 0; id < 5000; id++) {
    const cause = Object.assign(new Error("connect ECONNREFUSED 10.0.0.5:5432"), { code: "ECONNREFUSED" });
    log.error(new Error(`${id % 2 ? "save order" : "load user"} ${id}`, { cause }));
    if (id === 4500) log.error(new RangeError("bad date"));
  }
  log.info("no error");
  const [, command, shown] = /^```sh\n(jq .*?) app\.log\n```\n\n```tsv\n(.*?)^```$/ms.exec(read("docs/outages.md"));
  const tidy = (text) => text.replace(/\b[\da-f]{16}\b/g, "").replace(/[ \t]+/g, " ");
  expect(tidy(execSync(command, { input, encoding: "utf8" }))).toBe(tidy(shown));
});

test("the README lists every page", () => {
  for (const page of PAGES.slice(1)) expect(read("README.md")).toContain(`(${page})`);
});

describe.each(PAGES)("%s", (page) => {
  test("links only to what is there", () => {
    const broken = [...read(page).matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(ROOT, target))) return true;
      return (
        anchor &&
        !read(target)
          .toLowerCase()
          .replaceAll("-", " ")
          .includes(`# ${anchor.replaceAll("-", " ")}\n`)
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
