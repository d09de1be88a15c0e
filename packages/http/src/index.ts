export type { ReadBodyOptions } from "./bind.js";
export { BodyError, type Fault } from "./error.js";
export { jsonResponse, problemResponse, readBody } from "./fetch.js";
export type { Validator } from "./validate.js";
