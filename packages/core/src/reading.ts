import { fingerprintOf } from "./chain/fingerprint.js";
import { type Classification, firstKind } from "./chain/kinds.js";
import { type Chain, chainOf, nameOf } from "./chain/links.js";
import { outline, type Row } from "./chain/outline.js";
import type { Masker } from "./mask/masker.js";
import type { Settings } from "./options/settings.js";
import { toLine } from "./print/line.js";
import { type Link, toLinks } from "./print/links.js";
import { toList } from "./print/list.js";
import { toSingleStack, toStack } from "./print/stack.js";
import { Reader } from "./read/reader.js";
import { type Placement, place } from "./record/backends.js";
import { boundedRecord } from "./record/size.js";
import type { ErrorRecord } from "./record/types.js";
import { printable } from "./text/printable.js";

/** An error, read once. Each output is worked out when it is first asked for. */
export interface Reading {
  /** What `format` gives. */
  readonly line: string;
  /** What `format` gives with `style: "stack"`. */
  readonly stack: string;
  /** What `walk` gives. */
  readonly links: Link[];
  /** What `serialize` gives. */
  readonly record: ErrorRecord;
  /** What `classify` gives. */
  readonly kind: Classification | undefined;
  /**
   * The record as the `backend` option lays it out; `undefined` with no such option.
   *
   * @param stays Keeps the record in its place, and adds to the line only what the service reads.
   */
  forBackend(stays?: boolean): Placement | undefined;
}

export class LazyReading implements Reading {
  readonly #reader: Reader;
  readonly #masker: Masker;
  readonly #chain: Chain;
  readonly #rows: Row[];
  #line: string | undefined;
  #stack: string | undefined;
  #links: Link[] | undefined;
  #record: ErrorRecord | undefined;
  #kind: [Classification | undefined] | undefined;

  constructor(error: unknown, settings: Settings, masker: Masker) {
    this.#reader = new Reader(error, settings);
    this.#masker = masker;
    this.#chain = chainOf(error, this.#reader, masker, settings.style);
    this.#rows = outline(this.#chain, settings.depth);
  }

  get line(): string {
    const { settings } = this.#reader;
    this.#line ??= toLine(this.#rows, settings, settings.limits.text, printable);
    return this.#line;
  }

  get list(): string {
    return toList(this.#rows, this.#reader.settings.limits.text);
  }

  get stack(): string {
    this.#stack ??=
      toStack(this.#chain, this.#rows, this.#reader, this.#masker, this.#reader.settings.limits.stack) || this.line;
    return this.#stack;
  }

  get links(): Link[] {
    const { depth, limits } = this.#reader.settings;
    this.#links ??= toLinks(
      this.#chain,
      depth < Infinity ? outline(this.#chain, Infinity) : this.#rows,
      limits.text,
      (link) => nameOf(link, this.#reader, this.#masker),
    );
    return this.#links;
  }

  get record(): ErrorRecord {
    this.#record ??= boundedRecord(this.#chain, this.#rows, this.#reader, this.#masker);
    return this.#record;
  }

  get kind(): Classification | undefined {
    this.#kind ??= [firstKind(this.#reader)];
    return this.#kind[0];
  }

  get fingerprint(): string {
    return fingerprintOf(this.#chain);
  }

  forBackend(stays = false): Placement | undefined {
    const { settings } = this.#reader;
    const trace = (): string | undefined =>
      settings.stack ? toSingleStack(this.#rows, this.line, this.#masker, settings) : undefined;
    return settings.backend && place(this.record, settings.backend, trace, stays);
  }
}
