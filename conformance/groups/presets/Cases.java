import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.util.*;
import java.util.function.Function;

/** The defaults of Spring Boot 3 and of Jackson 3, each on the same classes. */
public class Cases extends Group {
  static class Public {}
  enum Color { RED, GREEN }
  static class Unsorted { public int zebra = 1, apple = 2; @JsonProperty("mango") public int b = 3; }
  static class Dated { public Date at = new Date(1700000000120L); public Map<Date, Integer> by = map(new Date(0), 1); }
  static class Viewed { public int a = 1; @JsonView(Public.class) public int b = 2; }
  static class Empty {}
  static class Painted { public Color color = Color.GREEN; }
  static class Lazy { private final List<Integer> _items = list(1); public List<Integer> getItems() { return _items; } }
  static class Made {
    public int a = 1;
    public final int z, y;
    @JsonCreator Made(@JsonProperty("z") int z, @JsonProperty("y") int y) { this.z = z; this.y = y; }
  }

  static class Lettered {
    public int iPhone = 1;
    @JsonProperty public int getIPhone() { return iPhone; }
  }

  /** The four switches that Spring Boot 3 turns off in the mapper that it configures. */
  static Case springBoot3(Case each) {
    return each.disable(
        SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
        SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS,
        DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
        MapperFeature.DEFAULT_VIEW_INCLUSION);
  }

  void under(String name, Function<Case, Case> preset) {
    preset.apply(twin(name + ": order and unknown keys", new Unsorted())).read("{'apple':5,'x':[1]}");
    preset.apply(twin(name + ": dates", new Dated())).read("{'at':5}", "{'at':'2024-03-01T08:05:09Z'}");
    preset.apply(twin(name + " × view: a property with none", new Viewed())).view(Public.class).read("{'a':5,'b':6}");
    preset.apply(twin(name + ": an empty class", new Empty())).read("{}");
    preset.apply(twin(name + ": enums", new Painted())).read("{'color':0}", "{'color':'red'}");
    preset.apply(twin(name + ": a getter's list", new Lazy())).read("{'items':[2]}");
    preset.apply(twin(name + " × creator: order", new Made(2, 3)));
    preset.apply(twin(name + ": a getter with two capitals", new Lettered())).read("{'iPhone':2}");
  }

  {
    under("SPRING_BOOT_3", Cases::springBoot3);
    under("JACKSON_3", Case::jackson3);
    twin("JACKSON_3: trailing tokens", new Painted()).jackson3().read("{} {}");
  }
}
