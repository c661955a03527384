// An error moves one way through core.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";

const SOURCE = join(import.meta.dirname, "../src");
/** A folder may import from those before it. */
const FLOW = ["text", "options", "read", "mask", "chain", "print", "record", "call", "process", "."];

const files = readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith(".ts"));
const folderOf = (file) => dirname(file).split(sep)[0];
const sourceOf = (file) => readFileSync(join(SOURCE, file), "utf8");
const importsOf = (file) =>
  [...sourceOf(file).matchAll(/(?:from |import[ (])"([^"]+)"/g)].map(([, path]) =>
    join(dirname(file), path.replace(/\.js$/, ".ts")),
  );

test.each(files)("%s imports only core, and nothing from further down the flow", (file) => {
  const stage = (path) => FLOW.indexOf(folderOf(path));
  expect(stage(file)).toBeGreaterThanOrEqual(0);
  expect(importsOf(file).filter((path) => !files.includes(path) || stage(path) > stage(file))).toEqual([]);
});

test("there is no circle of imports, of types either", () => {
  const left = new Set(files);
  for (let size = 0; size !== left.size; ) {
    size = left.size;
    for (const file of left) if (!importsOf(file).some((path) => left.has(path))) left.delete(file);
  }
  expect([...left]).toEqual([]);
});

test("from mask/ to record/, nothing reads a value under a guard", () => {
  const later = files.filter((file) => FLOW.slice(3, -3).includes(folderOf(file)));
  const guards = /import {[^}]*\b(?:read|attempt|call|has)\b[^}]*} from "..\/read\/guards/;
  expect(later.filter((file) => guards.test(sourceOf(file)))).toEqual([]);
});
