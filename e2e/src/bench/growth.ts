// How one log call's time and memory grow with its input, and whether anything is kept between calls.

import { chain, single } from "./errors.js";
import { printHeader, printRow } from "./table.js";
import { median, timeOf } from "./timing.js";
import { lastBytes, PINO, PINO_HOOKED, SPANS, WINSTON } from "./tools.js";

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

function heapAfterCollecting(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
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

export async function printHeap(): Promise<void> {
  printHeader("errors logged", "heap, MB");
  const tools = [PINO.errchain, PINO_HOOKED.errchain, WINSTON.errchain, SPANS.errchain];
  for (let logged = 1; logged <= 1e6; logged++) {
    tools[logged % tools.length]?.(logged % 3 ? single() : chain(3, true));
    if (logged % 1000 === 0) await new Promise(setImmediate);
    if (logged % 250_000 === 0 || logged === 10_000)
      printRow(logged.toLocaleString("en"), (heapAfterCollecting() / 1e6).toFixed(1));
  }
}
