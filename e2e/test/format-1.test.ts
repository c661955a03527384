// Users have stored records of format 1, and query them: each of their paths stays, with its type, for good.

import { describe, expect, test } from "vitest";
import by01 from "./format-1/records.json";
import by02 from "./format-1/records-0.2.json";
import by03 from "./format-1/records-0.3.json";
import { fingerprints } from "./format-1/release-0.2.js";
import { outputsSince03, rootFingerprints } from "./format-1/release-0.3.js";

function typesByPath(value, path = "", types = {}) {
  types[path] = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (typeof value === "object") for (const key in value) typesByPath(value[key], `${path}/${key}`, types);
  return types;
}

const today = outputsSince03();

describe.each([
  ["0.1", by01],
  ["0.2", by02.outputs],
  ["0.3", by03.outputs],
])("what %s logged", (_release, released) => {
  test.each(Object.keys(released))("%s", (name) => {
    expect(typesByPath(today[name])).toMatchObject(typesByPath(released[name]));
  });
});

test("fingerprints are those of 0.2", () => {
  // 0.2 missed a link here: an error in a plain object.
  expect(fingerprints()).toEqual({ ...by02.fingerprints, "error-like data": "a0cc3175a857fb0f" });
});

test("fingerprints are those of 0.3", () => {
  expect([fingerprints(), rootFingerprints()]).toEqual([by03.fingerprints, by03.rootFingerprints]);
});
