// Counts how often each fault is logged, so that one which keeps recurring can be logged briefly.

import type { StormOptions } from "../options/options.js";
import type { Reader } from "../read/reader.js";
import { callSite, firstWords, hash, placeOf } from "./fingerprint.js";
import type { Chain, ChainLink } from "./links.js";

export interface Fault {
  /** When its window opened. */
  since: number;
  count: number;
  /** That of its last whole record. */
  fingerprint: string | undefined;
}

const MOST_FAULTS = 1000;

/** A coded failure is told apart without its stacks. With no code, two bugs may have one message, so call sites count. */
function describe(chain: Chain, reader: Reader): string {
  const root = chain.at(-1) as ChainLink;
  const needsSites = root.code === undefined && root.members.length === 0;
  let text = "";
  for (const link of chain) {
    text += `${link.type} ${link.code ?? firstWords(link.own)} ${placeOf(link, reader)} ${needsSites ? callSite(link) : ""}\n`;
    if (link.members.length > 0)
      text += `[${[...new Set(link.members.map((member) => describe(member, reader)))].sort()}]`;
  }
  return text;
}

export class Storm {
  readonly full: number;
  readonly #windowMs: number;
  /** By hash, the least recently seen first. */
  readonly #faults = new Map<string, Fault>();

  constructor({ full, windowMs }: StormOptions) {
    this.full = full;
    this.#windowMs = windowMs;
  }

  /** Counts one occurrence. */
  count(chain: Chain, reader: Reader, level: string | number): Fault {
    const key = hash(`${level} ${describe(chain, reader)}`);
    const now = Date.now();
    const known = this.#faults.get(key);
    // The clock may have been set back.
    const isCurrent = known !== undefined && now >= known.since && now - known.since < this.#windowMs;
    const fault = isCurrent ? known : { since: now, count: 0, fingerprint: undefined };
    this.#faults.delete(key);
    if (this.#faults.size >= MOST_FAULTS) this.#faults.delete(this.#faults.keys().next().value as string);
    this.#faults.set(key, fault);
    fault.count++;
    return fault;
  }
}
