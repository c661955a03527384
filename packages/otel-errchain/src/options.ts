import { diag } from "@opentelemetry/api";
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

/** Options, with the reporter that they make. They must not change afterwards. */
export interface SetUp {
  options: SignalOptions;
  reporter: Reporter;
  /** What `OTEL_SEMCONV_EXCEPTION_SIGNAL_OPT_IN` said at set-up. */
  optIn?: SignalOptions["signal"];
}

export const NO_SET_UP: SetUp = {
  options: {},
  reporter: /* @__PURE__ */ createReporter({ fields: false, causes: false }),
};

/** For set-up time: throws a `TypeError` that names a wrong option, and fixes what is read from the environment. */
export function newSetUp(options: SignalOptions): SetUp {
  if (typeof options !== "object" || options === null) throw new TypeError("errchain: options must be an object");
  for (const [key, [expected, accepts]] of Object.entries(CHECKS)) {
    const value = options[key as keyof SignalOptions];
    if (value !== undefined && !accepts(value)) throw new TypeError(`errchain: option "${key}" must be ${expected}`);
  }
  createSerializer(coreOf(options));
  return { ...extend(NO_SET_UP, options), optIn: signalOf(NO_SET_UP) };
}

/** More options on top. A wrong one is left out, and masks add up. */
export function extend(base: SetUp, more: SignalOptions): SetUp {
  const options = {
    ...base.options,
    ...Object.fromEntries(Object.entries(more).filter(([, value]) => value !== undefined)),
  };
  const { fieldAttributes, fields = true, maxStackBytes } = options;
  const limits = { ...options.limits, ...(isSize(maxStackBytes) && { stack: maxStackBytes }) };
  return {
    ...base,
    options,
    reporter: base.reporter.with({ ...coreOf(more), fields: fieldAttributes === true && fields, limits }),
  };
}

export function signalOf({ options: { signal }, optIn }: SetUp): SignalOptions["signal"] {
  if (isSignal(signal)) return signal;
  if (optIn) return optIn;
  try {
    const given = process.env.OTEL_SEMCONV_EXCEPTION_SIGNAL_OPT_IN?.trim().toLowerCase();
    return given === "logs" ? "logs" : given === "logs/dup" ? "both" : "events";
  } catch {
    // A browser has no environment, and Deno may refuse.
    return "events";
  }
}

const combinations = new WeakMap<SetUp, WeakMap<SetUp, SetUp>>();

/** Two set-ups that cover one span: the later's options win, and the masks of both hold. */
export function combine(earlier: SetUp | undefined, later: SetUp): SetUp {
  if (!earlier || earlier === later) return later;
  const known = combinations.get(earlier) ?? new WeakMap<SetUp, SetUp>();
  if (!known.has(later)) combinations.set(earlier, known.set(later, extend(earlier, later.options)));
  return known.get(later) as SetUp;
}

/** Those that are neither undone nor shut down. */
export const inForce = new Set<SetUp>();

/** For a route that no hook is on: one set-up's options, by default the newest's, with the masks of all. */
export function withEveryMask(own: SetUp = [...inForce].at(-1) ?? NO_SET_UP): SetUp {
  const others = [...inForce].filter((each) => each !== own && typeof each.options.mask === "object");
  return others.reduce((setUp, { options: { mask } }) => extend(setUp, { mask }), own);
}

const warned = new WeakMap<object, Set<string>>();

export function warnOnce(about: object, text: string): void {
  if (!warned.get(about)?.has(text)) diag.warn(`errchain: ${text}`);
  warned.set(about, (warned.get(about) ?? new Set<string>()).add(text));
}
