import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.*;

/** Floats, UUIDs, arrays of primitives, and the aliases of an enum. */
public class Cases extends Group {
  enum Color { @JsonAlias({"R", "rot"}) RED, @JsonAlias("RED") GREEN, @JsonEnumDefaultValue OTHER }

  @Override protected String describe(Object value) {
    if (value instanceof Float number) return shortest(number.toString());
    if (value.getClass().isArray()) {
      StringJoiner items = new StringJoiner(", ", "Primitives[", "]");
      for (int index = 0; index < Array.getLength(value); index++) {
        Object item = Array.get(value, index);
        items.add(item instanceof Long ? item.toString() : shortest(String.valueOf(((Number) item).doubleValue())));
      }
      return items.toString();
    }
    return value instanceof UUID ? "\"" + value + "\"" : null;
  }

  /** Java's digits for a number, in JavaScript's layout. */
  static String shortest(String text) {
    double size = Math.abs(Double.parseDouble(text));
    if (!Double.isFinite(size)) return text;
    if (size == 0) return text.replace(".0", "");
    BigDecimal digits = new BigDecimal(text).stripTrailingZeros();
    return size >= 1e-6 && size < 1e21 ? digits.toPlainString() : digits.toString().replace('E', 'e');
  }

  static final UUID ID = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
  static final TypeReference<Color> COLOR = new TypeReference<>() {};
  {
    twin("a float has its own shortest digits", List.of(0.1f, 1f, -0f, 1e7f, 1.0e-4f, 3.4028235e38f, 1.4e-45f, 0.33333334f),
        new TypeReference<List<Float>>() {});
    twin("a float is rounded on reading", 1.5f, new TypeReference<Float>() {})
        .read("0.123456789", "16777217", "7", "'2.5'", "''", "'NaN'", "'-Infinity'", "1e-50", "null", "true", "'x'", "[]");
    twin("float × map key: a key has the same digits", map(0.1f, "a"), new TypeReference<Map<Float, String>>() {})
        .read("{}", "{'x':'a'}");
    twin("a UUID", ID, new TypeReference<UUID>() {})
        .read("'123E4567-E89B-12D3-A456-426614174000'", "''", "null", "'123e4567'", "7", "{}",
            "'123e4567-e89b-12d3-a456-42661417400g'", "'123e4567e89b12d3a456426614174000'");
    twin("UUID × map key: a key is checked", map(ID, "a"), new TypeReference<Map<UUID, String>>() {})
        .read("{'123E4567-E89B-12D3-A456-426614174000':'a'}", "{'x':'a'}");
    twin("an alias of an enum is read, and a name comes first", Color.RED, COLOR).read("'R'", "'rot'", "'RED'", "'r'");
    twin("enum alias × case: an alias matches in any case", Color.RED, COLOR)
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS).read("'r'", "'ROT'");
    twin("enum alias × map key: an alias is a key", map(Color.RED, "a"), new TypeReference<Map<Color, String>>() {})
        .read("{'rot':'a'}");
    twin("an enum gives its default for an unknown value", Color.RED, COLOR)
        .enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE).read("'PINK'", "9", "'R'");
    twin("an enum gives null for an unknown value", Color.RED, COLOR)
        .enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL).read("'PINK'", "9", "'R'");
  }

  static class Samples {
    public short[] shorts = {-1, 300};
    public int[] ints = {7};
    public long[] longs = {9007199254740993L};
    public float[] floats = {0.1f, 2f};
    public double[] doubles = {0.1, 2};
  }
  static class Merged { @JsonMerge public int[] ints = {1}; }
  @JsonInclude(JsonInclude.Include.NON_EMPTY) static class Sparse { public int[] none = {}; public int[] one = {1}; }
  {
    twin("arrays of primitives", new Samples())
        .read("{'shorts':[],'ints':[1,'2'],'longs':[-9223372036854775808],'floats':[0.123456789],'doubles':[1e300]}",
            "{'ints':null}", "{'ints':{}}", "{'ints':7}", "{'ints':[1,'x']}");
    twin("primitive array × merge: the elements are added", new Merged()).read("{'ints':[2,3]}");
    twin("primitive array × inclusion: an empty one is left out", new Sparse());
  }
}
