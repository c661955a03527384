// A call's text. pino takes `msg` and fills in `%s` before any serializer runs, so the text is mended in the arguments.

import type { Arguments } from "./arguments.js";
import { isData, messageOf } from "./data.js";
import type { Place, Records } from "./records.js";
import { original } from "./serializer.js";

/** A text that is the top message for now. It becomes the full one if pino writes that error's message unchanged. */
export interface LateText {
  error: unknown;
  top: string;
}

/** Gives the text and its values. A text that is the merging object's own stays there. */
export function textOf(
  given: Arguments,
  places: Place[],
  records: Records,
  isForeseen: boolean,
): { text: unknown[]; late?: LateText } {
  const { errorKey, messageKey } = records.settings;
  const { bindings } = given;
  const isInBindings = given.text === undefined && bindings[messageKey] !== undefined;
  const text = isInBindings ? bindings[messageKey] : given.text;
  const direct = places.filter(({ error, held }) => held === error);
  const place =
    text === undefined
      ? (direct.find(({ key }) => key === errorKey) ?? direct.find(({ key }) => key === "error"))
      : // Frameworks, Fastify among them, pass the raw `error.message` as the text.
        places.find(({ error }) => error === text || messageOf(error) === text);

  let mended: unknown[] = [];
  let late: LateText | undefined;
  if (place) {
    const { error, key, held } = place;
    const isLate = !isForeseen && key === errorKey && held === error;
    const full = isLate ? undefined : fullMessage(error, records.foreseen(place).shown, records);
    const hasStockText = text !== undefined || key === errorKey;
    mended = [full ?? (hasStockText ? topMessage(error, records) : undefined)];
    if (isLate) late = { error, top: mended[0] as string };
  } else if (text !== undefined) {
    for (const { error } of direct) records.call.read(error);
    mended = maskedText(text, given.values, places, records);
  }
  if (!isInBindings) return { text: mended, late };
  // It goes last, so that pino has written the error by then.
  if (late) delete bindings[messageKey];
  bindings[messageKey] = mended[0];
  return { text: [], late };
}

/** The full message, unless the logger's serializer or `redact` has changed any of it. */
export function fullMessage(error: unknown, shown: unknown, { call }: Records): string | undefined {
  const reading = call.read(original(error));
  return isData(shown) && shown.message === reading.record.message ? reading.copyOfMessage : undefined;
}

/** What stock pino would print of an error as text, masked. */
function topMessage(error: unknown, { call }: Records): string {
  call.read(original(error));
  return call.mask(messageOf(error) ?? "");
}

/** The text and its values, masked, since any text beside an error may quote it. */
function maskedText(text: unknown, values: unknown[], places: Place[], records: Records): unknown[] {
  const { call, settings } = records;
  // An error prints as its full message for `%s`, and as its record for `%o`, `%O` and `%j`.
  const printable = (error: unknown): unknown => {
    const place = places.find((each) => each.error === error) ?? { error, key: settings.errorKey, held: error };
    const { before, shown } = records.foreseen(place);
    const members = { toString: () => fullMessage(error, shown, records) ?? topMessage(error, records) };
    return isData(shown) ? records.handOver(before, shown, members) : records.handOver({}, {}, members);
  };
  const mended = (value: unknown): unknown => (isData(value) ? call.replaceErrors(value, printable) : value);
  return typeof text === "string" ? call.maskTemplate(text, values.map(mended)) : [text, ...values].map(mended);
}
