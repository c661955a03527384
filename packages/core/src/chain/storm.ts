// Counts how often each fault is logged, so that one which keeps recurring can be logged briefly.

import type { StormOptions } from "../options/options.js";
import type { Reader } from "../read/reader.js";
import { upstreamOf } from "../read/upstream.js";
import { applicationFrame, hash, placeOf } from "./fingerprint.js";
import { kindOf } from "./kinds.js";
import type { Chain, ChainLink } from "./links.js";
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
/** A quotation, or a word that is a number, an id, an address or a path. */
const VARYING = /"[^"]*"|\B'[^']*'|(?<!\S)[^\s\d/@]*[\d/@]\S*/g;
const NETWORK_KIND = /^(?:connect\.|io\.|timeout$)/;

function isNetworkFailure({ snapshot }: ChainLink, reader: Reader): boolean {
  const kind = kindOf(snapshot, reader)?.kind;
  return kind ? NETWORK_KIND.test(kind) : statusOf(snapshot, reader) !== undefined && upstreamOf(snapshot) !== "";
}

/** What tells one fault from another. An outage of the network is told without reading a stack, which is slow. */
function identityOf(chain: Chain, reader: Reader): { fault: string; words: string } {
  // From the root up, since that is where the code tends to be. An aggregate's members have frames of their own.
  const needsNoFrame = chain.findLast((link) => link.members.length > 0 || isNetworkFailure(link, reader));
  let fault = "";
  let words = "";
  for (const link of chain) {
    const { snapshot, code } = link;
    const frame = needsNoFrame ? "" : applicationFrame(link);
    fault += `${link.type} ${code ?? ""} ${placeOf(link, reader)} ${upstreamOf(snapshot)} ${frame}\n`;
    // A callback's error has no frames, so only its file tells it from another.
    const path = frame ? undefined : snapshot.field("path");
    words += code === undefined ? link.own.slice(0, 128).replace(VARYING, "") : typeof path === "string" ? path : "";
    if (link.members.length === 0) continue;
    // As sets, since the members vary in number.
    const members = link.members.map((member) => identityOf(member, reader));
    fault += [...new Set(members.map((each) => each.fault))].sort();
    words += [...new Set(members.map((each) => each.words))].sort();
  }
  return { fault, words };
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
    const { fault, words } = identityOf(chain, reader);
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
