// Where each log service looks for an error.

import type { Backend } from "../options/options.js";
import type { Data, ErrorRecord } from "./types.js";

interface Shape {
  /** The key of the line that the error goes under. With none, the record stays where the logger has it. */
  under?: string;
  /** The keys that the service reads. `trace` gives the stack as V8 would print it for the whole line. */
  keys(record: ErrorRecord, trace: () => string | undefined): Data;
}

const REPORTED_ERROR_EVENT = "type.googleapis.com/google.devtools.clouderrorreporting.v1beta1.ReportedErrorEvent";

export function asText(value: unknown): string | undefined {
  if (value === undefined) return undefined;
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

const SHAPES: Record<Backend, Shape> = {
  ecs: {
    under: "error",
    keys: ({ type, message, stack, code, causeCode }) => ({
      type,
      message,
      stack_trace: stack || undefined,
      code: asText(code ?? causeCode),
    }),
  },
  datadog: {
    under: "error",
    keys: ({ type, message, stack }) => ({ kind: type, message, stack: stack || undefined }),
  },
  google: {
    keys(_record, trace) {
      const text = trace();
      return text === undefined ? { "@type": REPORTED_ERROR_EVENT } : { stack_trace: text };
    },
  },
};

/** An error, laid out for a back end. Its stack stands once. */
export interface Placement {
  /** Keys to add to the top of the log line. */
  top: Data;
  /** What goes where the logger has the error; none where all of it is under `top`. */
  inPlace: ErrorRecord | undefined;
}

export function place(
  record: ErrorRecord,
  backend: Backend,
  trace: () => string | undefined,
  keepsPlace: boolean,
): Placement {
  const { under, keys } = SHAPES[backend];
  const read = Object.fromEntries(Object.entries(keys(record, trace)).filter(([, value]) => value !== undefined));
  const { stack: _stack, ...inPlace } = record;
  if (under === undefined) return { top: read, inPlace };
  const { type: _type, fingerprint, ...rest } = inPlace as Data;
  if (fingerprint !== undefined) read.fingerprint = fingerprint;
  if (keepsPlace) return { top: { [under]: read }, inPlace };
  // As with `type`, an error's own `kind` makes way.
  if ("kind" in read && "kind" in rest) rest.errorKind ??= rest.kind;
  return { top: { [under]: { ...read, ...rest, ...read } }, inPlace: undefined };
}
