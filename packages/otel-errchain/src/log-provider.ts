// The log SDK, found without importing its API, which is one package for SDK 2 and another for SDK 3.

import { type AttributeLimits, attributeLimits } from "./attributes.js";
import type { LoggerProvider, SignalOptions } from "./options.js";

/** The internals that this leans on. */
export interface SdkLoggerProvider extends LoggerProvider {
  _sharedState?: {
    loggers?: unknown;
    hasShutdown?: boolean;
    processors?: unknown[];
    logRecordLimits?: { attributeValueLengthLimit?: number; attributeCountLimit?: number };
  };
}

/** Where `@opentelemetry/api` 1.10 and `@opentelemetry/api-logs` keep the global provider, for all their copies to share. */
const API = Symbol.for("opentelemetry.js.api.1");
const API_LOGS = Symbol.for("io.opentelemetry.js.api.logs");
const API_LOGS_VERSION = 1;

interface Globals {
  [API]?: { logs?: LoggerProvider };
  [API_LOGS]?: (version: number) => LoggerProvider;
}

export function loggerProviderOf({ loggerProvider }: SignalOptions): SdkLoggerProvider | undefined {
  const globals = globalThis as Globals;
  return loggerProvider ?? globals[API]?.logs ?? globals[API_LOGS]?.(API_LOGS_VERSION);
}

/** Whether a record would go anywhere. */
export function isLive({ _sharedState: state }: SdkLoggerProvider): boolean {
  return !state?.hasShutdown && state?.processors?.length !== 0;
}

export function logLimitsOf({ _sharedState: state }: SdkLoggerProvider): AttributeLimits {
  return attributeLimits(
    state?.logRecordLimits?.attributeValueLengthLimit,
    state?.logRecordLimits?.attributeCountLimit,
  );
}
