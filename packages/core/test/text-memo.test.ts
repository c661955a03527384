import { expect, test } from "vitest";
import { TextMemo } from "../src/text/text-memo.js";

const values = Array.from({ length: 500 }, (_, index) => ({
  text: `at step (route-${String(index).padStart(3, "0")}.js:1:1)`,
}));

test("texts of one length that differ in a few characters never push each other out", () => {
  const memo = new TextMemo(1e6);
  for (const value of values) memo.add(value);
  expect(values.map(({ text }) => memo.get(text))).toEqual(values);
  expect(memo.get("at stop (route-001.js:1:1)")).toBeUndefined();
});

test("when it is full it starts afresh", () => {
  const memo = new TextMemo(10_000);
  for (const value of values) memo.add(value);
  expect([memo.get(values[0].text), memo.get(values[499].text)]).toEqual([undefined, values[499]]);
});
