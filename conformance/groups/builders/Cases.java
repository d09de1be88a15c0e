import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.*;
import harness.*;
import java.util.*;

/** Classes that are read through a builder. */
public class Cases extends Group {
  @JsonDeserialize(builder = PizzaBuilder.class) static class Pizza {
    public long id = 1;
    public String crustType = "thin";
  }
  static class PizzaBuilder {
    final Pizza pizza = with(new Pizza(), p -> p.crustType = "usual");
    public PizzaBuilder withId(long id) { pizza.id = id; return this; }
    @JsonAlias("base") public PizzaBuilder withCrustType(String type) { pizza.crustType = type; return this; }
    public Pizza build() {
      if (pizza.id < 0) throw new IllegalStateException();
      return pizza;
    }
  }
  @JsonIgnoreProperties(ignoreUnknown = true) static class Tolerant {}
  {
    twin("a builder's methods take the properties", new Pizza())
        .read("{'crustType':'deep','id':9007199254740993}", "{}", "{'x':1}", "{'id':'x'}", "null");
    twin("a throw from build has a path", list(new Pizza()), new TypeReference<List<Pizza>>() {})
        .read("[{},{'id':-1}]");
    twin("builder × alias: it reaches the method", new Pizza()).read("{'base':'deep'}");
    twin("builder × naming: methods are translated", new Pizza())
        .mapper(m -> m.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));
    twin("builder × case-insensitive: methods match in any case", new Pizza())
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES).read("{'CRUSTTYPE':'deep'}");
    twin("builder × mix-in: it lies over the builder", new Pizza())
        .mixIn(PizzaBuilder.class, Tolerant.class).read("{'x':1,'id':5}");
  }

  @JsonDeserialize(builder = TagBuilder.class) static class Tag { public String text = "t"; }
  @JsonPOJOBuilder(buildMethodName = "create", withPrefix = "set")
  static class TagBuilder {
    String held = "none";
    public TagBuilder setText(String text) { return with(new TagBuilder(), next -> next.held = text); }
    public Tag create() { return with(new Tag(), tag -> tag.text = held); }
  }
  { twin("JsonPOJOBuilder names the methods, whose result carries on", new Tag()).read("{'text':'u'}", "{}"); }

  @JsonDeserialize(builder = BareBuilder.class) static class Bare { @JsonProperty("n") public int size = 1; }
  @JsonPOJOBuilder(withPrefix = "")
  static class BareBuilder {
    final Bare bare = new Bare();
    @JsonProperty("n") @JsonSetter(nulls = Nulls.SKIP) public BareBuilder size(Integer n) {
      bare.size = n;
      return this;
    }
    public Bare build() { return bare; }
  }
  {
    twin("builder × rename: a method with no prefix is renamed", new Bare()).read("{'n':5}", "{'size':5}");
    twin("builder × nulls: a null skips the method", new Bare()).read("{'n':null}");
  }

  static class Public {}
  static class Admin {}
  @JsonDeserialize(builder = UserBuilder.class)
  static class User { public String name = "a"; @JsonView(Admin.class) public String role = "user"; }
  static class UserBuilder {
    final User user = new User();
    @JsonCreator UserBuilder(@JsonProperty("name") String name) { user.name = name; }
    @JsonView(Admin.class) public UserBuilder withRole(String role) { user.role = role; return this; }
    public User build() { return user; }
  }
  {
    twin("builder × creator: the builder has one", new User()).read("{'role':'admin','name':'b'}");
    twin("builder × view: a hidden method is not called", new User())
        .view(Public.class).read("{'name':'b','role':'admin'}");
  }

  static class Size { public int w = 1; }
  @JsonDeserialize(builder = PanelBuilder.class) static class Panel { @JsonUnwrapped public Size size = new Size(); }
  static class PanelBuilder {
    final Panel panel = new Panel();
    @JsonUnwrapped public PanelBuilder withSize(Size size) { panel.size = size; return this; }
    public Panel build() { return panel; }
  }
  { twin("builder × unwrapped: a method takes the flattened value", new Panel()).read("{'w':5}"); }

  @JsonDeserialize(builder = BagBuilder.class) static class Bag {
    @JsonAnyGetter public Map<String, Object> rest = map();
  }
  static class BagBuilder {
    final Bag bag = new Bag();
    @JsonAnySetter public void put(String key, Object value) { bag.rest.put(key, value); }
    public Bag build() { return bag; }
  }
  { twin("builder × any-setter: it takes unknown keys", with(new Bag(), b -> b.rest.put("k", 1))); }
}
