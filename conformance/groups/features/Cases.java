import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.util.*;

/** Switches that no other group has a place for. */
public class Cases extends Group {
  static class Empty {}
  static class Nested {
    public List<Object> list = list(1, list(), map(), map("a", list(2, 3)));
    public Map<String, Object> map = map("k", map("n", null));
  }
  {
    twin("INDENT_OUTPUT", new Nested()).enable(SerializationFeature.INDENT_OUTPUT);
    twin("the default pretty printer", list(map("a", 1), map("b", "x")), new TypeReference<Object>() {})
        .writer(w -> w.withDefaultPrettyPrinter());
    twin("an empty class is refused", new Empty()).read("{}");
    twin("FAIL_ON_EMPTY_BEANS off", new Empty()).disable(SerializationFeature.FAIL_ON_EMPTY_BEANS);
    twin("WRITE_DATES_AS_TIMESTAMPS off", list(new Date(1700000000120L), new Date(-1)),
        new TypeReference<List<Date>>() {})
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
    twin("a date key is text", map(new Date(5), 1), new TypeReference<Map<Date, Integer>>() {});
    twin("WRITE_DATE_KEYS_AS_TIMESTAMPS", map(new Date(5), 1), new TypeReference<Map<Date, Integer>>() {})
        .enable(SerializationFeature.WRITE_DATE_KEYS_AS_TIMESTAMPS);
    twin("ORDER_MAP_ENTRIES_BY_KEYS sorts strings by code unit", map("b", 1, "a", 2, "B", 3),
        new TypeReference<Map<String, Integer>>() {}).enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
    twin("ORDER_MAP_ENTRIES_BY_KEYS sorts numbers by size", map(10, 1, 9, 2, -1, 3),
        new TypeReference<Map<Integer, Integer>>() {}).enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
    twin("WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED", list(list(1), list(), list(2, 3)),
        new TypeReference<List<List<Integer>>>() {})
        .enable(SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED,
            DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
    twin("USE_BIG_INTEGER_FOR_INTS", list(1, 2.5), new TypeReference<Object>() {})
        .enable(DeserializationFeature.USE_BIG_INTEGER_FOR_INTS);
    twin("USE_LONG_FOR_INTS", list(1, 2.5), new TypeReference<Object>() {})
        .enable(DeserializationFeature.USE_LONG_FOR_INTS);
    twin("ACCEPT_FLOAT_AS_INT on", 1, new TypeReference<Integer>() {})
        .enable(DeserializationFeature.ACCEPT_FLOAT_AS_INT).read("2.7", "-2.7", "'2.7'");
    twin("FAIL_ON_TRAILING_TOKENS off", list(1), new TypeReference<List<Integer>>() {})
        .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).read("[1] [2]", "[1] ?");
    twin("FAIL_ON_TRAILING_TOKENS on", list(1), new TypeReference<List<Integer>>() {})
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).read("[1] [2]", "[1] ?", "[1] \n");
  }

  static class Loop { public int n = 1; public Loop self; }
  {
    twin("WRITE_SELF_REFERENCES_AS_NULL", with(new Loop(), loop -> loop.self = loop))
        .disable(SerializationFeature.FAIL_ON_SELF_REFERENCES)
        .enable(SerializationFeature.WRITE_SELF_REFERENCES_AS_NULL);
  }

  static class Sink { public int a = 1; public void setB(int b) { a = b; } }
  {
    twin("a lone setter is read", new Sink()).read("{'b':5}");
    twin("AUTO_DETECT_SETTERS off", new Sink()).disable(MapperFeature.AUTO_DETECT_SETTERS).read("{'b':5}");
  }

  static class Plain { public int a = 1; }
  {
    twin("a reader and a writer switch features for themselves", new Plain())
        .writer(w -> w.with(SerializationFeature.WRAP_ROOT_VALUE))
        .reader(r -> r.without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)).read("{'x':1,'a':5}");
    twin("indent × root name: the wrapper is laid out too", new Plain())
        .enable(SerializationFeature.INDENT_OUTPUT, SerializationFeature.WRAP_ROOT_VALUE)
        .enable(DeserializationFeature.UNWRAP_ROOT_VALUE);
  }
}
