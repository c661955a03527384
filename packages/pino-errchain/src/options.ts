import type { IncomingMessage, ServerResponse } from "node:http";
import { createReporter, isError, type Reporter, type ReporterOptions } from "errchain";
import type { LevelWithSilent, LoggerOptions } from "pino";
import { type Hooks, hooksFor, type LogMethod, setUpOf } from "./hooks.js";
import { HOOKS, type Table, warnOnce } from "./logger.js";
import { isStock, ROLE, roleOf, type Serializer, serializeErr, serializeError, underWay } from "./serializer.js";

/** What {@link errchain} and {@link withErrchain} take. */
export interface ErrchainOptions extends ReporterOptions {
  /** pino's option of that name. Given here, it covers a child logger's bindings too, which pass no hook. */
  errorKey?: string;
  /** Masks the secrets on every line, with an error or without. It needs pino 9.6. Default `false`. */
  maskLines?: boolean;
}

/** What {@link errchain} returns. */
export interface PinoOptions {
  errorKey?: string;
  serializers: { err: Serializer; error: Serializer };
  hooks: { logMethod: LogMethod; streamWrite?: (line: string) => string };
}

type OnResponse<Last, Result> = (request: IncomingMessage, response: ServerResponse, last: Last) => Result;

/** `pinoHttp` is generic, so TypeScript does not carry the types of its callbacks into a call among its arguments. */
interface HttpCallbacks {
  genReqId?: OnResponse<never, string | number | object>;
  autoLogging?: boolean | { ignore?: (request: IncomingMessage) => boolean };
  customLogLevel?: OnResponse<Error | undefined, LevelWithSilent>;
  customProps?: OnResponse<never, object>;
  customReceivedMessage?: OnResponse<never, string>;
  customSuccessMessage?: OnResponse<number, string>;
  customErrorMessage?: OnResponse<Error, string>;
}

/**
 * pino options for a new logger: serializers for `err` and `error`, and a hook that keeps the error in every form
 * of call and makes `msg` the full message, masked. If you have options already, use {@link withErrchain}.
 *
 * @throws A `TypeError` that names a wrong option.
 * @example
 * const log = pino(errchain());
 * log.error("sync failed", error); // the error is kept, under `err`
 */
export function errchain(options?: ErrchainOptions): PinoOptions {
  return withErrchain({}, options) as PinoOptions;
}

/**
 * Your options for pino, Fastify or pino-http, with errchain added and nothing taken away. Your hooks and serializers
 * stay; only pino's stock `err` serializer gives way. The object that you pass is not changed.
 *
 * @throws A `TypeError` that names a wrong option.
 * @example
 * const log = pino(withErrchain({ level: "debug", hooks }, { maskLines: true }));
 */
export function withErrchain(pinoOptions?: undefined, options?: ErrchainOptions): PinoOptions;
export function withErrchain<Options extends object = LoggerOptions & HttpCallbacks>(
  pinoOptions: Options | undefined,
  options?: ErrchainOptions,
): Options;
export function withErrchain(theirs: Theirs = {}, given: ErrchainOptions = {}): object {
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw new TypeError("errchain: options must be an object");
  // Applied a second time, it starts from what the first was given.
  const earlier = setUpOf(theirs.hooks);
  const options = { ...earlier?.options, ...given };
  const { errorKey = theirs.errorKey, maskLines = false, ...rest } = options;
  if (typeof (errorKey ?? "") !== "string") throw new TypeError('errchain: option "errorKey" must be a string');
  if (typeof maskLines !== "boolean") throw new TypeError('errchain: option "maskLines" must be a boolean');
  const mask = given.mask && earlier?.options.mask;
  const reporter = typeof mask === "object" ? createReporter(rest).with({ mask }) : createReporter(rest);

  // pino-http makes a child of a `logger` that it is given, and a child takes no hooks.
  if (maskLines && theirs.logger && !setUpOf(Reflect.get(theirs.logger, HOOKS))?.options.maskLines)
    warnOnce("maskLines is OFF: give it to the logger itself, and not beside `logger`.");
  if (maskLines && !globalThis.process?.versions?.node)
    warnOnce("maskLines is OFF: pino's browser build has no hooks.");

  const key = theirs.errorKey ?? errorKey;
  return {
    ...theirs,
    ...(key !== undefined && { errorKey: key }),
    serializers: serializersFor(reporter, theirs.serializers ?? {}, key, rest.backend !== undefined),
    hooks: hooksFor(reporter, options, theirs.hooks),
  };
}

/** What is read of the user's options. */
interface Theirs {
  errorKey?: string;
  serializers?: Table;
  hooks?: Hooks;
  logger?: object;
}

function serializersFor(reporter: Reporter, theirs: Table, errorKey: string | undefined, hasBackend: boolean): Table {
  const err = (value: unknown): unknown => serializeErr(value, reporter);
  const takesMessages = errorKey === "error" || isStock(theirs.error);
  // A child's binding passes no hook, but under this key it can still have the back end's shape.
  const error = (value: unknown): unknown =>
    (hasBackend && !underWay.current && isError(value) && reporter.read(value).forBackend()?.top.error) ||
    (takesMessages ? err(value) : serializeError(value, reporter));

  const serializers: Table = { ...theirs };
  const givesWay = (key: string): boolean => !theirs[key] || roleOf(theirs[key]) !== undefined || isStock(theirs[key]);
  // Under `errorKey`, pino falls back on the `err` serializer, which may be the user's.
  const keys = ["err", "error", errorKey ?? "err", ...Object.keys(theirs).filter((key) => theirs[key])];
  for (const key of keys.filter((each) => givesWay(each) && (each !== errorKey || givesWay("err") || theirs[each]))) {
    serializers[key] = Object.assign(key === "error" ? error : (value: unknown) => err(value), {
      [ROLE]: key === "err" ? "main" : "spare",
    });
  }
  return serializers;
}
