// errchain beside the stock tool, in one run, with the order alternating.

import { axios500, chain, endless, single } from "./errors.js";
import { lineWithUuid, requestLine, smallLine } from "./lines.js";
import { printHeader, printRow } from "./table.js";
import { median, timeOf } from "./timing.js";
import {
  lastBytes,
  PINO,
  PINO_ENDLESS,
  PINO_FINGERPRINT,
  PINO_HOOKED,
  PINO_MASKING,
  PINO_NESTED,
  PINO_QUIET,
  PINO_STORM,
  SPANS,
  type Tools,
  WINSTON,
  WINSTON_MASKING,
  WINSTON_STORM,
} from "./tools.js";

const WARM_UP = 5;
const ROUNDS = 21;
const OTHERS = ["errWithCause", "serialize-error", "floor"] as const;

type Workload = [name: string, tools: Tools, make: () => unknown, batch: number];

const none = (): undefined => undefined;

async function workloads(): Promise<Workload[]> {
  const failedRequest = await axios500();
  const wrappedRequest = async (): Promise<Error> => new Error("load user", { cause: await failedRequest() });
  return [
    ["pino `err`, one error with five fields", PINO, single, 400],
    ["pino `err`, 3 links, embedding", PINO, () => chain(3, true), 200],
    ["pino `err`, 3 links, plain", PINO, () => chain(3, false), 200],
    ["pino `err`, 10 links, embedding", PINO, () => chain(10, true), 100],
    ["pino `err`, 3 links, cold caches", PINO, () => chain(3, true, "cold"), 100],
    ["pino `err`, a real axios 500", PINO, failedRequest, 40],
    ["pino `err`, the same wrapped", PINO, wrappedRequest, 40],
    ["pino `errchain()`, no error", PINO_QUIET, none, 5000],
    ["pino `errchain()`, no error, a nested request", PINO_NESTED, none, 5000],
    ["pino `errchain()`, one error", PINO_HOOKED, single, 400],
    ["pino `errchain()`, 3 links", PINO_HOOKED, () => chain(3, true), 200],
    ["pino `errchain()`, a real axios 500", PINO_HOOKED, failedRequest, 40],
    ["pino `errchain()`, the same wrapped", PINO_HOOKED, wrappedRequest, 40],
    ["pino `maskLines` against `redact`, a small line", PINO_MASKING, smallLine, 3000],
    ["pino `maskLines` against `redact`, a line with a UUID", PINO_MASKING, lineWithUuid, 3000],
    ["pino `maskLines` against `redact`, a request line", PINO_MASKING, requestLine, 1000],
    ["pino `storm`, 3 links", PINO_STORM, () => chain(3, true), 200],
    ["pino `fingerprint` against none, one error", PINO_FINGERPRINT, single, 400],
    ["pino `fingerprint` against none, 3 links", PINO_FINGERPRINT, () => chain(3, true), 200],
    ["pino, an endless chain against a bare loop", PINO_ENDLESS, endless, 1],
    ["winston, no error", WINSTON, none, 2000],
    ["winston `maskLines`, no error", WINSTON_MASKING, none, 2000],
    ["winston, one error", WINSTON, single, 400],
    ["winston, 3 links", WINSTON, () => chain(3, true), 200],
    ["winston `storm`, 3 links", WINSTON_STORM, () => chain(3, true), 200],
    ["span, no error", SPANS, none, 4000],
    ["span, one error", SPANS, single, 400],
    ["span, 3 links", SPANS, () => chain(3, true), 200],
  ];
}

async function compare([name, tools, make, batch]: Workload): Promise<void> {
  const order = Object.entries(tools);
  const rounds: Record<string, number>[] = [];
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const times: Record<string, number> = {};
    for (const [key, tool] of order.reverse()) times[key] = await timeOf(tool, make, batch);
    if (round >= WARM_UP) rounds.push(times);
  }
  const bytes: Record<string, number> = {};
  for (const [key, tool] of order) {
    tool(await make());
    bytes[key] = lastBytes();
  }

  const ratio = (of: Record<string, number>, key: string): number => Number(of[key]) / Number(of.stock);
  const time = (key: string): string => median(rounds.map((times) => ratio(times, key))).toFixed(2);
  const both = (key: string): string => `${time(key)} / ${ratio(bytes, key).toFixed(2)}`;
  const others = OTHERS.map((key) => (key in tools ? (key === "floor" ? time(key) : both(key)) : ""));
  const micros = median(rounds.map((times) => Number(times.stock))) / 1000;
  printRow(name, `${micros.toFixed(1)} µs / ${bytes.stock} B`, both("errchain"), ...others);
}

export async function printRatios(filter: string): Promise<void> {
  const chosen = (await workloads()).filter(([name]) => new RegExp(filter).test(name));
  if (chosen.length > 0) printHeader("time / bytes", "stock", "errchain", ...OTHERS);
  for (const workload of chosen) await compare(workload);
}
