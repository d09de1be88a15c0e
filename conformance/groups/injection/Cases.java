import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.util.*;

/** Values that come from the reader and not from the input. */
public class Cases extends Group {
  Case injected(String name, Object value) {
    return twin(name, value).reader(r -> r.with(new InjectableValues.Std().addValue("tenant", "acme")));
  }

  static class Keyed { @JacksonInject("tenant") public String owner = "none"; }
  {
    injected("a value is injected by key, and input overrides it", new Keyed()).read("{}", "{'owner':'x'}");
    twin("a missing injectable is the program's fault", new Keyed()).read("{}");
  }

  record Fixed(@JacksonInject(value = "tenant", useInput = OptBoolean.FALSE) String owner) {}
  { injected("inject × creator: useInput false ignores input", new Fixed("a")).read("{}", "{'owner':'x'}"); }

  static class Optional { @JacksonInject(value = "other", optional = OptBoolean.TRUE) public String owner = "none"; }
  { injected("an optional injectable may be missing", new Optional()).read("{}"); }

  static class Hidden { public int a = 1; @JacksonInject("tenant") @JsonIgnore public String owner = "none"; }
  { injected("inject × ignore: an ignored member is still injected", new Hidden()).read("{}", "{'owner':'x'}"); }

  static class Built {
    public final String owner;
    @JsonCreator Built(@JacksonInject(value = "tenant", useInput = OptBoolean.TRUE) @JsonProperty("owner") String s) {
      owner = s + "!";
    }
  }
  { injected("inject × creator: useInput true prefers input", new Built("a")).read("{}", "{'owner':'x'}"); }

  static class Argued {
    public final String name, owner;
    @JsonCreator Argued(@JsonProperty("name") String name, @JacksonInject("tenant") @JsonProperty("owner") String s) {
      this.name = name;
      owner = s + "!";
    }
  }
  {
    injected("inject × creator: an argument is injected", new Argued("a", "b"))
        .read("{'name':'a'}", "{'name':'a','owner':'x'}", "{'owner':'x','name':'a'}", "{'owner':null}", "{'owner':'x'}");
    twin("inject × creator: a missing injectable for an argument", new Argued("a", "b")).read("{'name':'a'}");
  }

  static class Bare {
    public final String name;
    @JsonCreator Bare(@JacksonInject("tenant") String tenant, @JsonProperty("name") String name) {
      this.name = tenant + "/" + name;
    }
  }
  { injected("inject × creator: an argument with no member", new Bare("a", "b")).read("{'name':'n'}", "{}"); }

  static class Outer { public List<Keyed> items = list(); }
  { injected("injection reaches nested objects", new Outer()).read("{'items':[{},{'owner':null}]}"); }
}
