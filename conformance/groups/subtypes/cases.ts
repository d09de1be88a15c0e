import {
  As,
  type Class,
  Id,
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonDeserialize,
  JsonFormat,
  JsonIgnoreProperties,
  JsonMerge,
  JsonSerialize,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  JsonTypeName,
  JsonValue,
  JsonView,
  Mode,
  Shape,
  t,
} from "@pollock/annotations";
import type { JsonGenerator, JsonParser } from "@pollock/core";
import {
  type DeserializationContext,
  DeserializationFeature,
  MapperFeature,
  type ObjectMapper,
  SerializationFeature,
} from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { group, map, type Options, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

const mapper = (m: ObjectMapper) => m.registerModule(new PolymorphismModule());
const mixed = (target: Class, mixIn: Class): Options => ({ mapper, mixIns: [[target, mixIn]] });

@JsonTypeInfo({ use: Id.NAME, property: "type" })
@JsonSubTypes(() => [
  { value: Dog, name: "dog" },
  { value: Pug, name: "pug" },
  { value: Cat, name: "cat" },
  { value: Bird, name: "bird" },
])
abstract class Animal {
  name = "a";
}
@JsonSubTypes(() => [{ value: Owl, name: "owl" }])
class Bird extends Animal {}
class Owl extends Bird {}
class Dog extends Animal {
  bark = 1;
}
class Pug extends Dog {}
class Cat extends Animal {
  lives = 9;
}
class Zoo {
  @JsonType(t.array(Animal)) list: (Animal | null)[] = [new Dog(), null];
  @JsonType(t.set(Animal)) set = new Set<Animal>([new Cat()]);
  @JsonType(t.map(String, t.array(Animal))) map = map<Animal[]>({ k: [new Pug()] });
}
class Box<T> {
  @JsonType(t.variable(0)) item: T | null = null;
}
class Kennel {
  @JsonType(Dog) dog: Dog = new Pug();
}
const animal = { mapper, type: Animal };
twin("a root value has its id by its run-time type", new Dog(), { mapper });
twin("a subtype's own list is followed", new Owl(), { ...animal, also: [new Bird()] });
twin("subtypes in lists, sets and maps", new Zoo(), { mapper });
twin("subtypes as the values of a root map", map<Animal>({ a: new Dog(), b: new Cat() }), {
  mapper,
  type: t.map(String, Animal),
});
twin("type id × generics: a type argument has ids", set(new Box<Animal>(), { item: new Cat() }), {
  mapper,
  type: t.generic(Box, Animal),
});
twin("a member that is declared as a subtype", new Kennel(), { mapper });
twin("type id × single value: an object is a list of one", [new Dog()], {
  mapper,
  type: t.array(Animal),
  enable: [
    DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
    SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED,
  ],
});
twin("type id × order: the id comes before sorted properties", new Cat(), {
  ...animal,
  enable: [MapperFeature.SORT_PROPERTIES_ALPHABETICALLY],
});
twin("type id × conversion: a tree keeps the id", new Cat(), {
  ...animal,
  writing: (m, value) => m.valueToTree(value).toString(),
  reading: (m, json) => m.treeToValue(m.readTree(json), Animal),
});

@JsonTypeInfo({ use: Id.NAME, property: "type", requireTypeIdForSubtypes: false })
class Lenient {}
twin("requireTypeIdForSubtypes lets a declared subtype come bare", new Kennel(), mixed(Animal, Lenient));

class Cow extends Animal {}
@JsonTypeName("hen")
class Hen extends Animal {}
@JsonTypeName("rock")
class Rock {}
twin("registered subtypes join the listed ones", [new Cow(), new Hen(), new Dog()], {
  type: t.array(Animal),
  mapper: (m) => m.registerModule(new PolymorphismModule().registerSubtypes({ value: Cow, name: "cow" }, Hen, Rock)),
});
twin("a subtype that is not listed is written but not read", new Hen(), animal);
twin("a registered name for a listed subtype", new Dog(), {
  type: Animal,
  mapper: (m) => m.registerModule(new PolymorphismModule().registerSubtypes({ value: Dog, name: "hound" })),
});

class Loose {
  @JsonType(t.unknown) any: unknown = new Dog();
}
class Tagged {
  @JsonTypeInfo({ use: Id.NAME, property: "is" })
  @JsonSubTypes([{ value: Dog, name: "dog" }, Rock])
  @JsonType(t.unknown)
  any: unknown = new Dog();
}
const tagged = (any: unknown) => set(new Tagged(), { any });
twin("an untyped member is written with no id", new Loose(), { mapper });
twin("an untyped member with type info of its own", new Tagged(), { mapper, also: [tagged(new Rock())] });
twin("an untyped member's scalars need no id", tagged("s"), { mapper, also: [tagged(5), tagged(true)] });

@JsonTypeInfo({ use: Id.NAME, property: "type" })
@JsonSubTypes(() => [
  { value: Word, name: "word" },
  { value: Spot, name: "spot" },
  { value: Note, name: "note" },
  { value: Span, name: "span" },
  { value: Cake, name: "cake" },
  { value: Bag, name: "bag" },
])
abstract class Token {}
@JsonCreator({ mode: Mode.DELEGATING, type: String })
class Word extends Token {
  @JsonValue() readonly text: string;
  constructor(text: string) {
    super();
    this.text = text;
  }
}
@JsonFormat({ shape: Shape.ARRAY })
class Spot extends Token {
  x = 1;
  y = 2;
}
class NoteReader {
  deserialize(parser: JsonParser, context: DeserializationContext): Note {
    return set(new Note(), { keys: context.readTree(parser).toString() });
  }
}
@JsonDeserialize({ using: NoteReader })
class Note extends Token {
  keys = "k";
}
@JsonCreator({ properties: ["lo", "hi"] })
class Span extends Token {
  @JsonType(t.int) readonly lo: number;
  @JsonType(t.int) readonly hi: number;
  constructor(lo: number, hi: number) {
    super();
    if (lo > hi) throw new RangeError();
    this.lo = lo;
    this.hi = hi;
  }
}
@JsonDeserialize({ builder: () => CakeBuilder })
class Cake extends Token {
  tiers = 1;
}
class CakeBuilder {
  #cake = new Cake();
  withTiers(tiers: number) {
    this.#cake.tiers = tiers;
    return this;
  }
  build() {
    return this.#cake;
  }
}
class Bag extends Token {
  @JsonAnyGetter() @JsonAnySetter() rest = new Map<string, unknown>();
}
@JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_OBJECT })
class InObject {}
@JsonTypeInfo({ use: Id.NAME, property: "type", defaultImpl: Word })
class OrWord {}
class Slot {
  @JsonTypeInfo({ use: Id.NAME, include: As.EXTERNAL_PROPERTY, property: "type" })
  @JsonType(Token)
  token: Token | null = null;
}
class SpotWriter {
  serialize(spot: Spot, gen: JsonGenerator) {
    gen.writeString(`${spot.x},${spot.y}`);
  }
}
class SpotReader {
  deserialize(parser: JsonParser) {
    const [x, y] = parser.getText().split(",").map(Number);
    return set(new Spot(), { x, y });
  }
}
@JsonSerialize({ using: SpotWriter })
@JsonDeserialize({ using: SpotReader })
class SpotAsText {}
class BagWriter {
  serialize(bag: Bag, gen: JsonGenerator) {
    gen.writeStartObject();
    gen.writeFieldName("size");
    gen.writeNumber(bag.rest.size);
    gen.writeEndObject();
  }
}
@JsonSerialize({ using: BagWriter })
class BagAsSize {}
const token = { mapper, type: Token };
twin("type id × JsonValue: a scalar is wrapped in an array", new Word("w"), token);
twin("type id × array shape: the array is wrapped in another", new Spot(), {
  ...token,
  instead: { '["spot",3,4]': "!MismatchedInputError at /1" },
});
twin("wrapper × JsonValue: the wrapper holds any shape", [new Word("w"), new Spot()], {
  ...mixed(Token, InObject),
  type: t.array(Token),
});
twin("defaultImpl × JsonValue: it takes a bare scalar", new Word("w"), { ...mixed(Token, OrWord), type: Token });
twin("external id × JsonValue: the scalar stays bare", set(new Slot(), { token: new Word("w") }), {
  mapper,
  also: [set(new Slot(), { token: new Spot() })],
});
twin("type id × deserializer: it gets the object less the id", new Note(), token);
twin("type id × serializer: a scalar is wrapped in an array", new Spot(), { ...mixed(Spot, SpotAsText), type: Token });
twin("type id × serializer: an object gets the id first", new Bag(), { ...mixed(Bag, BagAsSize), type: Token });
twin("type id × creator: arguments stand on either side", [new Span(1, 2)], { mapper, type: t.array(Token) });
twin("type id × builder: a subtype is built", new Cake(), token);
twin("type id × any-setter: the id is not among the rest", set(new Bag(), { rest: map({ k: 1 }) }), token);

class Public {}
class NameIsPublic {
  @JsonView(Public) name: unknown;
}
class Trimmed {
  @JsonIgnoreProperties(["name", "type"]) @JsonType(Animal) pet: Animal = new Cat();
}
class Flint extends Rock {
  sharp = true;
}
@JsonTypeInfo({ use: Id.NAME, property: "is" })
@JsonSubTypes({ value: Flint, name: "flint" })
class RockMixIn {}
twin("type id × view: the id is in every view", new Cat(), {
  ...mixed(Animal, NameIsPublic),
  type: Animal,
  disable: [MapperFeature.DEFAULT_VIEW_INCLUSION],
  view: Public,
});
twin("type id × ignoring: a property's list reaches the subtype, but not the id", new Trimmed(), { mapper });
twin("type id × mix-in: it brings the id and the subtypes", [new Flint(), new Rock()], {
  ...mixed(Rock, RockMixIn),
  type: t.array(Rock),
});

const kept = () => set(new Dog(), { name: "kept" });
class Owner {
  @JsonType(Animal) pet: Animal = kept();
}
class Merging {
  @JsonMerge() pet: unknown;
}
class Pack {
  @JsonMerge() @JsonType(t.array(Animal)) all: Animal[] = [new Dog()];
}
twin("type id × updating: a member is replaced", new Owner(), { mapper, updating: () => new Owner() });
twin("type id × updating: the root keeps its class", new Dog(), { mapper, updating: kept });
twin("type id × merge: a member is merged into", new Owner(), mixed(Owner, Merging));
twin("type id × merge: a list is appended to", new Pack(), { mapper });
