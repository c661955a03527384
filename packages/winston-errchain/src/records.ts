// errchain's records, made fit to stand on winston's `info`.

import { createReporter, type ErrorRecord, type Options, type Reading, type Reporter } from "errchain";
import { get, type Info, STEERING_KEYS } from "./info.js";
import type { Subject } from "./subject.js";

export interface Records extends Pick<Reporter, "maskTemplate"> {
  /** The keys that a call's subject puts at the top level. */
  spread(subject: Subject): Info;
  /** An error that stands under a key. */
  inPlace(error: unknown): ErrorRecord;
  /** What a later `splat()` gets in place of an error: it has nothing to spread, and prints masked. */
  standIn(error: unknown, record: ErrorRecord): object;
}

export function createRecords(options: Options | undefined): Records {
  const { read, mask, maskTemplate } = createReporter(options);
  const textOnly = createReporter({ ...options, stack: false, fields: false, causeFields: undefined });
  const fieldsOnly = createReporter({ ...options, stack: false, fields: true });
  const lineOf = (error: unknown, record: ErrorRecord): string => record.message || read(error).line;

  return {
    maskTemplate,

    spread({ error, text, mixed }) {
      const told = read(error);
      const record = unsteered(told.record);
      const hasText = text !== undefined && text !== "";
      record.message = hasText
        ? textOnly.read({ message: String(text), cause: error }).record.message
        : lineOf(error, record);
      // instrumentation-winston takes the type from `name`, else from the stack's header.
      const name = nameOf(told);
      if (record.stack && !record.stack.startsWith(`${name}:`)) record.name ??= name;
      if (!mixed) return record as Info & ErrorRecord;
      const { type: _type, message: _message, causes: _causes, ...fields } = unsteered(fieldsOnly.read(mixed).record);
      const type = typeof mixed.type === "string" ? { type: mask(mixed.type) } : undefined;
      return { ...fields, ...record, ...type };
    },

    inPlace(error) {
      const told = read(error);
      const record = unsteered(told.record);
      if ("name" in record) return record;
      return Object.defineProperty(record, "name", {
        value: nameOf(told),
        writable: true,
        configurable: true,
      });
    },

    standIn(error, record) {
      const shown = {
        ...record,
        name: record.name,
        toString: () => lineOf(error, record),
        toJSON: () => record,
        [Symbol.for("nodejs.util.inspect.custom")]: () => record.stack || lineOf(error, record),
      };
      const standIn = {};
      for (const key of Reflect.ownKeys(shown)) Object.defineProperty(standIn, key, { value: get(shown, key) });
      return standIn;
    },
  };
}

const nameOf = ({ links: [top] }: Reading): string | undefined => top?.name ?? top?.type;

function unsteered<Entry extends object>(entry: Entry): Entry {
  for (const key of STEERING_KEYS) if (Object.hasOwn(entry, key)) Reflect.deleteProperty(entry, key);
  for (const list of [get(entry, "causes"), get(entry, "aggregateErrors")]) {
    if (Array.isArray(list)) for (const each of list) if (each) unsteered(each);
  }
  return entry;
}
