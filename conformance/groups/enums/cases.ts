import { FormatFeature, JsonFormat, JsonType, Shape, t } from "@pollock/annotations";
import { DeserializationFeature, MapperFeature, SerializationFeature } from "@pollock/databind";
import { group, map } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

enum Size {
  SMALL = "s",
  LARGE = "x-l",
}
enum Level {
  LOW,
  HIGH,
}
enum Status {
  OK = 200,
  GONE = 410,
}

const color = t.enum(["RED", "GREEN", "OTHER"], { default: "OTHER" });
const byColor = t.map(color, t.int);

twin("a string member goes by its value", Size.LARGE, { type: t.enum(Size) });
twin("a numeric member goes by its name", Level.HIGH, { type: t.enum(Level) });
twin("a numeric member can go by its value", Status.GONE, { type: t.enum(Status, { by: "value" }) });
twin("WRITE_ENUMS_USING_INDEX", "GREEN", { type: color, enable: [SerializationFeature.WRITE_ENUMS_USING_INDEX] });
twin("FAIL_ON_NUMBERS_FOR_ENUMS", "GREEN", { type: color, enable: [DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS] });
twin("READ_UNKNOWN_ENUM_VALUES_AS_NULL", "RED", {
  type: color,
  enable: [DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL],
});
twin("READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE", "RED", {
  type: color,
  enable: [DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE],
});
twin("ACCEPT_CASE_INSENSITIVE_ENUMS", "RED", { type: color, enable: [MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS] });
twin("WRITE_ENUM_KEYS_USING_INDEX", map({ GREEN: 1 }), {
  type: byColor,
  enable: [SerializationFeature.WRITE_ENUM_KEYS_USING_INDEX],
});
twin("enum × map key: a key goes by its value", map({ [Size.LARGE]: 1 }), { type: t.map(t.enum(Size), t.int) });
twin("enum default × map key: an unknown key is the default", map({ RED: 1 }), {
  type: byColor,
  enable: [DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE],
});
twin("case-insensitive enum × map key: any case matches", map({ RED: 1 }), {
  type: byColor,
  enable: [MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS],
});

class Shaped {
  @JsonFormat({ shape: Shape.NUMBER }) @JsonType(color) number = "GREEN";
  @JsonFormat({ shape: Shape.STRING }) @JsonType(color) text = "GREEN";
  @JsonType(color) plain = "GREEN";
}
twin("enum × format: a shape picks the index", new Shaped());
twin("enum index × format: a shape overrides the feature", new Shaped(), {
  enable: [SerializationFeature.WRITE_ENUMS_USING_INDEX],
});

class Lenient {
  @JsonFormat({ with: FormatFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL }) @JsonType(color) a = "RED";
  @JsonFormat({ with: FormatFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE }) @JsonType(color) b = "RED";
  @JsonFormat({ with: FormatFeature.ACCEPT_CASE_INSENSITIVE_VALUES }) @JsonType(color) c = "RED";
}
twin("enum × format: features hold for one property", new Lenient());
