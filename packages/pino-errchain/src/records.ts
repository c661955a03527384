// What one line shows of each of its errors, once the logger's serializers and `redact` have had their say.

import type { ErrorRecord, Reporter } from "errchain";
import { withMovedKeys, withoutCopies } from "./copies.js";
import { attempt, type Call, type Data, isData, messageOf, REDACTED } from "./data.js";
import type { Settings, Table } from "./logger.js";
import { Redaction } from "./redaction.js";
import { isStock, original, roleOf, serializeErr, WithRaw } from "./serializer.js";

/** Where an error stands in the merging object. */
export interface Place {
  error: unknown;
  key: string;
  /** The value under `key`: the error, or what holds it. */
  held: unknown;
  /** Whether pino would have dropped it. It is then treated as one under `err` is. */
  isAdded?: boolean;
}

export class Records {
  readonly call: Call;
  readonly settings: Settings;
  /** Whether every `redact` path is applied beforehand, because a censor has thrown. */
  isCareful = false;
  /** Those that pino was given. */
  readonly redactions: Redaction[] = [];
  readonly #reporter: Reporter;
  /** Where the user expects an error to stand, and so has written `redact` paths for every error. */
  readonly #errorKeys: string[];
  readonly #results = new Map<unknown, { serializer: unknown; result: unknown }>();
  /** What gives each error as it was written, where the hook has seen that. */
  readonly #written = new Map<unknown, () => unknown>();

  constructor(call: Call, reporter: Reporter, settings: Settings, hasBackend: boolean) {
    this.call = call;
    this.settings = settings;
    this.#reporter = reporter;
    this.#errorKeys = hasBackend ? [settings.errorKey, "error"] : [settings.errorKey];
  }

  isErrorAt(key: string, value: unknown): boolean {
    return this.#reporter.countsAsError(value) || (key === this.settings.errorKey && messageOf(value) !== undefined);
  }

  serializerOf(key: string): Table[string] {
    const { serializers, errorKey } = this.settings;
    const own = serializers[key];
    return key === errorKey && (!own || roleOf(own) === "spare") ? serializers.err : own;
  }

  /** What goes on the line in the error's place. */
  forLine(place: Place): unknown {
    const { error, key, held, isAdded } = place;
    const { redact, errorKey } = this.settings;
    const result = this.#serialize(place);
    const isUnderErr = held === error && key === errorKey;
    // What a serializer of the user's gives for its own key is left to pino.
    if (!redact || !isData(result) || (!(result instanceof WithRaw) && (!isAdded || isUnderErr))) {
      if (!redact) this.#written.set(error, () => result);
      return result;
    }
    let redaction = this.#follow(result, isUnderErr ? [] : this.#errorKeys);
    // A path that hides all of `err` is about that key, and not about an error that stock pino would show.
    if (!isAdded && redaction.shown === undefined) redaction = this.#follow(result, []);
    if (this.isCareful) this.#applyAt(place, redaction);
    this.redactions.push(redaction);
    this.#written.set(error, () => (redaction.isPending ? undefined : redaction.shown));
    return redaction.handOver();
  }

  /** What pino has written of an error, so far. */
  written(error: unknown): unknown {
    return this.#written.get(error)?.();
  }

  /** What the line will show of an error, for a copy of it that goes elsewhere: into the text, or to a back end. */
  foreseen(place: Place): { shown: unknown; before: unknown } {
    const before = this.#serialize(place);
    if (!this.settings.redact || !isData(before)) return { shown: before, before };
    const others = this.#errorKeys.filter((key) => key !== place.key || place.held !== place.error);
    return { shown: this.#applyAt(place, this.#follow(before, others)).shown, before };
  }

  /** What to give pino for a value that `redact` has been through, so that no censor gets its own result. */
  handOver(before: unknown, shown: unknown, members?: Data): unknown {
    const redaction = new Redaction(plainOf(before), undefined, members, plainOf(shown));
    return redaction.handOver();
  }

  /** Runs the key's serializer, once. pino's stock one gives way to ours. */
  #serialize({ error, key, held, isAdded }: Place): unknown {
    const serializer = held === error ? this.serializerOf(isAdded ? this.settings.errorKey : key) : undefined;
    const ours = (): unknown => serializeErr(error, this.#reporter);
    if (!serializer || (!roleOf(serializer) && isStock(serializer))) return ours();
    const known = this.#results.get(error);
    if (known?.serializer === serializer) return known.result;
    // pino-http runs the stock serializer before any other, and that throws on a frozen error, among others.
    const [result] = attempt(() => [serializer(error)]) ?? attempt(() => [serializer(ours())]) ?? [REDACTED];
    this.#results.set(error, { serializer, result });
    return result;
  }

  /** Starts to follow a serializer's result, and applies the paths under `keys` to it. */
  #follow(result: Data, keys: string[]): Redaction {
    let redaction: Redaction;
    if (result instanceof WithRaw) {
      // A serializer of the user's may have changed the record.
      const source = { record: plainOf(result) as ErrorRecord, links: this.call.read(original(result)).links };
      const before = withMovedKeys(source);
      redaction = new Redaction(before, (left) => withoutCopies(source, before, left), { raw: result.raw });
    } else redaction = new Redaction(plainOf(result));
    for (const key of keys) redaction.apply((value) => this.settings.redact?.(key, value));
    return redaction;
  }

  #applyAt({ error, key, held }: Place, redaction: Redaction): Redaction {
    const placed = (value: object): unknown =>
      held === error ? value : this.call.replaceErrors(held, (each) => (each === error ? value : {}));
    return redaction.apply((value) => this.settings.redact?.(key, placed(value)));
  }
}

/** A serializer of the user's may give anything, a cycle included. */
const plainOf = (value: unknown): Data => attempt(() => JSON.parse(JSON.stringify(value))) ?? {};
