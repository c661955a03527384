import { createReporter, createSerializer, type Options, type Reporter } from "errchain";

/** Core's options, and those that shape an exception's attributes. */
export interface ExceptionOptions extends Options {
  /** The most UTF-8 bytes that the stack may take. It gives up frames before any header. */
  maxStackBytes?: number;
  /** Adds the record's scalar fields as `errchain.field.<dotted path>`. Default `false`. */
  fieldAttributes?: boolean;
}

/** The part of a logger provider that is used here, whichever package its type comes from. */
export interface LoggerProvider {
  getLogger(name: string): { emit(record: object): void };
}

/** How and where an exception is recorded. */
export interface SignalOptions extends ExceptionOptions {
  /** A span event, a log record, or both. Default: from `OTEL_SEMCONV_EXCEPTION_SIGNAL_OPT_IN`, else `"events"`. */
  signal?: "events" | "logs" | "both";
  /** The log SDK's provider. Default: the global one. */
  loggerProvider?: LoggerProvider;
}

const isSize = (value: unknown): value is number =>
  typeof value === "number" && value >= 1 && Math.floor(value) === value;
const isSignal = (value: unknown): boolean => value === "events" || value === "logs" || value === "both";

const CHECKS: Record<
  Exclude<keyof SignalOptions, keyof Options>,
  [expected: string, accepts: (value: unknown) => boolean]
> = {
  maxStackBytes: ["a whole number, at least 1", isSize],
  fieldAttributes: ["a boolean", (value) => typeof value === "boolean"],
  signal: ['one of ["events","logs","both"]', isSignal],
  loggerProvider: ["a logger provider", (value) => typeof (value as LoggerProvider | null)?.getLogger === "function"],
};

const coreOf = (options: object): Options =>
  Object.fromEntries(Object.entries(options).filter(([key]) => !Object.hasOwn(CHECKS, key)));

/** For set-up time: throws a `TypeError` that names a wrong option, and fixes what is read from the environment. */
export function resolveOptions(options: SignalOptions): SignalOptions {
  if (typeof options !== "object" || options === null) throw new TypeError("errchain: options must be an object");
  for (const [key, [expected, accepts]] of Object.entries(CHECKS)) {
    const value = options[key as keyof SignalOptions];
    if (value !== undefined && !accepts(value)) throw new TypeError(`errchain: option "${key}" must be ${expected}`);
  }
  createSerializer(coreOf(options));
  const resolved = { ...options, signal: signalOf(options) };
  const { mask } = options;
  if (typeof mask === "object" && mask.values) {
    resolved.mask = { ...mask, values: Array.isArray(mask.values) ? [...mask.values] : { ...mask.values } };
  }
  return resolved;
}

export function signalOf({ signal }: SignalOptions): SignalOptions["signal"] {
  if (isSignal(signal)) return signal;
  const optIn = environment("OTEL_SEMCONV_EXCEPTION_SIGNAL_OPT_IN")?.trim().toLowerCase();
  return optIn === "logs" ? "logs" : optIn === "logs/dup" ? "both" : "events";
}

/** A browser has none, and Deno may refuse. */
function environment(name: string): string | undefined {
  try {
    return process.env[name];
  } catch {
    return undefined;
  }
}

const reporters = new WeakMap<ExceptionOptions, Map<number, Reporter>>();

/**
 * `limit` is the SDK's on any attribute's length. It would keep the head, so texts are made to fit beforehand.
 * `options` must not change afterwards.
 */
export function reporterFor(options: ExceptionOptions, limit: number): Reporter {
  const byLimit = reporters.get(options) ?? new Map<number, Reporter>();
  const known = byLimit.get(limit);
  if (known) return known;
  const { maxStackBytes, fieldAttributes, limits } = options;
  const text = isSize(limits?.text) ? limits.text : 8192;
  const stack = [maxStackBytes, limits?.stack].find(isSize) ?? text;
  const reporter = lenientReporter({
    ...coreOf(options),
    ...(fieldAttributes !== true && { fields: false, causeFields: undefined }),
    limits: { ...limits, text: Math.min(text, limit), stack: Math.min(stack, limit) },
  });
  reporters.set(options, byLimit.set(limit, reporter));
  return reporter;
}

/** While an error is being recorded, a wrong option is left out. The `TypeError` names it. */
function lenientReporter(options: Options): Reporter {
  try {
    return createReporter(options);
  } catch (problem) {
    const [key = "", part] = /"([^"]+)"/.exec(String(problem))?.[1]?.split(".") ?? [];
    const given: unknown = Reflect.get(options, key);
    const wrong: unknown = part ? Reflect.get(Object(given), part) : given;
    if (wrong === undefined) return createReporter();
    return lenientReporter({ ...options, [key]: part && { ...(given as object), [part]: undefined } });
  }
}
