import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.lang.annotation.*;

/** What is a property, what it is called, and where it stands. */
public class Cases extends Group {
  static class Renamed { public int a = 1; @JsonProperty("b \"é\"") public int b = 2; }
  {
    twin("JsonProperty renames", new Renamed()).read("{'b \\'é\\'':5}", "{'b \\'\\u00e9\\'':5}", "{'b':5}");
    twin("USE_ANNOTATIONS off", new Renamed()).disable(MapperFeature.USE_ANNOTATIONS).read("{'b':5}");
    twin("AUTO_DETECT_FIELDS off", new Renamed()).disable(MapperFeature.AUTO_DETECT_FIELDS).read("{'a':5}");
  }

  static class Aliased { @JsonAlias({"n", "nm"}) public String name = "x"; }
  {
    twin("JsonAlias adds names to read", new Aliased())
        .read("{'n':'a'}", "{'nm':'b'}", "{'name':'a','n':'b'}", "{'N':''}");
    twin("alias × case-insensitive: an alias matches in any case", new Aliased())
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES).read("{'NAME':'a'}", "{'NM':'b'}", "{'Other':1}");
  }

  static class Accessed {
    @JsonProperty(access = Access.READ_ONLY) public int id = 1;
    @JsonProperty(access = Access.WRITE_ONLY) public String secret = "s";
    @JsonProperty(access = Access.READ_WRITE) public int both = 2;
    @JsonProperty(access = Access.AUTO) public int auto = 3;
  }
  { twin("access limits a direction", new Accessed()).read("{'id':9,'secret':'t','both':8,'auto':7}"); }

  static class Accessors {
    public int plain = 1;
    private int _n = 2;
    public int getN() { return _n * 10; }
    public void setN(int n) { _n = n + 1; }
  }
  {
    twin("accessors are called", new Accessors()).read("{'n':5}", "{'_n':5}");
    twin("setVisibility hides getters", new Accessors())
        .mapper(m -> m.visibility(PropertyAccessor.GETTER, Visibility.NONE)).read("{'n':5}");
  }

  static class Methods {
    @JsonIgnore public int held = 1;
    @JsonGetter("value") public int fetch() { return held; }
    @JsonSetter("value") public void store(int value) { held = value; }
  }
  { twin("JsonGetter and JsonSetter name methods", new Methods()).read("{'value':5}"); }

  @JsonPropertyOrder({"total", "open"})
  static class Prefixed {
    @JsonIgnore public int held = 1;
    @JsonProperty public int getTotal() { return held; }
    @JsonProperty public boolean isOpen() { return true; }
    @JsonProperty public void setTotal(int total) { held = total; }
  }
  { twin("an annotated method loses its prefix", new Prefixed()).read("{'total':5}"); }

  static class Computed { public int a = 2; public int getTwice() { return a * 2; } }
  {
    twin("a lone getter is written", new Computed()).read("{'a':5}");
    twin("REQUIRE_SETTERS_FOR_GETTERS", new Computed()).enable(MapperFeature.REQUIRE_SETTERS_FOR_GETTERS);
    twin("AUTO_DETECT_GETTERS off", new Computed()).disable(MapperFeature.AUTO_DETECT_GETTERS);
  }

  static class Throwing {
    public int getN() { throw new IllegalStateException(); }
    public void setN(int n) { throw new IllegalStateException(); }
  }
  { twin("a throw from an accessor has a path", new Throwing()).read("{'n':1}"); }

  @JsonAutoDetect(fieldVisibility = Visibility.NONE, getterVisibility = Visibility.NONE,
      setterVisibility = Visibility.NONE)
  static class Closed {
    @JsonProperty public int shown = 1;
    public int hidden = 2;
    public int getOther() { return hidden; }
    public void setOther(int other) { hidden = other; }
  }
  { twin("JsonAutoDetect leaves annotated members", new Closed()).read("{'shown':5}", "{'hidden':5}", "{'other':5}"); }

  @JsonPropertyOrder({"c", "missing", "b"})
  static class Ordered { public int d = 4, b = 2, a = 1, c = 3; }
  { twin("JsonPropertyOrder puts some first", new Ordered()); }

  @JsonPropertyOrder(value = "z", alphabetic = true)
  static class Sorted { public int b = 1, z = 2, a = 3, B = 4; }
  { twin("alphabetic sorts the rest by code unit", new Sorted()); }

  static class Indexed {
    public int a = 1;
    @JsonProperty(index = 2) public int b = 2;
    @JsonProperty(index = 1) public int c = 3;
  }
  { twin("index orders properties", new Indexed()); }

  @JsonPropertyOrder({"c", "y"})
  static class OrderedNames {
    public int a = 1;
    @JsonProperty("y") public int b = 2;
    @JsonProperty("x") public int c = 3;
  }
  {
    twin("order × rename: either name places a property", new OrderedNames());
  }

  static class Unsorted { @JsonProperty("z") public int a = 1; public int c = 2, b = 3; }
  {
    twin("sorting × rename: the JSON name is sorted", new Unsorted())
        .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY);
  }

  static class Parent { @JsonProperty("p") @JsonAlias("old") public int a = 1; }
  static class Child extends Parent { @JsonProperty("c") public int b = 2; }
  { twin("alias × inheritance: a parent's annotations hold", new Child()).read("{'old':5,'c':6}"); }

  @JsonClassDescription("A thing") static class Described { @JsonPropertyDescription("Its size") public int size = 1; }
  { twin("descriptions change no JSON", new Described()); }

  @Retention(RetentionPolicy.RUNTIME) @JacksonAnnotationsInside @JsonInclude(Include.NON_NULL) @JsonPropertyOrder("id")
  @interface Compact {}
  @Compact static class Bundled { public String note; public int a = 1, id = 2; }
  @JsonInclude(Include.ALWAYS) @Compact static class Overruled { public String note; public int id = 2; }
  {
    twin("bundle × inclusion: each part applies", new Bundled());
    twin("bundle × inclusion: a direct annotation wins", new Overruled());
  }

  static class Clash { @JsonProperty("x") public int a = 1; @JsonProperty("x") public int b = 2; }
  { twin("two properties with one name are refused", new Clash()).read("{'x':1}"); }
}
