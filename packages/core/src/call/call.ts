// One log call: its errors, each read once; its data, gone through once; and its text, masked.

import { Masker } from "../mask/masker.js";
import type { Secrets } from "../mask/secrets.js";
import { maskTemplate } from "../mask/template.js";
import { withoutColours } from "../text/colours.js";
import { type CallOptions, ErrorSearch, type Skip } from "./errors.js";
import type { CallReading, LazyReading } from "./reading.js";

export type { CallOptions };

/** What an adapter does with one log call. Nothing here changes or cuts what the caller gave. */
export interface Call {
  /**
   * Whether `data` holds an error, at any depth. What prints itself is left alone, as are the keys that `skip` names.
   * Pass its `values` if you have read them, and no getter is run again.
   */
  search(data: object, skip?: Skip, values?: unknown[]): boolean;
  /** The own values of `data` in a plain object. No getter that the search has run is run again. */
  shallowCopy(data: object): Record<string | symbol, unknown>;
  /** `value`, or what it holds, with each error replaced. Only the objects on the way to one are copied. */
  replaceErrors(value: unknown, replace: (error: unknown) => unknown): unknown;
  /** The call's one reading of an error. With `isMixed`, the caller's data is among its fields, so none is left out. */
  read(error: unknown, isMixed?: boolean): CallReading;
  /** A text of the caller's, masked. It may quote the secrets of any of the call's errors. */
  mask(text: string): string;
  /** The same for a printf-style text and its values. No value moves to another's placeholder. */
  maskTemplate(text: string, values: readonly unknown[]): [text: string, ...values: unknown[]];
}

/** What a call needs of its reporter. */
export interface Source {
  secrets: Secrets | undefined;
  read(error: unknown, level: string | number | undefined, isMixed?: boolean): LazyReading;
}

export class LogCall extends ErrorSearch implements Call {
  readonly #source: Source;
  readonly #level: string | number | undefined;
  #readings: Map<unknown, LazyReading> | undefined;

  constructor(source: Source, level: string | number | undefined, options: CallOptions) {
    super(options);
    this.#source = source;
    this.#level = level;
  }

  replaceErrors(value: unknown, replace: (error: unknown) => unknown): unknown {
    return this.replaceIn([value], replace)[0];
  }

  read(error: unknown, isMixed?: boolean): LazyReading {
    this.#readings ??= new Map();
    const reading = this.#readings.get(error) ?? this.#source.read(error, this.#level, isMixed);
    this.#readings.set(error, reading);
    return reading;
  }

  mask(text: string): string {
    for (const error of this.found ?? []) this.read(error);
    const plain = withoutColours(text);
    let rest = plain;
    for (const reading of this.#readings?.values() ?? []) rest = reading.withoutEchoes(rest);
    const masked = rest && new Masker(this.#source.secrets).text(rest);
    // What needs no mask stays as it is, colours and all.
    return masked === plain ? text : masked;
  }

  maskTemplate(text: string, values: readonly unknown[]): [string, ...unknown[]] {
    return maskTemplate(text, values, (each) => this.mask(each));
  }
}
