import {
  Id,
  JsonAlias,
  JsonDeserialize,
  JsonFormat,
  JsonIgnoreProperties,
  JsonIgnoreType,
  JsonNaming,
  JsonProperty,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  Shape,
  t,
} from "@pollock/annotations";
import {
  DeserializationFeature,
  MapperFeature,
  ObjectMapper,
  PropertyNamingStrategies,
  SerializationFeature,
  SimpleModule,
} from "@pollock/databind";
import { toJsonSchema, toStandardSchema } from "@pollock/schema";
import { Ajv2020 } from "ajv/dist/2020.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Animal, fails, make, rex, REX, same, withTypes } from "./support.js";

const CardType = t.object({ kind: t.literal("card"), last4: String });
const BankType = t.object({ kind: t.literal("bank", "giro"), iban: String, due: t.optional(Date) });
const Payment = t.union(CardType, BankType);

class Circle {
  @JsonType(t.int) radius = 0;
}
class Ring extends Circle {
  @JsonType(t.int) hole = 0;
}
class Square {
  @JsonAlias("edge") @JsonType(t.int) side = 0;
}

/** Each value is written as its text and read back, whatever the order of the members. */
function trips(mapper, members, pairs) {
  for (const type of [t.union(...(members as [any])), t.union(...([...members].reverse() as [any]))]) {
    const [values, json] = [pairs.map(([, value]) => value), `[${pairs.map(([text]) => text).join()}]`];
    same(mapper.writerFor(t.array(type)).writeValueAsString(values), json);
    same(mapper.readValue(json, t.array(type)), values);
    for (const [text, value] of pairs) same(mapper.readValue(new TextEncoder().encode(text), type), value);
  }
}

withTypes(test, "the kind of token picks, with no coercion", (mapper) => {
  trips(
    mapper,
    [String, Number, Boolean, t.array(t.int), Circle],
    [
      ['"007"', "007"],
      ["7", 7],
      ['"NaN"', "NaN"],
      ['"true"', "true"],
      ["true", true],
      ["[1]", [1]],
      ['{"radius":1}', make(Circle, { radius: 1 })],
      ["null", null],
    ],
  );
  const type = t.union(t.int, Boolean);
  for (const text of ['"7"', "7.5", "7.0", "1e2", "[7]", "{}"])
    fails(() => mapper.readValue(`[${text}]`, t.array(type)), "MismatchedInputError", /one of Boolean, t.int/, "/0");
});

withTypes(test, "a whole number and a fraction are two kinds", (mapper) => {
  trips(
    mapper,
    [t.long, t.double],
    [
      ["7", 7n],
      ["7.0", 7],
    ],
  );
  trips(
    mapper,
    [t.int, Number],
    [
      ["7", 7],
      ["7.5", 7.5],
      ["4294967296", 2 ** 32],
      ['"NaN"', NaN],
    ],
  );
  trips(mapper, [t.decimal, Boolean], [["1.50", "1.50"]]);
});

withTypes(test, "a single value comes before its kind", (mapper) => {
  enum Level {
    LOW,
    HIGH,
  }
  trips(
    mapper,
    [t.literal("auto"), t.literal(false), t.int],
    [
      ['"auto"', "auto"],
      ["false", false],
      ["3", 3],
    ],
  );
  trips(
    mapper,
    [t.enum(Level), String],
    [
      ['"HIGH"', Level.HIGH],
      ['"other"', "other"],
    ],
  );
  const type = t.union(t.enum(Level, { default: Level.LOW, unknown: "default" }), Boolean);
  same(mapper.readValue('"MIDDLE"', type), Level.LOW);
  fails(() => mapper.readValue('"1"', type), "MismatchedInputError", /one of Boolean, t.enum/);
});

withTypes(test, "a value that would come back as another member's is not written", (mapper) => {
  const refused = (type, value) =>
    fails(() => mapper.writerFor(type).writeValueAsString(value), "JsonMappingError", /would be read back as/);
  refused(t.union(String, Number), NaN);
  refused(t.union(String, t.enum({ LOW: 0 })), "LOW");
  refused(t.union(t.long, t.literal(1)), 1n);
});

withTypes(test, "a Date leaves to another member the spelling that it is not written in", (mapper) => {
  const type = t.union(Date, String);
  trips(
    mapper,
    [Date, String],
    [
      ["5", new Date(5)],
      ['"2024-01-01"', "2024-01-01"],
    ],
  );
  const iso = mapper.copy().disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
  trips(
    iso,
    [Date, Number],
    [
      ["5", 5],
      ['"1970-01-01T00:00:00.005+00:00"', new Date(5)],
    ],
  );
  fails(() => iso.writerFor(type).writeValueAsString("a"), "InvalidDefinitionError", /cannot tell Date from String/);
});

withTypes(test, "a literal key picks, wherever it stands", (mapper) => {
  const [card, bank] = [
    { kind: "card", last4: "1" },
    { kind: "giro", iban: "x", due: new Date(5) },
  ];
  trips(
    mapper,
    [CardType, BankType],
    [
      ['{"kind":"card","last4":"1"}', card],
      ['{"kind":"giro","iban":"x","due":5}', bank],
    ],
  );
  same(mapper.readValue('[{"last4":"1","kind":"card"},{"iban":"x","k\\u0069nd":"giro","due":5}]', t.array(Payment)), [
    card,
    bank,
  ]);
  trips(
    mapper,
    [t.object({ ok: t.literal(true), v: t.int }), t.object({ ok: t.literal(false), v: String })],
    [
      ['{"ok":true,"v":1}', { ok: true, v: 1 }],
      ['{"ok":false,"v":"1"}', { ok: false, v: "1" }],
    ],
  );
});

withTypes(test, "a fault lies inside the member that was picked, or else lists the members", (mapper) => {
  const read = (json) => () => mapper.readValue(`[${json}]`, t.array(Payment));
  fails(read('{"kind":"card","last4":[]}'), "MismatchedInputError", /a string/, "/0/last4");
  fails(read('{"iban":"x","kind":"card"}'), "UnrecognizedPropertyError", /iban/, "/0/iban");
  fails(read('{"last4":"1"}'), "MismatchedInputError", /kind/, "/0/kind");
  for (const kind of ['"cash"', "null", "7", "{}"])
    fails(read(`{"last4":"1","kind":${kind}}`), "MismatchedInputError", /one of "bank", "card", "giro"/, "/0/kind");
  fails(
    read("{}"),
    "MismatchedInputError",
    /exactly one of { kind: "bank" \| "giro", iban, due }, { kind: "card", last4 }/,
    "/0",
  );
  fails(
    () => mapper.writerFor(t.array(Payment)).writeValueAsString([{ kind: "cash" } as any]),
    "JsonMappingError",
    /fits no single one/,
    "/0",
  );
});

withTypes(test, "with no literal, the known and the required keys pick", (mapper) => {
  trips(
    mapper,
    [Circle, Ring, Square],
    [
      ['{"radius":1}', make(Circle, { radius: 1 })],
      ['{"radius":1,"hole":2}', make(Ring, { radius: 1, hole: 2 })],
      ['{"side":3}', make(Square, { side: 3 })],
    ],
  );
  const shape = t.union(Circle, Square);
  same(mapper.readValue('{"edge":3}', shape), make(Square, { side: 3 }));
  for (const json of ["{}", '{"radius":1,"side":1}'])
    fails(() => mapper.readValue(json, shape), "MismatchedInputError", /exactly one of Circle, Square/, "");
  trips(
    mapper,
    [t.object({ a: t.int, b: t.int }), t.object({ a: String, c: t.optional(t.int) })],
    [
      ['{"a":"1"}', { a: "1" }],
      ['{"a":1,"b":2}', { a: 1, b: 2 }],
    ],
  );
  const lenient = mapper.copy().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  same(lenient.readValue('{"colour":{"radius":1},"side":3}', shape), make(Square, { side: 3 }));
});

withTypes(test, "a literal key follows naming, aliases and letter case", (mapper) => {
  @JsonNaming(PropertyNamingStrategies.SNAKE_CASE)
  class On {
    @JsonAlias("state") @JsonType(t.literal("on")) switchState = "on";
  }
  class Off {
    @JsonProperty("switch_state") @JsonType(t.literal("off")) value = "off";
  }
  trips(
    mapper,
    [On, Off],
    [
      ['{"switch_state":"on"}', new On()],
      ['{"switch_state":"off"}', new Off()],
    ],
  );
  same(mapper.readValue('{"state":"on"}', t.union(On, Off)), new On());
  const anyCase = mapper.copy().enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
  same(anyCase.readValue('{"SWITCH_STATE":"off"}', t.union(On, Off)), new Off());
});

withTypes(test, "a member may have subtypes, and a subtype a literal under the key of its id", (mapper) => {
  trips(
    mapper,
    [Animal, Circle, String],
    [
      [REX, rex],
      ['{"radius":0}', new Circle()],
    ],
  );
  @JsonTypeInfo({ use: Id.NAME, property: "kind" })
  @JsonSubTypes(() => [{ value: Note, name: "note" }])
  abstract class Item {}
  class Note extends Item {
    @JsonType(t.literal("note")) kind = "note";
  }
  same(mapper.writeValueAsString(new Note()), '{"kind":"note"}');
  same(mapper.readValue('{"kind":"note"}', Item), new Note());
});

withTypes(test, "the annotations of a property hold for the member", (mapper) => {
  class Holder {
    @JsonIgnoreProperties("hole") @JsonType(t.union(Ring, String)) ring: any = make(Ring, { hole: 5 });
    @JsonFormat({ shape: Shape.STRING }) @JsonType(t.union(Date, Circle)) at: any = new Date(0);
    @JsonDeserialize({ from: t.union(String, t.array(String)), converter: (value) => [value].flat() })
    @JsonType(t.array(String))
    tags: unknown[] = [];
  }
  same(mapper.writeValueAsString(new Holder()), '{"ring":{"radius":0},"at":"1970-01-01T00:00:00.000+00:00","tags":[]}');
  same(mapper.readValue('{"ring":{"hole":9},"tags":"a"}', Holder), make(Holder, { ring: new Ring(), tags: ["a"] }));
});

withTypes(test, "an ignored type is not written through a union", (mapper) => {
  @JsonIgnoreType()
  class Secret extends Circle {}
  fails(
    () => mapper.writerFor(t.union(Circle, String)).writeValueAsString(new Secret()),
    "JsonMappingError",
    /@JsonIgnoreType/,
  );
});

withTypes(test, "null is refused only if each member refuses it", (mapper) => {
  fails(() => mapper.readValue("null", t.union(t.literal(1), t.nonNull(String))), "MismatchedInputError", /null/);
  fails(() => mapper.readValue('{"a":null}', t.object({ a: t.union(String, t.int) })), "MismatchedInputError", /null/);
  same(mapper.readValue('{"a":null}', t.object({ a: t.union(String, t.nullable(t.int)) })), { a: null });
});

withTypes(test, "a union may hold itself, another union and a type variable", (mapper) => {
  const Json = t.union(
    t.union(String, Number),
    t.array(() => Json),
    t.record(() => Json),
  );
  trips(
    mapper,
    [Json, Boolean],
    [
      ['{"a":[1,["2",{"b":[]}]]}', { a: [1, ["2", { b: [] }]] }],
      ["true", true],
    ],
  );
  class Box {
    @JsonType(t.union(t.variable(0), String)) held: unknown;
  }
  same(mapper.readValue('{"held":{"side":1}}', t.generic(Box, Square)).held, make(Square, { side: 1 }));
  const ajv = new Ajv2020({ strict: false });
  for (const io of ["input", "output"] as const) {
    const validate = ajv.compile(toJsonSchema(mapper, Json, { io }));
    same(
      [{ a: [1, ["2"]] }, { a: [true] }].map((value) => validate(value)),
      [true, false],
    );
  }
});

withTypes(test, "a Standard Schema picks a member too", (mapper) => {
  const { validate } = toStandardSchema(mapper, t.union(t.long, String))["~standard"];
  same([validate(5), validate("5")], [{ value: 5n }, { value: "5" }]);
  assert.ok((validate(2 ** 60) as any).issues);
});

withTypes(test, "no value is read twice, however deep the unions lie", (mapper) => {
  let reads = 0;
  class Counted {}
  const counting = { deserialize: () => (reads++, new Counted()) };
  mapper.registerModule(new SimpleModule().addDeserializer(Counted, counting));
  const Tree = t.union(
    t.object({ n: Counted, inner: t.optional(() => Tree), left: t.int }),
    t.object({ n: Counted, inner: t.optional(() => Tree), right: t.int }),
  );
  mapper.readValue(`${'{"n":0,"inner":'.repeat(300)}{"n":0,"left":1}${',"right":1}'.repeat(300)}`, Tree);
  same(reads, 301);
});

withTypes(test, "an update merges into the same member, and replaces another", (mapper) => {
  const update = (target, json) => mapper.readerForUpdating(target).forType(Payment).readValue(json);
  const bank = { kind: "bank", iban: "x" };
  assert.is(update(bank, '{"due":5}'), bank);
  assert.is(update(bank, '{"kind":"giro"}'), bank);
  same(bank, { kind: "giro", iban: "x", due: new Date(5) });
  same(update(bank, '{"kind":"card","last4":"1"}'), { kind: "card", last4: "1" });
  fails(() => update(bank, '{"iban":"y","due":[]}'), "MismatchedInputError", /./, "/due");
  same(bank, { kind: "giro", iban: "x", due: new Date(5) });
});

withTypes(test, "tryReadValue gives each fault, and a stream each value", async (mapper) => {
  const json = '[{"last4":[],"kind":"card"},{"iban":{"a":1},"kind":"cash"},7,{},{"kind":"card","last4":"1"}]';
  const result = mapper.readerFor(t.array(Payment)).tryReadValue(json);
  same(!result.ok && result.errors.map((error) => error.pointer), ["/0/last4", "/1/kind", "/2", "/3"]);
  const values: unknown[] = [];
  const chunks = ['{"last4":"1","ki', 'nd":"card"}\n"a"\n'];
  for await (const value of mapper.readerFor(t.union(Payment, String)).readValues(chunks)) values.push(value);
  same(values, [{ kind: "card", last4: "1" }, "a"]);
});

withTypes(test, "members that nothing can tell apart are refused, in both directions", (mapper) => {
  class Disc {
    @JsonType(t.int) radius = 0;
  }
  const pairs = [
    [String, URL],
    [String, t.decimal],
    [t.int, t.long],
    [t.long, Number],
    [t.double, Number],
    [t.array(String), t.set(Number)],
    [Circle, Disc],
    [Circle, t.record(String)],
    [CardType, t.object({ kind: t.literal("card", "gift"), last4: t.int })],
    [t.literal("A"), t.enum({ A: 0 })],
    [String, t.unknown],
  ];
  for (const [a, b] of pairs) {
    for (const type of [t.union(a, b), t.union(b, a)]) {
      fails(() => mapper.readValue("1", type), "InvalidDefinitionError", /cannot tell/);
      fails(() => mapper.writerFor(type).writeValueAsString(1), "InvalidDefinitionError", /cannot tell/);
    }
  }
  class Holder {
    @JsonTypeInfo({ use: Id.NAME }) @JsonType(t.union(Circle, Square)) shape = new Circle();
  }
  fails(() => mapper.writeValueAsString(new Holder()), "InvalidDefinitionError", /Holder.shape takes no type id/);
});

test("without the module, a union names it", () => {
  const mapper = new ObjectMapper();
  fails(() => mapper.readValue("1", Payment), "InvalidDefinitionError", /new PolymorphismModule/);
  fails(() => mapper.writerFor(Payment).writeValueAsString({}), "InvalidDefinitionError", /new PolymorphismModule/);
});

test.run();
