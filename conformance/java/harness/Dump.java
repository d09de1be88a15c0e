package harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells a value by reflection, exactly as harness/dump.ts spells its TypeScript counterpart. */
final class Dump {
  private final Map<Object, Integer> seen = new IdentityHashMap<>();
  private final Group group;

  private Dump(Group group) {
    this.group = group;
  }

  static String of(Object value, Group group) {
    return new Dump(group).any(value);
  }

  private String any(Object value) {
    if (value == null) return "null";
    String described = group.describe(value);
    if (described != null) return described;
    if (value instanceof String text) return quote(text);
    if (value instanceof BigDecimal decimal) return quote(decimal.toPlainString());
    if (value instanceof Enum<?> constant) return quote(constant.name());
    if (value instanceof Boolean || value instanceof Integer) return value.toString();
    if (value instanceof Long || value instanceof BigInteger) return value + "n";
    if (value instanceof Double number) return number(number);
    if (value instanceof Date date) return "Date(" + date.getTime() + ")";
    if (value instanceof URL) return "URL(" + value + ")";
    if (value instanceof byte[] bytes) return "Bytes(" + HexFormat.of().formatHex(bytes) + ")";
    if (value instanceof JsonNode) return "Tree(" + value + ")";
    // A HashSet has no order to compare.
    if (value instanceof Set<?> set) return join("Set[", set.stream().map(this::any).sorted(), "]");
    if (value instanceof Collection<?> items) return join("[", items.stream().map(this::any), "]");
    if (value instanceof Object[] items) return any(Arrays.asList(items));
    if (value instanceof Map<?, ?> map) {
      return join("{", map.entrySet().stream().map(entry -> any(entry.getKey()) + ": " + any(entry.getValue())), "}");
    }
    return instance(value);
  }

  private String instance(Object value) {
    String name = value.getClass().getSimpleName();
    if (seen.containsKey(value)) return name + "#" + seen.get(value);
    seen.put(value, seen.size() + 1);
    Map<String, Field> fields = new TreeMap<>();
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) || field.isSynthetic()) continue;
        fields.putIfAbsent(field.getName(), field);
      }
    }
    StringJoiner text = new StringJoiner(", ", name + "{", "}");
    for (Field field : fields.values()) {
      field.setAccessible(true);
      try {
        text.add(field.getName() + ": " + any(field.get(value)));
      } catch (IllegalAccessException refused) {
        throw new IllegalStateException(refused);
      }
    }
    return text.toString();
  }

  /** JavaScript's layout, but with the sign of zero. */
  private static String number(double value) {
    if (!Double.isFinite(value)) return String.valueOf(value);
    if (value == 0) return 1 / value < 0 ? "-0" : "0";
    BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-6 && size < 1e21 ? digits.toPlainString() : digits.toString().replace('E', 'e');
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char unit : text.toCharArray()) {
      if (unit < ' ') quoted.append(String.format("\\x%02x", (int) unit));
      else quoted.append(unit == '"' || unit == '\\' ? "\\" : "").append(unit);
    }
    return quoted.append('"').toString();
  }

  private static String join(String open, Stream<String> parts, String close) {
    return parts.collect(Collectors.joining(", ", open, close));
  }
}
