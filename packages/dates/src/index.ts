export type { DatesOptions } from "./codecs/settings.js";
export { DatesModule } from "./module.js";
export { period } from "./period.js";
