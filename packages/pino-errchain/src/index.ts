export { errchain, type PinoOptions } from "./options.js";
export { err, type SerializedError, type Serializer } from "./serializer.js";
