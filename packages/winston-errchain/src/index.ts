export { errchain } from "./format.js";
