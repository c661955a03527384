import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import parser from "@typescript-eslint/parser";
import * as eslint10 from "eslint";
import * as eslint9 from "eslint-9";
import plugin from "eslint-plugin-errchain";
import { describe, expect, it, onTestFinished, test } from "vitest";
import { CASES, programOf } from "./cases.js";

const apply = (code, { range: [start, end], text }) => code.slice(0, start) + text + code.slice(end);

describe.each([
  ["9", "JavaScript", eslint9, {}],
  ["9", "TypeScript", eslint9, { parser }],
  ["10", "JavaScript", eslint10, {}],
  ["10", "TypeScript", eslint10, { parser }],
])("ESLint %s, %s", (_version, _language, { Linter, RuleTester }, languageOptions) => {
  Object.assign(RuleTester, { describe, it });

  describe.each(Object.entries(CASES))("%s", (name, { valid, invalid, typed, options: [option, flagged, skipped] }) => {
    const lint = (code, ...options) =>
      new Linter().verify(code, {
        languageOptions,
        plugins: { errchain: plugin },
        rules: { [`errchain/${name}`]: [2, ...options] },
      });
    const suggestionsFor = (code) => lint(code)[0]?.suggestions ?? [];

    new RuleTester({ languageOptions }).run(name, plugin.rules[name], {
      valid: [...valid.map(programOf), ...skipped.map((code) => ({ code: programOf(code), options: [option] }))],
      invalid: invalid
        .filter((each) => each.length > 1)
        .map(([code, ...outputs]) => ({
          code: programOf(code),
          errors: [
            {
              message: /./,
              suggestions: outputs.map((output, index) => ({
                desc: suggestionsFor(programOf(code))[index]?.desc,
                output: programOf(output),
              })),
            },
          ],
        })),
    });

    const wrong = [...invalid.map(([code]) => code), ...(languageOptions.parser ? typed : [])];
    test.each(wrong)("flags %s once, and after any suggestion it parses and is clean", (given) => {
      const code = programOf(given);
      expect(lint(code).map(({ ruleId, fix }) => [ruleId, fix])).toEqual([[`errchain/${name}`, undefined]]);
      for (const { fix } of suggestionsFor(code)) expect(lint(apply(code, fix))).toEqual([]);
    });

    test.each(flagged)("with the option, flags %s", (code) => {
      expect(lint(programOf(code), option).map(({ ruleId }) => ruleId)).toEqual([`errchain/${name}`]);
    });
  });

  test.each([
    [
      '"use strict";\nmodule.exports = 1;',
      "commonjs",
      '"use strict";\nconst { format } = require("errchain");\nmodule.exports = 1;',
    ],
    ['import a from "a";', "module", 'import a from "a";\nimport { format } from "errchain";'],
    ['import a from "a"; // why', "module", 'import a from "a"; // why\nimport { format } from "errchain";'],
    ['const { format } = require("errchain");', "commonjs", 'const { format } = require("errchain");'],
    ['import { format } from "errchain";', "module", 'import { format } from "errchain";'],
  ])("the import fits %j", (head, sourceType, expected) => {
    const code = `${head}\ntry {} catch (e) { log.error(e.message) }`;
    const [{ suggestions }] = new Linter().verify(code, [
      plugin.configs.recommended,
      { languageOptions: { ...languageOptions, sourceType } },
    ]);
    expect(apply(code, suggestions[0].fix)).toBe(`${expected}\ntry {} catch (e) { log.error(format(e)) }`);
  });
});

test.each(['import type { format } from "errchain";', 'import { type format } from "errchain";'])(
  "%s is no usable import",
  (head) => {
    const code = `${head}\ntry {} catch (e) { log.error(e.message) }`;
    const [{ suggestions }] = new eslint10.Linter().verify(code, [
      plugin.configs.recommended,
      { languageOptions: { parser } },
    ]);
    expect(apply(code, suggestions[0].fix)).toBe(
      `${head}\nimport { format as formatError } from "errchain";\ntry {} catch (e) { log.error(formatError(e)) }`,
    );
  },
);

test("the plugin, imported or required", () => {
  const required = createRequire(import.meta.url)("eslint-plugin-errchain");
  const { version } = createRequire(import.meta.url)("eslint-plugin-errchain/package.json");
  for (const { meta, configs, rules } of [plugin, required]) {
    expect([meta.name, meta.version, Object.keys(rules), Object.keys(configs.recommended.rules)]).toEqual([
      "errchain",
      version,
      Object.keys(CASES),
      ["errchain/no-flattened-error", "errchain/no-lossy-wrap"],
    ]);
  }
});

test("oxlint flags the same code, and no other", () => {
  const folder = mkdtempSync(join(tmpdir(), "errchain-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const jsPlugins = [join(import.meta.dirname, "../../packages/eslint-plugin-errchain/dist/esm/index.js")];
  for (const [name, { valid, invalid, typed }] of Object.entries(CASES)) {
    const wrong = [...invalid.map(([code]) => code), ...typed];
    const program = [...wrong, ...valid].map((code, index) => programOf(code).replace("work()", `work${index}()`));
    writeFileSync(join(folder, "app.ts"), program.join("\n"));
    const rules = { [`errchain/${name}`]: "error" };
    writeFileSync(
      join(folder, ".oxlintrc.json"),
      JSON.stringify({ jsPlugins, categories: { correctness: "off" }, rules }),
    );
    const oxlint = join(import.meta.dirname, "../node_modules/.bin/oxlint");
    const { diagnostics } = JSON.parse(spawnSync(oxlint, ["--format=json"], { cwd: folder, encoding: "utf8" }).stdout);
    expect(diagnostics.map(({ labels }) => labels[0].span.line).sort((a, b) => a - b)).toEqual(
      wrong.map((_, index) => index + 1),
    );
  }
});

test.each([
  'log.fatal("wrong key", e)',
  "log.fatal(e)",
  'log.error({ err: e, jobId }, "failed")',
  'log.error("while closing", e)',
  "log.child({ jobId }).error(e)",
])("no-log-and-rethrow does not offer to remove %s, which would lose something", (call) => {
  const rules = { "errchain/no-log-and-rethrow": "error" };
  const found = new eslint10.Linter().verify(programOf(`${call}; throw e`), { plugins: { errchain: plugin }, rules });
  expect(found.map(({ messageId, suggestions }) => [messageId, suggestions])).toEqual([["twice", undefined]]);
});
