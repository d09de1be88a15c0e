import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.util.*;

/** Unwrapped values, any-getters and any-setters. */
public class Cases extends Group {
  static class Name { @JsonAlias("given") public String firstName = "a"; public String last; }
  static class Person { public int id = 1; @JsonUnwrapped public Name name = new Name(); public int age = 2; }
  {
    twin("JsonUnwrapped flattens in place", new Person()).write(with(new Person(), p -> p.name = null))
        .read("{'last':'z','age':5,'firstName':'b'}", "{}");
    twin("unwrapped × alias: it reaches the inner property", new Person()).read("{'given':'b'}");
    twin("unwrapped × inclusion: inner nulls are left out", new Person())
        .mapper(m -> m.defaultPropertyInclusion(JsonInclude.Value.construct(Include.NON_NULL, Include.NON_NULL)));
    twin("unwrapped × case-insensitive: inner names match", new Person())
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES).read("{'FIRSTNAME':'b','ID':5}");
  }

  static class Couple {
    @JsonUnwrapped(prefix = "l_") public Name left = new Name();
    @JsonUnwrapped(suffix = "_r") public Name right = new Name();
    @JsonUnwrapped(enabled = false) public Name nested = new Name();
  }
  {
    twin("a prefix or suffix parts two values of one class", new Couple())
        .read("{'l_last':'x','last_r':'y','nested':{'last':'z'}}");
    twin("unwrapped × naming: the affix is added after translation", new Couple())
        .mapper(m -> m.propertyNamingStrategy(PropertyNamingStrategies.UPPER_SNAKE_CASE));
  }

  static class Middle { @JsonUnwrapped(prefix = "b.") public Name name = new Name(); }
  static class Top { @JsonUnwrapped(prefix = "a.") public Middle middle = new Middle(); }
  { twin("prefixes nest", new Top()).read("{'a.b.last':'z'}"); }

  static class Trimmed { @JsonUnwrapped @JsonIgnoreProperties("last") public Name name = new Name(); }
  {
    twin("unwrapped × ignored names: the inner property is dropped", new Trimmed())
        .read("{'last':'z','firstName':'b'}");
  }

  record Spot(int x) {}
  static class Pin { public int id = 1; @JsonUnwrapped(prefix = "at_") public Spot spot = new Spot(2); }
  { twin("creator × unwrapped: the inner class has a creator", new Pin()).read("{'at_x':5,'id':6}"); }

  record Badge(int id, @JsonUnwrapped Name name) {}
  { twin("creator × unwrapped: an argument is flattened", new Badge(1, new Name())).read("{'last':'z','id':5}"); }

  static class Open {
    public int id = 1;
    @JsonAnyGetter @JsonAnySetter public Map<String, Object> rest = map();
  }
  {
    twin("a map takes and gives other keys", with(new Open(), o -> o.rest = map("z", list(1), "a", null)))
        .read("{'x':{'y':[1]},'id':5,'n':null,'__proto__':1}");
    twin("any-getter × sorted keys: its entries are sorted", with(new Open(), o -> o.rest = map("z", 1, "m", 2)))
        .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
  }

  static class Counts {
    @JsonIgnore public Map<String, Long> held = map();
    @JsonAnyGetter public Map<String, Long> all() { return held; }
    @JsonAnySetter public void put(String key, Long value) { held.put(key, value); }
  }
  {
    twin("methods take and give typed values", with(new Counts(), c -> c.held.put("a", 1L)))
        .read("{'b':'2'}", "{'b':[]}");
  }

  static class Off {
    public int id = 1;
    @JsonAnyGetter(enabled = false) @JsonAnySetter(enabled = false) public Map<String, Integer> rest = map("a", 1);
  }
  { twin("enabled false leaves a plain property", new Off()).read("{'rest':{'b':2}}", "{'b':2}"); }

  static class Sparse {
    @JsonAnyGetter @JsonInclude(content = Include.NON_NULL) public Map<String, Object> rest = map("a", null, "b", 1);
  }
  { twin("any-getter × inclusion: null entries are left out", new Sparse()).read("{}"); }

  @JsonIgnoreProperties(ignoreUnknown = true)
  static class Known {
    @JsonAlias("old") public int myId = 1;
    @JsonAnyGetter @JsonAnySetter public Map<String, Object> rest = map();
  }
  {
    twin("any-setter × alias: an alias is no other key", new Known()).read("{'old':5,'x':6}");
    twin("any-setter × naming: other keys are not translated", with(new Known(), k -> k.rest.put("someKey", 1)))
        .mapper(m -> m.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));
  }

  static class Made {
    public final int id;
    @JsonAnyGetter @JsonAnySetter public Map<String, Object> rest = map();
    @JsonCreator Made(@JsonProperty("id") int id) { this.id = id; }
  }
  { twin("any-setter × creator: keys on both sides of the argument", new Made(1)).read("{'a':1,'id':5,'c':3}"); }

  static class Host { public int n = 1; @JsonUnwrapped public Open open = new Open(); }
  { twin("any-setter × unwrapped: the inner class takes other keys", with(new Host(), h -> h.open.rest.put("k", 2))); }
}
