export { classify, type ErrorLike, find, is, rootCause } from "./ask.js";
export type { Classification, Kind } from "./chain/kinds.js";
export { instrumentConsole } from "./console.js";
export { type CrashOptions, type CrashOrigin, onCrash } from "./crash.js";
export type {
  Backend,
  FormatOptions,
  Limits,
  Options,
  ReporterOptions,
  StormOptions,
  Style,
} from "./options/options.js";
export { createSerializer, fingerprint, format, serialize, walk } from "./outputs.js";
export type { Link } from "./print/links.js";
export { isError } from "./read/guards.js";
export { type Report, type ReportContext, report } from "./read/report.js";
export type { Reading } from "./reading.js";
export type { CauseRecord, ErrorRecord } from "./record/types.js";
export { createReporter, type Reporter } from "./reporter.js";
export { type ReviveOptions, revive } from "./revive.js";
export { opaque, wrap } from "./wrap.js";
