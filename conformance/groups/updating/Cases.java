import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import com.fasterxml.jackson.core.type.TypeReference;
import harness.*;
import java.util.*;

/** Reading into a value that is already there. */
public class Cases extends Group {
  static class Address { public String city = "c", street = "s"; }
  static Address home() { return with(new Address(), a -> a.street = "home"); }

  static class User {
    @JsonAlias("nick") public String userName = "a";
    @JsonProperty(access = Access.READ_ONLY) public int id = 1;
    public Address address = home();
    public List<Integer> list = list(1);
  }
  static User stored() { return with(new User(), u -> { u.userName = "stored"; u.id = 9; }); }
  {
    twin("an update replaces what is sent and keeps the rest", stored()).updating(Cases::stored)
        .read("{}", "{'address':{'city':'x'},'list':[2]}", "{'userName':null}", "{'x':1}", "null");
    twin("updating × access: a read-only property stays", stored()).updating(Cases::stored).read("{'id':5}");
    twin("updating × alias: it reaches the property", stored()).updating(Cases::stored).read("{'nick':'b'}");
    twin("updateValue takes its changes from a value", stored())
        .reading((m, json) -> m.updateValue(stored(), m.readValue(json, Object.class)))
        .read("{'list':[2]}", "{'list':[true]}");
    twin("a root list is appended to", list(1), new TypeReference<List<Integer>>() {}).updating(() -> list(1))
        .read("[2]");
    twin("a root map is added to", map("a", 1), new TypeReference<Map<String, Integer>>() {})
        .updating(() -> map("a", 1, "b", 2)).read("{'c':4,'a':3}");
  }

  static class Merged {
    @JsonMerge public Address address = home();
    @JsonMerge(OptBoolean.FALSE) public Address replaced = home();
    @JsonMerge public Address none;
    @JsonMerge public int n = 1;
  }
  {
    twin("JsonMerge reads into an object", new Merged())
        .read("{'address':{'city':'x'},'replaced':{'city':'x'}}", "{'none':{'city':'x'},'n':5}", "{'address':null}",
            "{'address':{'x':1}}");
  }

  static class Containers {
    @JsonMerge public List<Integer> list = list(1);
    @JsonMerge public Set<String> set = new HashSet<>(list("a"));
    @JsonMerge public Map<String, Address> map = map("k", home());
  }
  {
    twin("JsonMerge adds to containers", new Containers())
        .read("{'list':[1,2],'set':['a','b']}", "{'map':{'k':{'city':'x'},'l':{}}}", "{'map':{'k':null}}");
  }

  static class Settings { @JsonMerge public Map<String, Object> data = map("a", map("x", 1), "l", list(1), "s", "t"); }
  { twin("JsonMerge goes deep into plain values", new Settings()).read("{'data':{'a':{'y':2},'l':[2],'s':{'z':3}}}"); }

  static class Deep { @JsonMerge public Merged inner = new Merged(); }
  {
    twin("merge × updating: it goes as deep as it is annotated", new Deep())
        .updating(() -> with(new Deep(), d -> d.inner.address.city = "stored"))
        .read("{'inner':{'address':{'street':'x'}}}");
  }

  static class Kept { @JsonMerge @JsonSetter(nulls = Nulls.SKIP) @JsonAlias("addr") public Address address = home(); }
  {
    twin("merge × nulls: a skipped null keeps the value", new Kept()).read("{'address':null}");
    twin("merge × alias: it merges too", new Kept()).read("{'addr':{'city':'x'}}");
  }

  static class Open { @JsonAnyGetter @JsonAnySetter public Map<String, Object> rest = map(); }
  {
    twin("updating × any-setter: other keys are added", new Open())
        .updating(() -> with(new Open(), o -> o.rest.put("a", 1))).read("{'b':2}");
  }

  static class Flat { public int n = 1; @JsonUnwrapped public Address address = new Address(); }
  {
    twin("updating × unwrapped: both levels are set", new Flat())
        .updating(() -> with(new Flat(), f -> f.n = 9)).read("{'city':'x','street':'y'}");
  }

  static class Lazy { private final List<Integer> _items = list(1); public List<Integer> getItems() { return _items; } }
  { twin("USE_GETTERS_AS_SETTERS fills a getter's list", new Lazy()).read("{'items':[2]}"); }
}
