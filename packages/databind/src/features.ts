import { JsonReadFeature, JsonWriteFeature, type StreamFeature, StreamReadFeature } from "@pollock/core";
import { featureGroup } from "@pollock/core/internal";

// Each group names first the features that are on by default.
const WRITING_ON = [
  "FAIL_ON_EMPTY_BEANS",
  "FAIL_ON_SELF_REFERENCES",
  "FAIL_ON_ORDER_MAP_BY_INCOMPARABLE_KEY",
  "FAIL_ON_UNWRAPPED_TYPE_IDENTIFIERS",
  "WRITE_DATES_AS_TIMESTAMPS",
  "WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS",
  "WRITE_DATES_WITH_CONTEXT_TIME_ZONE",
  "WRITE_DURATIONS_AS_TIMESTAMPS",
  "WRITE_UTC_AS_OFFSET",
  "WRITE_NULL_MAP_VALUES",
  "WRITE_EMPTY_JSON_ARRAYS",
] as const;

/** Switches for writing, with Jackson's names. */
export const SerializationFeature = /* @__PURE__ */ featureGroup(
  "SerializationFeature",
  ...WRITING_ON,
  "WRAP_ROOT_VALUE",
  "INDENT_OUTPUT",
  "WRITE_SELF_REFERENCES_AS_NULL",
  "WRITE_DATE_KEYS_AS_TIMESTAMPS",
  "WRITE_DATES_WITH_ZONE_ID",
  "WRITE_ENUMS_USING_INDEX",
  "WRITE_ENUM_KEYS_USING_INDEX",
  "WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED",
  "WRITE_BIGDECIMAL_AS_PLAIN",
  "ORDER_MAP_ENTRIES_BY_KEYS",
);
export type SerializationFeature = (typeof SerializationFeature)[keyof typeof SerializationFeature];

const READING_ON = [
  "FAIL_ON_UNKNOWN_PROPERTIES",
  "FAIL_ON_UNKNOWN_INJECT_VALUE",
  "FAIL_ON_TRAILING_TOKENS",
  "FAIL_ON_INVALID_SUBTYPE",
  "FAIL_ON_MISSING_EXTERNAL_TYPE_ID_PROPERTY",
  "FAIL_ON_UNRESOLVED_OBJECT_IDS",
  "ACCEPT_LOOSE_SCALARS",
  "READ_DATE_TIMESTAMPS_AS_NANOSECONDS",
  "ADJUST_DATES_TO_CONTEXT_TIME_ZONE",
] as const;

/** Switches for reading, with Jackson's names. `ACCEPT_LOOSE_SCALARS` covers the leniencies that have none there. */
export const DeserializationFeature = /* @__PURE__ */ featureGroup(
  "DeserializationFeature",
  ...READING_ON,
  "USE_BIG_INTEGER_FOR_INTS",
  "USE_LONG_FOR_INTS",
  "FAIL_ON_IGNORED_PROPERTIES",
  "FAIL_ON_UNEXPECTED_VIEW_PROPERTIES",
  "FAIL_ON_NULL_FOR_PRIMITIVES",
  "FAIL_ON_NUMBERS_FOR_ENUMS",
  "FAIL_ON_READING_DUP_TREE_KEY",
  "FAIL_ON_MISSING_CREATOR_PROPERTIES",
  "FAIL_ON_NULL_CREATOR_PROPERTIES",
  "ACCEPT_SINGLE_VALUE_AS_ARRAY",
  "ACCEPT_EMPTY_STRING_AS_NULL_OBJECT",
  "ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT",
  "ACCEPT_FLOAT_AS_INT",
  "UNWRAP_SINGLE_VALUE_ARRAYS",
  "UNWRAP_ROOT_VALUE",
  "READ_UNKNOWN_ENUM_VALUES_AS_NULL",
  "READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE",
);
export type DeserializationFeature = (typeof DeserializationFeature)[keyof typeof DeserializationFeature];

const MAPPER_ON = [
  "USE_ANNOTATIONS",
  "USE_CODE_GENERATION",
  "USE_GETTERS_AS_SETTERS",
  "AUTO_DETECT_FIELDS",
  "AUTO_DETECT_GETTERS",
  "AUTO_DETECT_SETTERS",
  "DEFAULT_VIEW_INCLUSION",
  "SORT_PROPERTIES_BY_INDEX",
  "SORT_CREATOR_PROPERTIES_FIRST",
  "IGNORE_MERGE_FOR_UNMERGEABLE",
  "REQUIRE_TYPE_ID_FOR_SUBTYPES",
  "ALLOW_COERCION_OF_SCALARS",
] as const;

/** Switches for how classes are understood, with Jackson's names. */
export const MapperFeature = /* @__PURE__ */ featureGroup(
  "MapperFeature",
  ...MAPPER_ON,
  "USE_STATIC_TYPING",
  "USE_STD_BEAN_NAMING",
  "REQUIRE_SETTERS_FOR_GETTERS",
  "SORT_PROPERTIES_ALPHABETICALLY",
  "SORT_CREATOR_PROPERTIES_BY_DECLARATION_ORDER",
  "INVERSE_READ_WRITE_ACCESS",
  "FIX_FIELD_NAME_UPPER_CASE_PREFIX",
  "FAIL_ON_UNKNOWN_MEMBERS",
  "REQUIRE_DECLARED_TYPES",
  "ACCEPT_CASE_INSENSITIVE_PROPERTIES",
  "ACCEPT_CASE_INSENSITIVE_ENUMS",
  "ACCEPT_CASE_INSENSITIVE_VALUES",
  "USE_BASE_TYPE_AS_DEFAULT_IMPL",
  "ALLOW_EXPLICIT_PROPERTY_RENAMING",
);
export type MapperFeature = (typeof MapperFeature)[keyof typeof MapperFeature];

/** For tests, and no part of the API: each holds all classes to one tier. With generation off they stay on tables. */
export const Tier = /* @__PURE__ */ featureGroup("Tier", "TOKENS", "GENERATED") as Record<
  "TOKENS" | "GENERATED",
  never
>;

export type Feature = SerializationFeature | DeserializationFeature | MapperFeature | StreamFeature;

export const DEFAULT_FEATURES: readonly Feature[] = [
  ...WRITING_ON.map((name) => SerializationFeature[name]),
  ...READING_ON.map((name) => DeserializationFeature[name]),
  ...MAPPER_ON.map((name) => MapperFeature[name]),
];

const GROUPS = [
  SerializationFeature,
  DeserializationFeature,
  MapperFeature,
  JsonReadFeature,
  StreamReadFeature,
  JsonWriteFeature,
  Tier,
];

/** `features` with some switched. Throws a `TypeError` for one that does not exist, such as a misspelt constant. */
export function switched(features: ReadonlySet<Feature>, changed: readonly Feature[], on: boolean): Set<Feature> {
  const result = new Set(features);
  for (const feature of changed) {
    if (!GROUPS.some((group) => Object.values(group).includes(feature))) {
      throw new TypeError(`${feature} is not a feature that Pollock has.`);
    }
    if (on) result.add(feature);
    else result.delete(feature);
  }
  return result;
}
