import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonSubTypes.Type;
import com.fasterxml.jackson.annotation.JsonTypeInfo.Id;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import harness.*;
import java.util.*;

/** Ids that a member gives, and keys that two parts of one object both claim. */
public class Cases extends Group {
  enum Kind { MEMO, INVOICE }
  @JsonTypeInfo(use = Id.NAME, property = "kind") @JsonSubTypes(@Type(value = Paper.class, names = {"MEMO", "INVOICE"}))
  static class Paper { @JsonTypeId public Kind kind = Kind.MEMO; public int pages = 1; }
  {
    twin("JsonTypeId × enum: the id is the member's name", new Paper())
        .write(with(new Paper(), o -> o.kind = Kind.INVOICE)).read("{'kind':'MEMO','pages':2}");
    twin("JsonTypeId × enum index: the id is still the name", new Paper()).enable(SerializationFeature.WRITE_ENUMS_USING_INDEX);
  }

  {
    reads("an unknown enum key may read as a null key", new TypeReference<Map<Grade, Integer>>() {}.getType())
        .enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL).read("{'A':1,'Z':2}");
  }
  enum Grade { A }

  static class Upper extends StdConverter<String, String> {
    public String convert(String text) { return text.toUpperCase(); }
  }
  @JsonTypeInfo(use = Id.NAME, property = "kind") @JsonTypeName("loud")
  static class Loud { @JsonTypeId @JsonSerialize(converter = Upper.class) public String word = "loud"; }
  { twin("JsonTypeId × converter: the id is not converted", new Loud()); }

  @JsonTypeInfo(use = Id.NAME, property = "kind") @JsonTypeName("disc")
  static class Disc { public String kind = "disc"; public int radius = 1; }
  {
    twin("a member that repeats the type id", new Disc())
        .read("{'kind':'disc','radius':2}", "{'kind':'disc','kind':'disc','radius':2}", "{'radius':2,'kind':'disc'}");
  }

  @JsonTypeInfo(use = Id.NAME, property = "kind") @JsonTypeName("blank")
  static class Blank { public String kind; }
  {
    twin("a member with no initial value beside the type id", with(new Blank(), o -> o.kind = "blank"))
        .read("{'kind':'blank'}", "{'kind':'blank','kind':'other'}");
  }

  static class Open {
    public int size = 1;
    @JsonAnyGetter @JsonAnySetter public Map<String, Object> others = new LinkedHashMap<>();
  }
  {
    twin("an any-getter gives the key of a property", with(new Open(), o -> o.others.put("size", 2))).read("{'size':3}");
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class, property = "id")
  static class Row { public int id = 42; }
  { twin("a member under the key of a generated object id", new Row()).read("{'id':1}"); }

  @JsonTypeInfo(use = Id.NAME, property = "is") @JsonSubTypes(@Type(value = Won.class, name = "won"))
  abstract static class Outcome<L, R> {}
  static class Won<R> extends Outcome<String, R> { public R value; }
  {
    reads("a subclass binds one of two type arguments", new TypeReference<Outcome<String, Integer>>() {}.getType())
        .read("{'is':'won','value':5}", "{'is':'won','value':'6'}");
  }
}
