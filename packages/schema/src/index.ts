export { type JsonSchema, type SchemaOptions, toJsonSchema } from "./json-schema.js";
export { toStandardSchema } from "./standard-schema.js";
