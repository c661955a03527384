// Users have stored records of format 1, and query them: each of their paths stays, with its type, for good.

import { expect, test } from "vitest";
import { outputs } from "./format-1/outputs.js";
import released from "./format-1/records.json";

function typesByPath(value, path = "", types = {}) {
  types[path] = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (typeof value === "object") for (const key in value) typesByPath(value[key], `${path}/${key}`, types);
  return types;
}

const today = outputs();

test.each(Object.keys(released))("%s", (name) => {
  expect(typesByPath(today[name])).toMatchObject(typesByPath(released[name]));
});
