// errchain's records, made fit to stand on winston's `info`.

import { createReporter, type Reading, type Reporter, type ReporterOptions } from "errchain";
import { get, type Info, isObject, LEVEL, SPAN_KEYS, SPLAT, STEERING_KEYS } from "./info.js";
import { emptyError, nameOf } from "./stand-ins.js";

export class Records {
  readonly reporter: Reporter;
  readonly hasBackend: boolean;
  readonly hasFields: boolean;
  readonly #textOnly: Reporter;
  /** ecsFormat() would write any `Error` that it finds over the shape that is there already. */
  readonly #makesErrors: boolean;

  constructor(options: ReporterOptions | undefined) {
    this.reporter = createReporter(options);
    this.hasBackend = options?.backend !== undefined;
    this.hasFields = options?.fields !== false;
    this.#textOnly = createReporter({
      ...options,
      stack: false,
      fields: false,
      causes: false,
      causeFields: undefined,
      fingerprint: false,
      storm: false,
    });
    this.#makesErrors = options?.backend !== "ecs";
  }

  /** The test that every line pays for. */
  holdsError(info: Info): boolean {
    const extras = info[SPLAT];
    return this.reporter.holdsError(info, "traces") || (isObject(extras) && this.reporter.holdsError(extras, "traces"));
  }

  /** A reading of an error of `line`, without what winston wrote onto it in this or an earlier call. */
  read(error: unknown, line: Info): Reading {
    const reading = this.reporter.read(error, String(line[LEVEL] ?? line.level));
    const { record } = reading;
    if (record.level !== undefined && record.level === get(error, LEVEL)) delete record.level;
    if (record.trace_flags !== undefined) for (const key of SPAN_KEYS) delete record[key];
    return reading;
  }

  /** The caller's text, then what it lacks of the error's line. */
  lineAfter(text: string, error: unknown): string {
    return this.#textOnly.read({ message: text, cause: error }).record.message;
  }

  /** An object to fill, that passes for the error. */
  standIn(reading: Reading): Info {
    return this.#makesErrors ? emptyError(reading.record.type, nameOf(reading)) : {};
  }
}

/** At the top of a line, these keys would steer winston. */
export function dropSteeringKeys(entry: Record<string, unknown>): void {
  for (const key in entry) {
    if (STEERING_KEYS.includes(key)) delete entry[key];
    else if (key === "causes" || key === "aggregateErrors") {
      for (const each of [entry[key]].flat()) if (isObject(each)) dropSteeringKeys(each);
    }
  }
}
