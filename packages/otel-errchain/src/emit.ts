// `logger.emit({ exception })`. A log record processor never sees the error, so `emit` itself is wrapped.

import { type Attributes, type Context, context, diag, trace } from "@opentelemetry/api";
import { attributesWithin } from "./attributes.js";
import { logLimitsOf, type SdkLoggerProvider } from "./log-provider.js";
import { loggedWithin, noteLogged } from "./logged.js";
import { reporterFor, type SignalOptions } from "./options.js";
import { type Method, patchEach } from "./patch.js";
import { WARN } from "./record.js";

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
export function hookLoggers(
  provider: SdkLoggerProvider | undefined,
  options: SignalOptions,
): (() => void)[] | undefined {
  const loggers = provider?._sharedState?.loggers;
  if (!provider || !(loggers instanceof Map) || !Object.isExtensible(provider)) return undefined;

  function emit(original: Method, given: unknown): void {
    let record = given as LogRecord | undefined;
    try {
      if ((record?.exception ?? null) !== null)
        record = mend(record as LogRecord, provider as SdkLoggerProvider, options);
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
  provider: SdkLoggerProvider,
  options: SignalOptions,
): LogRecord | undefined {
  const span = trace.getSpan(record.context ?? context.active());
  const isBare = record.eventName === undefined ? record.body === undefined : EXCEPTION_EVENT.test(record.eventName);
  const earlier = loggedWithin(span, exception);
  if (isBare && earlier?.isOurs) return undefined;
  // A record of a lower severity may well be filtered out.
  if (!earlier && (record.severityNumber || WARN) >= WARN) noteLogged(exception, span, false);

  const limits = logLimitsOf(provider);
  const { mask } = reporterFor(options, Infinity);
  const own = { ...record.attributes };
  for (const key of TEXT_ATTRIBUTES) if (typeof own[key] === "string") own[key] = mask(own[key]);
  // Any text beside an error may quote it.
  if (typeof record.body === "string") record.body = mask(record.body);
  return { ...record, attributes: attributesWithin(limits, exception, options, own) };
}
