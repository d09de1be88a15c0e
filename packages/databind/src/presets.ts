import { StreamReadFeature } from "@pollock/core";
import { DeserializationFeature, type Feature, MapperFeature, SerializationFeature } from "./features.js";

/** Changes to Jackson 2's defaults, for `new ObjectMapper(preset)`. */
export interface Preset {
  readonly enable?: readonly Feature[];
  readonly disable?: readonly Feature[];
}

const SPRING_BOOT_3_OFF = [
  SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
  SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS,
  DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
  MapperFeature.DEFAULT_VIEW_INCLUSION,
];

export const Presets: {
  /** The mapper that Spring Boot 3 sets up. */
  readonly SPRING_BOOT_3: Preset;
  /** Jackson 3's defaults. */
  readonly JACKSON_3: Preset;
  /** Turns off every leniency: a value must come in the form of its type, and a key once. */
  readonly STRICT: Preset;
} = {
  SPRING_BOOT_3: { disable: SPRING_BOOT_3_OFF },
  JACKSON_3: {
    enable: [
      MapperFeature.SORT_PROPERTIES_ALPHABETICALLY,
      MapperFeature.SORT_CREATOR_PROPERTIES_BY_DECLARATION_ORDER,
      MapperFeature.USE_STD_BEAN_NAMING,
      MapperFeature.FIX_FIELD_NAME_UPPER_CASE_PREFIX,
    ],
    disable: [
      ...SPRING_BOOT_3_OFF,
      SerializationFeature.FAIL_ON_EMPTY_BEANS,
      SerializationFeature.FAIL_ON_ORDER_MAP_BY_INCOMPARABLE_KEY,
      SerializationFeature.WRITE_UTC_AS_OFFSET,
      MapperFeature.USE_GETTERS_AS_SETTERS,
    ],
  },
  STRICT: {
    enable: [StreamReadFeature.STRICT_DUPLICATE_DETECTION, DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS],
    disable: [MapperFeature.ALLOW_COERCION_OF_SCALARS, DeserializationFeature.ACCEPT_LOOSE_SCALARS],
  },
};
