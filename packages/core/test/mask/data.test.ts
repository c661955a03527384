// `reporter.maskData`, and the same for a line of JSON.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createReporter } from "../../src/index.js";
import { Job, strictProxy } from "../make.js";

const { maskData, internal } = createReporter();
const SECRET = ["s3cr3t", "dummy"].join("-");

test("only the way to a secret is copied, as plain data", () => {
  const data = Object.freeze({ same: { a: [1] }, job: Object.freeze(new Job({ password: SECRET })) });
  const masked = maskData(data);
  expect(masked).toEqual({ same: { a: [1] }, job: { err: { password: "[Redacted]" } } });
  expect([masked.same === data.same, masked.job instanceof Job, masked.job.id]).toEqual([true, false, 7]);
  expect(maskData(data.same)).toBe(data.same);
});

test("cycles, collections, errors and what can't be read", () => {
  const data = {
    map: new Map([["token", SECRET]]),
    env: strictProxy({ DB_PASSWORD: SECRET }),
    error: new Error(`token=${SECRET}`),
  };
  data.self = { data };
  Object.defineProperty(data, "bad", { get: () => JSON.parse("{"), enumerable: true });
  const masked = maskData(data);
  expect([[...masked.map], masked.env, masked.error.message, masked.bad, masked.self.data === masked]).toEqual([
    [["token", "[Redacted]"]],
    { DB_PASSWORD: "[Redacted]" },
    "token=[Redacted]",
    "[Unreadable]",
    true,
  ]);
});

test("nothing is cut, however long or deep", () => {
  const rows = Array.from({ length: 150_000 }, (_, id) => ({ id }));
  const deep = Array.from({ length: 200 }).reduce((inner) => ({ inner }), { password: SECRET });
  const text = JSON.stringify(maskData({ rows, deep }));
  expect(text).toBe(JSON.stringify({ rows, deep }).replace(SECRET, "[Redacted]"));
});

test("the rules for payloads and strict mode keep to errors", () => {
  const data = {
    sql: "select 'Pat'",
    parameters: ["Pat"],
    body: { name: "Pat" },
    text: "Key (email)=(pat@a.test) already exists",
  };
  expect(createReporter({ mask: { strict: true } }).maskData(data)).toBe(data);
});

test("a line of JSON is masked as its data is", () => {
  const key = fc.constantFrom("id", "password", "name", "value", "headers", 'a"b', "__proto__");
  const leaf = fc.constantFrom(
    1,
    null,
    true,
    "",
    "text",
    "authorization",
    "--token",
    `token=${SECRET}`,
    "\\",
    '{"pwd":"a"}',
  );
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie("data"), { maxLength: 3 }),
      fc.dictionary(key, tie("data"), { maxKeys: 3 }),
    ),
  }));
  fc.assert(
    fc.property(data, (each) => {
      expect(internal.maskJson(JSON.stringify(each))).toBe(JSON.stringify(maskData(each)));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

// Written after the shapes in each service's documentation.
describe.each(
  Object.entries({
    "an S3 event": {
      eventName: "ObjectCreated:Put",
      responseElements: {
        "x-amz-request-id": "C3D13FE58DE4C810",
        "x-amz-id-2": "FMyUVURIY8/IgAtTv8xRjskZQpcIZ9KG4V5Wp6S7S/JRWeUWerMUE5JgHvANOjpD",
      },
      s3: {
        object: { key: "photos/2026/a.jpg", eTag: "0123456789abcdef0123456789abcdef", sequencer: "0A1B2C3D4E5F678901" },
      },
      params: { Key: "2026/a.jpg", Bucket: "photos", MaxKeys: 100 },
    },
    "a DynamoDB query": {
      KeyConditionExpression: "pk = :pk",
      Key: { pk: { S: "user#1" } },
      LastEvaluatedKey: { pk: "a" },
      KeySchema: [{ AttributeName: "pk", KeyType: "HASH" }],
    },
    "a GitHub push": {
      ref: "refs/heads/main",
      after: "6113728f27ae82c7b1a177c8d03f9e96e0adf246",
      repository: {
        private: true,
        node_id: "MDEwOlJlcG9zaXRvcnkxODY4NTMwMDI=",
        keys_url: "https://api.example.test/repos/a/b/keys{/key_id}",
        ssh_url: "git@example.test:a/b.git",
        license: { key: "mit" },
      },
      commits: [
        { message: "Fix the token refresh, and reset password mails", author: { name: "Pat", username: "pat" } },
      ],
    },
    "a Stripe event": {
      id: "evt_1NG8Du2eZvKYlo2CUI79vXWy",
      request: { id: "req_abc", idempotency_key: "0c8f5c1e-6a3b-4f0e-9d1c-2b7a8e4f6d21" },
      data: {
        object: {
          amount_authorized: 100,
          card: { fingerprint: "Xt5EWLLDS7FJjR1c", last4: "4242", checks: { cvc_check: "pass" } },
        },
      },
    },
    "a CloudEvent": {
      specversion: "1.0",
      partitionkey: "tenant-1",
      traceparent: "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01",
      data_base64: "aGVsbG8=",
    },
    "a Kafka message": {
      topic: "orders",
      key: "order-17",
      offset: "4211",
      headers: { "content-type": "application/json" },
    },
    "a model's usage": {
      usage: { prompt_tokens: 12, total_tokens: 40 },
      max_tokens: 256,
      token_type: "Bearer",
      tokenCount: 3,
    },
    "a Kubernetes pod": {
      env: [{ name: "PORT", value: "80" }],
      tolerations: [{ key: "dedicated", value: "web" }],
      automountServiceAccountToken: true,
      secretName: "tls",
    },
    "a Jira issue": {
      issue: { key: "OPS-12", fields: { summary: "Password reset is slow", project: { key: "OPS" } } },
    },
    "plain words": {
      texts: [
        "token refreshed",
        "invalid password for user ann",
        "auth: ok",
        "Basic plan chosen",
        "GET /reset-password?next=/home 200",
      ],
    },
  }),
)("no false mask in %s", (_name, payload) => {
  test("as data and as a line", () => {
    expect(maskData(payload)).toEqual(payload);
    expect(internal.maskJson(JSON.stringify(payload))).toBe(JSON.stringify(payload));
  });
});
