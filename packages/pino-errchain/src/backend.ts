// Moves what the line shows of a call's error to where the back end looks for it.

import type { Logger } from "pino";
import { attempt, type Data, isData } from "./data.js";
import type { Place, Records } from "./records.js";
import { original } from "./serializer.js";

export interface Layout {
  /** The error that was moved. */
  place: Place;
  /** What is left where it stood. */
  inPlace: unknown;
  /** Keys for the top of the line. */
  top: Data;
}

/** None where no error may be moved, or where the caller has taken a key that the back end reads. */
export function layOut(places: Place[], bindings: Data, logger: Logger, records: Records): Layout | undefined {
  const { errorKey, redact } = records.settings;
  const at = (key: string): Place | undefined => places.find((each) => each.key === key);
  const place = at("error") ?? at(errorKey) ?? places.find(({ key }) => !records.serializerOf(key));
  const { before, shown } = place ? records.foreseen(place) : { before: undefined, shown: undefined };
  if (!place || !isData(before) || !isData(shown)) return undefined;

  // Under a key of the caller's own it stays, with the `redact` paths that lead there.
  const stays = place.held !== place.error || (place !== at("error") && place !== at(errorKey));
  const reading = records.call.read(original(place.error));
  const { top = {}, inPlace } = reading.forBackend(stays, shown) ?? {};
  const bound = attempt(() => logger.bindings()) ?? {};
  const isTaken = (key: string): boolean =>
    key in bound || (bindings[key] !== undefined && bindings[key] !== place.error);
  if (Object.keys(top).some(isTaken)) return undefined;
  if (!redact) return { place, inPlace, top };

  const whole = reading.forBackend(stays, before);
  if (top.error) top.error = records.handOver(whole?.top.error, top.error);
  return { place, inPlace: inPlace && records.handOver(whole?.inPlace, inPlace), top };
}
