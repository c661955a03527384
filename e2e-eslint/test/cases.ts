// For each rule, code that it leaves alone, and code that it flags once, with what each suggestion makes of it.
// `«x»` is a placeholder of a template. Each stands in a catch clause that binds `e`.

const IMPORT = (name) => `import { ${name} } from "errchain";\n`;
const FORMAT = IMPORT("format");

export const CASES = {
  "no-flattened-error": {
    valid: [
      "log.error(e)",
      "log.error({ err: e }, e.message)",
      "log.error(e.message); if (debug) console.error(e)",
      "log.error(e.message); Sentry.captureException(e)",
      "log.error(`failed: «e.code»`, e.response.data)",
      "log.error(`failed: «format(e)»`)",
      "log.error(e.message, { cause: e.cause })",
      "const meta = { e }; log.error(e.message, meta)",
      "log.error(e instanceof Error ? e : new Error(String(e)))",
      "log.error(verbose ? e : e.message)",
      "res.status(500).json({ error: e.message })",
      'log.info({ isBusy: e.message === "busy", late: e.message.includes("timeout"), size: e.message.length })',
      'if (/busy/.test(e.message)) log.warn("busy")',
      "catalog.error(e.message); dialog.alert(e.message); auditLog.push(e.message)",
      "items.forEach((e) => log.info(e.message))",
      'let text = e.message; text = "other"; log.error(text)',
      "const a = b, b = a; log.error(a)",
      'socket.on("message", (e) => log.info(e.message))',
      "work.then((e) => log.info(e.message))",
      "report(e.message)",
    ],
    invalid: [
      ["log.error(e.message)", `${FORMAT}log.error(format(e))`, "log.error(e)"],
      [
        "console.warn(`failed: «e»`)",
        `${FORMAT}console.warn(\`failed: «format(e)»\`)`,
        "console.warn(`failed: «e»`, e)",
      ],
      ['log.info("a", e.stack)', `${FORMAT}log.info("a", format(e, { style: "stack" }))`, 'log.info("a", e)'],
      [
        'log.warn({ reason: e.message }, "a")',
        `${FORMAT}log.warn({ reason: format(e) }, "a")`,
        'log.warn({ reason: e.message, err: e }, "a")',
      ],
      [
        "const { message } = e; log.warn({ message })",
        `${FORMAT}const { message } = e; log.warn({ message: format(e) })`,
        "const { message } = e; log.warn({ message, err: e })",
      ],
      [
        "const format = 1; log.warn({ err: e instanceof Error ? e.message : e })",
        `${IMPORT("format as formatError")}const format = 1; log.warn({ err: formatError(e) })`,
        "const format = 1; log.warn({ err: e })",
      ],
      ['const text = "a: " + e; log.warn(text,)', 'const text = "a: " + e; log.warn(text, e)'],
      ['span.recordException("a" + e)', `${FORMAT}span.recordException("a" + format(e))`, "span.recordException(e)"],
      ["this.appLogger?.debug(String(e))"],
      ["req.log[level](JSON.stringify(e))"],
      ["LOG.child({}).fatal(getErrorMessage(e))"],
      ['getLogger().log("error", chalk.red(e?.message ?? e))'],
      ['log.error(e.stack.split("\\n")[0], e.code); throw e'],
      ['log.error(typeof e === "string" ? e : e.toString())'],
      ["const error = toError(e); log.error({ details: { text: error.message } })"],
      ["work.catch((error) => log.error(error.message))"],
      ["work.then(done, function (error) { log.error(error.message) })"],
      ['socket.on("error", (error) => log.error(error.message))'],
      ["function failed(error) { log.error(error.message) } work.catch(failed)"],
      ["try {} catch ({ message }) { log.error(message) }"],
    ],
    typed: ["log.error(`«(e as Error).message»`)", "const error = <Error>e; log.error(error!.stack)"],
    options: [{ loggers: ["report", "this.out"] }, ["report(e.message)", "this.out.warn(e.message)"], []],
  },
  "no-lossy-wrap": {
    valid: [
      "throw new Error(`a: «e.message»`, { cause: e })",
      "throw new AppError(e.message, 500, e)",
      'throw new Error("a")',
      "throw new Error(`a: «e.code»`)",
      "throw new Error(format(e))",
      "const made = new AppError(e.message); made.cause = e; throw made",
      "const made = new AppError(e.message); made.original = e; throw made",
      "throw Object.assign(new Error(e.message), { cause: e })",
      "throw new AppError(e.message).withStatus(500).from(e)",
      "if (e instanceof NotFound) throw new HttpException(e.message)",
      "if (e instanceof A || e instanceof B) { throw new HttpException(e.message) }",
      "if (!(e instanceof NotFound)) throw e; throw new HttpException(e.message)",
      "throw e instanceof Error ? e : new Error(String(e))",
      "if (e instanceof Error) throw e; throw new Error(String(e))",
      'if (typeof e === "string") throw new Error(e)',
      "return new Response(e.message)",
    ],
    invalid: [
      [
        "throw new Error(`load «id»: «e.message»`)",
        "throw new Error(`load «id»: «e.message»`, { cause: e })",
        `${IMPORT("wrap")}throw wrap(\`load «id»\`, e)`,
      ],
      [
        'reject(new Error("load: " + e))',
        'reject(new Error("load: " + e, { cause: e }))',
        `${IMPORT("wrap")}reject(wrap("load", e))`,
      ],
      ["throw new TypeError(e.message, {})", "throw new TypeError(e.message, { cause: e })"],
      ["throw new AggregateError([], e.message)", "throw new AggregateError([], e.message, { cause: e })"],
      ["throw new Error(e)"],
      ["next(new errors.HttpException({ reason: e.message }))"],
      ["const made = new AppError(e.message); made.stack = e.stack; throw made"],
      ["if (e instanceof Error) throw new AppError(e.message)"],
      ["if (e instanceof NotFound) throw e; throw new AppError(e.message)"],
      ["if (e instanceof NotFound) skip(); else throw new AppError(e.message)"],
      ['socket.on("error", (error) => done(new Error(error.message)))'],
    ],
    typed: ["throw new Error((e as Error).message)"],
    options: [
      { skipPreserveCaughtError: true },
      ["throw new AppError(e.message)", "reject(new Error(e.message))", "later(() => { throw new Error(e.message) })"],
      ["throw new Error(e.message)"],
    ],
  },
  "no-log-and-rethrow": {
    valid: [
      "log.error(e)",
      'log.info("cleaning up"); throw e',
      "if (isMinor(e)) { log.warn(e); return } throw e",
      "if (isMinor(e)) log.warn(e); else throw e",
      'log.error(e); throw new HttpError("sorry")',
      "span.recordException(e); throw e",
    ],
    invalid: [
      ["log.error(e); throw e", " throw e"],
      ['if (loud) { log.warn(e.message) } close(); throw new Error("a", { cause: e })'],
      ["work.catch((error) => { log.error({ error }); return Promise.reject(error) })"],
    ],
    typed: ["log.error(e as Error); throw e as Error"],
    options: [{ loggers: ["report"] }, ["report(e); throw e"], []],
  },
};

export function programOf(code) {
  const [, imports, body] = /^(import [^\n]*\n)?(.*)$/s.exec(code.replace(/«(.*?)»/g, "$${$1}"));
  return `${imports ?? ""}function work() { try {} catch (e) { ${body} } }`;
}
