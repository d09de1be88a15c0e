import {
  Id,
  Include,
  JsonCreator,
  JsonIdentityInfo,
  JsonProperty,
  JsonType,
  JsonTypeInfo,
  JsonTypeName,
  ObjectIdGenerators,
  t,
  type TypeRef,
} from "@pollock/annotations";
import { DecimalModule, DeserializationFeature, type ObjectMapper, SerializationFeature } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { toStandardSchema } from "@pollock/schema";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PrismaDecimal } from "../../databind/test/decimal-classes.js";
import { eachEngine, make, same, thrown } from "./support.js";

class Line {
  @JsonProperty("qty", { required: true }) @JsonType(t.int) quantity = 0;
}
class Order {
  @JsonProperty("order_id") @JsonType(t.long) id?: bigint;
  @JsonType(t.array(Line)) lines: Line[] = [];
  @JsonType(Date) at?: Date;
  note: string | null = "";
}

const validate = (mapper: ObjectMapper, type: TypeRef, value: unknown): any =>
  toStandardSchema(mapper, type)["~standard"].validate(value);
const pathsOf = (result: any) => result.issues.map(({ path }: any) => path);

eachEngine(test, "parsed JSON gives an instance, at once", (newMapper) => {
  const { version, vendor } = toStandardSchema(newMapper(), Order)["~standard"];
  same([version, vendor], [1, "pollock"]);
  same(validate(newMapper(), Order, { order_id: 7, lines: [{ qty: 2 }], at: 5, note: undefined }), {
    value: make(Order, { id: 7n, lines: [make(Line, { quantity: 2 })], at: new Date(5) }),
  });
});

eachEngine(test, "every fault is an issue with its JSON path, and no place in a text that never was", (newMapper) => {
  const result = validate(newMapper(), Order, { order_id: [], lines: [{ qty: 1 }, {}, { qty: 1.5 }], odd: 1 });
  same(pathsOf(result), [["order_id"], ["lines", 1, "qty"], ["lines", 2, "qty"], ["odd"]]);
  assert.not.ok("value" in result);
  for (const { message } of result.issues) assert.not.match(message, /line \d/);
});

eachEngine(test, "what is no JSON, or past a limit, is an issue and not a throw", (newMapper) => {
  const cycle: any = {};
  cycle.lines = [cycle];
  for (const value of [undefined, null, () => 1, Symbol(), Promise.resolve(), cycle, { note: "a".repeat(11) }]) {
    assert.is(validate(newMapper().setLimits({ maxStringLength: 10 }), Order, value).issues.length, 1);
  }
});

eachEngine(test, "the mapper's limits hold, also where they are wider than the defaults", (newMapper) => {
  const key = "k".repeat(60_000);
  same(validate(newMapper().setLimits({ maxNameLength: 70_000 }), t.record(t.int), { [key]: 1 }), {
    value: { [key]: 1 },
  });
  const deep = JSON.parse("[".repeat(1010) + "]".repeat(1010));
  assert.is(validate(newMapper(), t.unknown, deep).issues.length, 1);
  assert.is(validate(newMapper().setLimits({ maxNestingDepth: 1100 }), t.unknown, deep).issues, undefined);
});

eachEngine(test, "a number that parsing may have rounded is refused where every digit counts", (newMapper) => {
  const mapper = newMapper();
  for (const type of [t.long, BigInt, t.decimal]) {
    assert.match(validate(mapper, type, JSON.parse("9007199254740993")).issues[0].message, "send it as a string");
    for (const exact of ["9007199254740993", 9007199254740993n])
      assert.is(String(validate(mapper, type, exact).value), "9007199254740993");
  }
  for (const type of [Number, t.double, t.unknown]) same(validate(mapper, type, 2 ** 60), { value: 2 ** 60 });
});

eachEngine(test, "such a number is refused for a decimal class too", (newMapper) => {
  const mapper = newMapper().registerModule(new DecimalModule(PrismaDecimal));
  const prices = t.array(PrismaDecimal);
  const { issues } = validate(mapper, prices, JSON.parse("[1.5,9007199254740993]"));
  same(pathsOf({ issues }), [[1]]);
  assert.match(issues[0].message, "send it as a string");
  same(validate(mapper, prices, [1.5, "9007199254740993"]).value.map(String), ["1.5", "9007199254740993"]);
});

eachEngine(test, "the mapper's settings for writing do not change what is validated", (newMapper) => {
  const mapper = newMapper()
    .setSerializationInclusion(Include.NON_EMPTY)
    .enable(SerializationFeature.WRAP_ROOT_VALUE, SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED);
  const { value } = validate(mapper, Order, { note: null, lines: [make(Line, { quantity: 2 })], at: new Date(5) });
  same(value, make(Order, { note: null, lines: [make(Line, { quantity: 2 })], at: new Date(5) }));
});

eachEngine(test, "a key __proto__ stays data", (newMapper) => {
  const { value } = validate(newMapper(), t.record(t.unknown), JSON.parse('{"__proto__":{"x":1}}'));
  same([Object.keys(value), value.x], [["__proto__"], undefined]);
});

eachEngine(test, "it keeps the settings and modules that the mapper had", (newMapper) => {
  @JsonTypeInfo({ use: Id.NAME, property: "type" })
  @JsonTypeName("link")
  @JsonIdentityInfo({ generator: ObjectIdGenerators.IntSequenceGenerator })
  class Link {
    @JsonType(() => Link) next?: Link;
  }
  const mapper = newMapper().registerModules(new PolymorphismModule(), new ReferencesModule());
  const check = toStandardSchema(mapper, Link)["~standard"].validate as (value: unknown) => any;
  mapper.disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  const { value } = check({ next: 1, "@id": 1, type: "link" });
  assert.is(value.next, value);
  same(pathsOf(check({ type: "link", odd: 1, next: 2 })), [["odd"], ["next"]]);
});

eachEngine(test, "a creator's refusal is an issue, and a fault of the class is thrown", (newMapper) => {
  @JsonCreator({ properties: "size" })
  class Even {
    @JsonType(t.int) size: number;
    constructor(size: number) {
      if (size % 2) throw new RangeError("It is odd.");
      this.size = size;
    }
  }
  assert.match(validate(newMapper(), Even, { size: 1 }).issues[0].message, "It is odd.");
  class NoCreator {
    constructor(readonly size: number) {}
  }
  assert.is(thrown(() => validate(newMapper(), NoCreator, { size: 1 })).name, "InvalidDefinitionError");
});

test.run();
