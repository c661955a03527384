// Runs each `js` block of the manual as a program. A `text` or `json` block right after it is what it must print,
// where `…` stands for any text within a line.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { node } from "./child.js";

const ROOT = resolve(import.meta.dirname, "../..");
const list = (folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const read = (page) => readFileSync(join(ROOT, page), "utf8");
const PAGES = ["README.md", ...list("docs"), ...list("packages").map((folder) => `${folder}/README.md`)];

function toPattern(output) {
  return output.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…", ".*");
}

const examples = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```js\n(.*?)^```\n(?:\n```(text|json)\n(.*?)^```$)?/gms)].map(
    ({ 1: code, 2: language, 3: output = "", index, input }) => ({
      place: `${page}:${input.slice(0, index).split("\n").length}`,
      code,
      language,
      output,
    }),
  ),
);

test.concurrent.for(examples)("$place", async ({ code, language, output }, { expect }) => {
  const { stdout, stderr } = await node(["--input-type=module", "--eval", code]);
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
