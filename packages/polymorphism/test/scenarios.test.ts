import {
  As,
  Id,
  JsonSubTypes,
  JsonType,
  JsonTypeIdResolver,
  JsonTypeInfo,
  JsonTypeName,
  t,
  type Class,
} from "@pollock/annotations";
import { InvalidTypeIdError, PolymorphismModule } from "@pollock/polymorphism";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Animal, ANIMALS, Dog, eachEngine, fails, make, REX, rex, same, TOM, tom, withTypes } from "./support.js";

withTypes(test, "34: a zoo of dogs and cats by a type key in any position", (mapper) => {
  assert.is(mapper.writeValueAsString([rex, tom]), `[${REX},${TOM}]`);
  for (const dog of [REX, '{"name":"Rex","type":"dog","bark":3}', '{ "name":"Rex", "bark":3, "type" : "dog" }']) {
    same(mapper.readValue(`[${dog},${TOM},null]`, ANIMALS), [rex, tom, null]);
  }
  same(mapper.readValue('{"name":"Tom","type":"kitten"}', Animal), tom);
});

withTypes(test, "34: a zoo by a wrapper", (mapper) => {
  class Zoo {
    @JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_OBJECT }) @JsonType(ANIMALS) day: Animal[] = [];
    @JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_ARRAY }) @JsonType(ANIMALS) night: Animal[] = [];
  }
  const zoo = make(Zoo, { day: [rex], night: [tom] });
  const json = '{"day":[{"dog":{"name":"Rex","bark":3}}],"night":[["cat",{"name":"Tom","lives":9}]]}';
  assert.is(mapper.writeValueAsString(zoo), json);
  same(mapper.readValue(json, Zoo), zoo);
});

withTypes(test, "34: a zoo by a sibling key of a generic holder", (mapper) => {
  class Cage<T> {
    @JsonTypeInfo({ use: Id.NAME, include: As.EXTERNAL_PROPERTY, property: "kind" }) @JsonType(t.variable(0)) holds!: T;
  }
  const type = t.generic(Cage, Animal);
  const cage = make(Cage, { holds: rex });
  const json = '{"holds":{"name":"Rex","bark":3},"kind":"dog"}';
  assert.is(mapper.writerFor(type).writeValueAsString(cage), json);
  assert.is(mapper.writeValueAsString(cage), json);
  same(mapper.readValue(json, type), cage);
  same(mapper.readValue('{"kind":"dog","holds":{"name":"Rex","bark":3}}', type), cage);
});

withTypes(test, "34: a zoo by class name", (mapper) => {
  for (const [use, json] of [
    [Id.CLASS, '{"@class":"org.zoo.birds.Owl"}'],
    [Id.MINIMAL_CLASS, '{"@c":".birds.Owl"}'],
  ] as const) {
    @JsonTypeInfo({ use })
    @JsonTypeName("org.zoo.Beast")
    @JsonSubTypes(() => Owl)
    class Beast {}
    @JsonTypeName("org.zoo.birds.Owl")
    class Owl extends Beast {}
    assert.is(mapper.writeValueAsString(new Owl()), json);
    same(mapper.readValue(json, Beast), new Owl());
  }
});

withTypes(test, "34: a zoo as the values of a map", (mapper) => {
  const json = `{"b":${REX},"a":${TOM}}`;
  const pens = mapper.readValue(json, t.map(String, Animal));
  same(
    [...pens],
    [
      ["b", rex],
      ["a", tom],
    ],
  );
  assert.is(mapper.writeValueAsString(pens), json);
  same(mapper.readValue(json, t.record(Animal)), { b: rex, a: tom });
});

eachEngine(test, "35: register subtypes on the mapper", (newMapper) => {
  class Fox extends Animal {}
  @JsonTypeName("yak")
  class Yak extends Animal {}
  const mapper = newMapper().registerModule(
    new PolymorphismModule().registerSubtypes({ value: Fox, name: "fox" }, Yak),
  );
  const json = `[{"type":"fox","name":""},{"type":"yak","name":""},${REX}]`;
  assert.is(mapper.writeValueAsString([new Fox(), new Yak(), rex]), json);
  same(mapper.readValue(json, ANIMALS), [new Fox(), new Yak(), rex]);
  same(mapper.copy().readValue(json, ANIMALS)[0], new Fox());
  const other = newMapper().registerModule(new PolymorphismModule());
  fails(() => other.readValue(json, ANIMALS), "InvalidTypeIdError", /"fox" is no type id/, "/0");
});

withTypes(test, "35: fall back to a default class", (mapper) => {
  @JsonTypeInfo({ use: Id.NAME, property: "type", defaultImpl: () => Dog })
  class Lenient {}
  mapper.addMixIn(Animal, Lenient);
  same(mapper.readValue(`[{"name":"Rex","bark":3},{"name":"Rex","type":"wolf","bark":3},${TOM}]`, ANIMALS), [
    rex,
    rex,
    tom,
  ]);
});

withTypes(test, "35: resolve ids with a resolver instance that has dependencies", (mapper) => {
  class Catalogue {
    constructor(private readonly classes: Map<string, Class>) {}
    idFromValue = (value: unknown) => [...this.classes].find(([, Type]) => value instanceof Type)?.[0];
    typeFromId(context: { getAttribute(key: unknown): unknown }, id: string) {
      return context.getAttribute("closed") ? undefined : this.classes.get(id);
    }
    getDescForKnownTypeIds = () => [...this.classes.keys()].join();
  }
  const classes = new Map<string, Class>();
  @JsonTypeInfo({ use: Id.CUSTOM, property: "sku" })
  @JsonTypeIdResolver(new Catalogue(classes))
  class Item {}
  class Lamp extends Item {}
  classes.set("L1", Lamp);
  assert.is(mapper.writeValueAsString(new Lamp()), '{"sku":"L1"}');
  same(mapper.readValue('{"sku":"L1"}', Item), new Lamp());
  const closed = mapper.readerFor(Item).withAttribute("closed", true);
  fails(() => closed.readValue('{"sku":"L1"}'), "InvalidTypeIdError", /Known ids: L1\./);
});

withTypes(test, "pitfall: an unknown id for an abstract class gives an error that lists the known ids", (mapper) => {
  const unknown = fails(
    () => mapper.readValue('{"type":"blob"}', Animal),
    "InvalidTypeIdError",
    /Known ids: "dog", "cat", "kitten"\./,
  );
  assert.instance(unknown, InvalidTypeIdError);
  same([unknown.code, unknown.typeId], ["INVALID_TYPE_ID", "blob"]);
  const missing = fails(
    () => mapper.readValue("{}", Animal),
    "InvalidTypeIdError",
    /in the key "type", but found none\. Known ids: "dog"/,
  );
  assert.is(missing.typeId, undefined);
});

withTypes(test, "pitfall: Event picks by kind, then Payment by via, and both ids are written", (mapper) => {
  @JsonTypeInfo({ use: Id.NAME, property: "kind" })
  @JsonSubTypes(() => [
    { value: Payment, name: "pay" },
    { value: Login, name: "login" },
  ])
  abstract class Event {}
  class Login extends Event {}
  @JsonTypeInfo({ use: Id.NAME, property: "via" })
  @JsonSubTypes(() => ({ value: CardPayment, name: "card" }))
  abstract class Payment extends Event {}
  class CardPayment extends Payment {}
  const json = '{"kind":"pay","via":"card"}';
  for (const Declared of [Event, Payment, CardPayment]) {
    same(mapper.readValue(json, Declared), new CardPayment());
    same(mapper.readValue('{"via":"card","kind":"pay"}', Declared), new CardPayment());
    assert.is(mapper.writerFor(Declared).writeValueAsString(new CardPayment()), json);
  }
  fails(() => mapper.readValue('{"kind":"pay"}', Event), "InvalidTypeIdError", /"via".*Known ids: "card"\./);
  fails(() => mapper.readValue('{"kind":"card"}', Event), "InvalidTypeIdError", /Known ids: "pay", "login"\./);
  fails(() => mapper.readValue('{"kind":"pay","via":"login"}', Event), "InvalidTypeIdError", /"login" is no type id/);
  fails(() => mapper.readValue('{"kind":"login"}', Payment), "InvalidTypeIdError", /no Payment/);
});

eachEngine(
  test,
  "a subtype that is registered or named below a nested id gives its name to that id alone",
  (newMapper) => {
    @JsonTypeInfo({ use: Id.NAME, property: "kind" })
    abstract class Event {}
    @JsonTypeInfo({ use: Id.NAME, property: "via" })
    abstract class Payment extends Event {}
    class Card extends Payment {}
    @JsonTypeName("cash")
    class Cash extends Payment {}
    const module = new PolymorphismModule().registerSubtypes(
      { value: Payment, name: "pay" },
      { value: Card, name: "card" },
      Cash,
    );
    const mapper = newMapper().registerModule(module);
    const json = '[{"kind":"pay","via":"card"},{"kind":"pay","via":"cash"}]';
    for (const type of [t.array(Event), t.tuple(Card, Cash)]) {
      assert.is(mapper.writerFor(type).writeValueAsString([new Card(), new Cash()]), json);
      same(mapper.readValue(json, type), [new Card(), new Cash()]);
    }
    assert.is(mapper.writeValueAsString([new Card(), new Cash()]), json);
    fails(() => mapper.readValue('{"kind":"card","via":"card"}', Event), "InvalidTypeIdError", /Known ids: "pay"\./);
  },
);

withTypes(test, "pitfall: subtypes that a minifier gave one name work by their listed ids", (mapper) => {
  @JsonTypeInfo({ use: Id.NAME })
  @JsonSubTypes(() => [{ value: Point, name: "point" }, Line])
  class Figure {}
  class Point extends Figure {}
  @JsonTypeName("line")
  class Line extends Figure {}
  for (const each of [Figure, Point, Line]) Object.defineProperty(each, "name", { value: "e" });
  const json = '[{"@type":"point"},{"@type":"line"}]';
  assert.is(mapper.writeValueAsString([new Point(), new Line()]), json);
  same(mapper.readValue(json, t.array(Figure)), [new Point(), new Line()]);
});

test.run();
