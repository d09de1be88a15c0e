import {
  As,
  Id,
  JsonIdentityInfo,
  JsonSubTypes,
  JsonType,
  JsonTypeId,
  JsonTypeInfo,
  JsonTypeName,
  JsonUnwrapped,
  ObjectIdGenerators,
} from "@pollock/annotations";
import type { ObjectMapper } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { group } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

const mapper = (m: ObjectMapper) => m.registerModules(new PolymorphismModule(), new ReferencesModule());

@JsonSubTypes(() => [{ value: Dog, name: "dog" }])
abstract class Pet {}
class Dog extends Pet {
  bark = 1;
}
class Cage {
  @JsonTypeInfo({ use: Id.NAME, include: As.EXTERNAL_PROPERTY, property: "kind" }) @JsonType(Pet) pet: Pet = new Dog();
}
class Van {
  wheels = 4;
  @JsonUnwrapped() @JsonType(Cage) cage = new Cage();
}
twin("external id × unwrapped: its owner may be unwrapped", new Van(), { mapper });

const BY_ID = { generator: ObjectIdGenerators.PropertyGenerator, property: "id" };
@JsonTypeInfo({ use: Id.NAME })
@JsonSubTypes(() => [{ value: Car, name: "car" }])
@JsonIdentityInfo(BY_ID)
abstract class Vehicle {
  id = 1;
}
@JsonIdentityInfo(BY_ID)
class Car extends Vehicle {}
class Garage {
  @JsonType(Car) own = new Car();
  @JsonType(Vehicle) any: Vehicle = this.own;
}
twin("object id × inheritance: a subclass that repeats the annotation shares the ids", new Garage(), { mapper });

@JsonTypeInfo({ use: Id.NAME })
@JsonSubTypes(() => Oak)
abstract class Tree {}
@JsonTypeName("oak")
class Oak extends Tree {}
class Sapling extends Oak {}
twin("a declared class that is not listed goes by its parent's JsonTypeName", new Sapling(), { mapper });

@JsonTypeInfo({ use: Id.NAME })
class Twice {
  @JsonTypeId() a = "a";
  @JsonTypeId() b = "b";
}
twin("two members cannot both give the type id", new Twice(), { mapper });
