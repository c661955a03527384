import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { count } from "./servers.js";

test("the demo gives one message in all three hosts, and each of its parts once in the stack", () => {
  const output = execFileSync(process.execPath, [`${import.meta.dirname}/../dist/demo.js`], { encoding: "utf8" });
  const [messages, ...stacks] = output.replace(/127\.0\.0\.1:\d+/g, "127.0.0.1:PORT").split(/^The stack .*/m);
  const parts = ["GET /me", "load user", "fetch failed", "connect ECONNREFUSED 127.0.0.1:PORT"];
  expect(messages.match(/(?<=^ {2}errchain +)\S.*/gm)).toEqual(Array(3).fill(parts.join(": ")));
  expect(stacks.map((stack) => parts.map((part) => count(stack, part)))).toEqual([[1, 1, 1, 1]]);
});
