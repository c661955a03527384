// What must hold of an error that has crossed a boundary.

import { expect } from "vitest";
import { classify, find, format, revive, serialize } from "../src/index.js";
import { errorWith } from "./make.js";

export const overJson = (value) => JSON.parse(JSON.stringify(value));

const answers = (error) => {
  const kind = classify(error);
  return [format(error), kind, find(error, kind?.code ?? "none")?.code];
};
const headers = (error) => serialize(error).stack.match(/^\s*(?:caused by: |\[\d+\] )[\w$]*/gm);

/** Over one hop, and over three with a wrap at each, as a record and revived. */
export function expectSameChain(error) {
  const record = overJson(serialize(error));
  expect(serialize(record)).toEqual(record);
  expect(answers(record)).toEqual(answers(error));
  expect(answers(revive(record))).toEqual(answers(error));

  for (const arrive of [(each) => each, revive]) {
    let [local, crossed] = [error, error];
    for (const hop of [1, 2, 3]) {
      local = errorWith(`hop ${hop}`, [`hop${hop}`], local);
      crossed = errorWith(`hop ${hop}`, [`hop${hop}`], arrive(overJson(serialize(crossed))));
      expect([answers(crossed), headers(crossed)]).toEqual([answers(local), headers(local)]);
    }
  }
}
