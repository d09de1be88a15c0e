import {
  Access,
  As,
  JsonAnyGetter,
  JsonAnySetter,
  JsonFilter,
  JsonIdentityInfo,
  JsonIgnore,
  JsonMerge,
  JsonProperty,
  JsonType,
  JsonTypeName,
  JsonView,
  ObjectIdGenerators,
  t,
  type TypeRef,
} from "@pollock/annotations";
import { JsonError, StreamConstraintsError } from "@pollock/core";
import { InvalidDefinitionError, ObjectMapper, serializeAllExcept } from "@pollock/databind";
import { DefaultTyping, InvalidTypeIdError, PolymorphismModule } from "@pollock/polymorphism";
import { ReferencesModule } from "@pollock/references";
import { toJsonSchema } from "@pollock/schema";
import fc from "fast-check";
import { deepStrictEqual } from "node:assert";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { validatorOf } from "../../../test/support/ajv.js";
import { eachEngine, thrown } from "../../../test/support/engines.js";

@JsonTypeName("shop.Item")
class Item {
  sku = "a";
}
@JsonTypeName("shop.Book")
class Book extends Item {
  pages = 9;
}
@JsonTypeName("java.util.TreeMap")
@JsonType(t.map(String, t.map(String, t.int)))
class Sorted extends Map<string, Map<string, number>> {}

const spring = (): PolymorphismModule =>
  new PolymorphismModule().activateDefaultTyping(DefaultTyping.NON_FINAL, As.PROPERTY).registerSubtypes(Item, Book);

test("settings that would not be heeded are refused", () => {
  const activate =
    (...args: unknown[]) =>
    () =>
      Reflect.apply(PolymorphismModule.prototype.activateDefaultTyping, new PolymorphismModule(), args);
  assert.throws(activate("EVERYTHING"), /DefaultTyping\.NON_FINAL or/);
  assert.throws(activate("NON_FINAL", As.EXTERNAL_PROPERTY), /As\.PROPERTY/);
  assert.throws(activate("NON_FINAL", As.PROPERTY, { final: [] }), /no option final/);
  assert.throws(activate("NON_FINAL", As.PROPERTY, { finalClasses: [() => Item] }), /array of classes/);
  assert.throws(activate("JAVA_LANG_OBJECT", As.PROPERTY, { finalClasses: [Item] }), /only under/);
  const module = spring();
  new ObjectMapper().registerModule(module);
  assert.throws(() => module.activateDefaultTyping(DefaultTyping.NON_FINAL), /before the module is registered/);
});

eachEngine(test, "input picks no class that is not registered", (newMapper) => {
  @JsonTypeName("shop.Stray")
  class Stray extends Item {}
  const mapper = newMapper().registerModule(spring());
  const json = mapper.writeValueAsString(new Stray());
  assert.instance(mapper.readValue(json, Stray), Stray);
  for (const id of [
    "shop.Stray",
    "Item",
    "Object",
    "constructor",
    "__proto__",
    "java.lang.Object",
    "java.io.File",
    "",
  ]) {
    for (const input of [`{"@class":"${id}"}`, `["${id}",{}]`]) {
      for (const type of [t.unknown, Item])
        assert.instance(
          thrown(() => mapper.readValue(input, type)),
          InvalidTypeIdError,
        );
    }
  }
});

eachEngine(test, "a class with no Java name, or with another's, is a fault of the definition", (newMapper) => {
  class Nameless {
    a = 1;
  }
  const mapper = newMapper().registerModule(spring());
  assert.instance(
    thrown(() => mapper.writeValueAsString(new Nameless())),
    InvalidDefinitionError,
  );
  assert.throws(() => mapper.readValue('{"@class":"Nameless"}', Nameless), /Java name of Nameless/);
  const clashing = newMapper().registerModule(spring().registerSubtypes({ value: Nameless, name: "shop.Item" }));
  assert.throws(() => clashing.readValue("{}", t.unknown), /both have the type id/);
});

eachEngine(test, "what is hidden stays hidden", (newMapper) => {
  class Shown {}
  class Inner {}
  @JsonTypeName("shop.User")
  @JsonFilter("f")
  class User {
    name = "n";
    @JsonIgnore() ignored = "secret";
    @JsonProperty({ access: Access.WRITE_ONLY }) password = "secret";
    @JsonView(Inner) viewed = "secret";
    filtered = "secret";
  }
  const writer = newMapper()
    .registerModule(spring())
    .writerWithView(Shown)
    .withFilters({ f: serializeAllExcept("filtered") });
  assert.is(
    writer.writeValueAsString({ k: [new User()] }),
    '{"@class":"java.util.LinkedHashMap","k":["java.util.ArrayList",[{"@class":"shop.User","name":"n"}]]}',
  );
});

eachEngine(test, "updating and merging go through the ids", (newMapper) => {
  @JsonTypeName("shop.Cart")
  class Cart {
    note = "";
    @JsonMerge() @JsonType(t.array(String)) tags = ["a"];
  }
  const cart = Object.assign(new Cart(), { note: "kept" });
  const reader = newMapper().registerModule(spring()).readerForUpdating(cart);
  assert.is(reader.readValue('{"@class":"shop.Cart","tags":["java.util.ArrayList",["b"]]}'), cart);
  assert.equal({ ...cart }, { note: "kept", tags: ["a", "b"] });
});

eachEngine(test, "a subclass of Map has one id, and may take a name of the JDK", (newMapper) => {
  const mapper = newMapper().registerModule(spring().registerSubtypes(Sorted));
  const sorted = new Sorted([["a", new Map([["b", 1]])]]);
  const json = mapper.writeValueAsString(sorted);
  assert.is(json, '{"@class":"java.util.TreeMap","a":{"@class":"java.util.LinkedHashMap","b":1}}');
  deepStrictEqual(mapper.readValue(json, t.unknown), sorted);
});

eachEngine(test, "the values of an any-setter that is a method have ids", (newMapper) => {
  @JsonTypeName("shop.Open")
  class Open {
    @JsonAnyGetter() rest: Record<string, unknown> = {};
    @JsonAnySetter() put(key: string, value: unknown): void {
      this.rest[key] = value;
    }
  }
  const mapper = newMapper().registerModule(spring());
  const open = Object.assign(new Open(), { rest: { a: [1n], b: new Book() } });
  deepStrictEqual(mapper.readValue(mapper.writeValueAsString(open), Open), open);
});

eachEngine(test, "the values of an any-setter that is a field have ids", (newMapper) => {
  @JsonTypeName("shop.Open")
  class Open {
    @JsonAnySetter() rest: Record<string, unknown> = {};
  }
  const mapper = newMapper().registerModule(spring());
  deepStrictEqual(mapper.readValue('{"@class":"shop.Open","a":["java.lang.Long",1]}', Open).rest, { a: 1n });
});

eachEngine(test, "a plain object with toJSON has the id of what that gives", (newMapper) => {
  const json = newMapper()
    .registerModule(spring())
    .writeValueAsString([{ toJSON: () => [1] }]);
  assert.is(json, '["java.util.ArrayList",[["java.util.ArrayList",[1]]]]');
});

eachEngine(test, "object ids close a cycle", (newMapper) => {
  @JsonTypeName("shop.Ring")
  @JsonIdentityInfo({ generator: ObjectIdGenerators.IntSequenceGenerator })
  class Ring {
    @JsonType(t.array(() => Ring)) next: Ring[] = [];
  }
  const ring = new Ring();
  ring.next.push(ring);
  const mapper = newMapper().registerModule(spring()).registerModule(new ReferencesModule());
  const json = mapper.writeValueAsString(ring);
  assert.is(json, '{"@class":"shop.Ring","@id":1,"next":["java.util.ArrayList",[1]]}');
  const read = mapper.readValue(json, Ring);
  assert.is(read.next[0], read);
});

eachEngine(test, "tryReadValue notes each unknown id", (newMapper) => {
  const input = '["java.util.ArrayList",[{"@class":"x"},["y",{}],{"@class":"shop.Item"}]]';
  const result = newMapper().registerModule(spring()).readerFor(t.array(Item)).tryReadValue(input);
  assert.equal(result.ok ? [] : result.errors.map((error) => error.path), [
    [1, 0],
    [1, 1],
  ]);
});

eachEngine(test, "maps nest 500 deep, and 10,000 levels or a cycle give an error", (newMapper) => {
  const mapper = newMapper().registerModule(spring());
  const nested = (depth: number) => `${'{"@class":"java.util.LinkedHashMap","k":'.repeat(depth)}1${"}".repeat(depth)}`;
  assert.is(mapper.writeValueAsString(mapper.readValue(nested(500), t.unknown)), nested(500));
  assert.instance(
    thrown(() => mapper.readValue(nested(10_000), t.unknown)),
    StreamConstraintsError,
  );
  const cycle: Record<string, unknown> = {};
  cycle.k = cycle;
  assert.instance(
    thrown(() => mapper.writeValueAsString(cycle)),
    JsonError,
  );
});

type Typed = readonly [type: TypeRef, value: unknown];

const leaves = fc.constantFrom<Typed>(
  [String, "a"],
  [t.int, 1],
  [t.long, 2n],
  [BigInt, 2n ** 70n],
  [Date, new Date(5)],
  [Uint8Array, Uint8Array.of(1)],
  [Item, new Item()],
  [Item, new Book()],
  [Item, null],
);

/** A type with a value of it, which reads back the same also where `t.unknown` is declared. */
const models = fc.tuple(leaves, fc.array(fc.nat(5), { maxLength: 4 })).map(([leaf, steps]) => {
  const classes: { value: new () => object; name: string }[] = [];
  const holder = ([type, value]: Typed): Typed => {
    class Holder {
      @JsonType(type) held: unknown = null;
    }
    classes.push({ value: Holder, name: `shop.Holder${classes.length}` });
    return [Holder, Object.assign(new Holder(), { held: value })];
  };
  const wrap = ([type, value]: Typed, step: number): Typed =>
    [
      (): Typed => [t.array(type), [value]],
      (): Typed => [t.set(type), new Set([value])],
      (): Typed => [t.record(type), { k: value }],
      (): Typed => [t.record(type), { "@class": value }],
      (): Typed => [t.unknown, value],
      () => holder([type, value]),
    ][step]();
  return { root: holder(steps.reduce(wrap, leaf)), classes };
});

eachEngine(test, "random models read back, and fit their schemas", (newMapper) => {
  const includes = fc.constantFrom(As.PROPERTY, As.WRAPPER_ARRAY, As.WRAPPER_OBJECT);
  const property = fc.property(models, includes, ({ root: [type, value], classes }, include) => {
    const module = new PolymorphismModule().activateDefaultTyping(DefaultTyping.NON_FINAL, include);
    const mapper = newMapper().registerModule(module.registerSubtypes(Item, Book, ...classes));
    const json = mapper.writeValueAsString(value);
    deepStrictEqual(mapper.readValue(json, type), value);
    deepStrictEqual(mapper.readValue(json, t.unknown), value);
    for (const side of [mapper.writerFor(type), mapper.readerFor(type)]) {
      const validate = validatorOf(toJsonSchema(side));
      assert.ok(validate(JSON.parse(json)), json);
      assert.not.ok(validate(JSON.parse(json.replace("shop.Holder", "shop.Other"))), json);
    }
  });
  fc.assert(property, { numRuns: 30, seed: 1 });
});

test.run();
