// The errors of one log call, as the logger's own serializers and `redact` leave them.

import type { Reading, Reporter } from "errchain";
import { withCausesKeys, withoutCopies } from "./copies.js";
import { type Data, isData, isErrorLike, isStock, original } from "./detect.js";
import type { Settings, Table } from "./logger.js";
import { OURS, serializeErr, WithRaw } from "./serializer.js";

export class CallErrors {
  readonly reporter: Reporter;
  readonly settings: Settings;
  readonly readings = new Map<unknown, Reading>();
  /** Where the user expects an error to stand, and so has written `redact` paths for it. */
  readonly errorKeys: string[];
  readonly #level: number;
  /** What each value was serialized to. What is finished stands for itself. */
  readonly #results = new Map<unknown, [key: string, result: unknown]>();

  constructor(reporter: Reporter, settings: Settings, level: number, hasBackend: boolean) {
    this.reporter = reporter;
    this.settings = settings;
    this.#level = level;
    this.errorKeys = hasBackend ? [settings.errorKey, "error"] : [settings.errorKey];
  }

  read(error: unknown): Reading {
    const reading = this.readings.get(error) ?? this.reporter.read(error, this.#level);
    this.readings.set(error, reading);
    return reading;
  }

  /** Under its own key, pino takes anything with a `message` for an error. */
  isErrorAt(key: string, value: unknown): value is object {
    return this.reporter.countsAsError(value) || (key === this.settings.errorKey && isErrorLike(value));
  }

  serializerOf(key: string): Table[string] {
    const { serializers, errorKey } = this.settings;
    const own = serializers[key];
    return key === errorKey && (!own || OURS.get(own) === "spare") ? serializers.err : own;
  }

  /** Whether pino, left to itself, would make of an error under `key` just what we would. */
  needsNoHelp(key: string): boolean {
    const { serializers, errorKey, redactorOf } = this.settings;
    return (
      !redactorOf &&
      OURS.has(serializers[key] as object) &&
      OURS.has(this.serializerOf(errorKey) as object) &&
      serializers[key] === this.serializerOf(key)
    );
  }

  /** What goes under `key` in a value's stead. `as` is the key whose serializer is to see it. */
  serialize(value: unknown, key: string, as = key): unknown {
    const known = this.#results.get(value);
    if (known?.[0] === key) return known[1];
    const serializer = this.serializerOf(as);
    let result: unknown;
    try {
      result = !serializer || isStock(serializer) ? serializeErr(value, this.reporter) : serializer(value);
    } catch (problem) {
      // pino-http runs the stock serializer before ours, and that throws on a frozen error, among others.
      if (!isErrorLike(value)) throw problem;
      result = serializer?.(serializeErr(value, this.reporter));
    }
    if (result instanceof WithRaw && this.settings.redactorOf) this.#hideCopies(result as object as Data, key);
    // The paths under `err` were written for errors, and a wrapped error shows fields that only they know of.
    const { errorKey, redactorOf } = this.settings;
    for (const other of redactorOf && result !== value && key !== errorKey ? this.errorKeys : []) {
      const left = redactorOf?.(key) === redactorOf?.(other) ? result : this.redact(result, other);
      if (isData(left) || as !== key) result = left;
    }
    this.#results.set(value, [key, result]);
    return this.finished(result, key);
  }

  finished<Value>(value: Value, key: string): Value {
    if (isData(value)) this.#results.set(value, [key, value]);
    return value;
  }

  #hideCopies(record: Data, key: string): void {
    for (const each of new Set([key, ...this.errorKeys])) {
      const before = this.settings.redactorOf?.(each) && withCausesKeys(record);
      const after = before && this.redact(before, each);
      if (before && isData(after)) Object.assign(record, withoutCopies(record, before, after));
    }
  }

  /** What `redact` leaves of a value under `key`. */
  redact(value: unknown, key: string): unknown {
    const redactor = this.settings.redactorOf?.(key);
    return redactor ? JSON.parse(String(redactor(value) ?? "null")) : value;
  }

  /** The error's line, unless the logger hides any of it. */
  line(error: object, shown: unknown): string | undefined {
    const reading = this.read(original(error));
    const { message } = reading.record;
    return isData(shown) && shown.message === message ? message || reading.line : undefined;
  }

  /** What stock pino would print of an error as text, masked. */
  message(error: object): string {
    return this.read(original(error)).mask(messageOf(error) ?? "");
  }
}

export function messageOf(error: unknown): string | undefined {
  try {
    return isErrorLike(error) ? String((error as Error).message) : undefined;
  } catch {
    return undefined;
  }
}
