export { type CrashOptions, logCrashes } from "./crashes.js";
export { type ErrchainOptions, errchain } from "./format.js";
