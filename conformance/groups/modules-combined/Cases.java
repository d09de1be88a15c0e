import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeInfo.Id;
import harness.*;

/** Type ids and object ids where they meet unwrapping and inheritance. */
public class Cases extends Group {
  @JsonSubTypes(@JsonSubTypes.Type(value = Dog.class, name = "dog")) abstract static class Pet {}
  static class Dog extends Pet { public int bark = 1; }
  static class Cage {
    @JsonTypeInfo(use = Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind") public Pet pet = new Dog();
  }
  static class Van { public int wheels = 4; @JsonUnwrapped public Cage cage = new Cage(); }
  { twin("external id × unwrapped: its owner may be unwrapped", new Van())
        .read("{'pet':{'bark':2},'wheels':3,'kind':'dog'}", "{'kind':'dog','pet':{}}"); }

  @JsonTypeInfo(use = Id.NAME) @JsonSubTypes(@JsonSubTypes.Type(value = Car.class, name = "car"))
  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  abstract static class Vehicle { public int id = 1; }
  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  static class Car extends Vehicle {}
  static class Garage { public Car own = new Car(); public Vehicle any = own; }
  { twin("object id × inheritance: a subclass that repeats the annotation shares the ids", new Garage())
        .read("{'own':{'@type':'car','id':2},'any':2}", "{'any':{'@type':'car','id':2},'own':2}"); }

  @JsonTypeInfo(use = Id.NAME) @JsonSubTypes(@JsonSubTypes.Type(Oak.class)) abstract static class Tree {}
  @JsonTypeName("oak") static class Oak extends Tree {}
  static class Sapling extends Oak {}
  { twin("a declared class that is not listed goes by its parent's JsonTypeName", new Sapling())
        .read("{'@type':'oak'}", "{'@type':'Sapling'}"); }

  @JsonTypeInfo(use = Id.NAME) static class Twice { @JsonTypeId public String a = "a"; @JsonTypeId public String b = "b"; }
  { twin("two members cannot both give the type id", new Twice()); }
}
