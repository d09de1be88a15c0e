import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonCreator.Mode;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.math.*;
import java.util.*;

/** Other forms for a value: one member, raw text, a root name, a format. */
public class Cases extends Group {
  static class Code {
    public String text = "a";
    @JsonValue public String shown() { return "#" + text; }
    @JsonKey public String key() { return "k-" + text; }
    @JsonCreator(mode = Mode.DELEGATING) static Code parse(String text) { return with(new Code(), c -> c.text = text); }
  }
  {
    twin("JsonValue writes one member", new Code());
    twin("key × value: JsonKey serves keys alone", map(new Code(), new Code()),
        new TypeReference<Map<Code, Code>>() {});
  }

  static class Word { @JsonValue public String text = ""; }
  static class Words { @JsonInclude(Include.NON_EMPTY) public Word word = new Word(); public int a = 1; }
  { twin("value × inclusion: an empty value is left out", new Words()); }

  static class Raw {
    @JsonRawValue public String json = "{\"a\": [1.50]}";
    @JsonRawValue(false) public String text = "[]";
  }
  {
    twin("JsonRawValue embeds text as it is", new Raw()).write(with(new Raw(), r -> r.json = null))
        .read("{'json':'x'}");
  }

  static class RawValue { @JsonValue @JsonRawValue public String json = "[1,2]"; }
  {
    twin("raw × value: the class is its text", list(new RawValue()), new TypeReference<List<RawValue>>() {}).read("[]");
  }

  Case wrapped(String name, Object value) {
    return twin(name, value).enable(SerializationFeature.WRAP_ROOT_VALUE, DeserializationFeature.UNWRAP_ROOT_VALUE);
  }
  static class Plain { public int a = 1; }
  @JsonRootName("root") static class Rooted { public int a = 1; }
  {
    wrapped("the root is wrapped in its class's name", new Plain());
    wrapped("JsonRootName names the wrapper", new Rooted()).read("{'root':{'a':5}}", "{}", "[]");
    twin("JsonRootName alone wraps nothing", new Rooted());
    twin("withRootName wraps with no feature", new Rooted())
        .writer(w -> w.withRootName("data")).reader(r -> r.withRootName("data"));
  }

  static class Quoted {
    @JsonFormat(shape = Shape.STRING) public int n = 1;
    @JsonFormat(shape = Shape.STRING) public long id = 9007199254740993L;
    @JsonFormat(shape = Shape.STRING) public double ratio = 2;
    @JsonFormat(shape = Shape.STRING) public BigDecimal price = new BigDecimal("1.50");
    @JsonFormat(shape = Shape.STRING) public boolean on = true;
    @JsonFormat(shape = Shape.STRING) public Date at = new Date(0);
  }
  { twin("Shape.STRING quotes scalars", new Quoted()); }

  static class Numeric {
    @JsonFormat(shape = Shape.NUMBER) public boolean on = true;
    @JsonFormat(shape = Shape.NUMBER_INT) public boolean off = false;
    @JsonFormat(shape = Shape.NUMBER) public Date at = new Date(5);
    @JsonFormat(shape = Shape.NUMBER_FLOAT) public double ratio = 2;
    @JsonFormat(shape = Shape.BOOLEAN) public boolean flag = true;
    @JsonFormat(shape = Shape.ANY) public int any = 1;
    @JsonFormat(shape = Shape.NATURAL) public int natural = 2;
    @JsonFormat(shape = Shape.SCALAR) public int scalar = 3;
  }
  {
    twin("format × date feature: number shapes override it", new Numeric())
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
  }

  @JsonFormat(shape = Shape.ARRAY) @JsonPropertyOrder({"y", "x"}) @JsonInclude(Include.NON_NULL)
  static class Row { public Integer x = 1, y; }
  static class Table {
    @JsonFormat(shape = Shape.ARRAY) public Plain list = new Plain();
    @JsonFormat(shape = Shape.OBJECT) public Row object = new Row();
  }
  {
    twin("array shape × inclusion: a null keeps its place", new Row()).read("[5,6]", "[5]", "[5,6,7]", "{'x':5}");
    twin("a property's shape overrides its class's", new Table());
  }

  @JsonFormat(shape = Shape.ARRAY) record Span(int from, int to) {}
  { twin("array shape × creator: arguments go by position", new Span(1, 2)); }

  static class Switched {
    @JsonFormat(with = {JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
        JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED})
    public List<Integer> on = list(1);
    @JsonFormat(without = {JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
        JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED})
    public List<Integer> off = list(2);
    public List<Integer> usual = list(3);
  }
  {
    twin("with turns a feature on for a property", new Switched()).read("{'on':5}", "{'usual':5}");
    twin("format × single values: without overrides the mapper", new Switched())
        .enable(SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED)
        .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY).read("{'usual':5}", "{'off':5}");
  }

  static class Sorted {
    @JsonFormat(with = JsonFormat.Feature.WRITE_SORTED_MAP_ENTRIES) public Map<String, Integer> a = map("z", 1, "b", 2);
    @JsonPropertyOrder(alphabetic = true) public Map<String, Integer> b = map("z", 1, "b", 2);
  }
  { twin("a property sorts its map", new Sorted()); }

  static class AnyCase { @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES) public Plain inner; }
  { twin("a property's value is read in any case", new AnyCase()).read("{'inner':{'A':5}}", "{'INNER':{}}"); }
}
