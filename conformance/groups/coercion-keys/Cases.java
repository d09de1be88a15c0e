import static com.fasterxml.jackson.databind.MapperFeature.ALLOW_COERCION_OF_SCALARS;
import static com.fasterxml.jackson.databind.DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT;

import com.fasterxml.jackson.databind.type.TypeFactory;
import harness.*;
import java.math.*;
import java.net.URL;
import java.util.*;

/** Each type crossed with each input, as the key of a map. */
public class Cases extends Group {
  enum Color { RED, GREEN }

  static final List<String> KEYS = List.of(
      "", " ", "x", "12", " 12 ", "+12", "012", "-12", "1.5", "12.0", "0", "1", "2",
      "true", "True", "TRUE", "false", "null", "NaN", "Infinity", "-INF");

  void row(String name, Class<?> key, String... more) {
    Case row = reads(name, TypeFactory.defaultInstance().constructMapType(Map.class, key, Integer.class))
        .variant(ALLOW_COERCION_OF_SCALARS, false)
        .variant(ACCEPT_EMPTY_STRING_AS_NULL_OBJECT, true);
    for (String input : KEYS) row.read("{'" + input + "':1}");
    for (String input : more) row.read("{'" + input + "':1}");
  }

  {
    row("String", String.class, "-0", "__proto__");
    row("Boolean", Boolean.class, "-0");
    row("Integer", Integer.class, "-0", "2147483647", "2147483648");
    row("Long", Long.class, "-0", "9223372036854775807", "9223372036854775808");
    row("Double", Double.class, "-0", "1e2", "-Infinity");
    row("BigInteger", BigInteger.class, "-0", "123456789012345678901234567890");
    row("BigDecimal", BigDecimal.class, "1.50");
    row("Date", Date.class, "2024-03-01", "2024-03-01T08:05:09.123+00:00");
    // Hashing a java.net.URL looks its host up, so this one has none.
    row("URL", URL.class, "mailto:ann@example.com");
    row("byte[]", byte[].class, "AQID", "AQI=");
    row("enum", Color.class, "GREEN", "green", " GREEN ");
  }
}
