export type * from "./api.js";
export { InvalidDefinitionError, JsonMappingError, MismatchedInputError, UnrecognizedPropertyError } from "./errors.js";
export { DeserializationFeature, type Feature, MapperFeature, SerializationFeature } from "./features.js";
export { filterOutAllExcept, type PropertyFilter, serializeAllExcept } from "./filters.js";
export { PropertyNamingStrategies, type PropertyNamingStrategy } from "./naming.js";
export { type Preset, Presets } from "./presets.js";
