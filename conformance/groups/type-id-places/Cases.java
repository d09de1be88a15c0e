import static com.fasterxml.jackson.databind.DeserializationFeature.*;
import static com.fasterxml.jackson.databind.MapperFeature.*;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonSubTypes.Type;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeInfo.Id;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import harness.*;
import java.util.*;

/** Where a type id stands: in the value, around it or beside it. */
public class Cases extends Group {
  @JsonSubTypes({@Type(value = Dog.class, name = "dog"), @Type(value = Cat.class, name = "cat")})
  abstract static class Pet {}
  static class Dog extends Pet { public long chip = 1; }
  static class Cat extends Pet { public int lives = 9; }

  @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_OBJECT) static class InObject {}
  @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_ARRAY) static class InArray {}
  @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_OBJECT, defaultImpl = Cat.class) static class InObjectOrCat {}
  @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_ARRAY, defaultImpl = Cat.class) static class InArrayOrCat {}
  @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind") static class Beside {}
  @JsonTypeInfo(use = Id.NAME, property = "kind") static class Inside {}
  static class Home { public Pet pet = new Dog(); }
  {
    twin("WRAPPER_OBJECT", new Home()).mixIn(Pet.class, InObject.class).read(
        "{'pet':{'cat':{'lives':2}}}", "{'pet':null}", "{'pet':{'cat':null}}", "{'pet':{}}", "{'pet':{'cow':{}}}",
        "{'pet':{'cat':{},'dog':{}}}", "{'pet':{'cat':{'lives':'x'}}}", "{'pet':{'cat':5}}", "{'pet':['cat',{}]}",
        "{'pet':'cat'}").variant(FAIL_ON_INVALID_SUBTYPE, false);
    twin("WRAPPER_ARRAY", new Home()).mixIn(Pet.class, InArray.class).read(
        "{'pet':['cat',{'lives':2}]}", "{'pet':['cat',null]}", "{'pet':[]}", "{'pet':['cat']}", "{'pet':['cow',{}]}",
        "{'pet':['cat',{},1]}", "{'pet':['cat',{'lives':'x'}]}", "{'pet':[5,{}]}", "{'pet':[null,{}]}", "{'pet':[{}]}",
        "{'pet':{'cat':{}}}", "{'pet':'cat'}").variant(FAIL_ON_INVALID_SUBTYPE, false);
    twin("WRAPPER_OBJECT × defaultImpl: it takes an unknown id", new Home()).mixIn(Pet.class, InObjectOrCat.class)
        .read("{'pet':{'cow':{'lives':2}}}", "{'pet':{'lives':2}}", "{'pet':{}}");
    twin("WRAPPER_ARRAY × defaultImpl: it takes a value with no wrapper", new Home())
        .mixIn(Pet.class, InArrayOrCat.class)
        .read("{'pet':['cow',{'lives':2}]}", "{'pet':{'lives':2}}", "{'pet':[{'lives':2}]}", "{'pet':[]}");
    twin("wrapper × root name: the root's wrapper is outermost", new Dog())
        .mixIn(Pet.class, InObject.class).enable(SerializationFeature.WRAP_ROOT_VALUE, UNWRAP_ROOT_VALUE);
    twin("EXTERNAL_PROPERTY on a class stands inside the value", new Home()).mixIn(Pet.class, Beside.class);
    twin("EXTERNAL_PROPERTY at the root", new Dog(), new TypeReference<Pet>() {}).mixIn(Pet.class, Beside.class)
        .read("{'kind':'dog','chip':2}", "['dog',{'chip':2}]");
  }

  @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_OBJECT, property = "kind", visible = true) @JsonTypeName("badge")
  static class Badge { public String kind = "none"; }
  {
    twin("wrapper × visible: the id is read as a property", new Badge()).read("{'badge':{}}", "{'badge':{'kind':'k'}}");
  }

  @JsonTypeInfo(use = Id.NAME, include = As.EXISTING_PROPERTY, property = "kind", visible = true)
  @JsonSubTypes(@Type(value = Car.class, names = {"car", "auto"}))
  abstract static class Vehicle { public int wheels = 4; public String kind = "car"; }
  static class Car extends Vehicle {}
  @JsonTypeInfo(use = Id.NAME, include = As.EXISTING_PROPERTY, property = "kind") static class Unseen {}
  {
    var vehicle = new TypeReference<Vehicle>() {};
    twin("EXISTING_PROPERTY leaves the id to a member", new Car(), vehicle).write(with(new Car(), o -> o.kind = "van"))
        .read("{'wheels':3,'kind':'auto'}", "{'wheels':3}", "{'kind':'van'}");
    twin("EXISTING_PROPERTY that is not visible leaves the member unset", new Car(), vehicle)
        .mixIn(Vehicle.class, Unseen.class).read("{'kind':'auto'}");
    twin("EXISTING_PROPERTY with no such member writes no id", new Home()).mixIn(Pet.class, Unseen.class)
        .read("{'pet':{'kind':'cat'}}", "{'pet':{'chip':1}}");
    twin("PROPERTY beside a member of the same name", with(new Car(), o -> o.kind = "van"), vehicle)
        .mixIn(Vehicle.class, Inside.class).read("{'kind':'car','wheels':4,'kind':'van'}", "{'kind':'auto'}");
  }

  static class Mixed {
    @JsonTypeInfo(use = Id.NAME, property = "is") public Pet a = new Dog();
    @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_ARRAY) public List<Pet> b = list(new Cat(), null);
    @JsonTypeInfo(use = Id.NAME, include = As.WRAPPER_OBJECT) public Map<String, Pet> c = map("k", new Dog());
  }
  static class Relisted {
    @JsonTypeInfo(use = Id.NAME) @JsonSubTypes(@Type(value = Dog.class, name = "hound")) public Pet pet = new Dog();
  }
  {
    twin("on a property, the id is for its value or its contents", new Mixed());
    twin("a property's type info replaces its class's", new Mixed()).mixIn(Pet.class, Inside.class)
        .read("{'a':{'is':'cat'}}", "{'a':{'kind':'cat'}}");
    twin("a property's subtypes add to its class's", new Relisted())
        .read("{'pet':{'@type':'hound'}}", "{'pet':{'@type':'dog'}}", "{'pet':{'@type':'cat'}}");
  }

  static class Crate {
    @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind") public Pet pet = new Dog();
    public int size = 1;
  }
  static class CrateOrCat {
    @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind", defaultImpl = Cat.class)
    public Pet pet = new Dog();
  }
  static class Labelled {
    public String kind = "dog";
    @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind") public Pet pet = new Dog();
  }
  static class Shown {
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) public String kind = "none";
    @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind", visible = true)
    public Pet pet = new Dog();
  }
  static class Pair {
    @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind") public Pet a = new Dog();
    @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind") public Pet b = null;
  }
  record Sealed(
      @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind") Pet pet, Integer size) {}
  record Stamped(
      String kind, @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind") Pet pet) {}
  static class Envelope<T> {
    @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind")
    @JsonSubTypes({@Type(value = Dog.class, name = "dog"), @Type(value = Cat.class, name = "cat")})
    public T body;
  }
  @JsonInclude(JsonInclude.Include.NON_NULL) static class Sparse {}
  static class Public {}
  static class Private {}
  static class PetIsPrivate { @JsonView(Private.class) public Pet pet; }
  {
    twin("an external id may come before or after its value", new Crate()).read(
        "{'kind':'cat','pet':{'lives':2}}", "{'pet':{'chip':9007199254740993},'size':2,'kind':'dog'}", "{'size':2}",
        "{'kind':'cat','pet':{},'x':1}");
    twin("an external id or its value is missing", new Crate())
        .read("{'pet':{'lives':2}}", "{'kind':'cat'}", "{'kind':'cow'}")
        .variant(FAIL_ON_MISSING_EXTERNAL_TYPE_ID_PROPERTY, false).variant(FAIL_ON_INVALID_SUBTYPE, false);
    twin("an unknown external id may read as null", new Crate()).disable(FAIL_ON_INVALID_SUBTYPE)
        .read("{'kind':'cow','pet':{}}", "{'pet':{},'kind':'cow'}", "{'kind':5,'pet':{}}", "{'kind':null,'pet':{}}");
    twin("a null value is written with no external id, and read with any", with(new Crate(), o -> o.pet = null))
        .read("{'pet':null,'kind':'cat'}", "{'kind':'cow','pet':null}");
    twin("external id × defaultImpl: it takes a missing or unknown id", new CrateOrCat())
        .read("{'pet':{'lives':2}}", "{'pet':{'lives':2},'kind':'cow'}", "{'kind':'dog'}", "{}");
    twin("an external id beside a member of the same name", new Labelled())
        .read("{'kind':'cat','pet':{}}", "{'pet':{},'kind':'cat'}");
    twin("external id × visible: the owner's member gets it", new Shown()).read("{'kind':'cat','pet':{}}");
    twin("two properties share one external id", new Pair()).read("{'a':{},'kind':'cat','b':{'lives':2}}");
    twin("external id × creator: the value is an argument", new Sealed(new Dog(), 1)).read(
        "{'pet':{'lives':2},'size':2,'kind':'cat'}", "{'kind':'cat','size':2,'pet':{}}", "{'size':2}", "{'pet':{}}",
        "{'kind':'cat'}", "{'kind':'cat','pet':null}")
        .variant(FAIL_ON_MISSING_EXTERNAL_TYPE_ID_PROPERTY, false);
    twin("external id × creator: the id is an argument too", new Stamped("dog", new Dog()))
        .read("{'pet':{'lives':2},'kind':'cat'}", "{'kind':'cat','pet':{}}");
    twin("external id × generics: a holder's body is picked by its sibling",
        with(new Envelope<Pet>(), o -> o.body = new Cat()),
        new TypeReference<Envelope<Pet>>() {});
    twin("external id × inclusion: both are left out", with(new Crate(), o -> o.pet = null))
        .mixIn(Crate.class, Sparse.class);
    twin("external id × view: both are hidden", new Crate()).mixIn(Crate.class, PetIsPrivate.class).view(Public.class)
        .read("{'size':2}", "{'pet':{},'kind':'cat'}");
  }

  static class Flat { public int n = 1; @JsonUnwrapped public Dog dog = new Dog(); }
  {
    twin("unwrapped × type id: writing is refused", new Flat()).mixIn(Pet.class, Inside.class)
        .read("{'kind':'dog','chip':2}", "{'chip':2}");
    twin("unwrapped × type id: with the check off, the id is dropped", new Flat()).mixIn(Pet.class, Inside.class)
        .disable(SerializationFeature.FAIL_ON_UNWRAPPED_TYPE_IDENTIFIERS).read("{'n':2,'chip':2,'kind':'dog'}");
  }
}
