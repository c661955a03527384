// How one log call's time and memory grow with its input.

import { readFileSync } from "node:fs";
import { heapAfterCollecting } from "./soak.js";
import { printHeader, printRow } from "./table.js";
import { median, timeOf } from "./timing.js";
import { lastBytes, logMasked, PINO, PINO_STRICT } from "./tools.js";

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

const SHAPES: Record<string, [make: (size: number) => Error, sizes: number[]]> = {
  links: [
    (size) => range(size - 1).reduce((cause, index) => new Error(`step ${index}`, { cause }), new Error("root")),
    [3, 30, 300, 3000, 30_000],
  ],
  members: [
    (size) => new AggregateError(range(size).map((index) => new Error(`job ${index}`))),
    [2, 20, 200, 2000, 20_000],
  ],
  characters: [(size) => new Error(Buffer.alloc(size, "some words, ").toString()), [800, 8000, 80_000, 800_000, 8e6]],
  fields: [
    (size) =>
      Object.assign(new Error("wide"), Object.fromEntries(range(size).map((index) => [`field${index}`, index]))),
    [5, 50, 500, 5000, 50_000],
  ],
};

/** `unit` over and over, each time with its own number in place of `#`. */
function filled(unit: string, size: number): string {
  let text = "";
  for (let index = 0; text.length < size; index++) text += unit.replaceAll("#", String(index));
  return Buffer.from(text.slice(0, size)).toString();
}

const pair = (top: string, below: string) => (size: number) =>
  new Error(filled(top, size), { cause: new Error(filled(below, size)) });

/** Texts that make the search for repeats work hardest. */
const REPEATS: Record<string, (size: number) => Error> = {
  "two texts of many short lines": pair("row # a\n", "row # b\n"),
  "the same, of few words": pair("a b\nb a\n", "a a a\n"),
  "many joiners": pair("a#: ", "b#: "),
  "the same, all alike": (size) =>
    new Error(`${filled("x: ", size)}y`, { cause: new Error(`z${filled("x: ", size)}`) }),
};

/** For each masking rule, its example over and over; and the same broken off at each of a few points, as near misses. */
function maskingTexts(): [string, (size: number) => Error][] {
  const file = new URL("../../../packages/core/test/cases/rules.json", import.meta.url);
  const { rules } = JSON.parse(readFileSync(file, "utf8")) as { rules: Record<string, string> };
  return Object.entries(rules).flatMap(([name, example]) => {
    const text = example
      .replace("§", "a1b2c3-#")
      .replace(/\{(\d+)\}/g, (_, length: string) => "Ab1".repeat(Number(length) / 3))
      .replace(/\{(BEGIN|END)\}/g, `-----$1 ${["PRIVATE", "KEY"].join(" ")}-----`);
    const lead = text.includes("a1b2") ? text.indexOf("a1b2") : text.length >> 1;
    return [`${text} `, text.slice(0, lead), text.slice(0, lead - 1), text.slice(lead >> 1, lead)].map(
      (unit): [string, (size: number) => Error] => [name, (size) => new Error(filled(unit, size))],
    );
  });
}

/** Microseconds at 800 characters, and at 8,000. */
async function tenfold(make: (size: number) => Error, tool = PINO.errchain): Promise<[number, number]> {
  const times: [number[], number[]] = [[], []];
  for (let round = 0; round < 7; round++) {
    for (const [index, size] of [800, 8000].entries()) times[index]?.push(await timeOf(tool, () => make(size), 4));
  }
  return [Math.min(...times[0]) / 1000, Math.min(...times[1]) / 1000];
}

export async function printTextGrowth(): Promise<void> {
  printHeader("text", "µs at 800 characters", "at 8,000", "ratio");
  const print = (name: string, [small, large]: [number, number]): void =>
    printRow(name, Math.round(small), Math.round(large), (large / small).toFixed(1));
  for (const [name, make] of Object.entries(REPEATS)) print(name, await tenfold(make));
  for (const unit of ["'a", '"a":"', "a@a", "/a#", "+1 ", ")=(", "\n    at ", "{["])
    print(
      `strict, ${JSON.stringify(unit)} over and over`,
      await tenfold((size) => new Error(filled(unit, size)), PINO_STRICT),
    );
  const rules: [string, [number, number]][] = [];
  for (const [name, make] of maskingTexts()) rules.push([name, await tenfold(make)]);
  rules.sort(([, a], [, b]) => a[1] / a[0] - b[1] / b[0]);
  const [middle, steepest, slowest] = [
    rules[rules.length >> 1],
    rules.at(-1),
    rules.toSorted(([, a], [, b]) => a[1] - b[1]).at(-1),
  ];
  for (const [which, row] of Object.entries({ middle, steepest, slowest })) {
    if (row) print(`secrets and near misses, the ${which} of ${rules.length}: ${row[0]}`, row[1]);
  }
}

export async function printLineGrowth(): Promise<void> {
  printHeader("`maskLines`", "µs at 8,000 characters", "at 800,000", "ratio");
  const shapes: Record<string, (size: number) => object> = {
    "one text": (size) => ({ text: filled("some words, # ", size) }),
    "one text of secrets": (size) => ({ text: filled("token=a1b2c3-# ", size) }),
    rows: (size) => ({ rows: range(size / 40).map((id) => ({ id, name: `user ${id}`, token: "a" })) }),
    "one wide object": (size) => Object.fromEntries(range(size / 20).map((id) => [`key${id}value`, "a"])),
  };
  for (const [name, make] of Object.entries(shapes)) {
    await timeOf(logMasked, () => make(8000), 200);
    const [small, large] = [
      await timeOf(logMasked, () => make(8000), 50),
      await timeOf(logMasked, () => make(800_000), 2),
    ];
    printRow(name, Math.round(small / 1000), Math.round(large / 1000), Math.round(large / small));
  }
}

/** Bytes allocated by one call, taken between two collections. */
function allocatedBy(error: Error): number {
  const before = heapAfterCollecting();
  PINO.errchain(error);
  return process.memoryUsage().heapUsed - before;
}

export async function printGrowth(): Promise<void> {
  printHeader("input", "µs", "KB allocated", "bytes logged");
  for (const [name, [make, sizes]] of Object.entries(SHAPES)) {
    for (let call = 0; call < 2000; call++) PINO.errchain(make(sizes[call % 2] as number));
    for (const [index, size] of sizes.entries()) {
      const times: number[] = [];
      while (times.length < 9) times.push(await timeOf(PINO.errchain, () => make(size), index < 3 ? 30 : 2));
      const time = median(times);
      const memory = Math.min(...range(9).map(() => allocatedBy(make(size))));
      printRow(`${size.toLocaleString("en")} ${name}`, Math.round(time / 1000), Math.round(memory / 1000), lastBytes());
    }
  }
}
