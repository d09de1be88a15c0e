package harness;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.util.*;

/** The values, codecs and converters that the cells of the matrix share. matrix/classes.ts has their twins. */
@SuppressWarnings("unchecked")
final class MatrixParts {
  /** The kind of the cell that is running, and the class of its member {@code v}. */
  static String kind;
  static Class<?> declared;

  enum Color { RED, GREEN }
  static class Shown {}
  static class Hidden {}
  static class Base {
    public Integer b = 5;
    @Override public String toString() { return "Base"; }
  }
  static class Item extends Base { public Integer a; }
  static class Sub extends Item {}
  static class Box {
    Object held;
    @Override public String toString() { return "Box"; }
  }
  // JavaScript's containers have no isEmpty, which Jackson would take for a property.
  static class Page extends ArrayList<Integer> {
    public Integer total = 40;
    @JsonIgnore @Override public boolean isEmpty() { return super.isEmpty(); }
  }
  static class Table extends LinkedHashMap<String, Integer> {
    public Integer total = 40;
    @JsonIgnore @Override public boolean isEmpty() { return super.isEmpty(); }
  }

  static class Everything {
    @Override public boolean equals(Object other) { return true; }
    @Override public int hashCode() { return 0; }
  }
  static class WritesMark extends JsonSerializer<Object> {
    public void serialize(Object v, JsonGenerator gen, SerializerProvider all) throws IOException { gen.writeString("S"); }
  }
  static class WritesKey extends JsonSerializer<Object> {
    public void serialize(Object v, JsonGenerator gen, SerializerProvider all) throws IOException { gen.writeFieldName(v + "K"); }
  }
  static class ReadsEmpty extends JsonDeserializer<Object> {
    public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      parser.skipChildren();
      return empty();
    }
  }
  static class ReadsElement extends JsonDeserializer<Object> {
    public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      parser.skipChildren();
      return element();
    }
  }
  static class ReadsKey extends KeyDeserializer {
    public Object deserializeKey(String key, DeserializationContext context) { return key + "K"; }
  }
  static class ToMark extends StdConverter<Object, String> { public String convert(Object v) { return "C"; } }
  static class ToEmpty extends StdConverter<Object, Object> { public Object convert(Object v) { return empty(); } }
  static class ToElement extends StdConverter<Object, Object> { public Object convert(Object v) { return element(); } }

  static <T> T full() { return (T) boxed(value(true)); }
  static Object empty() { return boxed(value(false)); }
  static Object element() { return kind.equals("items") ? new Sub() : 9; }

  static Object boxed(Object value) {
    if (!Box.class.isAssignableFrom(declared)) return value;
    Box box = (Box) make(declared);
    box.held = value;
    return box;
  }

  private static Object value(boolean full) {
    switch (kind) {
      case "string": return full ? "7" : "";
      case "int": return full ? 7 : 0;
      case "enum": return full ? Color.GREEN : Color.RED;
      case "bytes": return full ? new byte[] {7} : new byte[0];
      case "date": return new Date(full ? 7 : 0);
      case "Item":
        Item item = own(Item.class);
        item.b = full ? 7 : 0;
        return item;
      case "map", "Table":
        Map<String, Integer> map = kind.equals("map") ? new LinkedHashMap<>() : own(Table.class);
        if (full) map.put("b", 7);
        if (full) map.put("a", null);
        return map;
      default:
        List<Object> list = kind.equals("Page") ? (List<Object>) (Object) own(Page.class) : new ArrayList<>();
        if (full) list.add(kind.equals("items") ? new Item() : 7);
        return list;
    }
  }

  /** An instance of the cell's own subclass, if it has one. */
  private static <T> T own(Class<T> shared) {
    return (T) make(shared.isAssignableFrom(declared) ? declared : shared);
  }

  static Object make(Class<?> type, Object... arguments) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructors()[0];
      return constructor.newInstance(Arrays.copyOf(arguments, constructor.getParameterCount()));
    } catch (ReflectiveOperationException refused) {
      throw new AssertionError(refused);
    }
  }
}
