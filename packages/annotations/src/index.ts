export { JsonCreator, JsonInject, JsonMerge, JsonPOJOBuilder } from "./creation.js";
export { annotate, bundle, defineAnnotation } from "./custom.js";
export type { AnnotationType, AnyDecorator, Decorator, OptionsAnnotation, ValueAnnotation } from "./decorator.js";
export { Access, FormatFeature, Include, Mode, Nulls, Shape, Visibility } from "./enums.js";
export { JsonType } from "./json-type.js";
export {
  As,
  Id,
  JsonSubTypes,
  JsonTypeId,
  JsonTypeIdResolver,
  JsonTypeInfo,
  JsonTypeName,
  type Subtype,
  type TypeIdResolver,
} from "./polymorphism.js";
export {
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonAutoDetect,
  JsonClassDescription,
  JsonFilter,
  JsonGetter,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonIgnoreType,
  JsonInclude,
  JsonIncludeProperties,
  JsonNaming,
  JsonProperty,
  JsonPropertyDescription,
  JsonPropertyOrder,
  JsonSetter,
  JsonUnwrapped,
  JsonView,
  type OneOrMany,
  type SetterInfo,
  type VisibilityOptions,
} from "./properties.js";
export {
  type IdKey,
  JsonBackReference,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonManagedReference,
  ObjectIdGenerators,
  type ObjectIdResolver,
} from "./references.js";
export { type Class, type ClassRef, type Infer, type OptionalType, t, type Type, type TypeRef } from "./types.js";
export {
  JsonDeserialize,
  JsonFormat,
  JsonKey,
  JsonRawValue,
  JsonRootName,
  JsonSerialize,
  JsonValue,
} from "./values.js";
