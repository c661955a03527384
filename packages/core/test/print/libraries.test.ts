import { describe, expect, test } from "vitest";
import { format, serialize, walk } from "../../src/index.js";
import { count } from "../make.js";
import { libraryCases } from "../shapes.js";

const flatten = (links) => links.flatMap((link) => [link, ...link.members.flatMap(flatten)]);
const isFrame = (line) => /^\s+at /.test(line);
const framesOf = (stack = "") =>
  stack
    .split("\n")
    .filter(isFrame)
    .map((frame) => frame.trim());

describe.each(libraryCases)("$name", ({ error, errors }) => {
  const links = flatten(walk(error, { mask: false }));
  const texts = links.flatMap((link) => link.message.split("\n")).map((text) => text.trim().replace(/[:.]$/, ""));
  const { message, stack } = serialize(error, { mask: false });

  test("every error is a link", () => {
    expect(new Set(links.map((link) => link.error))).toEqual(new Set(errors));
  });

  test("each text is in the line and the stack, once", () => {
    for (const text of texts.filter(Boolean)) {
      const once = Math.max(1, count(error.message, text));
      expect([text, count(message, text), count(stack, text)]).toEqual([text, once, once]);
    }
  });

  test("each frame is in the stack, no more often than in one error's own but as a link's first, or alone amid others", () => {
    const printed = framesOf(stack);
    for (const frame of errors.flatMap((each) => framesOf(each.stack))) {
      const times = (frames) => frames.filter((each) => each === frame).length;
      expect(times(printed), frame).toBeGreaterThan(0);
      const isShared = (line) => errors.filter((each) => framesOf(each.stack).includes(line)).length > 1;
      const excused = errors.filter((each) =>
        framesOf(each.stack).some(
          (line, at, all) => line === frame && (at === 0 || (all[at + 1] && !isShared(all[at + 1]))),
        ),
      );
      const inOne = Math.max(...errors.map((each) => times(framesOf(each.stack))));
      expect(times(printed), frame).toBeLessThanOrEqual(inOne + excused.length);
    }
    expect(framesOf(message)).toEqual([]);
  });
});

test("the lines and stacks, as someone on call reads them", async () => {
  const outputs = libraryCases.map(({ name, error }) => `# ${name}\n${format(error)}\n\n${serialize(error).stack}\n`);
  await expect(outputs.join("\n")).toMatchFileSnapshot("../cases/libraries.txt");
});
