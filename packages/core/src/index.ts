export { classify, type ErrorLike, find, is, rootCause } from "./ask.js";
export { format } from "./format.js";
export type { Classification, Kind } from "./kinds.js";
export type { FormatOptions, Limits, Options, Style } from "./options.js";
export { type Report, type ReportContext, report } from "./report.js";
export { type CauseRecord, createSerializer, type ErrorRecord, serialize } from "./serialize.js";
export { type Link, walk } from "./walk.js";
export { opaque, wrap } from "./wrap.js";
