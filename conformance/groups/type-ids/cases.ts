import {
  Access,
  As,
  Id,
  JsonAlias,
  JsonAnySetter,
  JsonProperty,
  JsonSubTypes,
  JsonType,
  JsonTypeId,
  JsonTypeIdResolver,
  JsonTypeInfo,
  JsonTypeName,
  t,
  type TypeIdResolver,
} from "@pollock/annotations";
import { MapperFeature, type ObjectMapper, PropertyNamingStrategies } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { group, set } from "../../harness/case.js";

const { cases, twin } = group();
export { cases };

const mapper = (m: ObjectMapper) => m.registerModule(new PolymorphismModule());

@JsonTypeInfo({ use: Id.NAME, property: "type" })
@JsonSubTypes(() => [
  { value: Dog, name: "dog" },
  { value: Cat, names: ["cat", "kitten"] },
  { value: Fish, name: "7" },
  { value: Bird, name: "bird", names: "fowl" },
])
abstract class Animal {
  name = "a";
}
class Dog extends Animal {
  @JsonType(t.long) chip = 1n;
}
class Cat extends Animal {
  lives = 9;
}
class Fish extends Animal {}
@JsonTypeName("avian")
class Bird extends Animal {}
const animal = { mapper, type: Animal };
twin("the id may come first, in the middle or last", new Dog(), animal);
twin("a missing id", new Dog(), animal);
twin("an unknown id", new Dog(), animal);
twin("an id that is no string", new Fish(), animal);
twin("a repeated id", new Dog(), animal);
twin("a value that is no object", new Dog(), animal);
twin("a fault on either side of the id has its path", [new Dog(), new Cat()], { mapper, type: t.array(Animal) });
twin("of several names the first is written", new Cat(), animal);
twin("a listed name wins over JsonTypeName", new Bird(), animal);
twin("type id × case-insensitive: the key matches in any case", new Dog(), {
  ...animal,
  enable: [MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES],
});
twin("type id × naming: the key is not translated", new Dog(), {
  type: Animal,
  mapper: (m) => mapper(m).setPropertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE),
});

@JsonTypeInfo({ use: Id.NAME })
// A base that is read itself must be listed, since nothing shows at run time that it is not abstract.
@JsonSubTypes(() => [Oak, Elm, Tree])
class Tree {
  age = 1;
}
@JsonTypeName("oak")
class Oak extends Tree {}
class Elm extends Tree {}
class RedOak extends Oak {}
twin("NAME falls back on JsonTypeName, then on the class", [new Oak(), new Elm(), new Tree()], {
  mapper,
  type: t.array(Tree),
});
twin("a subclass that is not listed inherits JsonTypeName", new RedOak(), { mapper, type: Tree });
twin("a concrete base may stand in for a missing id", new Tree(), { mapper });

@JsonTypeInfo({ use: Id.SIMPLE_NAME })
@JsonSubTypes(() => [Saw, Axe])
abstract class Tool {}
class Saw extends Tool {}
@JsonTypeName("axe")
class Axe extends Tool {}
twin("SIMPLE_NAME", [new Saw(), new Axe()], { mapper, type: t.array(Tool) });

@JsonTypeInfo({ use: Id.CLASS })
@JsonTypeName("zoo.Cases$Food")
@JsonSubTypes(() => [{ value: Hay, name: "zoo.Cases$Hay" }])
abstract class Food {
  grams = 1;
}
class Hay extends Food {}
@JsonTypeInfo({ use: Id.MINIMAL_CLASS })
@JsonTypeName("zoo.Cases$Pen")
@JsonSubTypes(() => [Cage])
class Pen {}
@JsonTypeName("zoo.Cases$Cage")
class Cage extends Pen {
  bars = 4;
}
twin("CLASS", new Hay(), { mapper, type: Food });
twin("MINIMAL_CLASS", [new Cage(), new Pen()], { mapper, type: t.array(Pen) });

@JsonTypeInfo({ use: Id.DEDUCTION })
@JsonSubTypes(() => [Disc, Slab, Bar])
abstract class Figure {
  tag = "t";
}
class Disc extends Figure {
  @JsonAlias("r") radius = 1;
}
class Slab extends Figure {
  width = 2;
  depth = 3;
}
class Bar extends Figure {
  width = 4;
  length = 5;
}
@JsonTypeInfo({ use: Id.DEDUCTION, defaultImpl: () => Point })
@JsonSubTypes(() => [Point, Point3])
abstract class Spot {}
class Point extends Spot {
  x = 1;
}
class Point3 extends Point {
  z = 2;
}
@JsonTypeInfo({ use: Id.DEDUCTION })
@JsonSubTypes(() => [Blank, Filled])
abstract class Form {}
class Blank extends Form {}
class Filled extends Form {
  text = "t";
}
@JsonTypeInfo({ use: Id.DEDUCTION })
@JsonSubTypes(() => [Left, Right])
abstract class Hand {
  n = 1;
}
class Left extends Hand {}
class Right extends Hand {}
twin("DEDUCTION goes by the keys", new Slab(), { mapper, type: Figure });
twin("deduction × alias: it counts as a key", new Disc(), { mapper, type: Figure });
twin("deduction × case-insensitive: keys match in any case", new Disc(), { mapper, type: Figure });
twin("deduction × defaultImpl: it settles a tie", new Point3(), { mapper, type: Spot });
twin("an empty object is deduced to be the class with no properties", new Filled(), { mapper, type: Form });
twin("two classes with the same keys cannot be deduced", new Left(), { mapper, type: Hand });

class CodeResolver implements TypeIdResolver {
  idFromValue(value: unknown): string | null {
    return value instanceof Ping ? `p${value.hops}` : null;
  }
  typeFromId(_context: unknown, id: string): typeof Ping | null {
    return id.startsWith("p") ? Ping : null;
  }
}
@JsonTypeInfo({ use: Id.CUSTOM, property: "code" })
@JsonTypeIdResolver(CodeResolver)
abstract class Signal {}
class Ping extends Signal {
  hops = 1;
}
class Noise extends Signal {
  level = 2;
}
class Mast {
  @JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_OBJECT })
  @JsonTypeIdResolver(new CodeResolver())
  @JsonType(Signal)
  signal: Signal = new Ping();
}
twin("CUSTOM asks a resolver, and writes no id if it gives none", new Ping(), {
  mapper,
  type: Signal,
  also: [new Noise()],
});
twin("a resolver on a property replaces names", new Mast(), { mapper });

@JsonTypeInfo({ use: Id.NONE })
class Stray extends Animal {}
class Kennel {
  @JsonTypeInfo({ use: Id.NONE }) @JsonType(Dog) dog = new Dog();
}
twin("NONE on a subclass undoes the id", new Stray(), { mapper });
twin("NONE on a property undoes the id", new Kennel(), { mapper });

@JsonTypeInfo({ use: Id.NAME, property: "kind", visible: true, defaultImpl: () => Other })
@JsonSubTypes(() => [
  { value: Click, name: "click" },
  { value: Key, name: "key" },
])
abstract class Event {}
class Click extends Event {
  @JsonProperty({ access: Access.WRITE_ONLY }) kind = "none";
}
class Key extends Event {}
class Other extends Event {
  @JsonAnySetter() rest = new Map<string, unknown>();
}
@JsonTypeInfo({ use: Id.NAME, property: "kind", defaultImpl: () => Memo })
@JsonSubTypes(() => [{ value: Bill, name: "bill" }])
abstract class Paper {}
class Bill extends Paper {
  sum = 1;
}
@JsonTypeName("memo")
class Memo extends Paper {
  text = "t";
}
twin("a visible id is read as a property", new Click(), { mapper, type: Event });
twin("visible × defaultImpl: the unknown id is passed on", new Key(), { mapper, type: Event });
twin("defaultImpl takes a missing or unknown id", new Memo(), { mapper, type: Paper });
twin("defaultImpl does not apply where another subtype is declared", new Bill(), { mapper });

@JsonTypeInfo({ use: Id.NAME, property: "kind" })
@JsonSubTypes(() => [{ value: Ticket, names: ["day", "year"] }])
class Ticket {
  @JsonTypeId() term: string | null = "year";
  price = 5;
}
@JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_OBJECT })
@JsonTypeName("3")
class Gate {
  @JsonTypeId() number = 3;
  open = true;
}
twin("JsonTypeId gives the id that is written", new Ticket(), { mapper, also: [set(new Ticket(), { term: null })] });
twin("JsonTypeId × wrapper: a number is written as text", new Gate(), { mapper });
