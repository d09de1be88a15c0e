import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonCreator.Mode;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.util.*;

/** Constructors and factories. A record's constructor is its creator. */
public class Cases extends Group {
  static class Point {
    public String label = "p";
    public final Integer x, y;
    @JsonCreator Point(@JsonProperty("x") Integer x, @JsonProperty("y") Integer y) { this.x = x; this.y = y; }
  }
  {
    twin("a constructor takes properties, which are written first", new Point(1, 2))
        .read("{'label':'q','y':6,'x':5}", "{'x':5}", "{'x':5,'z':1}", "{'x':'no'}", "5");
    twin("FAIL_ON_MISSING_CREATOR_PROPERTIES", new Point(1, 2))
        .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES).read("{'x':5}", "{'x':5,'y':null}");
    twin("FAIL_ON_NULL_CREATOR_PROPERTIES", new Point(1, 2))
        .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES).read("{'x':5,'y':null}", "{'x':5,'y':6}");
    twin("creator × sorting: its properties stay first", new Point(1, 2))
        .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY);
    twin("creator × sorting: SORT_CREATOR_PROPERTIES_FIRST off", new Point(1, 2))
        .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY).disable(MapperFeature.SORT_CREATOR_PROPERTIES_FIRST);
    twin("creator × case-insensitive: arguments match in any case", new Point(1, 2))
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES).read("{'X':5,'LABEL':'q','Y':6}");
  }

  static class Range {
    public int lo, hi;
    @JsonCreator static Range of(@JsonProperty("lo") int lo, @JsonProperty("hi") int hi) {
      if (lo > hi) throw new IllegalArgumentException();
      return with(new Range(), r -> { r.lo = lo; r.hi = hi; });
    }
  }
  {
    twin("a factory takes one object, and may throw", list(Range.of(1, 2)), new TypeReference<List<Range>>() {})
        .read("[{'hi':6,'lo':5}]", "[null,{'lo':6,'hi':5}]");
  }

  static class Stamped {
    public String by = "new";
    @JsonCreator static Stamped make() { return with(new Stamped(), s -> s.by = "make"); }
  }
  { twin("a factory may take nothing", new Stamped()).read("{}", "{'by':'x'}"); }

  static class Celsius {
    public final double degrees;
    @JsonCreator Celsius(@JsonProperty("tenths") int tenths) { degrees = tenths / 10.0; }
  }
  { twin("an argument needs no member", new Celsius(215)).read("{'tenths':55}"); }

  record Email(@JsonValue String text) { @JsonCreator(mode = Mode.DELEGATING) Email {} }
  {
    twin("creator × value: a scalar is delegated", new Email("a@b")).read("'c@d'", "null", "{'text':'x'}", "['x']");
    twin("creator × map key: a key is delegated", map(new Email("a@b"), 1),
        new TypeReference<Map<Email, Integer>>() {});
  }

  record Route(@JsonValue List<Point> stops) { @JsonCreator(mode = Mode.DELEGATING) Route {} }
  {
    twin("creator × value: a list is delegated", new Route(list(new Point(1, 2))))
        .read("[{'x':5,'y':6}]", "[{'x':[]}]");
  }

  static class Either {
    public final String name;
    @JsonCreator(mode = Mode.PROPERTIES) Either(@JsonProperty("name") String name) { this.name = name; }
    @JsonCreator(mode = Mode.DELEGATING) static Either parse(String text) { return new Either(text + "!"); }
  }
  { twin("two creators serve two shapes", new Either("a")).read("{'name':'b'}", "'c'"); }

  static class Disabled {
    public int n = 1;
    @JsonCreator(mode = Mode.DISABLED) static Disabled of(@JsonProperty("n") int n) {
      throw new IllegalStateException();
    }
  }
  { twin("a disabled creator is not used", new Disabled()).read("{'n':5}"); }

  static class Needy { public int n; Needy(int n, int scale) { this.n = n * scale; } }
  { twin("a class with no creator is only written", new Needy(2, 3)); }

  record Account(
      @JsonProperty(required = true) Integer userId,
      @JsonAlias("nick") @JsonSetter(nulls = Nulls.AS_EMPTY) String displayName) {}
  {
    twin("creator × required: absent fails and null passes", new Account(1, "a"))
        .read("{'displayName':'b'}", "{'userId':null,'displayName':'b'}");
    twin("creator × alias: it reaches the argument", new Account(1, "a")).read("{'nick':'b','userId':5}");
    twin("creator × nulls: the rule reaches the argument", new Account(1, "a")).read("{'userId':5,'displayName':null}");
    twin("creator × naming: arguments are translated", new Account(1, "a"))
        .mapper(m -> m.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));
  }

  record Login(@JsonProperty("user_name") String name, @JsonProperty(access = Access.WRITE_ONLY) String password) {}
  { twin("creator × access: a write-only argument", new Login("a", "p")).read("{'password':'q','user_name':'b'}"); }

  @JsonIgnoreProperties(ignoreUnknown = true) record Wrapper<T>(T content) {}
  {
    twin("creator × generics: the argument is bound", new Wrapper<>(5L), new TypeReference<Wrapper<Long>>() {})
        .read("{'x':[1],'content':9007199254740993,'y':{}}");
  }
}
