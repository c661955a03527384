import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { count } from "./servers.js";

const output = execFileSync(process.execPath, [`${import.meta.dirname}/../../demo/dist/main.js`], { encoding: "utf8" });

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
  const [messages, ...stacks] = output
    .replace(/127\.0\.0\.1:\d+/g, "127.0.0.1:PORT")
    .split(/^A crash/m)[0]
    .split(/^The stack .*/m);
  const parts = ["GET /me", "load user", "fetch failed", "connect ECONNREFUSED 127.0.0.1:PORT"];
  expect(messages.match(/(?<=^ {2}errchain +)\S.*/gm)).toEqual(Array(3).fill(parts.join(": ")));
  expect(stacks.map((stack) => parts.map((part) => count(stack, part)))).toEqual([[1, 1, 1, 1]]);
});

test("the demo shows a crash, with its password and then without", () => {
  const [, stock, ours] = output.split(/^node .*crash\.js$/m);
  expect([count(stock, "demo-password-7"), count(ours, "demo-password-7")]).toEqual([2, 0]);
  expect(ours.match(/^ {2}\S.*/gm)).toEqual([
    "  Error: start",
    "  caused by: Error: cannot reach postgres://app:[Redacted]@db/shop",
  ]);
});
