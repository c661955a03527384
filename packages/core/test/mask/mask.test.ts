import { expect, test } from "vitest";
import { format, serialize, walk } from "../../src/index.js";
import { errorWith, fail, withFields } from "../make.js";

const SECRET = "s3cr3t-dummy";
const masked = (text, options = {}) => serialize(new Error(text), options).message;

// `§` stands for the secret going in, and for the mask coming out.
test.each([
  "postgres://app:§@db:5432/x",
  "redis://:§@db and https://me@x.test:§@host/@scope",
  "sent Bearer §.",
  "sent basic §, twice",
  "Authorization: Bearer §\r\nHost: x",
  "authorization: § was refused",
  "curl -H 'X-Auth-Token: §' -H \"x-api-key: §\" url",
  "GET /v1?api_key=§&page=2 failed",
  "GET /v1?a=1&key=§&X-Amz-Signature=§",
  "tool '--token=§' --password § --verbose",
  'tool --client-secret "§"',
  "Server=x;Password=§;User=me",
  "DB_PASS=§ AWS_SECRET_ACCESS_KEY=§",
  "bad (access_token=§): denied",
  '{"user":"me","password":"§","n":1}',
  '{\\"refreshToken\\": \\"§\\",\\"n\\":1}',
  "{ apiKey: '§', n: 1 }",
  "password: § is wrong",
  "secret = §",
])("masks %j", (text) => {
  expect(masked(text.replaceAll("§", SECRET))).toBe(text.replaceAll("§", "[Redacted]"));
  expect(masked(text.replaceAll("§", "[Redacted]"))).toBe(text.replaceAll("§", "[Redacted]"));
});

test.each([
  ["postgres://app:p@ss:w#rd@db/x", "postgres://app:[Redacted]@db/x"],
  ["postgres://app:pa/ss@db/x", "postgres://app:[Redacted]@db/x"],
  ["password=a,b&c'd;e next", "password=[Redacted] next"],
  ['{"password":"two \\"quoted\\" words","n":1}', '{"password":"[Redacted]","n":1}'],
  ['{"password":"never closed', '{"password":"[Redacted]'],
  ['{"password":1234,"set-cookie":["a=b"]}', '{"password":[Redacted],"set-cookie":[Redacted]}'],
  ["Cookie: a=1; sid=abc; b=2\nHost: x", "Cookie: [Redacted]\nHost: x"],
  ["Cookie: token=abc; sid=def", "Cookie: [Redacted]"],
  ['Authorization: Digest username="me", response="6629fae"', 'Authorization: [Redacted]"'],
  ["Authorization: Bearer letters", "Authorization: Bearer [Redacted]"],
  ["Basic dXNlcjpwYXNz", "Basic [Redacted]"],
])("masks all of %j", (text, expected) => {
  expect(masked(text)).toBe(expected);
});

test.each([
  "invalid token: jwt expired",
  "Bearer token missing",
  "Basic authentication is required",
  'Bearer realm="api"',
  "maxTokens: 100",
  'max_tokens=100 and {"max_tokens":100000}',
  "refresh token: 401 Unauthorized",
  "fetch token: connect ECONNREFUSED 127.0.0.1:80",
  "read secret: ENOENT: no such file",
  "read secret: /run/secrets/db1",
  "check authorization: user lacks role",
  "invalid cookie: expired",
  "--token is required",
  "Unexpected token '}' in JSON",
  "http://localhost:8080/@scope/name and git@host:repo",
  "bypass=true author=me",
])("leaves %j alone", (text) => {
  expect(masked(text)).toBe(text);
});

test("by key, in any case, at any depth", () => {
  const hidden = {
    AUTHORIZATION: "a",
    "Set-Cookie": ["a"],
    dbPassword: 1,
    client_secret: {},
    "X-Api-Key": "a",
    tokens: ["a"],
  };
  const kept = { maxTokens: 100, tokenType: "jwt", hasPassword: true, token: null, xsrfCookieName: "n", author: "me" };
  const record = serialize(
    withFields({ ...kept, config: [{ headers: hidden }], auth: { username: "me", password: "a" } }),
  );
  expect(record).toMatchObject({ ...kept, auth: { username: "me", password: "[Redacted]" } });
  expect(Object.values(record.config[0].headers)).toEqual(Object.keys(hidden).map(() => "[Redacted]"));
});

test("by a name that stands beside the value", () => {
  const fields = {
    args: ["--token", SECRET, "--verbose", "x"],
    rawHeaders: ["Cookie", SECRET, "Host", "x"],
    header: { name: "Authorization", value: SECRET },
    required: ["password", "email"],
  };
  expect(JSON.stringify(serialize(withFields(fields), { stack: false }))).toBe(
    JSON.stringify({ type: "Error", message: "boom", ...fields }).replaceAll(SECRET, "[Redacted]"),
  );
});

test("wherever text can stand", () => {
  const text = `token=${SECRET}`;
  const leaky = () => Object.assign(errorWith(text, [text]), { name: text, code: text, path: text, [text]: [text] });
  const error = Object.assign(leaky(), { cause: leaky(), other: leaky(), errors: { [text]: leaky() } });
  const links = JSON.stringify(walk(error), (key, value) => (key === "error" ? undefined : value));
  const outputs = [
    links,
    JSON.stringify(serialize(error)),
    ...["line", "list", "stack"].map((style) => format(error, { style })),
  ];
  for (const output of outputs) expect([output.includes("[Redacted]"), output.includes(SECRET)]).toEqual([true, false]);
});

test("a masked text is still known as a repeat", () => {
  expect(format(new Error(`call: token=${SECRET}`, { cause: new Error(`token=${SECRET}`) }))).toBe(
    "call: token=[Redacted]",
  );
});

test("mask: false, keys and text", () => {
  const error = Object.assign(errorWith("token=a ssn=1 alice", ["alice"]), { SSN: "1", user: "alice" });
  expect(serialize(error, { mask: false })).toMatchObject({ message: "token=a ssn=1 alice", SSN: "1" });
  expect(serialize(error, { mask: { keys: ["ssn"], text: (text) => text.replaceAll("alice", "*") } })).toEqual({
    type: "Error",
    message: "token=[Redacted] ssn=[Redacted] *",
    stack: "Error: token=[Redacted] ssn=[Redacted] *\n    at * (app.js:1:1)",
    SSN: "[Redacted]",
    user: "*",
  });
});

test("each call masks the keys that it is given, also when the array has changed", () => {
  const keys = ["ssn"];
  const line = (options = { mask: { keys } }) => masked("ssn=1 pin=2", options);
  expect(line()).toBe("ssn=[Redacted] pin=2");
  keys[0] = "pin";
  expect([line(), line({})]).toEqual(["ssn=1 pin=[Redacted]", "ssn=1 pin=2"]);
});

test("a text function that fails hides the text", () => {
  expect([masked("a", { mask: { text: fail } }), masked("a", { mask: { text: () => {} } })]).toEqual([
    "[Redacted]",
    "[Redacted]",
  ]);
});

test.each(["token=§", "http://u:§@host", '"password":"§ §"', "Bearer §"])("a cut never exposes part of %j", (form) => {
  for (const length of [12, 200_000]) {
    const secret = form.replaceAll("§", "Q7".repeat(length));
    for (let before = 0; before <= 300; before += length > 12 ? 150 : 3) {
      const text = `${"x".repeat(before)} ${secret} ${"y".repeat(300 - before)}`;
      expect(JSON.stringify(serialize(withFields({ text }, text), { limits: { text: 200 } }))).not.toContain("Q");
    }
  }
});

test.each([
  [
    { name: "auth", args: [SECRET] },
    { name: "auth", args: "[Redacted]" },
  ],
  [
    { path: "user.password", originalValue: SECRET },
    { path: "user.password", originalValue: "[Redacted]" },
  ],
  [
    { name: "get", args: ["user:7"] },
    { name: "get", args: ["user:7"] },
  ],
])("a value that its neighbour names: %j", (data, expected) => {
  expect(serialize(withFields({ data })).data).toEqual(expected);
});

test.each([
  ["    at load (https://app:§@cdn/app.js:1:1)"],
  ["    at load (https://cdn/app.js?token=§&v=2:1:1)"],
  ["    at load (app.js:1:1)\n    sent Bearer §"],
  ["load@https://cdn/app.js?token=§&v=2:1:1"],
])("a secret among the frames: %j", (frames) => {
  const error = withFields({ stack: `Error: boom\n${frames.replace("§", SECRET)}` });
  for (const thrown of [error, new Error("top", { cause: error })]) {
    expect(serialize(thrown).stack).toContain(frames.replace("§", "[Redacted]"));
  }
});

test.each(["next=%2F%3Ftoken%3D§", "token%3D§", "cookie:sid=§", "x-auth-token:§"])(
  "no rule is skipped for %j",
  (text) => {
    expect(masked(text.replace("§", SECRET))).not.toContain(SECRET);
  },
);
