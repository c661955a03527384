import { fingerprintOf } from "../chain/fingerprint.js";
import { type Classification, firstKind } from "../chain/kinds.js";
import { type Chain, maskedChain, nameOf } from "../chain/links.js";
import { outline, type Row } from "../chain/outline.js";
import type { Storm } from "../chain/storm.js";
import type { Masker } from "../mask/masker.js";
import { type Settings, uncut } from "../options/settings.js";
import { crashState } from "../options/shared.js";
import { toLine, toLineAfter } from "../print/line.js";
import { type Link, toLinks } from "../print/links.js";
import { toList } from "../print/list.js";
import { toSingleStack, toStack } from "../print/stack.js";
import { prototypeFor } from "../read/classes.js";
import { Reader } from "../read/reader.js";
import { type Placement, place } from "../record/backends.js";
import { forElastic } from "../record/elastic.js";
import { ownKeys } from "../record/fields.js";
import { sizeOfCopies, toRecord, toRepeat } from "../record/record.js";
import { boundedRecord } from "../record/size.js";
import type { ErrorRecord } from "../record/types.js";
import { isTrace } from "../text/frames.js";
import { printable } from "../text/printable.js";
import { cut } from "../text/size.js";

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
  /** For a plain object that was spread into a log line: its own keys, each where it is, masked and not cut. */
  readonly ownKeys: Record<string, unknown>;
  /** Masks a text that stands beside the error, and so may quote its secrets. */
  mask(text: string): string;
  /**
   * The record as the `backend` option lays it out; `undefined` with no such option.
   *
   * @param inPlace Keeps the record in its place, and adds to the line only what the service reads.
   * @param shown What the logger's own serializer and redaction have left of the record, to lay out instead.
   */
  forBackend(inPlace?: boolean, shown?: object): Placement | undefined;
}

/** What errchain's own adapters also ask of a reading. */
export interface CallReading extends Reading {
  /** The more telling of the error's name and its class. */
  readonly name: string;
  /** That of an empty class with the same names, for what stands in the error's place. */
  readonly prototype: object;
  /** The full message, or for an error that has none its code or its name. */
  readonly message: string;
  /** `message` as it stands beside the record, which has it whole: a long one gives way. */
  readonly copyOfMessage: string;
  /** A masked text, and then what it lacks of the full message. */
  after(text: string): string;
}

/** A log call that a storm is to count. */
interface Occurrence {
  storm: Storm;
  level: string | number;
}

/** A caller's text, masked and within the limit on a text. What is no text passes as it is. */
export function maskWithin(text: string, masker: Masker, { limits }: Settings): string {
  return typeof text === "string" && text !== "" ? cut(masker.text(text), limits.text) : text;
}

export class LazyReading implements CallReading {
  readonly #reader: Reader;
  readonly #masker: Masker;
  readonly #chain: Chain;
  readonly #rows: Row[];
  readonly #occurrence: Occurrence | undefined;
  /** Then no stack is read, not even for a name. */
  #isBrief = false;
  #line: string | undefined;
  #stack: string | undefined;
  #links: Link[] | undefined;
  #record: ErrorRecord | undefined;
  #kind: [Classification | undefined] | undefined;

  constructor(error: unknown, settings: Settings, masker: Masker, occurrence?: Occurrence) {
    this.#reader = new Reader(error, settings);
    this.#masker = masker;
    this.#occurrence = occurrence;
    this.#chain = maskedChain(error, this.#reader, masker);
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
      (link) => (this.#isBrief ? link.name : nameOf(link, this.#reader, this.#masker)),
    );
    return this.#links;
  }

  get record(): ErrorRecord {
    this.#record ??= this.#reader.settings.backend === "ecs" ? forElastic(this.#newRecord()) : this.#newRecord();
    return this.#record;
  }

  #newRecord(): ErrorRecord {
    const chain = this.#chain;
    const rows = this.#rows;
    const reader = this.#reader;
    const { storm, level = "" } = this.#occurrence ?? {};
    // A crash's record is never brief.
    const tally = storm && crashState().running === 0 ? storm.count(chain, reader, level) : undefined;
    if (storm && tally && tally.count > storm.full) {
      this.#isBrief = true;
      const extras = { fingerprint: tally.fingerprint, repeat: tally.count };
      return boundedRecord(chain, reader, this.#masker, (writer, at) => toRepeat(chain, rows, writer, at), extras);
    }
    const extras = reader.settings.fingerprint ? { fingerprint: this.fingerprint } : undefined;
    if (tally) tally.fingerprint = extras?.fingerprint;
    return boundedRecord(chain, reader, this.#masker, (writer, at) => toRecord(chain, rows, writer, at), extras);
  }

  get ownKeys(): Record<string, unknown> {
    const { top, settings } = this.#reader;
    const reader = new Reader(top.error, uncut(settings));
    return boundedRecord(this.#chain, reader, this.#masker, (writer, at) => ownKeys(this.#chain, writer, at));
  }

  get name(): string {
    const [top] = this.#chain;
    return this.#isBrief ? top.name : nameOf(top, this.#reader, this.#masker);
  }

  get prototype(): object {
    return prototypeFor(this.#chain[0].type, this.name);
  }

  get message(): string {
    return this.record.message || this.line;
  }

  get copyOfMessage(): string {
    return cut(this.message, sizeOfCopies(this.message, this.#reader.settings));
  }

  after(text: string): string {
    return toLineAfter(text, this.#rows, this.#reader.settings);
  }

  mask(text: string): string {
    return maskWithin(text, this.#masker, this.#reader.settings);
  }

  withoutEchoes(text: string): string {
    return this.#masker.withoutEchoes(text);
  }

  get kind(): Classification | undefined {
    this.#kind ??= [firstKind(this.#reader)];
    return this.#kind[0];
  }

  get fingerprint(): string {
    return fingerprintOf(this.#chain, this.#reader);
  }

  forBackend(inPlace = false, shown?: object): Placement | undefined {
    const { settings } = this.#reader;
    if (!settings.backend) return undefined;
    const { record } = this;
    const left = (shown ?? record) as ErrorRecord;
    const trace = (): string | undefined => {
      // The trace has the message and the frames, so where either was changed, only what is left may stand in it.
      if (left.message !== record.message || left.stack !== record.stack)
        return isTrace(left.stack) ? left.stack : undefined;
      const line = cut(this.line, sizeOfCopies(this.line, settings));
      return settings.stack ? toSingleStack(this.#rows, line, this.#masker, settings) : undefined;
    };
    return place(left, settings.backend, trace, inPlace);
  }
}
