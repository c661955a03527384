// Where a call's errors stand in its line.

import { isError } from "errchain";
import type { CallErrors } from "./call-errors.js";
import { type Bindings, hasErrorKey, isErrorAt, isErrorList, isLiteral, original } from "./detect.js";
import { errorKeyOf, messageKeyOf, serializersOf } from "./logger.js";
import { serializeErr } from "./serializer.js";

/** Adds what pino would drop: an error after the text, and an object there that holds one. The first object wins. */
export function keepExtra(bindings: Bindings, extra: unknown, logger: object, spareKey: string): void {
  const errorKey = errorKeyOf(logger);
  const add = (value: unknown, wanted: string[]): void => {
    if (Object.values(bindings).includes(value)) return;
    let key = wanted.find((each) => bindings[each] === undefined);
    for (let number = 2; key === undefined || bindings[key] !== undefined; number++) key = `${wanted[0]}${number}`;
    bindings[key] = value;
  };
  if (isError(extra)) add(extra, [errorKey, spareKey]);
  else if (isErrorList(extra)) add(extra, ["errors"]);
  else if (isLiteral(extra) && hasErrorKey(extra, "")) {
    const pinos = ["level", "time", "__proto__", messageKeyOf(logger)];
    for (const [key, value] of Object.entries(extra)) {
      if (!pinos.includes(key) && !Object.hasOwn(bindings, key)) bindings[key] = value;
      else if (isError(value)) add(value, [errorKey, spareKey]);
    }
  }
}

/** Whether the application gave the key a serializer, which expects the value as it is and may hide parts of it. */
function isForeign(key: string, logger: object): boolean {
  return key !== "error" && key !== errorKeyOf(logger) && serializersOf(logger)[key] !== undefined;
}

/** Moves the call's error to where the back end looks for it, and gives the keys for the top of the line. */
export function placeForBackend(bindings: Bindings, logger: object, errors: CallErrors): Bindings | undefined {
  const errorKey = errorKeyOf(logger);
  for (const key of ["error", errorKey, ...Object.keys(bindings)]) {
    const value = bindings[key];
    const error = isErrorList(value) ? value.find(isError) : isErrorAt(key, value, errorKey) && value;
    if (!error || isForeign(key, logger)) continue;
    // Under a key of the caller's own it stays, with the `redact` paths that lead there.
    const stays = error !== value || (key !== "error" && key !== errorKey);
    const { top, inPlace } = errors.read(original(error)).forBackend(stays) ?? {};
    if (!top || Object.keys(top).some((each) => bindings[each] !== undefined && bindings[each] !== error))
      return undefined;
    bindings[key] = Array.isArray(value) ? value.map((item) => (item === error ? inPlace : item)) : inPlace;
    errors.placed.push(inPlace, ...Object.values(top));
    return top;
  }
  return undefined;
}

/** Serializes each error that stands in an array, or under a key that `isServed` says no serializer will see to. */
export function serializeInPlace(
  bindings: Bindings,
  logger: object,
  errors: CallErrors,
  isServed: (key: string) => boolean,
): void {
  for (const key in bindings) {
    const value = bindings[key];
    if (typeof value !== "object" || errors.placed.includes(value)) continue;
    if (isErrorList(value)) {
      if (!isForeign(key, logger))
        bindings[key] = value.map((item) => (isError(item) ? serializeErr(item, errors) : item));
    } else if (!isServed(key) && (isError(value) || key === errorKeyOf(logger))) {
      bindings[key] = serializeErr(value, errors);
    }
  }
}
