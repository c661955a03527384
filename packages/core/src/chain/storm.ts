// Counts how often each fault is logged, so that one which keeps recurring can be logged briefly.

import type { StormOptions } from "../options/options.js";
import type { Reader } from "../read/reader.js";
import { upstreamOf } from "../read/upstream.js";
import { applicationFrame, firstWords, hash, placeOf } from "./fingerprint.js";
import { kindOf } from "./kinds.js";
import { allLinks, type Chain, type ChainLink } from "./links.js";
import { statusOf } from "./summary.js";

export interface Tally {
  count: number;
  /** That of its last whole record. */
  fingerprint: string | undefined;
}

interface Fault {
  /** When its window opened. */
  since: number;
  /** By the hash of the words. Words may be names or slugs, so past a few, all others share one. */
  tallies: Map<string, Tally>;
}

const MOST_FAULTS = 1000;
const MOST_WORDINGS = 4;
const NETWORK_KIND = /^(?:connect\.|io\.|timeout$)/;

/** What tells one fault from another. An outage of the network is told without reading a stack, which is slow. */
function identityOf(links: ChainLink[], reader: Reader): [fault: string, words: string] {
  const upstreams = links.map(({ snapshot }) => upstreamOf(snapshot));
  const isNetwork = links.some(
    ({ snapshot }, index) =>
      NETWORK_KIND.test(kindOf(snapshot, reader)?.kind ?? "") || (upstreams[index] && statusOf(snapshot, reader)),
  );
  // Sets, since the members of an aggregate vary in number.
  const [faults, words] = [new Set<string>(), new Set<string>()];
  for (const [index, link] of links.entries()) {
    const frame = isNetwork ? "" : applicationFrame(link);
    faults.add(`${link.type} ${link.code} ${placeOf(link, reader)} ${upstreams[index]} ${frame}`);
    // A callback's error has no frames, so only its file tells it from another.
    const path = link.snapshot.field("path");
    words.add(link.code === undefined ? firstWords(link.own) : !frame && typeof path === "string" ? path : "");
  }
  return [[...faults].sort().join(), [...words].sort().join()];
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
  count(chain: Chain, reader: Reader, level: string | number): Tally {
    const [fault, words] = identityOf(allLinks(chain), reader);
    const { tallies } = this.#faultFor(hash(`${level} ${fault}`));
    const wording = hash(words);
    const key = tallies.has(wording) || tallies.size < MOST_WORDINGS ? wording : "others";
    const tally = tallies.get(key) ?? { count: 0, fingerprint: undefined };
    tallies.set(key, tally);
    tally.count++;
    return tally;
  }

  #faultFor(key: string): Fault {
    const now = Date.now();
    const known = this.#faults.get(key);
    // The clock may have been set back.
    const isCurrent = known !== undefined && now >= known.since && now - known.since < this.#windowMs;
    const fault = isCurrent ? known : { since: now, tallies: new Map() };
    this.#faults.delete(key);
    if (this.#faults.size >= MOST_FAULTS) this.#faults.delete(this.#faults.keys().next().value as string);
    this.#faults.set(key, fault);
    return fault;
  }
}
