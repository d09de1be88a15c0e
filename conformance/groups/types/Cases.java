import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.io.IOException;
import java.math.*;
import java.net.URL;
import java.util.*;

/** Scalars, containers and generics, with no annotation but the type. */
public class Cases extends Group {
  public Cases() throws IOException {}

  {
    twin("strings are escaped", list("", "a\"b\\c/", "\b\f\n\r\t\u0001", "é€\u007f"),
        new TypeReference<List<String>>() {});
    twin("escapes are read", "é", new TypeReference<String>() {})
        .read("'\\u00e9\\/\\ud83d\\ude00'", "'\\x'", "'a\tb'", "'open");
    twin("ints reach both ends of their range", list(0, -1, Integer.MAX_VALUE, Integer.MIN_VALUE),
        new TypeReference<List<Integer>>() {});
    twin("longs keep every digit", list(9007199254740993L, Long.MAX_VALUE, Long.MIN_VALUE),
        new TypeReference<List<Long>>() {});
    twin("doubles have Java's layout", list(1.0, -0.0, 0.001, 1e-4, 9999999.0, 1e7, 1.25e10, 0.1 + 0.2,
        Double.MAX_VALUE),
        new TypeReference<List<Double>>() {});
    twin("non-finite doubles are strings", list(Double.NaN, 1 / 0.0, -1 / 0.0), new TypeReference<List<Double>>() {});
    twin("big integers are bare numbers", BigInteger.TEN.pow(30).negate(), new TypeReference<BigInteger>() {});
    twin("decimals keep their scale", list(new BigDecimal("250.00"), new BigDecimal("-0.12345678901234567890")),
        new TypeReference<List<BigDecimal>>() {});
    twin("dates are milliseconds", list(new Date(1700000000123L), new Date(-1)), new TypeReference<List<Date>>() {});
    twin("bytes are padded Base64", list(new byte[0], new byte[] {-5}, new byte[] {-5, -1}, new byte[] {1, 2, 3}),
        new TypeReference<List<byte[]>>() {});
    twin("a set drops repeats", new LinkedHashSet<>(list("b", "a")), new TypeReference<Set<String>>() {})
        .read("['b','a','b']", "[null]", "['a',{}]");
    twin("a map keeps its order", map(10, "x", 2, null), new TypeReference<Map<Integer, String>>() {});
    twin("a record is a map", map("b", 1, "a", 2), new TypeReference<Map<String, Integer>>() {})
        .read("{'b':1,'a':2,'b':3}", "{'__proto__':1}", "{'a':'x'}");
    twin("containers nest", map("k", list(list(1L), null)), new TypeReference<Map<String, List<List<Long>>>>() {})
        .read("{'k':[[],[1,null]]}", "{'k':[[],[1,true]]}");
    twin("untyped values are plain", map("a", list(1, 2.5, "x", true, null), "b", map()),
        new TypeReference<Object>() {})
        .read("{'a':[1,2.5,{'b':null}]}", "9007199254740993", "123456789012345678901234567890", "'x'", "null");
  }

  static class Link { public URL url; }
  {
    URL url = new URL("https://example.com/a?b=1#c");
    twin("a URL is its text", with(new Link(), link -> link.url = url));
  }

  static class Item { public String name = "n"; public Integer count = 1; }
  {
    twin("absent, null and repeated keys", new Item())
        .read("{}", "{'name':null,'count':null}", "{'count':2,'name':'m'}", "{'count':2,'count':3}", "null");
    twin("malformed text fails", new Item())
        .read("{'count':1,}", "{count:1}", "{'count':01}", "{'count':1", "{'count':NaN}", "/**/{}", "", "[]");
  }

  static class Page<T> { public List<T> items = list(); public T first; }
  {
    twin("a generic class takes its argument", with(new Page<Item>(), p -> p.items.add(new Item())),
        new TypeReference<Page<Item>>() {}).read("{'items':[{'count':2}],'first':{}}", "{'items':[{},{'x':1}]}");
  }

  static class LongPage extends Page<Long> { public boolean last = true; }
  { twin("generics × inheritance: a subclass binds the argument", with(new LongPage(), p -> p.first = 5L)); }

  static class Chain { public int n = 1; public Chain next; }
  {
    twin("a class refers to itself", with(new Chain(), c -> c.next = new Chain()))
        .read("{'next':{'next':{'n':3}}}", "{'next':{'next':{'n':[]}}}");
  }

  static class Special extends Item { public boolean extra = true; }
  static class Shelf { public Item item = new Special(); }
  {
    twin("a subclass is written whole", new Shelf());
    twin("USE_STATIC_TYPING writes the declared class", new Shelf()).enable(MapperFeature.USE_STATIC_TYPING);
    twin("writerFor writes the declared class", new Special(), new TypeReference<Item>() {});
  }
}
