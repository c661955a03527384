export { exceptionAttributes } from "./attributes.js";
export { type InstrumentOptions, instrument } from "./instrument.js";
export type { ExceptionOptions, SignalOptions } from "./options.js";
export { ErrchainSpanProcessor } from "./processor.js";
export { type RecordOptions, recordError } from "./record.js";
export { withSpan } from "./with-span.js";
