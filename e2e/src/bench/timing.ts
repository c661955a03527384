import { measure } from "mitata";
import type { Tool } from "./tools.js";

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** Nanoseconds for one call. mitata has each batch of errors made outside the timed part. */
export async function timeOf(tool: Tool, make: () => unknown, size: number): Promise<number> {
  function* batches() {
    yield {
      async 0(): Promise<unknown[]> {
        // Lets winston's streams finish with the last batch.
        await new Promise(setImmediate);
        const errors: unknown[] = [];
        while (errors.length < size) errors.push(await make());
        return errors;
      },
      bench(errors: unknown[]): void {
        for (const error of errors) tool(error);
      },
    };
  }
  const options = { min_samples: 3, max_samples: 3, min_cpu_time: 0, warmup_samples: 0, batch_threshold: 0, gc: false };
  const { p50 } = await measure(batches as () => Generator<never, void, undefined>, options);
  return p50 / size;
}
