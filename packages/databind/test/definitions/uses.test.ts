import {
  annotate,
  Id,
  JsonCreator,
  JsonDeserialize,
  JsonIgnore,
  JsonProperty,
  JsonSerialize,
  JsonType,
  JsonTypeInfo,
  JsonUnwrapped,
  JsonValue,
  t,
} from "@pollock/annotations";
import { ObjectMapper } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, refusal, same } from "../support.js";

both("a creator that names no member is refused", (newMapper) => {
  @JsonCreator({ properties: ["nmae"] })
  class User {
    constructor(readonly name: string) {}
  }
  const message =
    'User cannot be mapped. Its creator names nmae, which is no member: correct it, or give { name: "nmae", type } for a bare argument.';
  same(
    refusal(() => newMapper().readValue('{"nmae":"a"}', User)),
    message,
  );
  same(
    refusal(() => newMapper().writeValueAsString(new User("a"))),
    message,
  );
});

both("a constructor with parameters needs a creator for reading, which is not inherited", (newMapper) => {
  @JsonCreator({ properties: "id" })
  class Parent {
    constructor(readonly id: number) {}
  }
  class Child extends Parent {}
  same(newMapper().writeValueAsString(new Child(1)), '{"id":1}');
  same(
    refusal(() => newMapper().readValue('{"id":1}', Child)),
    "Child cannot be constructed: its constructor, or its parent's, takes arguments. " +
      "Name them with @JsonCreator({ properties: [...] }), or use @JsonCreator() to pass none.",
  );
});

both("a member with no type asks for one when it meets an object", (newMapper) => {
  class Bag {
    any: unknown;
    tags = new Set();
  }
  const asks = "holds an object, and its type is not known: state it with @JsonType (t.unknown for plain data).";
  same(newMapper().readValue('{"any":[1,"a",null]}', Bag).any, [1, "a", null]);
  same(
    refusal(() => newMapper().readValue('{"any":[{}]}', Bag)),
    `Bag.any ${asks}`,
  );
  same(
    refusal(() => newMapper().readValue('{"tags":[]}', Bag)),
    `Bag.tags ${asks}`,
  );
});

both("a class with toJSON and annotated members must say which it means", (newMapper) => {
  class Both {
    @JsonProperty("n") name = "a";
    toJSON() {
      return "value";
    }
  }
  same(
    refusal(() => newMapper().writeValueAsString(new Both())),
    "Both cannot be mapped. It has toJSON and annotated members: put @JsonValue() on toJSON to use it, or @JsonIgnore() not to.",
  );
  for (const [choice, text] of [
    [JsonValue(), '"value"'],
    [JsonIgnore(), '{"n":"a"}'],
  ] as const) {
    const mixIn = annotate(class {}, { members: { toJSON: [choice] } });
    same(newMapper().addMixIn(Both, mixIn).writeValueAsString(new Both()), text);
  }
});

both("unwrapping that clashes or never ends is refused", (newMapper) => {
  class Inner {
    id = 1;
  }
  class Outer {
    id = 2;
    @JsonUnwrapped() @JsonType(Inner) inner = new Inner();
    @JsonUnwrapped() @JsonType(() => Outer) again?: Outer;
  }
  for (const use of [() => newMapper().readValue("{}", Outer), () => newMapper().writeValueAsString(new Outer())]) {
    same(refusal(use).split("\n- "), [
      "Outer cannot be mapped.",
      'Outer.id and Inner.id are both "id": give @JsonUnwrapped a prefix.',
      "Outer.again unwraps Outer inside itself: drop its @JsonUnwrapped.",
    ]);
  }
});

both("a builder with no build method, and a creator that gives a promise, are refused", (newMapper) => {
  class Maker {}
  @JsonDeserialize({ builder: Maker })
  class Built {}
  class Later {
    @JsonCreator() static async load() {}
  }
  same(
    refusal(() => newMapper().readValue("{}", Built)),
    "Maker, the builder of Built, cannot be mapped. It has no method build: add it, or name another with @JsonPOJOBuilder({ buildMethodName }).",
  );
  same(
    refusal(() => newMapper().readValue("{}", Later)),
    "Later.load must return the instance, and not a promise.",
  );
});

both("a module's annotation is refused on a class that has a codec of its own too", (newMapper) => {
  @JsonTypeInfo({ use: Id.NAME })
  @JsonSerialize({ converter: () => 1 })
  @JsonDeserialize({ converter: () => 1 })
  class Shape {}
  assert.match(
    refusal(() => newMapper().writeValueAsString(new Shape())),
    "install @pollock/polymorphism",
  );
  assert.match(
    refusal(() => newMapper().readValue("1", Shape)),
    "install @pollock/polymorphism",
  );
});

both("a Temporal type asks for the dates module", (newMapper) => {
  class PlainDate {}
  Object.defineProperty(PlainDate.prototype, Symbol.toStringTag, { value: "Temporal.PlainDate" });
  const message =
    "Temporal.PlainDate needs a module: install @pollock/dates and call mapper.registerModule(new DatesModule()).";
  same(
    refusal(() => newMapper().writeValueAsString({ day: new PlainDate() })),
    message,
  );
  same(
    refusal(() => newMapper().readValue('"2031-03-01"', PlainDate)),
    message,
  );
});

both("a type that is no type is refused, and never read as plain values", (newMapper) => {
  const mapper = newMapper();
  assert.match(
    refusal(() => mapper.readValue("{}", undefined as any)),
    "arrow function",
  );
  assert.match(
    refusal(() => mapper.readValue("1", t.enum([]))),
    "t.enum takes",
  );
  assert.match(
    refusal(() => mapper.readValue('{"a":1}', t.map(class Key {}, t.int))),
    "Key cannot be read from a key",
  );
  assert.match(
    refusal(() => mapper.introspect(t.int)),
    "introspect takes a class or a t.object",
  );
});

both("a fault of the classes is thrown even by tryReadValue, and spoils no other class", (newMapper) => {
  class Broken {
    @JsonProperty("b") a = 1;
    b = 2;
  }
  class Sound {
    a = 1;
  }
  const mapper = newMapper();
  assert.match(
    refusal(() => mapper.readerFor(t.array(Broken)).tryReadValue("[{}]")),
    "Broken cannot be mapped",
  );
  same(mapper.readValue("[{}]", t.array(Sound)), [new Sound()]);
});

test("annotating a class that a mapper has used throws", () => {
  class Used {
    a = 1;
  }
  new ObjectMapper().writeValueAsString(new Used());
  assert.throws(() => annotate(Used, { members: { a: [JsonIgnore()] } }), /after a mapper has used it/);
});

test.run();
