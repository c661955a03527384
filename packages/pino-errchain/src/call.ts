// A call that has an error in it, made into one that loses nothing.

import { isError } from "errchain";
import type { Logger } from "pino";
import { type Data, FORMATTERS, isData, isHttpMessage, isLiteral, original, SERIALIZERS } from "./detect.js";
import { type CallErrors, messageOf } from "./errors.js";

export class Call {
  readonly #errors: CallErrors;
  /** The merging object. Where a serializer is due, an error stands in it raw, as `mixin` expects. */
  #bindings: Data = {};
  /** Keys under which we put an error that pino would have dropped. It is treated as one under `err` is. */
  readonly #added: string[] = [];
  /** Each error that is a value of the merging object, or in an array there, with its key. */
  readonly #keys = new Map<unknown, string>();

  constructor(errors: CallErrors) {
    this.#errors = errors;
  }

  /** The logger and the arguments to make the call with. None where it has no error after all. */
  mend(logger: Logger, args: unknown[], hasBackend: boolean): [Logger, unknown[]] | undefined {
    const errors = this.#errors;
    const { errorKey, messageKey } = errors.settings;
    const [first] = args;
    const start = typeof first === "object" || first === undefined ? 1 : 0;
    const isHttp = isData(first) && !isError(first) && isHttpMessage(first);
    if (isData(first) && !isHttp) this.#bindings = this.#bindingsOf(first);
    const bindings = this.#bindings;
    const given = bindings[errorKey];

    const [text, values] = [args[start], args.slice(start + 1)];
    for (const extra of errors.reporter.countsAsError(text) ? [text, ...values] : values)
      this.#keep(extra, hasBackend ? errorKey : "error");
    const subject = [bindings[errorKey], bindings.error].find((value, index) =>
      errors.isErrorAt(index ? "error" : errorKey, value),
    );
    const served = this.#replaceErrors();
    if (errors.readings.size === 0) return undefined;

    let rest: unknown[] = [];
    if (text !== undefined) rest = this.#mendText(text, values);
    else if (bindings[messageKey] !== undefined) [bindings[messageKey]] = this.#mendText(bindings[messageKey], []);
    else if (subject) rest = [this.#line(subject) ?? (subject === given ? errors.message(subject) : undefined)];

    const mended = [isHttp ? first : bindings, ...rest];
    if (!isHttp && !hasBackend && served.every((key) => errors.needsNoHelp(key))) return [logger, mended];
    // pino reads its settings from `this`, so one that inherits them changes a single line, and is no child logger.
    const view = Object.create(logger);
    const { serializers, formatters, nestedKey } = errors.settings;
    const wrapped = served.map((key) => [key, (value: unknown) => this.#serialize(value, key)]);
    view[SERIALIZERS] = { ...serializers, ...Object.fromEntries(wrapped) };
    const { changes, top } = (hasBackend && this.#layOut(logger)) || {};
    if (top?.error) view[SERIALIZERS].error = undefined;
    if (isHttp || top) {
      const later = { ...(isHttp && bindings), ...changes, ...(!nestedKey && top) };
      const log = (line: Data): Data => formatters.log?.({ ...line, ...later }) ?? { ...line, ...later };
      view[FORMATTERS] = { ...formatters, log, bindings: (same: Data) => same };
      if (top && nestedKey) view.setBindings(top);
    }
    return [view, mended];
  }

  /** A plain object with a message and a stack trace is spread into the line, so its keys stay where they are. */
  #bindingsOf(first: Data): Data {
    const errors = this.#errors;
    if (!errors.reporter.countsAsError(first)) return { ...first };
    if (isError(first) || !("stack" in first)) return { [errors.settings.errorKey]: first };
    const served = Object.entries(first).filter(([key]) => errors.serializerOf(key));
    return { ...errors.read(first).ownKeys, ...Object.fromEntries(served) };
  }

  /** Adds what pino would drop: an error after the text, and an object there that holds one. The first object wins. */
  #keep(extra: unknown, spareKey: string): void {
    const [bindings, { reporter, settings }] = [this.#bindings, this.#errors];
    const add = (value: unknown, ...wanted: string[]): void => {
      if (Object.values(bindings).includes(value)) return;
      let key = wanted.find((each) => bindings[each] === undefined);
      for (let number = 2; key === undefined || bindings[key] !== undefined; number++) key = `${wanted[0]}${number}`;
      bindings[key] = value;
      this.#added.push(key);
    };
    if (reporter.countsAsError(extra)) add(extra, settings.errorKey, spareKey);
    else if (Array.isArray(extra) && reporter.holdsError(extra)) add(extra, "errors");
    else if (isLiteral(extra) && reporter.holdsError(extra)) {
      for (const [key, value] of Object.entries(extra)) {
        const isFree =
          !["level", "time", "__proto__", settings.messageKey].includes(key) && !Object.hasOwn(bindings, key);
        if (isFree) bindings[key] = value;
        else if (reporter.countsAsError(value)) add(value, settings.errorKey, spareKey);
      }
    }
  }

  #serialize(value: unknown, key: string): unknown {
    const { errorKey } = this.#errors.settings;
    return this.#errors.serialize(value, key, this.#added.includes(key) ? errorKey : key);
  }

  /** Replaces the errors that no serializer will see, at any depth, and gives the keys of those that one will. */
  #replaceErrors(): string[] {
    const [bindings, errors] = [this.#bindings, this.#errors];
    const served: string[] = [];
    for (const key of Object.keys(bindings)) {
      const value = bindings[key];
      if (!isData(value)) continue;
      const hasSerializer = errors.serializerOf(key) !== undefined;
      if (errors.isErrorAt(key, value)) {
        this.#keys.set(value, key);
        errors.read(original(value));
        if (hasSerializer) served.push(key);
        else bindings[key] = this.#serialize(value, key);
      } else if ((!hasSerializer || this.#isOurs(key)) && errors.reporter.holdsError([value])) {
        for (const item of Array.isArray(value) ? value : [])
          if (errors.reporter.countsAsError(item)) this.#keys.set(item, key);
        [bindings[key]] = errors.reporter.replaceErrors([value], (error) => this.#serialize(error, key));
      }
    }
    return served;
  }

  #isOurs(key: string): boolean {
    return key === "error" || key === this.#errors.settings.errorKey;
  }

  /** What the line shows of an error. */
  #shown(error: unknown): unknown {
    const key = this.#keys.get(error) ?? this.#errors.settings.errorKey;
    const [held, result] = [this.#bindings[key], this.#serialize(error, key)];
    if (!Array.isArray(held)) return this.#errors.redact(result, key);
    const left = this.#errors.redact(held, key);
    return Array.isArray(left) ? left[held.indexOf(result)] : undefined;
  }

  #line(error: object): string | undefined {
    return this.#errors.line(error, this.#shown(error));
  }

  /** pino takes `msg` and formats `%s` before any serializer runs, so a call's text is mended in its arguments. */
  #mendText(text: unknown, values: unknown[]): unknown[] {
    const errors = this.#errors;
    if (errors.reporter.countsAsError(text)) return [this.#line(text as object)];
    // Frameworks, Fastify among them, pass the raw `error.message` as the text.
    const quoted = [...this.#keys.keys()].find((error) => messageOf(error) === text);
    const line = quoted && this.#line(quoted);
    if (line) return [line];

    // As the line for `%s`, and as the record for `%o`, `%O` and `%j`.
    const printable = (error: unknown): object => {
      const shown = errors.errorKeys.slice(1).reduce((left, key) => errors.redact(left, key), this.#shown(error));
      const value = (): string => errors.line(error as object, shown) ?? errors.message(error as object);
      return Object.defineProperty({ ...(isData(shown) && shown) }, "toString", { value });
    };
    if (typeof text !== "string") return errors.reporter.replaceErrors([text, ...values], printable);
    const filling = text.includes("%") ? errors.reporter.replaceErrors(values, printable) : [];
    // Any text beside an error may quote it, so is masked.
    return errors.reporter.maskTemplate(text, filling, [...errors.readings.values()]);
  }

  /** Moves what is left of the call's error to where the back end looks for it. */
  #layOut(logger: Logger): { changes: Data; top: Data } | undefined {
    const [bindings, errors] = [this.#bindings, this.#errors];
    const rank = ([, key]: [unknown, string]): number => ["error", errors.settings.errorKey, key].indexOf(key);
    const found = [...this.#keys].filter(([, key]) => this.#isOurs(key) || !errors.serializerOf(key));
    const [error, key] = found.sort((a, b) => rank(a) - rank(b))[0] ?? [];
    const shown = key !== undefined && this.#shown(error);
    if (key === undefined || !isData(shown)) return undefined;

    // Under a key of the caller's own it stays, with the `redact` paths that lead there.
    const held = bindings[key];
    const { top = {}, inPlace } = errors.read(original(error as object)).forBackend(held !== error, shown) ?? {};
    const bound = logger.bindings();
    if (Object.keys(top).some((each) => each in bound || (bindings[each] !== undefined && bindings[each] !== error)))
      return undefined;
    const result = this.#serialize(error, key);
    const left = Array.isArray(held) ? held.map((item) => (item === result ? inPlace : item)) : inPlace;
    return { changes: { [key]: errors.finished(left, key) }, top };
  }
}
