import { describe, expect, test, vi } from "vitest";
import { createReporter, format, report, serialize, wrap } from "../../src/index.js";
import { dummy, errorWith, withFields } from "../make.js";

const { mask } = createReporter();
const SECRET = ["sun", "shine", "y"].join("");

describe("a secret that is masked in one place is hidden wherever else it stands", () => {
  test.each([
    [{ key: "password", value: SECRET }],
    [{ config: { headers: { authorization: `Bearer ${SECRET}` } } }],
    [{ headers: new Headers({ cookie: `theme=dark; sid=${SECRET}` }) }],
    [{ url: `https://a.test/?api_key=${SECRET}` }],
    [{ code: SECRET, token: SECRET }],
    [{ args: ["--token", SECRET] }],
    [{ cause: errorWith(`open postgres://app:${SECRET}@db`) }],
    [{ errors: [withFields({ apiKey: SECRET })] }],
    [{ cause: { password: SECRET } }],
  ])("%j", (fields) => {
    const error = Object.assign(errorWith(`refused ${SECRET} twice`, ["f"]), { first: `saw ${SECRET}` }, fields);
    for (const each of [error, wrap("load", error)]) {
      for (const options of [{}, { fields: false }]) {
        expect(format(each, options)).toContain("refused [Redacted] twice");
        const reading = createReporter(options).read(each);
        const texts = reading.links.map(({ message }) => message);
        expect(JSON.stringify([reading.record, reading.stack, texts, reading.mask(`t ${SECRET}`)])).not.toContain(
          SECRET,
        );
      }
    }
  });

  test("but not a short one, a payload, a cookie's domain, nor in the next error", () => {
    const fields = { token: "short", sql: "q", params: ["somebody"], cookie: "a=b; Domain=shop.test", apiKey: SECRET };
    expect(format(withFields(fields, "short somebody shop.test"))).toBe("short somebody shop.test");
    expect(format(errorWith(SECRET))).toBe(SECRET);
  });

  test("a text that could hold none does not pay for reading the fields", () => {
    let reads = 0;
    const fields = {
      request: {
        options: {
          get token() {
            reads++;
            return SECRET;
          },
        },
      },
    };
    expect([format(withFields(fields, "not found")), reads]).toEqual(["not found", 0]);
    expect([format(withFields(fields, SECRET)), reads]).toEqual(["[Redacted]", 1]);
  });
});

test("colour codes are taken out before anything reads a text", () => {
  const red = (text) => `\x1b[31m${text}\x1b[39m`;
  const cause = errorWith(`${red("password")}=a1 ${red(dummy("ghp_{36}"))}`, ["f"]);
  const error = Object.assign(errorWith(`${red("load")}: ${cause.message}`, ["g"], cause), {
    [red("token")]: "a",
    out: JSON.stringify(`${red("token")}=a1`),
  });
  expect(serialize(error)).toEqual({
    type: "Error",
    message: "load: password=[Redacted] [Redacted]",
    stack:
      "Error: load\n    at g (app.js:1:1)\ncaused by: Error: password=[Redacted] [Redacted]\n    at f (app.js:1:1)",
    token: "[Redacted]",
    out: '"\\u001b[31mtoken\\u001b[39m=[Redacted]"',
    causes: [{ type: "Error", message: "password=[Redacted] [Redacted]" }],
  });
  expect(format(errorWith(red("a")), { mask: false })).toBe("a");
});

describe("what is plainly the caller's", () => {
  test.each([
    `insert into "u" ("note") values ('«it''s a - b»', 7), ('«c»') - Duplicate entry for key 'u.note'`,
    "UPDATE `u` SET `note` = '«a»' WHERE id IN ('«b»', N'«c»')",
    "select id, count(*) from users u where u.name like '«Pat%»' and created between '«a»' and '«b»'",
    "delete from users where lower(email) = '«a»'",
    `failed parameters:["«a»",7,"«b»"] twice`,
    `WRONGTYPE, command was: ["set","«k»","«v»"]`,
    `[{'loc': ('body',), 'input': {'name': '«Pat»'}}]`,
    "POST code=«abc»&state=1",
  ])("%s", (form) => {
    expect(mask(form.replace(/[«»]/g, ""))).toBe(form.replace(/«[^»]*»/g, "[Redacted]"));
  });

  test.each([
    "select a plan from the list, 'pro' is not valid",
    "Select a file from disk where 'data' lives, or 'other'",
    "update failed, set 'retries' = '3'",
    "missing parameters: ['name']",
    "invalid input: 'a'",
    `the key SK${dummy("{h32}")} is unknown`,
    `cache-key-${dummy("{h32}")} idempotency-key-${dummy("{h32}")}`,
    "pod sk-worker-7d9f8b6c5d-x2k4p was evicted",
    "GET https://a.test/v1/webhooks/860169695399592647/deliveries gave 404",
    "refresh access token: oauth2: cannot fetch token",
    '{"password":["is too short","must have a digit"]}',
  ])("stays: %s", (text) => expect(mask(text)).toBe(text));

  test.each([
    [{ type: "entity.parse.failed", status: 400, body: "§" }],
    [
      {
        detail: [
          { loc: ["body"], input: { name: "§" } },
          { path: ["name"], input: "§" },
        ],
      },
    ],
    [{ callback: { code: "§", state: "xyz" } }],
    [
      Object.fromEntries(
        "x-functions-key appKey adminKey serviceRoleKey clientKey consumerKey client_assertion code_verifier DD-APPLICATION-KEY"
          .split(" ")
          .map((name) => [name, "§"]),
      ),
    ],
  ])("%j", (fields) => {
    const { type, ...expected } = JSON.parse(JSON.stringify(fields).replaceAll("§", "[Redacted]"));
    expect(serialize(withFields(JSON.parse(JSON.stringify(fields).replaceAll("§", "Pat Doe"))))).toMatchObject(
      expected,
    );
  });

  test("fields that only look so stay", () => {
    const fields = {
      code: "EREQUEST",
      state: "1",
      input: "a",
      fieldErrors: { password: ["is too short"] },
      job: { code: "E_BUSY", state: "failed" },
    };
    expect(serialize(withFields(fields))).toMatchObject(fields);
  });

  test.each(
    `glpat-{19}- hvs.{23}- sntrya_{20} sntryi_{20} sntrym_{20} nfc_{20} nfo_{20} nfu_{20} nfb_{20} dp.said.{20} dp.scim.{20}
    dp.audit.{20} fm1r_{20} fm1a_{20} pckey_{20} AGE-SECRET-KEY-PQ-1{U20} ATBB{20} cfk_{20} cfat_{20} vcp_{20} vci_{20}
    vca_{20} vcr_{20} vck_{20} ddpat_{20} shprt_{20} phx_{20} a.b8Q~{33}-`.split(/\s+/),
  )("the key %s", (form) => expect(mask(`saw ${dummy(form)} twice`)).toBe("saw [Redacted] twice"));
});

test("a chain with an echo is walked once", () => {
  const ask = vi.fn(() => ({ message: `refused ${SECRET}` }));
  const error = withFields({ password: SECRET, [report]: ask });
  expect([format(error), ask.mock.calls.length]).toEqual(["refused [Redacted]", 1]);
});

test("a field's text that was clean in one error is still hidden where a later one shows it to be a secret", () => {
  const values = {};
  const { read } = createReporter({ mask: { values } });
  const noteOf = (fields) => read(withFields({ note: SECRET, ...fields })).record.note;
  expect([noteOf({}), noteOf({ password: SECRET }), noteOf({})]).toEqual([SECRET, "[Redacted]", SECRET]);
  values.DB_PASSWORD = SECRET;
  expect(noteOf({})).toBe("[Redacted]");
});
