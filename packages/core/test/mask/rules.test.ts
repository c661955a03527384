import { describe, expect, test } from "vitest";
import { createReporter, format, serialize, wrap } from "../../src/index.js";
import { SecretNames } from "../../src/mask/names.js";
import { afterName } from "../../src/mask/rules/named.js";
import { PAYLOADS } from "../../src/mask/rules/payloads.js";
import { keyShapes, pathShapes } from "../../src/mask/rules/shapes.js";
import { UNNAMED } from "../../src/mask/rules/unnamed.js";
import { findAfterNames, findAnywhere } from "../../src/mask/search.js";
import cases from "../cases/masking.json";
import examples from "../cases/rules.json";
import { dummy, withFields } from "../make.js";

const { mask } = createReporter();
const SECRET = ["s3cr3t", "dummy"].join("-");
const PART_OF_A_DUMMY = /Ab1A|ab1a|AB2A|b1Ab|eyJ/;

const RULES = [...afterName(), ...[...UNNAMED, ...PAYLOADS].flatMap((group) => group.rules())];
const paired = (list, named) => Object.entries(named).map(([name, example], index) => [name, example, list[index]]);

test("every rule and shape has its example", () => {
  const counts = [examples.rules, examples.keys, examples.paths].map((each) => Object.keys(each).length);
  expect(counts).toEqual([RULES.length, keyShapes().length, pathShapes().length]);
});

describe.each(paired(RULES, examples.rules))("the rule for %s", (name, example, rule) => {
  const text = dummy(example).replace("§", name.includes("number") ? "1234" : SECRET);
  const expected = example.replace(/(?:\{24\})?§|ghp_\{36\}|\{BEGIN\}.*\{END\}/s, "[Redacted]");

  test("does what its example shows, and a second masking changes nothing", () => {
    expect([mask(text), mask(expected)]).toEqual([expected, expected]);
  });

  test("is what decides its example", () => {
    const search = { text, names: new SecretNames([], []), spans: [], isPayload: false };
    // A rule that spares a text shows by what the others would take.
    const others = afterName().filter((each) => each !== rule);
    if (afterName().includes(rule)) findAfterNames(expected === text ? others : [rule], search);
    else findAnywhere(rule, search);
    expect(search.spans).not.toEqual([]);
  });
});

test.each(paired(keyShapes(), examples.keys))("a key of %s", (_name, example, shape) => {
  expect(dummy(example)).toMatch(shape);
  expect(mask(`saw (${dummy(example)}). Stop`)).toBe("saw ([Redacted]). Stop");
});

test.each(paired(pathShapes(), examples.paths))("a key in a path of %s", (_name, example, shape) => {
  expect(example).toMatch(shape);
  expect(mask(`POST ${example}${dummy("{32}")} gave 404`)).toBe(`POST ${example}[Redacted] gave 404`);
});

test.each(cases.mask)("masks %j, wherever it stands and however it is escaped", (form) => {
  const text = dummy(form);
  const html = text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
  for (const each of [text, JSON.stringify({ text }), encodeURIComponent(text), html]) {
    const error = withFields({ field: each, [each]: 1 }, each);
    for (const thrown of [error, wrap("load", error), new Error(`load (${each}) failed`, { cause: error })]) {
      expect(JSON.stringify(serialize(thrown))).not.toMatch(PART_OF_A_DUMMY);
    }
  }
});

test.each([
  "password    = §",
  "password\t§",
  "password => §",
  "'password' => '§'",
  'opts["password"] = "§"',
  "Map(1) { 'x-api-key' => '§' }",
  "[ 'password', '§' ]",
  "('api_key', '§')",
  '<input name="password" value="§">',
  "{ name: 'Cookie', value: '§' }",
  "<key>password</key><string>§</string>",
  "<Secret><![CDATA[§]]></Secret>",
  "&lt;password&gt;§&lt;/password&gt;",
  "{&quot;token&quot;:&quot;§&quot;}",
  "user%5Bpassword%5D=§&a=1",
  "next=%252F%253Ftoken%253D§",
  "redirect=postgres%3A%2F%2Fapp%3A§%40db",
  "{\\u0022password\\u0022:\\u0022§\\u0022}",
  "--password    §",
  "--api-key='§'",
  "curl --user app:§ x",
  "sshpass -p § ssh db",
  "mongosh -u app -p § shop",
  "mariadb -p§",
  "q\nbindings: §",
  "q -- PARAMETERS: §",
  "docker login -u app -p § registry",
  "redis-cli -h db -a § ping",
  "the password is §",
  "password:§",
  "/password:§",
  "password：§",
  "[password, §]",
  "password(§)",
  "password | §",
  "password: |\n  §",
  'Password is "§"',
  "password[]=§",
  '<param name="password">§</param>',
  "bad secret: '§' was refused",
  "developerToken=§",
  "on the login page token=§",
])("a name and its value, joined as %j", (text) => {
  expect(mask(text.replace("§", SECRET))).toBe(text.replace("§", "[Redacted]"));
});

test.each([
  ["password=$uperSecret", "password=[Redacted]"],
  ["password: 12345678 is wrong", "password: [Redacted] is wrong"],
  ["token: qWeRtYuIoPaSdFgHjKlZxCv is old", "token: [Redacted] is old"],
  ['Failed query: select $1, $2\nparams: {"a":1},Pat', "Failed query: select $1, $2\nparams: [Redacted]"],
])("hides what could be either: %j", (text, expected) => {
  expect(mask(text)).toBe(expected);
});

test.each([
  ...cases.keep,
  "get token: IncompleteSignatureException",
  "curl -H 'x-api-key: $API_KEY'",
  "password= user=app",
  "at token (a1b2c3d4e5f6a7.js:1:1), at hashPassword (C:\\app\\a.js:1:1)",
  "insert into t ('token', 'expires') values",
  "invalid token: 2026-01-01T00:00:00Z",
  "--no-password given",
  "POST /reset-password HTTP/1.1",
  'password: ""',
  "usage: login --token <token> [--password <password>]",
  "set API_KEY=your_api_key",
  "Invalid password: must have 8 characters",
  'secret "db-login" not found',
  'required: ["password","email"]',
  "Invalid params: expected an array",
  "the key must start with {BEGIN} and end with its twin",
  "cannot pull acme/auth:1.2.3-alpine",
  "docker run -u 1000:1000 image",
  "token 0x5e9a7c3b5e9a7c3b5e9a7c3b5e9a7c3b5e9a7c3b has no pool",
  "no such key pk_live_{24}",
  '[{"keyword":"required","params":{"missingProperty":"name"}}]',
])("keeps %j", (form) => {
  const text = dummy(form);
  expect([mask(text), format(wrap("load", new Error(text)))]).toEqual([text, `load: ${text}`]);
});

test.each(["x", "id", "ÜBER", "pin-code"])(
  "a name of the application's, such as %j, is found in any letter case",
  (key) => {
    expect(createReporter({ mask: { keys: [key] } }).mask(`${key.toLowerCase()}=1`)).toBe(
      `${key.toLowerCase()}=[Redacted]`,
    );
  },
);

describe("mask.values", () => {
  const known = `${SECRET} &/é`;
  const line = (text, values) => format(new Error(text), { mask: { values } });

  test("a list, in any spelling and place", () => {
    const forms = [known, encodeURIComponent(known), new URLSearchParams({ q: known }).toString().slice(2)];
    expect(line(forms.join("|"), [undefined, "", known])).toBe("[Redacted]|[Redacted]|[Redacted]");
    const error = withFields({ [SECRET]: [`a${SECRET}b`], code: SECRET, stack: `Error: boom\n    at /${SECRET}:1:1` });
    expect(serialize(error, { mask: { values: [SECRET] } })).toEqual({
      type: "Error",
      message: "boom",
      stack: "Error: boom\n    at /[Redacted]:1:1",
      "[Redacted]": ["a[Redacted]b"],
      code: "[Redacted]",
      causeCode: "[Redacted]",
    });
  });

  test("a short value is matched as a whole word", () => {
    expect(line("pin 1234, not 12345 or a1234", ["1234"])).toBe("pin [Redacted], not 12345 or a1234");
  });

  test("an object gives what is under a secret's name, and URLs' passwords", () => {
    const env = {
      DB_PASSWORD: "first-dummy",
      MAPS_KEY: "second-dummy",
      DATABASE_URL: `postgres://app:${"third%40dummy"}@db/shop`,
      SHORT_TOKEN: "seven77",
      NODE_ENV: "production",
      PWD: "/srv/application",
    };
    expect(line("first-dummy second-dummy third@dummy seven77 production /srv/application", env)).toBe(
      "[Redacted] [Redacted] [Redacted] seven77 production /srv/application",
    );
  });

  test("are read at set-up", () => {
    const env = { API_TOKEN: "first-dummy" };
    const reporter = createReporter({ mask: { values: env } });
    env.API_TOKEN = "second-dummy";
    expect(reporter.mask("first-dummy second-dummy")).toBe("[Redacted] second-dummy");
    expect(() => createReporter({ mask: { values: "text" } })).toThrow(/option "mask.values"/);
  });
});

test.each([
  [
    ["token=%s_v2 user=%s", "a", "ann"],
    ["token=[Redacted] user=%s", "ann"],
  ],
  [
    ["%d%% of postgres://%s:%s@db", 5, "app", "a", "more"],
    ["%d%% of postgres://%s:[Redacted]@db", 5, "app", "more"],
  ],
  [
    ["token=%s, try %d", "expired", 2],
    ["token=%s, try %d", "expired", 2],
  ],
  [
    ["%s after token=a", "token=b"],
    ["%s after token=[Redacted]", "token=[Redacted]"],
  ],
  [["GET /%d0?token=a"], ["GET /%d0?token=[Redacted]"]],
])("maskTemplate(%j)", ([text, ...values], expected) => {
  expect(createReporter().maskTemplate(text, values)).toEqual(expected);
});
