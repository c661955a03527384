// Where a logger has `redact`, a serializer that is not ours or a back end, its settings are wrapped for one line.
// Options alone would not do: pino-http and Fastify's routes replace serializers, and `messageKey` may be any.

import type { Logger } from "pino";
import type { Layout } from "./backend.js";
import type { Data } from "./data.js";
import { FORMATTERS, SERIALIZERS, setting, symbolOf, type Table } from "./logger.js";
import type { Place, Records } from "./records.js";
import { fullMessage, type LateText } from "./text.js";

interface Help {
  served: Place[];
  late: LateText | undefined;
  layout: Layout | undefined;
  /** Keys for a line whose merging object pino makes itself. */
  beside: Data | undefined;
}

/** Wraps the logger's serializers and its `formatters.log` for one line, and gives what takes that back. */
export function lendSettings(logger: Logger, { served, late, layout, beside }: Help, records: Records): () => void {
  const { serializers, formatters, messageKey, nestedKey } = records.settings;
  const lent: Table = Object.assign(Object.create(null), serializers);
  const later: Data = { ...beside };
  for (const place of served) {
    const own = records.serializerOf(place.key);
    // `formatters.log` may have put something else there.
    lent[place.key] = (value) =>
      value === place.error || records.isErrorAt(place.key, value)
        ? records.forLine({ ...place, error: value, held: value })
        : own?.(value);
  }
  if (late) {
    lent[messageKey] = (text) => {
      const isOurs = typeof text === "string" && text.endsWith(late.top);
      const full = isOurs ? fullMessage(late.error, records.written(late.error), records) : undefined;
      // What stands before it is the logger's `msgPrefix`.
      const whole = isOurs && full !== undefined ? text.slice(0, text.length - late.top.length) + full : text;
      return (serializers[messageKey] ?? ((same) => same))(whole);
    };
  }
  if (layout) {
    const moved = served.includes(layout.place) ? { [layout.place.key]: layout.inPlace } : {};
    Object.assign(later, moved, !nestedKey && layout.top);
    for (const key of Object.keys({ ...moved, ...layout.top })) lent[key] = (same) => same;
  }

  const log = (line: Data): Data => {
    takeBack();
    const whole = beside || layout ? { ...line, ...later } : line;
    return formatters.log ? formatters.log(whole) : whole;
  };
  const settings = { [SERIALIZERS]: lent, [FORMATTERS]: { ...formatters, log } };
  const takeBack = lend(logger, { ...settings, ...(layout && nestedKey && boundTo(logger, layout.top)) });
  return takeBack;
}

/** With `nestedKey`, only bindings reach the top of the line. */
function boundTo(logger: Logger, top: Data): Record<symbol, unknown> {
  const bound: Logger = Object.create(logger, {
    [SERIALIZERS]: { value: {} },
    [FORMATTERS]: { value: { bindings: (same: Data) => same } },
  });
  bound.setBindings(top);
  const symbol = symbolOf(bound, "chindings");
  return symbol ? { [symbol]: setting(bound, "chindings") } : {};
}

/**
 * Gives the logger other values under its symbols, and returns what takes them back. pino reads its settings as it
 * starts on a line, so they hold for that line alone, and mixins and hooks still get the real logger.
 */
function lend(logger: object, values: Record<symbol, unknown>): () => void {
  const own = Object.getOwnPropertySymbols(values).map(
    (key) => [key, Object.getOwnPropertyDescriptor(logger, key)] as const,
  );
  for (const [key] of own) Reflect.set(logger, key, values[key]);
  return () => {
    for (const [key, descriptor] of own.splice(0).reverse()) {
      if (descriptor) Reflect.defineProperty(logger, key, descriptor);
      else Reflect.deleteProperty(logger, key);
    }
  };
}
