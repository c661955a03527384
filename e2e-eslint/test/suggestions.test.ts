// Each suggestion is applied, compiled against the real logger's types, and run through the real logger.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import parser from "@typescript-eslint/parser";
import { format, wrap } from "errchain";
import { Linter } from "eslint";
import plugin from "eslint-plugin-errchain";
import { pino } from "pino";
import { errchain as forPino } from "pino-errchain";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import winston from "winston";
import { errchain as forWinston } from "winston-errchain";

const SECRET = ["s3cr3t", "dummy"].join("-");
const failure = () => new Error(`open postgres://app:${SECRET}@db`, { cause: new Error("the root cause") });

// `«e»` is the error, cast; `#{x}` is a placeholder of a template.
const IN_BOTH = [
  "log.error(«e».message)",
  "log.error(`failed: #{«e».message}`)",
  'log.error("failed: " + e)',
  'log.error("failed", «e».message)',
  "log.error(«e».message, «e».stack)",
  "log.error({ id, error: «e».message })",
  "log.error(`job #{id} (#{«e».message}) failed at #{«e».stack}`)",
];
const SHAPED = {
  pino: [
    'log.error({ id, error: «e».message, stack: «e».stack }, "x")',
    "log.error({ id }, «e».message)",
    'log.error("failed: %s", «e».message)',
  ],
  winston: [
    'log.error("x", { id, error: «e».message })',
    "log.error(`x: #{e}`, { id, at: { stack: «e».stack } })",
    'log.log("error", `x: #{e}`)',
  ],
};
/** Written for the other logger, which only the settings or the imports can tell. */
const MISSHAPED = {
  pino: ['log.error("x", { error: «e».message })'],
  winston: ['log.error({ error: «e».message }, "x")'],
};

function suggested(statement, logger, knownBy) {
  const head = knownBy === "imports" ? `import type { Logger } from "${logger}";\n` : "";
  const code = `${head}export function work(log: LOGGER, id: number, fail: () => void, next: (error: Error) => void) {
    try { fail() } catch (e) { ${statement.replaceAll("«e»", "(e as Error)").replaceAll("#{", "$${")} }
  }`;
  const settings = knownBy === "settings" ? { errchain: { logger } } : {};
  const [{ suggestions }] = new Linter().verify(code, [
    plugin.configs.recommended,
    { languageOptions: { parser }, settings },
  ]);
  return suggestions.map(({ fix: { range, text } }) =>
    (code.slice(0, range[0]) + text + code.slice(range[1])).replace("LOGGER", `import("${logger}").Logger`),
  );
}

function run(code, log, next) {
  const exports = {};
  const { outputText } = ts.transpileModule(code, { compilerOptions: { module: "commonjs" } });
  new Function("exports", "require", outputText)(exports, () => ({ format, wrap }));
  exports.work(
    log,
    7,
    () => {
      throw failure();
    },
    next,
  );
}

function outputOf(code, logger) {
  let text = "";
  const stream = new Writable({
    write: (line, _encoding, done) => {
      text += line;
      done();
    },
  });
  const format = winston.format.combine(forWinston(), winston.format.json());
  run(
    code,
    logger === "pino"
      ? pino(forPino(), stream)
      : winston.createLogger({ format, transports: new winston.transports.Stream({ stream }) }),
  );
  return text;
}

test.each(["pino", "winston"])("every suggestion is right in %s", (logger) => {
  const groups = [
    ...["settings", "imports"].flatMap((by) =>
      [...IN_BOTH, ...SHAPED[logger], ...MISSHAPED[logger]].map((each) => suggested(each, logger, by)),
    ),
    ...[...IN_BOTH, ...SHAPED[logger]].map((each) => suggested(each, logger, "nothing")),
  ];
  expect(groups.filter((group) => group.length === 0)).toEqual([]);
  const programs = groups.flat();
  for (const code of programs) {
    const output = outputOf(code, logger);
    expect.soft([output.includes("the root cause"), output.includes(SECRET)], code).toEqual([true, false]);
  }

  const folder = mkdtempSync(join(import.meta.dirname, "../node_modules/.suggestions-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = programs.map((code, index) => {
    writeFileSync(join(folder, `${index}.mts`), code);
    return join(folder, `${index}.mts`);
  });
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const problems = ts
    .getPreEmitDiagnostics(program)
    .map(({ file, messageText }) => [file?.text, ts.flattenDiagnosticMessageText(messageText, "\n")]);
  expect(problems).toEqual([]);
});

test("an error that is passed to a handler keeps its cause, and its message has none of the cause's text", () => {
  const passed = [];
  for (const code of suggested("next(new Error(`save #{id}: #{«e».message}`))", "pino"))
    run(code, undefined, (error) => passed.push(error));
  expect(passed.map((error) => [error.message, format(error)])).toEqual([
    ["save 7", "save 7: open postgres://app:[Redacted]@db: the root cause"],
  ]);
});
