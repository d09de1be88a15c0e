import {
  As,
  Id,
  JsonBackReference,
  JsonFormat,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonManagedReference,
  JsonSerialize,
  JsonSubTypes,
  JsonType,
  JsonTypeIdResolver,
  JsonTypeInfo,
  JsonUnwrapped,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import { type JsonSerializer, type Module, Presets, SimpleModule, type WireForm } from "@pollock/databind";
import { toJsonSchema } from "@pollock/schema";
import { Temporal } from "temporal-polyfill";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { holds, input, make, newMapper, output, same } from "./support.js";

@JsonTypeInfo({ use: Id.NAME, property: "type" })
@JsonSubTypes(() => [
  { value: Dog, name: "dog" },
  { value: Cat, names: ["cat", "kitten"] },
])
abstract class Animal {}
class Dog extends Animal {
  @JsonType(t.int) bark = 1;
  @JsonType(Animal) friend?: Animal;
}
class Cat extends Animal {
  @JsonType(t.int) lives = 9;
}

test("subtypes: each with its ids and its own keys", () => {
  const bad = [
    {},
    { type: "cow" },
    { type: "Animal" },
    { type: "dog", bark: [] },
    { type: "dog", friend: { type: "cat", lives: [] } },
  ];
  const read = input(
    Animal,
    [{ type: "dog", friend: { type: "kitten", lives: 1 } }],
    [...bad, { type: "dog", lives: 1 }],
  );
  const written = output(Animal, [make(Dog, { friend: new Cat() })], [...bad, { type: "kitten" }]);
  for (const { $defs } of [read, written]) same(Object.keys($defs), ["Dog", "Cat"]);
  input(Dog, [{ type: "dog" }], [{ type: "cat" }]);
  output(Dog, [new Dog()], [{ type: "cat" }]);
});

test("subtypes: one that is not listed is written, but the output schema refuses it", () => {
  class Fox extends Animal {}
  output(Animal, [], [newMapper().toPlain(new Fox())]);
});

test("subtypes: in wrappers, beside the value, by deduction and with a default", () => {
  const homeWith = (info: Parameters<typeof JsonTypeInfo>[0]) => {
    class Home {
      @JsonTypeInfo(info) @JsonType(Animal) pet: Animal = new Dog();
    }
    return Home;
  };
  for (const [info, good, bad] of [
    [
      { include: As.WRAPPER_OBJECT },
      [{ pet: { cat: {} } }],
      [{ pet: {} }, { pet: { cow: {} } }, { pet: { dog: { bark: [] } } }, { pet: { dog: {}, cat: {} } }],
    ],
    [
      { include: As.WRAPPER_ARRAY },
      [{ pet: ["cat", {}] }],
      [{ pet: {} }, { pet: ["cow", {}] }, { pet: ["dog", { bark: [] }] }],
    ],
    [
      { include: As.EXTERNAL_PROPERTY, property: "kind" },
      [{ kind: "cat", pet: { lives: 1 } }],
      [{ kind: "cat", pet: 1 }],
    ],
    [{ use: Id.DEDUCTION }, [{ pet: { lives: 1 } }], [{ pet: { lives: [], bark: [] } }]],
    [{ defaultImpl: Cat }, [{ pet: { lives: 1 } }, { pet: { "@type": "cow" } }], [{ pet: { lives: [] } }]],
  ] as const) {
    const Home = homeWith({ use: Id.NAME, ...info });
    input(Home, [...good], [...bad]);
    output(Home, [new Home(), make(Home, { pet: new Cat() })], [...bad]);
  }
});

test("subtypes: the external id of an unwrapped owner is a key of the whole", () => {
  class Cage {
    @JsonTypeInfo({ use: Id.NAME, include: As.EXTERNAL_PROPERTY, property: "kind" }) @JsonType(Animal) pet = new Cat();
  }
  class Van {
    @JsonUnwrapped() @JsonType(Cage) cage = new Cage();
  }
  input(Van, [{ kind: "cat", pet: {} }], [{ odd: 1 }]);
  output(Van, [new Van()], [{ pet: 1 }]);
});

test("subtypes: nested ids are both there, and a resolver's ids may be anything", () => {
  @JsonTypeInfo({ use: Id.NAME, property: "kind" })
  @JsonSubTypes(() => ({ value: Payment, name: "pay" }))
  class Event {}
  @JsonTypeInfo({ use: Id.NAME, property: "via" })
  @JsonSubTypes(() => [
    { value: Card, name: "card" },
    { value: Cash, name: "cash" },
  ])
  class Payment extends Event {}
  class Card extends Payment {}
  class Cash extends Payment {}
  const bad = [{ kind: "pay" }, { via: "card" }, { kind: "card", via: "card" }, { kind: "pay", via: "pay" }];
  for (const type of [Event, Payment, Card]) {
    input(type, [{ kind: "pay", via: "card" }], bad);
    output(type, [new Card()], bad);
  }
  @JsonTypeInfo({ use: Id.CUSTOM })
  @JsonTypeIdResolver({ idFromValue: () => "a", typeFromId: () => null })
  class Open {}
  for (const io of ["input", "output"] as const)
    same(Object.keys(toJsonSchema(newMapper(), Open, { io })), ["$schema"]);
});

test("object ids: an object or its id, and with alwaysAsId the id alone", () => {
  @JsonIdentityInfo({ generator: ObjectIdGenerators.IntSequenceGenerator })
  class Link {
    @JsonType(() => Link) next: Link = this;
  }
  input(Link, [{ "@id": 1, next: 1 }], [{ "@id": 1, next: [] }, { "@id": "a" }, { "@id": 1, odd: 1 }]);
  output(Link, [new Link()], [{ next: 1 }, { "@id": 1, next: "1" }]);
  @JsonIdentityInfo({ generator: ObjectIdGenerators.PropertyGenerator, property: "code" })
  class Town {
    @JsonType(String) code = "YRK";
    @JsonIdentityReference({ alwaysAsId: true }) @JsonType(() => Town) twin: Town = this;
  }
  input(
    Town,
    [
      { code: "a", twin: "a" },
      { code: "a", twin: { code: "b" } },
    ],
    [{ code: "a", twin: true }],
  );
  output(Town, [new Town()], [{ twin: { code: "b" } }, { twin: 1 }]);
});

test("a back reference is not in the output", () => {
  class Tree {
    @JsonManagedReference() @JsonType(() => t.array(Tree)) children: Tree[] = [];
    @JsonBackReference() @JsonType(() => Tree) parent?: Tree;
  }
  same(Object.keys(output(Tree, [{ children: [{}] }], [{ children: [1] }]).properties), ["children"]);
  input(Tree, [{ children: [{}] }], [{ children: [1] }]);
});

class Trip {
  @JsonType(Date) at = new Date(0);
  @JsonType(Temporal.PlainDate) day = Temporal.PlainDate.from("2031-03-01");
  @JsonType(Temporal.Duration) takes = Temporal.Duration.from("PT1H");
  @JsonFormat({ pattern: "dd/MM/yyyy" }) @JsonType(Temporal.PlainDate) back = this.day;
}

test("dates: the output has the one form that the settings give, and the input each that is read", () => {
  const text = { at: "1970-01-01T00:00:00Z", day: "2031-03-01", takes: "PT1H" };
  const numbers = { at: 0, day: [2031, 3, 1], takes: 3600 };
  const each = (forms: object) => Object.entries(forms).map(([key, value]) => ({ [key]: value }));
  output(Trip, [new Trip()], [{ at: text.at }, { day: text.day }, { day: [2031, 3] }, { back: [2031, 3, 1] }]);
  const { properties } = output(Trip, [new Trip()], [...each(numbers), { day: "01/03/2031" }, { at: "noon" }], {
    mapper: newMapper(Presets.JACKSON_3),
  });
  same([properties.at.format, properties.day.format, properties.back.format], ["date-time", "date", undefined]);
  input(Trip, [text, numbers, { back: "01/03/2031" }], [{ at: true }, { day: [2031] }, { day: {} }, { takes: true }]);
});

test("dates: the formats do not cover a year with a sign", () => {
  const mapper = newMapper(Presets.JACKSON_3);
  const far = mapper.toPlain(Temporal.PlainDate.from("+012031-03-01"));
  assert.is(far, "+12031-03-01");
  output(Temporal.PlainDate, [], [far], { mapper });
});

class Money {
  constructor(readonly cents = 150) {}
}
class Bill {
  @JsonType(Money) total = new Money();
}
const moneyAs = (form?: WireForm) =>
  newMapper().registerModule(
    new SimpleModule("money")
      .addSerializer(Money, {
        serialize: ({ cents }, gen) => gen.writeString(`${cents}c`),
        wireForm: form && (() => form),
      })
      .addDeserializer(Money, {
        deserialize: (parser) => new Money(parser.getText().match(/^\d+c$/)!.length),
        wireForm: form && (() => form),
      }),
  );

test("a custom codec that describes its form has that form", () => {
  const mapper = moneyAs({ title: "Money", type: "string", pattern: "^\\d+c$" });
  const bad = [{ total: "150" }, { total: { cents: 150 } }];
  for (const { $defs } of [
    input(Bill, [{ total: "150c" }, { total: null }], bad, { mapper }),
    output(Bill, [new Bill()], bad, { mapper }),
  ]) {
    same($defs, { Money: { title: "Money", type: "string", pattern: "^\\d+c$" } });
  }
});

test("a custom codec or a converter that does not describe its form yields anything, never its class's keys", () => {
  for (const io of ["input", "output"] as const) same(toJsonSchema(moneyAs(), Bill, { io }).properties, { total: {} });
  class Converted {
    @JsonSerialize({ converter: String }) @JsonType(Money) total = new Money();
  }
  same(toJsonSchema(newMapper(), Converted, { io: "output" }).properties, { total: {} });
});

/** The output schema of `Bill` if `Money` has this form, given the codec of `t.int`. */
function schemaWith(formOf: (int: JsonSerializer) => WireForm) {
  const module: Module = {
    name: "money",
    setupModule: (context) =>
      context.addSerializerFactory((request) =>
        request.type.class === Money
          ? { serialize: (_, gen) => gen.writeNull(), wireForm: () => formOf(request.find(t.int)) }
          : undefined,
      ),
  };
  return toJsonSchema(newMapper().registerModule(module), Bill, { io: "output" });
}

test("in a custom form, a codec may stand wherever a schema may", () => {
  const cases: [(int: JsonSerializer) => WireForm, unknown, unknown][] = [
    [(int) => ({ type: "array", items: int }), [1], ["a"]],
    [(int) => ({ type: "array", unevaluatedItems: int }), [1], ["a"]],
    [(int) => ({ type: "object", unevaluatedProperties: int }), { a: 1 }, { a: "a" }],
    [(int) => ({ type: "object", dependentSchemas: { a: { properties: { b: int } } } }), { b: "b" }, { a: 1, b: "b" }],
    [(int) => ({ type: "string", contentMediaType: "application/json", contentSchema: int }), "1", 1],
    [(int) => ({ type: ["string", "number"], if: { type: "string" }, then: { minLength: 2 }, else: int }), 1, 1.5],
    [() => ({ allOf: [false] }), null, 1],
  ];
  for (const [formOf, good, bad] of cases)
    holds(schemaWith(formOf), [{ total: good }, { total: null }], [{ total: bad }]);
});

test("a custom form that holds itself gets a definition, even with no title", () => {
  const nest: Record<string, unknown> = { type: "array" };
  nest.items = nest;
  holds(
    schemaWith(() => nest),
    [{ total: [[], [[]]] }],
    [{ total: [[1]] }],
  );
});

test.run();
