/** Makes a constant object whose values are its keys. */
export const constants = <const Name extends string>(...names: Name[]): { readonly [N in Name]: N } =>
  Object.freeze(Object.fromEntries(names.map((name) => [name, name]))) as { [N in Name]: N };

/** Which values `@JsonInclude` lets into the output. */
export const Include = /* @__PURE__ */ constants(
  "ALWAYS",
  "NON_NULL",
  "NON_ABSENT",
  "NON_EMPTY",
  "NON_DEFAULT",
  "CUSTOM",
  "USE_DEFAULTS",
);
export type Include = keyof typeof Include;

/** A `READ_ONLY` property is written to JSON and never read from it; a `WRITE_ONLY` one is the reverse. */
export const Access = /* @__PURE__ */ constants("AUTO", "READ_ONLY", "WRITE_ONLY", "READ_WRITE");
export type Access = keyof typeof Access;

/** The JSON shape that `@JsonFormat` asks for. */
export const Shape = /* @__PURE__ */ constants(
  "ANY",
  "NATURAL",
  "SCALAR",
  "ARRAY",
  "OBJECT",
  "NUMBER",
  "NUMBER_FLOAT",
  "NUMBER_INT",
  "STRING",
  "BOOLEAN",
);
export type Shape = keyof typeof Shape;

/** What reading does with a JSON null. */
export const Nulls = /* @__PURE__ */ constants("SET", "SKIP", "FAIL", "AS_EMPTY", "DEFAULT");
export type Nulls = keyof typeof Nulls;

/** Which members are properties with no annotation. At run time all are public, so only `NONE` hides any. */
export const Visibility = /* @__PURE__ */ constants(
  "ANY",
  "NON_PRIVATE",
  "PROTECTED_AND_PUBLIC",
  "PUBLIC_ONLY",
  "NONE",
  "DEFAULT",
);
export type Visibility = keyof typeof Visibility;

/** How a creator takes its input. */
export const Mode = /* @__PURE__ */ constants("DEFAULT", "PROPERTIES", "OBJECT", "DELEGATING", "DISABLED");
export type Mode = keyof typeof Mode;

/** Mapper features that `@JsonFormat` can turn on or off for one property or class. */
export const FormatFeature = /* @__PURE__ */ constants(
  "ACCEPT_SINGLE_VALUE_AS_ARRAY",
  "ACCEPT_CASE_INSENSITIVE_PROPERTIES",
  "ACCEPT_CASE_INSENSITIVE_VALUES",
  "READ_UNKNOWN_ENUM_VALUES_AS_NULL",
  "READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE",
  "WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED",
  "WRITE_SORTED_MAP_ENTRIES",
  "WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS",
  "WRITE_DATES_WITH_ZONE_ID",
  "READ_DATE_TIMESTAMPS_AS_NANOSECONDS",
  "ADJUST_DATES_TO_CONTEXT_TIME_ZONE",
);
export type FormatFeature = keyof typeof FormatFeature;
