// errchain's records, made fit to stand on winston's `info`.

import { createSerializer, type ErrorRecord, format, type Options } from "errchain";
import { get, type Info, STEERING_KEYS } from "./info.js";
import type { Subject } from "./subject.js";

export interface Records {
  /** The keys that a call's subject puts at the top level. */
  spread(subject: Subject): Info;
  /** An error that stands under a key. */
  inPlace(error: unknown): ErrorRecord;
  masked(text: string): string;
  /** What a later `splat()` gets in place of an error: it has nothing to spread, and prints masked. */
  standIn(error: unknown, record: ErrorRecord): object;
}

export function createRecords(options: Options | undefined): Records {
  const serialize = createSerializer(options);
  const textOnly = createSerializer({ ...options, stack: false, fields: false, causeFields: undefined });
  const fieldsOnly = createSerializer({ ...options, stack: false, fields: true });
  const lineOf = (error: unknown, record: ErrorRecord): string => record.message || format(error, options);
  const masked = (text: string): string => text && textOnly({ message: text }).message;

  return {
    masked,

    spread({ error, text, mixed }) {
      const record = unsteered(serialize(error));
      const hasText = text !== undefined && text !== "";
      record.message = hasText ? textOnly({ message: String(text), cause: error }).message : lineOf(error, record);
      // instrumentation-winston takes the type from `name`, else from the stack's header.
      const name = nameOf(error, record);
      if (record.stack && !record.stack.startsWith(`${name}:`)) record.name ??= name;
      if (!mixed) return record as Info & ErrorRecord;
      const { type: _type, message: _message, causes: _causes, ...fields } = unsteered(fieldsOnly(mixed));
      const type = typeof mixed.type === "string" ? { type: masked(mixed.type) } : undefined;
      return { ...fields, ...record, ...type };
    },

    inPlace(error) {
      const record = unsteered(serialize(error));
      if ("name" in record) return record;
      return Object.defineProperty(record, "name", {
        value: nameOf(error, record),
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

/** The class, unless the error's name tells more. */
function nameOf(error: unknown, { type }: ErrorRecord): string {
  const name = get(error, "name");
  return typeof name === "string" && /^[\w$]{1,128}$/.test(name) && name !== "Error" ? name : type;
}

function unsteered<Entry extends object>(entry: Entry): Entry {
  for (const key of STEERING_KEYS) if (Object.hasOwn(entry, key)) Reflect.deleteProperty(entry, key);
  for (const list of [get(entry, "causes"), get(entry, "aggregateErrors")]) {
    if (Array.isArray(list)) for (const each of list) if (each) unsteered(each);
  }
  return entry;
}
