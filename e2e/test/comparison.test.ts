// What the README's comparison says of the other tools.

import { HOSTS } from "errchain-demo/hosts";
import { stdSerializers } from "pino";
import { messageWithCauses, stackWithCauses } from "pony-cause";
import { deserializeError, serializeError } from "serialize-error";
import { expect, test } from "vitest";

const error = new Error("a: b", { cause: new Error("b", { cause: new Error("token=s3cr3t") }) });

test("pino's err and pony-cause join the messages, repeats and secrets included", () => {
  const { message, stack } = stdSerializers.err(error);
  expect([message, messageWithCauses(error)]).toEqual(Array(2).fill("a: b: b: token=s3cr3t"));
  expect([stack, stackWithCauses(error)]).toEqual(
    Array(2).fill([error, error.cause, error.cause.cause].map((link) => link.stack).join("\ncaused by: ")),
  );
});

test("errWithCause and serialize-error nest the causes, and only the second gives an error back", () => {
  const nested = { message: "a: b", cause: { message: "b", cause: { message: "token=s3cr3t" } } };
  expect([stdSerializers.errWithCause(error), serializeError(error)]).toMatchObject([nested, nested]);
  expect(deserializeError(serializeError(error)).cause.cause).toBeInstanceOf(Error);
});

test.each(["winston", "OpenTelemetry"])("%s loses the root cause", (host) => {
  const { message, json } = HOSTS[host](error, "stock");
  expect([message, json.includes("token=")]).toEqual(["a: b", false]);
});
