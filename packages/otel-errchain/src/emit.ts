// `logger.emit({ exception })`. A log record processor never sees the error, so `emit` itself is wrapped.

import { type Attributes, type Context, context, diag, trace } from "@opentelemetry/api";
import { attributesOf } from "./attributes.js";
import { type Logger, logLimitsOf, type SdkLoggerProvider, WARN } from "./log-provider.js";
import { type SetUp, withEveryMask } from "./options.js";
import { type Method, patchEach } from "./patch.js";
import { note, notedWithin } from "./recorded.js";

interface LogRecord {
  exception?: unknown;
  eventName?: string;
  body?: unknown;
  severityNumber?: number;
  attributes?: Attributes;
  context?: Context;
}

const EXCEPTION_EVENT = /(?:^|\.)exception$/;
const TEXT_ATTRIBUTES = ["exception.message", "exception.stacktrace"];

/** Hooks the provider's loggers, early and late, and gives the undos. None where it can't. */
export function hookLoggers(provider: SdkLoggerProvider, setUp: SetUp): (() => void)[] | undefined {
  const loggers = provider._sharedState?.loggers;
  if (!(loggers instanceof Map) || !Object.isExtensible(provider)) return undefined;

  function emit(this: Logger, original: Method, given: unknown): void {
    let record = given as LogRecord | undefined;
    try {
      if (record && (record.exception ?? null) !== null) record = mend(record, this, provider, withEveryMask(setUp));
    } catch (problem) {
      diag.error("errchain: could not mend a log record's exception", problem);
    }
    if (record || !given) original(record);
  }
  return patchEach(provider, "getLogger", loggers.values(), { emit });
}

/** None for a record that would say nothing but what ours has said. */
function mend(
  { exception, ...record }: LogRecord,
  logger: Logger,
  provider: SdkLoggerProvider,
  setUp: SetUp,
): LogRecord | undefined {
  const span = trace.getSpan(record.context ?? context.active());
  const severity = record.severityNumber || WARN;
  const earlier = notedWithin("log", exception, span);
  const isCovered = earlier !== undefined && earlier.severity >= severity;
  const own = { ...record.attributes };
  const isBare = record.body === undefined && Object.keys(own).length === 0;
  if (isCovered && earlier.isOurs && isBare && EXCEPTION_EVENT.test(record.eventName ?? "exception")) return undefined;
  if (!isCovered && logger.enabled?.(record) !== false) note("log", exception, span, severity, false);

  // Any text beside an error may quote it.
  const call = setUp.reporter.internal.call();
  const reading = call.read(exception);
  for (const key of TEXT_ATTRIBUTES) if (typeof own[key] === "string") own[key] = call.mask(own[key]);
  if (typeof record.body === "string") record.body = call.mask(record.body);
  return { ...record, attributes: attributesOf(reading, setUp, logLimitsOf(provider), own) };
}
