import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import {
  expectLinks,
  expectLint,
  expectMainJob,
  expectRegister,
  HOSTS,
  NPM_INSTALL,
  newProject,
  PACKAGES,
  PLUGIN,
  ROOT,
  TARBALLS,
} from "./project.js";

test("there is a tarball for each package", () => {
  expect(TARBALLS.map((path) => basename(path).replace(/-\d.*/, ""))).toEqual([...PACKAGES, PLUGIN].toSorted());
});

describe.each(TARBALLS.map((path) => [basename(path), path]))("%s", (_name, path) => {
  const run = (command, ...args) => execFileSync(command, args, { encoding: "utf8" });
  const tool = (name) => join(ROOT, "e2e/node_modules/.bin", name);

  test("has its README and licence", () => {
    expect(run("tar", "-tzf", path).split("\n")).toEqual(
      expect.arrayContaining(["package/README.md", "package/LICENSE"]),
    );
  });

  test("publint and attw are clean", () => {
    expect(run(tool("publint"), "run", "--strict", path)).toContain("All good");
    expect(run(tool("attw"), path)).toContain("No problems found");
  });
});

test("pnpm installs the tarballs", async () => {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const project = newProject();
  await project.run("npx", "--yes", packageManager, "add", ...TARBALLS, ...HOSTS, "eslint@10");
  await expectMainJob(project);
  await expectRegister(project);
  await expectLint(project, PLUGIN);
  for (const name of [...PACKAGES, PLUGIN]) expectLinks(project, name);
});

test("npm installs the tarballs beside the oldest winston", async () => {
  const project = newProject();
  await project.run(...NPM_INSTALL, ...TARBALLS, ...HOSTS.map((host) => host.replace("winston@3", "winston@3.8.0")));
  await expectMainJob(project);
});

test("npm installs the repository's last commit from git", async () => {
  const project = newProject(["errchain", "errchain/pino", "errchain/winston", "errchain/otel"]);
  await project.run(...NPM_INSTALL, `git+${pathToFileURL(ROOT)}`, ...HOSTS, "eslint@9");
  await expectMainJob(project);
  await expectRegister(project);
  await expectLint(project, "errchain/eslint");
  expectLinks(project, "errchain");
});
