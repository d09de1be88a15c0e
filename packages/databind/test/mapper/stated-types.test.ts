import {
  annotate,
  Include,
  JsonCreator,
  JsonFormat,
  JsonIgnore,
  JsonInclude,
  JsonSetter,
  JsonType,
  Nulls,
  Shape,
  t,
} from "@pollock/annotations";
import { DeserializationFeature, MapperFeature, SimpleModule } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, fails, same, thrown } from "../support.js";

const holderOf = (type, ...more) =>
  annotate(
    class Holder {
      a: unknown = "initial";
    },
    { members: { a: [JsonType(type), ...more] } },
  );

const name = t.nonNull(String);
class Box {
  @JsonType(t.array(t.variable(0))) items: unknown[] = [];
}

both("t.nonNull refuses null at the root, in a member and in every container", (newMapper) => {
  const mapper = newMapper();
  const Holder = holderOf(name);
  const places: [any, string, (item) => unknown, string][] = [
    [name, "_", (item) => item, ""],
    [Holder, '{"a":_}', (a) => Object.assign(new Holder(), { a }), "/a"],
    [t.array(name), "[_]", (item) => [item], "/0"],
    [t.set(name), "[_]", (item) => new Set([item]), "/0"],
    [t.tuple(String, name), "[null,_]", (item) => [null, item], "/1"],
    [t.record(name), '{"a":_}', (a) => ({ a }), "/a"],
    [t.map(name, name), '{"a":_}', (item) => new Map([["a", item]]), "/a"],
    [t.generic(Box, name), '{"items":[_]}', (item) => Object.assign(new Box(), { items: [item] }), "/items/0"],
  ];
  for (const [type, json, holding, pointer] of places) {
    same(mapper.readValue(json.replace("_", '"x"'), type), holding("x"));
    same(mapper.writerFor(type).writeValueAsString(holding("x")), json.replace("_", '"x"'));
    fails(() => mapper.readValue(json.replace("_", "null"), type), "NULL_VALUE", pointer);
    fails(() => mapper.writerFor(type).writeValueAsString(holding(null)), "WRONG_TYPE", pointer);
  }
  fails(() => mapper.writerFor(t.array(name)).writeValueAsString([undefined]), "WRONG_TYPE", "/0");
  same(mapper.readValue("{}", Holder), new Holder());
  same(mapper.readValue("[null]", t.array(t.nullable(name))), [null]);
});

both("no coercion, annotation or codec lets null into a t.nonNull", (newMapper) => {
  const mapper = newMapper();
  fails(() => mapper.readValue('[""]', t.array(t.nonNull(t.int))), "NULL_VALUE", "/0");
  fails(() => mapper.readValue('{"a":null}', holderOf(name, JsonSetter({ nulls: Nulls.SET }))), "NULL_VALUE", "/a");
  const Empty = holderOf(t.nonNull(URL), JsonSetter({ nulls: Nulls.AS_EMPTY }));
  fails(() => mapper.readValue('{"a":null}', Empty), "NULL_VALUE", "/a");
  const Sparse = holderOf(name, JsonInclude(Include.NON_NULL));
  fails(() => mapper.writeValueAsString(Object.assign(new Sparse(), { a: null })), "WRONG_TYPE", "/a");
  fails(() => mapper.readerForUpdating(new Box()).forType(t.nonNull(Box)).readValue("null"), "NULL_VALUE", "");
  const nulling = newMapper().registerModule(new SimpleModule().addDeserializer(String, { deserialize: () => null }));
  fails(() => nulling.readValue('["x"]', t.array(name)), "NULL_VALUE", "/0");
});

both("a rule that replaces null still holds in a t.nonNull", (newMapper) => {
  const read = (nulls) => newMapper().readValue('{"a":null}', holderOf(name, JsonSetter({ nulls }))).a;
  same([read(Nulls.SKIP), read(Nulls.AS_EMPTY)], ["initial", ""]);
});

both("a position that is absent is not written as null for a t.nonNull", (newMapper) => {
  const Row = annotate(holderOf(name), { class: [JsonFormat({ shape: Shape.ARRAY })] });
  same(newMapper().writeValueAsString(new Row()), '["initial"]');
  fails(() => newMapper().writeValueAsString(Object.assign(new Row(), { a: undefined })), "WRONG_TYPE", "/0");
});

both("a creator is not given null for a t.nonNull", (newMapper) => {
  @JsonCreator({ properties: ["a"] })
  class Made {
    @JsonType(name) a: string;
    constructor(a = "default") {
      this.a = a;
    }
  }
  fails(() => newMapper().readValue('{"a":null}', Made), "NULL_VALUE", "/a");
  same(newMapper().readValue("{}", Made), new Made());
});

both("t.literal takes its values and nothing like them", (newMapper) => {
  const mapper = newMapper().enable(
    MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS,
    DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL,
  );
  const type = t.array(t.literal("card", 1, false));
  same(mapper.readValue('["card",1,1.0,false]', type), ["card", 1, 1, false]);
  same(mapper.writerFor(type).writeValueAsString(["card", 1, false]), '["card",1,false]');
  for (const text of ['"CARD"', '" card"', '"1"', "0", "true", '"false"', '""', "{}"])
    fails(() => mapper.readValue(`[${text}]`, type), "MISMATCHED_INPUT", "/0");
  fails(() => mapper.readValue("[null]", type), "NULL_VALUE", "/0");
  for (const value of ["1", true, null])
    fails(() => mapper.writerFor(type).writeValueAsString([value]), "WRONG_TYPE", "/0");
  assert.match(thrown(() => mapper.readValue("[2]", type)).message, 'one of "card", 1, false');
  same(mapper.readValue("null", t.nullable(t.literal(1))), null);
  same(mapper.readValue('{"1":"a"}', t.map(t.literal(1), String)), new Map([[1, "a"]]));
});

both("a resolved type keeps its rule for null when it is used again", (newMapper) => {
  const mapper = newMapper();
  const { args } = mapper.introspect(t.object({ a: t.tuple(t.nullable(t.literal(1)), t.literal(1)) })).properties[0]
    .type;
  same(mapper.readValue("null", args[0]), null);
  fails(() => mapper.readValue("null", args[1]), "NULL_VALUE", "");
});

both("a number that a float or a typed array cannot hold is refused", (newMapper) => {
  const mapper = newMapper();
  fails(() => mapper.readValue("1e39", t.float), "MISMATCHED_INPUT", "");
  fails(() => mapper.readValue("1e999", t.float), "MISMATCHED_INPUT", "");
  fails(() => mapper.writerFor(t.float).writeValueAsString(1e39), "WRONG_TYPE", "");
  for (const [json, type] of [
    ["[128]", Int8Array],
    ["[1.5]", Int32Array],
    ["[256]", Uint8ClampedArray],
    ["[-1]", BigUint64Array],
  ] as any)
    fails(() => mapper.readValue(json, type), "REJECTED_VALUE", "");
  fails(() => mapper.readValue("[null]", Float64Array), "NULL_VALUE", "/0");
  same(mapper.readValue("[4294967295]", Uint32Array), Uint32Array.of(2 ** 32 - 1));
  same(mapper.writeValueAsString({ a: Float32Array.of(0.1), b: Int8Array.of(-1) }), '{"a":[0.1],"b":[-1]}');
});

both("a literal or an enum that makes no sense is refused", (newMapper) => {
  const wrong: [unknown, RegExp][] = [
    [(t.literal as any)(), /t.literal takes/],
    [(t.literal as any)(null), /t.literal takes/],
    [t.literal(NaN), /t.literal takes/],
    [t.enum(["A"], { aliases: { a: "B" as any } }), /alias of a t.enum must be one of its members/],
    [t.enum(["A"], { unknown: "default" }), /default of a t.enum/],
    [t.enum(["A"], { unknown: "skip" as any }), /unknown/],
  ];
  for (const [type, message] of wrong)
    assert.match(thrown(() => newMapper().readValue('"A"', type as any)).message, message);
});

both("an enum's own rule for unknown values comes before the mapper's", (newMapper) => {
  const mapper = newMapper().enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE);
  same(mapper.readValue('"B"', t.enum(["A"], { default: "A", unknown: "null" })), null);
});

both("REQUIRE_DECLARED_TYPES names each property that has no @JsonType", (newMapper) => {
  class User {
    @JsonType(String) name = "";
    @JsonIgnore() cache = new Map();
    age = 0;
    get label() {
      return this.name;
    }
  }
  const mapper = newMapper().enable(MapperFeature.REQUIRE_DECLARED_TYPES);
  for (const action of [() => mapper.readValue("{}", User), () => mapper.writeValueAsString(new User())])
    same(thrown(action).message.match(/\w+(?= has no declared type)/g), ["age", "label"]);
  same(
    mapper.writeValueAsString({ box: new Box(), at: new Date(1), list: Int8Array.of(1) }),
    '{"box":{"items":[]},"at":1,"list":[1]}',
  );
  same(mapper.readValue('{"a":1}', t.object({ a: t.int })), { a: 1 });
});

test.run();
