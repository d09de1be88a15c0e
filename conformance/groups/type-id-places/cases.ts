import {
  Access,
  As,
  type Class,
  Id,
  Include,
  JsonCreator,
  JsonInclude,
  JsonProperty,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  JsonTypeName,
  JsonUnwrapped,
  JsonView,
  t,
} from "@pollock/annotations";
import { DeserializationFeature, type ObjectMapper, SerializationFeature } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { group, map, type Options, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

const mapper = (m: ObjectMapper) => m.registerModule(new PolymorphismModule());
const mixed = (target: Class, mixIn: Class): Options => ({ mapper, mixIns: [[target, mixIn]] });

@JsonSubTypes(() => [
  { value: Dog, name: "dog" },
  { value: Cat, name: "cat" },
])
abstract class Pet {}
class Dog extends Pet {
  @JsonType(t.long) chip = 1n;
}
class Cat extends Pet {
  lives = 9;
}

const EXTERNAL = { use: Id.NAME, include: As.EXTERNAL_PROPERTY, property: "kind" };
@JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_OBJECT })
class InObject {}
@JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_ARRAY })
class InArray {}
@JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_OBJECT, defaultImpl: Cat })
class InObjectOrCat {}
@JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_ARRAY, defaultImpl: Cat })
class InArrayOrCat {}
@JsonTypeInfo(EXTERNAL)
class Beside {}
@JsonTypeInfo({ use: Id.NAME, property: "kind" })
class Inside {}
class Home {
  @JsonType(Pet) pet: Pet = new Dog();
}
// A path leads through a wrapper, so that its pointer is one into the document. Jackson leaves the wrapper out.
const at = (path: string) => `!MismatchedInputError at ${path}`;
twin("WRAPPER_OBJECT", new Home(), {
  ...mixed(Pet, InObject),
  instead: { '{"pet":{"cat":{"lives":"x"}}}': at("/pet/cat/lives"), '{"pet":{"cat":5}}': at("/pet/cat") },
});
twin("WRAPPER_ARRAY", new Home(), {
  ...mixed(Pet, InArray),
  instead: { '{"pet":["cat",{"lives":"x"}]}': at("/pet/1/lives") },
});
twin("WRAPPER_OBJECT × defaultImpl: it takes an unknown id", new Home(), {
  ...mixed(Pet, InObjectOrCat),
  instead: { '{"pet":{"lives":2}}': at("/pet/lives") },
});
twin("WRAPPER_ARRAY × defaultImpl: it takes a value with no wrapper", new Home(), mixed(Pet, InArrayOrCat));
twin("wrapper × root name: the root's wrapper is outermost", new Dog(), {
  ...mixed(Pet, InObject),
  enable: [SerializationFeature.WRAP_ROOT_VALUE, DeserializationFeature.UNWRAP_ROOT_VALUE],
});
twin("EXTERNAL_PROPERTY on a class stands inside the value", new Home(), mixed(Pet, Beside));
twin("EXTERNAL_PROPERTY at the root", new Dog(), { ...mixed(Pet, Beside), type: Pet });

@JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_OBJECT, property: "kind", visible: true })
@JsonTypeName("badge")
class Badge {
  kind = "none";
}
twin("wrapper × visible: the id is read as a property", new Badge(), { mapper });

@JsonTypeInfo({ use: Id.NAME, include: As.EXISTING_PROPERTY, property: "kind", visible: true })
@JsonSubTypes(() => [{ value: Car, names: ["car", "auto"] }])
abstract class Vehicle {
  wheels = 4;
  kind = "car";
}
class Car extends Vehicle {}
@JsonTypeInfo({ use: Id.NAME, include: As.EXISTING_PROPERTY, property: "kind" })
class Unseen {}
const van = set(new Car(), { kind: "van" });
twin("EXISTING_PROPERTY leaves the id to a member", new Car(), { mapper, type: Vehicle, also: [van] });
twin("EXISTING_PROPERTY that is not visible leaves the member unset", new Car(), {
  ...mixed(Vehicle, Unseen),
  type: Vehicle,
});
twin("EXISTING_PROPERTY with no such member writes no id", new Home(), mixed(Pet, Unseen));
twin("PROPERTY beside a member of the same name", van, { ...mixed(Vehicle, Inside), type: Vehicle });

class Mixed {
  @JsonTypeInfo({ use: Id.NAME, property: "is" }) @JsonType(Pet) a: Pet = new Dog();
  @JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_ARRAY }) @JsonType(t.array(Pet)) b: (Pet | null)[] = [
    new Cat(),
    null,
  ];
  @JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_OBJECT }) @JsonType(t.map(String, Pet)) c = map<Pet>({
    k: new Dog(),
  });
}
class Relisted {
  @JsonTypeInfo({ use: Id.NAME }) @JsonSubTypes({ value: Dog, name: "hound" }) @JsonType(Pet) pet: Pet = new Dog();
}
twin("on a property, the id is for its value or its contents", new Mixed(), { mapper });
twin("a property's type info replaces its class's", new Mixed(), mixed(Pet, Inside));
twin("a property's subtypes add to its class's", new Relisted(), { mapper });

class Crate {
  @JsonTypeInfo(EXTERNAL) @JsonType(Pet) pet: Pet | null = new Dog();
  size = 1;
}
class CrateOrCat {
  @JsonTypeInfo({ ...EXTERNAL, defaultImpl: Cat }) @JsonType(Pet) pet: Pet = new Dog();
}
class Labelled {
  kind = "dog";
  @JsonTypeInfo(EXTERNAL) @JsonType(Pet) pet: Pet = new Dog();
}
class Shown {
  @JsonProperty({ access: Access.WRITE_ONLY }) kind = "none";
  @JsonTypeInfo({ ...EXTERNAL, visible: true }) @JsonType(Pet) pet: Pet = new Dog();
}
class Pair {
  @JsonTypeInfo(EXTERNAL) @JsonType(Pet) a: Pet = new Dog();
  @JsonTypeInfo(EXTERNAL) @JsonType(Pet) b: Pet | null = null;
}
@JsonCreator({ properties: ["pet", "size"] })
class Sealed {
  @JsonTypeInfo(EXTERNAL) @JsonType(Pet) readonly pet: Pet;
  @JsonType(t.int) readonly size: number;
  constructor(pet: Pet, size: number) {
    this.pet = pet;
    this.size = size;
    Object.freeze(this);
  }
}
@JsonCreator({ properties: ["kind", "pet"] })
class Stamped {
  @JsonType(String) readonly kind: string;
  @JsonTypeInfo(EXTERNAL) @JsonType(Pet) readonly pet: Pet;
  constructor(kind: string, pet: Pet) {
    this.kind = kind;
    this.pet = pet;
    Object.freeze(this);
  }
}
class Envelope<T> {
  @JsonTypeInfo(EXTERNAL)
  @JsonSubTypes([
    { value: Dog, name: "dog" },
    { value: Cat, name: "cat" },
  ])
  @JsonType(t.variable(0))
  body: T | null = null;
}
@JsonInclude(Include.NON_NULL)
class Sparse {}
class Public {}
class Private {}
class PetIsPrivate {
  @JsonView(Private) pet: unknown;
}
const empty = set(new Crate(), { pet: null });
twin("an external id may come before or after its value", new Crate(), { mapper });
twin("an external id or its value is missing", new Crate(), { mapper });
twin("an unknown external id may read as null", new Crate(), {
  mapper,
  disable: [DeserializationFeature.FAIL_ON_INVALID_SUBTYPE],
});
twin("a null value is written with no external id, and read with any", empty, { mapper });
twin("external id × defaultImpl: it takes a missing or unknown id", new CrateOrCat(), { mapper });
twin("an external id beside a member of the same name", new Labelled(), { mapper });
twin("external id × visible: the owner's member gets it", new Shown(), { mapper });
twin("two properties share one external id", new Pair(), { mapper });
twin("external id × creator: the value is an argument", new Sealed(new Dog(), 1), { mapper });
twin("external id × creator: the id is an argument too", new Stamped("dog", new Dog()), { mapper });
twin(
  "external id × generics: a holder's body is picked by its sibling",
  set(new Envelope<Pet>(), { body: new Cat() }),
  { mapper, type: t.generic(Envelope, Pet) },
);
twin("external id × inclusion: both are left out", empty, mixed(Crate, Sparse));
twin("external id × view: both are hidden", new Crate(), { ...mixed(Crate, PetIsPrivate), view: Public });

class Flat {
  n = 1;
  @JsonUnwrapped() @JsonType(Dog) dog = new Dog();
}
// Reading a type id among the keys of an owner is not supported.
twin("unwrapped × type id: writing is refused", new Flat(), {
  ...mixed(Pet, Inside),
  instead: { '{"kind":"dog","chip":2}': "!InvalidDefinitionError", '{"chip":2}': "!InvalidDefinitionError" },
});
twin("unwrapped × type id: with the check off, the id is dropped", new Flat(), {
  ...mixed(Pet, Inside),
  disable: [SerializationFeature.FAIL_ON_UNWRAPPED_TYPE_IDENTIFIERS],
  instead: { '{"n":2,"chip":2,"kind":"dog"}': "!UnrecognizedPropertyError at /kind" },
});
