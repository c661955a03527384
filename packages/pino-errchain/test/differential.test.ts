// Random calls, through a stock logger and through ours.

import fc from "fast-check";
import { expect, test } from "vitest";
import { errchain } from "../src/index.js";
import { capture, errorWith } from "./capture.js";

const setUps = fc.record(
  { errorKey: fc.constantFrom("error", "e"), messageKey: fc.constant("message"), msgPrefix: fc.constant("> ") },
  { requiredKeys: [] },
);
const key = fc.constantFrom("err", "error", "e", "id", "type", "stack", "cause", "list", "user", "email");
const text = fc.constantFrom("t", "", "%s", "%j and %s", "%o %d%%", "token=%s", "/caf%c3%a9");
const data = fc.oneof(
  fc.constantFrom(1, null, undefined, true, "text", [1, "a"], { id: 1 }, { type: "card_error", code: 7 }),
  fc.constant({ email: "HIDDEN" }),
);
const error = fc.boolean().map((isWrapped) => {
  const root = errorWith("root", "g", { email: "HIDDEN" });
  return isWrapped ? errorWith("top", "f", { cause: root }) : root;
});
const objectOf = (value) => fc.dictionary(key, value, { maxKeys: 4, noNullPrototype: true });
const callsOf = (value, bare) =>
  fc.tuple(
    fc.array(fc.oneof(objectOf(value), bare), { maxLength: 1 }),
    fc.array(text, { maxLength: 1 }),
    fc.array(fc.oneof(objectOf(value), data, bare), { maxLength: 2 }),
  );

function both(setUp, args) {
  const shared = { ...setUp, redact: ["email", "*.email", "*[*].email"] };
  const user = () => "a user";
  const mine = errchain();
  const ours = capture({ ...shared, ...mine, serializers: { ...mine.serializers, user } });
  const stock = capture({ ...shared, serializers: { user } });
  for (const { log } of [ours, stock]) log.child({ a: 1 }).error(...args);
  return [ours.raw.join(""), stock.raw.join("")];
}

test("a call with no error in it gives the stock line, byte for byte", () => {
  fc.assert(
    fc.property(setUps, callsOf(data, data), (setUp, parts) => {
      const [ours, stock] = both(setUp, parts.flat());
      expect(ours).toBe(stock);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a call with one shows nothing that stock hides, loses no key, and keeps the error", () => {
  const value = fc.oneof(
    data,
    error,
    error.map((each) => [each]),
  );
  fc.assert(
    fc.property(setUps, callsOf(value, error), (setUp, parts) => {
      const [ours, stock] = both(setUp, parts.flat());
      if (!stock.includes("HIDDEN")) expect(ours).not.toContain("HIDDEN");
      const [line, stockLine] = [JSON.parse(ours), JSON.parse(stock)];
      expect(Object.keys(line)).toEqual(expect.arrayContaining(Object.keys(stockLine)));
      expect(line.user ?? "a user").toBe("a user");
      for (const [name, given] of Object.entries(parts[0][0] instanceof Error ? {} : (parts[0][0] ?? {}))) {
        if (![given].flat().some((each) => each instanceof Error) && given !== undefined)
          expect(line[name]).toEqual(stockLine[name]);
      }
      if (parts.flat().some((each) => each instanceof Error)) expect(ours).toContain("at g (app.js");
    }),
    { seed: 1, numRuns: 3000 },
  );
});
