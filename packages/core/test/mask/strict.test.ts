import { describe, expect, test } from "vitest";
import { createReporter, format, serialize, wrap } from "../../src/index.js";
import { errorWith, withFields } from "../make.js";

const options = { mask: { strict: true } };
const { mask } = createReporter(options);

describe("a text keeps its prose and loses what it quotes", () => {
  // Between « and » stands what must go.
  test.each([
    "Key (email)=(«Pat Doe») already exists.",
    "Key (first, last)=(«Pat, Doe (jr)») already exists.",
    "Duplicate entry '«Pat O'Doe»' for key 'users.name'",
    'E11000 duplicate key error collection: app.users index: _id_ dup key: { _id: «"Pat", n: 7» }',
    "Violation of UNIQUE KEY constraint 'UQ_name'. The duplicate key value is («Pat Doe»).",
    "Can't send mail: 550 <«pat@example.test»>: Recipient address rejected",
    "The number «+1 415 555 0123» is not valid, nor «(415) 555-0123»",
    'Invalid Opening Quote: found on field 0 at line 2, value is "«Pat Doe»"',
    'Variable "$input" got invalid value { name: "«Pat»", tags: ["«a b»", "«Doe»"] }; Field "age" of required type "Int!" was not provided.',
    'got invalid value { id: "«Pat»", type: "«Doe»" }',
    "GET https://api.test/v1/users/«Pat%20Doe»/orders/«7»?name=«Pat»&page=«2» failed",
    '422 {"error":{"message":"name \'«Pat»\' is taken","code":"taken","user":"«Pat»"},"request_id":"req-7"}',
    'insert into "u" ("name","note") values («\'Pat\', 7») - invalid input syntax for type integer: "«Pat»"',
    'Unexpected token \'«P»\', "«{"name": Pat Doe}»" is not valid JSON',
    "bad indentation (2:3)\n\n 1 | «name: Pat Doe»\n----^",
    '"email" with value "«Pat»" fails to match',
    "no such user “«Pat Doe»”, nor '«Pat",
    "failed for '«Pat»'\n    at load (/srv/app7/users.js:1:1)",
  ])("%s", (form) => {
    const expected = form.replace(/«[^»]*»?/g, "[Redacted]");
    expect([mask(form.replace(/[«»]/g, "")), mask(expected)]).toEqual([expected, expected]);
  });

  test.each([
    "connect ECONNREFUSED 10.0.0.5:5432",
    "Cannot read properties of undefined (reading 'email')",
    'null value in column "name" of relation "users" violates not-null constraint',
    "ENOENT: no such file or directory, open '/etc/app/config.json'",
    "can't wait 30000 ms: the user's request req_7Hq2 of 2026-01-02 timed out",
  ])("%s", (text) => expect(mask(text)).toBe(text));
});

test("in fields, a string stays only under a name that says diagnosis", () => {
  const stay = {
    code: "E_TAKEN",
    requestId: "r-7",
    "retry-after": "3",
    hostname: "db",
    column_name: "email",
    n: 7,
    ok: false,
  };
  const given = (value) => ({
    ...stay,
    name: value,
    recipient: [value],
    field: value,
    zipCode: value,
    keyValue: { _id: value, n: 1 },
    byName: { [value]: 1 },
    path: `/srv/uploads/${value}`,
    issues: [{ path: ["items[0].first_name"], schemaPath: "#/properties/age" }],
    hint: `try '${value}'`,
    body: JSON.stringify({ reason: "taken", user: value }),
  });
  const { type, message, causeCode, ...fields } = serialize(withFields(given("Pat Doe")), { ...options, stack: false });
  expect(fields).toEqual(given("[Redacted]"));
});

test("allow adds names, whose secrets are still masked", () => {
  const error = withFields({ plan: "pro", Tenant: "a token=b", other: "x" });
  expect(serialize(error, { mask: { strict: true, allow: ["plan", "tenant"] } })).toMatchObject({
    plan: "pro",
    Tenant: "a token=[Redacted]",
    other: "[Redacted]",
  });
});

test("it holds in every output, wrapped or not, and frames stay", () => {
  const error = Object.assign(errorWith("no user 'Pat Doe'", ["find"]), { errors: { "Pat Doe": errorWith("bad") } });
  for (const each of [
    error,
    wrap("load", error),
    new AggregateError([error]),
    serialize(errorWith("no 'Pat'", ["find"])),
  ]) {
    const { line, stack, links, record } = createReporter(options).read(each);
    const outputs = [
      line,
      stack,
      links.map(({ message }) => message),
      record,
      format(each, { ...options, style: "list" }),
    ];
    expect([JSON.stringify(outputs).includes("Pat"), stack.includes("at find (app.js:1:1)")]).toEqual([false, true]);
  }
});

test.each([
  "Cannot find module '@acme/billing'",
  "Cannot find module './x/users'",
  "Cannot find package 'left-pad2'",
  "The requested module '../users.js' does not provide an export named 'loadUser'",
  "Cannot destructure property 'id' of 'req.body' as it is undefined.",
  "Cannot access 'settings' before initialization",
  "Identifier 'users' has already been declared",
  'The value of "size" is out of range.',
])("the program's own names stay in %j", (text) => {
  expect(format(text, { mask: { strict: true } })).toBe(text);
});

test.each([
  "The \"id\" argument must be of type number. Received type string ('Pat Doe')",
  "The argument 'encoding' is invalid. Received 'Pat'",
  "Cannot create property 'x' on string 'Pat'",
  "Cannot access 'Pat'",
])("a value is still hidden in %j", (text) => {
  expect(format(text, { mask: { strict: true } })).not.toContain("Pat");
});
