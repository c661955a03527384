// A log call that has an error in it, from the hook to the line. pino runs once, on the real logger.

import type { Reporter } from "errchain";
import type { Logger } from "pino";
import { type Arguments, isTheirs, sortArguments } from "./arguments.js";
import { type Layout, layOut } from "./backend.js";
import { attempt, type Call, isData } from "./data.js";
import { lendSettings } from "./loan.js";
import { settingsOf } from "./logger.js";
import { type Place, Records } from "./records.js";
import { roleOf, underWay } from "./serializer.js";
import { textOf } from "./text.js";

/** One call, and what the hook knows of it. */
export interface Context {
  logger: Logger;
  call: Call;
  reporter: Reporter;
  hasBackend: boolean;
  /** pino's own method, on that logger. */
  write(args: unknown[]): void;
}

export function logWithErrors(args: unknown[], context: Context): void {
  const { logger, call, reporter, hasBackend } = context;
  const records = new Records(call, reporter, settingsOf(logger), hasBackend);
  const outer = underWay.current;
  underWay.current = { call, reporter, hasRedact: records.settings.redact !== undefined };
  try {
    writeLine(args, context, records);
  } catch (problem) {
    // A censor may throw on a value that the stock serializer never gives it. Nothing has been written then.
    if (!records.redactions.some(({ isPending }) => isPending)) throw problem;
    records.isCareful = true;
    writeLine(args, context, records);
  } finally {
    underWay.current = outer;
  }
}

function writeLine(args: unknown[], context: Context, records: Records): void {
  const { logger, call, reporter, hasBackend } = context;
  const { settings } = records;
  const given = sortArguments(args, call, reporter, settings, hasBackend ? settings.errorKey : "error");
  const { bindings, http } = given;
  const places = placesIn(given, reporter, records);
  const layout = hasBackend ? layOut(places, bindings, logger, records) : undefined;
  const served = replaceErrors(given, places, layout, records);

  const needsNoHelp = ({ key }: Place): boolean =>
    settings.serializers[key] === records.serializerOf(key) &&
    [key, settings.errorKey].every((each) => roleOf(records.serializerOf(each)));
  const isPlain = !settings.redact && !layout && !http && served.every(needsNoHelp);
  const { text, late } = textOf(given, places, records, isPlain || layout !== undefined);
  const takeBack = isPlain
    ? undefined
    : lendSettings(logger, { served, late, layout, beside: http && bindings }, records);
  try {
    context.write([http ?? bindings, ...text]);
  } finally {
    takeBack?.();
  }
}

/** The errors that are values of the merging object, or in an array there. The text and the back end may show those. */
function placesIn({ bindings, added }: Arguments, reporter: Reporter, records: Records): Place[] {
  const places: Place[] = [];
  for (const key of Object.keys(bindings)) {
    const held = bindings[key];
    if (records.isErrorAt(key, held)) places.push({ error: held, key, held, isAdded: added.includes(key) });
    else if (isData(held) && !isTheirs(key, records.serializerOf(key)) && attempt(() => Array.isArray(held))) {
      const error = Object.values(records.call.shallowCopy(held)).find(reporter.countsAsError);
      if (error) places.push({ error, key, held, isAdded: added.includes(key) });
    }
  }
  return places;
}

/** Puts records in the place of the errors that no serializer will see. The others stay raw, as `mixin` expects. */
function replaceErrors(
  { bindings, added }: Arguments,
  places: Place[],
  layout: Layout | undefined,
  records: Records,
): Place[] {
  const served = places.filter(({ error, key, held }) => held === error && records.serializerOf(key));
  for (const key of Object.keys(bindings)) {
    const held = bindings[key];
    if (!isData(held) || served.some((each) => each.key === key) || isTheirs(key, records.serializerOf(key))) continue;
    bindings[key] = records.call.replaceErrors(held, (error) =>
      layout?.place.key === key && layout.place.error === error
        ? layout.inPlace
        : records.forLine({ error, key, held, isAdded: added.includes(key) }),
    );
  }
  return served;
}
