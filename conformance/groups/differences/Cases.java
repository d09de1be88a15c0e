import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.*;
import harness.*;
import java.math.*;
import java.util.*;

/** What Jackson does where Pollock differs on purpose. The TypeScript half says what Pollock does instead. */
public class Cases extends Group {
  static class Plain { public int a = 1; }
  {
    reads("text after the value fails", Plain.class).read("{} {}");
    reads("a fraction is no integer", Plain.class).read("{'a':2.7}", "{'a':2.0}");
    reads("a fraction is no long", Long.class).read("2.7");
    reads("a fraction is no big integer", BigInteger.class).read("2.7");
  }

  static class Renamed { @JsonProperty("x") public int a = 1; public int b = 2; }
  { twin("a renamed property keeps its place", new Renamed()); }

  static class Computed { public int a = 1; public int getTwice() { return a * 2; } }
  { twin("a getter-only property is skipped on reading", new Computed()); }

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  static class Guarded { @JsonProperty(access = Access.READ_ONLY) public int userId = 1; }
  { twin("a translated read-only property is skipped on reading", new Guarded()); }

  static class Required { @JsonProperty(required = true) public int a = 1; }
  { reads("required holds for every property", Required.class).read("{}"); }

  record Sized(Integer size) {}
  {
    reads("an absent argument takes its default", Sized.class).read("{}", "{'size':null}");
  }

  record Pair(Integer a, Integer b) {}
  { reads("an update rebuilds a creator-only class", Pair.class).updating(() -> new Pair(1, 2)).read("{'b':5}"); }

  static class Flat { @JsonUnwrapped public Plain plain = new Plain(); }
  { reads("an unknown key beside an unwrapped value is reported", Flat.class).read("{'a':5,'x':6}"); }

  {
    twin("a decimal keeps its digits", list(new BigDecimal("0.0000001")), new TypeReference<List<BigDecimal>>() {})
        .read("[1e2]");
    reads("a tree keeps its digits", JsonNode.class).read("[1.50,1e2]");
  }

  @JsonIgnoreProperties("secret")
  static class Open {
    @JsonProperty(access = Access.READ_ONLY) public int id = 1;
    @JsonAnyGetter @JsonAnySetter public Map<String, Object> rest = map();
  }
  {
    twin("an ignored key passes no any-getter or any-setter", with(new Open(), o -> o.rest = map("secret", 1, "k", 2)))
        .read("{'secret':5,'k':6}", "{'id':5}");
  }

  static class Fixed { @JacksonInject(value = "k", useInput = OptBoolean.FALSE) public String owner = "none"; }
  {
    reads("useInput false holds for a field", Fixed.class)
        .reader(r -> r.with(new InjectableValues.Std().addValue("k", "acme"))).read("{'owner':'x'}");
  }

  {
    twin("strings are escaped as JSON.stringify does", "\u001f😀", new TypeReference<String>() {})
        .writing((m, value) -> new String(m.writeValueAsBytes(value), "UTF-8"));
  }
}
