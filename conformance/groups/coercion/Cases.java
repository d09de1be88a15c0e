import static com.fasterxml.jackson.databind.DeserializationFeature.*;
import static com.fasterxml.jackson.databind.MapperFeature.ALLOW_COERCION_OF_SCALARS;

import com.fasterxml.jackson.core.type.TypeReference;
import harness.*;
import java.math.*;
import java.net.URL;
import java.util.*;

/** Each type crossed with each input, as the value of a property. */
public class Cases extends Group {
  static class Box<T> { public T v; }
  static class Bean { public int a; }
  enum Color { RED, GREEN }

  static final List<String> INPUTS = List.of(
      "null", "''", "' '", "'x'", "'12'", "' 12 '", "'+12'", "'012'", "'-12'", "'1.5'", "'12.0'", "'0'", "'1'",
      "12", "12.0", "0", "1", "2", "-1", "true", "false",
      "'true'", "'True'", "'TRUE'", "'tRue'", "'false'", "' true '", "'null'", "'NaN'", "'Infinity'", "'-INF'",
      "[]", "[12]", "['12']", "[null]", "[1,2]", "[[12]]", "{}");

  /** {@code more} has the type's own forms, and the numbers that Pollock reads differently into some other types. */
  void row(String name, TypeReference<?> type, String... more) {
    Case row = reads(name, type.getType())
        .variant(ALLOW_COERCION_OF_SCALARS, false)
        .variant(UNWRAP_SINGLE_VALUE_ARRAYS, true)
        .variant(ACCEPT_EMPTY_STRING_AS_NULL_OBJECT, true)
        .variant(ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT, true)
        .variant(ACCEPT_SINGLE_VALUE_AS_ARRAY, true);
    for (String input : INPUTS) row.read("{'v':" + input + "}");
    for (String input : more) row.read("{'v':" + input + "}");
  }

  {
    row("String", new TypeReference<Box<String>>() {}, "-0", "1.5", "1.50", "1e2");
    row("Boolean", new TypeReference<Box<Boolean>>() {}, "-0", "1.5", "'False'", "'FALSE'", "[true]");
    row("Integer", new TypeReference<Box<Integer>>() {}, "-0", "1e2", "'1e2'", "'0x10'",
        "2147483647", "2147483648", "-2147483648", "-2147483649", "'2147483648'", "1e10");
    row("Long", new TypeReference<Box<Long>>() {}, "-0", "1e2", "'1e2'", "9007199254740993",
        "9223372036854775807", "9223372036854775808", "-9223372036854775808", "'9223372036854775808'", "1e19");
    row("Double", new TypeReference<Box<Double>>() {}, "-0", "-0.0", "1.5", "1e2", "'1e2'", "'.5'", "'5.'",
        "'INF'", "'-Infinity'", "'nan'", "9007199254740993");
    row("BigInteger", new TypeReference<Box<BigInteger>>() {}, "-0", "1e2", "'1e2'", "123456789012345678901234567890");
    row("BigDecimal", new TypeReference<Box<BigDecimal>>() {}, "1.5", "1.50", "'1.50'", "'.5'", "'5.'", "'1,5'");
    row("Date", new TypeReference<Box<Date>>() {}, "-0", "1.5", "1700000000123", "'1700000000123'", "'2024-03-01'",
        "'2024-03-01T08:05'", "'2024-03-01T08:05:09'", "'2024-03-01T08:05:09Z'", "'2024-03-01T08:05:09.1Z'",
        "'2024-03-01T08:05:09.123456Z'", "'2024-03-01T08:05:09+02:00'", "'2024-03-01T08:05:09+0200'",
        "'2024-03-01T08:05:09+02'", "'Fri, 01 Mar 2024 08:05:09 GMT'", "'2024-03'");
    row("URL", new TypeReference<Box<URL>>() {}, "-0", "1.5", "'https://example.com/a?b=1'",
        "' https://example.com/a '", "['https://example.com/a']");
    row("byte[]", new TypeReference<Box<byte[]>>() {}, "-0", "'AQID'", "'AQI='", "'AQI'", "'+/+/'", "'-_-_'",
        "[-1,255]", "[256]");
    row("enum", new TypeReference<Box<Color>>() {}, "-0", "1.5", "'GREEN'", "'green'", "' GREEN '", "'01'",
        "['GREEN']");
    row("list of Integer", new TypeReference<Box<List<Integer>>>() {}, "-0");
    row("list of String", new TypeReference<Box<List<String>>>() {}, "-0", "1.5");
    row("map", new TypeReference<Box<Map<String, Integer>>>() {}, "-0", "1.5", "{'a':1}", "[{'a':1}]");
    row("bean", new TypeReference<Box<Bean>>() {}, "-0", "1.5", "{'a':1}", "[{'a':1}]", "[{'a':1},{'a':2}]");
  }
}
