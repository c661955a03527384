import { describe, expect, test } from "vitest";
import { format, opaque, serialize, walk, wrap } from "../../src/index.js";
import cases from "../cases/masking.json";
import { withFields } from "../make.js";

const fieldsOf = (fields, options = {}) => {
  const { type, message, causeCode, causeStatus, ...rest } = serialize(withFields(fields), {
    stack: false,
    ...options,
  });
  return rest;
};
/** `§` stands for a value going in, and for the mask coming out. */
const filled = (data, value) => JSON.parse(JSON.stringify(data).replaceAll("§", value));
const expectMasked = (data) => expect(fieldsOf(filled(data, "Pat Doe"))).toEqual(filled(data, "[Redacted]"));

test("fields that only look like secrets stay", () => {
  const kept = { ...cases.keepFields, token: "undefined", path: ["password", "hint"], pair: ["password", "email"] };
  expect(fieldsOf({ ...kept, nested: kept })).toEqual({ ...kept, nested: kept });
});

test.each([
  {
    sent: [
      ["api-key", "§"],
      ["accept", "*/*"],
    ],
  },
  {
    env: [
      { Name: "DB_PASSWORD", Value: "§" },
      { Name: "REGION", Value: "eu" },
    ],
  },
  { parameter: { ParameterKey: "DbPassword", ParameterValue: "§" } },
  { property: "password", value: "§" },
  { issues: [{ input: "§", received: "§", path: [{ key: "password", value: "§" }] }] },
  { detail: [{ loc: ["body", "password"], input: "§" }] },
  { params: { key: "§", page: "2" } },
  { context: { key: "password" }, value: "§" },
  { rawHeaders: ["Api-Key", "§", "Vary", "token", "Host", "x"] },
])("a pair or a labelled value: %j", expectMasked);

describe("payloads", () => {
  test.each([
    { sql: "insert into t values ($1)", parameters: ["§", 7, true, null, ""] },
    { query: "query { me }", variables: { input: { name: "§", age: 30, userId: "u-7", org_id: ["o-1"], valid: "§" } } },
    { command: { name: "set", args: ["§", "§"] } },
    { config: { method: "post", url: "/users", data: "§", params: { q: "§", id: "7" } } },
    { method: "sendMessage", payload: { chat_id: "1", text: "§", token: "§" } },
    { errors: [{ path: "name", instance: { id: "7", name: "§" } }], problem: { instance: "/users/7" } },
    { requestBodyValues: { messages: [{ content: "§" }] } },
    { method: "POST", status: 422, body: { reason: "taken" }, params: ["§"] },
    { keyword: "required", params: { missingProperty: "name" }, data: "kept", args: ["kept"] },
  ])("%j", expectMasked);

  test("the statement need not be shown, and each link is judged by its own", () => {
    const hidden = Object.defineProperty(withFields({ parameters: ["Pat"] }), "query", { value: "select $1" });
    expect(serialize(hidden).parameters).toEqual(["[Redacted]"]);
    const request = withFields({ method: "POST", body: "Pat" });
    expect(serialize(wrap("a", request, { status: 502 }), { omit: ["method"] }).body).toBe("[Redacted]");
    expect(serialize(wrap("a", withFields({ body: "reason" }), { method: "POST" })).body).toBe("reason");
    expect(serialize(wrap("a", request), { causeFields: ["body"] }).causes[0].body).toBe("[Redacted]");
  });

  const dumped = "Failed query: insert into users values ($1, $2)\nparams: Pat Doe,hunter\nsecond line";

  test("a dump is in no output, wrapped or not", () => {
    const error = new Error(dumped, { cause: new Error("duplicate key") });
    const wrappers = [wrap("save", error), opaque(error), new Error(`save: ${dumped}`, { cause: error })];
    for (const thrown of [error, ...wrappers, new Error(error.stack), new Error(JSON.stringify(dumped))]) {
      const styles = ["line", "list", "stack"].map((style) => format(thrown, { style }));
      const links = walk(thrown).map((link) => link.message);
      expect(JSON.stringify([styles, links, serialize(thrown, { fields: false })])).not.toMatch(/Pat|hunter|second/);
    }
    for (const thrown of wrappers) {
      expect(format(thrown).replace("save: ", "")).toBe(
        "Failed query: insert into users values ($1, $2) params: [Redacted]: duplicate key",
      );
    }
  });

  test("a dump in JSON keeps its keys, numbers and ids, and the answer beside it", () => {
    const response = { errors: [{ message: "taken" }], body: "kept", status: 200 };
    const data = { response, request: { query: "{ me }", variables: { a: ['x "y" }', 1], b: { id: "7", c: "z" } } } };
    const masked = structuredClone(data);
    masked.request.variables = { a: ["[Redacted]", 1], b: { id: "7", c: "[Redacted]" } };
    for (const print of [JSON.stringify, (value) => JSON.stringify(JSON.stringify(value))]) {
      expect(format(new Error(print(data)))).toBe(print(masked));
    }
  });

  test("payloads: false shows them, but not a secret among them", () => {
    const options = { mask: { payloads: false } };
    expect(fieldsOf({ sql: "q", params: { name: "Pat", password: "a" } }, options).params).toEqual({
      name: "Pat",
      password: "[Redacted]",
    });
    expect(serialize(new Error(dumped), options).message).toBe(dumped);
  });
});
