import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.*;
import harness.*;
import java.util.*;

/** Naming strategies, on names that tell them apart. */
public class Cases extends Group {
  static class Awkward {
    public int x = 1, firstName = 2, userID = 3, theWWWSite = 4, URLPath = 5, line2Text = 6, sha256 = 7, aB = 8;
    public int _hidden = 9, __twice = 10, _Upper = 11, has_Mixed = 12, snake_case = 13, end_ = 14, $cash = 15;
    public int Title = 16, ALL = 17, étéÉtat = 18, a1B2c = 19;
  }
  {
    for (var strategy : Cases.<String, PropertyNamingStrategy>map(
        "LOWER_CAMEL_CASE", PropertyNamingStrategies.LOWER_CAMEL_CASE,
        "UPPER_CAMEL_CASE", PropertyNamingStrategies.UPPER_CAMEL_CASE,
        "SNAKE_CASE", PropertyNamingStrategies.SNAKE_CASE,
        "UPPER_SNAKE_CASE", PropertyNamingStrategies.UPPER_SNAKE_CASE,
        "LOWER_CASE", PropertyNamingStrategies.LOWER_CASE,
        "KEBAB_CASE", PropertyNamingStrategies.KEBAB_CASE,
        "LOWER_DOT_CASE", PropertyNamingStrategies.LOWER_DOT_CASE).entrySet()) {
      twin(strategy.getKey(), new Awkward()).mapper(m -> m.propertyNamingStrategy(strategy.getValue()));
    }
  }

  Case snake(String name, Object value) {
    return twin(name, value).mapper(m -> m.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));
  }

  static class Plain { public int innerValue = 1; }
  @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class) static class Kebab {
    public Plain myPart = new Plain();
  }
  static class KebabChild extends Kebab { public int childValue = 2; }
  @JsonNaming static class OptedOut { public int myValue = 1; }
  {
    snake("JsonNaming overrides the mapper for one class", new Kebab())
        .read("{'my-part':{'inner_value':5}}", "{'myPart':{}}", "{'my-part':{'inner_value':[]}}");
    twin("naming × inheritance: a subclass keeps the strategy", new KebabChild());
    snake("an empty JsonNaming turns the strategy off", new OptedOut());
  }

  static class Prefix extends PropertyNamingStrategies.NamingBase {
    @Override public String translate(String member) { return "x-" + member; }
  }
  @JsonNaming(Prefix.class) static class Custom { public int myValue = 1; }
  { twin("a strategy can be the user's", new Custom()); }

  static class Explicit { @JsonProperty public int firstName = 1; @JsonProperty("lastName") public int lastName = 2; }
  {
    snake("naming × rename: an explicit name stays", new Explicit());
    snake("naming × rename: ALLOW_EXPLICIT_PROPERTY_RENAMING", new Explicit())
        .enable(MapperFeature.ALLOW_EXPLICIT_PROPERTY_RENAMING);
  }

  static class Aliased { @JsonAlias("oldName") public int newName = 1; }
  { snake("alias × naming: an alias is not translated", new Aliased()).read("{'oldName':5}", "{'old_name':5}"); }

  @JsonIgnoreProperties("api_key") static class Listed { public int userId = 1, apiKey = 2; }
  { snake("ignored names × naming: the list has JSON names", new Listed()).read("{'api_key':5}", "{'apiKey':5}"); }

  static class Guarded { @JsonProperty(access = Access.READ_ONLY) public int userId = 1; }
  {
    snake("read-only × naming: neither name sets it", new Guarded())
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).read("{'user_id':5}", "{'userId':5}");
  }

  @JsonPropertyOrder({"third_one", "secondOne"}) static class Ordered {
    public int firstOne = 1, secondOne = 2, thirdOne = 3;
  }
  { snake("order × naming: either name places a property", new Ordered()); }

  static class Keyed { public Map<String, Integer> byName = map("someKey", 1); }
  { snake("naming × map key: keys are not translated", new Keyed()); }

  static class Accessors {
    private int _unitPrice = 1;
    public int getUnitPrice() { return _unitPrice; }
    public void setUnitPrice(int price) { _unitPrice = price; }
  }
  { snake("naming × accessors: their name is translated", new Accessors()).read("{'unit_price':5}"); }

  {
    snake("naming × case-insensitive: the translated name matches", new Plain())
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES).read("{'INNER_VALUE':5}", "{'innerValue':5}");
  }
}
