export { classify, type ErrorLike, find, is, rootCause } from "./ask.js";
export type { Reading } from "./call/reading.js";
export { createReporter, type Reporter } from "./call/reporter.js";
export type { Classification, Kind } from "./chain/kinds.js";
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
export { instrumentConsole } from "./process/console.js";
export { type CrashOptions, type CrashOrigin, onCrash } from "./process/crash.js";
export { type Report, type ReportContext, report } from "./read/report.js";
export { isError } from "./read/sort.js";
export type { CauseRecord, ErrorRecord } from "./record/types.js";
export { type ReviveOptions, revive } from "./revive.js";
export { opaque, wrap } from "./wrap.js";
