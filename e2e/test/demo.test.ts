import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { count } from "./servers.js";

const output = execFileSync(process.execPath, [`${import.meta.dirname}/../dist/demo.js`], { encoding: "utf8" });

test("the demo shows a wrapped HTTP failure keeping its response and losing its token", () => {
  const answer = '{"reason":"out of stock"}';
  expect(output.match(/(?<=^ {2}err\.\S+ +)\S.*/gm)).toEqual([
    answer,
    "Bearer demo-token-7",
    "(lost)",
    "(lost)",
    answer,
    "[Redacted]",
  ]);
});

test("the demo gives one message in all three hosts, and each of its parts once in the stack", () => {
  const [messages, ...stacks] = output.replace(/127\.0\.0\.1:\d+/g, "127.0.0.1:PORT").split(/^The stack .*/m);
  const parts = ["GET /me", "load user", "fetch failed", "connect ECONNREFUSED 127.0.0.1:PORT"];
  expect(messages.match(/(?<=^ {2}errchain +)\S.*/gm)).toEqual(Array(3).fill(parts.join(": ")));
  expect(stacks.map((stack) => parts.map((part) => count(stack, part)))).toEqual([[1, 1, 1, 1]]);
});
