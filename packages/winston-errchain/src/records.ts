// errchain's records, made fit to stand on winston's `info`.

import { createReporter, type Reading, type Reporter, type ReporterOptions } from "errchain";
import { type Info, isObject, SPAN_KEYS, STEERING_KEYS } from "./info.js";
import { emptyError, nameOf } from "./stand-ins.js";

export class Records {
  readonly reporter: Reporter;
  readonly hasBackend: boolean;
  readonly #textOnly: Reporter;
  readonly #fieldsOnly: Reporter;
  /** ecsFormat() would write any `Error` that it finds over the shape that is there already. */
  readonly #makesErrors: boolean;

  constructor(options: ReporterOptions | undefined) {
    this.reporter = createReporter(options);
    this.hasBackend = options?.backend !== undefined;
    this.#textOnly = createReporter({
      ...options,
      stack: false,
      fields: false,
      causeFields: undefined,
      fingerprint: false,
    });
    this.#fieldsOnly = createReporter({ ...options, fields: true, inherit: false, fingerprint: false });
    this.#makesErrors = options?.backend !== "ecs";
  }

  /** A reading whose record has nothing that would steer winston. */
  read(error: unknown): Reading {
    const told = this.reporter.read(error);
    unsteer(told.record as object as Info);
    return told;
  }

  /** The caller's text, then what it lacks of the error's line. */
  lineAfter(text: string, error: unknown): string {
    return this.#textOnly.read({ message: text, cause: error }).record.message;
  }

  /** Keys that may be an error's fields, masked as such. */
  maskedFields(fields: Info): Info {
    const { errorType, ...record } = this.#fieldsOnly.read(fields).record;
    const masked: Info = { ...record, type: errorType ?? fields.type, errorType };
    return Object.fromEntries(
      Object.keys(fields).flatMap((key) => (masked[key] === undefined ? [] : [[key, masked[key]]])),
    );
  }

  /** An object to fill, that passes for the error. */
  standIn(told: Reading): Info {
    return this.#makesErrors ? emptyError(told.record.type, nameOf(told)) : {};
  }
}

function unsteer(entry: Info): void {
  for (const key in entry) {
    if (STEERING_KEYS.includes(key)) delete entry[key];
    else if (key === "trace_flags") for (const each of SPAN_KEYS) delete entry[each];
    else if (key === "causes" || key === "aggregateErrors") {
      for (const each of [entry[key]].flat()) if (isObject(each)) unsteer(each);
    }
  }
}
