import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { format, walk } from "../../src/index.js";
import ownTexts from "../cases/own-text.json";
import { chain, count, errorWith } from "../make.js";
import { lineCases } from "../shapes.js";

test.each(lineCases)("$name", ({ error, line, own }) => {
  expect(format(error)).toBe(line);
  if (own) expect(walk(error).map((link) => link.message)).toEqual(own);
});

test.each([
  [["café fermé", "caf"], "café fermé: caf"],
  [["bad model-id", "id"], "bad model-id: id"],
  [["exit code -1", "1"], "exit code -1: 1"],
  [["version 2.1", "version 2"], "version 2.1: version 2"],
  [["refused by 10.0.0.1:80", "refused by 10.0.0.1"], "refused by 10.0.0.1:80: refused by 10.0.0.1"],
  [["open C:\\dir\\test", "open C:\\dir"], "open C:\\dir\\test: open C:\\dir"],
  [["open conf/app/main.json", "main.json"], "open conf/app/main.json: main.json"],
  [["model_id and id", "id"], "model_id and id"],
  [["failed:disk full", "disk full"], "failed:disk full"],
  [["saw  disk \t full today", "disk full"], "saw  disk \\t full today"],
  [['got "a\\nb \\"c\\"" back', 'a\nb "c"'], 'got "a\\nb \\"c\\"" back'],
  [["保存失败：", "磁盘已满"], "保存失败：磁盘已满"],
  [["insert - ", "duplicate"], "insert - duplicate"],
  [["disk full: ", "disk full"], "disk full"],
  [["a", "b:", ": c"], "a: b: c"],
  [["a", "listen on ::"], "a: listen on ::"],
  [["a\u001b[2J\r\nb", "c\u0000\u2028d"], "a\\u001b[2J b: c\\u0000 d"],
  [["bad input", "need:\n  at least one item\n  at 12:30:45"], "bad input: need: at least one item at 12:30:45"],
  [["Failed.", "Again!", "disk full."], "Failed: Again: disk full."],
  [["Failed."], "Failed."],
  [["disk full.", "disk full"], "disk full."],
  [["Loading...", "open .", "why?", "no"], "Loading...: open .: why?: no"],
  [[""], "Error"],
])("%j", (messages, line) => {
  expect(format(chain(...messages))).toBe(line);
});

test.each([
  ["Database Error: timeout", "Database Error"],
  ["sync: Error: timeout", "sync"],
  ["sync (Error: timeout)", "sync"],
  ["sync:\n  timeout\n", "sync"],
  ["sync (reason: timeout).", "sync"],
  ["sync [Error: timeout]", "sync"],
  ["sync failed! Underlying error was: 'timeout'", "sync failed"],
  ["sync failed.\n\nDetails: timeout", "sync failed"],
  ["sync - cause=timeout", "sync"],
  ["sync, caused by timeout", "sync"],
  ["Is it up? Error message: timeout", "Is it up?"],
  ["Loading... timeout", "Loading"],
  ['sync gave "timeout"', "sync gave"],
  ["listen on ::: timeout", "listen on ::"],
  ["open .: timeout", "open ."],
  ["sync failed with error: timeout", "sync failed with error"],
  ["sync. Parse error: timeout", "sync. Parse error"],
  ["sync. Root error cause: timeout", "sync. Root error cause"],
  ["Reason: timeout", "Reason"],
  ["sync (step 2: timeout)", "sync (step 2: timeout)"],
  ["sync.timeout", "sync.timeout"],
  ["Error: timeout", "Error: timeout"],
  ["sync: socket timeout", "sync: socket timeout"],
])("own text of %j", (message, own) => {
  expect(walk(chain(message, "timeout"))[0].message).toBe(own);
});

test.each(ownTexts)("own text of $message", ({ message, cause, own }) => {
  const error = chain(message, cause);
  expect([walk(error)[0].message, count(format(error), cause)]).toEqual([own, 1]);
});

test("many lines are judged one by one, as a few are", () => {
  const lines = (name) => Array.from({ length: 200 }, (_, index) => `${index % 2 ? name : "both"} row ${index}`);
  const fresh = lines("below").filter((line) => line.startsWith("below"));
  expect(format(chain(lines("top").join("\n"), lines("below").join("\n")))).toBe(
    `${lines("top").join(" ")}: ${fresh.join(" ")}`,
  );
});

test("an empty root prefers its code", () => {
  expect(format(errorWith("save", [], Object.assign(new Error(), { code: "EIO" })))).toBe("save: EIO");
});

test.each([
  [undefined, "undefined"],
  [null, "null"],
  [42, "42"],
  [10n, "10"],
  ["text", "text"],
  [Symbol("s"), "Symbol(s)"],
])("a thrown %s", (value, line) => {
  expect(format(value)).toBe(line);
});

describe("over generated chains", () => {
  const wrappers = {
    plain: (own) => own,
    colon: (own, cause) => `${own}: ${cause.message}`,
    dash: (own, cause) => `${own} - ${cause.message}`,
    newline: (own, cause) => `${own}\n${cause.message}`,
    parentheses: (own, cause) => `${own} (${cause.message})`,
    named: (own, cause) => `${own}: ${cause}`,
    rethrown: (_own, cause) => cause.message,
  };
  const words = fc.constantFrom("load", "query failed", "état", "disk is full", "GET /me", "写入");
  const chains = fc
    .array(fc.tuple(words, fc.constantFrom(...Object.values(wrappers))), { minLength: 1, maxLength: 12 })
    .map((links) => {
      const texts = [];
      const error = links.reduce((cause, [word, wrapper], index) => {
        const own = `${word} #${index}x`;
        const message = cause ? wrapper(own, cause) : own;
        if (message.includes(own)) texts.push(own);
        return new Error(message, { cause });
      }, undefined);
      return { error, texts };
    });
  const check = (property) => fc.assert(fc.property(chains, property), { seed: 1, numRuns: 1000 });

  test("each link's text is in the line, and in the stack, once", () =>
    check(({ error, texts }) => {
      for (const style of ["line", "list", "stack"]) {
        const printed = format(error, { style });
        expect(texts.map((text) => count(printed, text))).toEqual(texts.map(() => 1));
      }
    }));

  test("a text stands no more often than the top message had it", () =>
    check(({ error, texts }) => {
      const top = new Error(`${texts[0]} and ${texts[0]} again`, { cause: error });
      expect(texts.map((text) => count(format(top), text))).toEqual(texts.map((_, index) => (index ? 1 : 2)));
    }));

  test("the top message leads the line", () =>
    check(({ error }) => {
      const top = error.message.replaceAll("\n", " ");
      expect(format(error).slice(0, top.length)).toBe(top);
    }));

  test("a message that is already the whole line stays as it is", () =>
    check(({ error }) => {
      const line = format(error);
      expect(format(new Error(line, { cause: error.cause }))).toBe(line);
      expect(format(new Error(line, { cause: error }))).toBe(line);
    }));
});
