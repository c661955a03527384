export { type CrashOptions, logCrashes } from "./crashes.js";
export { errchain } from "./format.js";
