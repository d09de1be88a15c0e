import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.util.*;

/** Enums as values and as keys. */
public class Cases extends Group {
  enum Color { RED, GREEN, @JsonEnumDefaultValue OTHER }
  enum Size { @JsonProperty("s") SMALL, @JsonProperty("x-l") LARGE }
  enum Level { LOW, HIGH }
  enum Status {
    OK(200), GONE(410);
    @JsonValue final int code;
    Status(int code) { this.code = code; }
  }

  /** In TypeScript, a constant is its value. */
  @Override protected String describe(Object value) {
    if (value instanceof Size size) return size == Size.SMALL ? "\"s\"" : "\"x-l\"";
    if (value instanceof Level level) return String.valueOf(level.ordinal());
    return value instanceof Status status ? String.valueOf(status.code) : null;
  }

  static final TypeReference<Color> COLOR = new TypeReference<>() {};
  static final TypeReference<Map<Color, Integer>> BY_COLOR = new TypeReference<>() {};
  {
    twin("a string member goes by its value", Size.LARGE, new TypeReference<Size>() {}).read("'s'", "'SMALL'", "1");
    twin("a numeric member goes by its name", Level.HIGH, new TypeReference<Level>() {})
        .read("'LOW'", "1", "2", "'low'");
    twin("a numeric member can go by its value", Status.GONE, new TypeReference<Status>() {}).read("200", "1", "'OK'");
    twin("WRITE_ENUMS_USING_INDEX", Color.GREEN, COLOR).enable(SerializationFeature.WRITE_ENUMS_USING_INDEX);
    twin("FAIL_ON_NUMBERS_FOR_ENUMS", Color.GREEN, COLOR)
        .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS).read("1", "'1'", "'RED'");
    twin("READ_UNKNOWN_ENUM_VALUES_AS_NULL", Color.RED, COLOR)
        .enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL).read("'PINK'", "9", "''", "true");
    twin("READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE", Color.RED, COLOR)
        .enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE).read("'PINK'", "9", "''", "null");
    twin("ACCEPT_CASE_INSENSITIVE_ENUMS", Color.RED, COLOR)
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS).read("'green'", "'gReEn'", "'pink'");
    twin("WRITE_ENUM_KEYS_USING_INDEX", map(Color.GREEN, 1), BY_COLOR)
        .enable(SerializationFeature.WRITE_ENUM_KEYS_USING_INDEX).read("{'GREEN':1}");
    twin("enum × map key: a key goes by its value", map(Size.LARGE, 1), new TypeReference<Map<Size, Integer>>() {});
    twin("enum default × map key: an unknown key is the default", map(Color.RED, 1), BY_COLOR)
        .enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE).read("{'PINK':1}");
    twin("case-insensitive enum × map key: any case matches", map(Color.RED, 1), BY_COLOR)
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS).read("{'green':1}");
  }

  static class Shaped {
    @JsonFormat(shape = Shape.NUMBER) public Color number = Color.GREEN;
    @JsonFormat(shape = Shape.STRING) public Color text = Color.GREEN;
    public Color plain = Color.GREEN;
  }
  {
    twin("enum × format: a shape picks the index", new Shaped());
    twin("enum index × format: a shape overrides the feature", new Shaped())
        .enable(SerializationFeature.WRITE_ENUMS_USING_INDEX);
  }

  static class Lenient {
    @JsonFormat(with = JsonFormat.Feature.READ_UNKNOWN_ENUM_VALUES_AS_NULL) public Color a = Color.RED;
    @JsonFormat(with = JsonFormat.Feature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE) public Color b = Color.RED;
    @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_VALUES) public Color c = Color.RED;
  }
  {
    twin("enum × format: features hold for one property", new Lenient())
        .read("{'a':'PINK','b':'PINK'}", "{'c':'green'}", "{'c':'PINK'}");
  }
}
