// `mask.values` as an object, such as process.env, and `mask.allow`.

import { afterEach, describe, expect, test, vi } from "vitest";
import { createReporter, format, serialize } from "../../src/index.js";
import { errorWith } from "../make.js";

afterEach(() => vi.useRealTimers());

const secret = (name) => `${name}-9f8e7d6c`;

test("a value that is added or changed later is masked, and none is forgotten", () => {
  vi.useFakeTimers();
  const values = { A_TOKEN: secret("a") };
  const reporter = createReporter({ mask: { values } });
  values.B_TOKEN = secret("b");
  expect(reporter.mask(`${secret("a")} ${secret("b")}`)).toBe("[Redacted] [Redacted]");
  delete values.A_TOKEN;
  values.B_TOKEN = secret("c");
  vi.advanceTimersByTime(1000);
  const text = ["a", "b", "c"].map(secret).join(" ");
  for (const masked of [reporter.mask(text), reporter.maskData(text), format(text, { mask: { values } })])
    expect(masked).toBe("[Redacted] [Redacted] [Redacted]");
});

describe("on a developer's machine", () => {
  const values = {
    POSTGRES_PASSWORD: "postgres",
    TLS_KEY: "./certs/server.key",
    SORT_KEY: "created_at",
    PARTITION_KEY: "tenant_id",
  };
  const shown = (error) => format(error, { style: "stack", mask: { values } });

  test.each(["open postgresql://db", "open './certs/server.key'", "no column created_at in tenant_id"])(
    "%s stays",
    (text) => {
      expect(shown(errorWith(text, []))).toBe(`Error: ${text}`);
    },
  );

  test("a plain word is hidden as a whole word, and not in frames", () => {
    const frame = "    at query (/app/node_modules/postgres/src/index.js:1:1)";
    const error = Object.assign(new Error("denied for postgres"), { stack: `Error: denied for postgres\n${frame}` });
    expect(shown(error)).toBe(`Error: denied for [Redacted]\n${frame}`);
  });
});

test.each([false, true])("mask.allow lifts exactly that name, with strict: %s", (strict) => {
  const mask = { allow: ["token"], values: [secret("a")], strict };
  const error = Object.assign(new Error("token=USDC accessToken=t1"), {
    token: "USDC",
    accessToken: "t1",
    swap: { token: secret("a") },
  });
  const expected = { token: "USDC", accessToken: "[Redacted]", swap: { token: "[Redacted]" } };
  expect(serialize(error, { mask })).toMatchObject({ message: "token=USDC accessToken=[Redacted]", ...expected });
  expect(createReporter({ mask }).maskData({ ...error })).toEqual(expected);
});
