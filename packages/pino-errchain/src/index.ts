export { type CrashOptions, logCrashes } from "./crashes.js";
export { type ErrchainOptions, errchain, type PinoOptions, withErrchain } from "./options.js";
export { err, type SerializedError, type Serializer } from "./serializer.js";
