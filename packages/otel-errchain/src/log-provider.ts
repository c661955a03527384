// The log SDK, found without importing its API, which is one package for SDK 2 and another for SDK 3.

import { ROOT_CONTEXT } from "@opentelemetry/api";
import type { Limits } from "./attributes.js";
import { type LoggerProvider, type SetUp, warnOnce } from "./options.js";

/** The internals that this leans on. */
export interface SdkLoggerProvider extends LoggerProvider {
  _sharedState?: {
    loggers?: unknown;
    registeredLogRecordProcessors?: unknown[];
    logRecordLimits?: { attributeValueLengthLimit?: number; attributeCountLimit?: number };
  };
}

export interface Logger {
  emit(record: object): void;
  enabled?(record: object): boolean;
}

/** Severity numbers. */
export const WARN = 13;
export const ERROR = 17;
const HIGHEST = 24;

/** Where `@opentelemetry/api` 1.10 and `@opentelemetry/api-logs` keep the global provider, for all their copies to share. */
export function loggerProviderOf({ options }: SetUp): SdkLoggerProvider | undefined {
  const globalAt = (name: string): unknown => Reflect.get(globalThis, Symbol.for(name));
  const [api, apiLogs] = [globalAt("opentelemetry.js.api.1"), globalAt("io.opentelemetry.js.api.logs")];
  return (
    options.loggerProvider ??
    (api as { logs?: LoggerProvider } | undefined)?.logs ??
    (apiLogs as ((version: number) => LoggerProvider) | undefined)?.(1)
  );
}

/** None where no record would go anywhere. An SDK too old to have `enabled` is told by its processors, or by its class. */
export function liveLogger(provider: SdkLoggerProvider | undefined): Logger | undefined {
  const logger: Logger | undefined = provider?.getLogger("otel-errchain");
  if (logger?.enabled)
    return logger.enabled({ severityNumber: HIGHEST, eventName: "exception", context: ROOT_CONTEXT })
      ? logger
      : undefined;
  const isDead =
    provider?._sharedState?.registeredLogRecordProcessors?.length === 0 ||
    /^(?:Proxy|Noop)Logger$/.test(`${logger?.constructor?.name}`);
  return isDead ? undefined : logger;
}

export function logLimitsOf(provider: SdkLoggerProvider): Limits {
  const limits = provider._sharedState?.logRecordLimits;
  if (!limits) warnOnce(provider, "the log SDK's limits can't be read, so it may cut an exception's root cause off.");
  return { length: limits?.attributeValueLengthLimit, count: limits?.attributeCountLimit };
}
