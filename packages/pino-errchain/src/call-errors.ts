import type { Reading, Reporter } from "errchain";
import { type Bindings, original } from "./detect.js";

/** The errors of one log call, so that the hook and the serializers read each once. */
export class CallErrors {
  readonly reporter: Reporter;
  /** What the hook has laid out for a back end, which a serializer must let through. */
  readonly placed: unknown[] = [];
  /** The merging object that pino is handed. */
  given: Bindings = {};
  readonly #errors: unknown[] = [];
  readonly #readings: Reading[] = [];

  constructor(reporter: Reporter) {
    this.reporter = reporter;
  }

  read(error: unknown): Reading {
    const known = this.#errors.indexOf(error);
    if (known >= 0) return this.#readings[known] as Reading;
    const told = this.reporter.read(error);
    this.#errors.push(error);
    this.#readings.push(told);
    return told;
  }

  line(error: object): string {
    const told = this.read(original(error));
    return told.record.message || told.line;
  }
}
