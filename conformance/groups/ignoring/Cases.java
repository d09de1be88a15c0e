import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.util.*;

/** Properties that stay out of JSON, and keys that stay out of objects. */
public class Cases extends Group {
  static class Ignored { public int a = 1; @JsonIgnore public int b = 2; }
  {
    twin("JsonIgnore works both ways", new Ignored()).read("{'b':{'x':[1]},'a':5}", "{'c':1}");
    twin("FAIL_ON_IGNORED_PROPERTIES", new Ignored())
        .enable(DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES).read("{'b':5}");
    twin("FAIL_ON_UNKNOWN_PROPERTIES off", new Ignored())
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).read("{'c':[{'a':7}],'a':5}", "{'c':[1,}");
  }

  @JsonIgnoreProperties({"b", "gone"}) static class Listed { public int a = 1, b = 2; }
  static class ListedChild extends Listed { public int c = 3; }
  {
    twin("JsonIgnoreProperties lists names", new Listed()).read("{'b':5,'gone':6}", "{'c':1}");
    twin("ignored names × inheritance: a subclass keeps the list", new ListedChild()).read("{'b':5,'c':6}");
  }

  @JsonIgnoreProperties(ignoreUnknown = true) static class Open { public Ignored inner = new Ignored(); }
  { twin("ignoreUnknown holds for one class", new Open()).read("{'x':1}", "{'inner':{'x':1}}"); }

  @JsonIgnoreProperties(value = "b", allowGetters = true) static class Getters { public int a = 1, b = 2; }
  @JsonIgnoreProperties(value = "b", allowSetters = true) static class Setters { public int a = 1, b = 2; }
  {
    twin("allowGetters still writes", new Getters()).read("{'b':5}");
    twin("allowSetters still reads", new Setters()).read("{'b':5}");
  }

  static class Pair { public int a = 1, b = 2; }
  static class Owner {
    @JsonIgnoreProperties("a") public Pair some = new Pair();
    @JsonIgnoreProperties(ignoreUnknown = true) public Pair all = new Pair();
  }
  {
    twin("JsonIgnoreProperties on a property holds there alone", new Owner())
        .read("{'some':{'a':5,'b':6},'all':{'a':7,'x':8}}", "{'some':{'x':1}}");
  }

  static class Containers {
    @JsonIgnoreProperties("a") public List<Pair> list = list(new Pair());
    @JsonIgnoreProperties("a") public Map<String, Integer> map = map("a", 1, "b", 2);
  }
  {
    twin("ignored names × containers: elements and map keys", new Containers())
        .read("{'list':[{'a':5,'b':6}],'map':{'a':5,'b':6}}");
  }

  static class Adding { @JsonIgnoreProperties("c") public ListedChild child = new ListedChild(); }
  { twin("a property's list adds to its class's", new Adding()).read("{'child':{'a':5,'b':6,'c':7}}"); }

  @JsonIncludeProperties({"a", "c"}) static class Only { public int a = 1, b = 2, c = 3; }
  static class OnlyHere { @JsonIncludeProperties({"b", "c"}) public Only only = new Only(); }
  {
    twin("JsonIncludeProperties keeps those named", new Only()).read("{'a':5,'b':6}", "{'x':1}");
    twin("JsonIncludeProperties on a property narrows its class's", new OnlyHere())
        .read("{'only':{'a':5,'b':6,'c':7}}");
  }

  @JsonIgnoreType static class Handle { public int fd = 3; }
  static class Holder { public int a = 1; public Handle handle = new Handle(); }
  { twin("JsonIgnoreType drops its properties", new Holder()).read("{'handle':{'fd':9}}"); }

  @JsonIgnoreProperties("pass_word")
  static class Secret { public int a = 1; @JsonProperty("pass_word") public String password = "p"; }
  { twin("ignored names × rename: the JSON name is listed", new Secret()).read("{'pass_word':'q'}"); }

  static class Guarded { @JsonProperty(access = Access.READ_ONLY) public String role = "user"; public int a = 1; }
  {
    twin("read-only × case-insensitive: no case sets it", new Guarded())
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).read("{'ROLE':'admin','A':5}");
  }

  static class Hiding {
    private int _n = 1;
    @JsonIgnore public int getN() { return _n; }
    public void setN(int n) { _n = n; }
    public int a = 1;
  }
  { twin("JsonIgnore on a getter hides its setter too", new Hiding()).read("{'n':5}"); }
}
