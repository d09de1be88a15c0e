import {
  As,
  Id,
  Include,
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonDeserialize,
  JsonInclude,
  JsonProperty,
  JsonSerialize,
  JsonSubTypes,
  JsonType,
  JsonTypeId,
  JsonTypeInfo,
  JsonTypeName,
  JsonUnwrapped,
  JsonValue,
  t,
} from "@pollock/annotations";
import type { JsonGenerator } from "@pollock/core";
import type { ObjectMapper, SerializationContext } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Animal, Cat, Dog, fails, make, same, withTypes } from "./support.js";

const KIND = { use: Id.NAME, property: "kind" };

/** Twice, since a reader goes another way once it knows the class. */
function travels(mapper: ObjectMapper, value: object, json: string, type: any = value.constructor): void {
  assert.is(mapper.writeValueAsString(value), json);
  same([mapper.readValue(json, type), mapper.readValue(json, type)], [value, value]);
}

withTypes(test, "a member that holds the type id is written once, and both forms are read", (mapper) => {
  @JsonTypeInfo(KIND)
  @JsonSubTypes(() => [
    { value: Disc, names: ["disc", "circle"] },
    { value: Dot, name: "dot" },
    { value: Ring, name: "ring" },
    { value: Line, name: "line" },
  ])
  abstract class Figure {}
  class Disc extends Figure {
    readonly kind = "disc";
    radius = 1;
  }
  class Dot extends Figure {
    get kind() {
      return "dot";
    }
  }
  @JsonCreator({ properties: ["radius"] })
  class Ring extends Figure {
    readonly kind = "ring";
    constructor(readonly radius: number) {
      super();
    }
  }
  class Line extends Figure {}
  travels(mapper, new Disc(), '{"kind":"disc","radius":1}', Figure);
  travels(mapper, new Dot(), '{"kind":"dot"}', Figure);
  travels(mapper, new Ring(2), '{"kind":"ring","radius":2}', Figure);
  travels(mapper, new Line(), '{"kind":"line"}', Figure);
  same(mapper.readValue('{"kind":"disc","kind":"disc"}', Figure), new Disc());
  same(mapper.readValue('{"kind":"dot","kind":"dot"}', Figure), new Dot());
  same(mapper.readValue('{"kind":"ring","radius":2,"kind":"ring"}', Figure), new Ring(2));
  same(mapper.readValue('{"kind":"circle"}', Figure), new Disc());
});

withTypes(test, "the id stands in for a required argument, and for an enum", (mapper) => {
  enum Kind {
    ROW,
    CELL,
  }
  @JsonTypeInfo(KIND)
  @JsonTypeName("CELL")
  @JsonCreator({ properties: ["sort"] })
  class Cell {
    @JsonProperty("kind", { required: true }) @JsonType(t.enum(Kind)) sort: Kind;
    constructor(sort: Kind) {
      this.sort = sort;
    }
  }
  travels(mapper, new Cell(Kind.CELL), '{"kind":"CELL"}');
  travels(mapper, new Cell(Kind.ROW), '{"kind":"CELL","kind":"ROW"}');
});

withTypes(test, "a builder with no method for the member does not get the id", (mapper) => {
  class Builder {
    build() {
      return new Built();
    }
  }
  @JsonTypeInfo(KIND)
  @JsonTypeName("built")
  @JsonDeserialize({ builder: Builder })
  class Built {
    @JsonType(String) readonly kind = "built";
  }
  travels(mapper, new Built(), '{"kind":"built"}');
});

withTypes(test, "a member that only has the key's name in the program is kept", (mapper) => {
  @JsonTypeInfo(KIND)
  @JsonTypeName("disc")
  class Renamed {
    @JsonProperty("sort") kind = "disc";
  }
  travels(mapper, new Renamed(), '{"kind":"disc","sort":"disc"}');
});

withTypes(test, "each of two nested ids is written once", (mapper) => {
  @JsonTypeInfo(KIND)
  @JsonSubTypes(() => [{ value: Payment, name: "pay" }])
  abstract class Event {}
  @JsonTypeInfo({ use: Id.NAME, property: "via" })
  @JsonSubTypes(() => [{ value: Card, name: "card" }])
  abstract class Payment extends Event {}
  class Card extends Payment {
    kind = "";
    via = "";
  }
  travels(mapper, make(Card, { kind: "pay", via: "card" }), '{"kind":"pay","via":"card"}', Event);
});

withTypes(test, "an unwrapped value, an any-getter and a serializer do not repeat the id", (mapper) => {
  class Head {
    kind = "";
    size = 1;
  }
  @JsonTypeInfo(KIND)
  @JsonTypeName("flat")
  class Flat {
    @JsonUnwrapped() @JsonType(Head) head = make(Head, { kind: "flat" });
  }
  travels(mapper, new Flat(), '{"kind":"flat","size":1}');

  @JsonTypeInfo({ ...KIND, visible: true })
  @JsonTypeName("open")
  class Open {
    @JsonAnyGetter() @JsonAnySetter() others = new Map([
      ["kind", "open"],
      ["b", "c"],
    ]);
  }
  assert.is(mapper.writeValueAsString(mapper.readValue('{"kind":"open","b":"c"}', Open)), '{"kind":"open","b":"c"}');

  @JsonTypeInfo(KIND)
  @JsonTypeName("own")
  @JsonSerialize({
    using: {
      serialize: (_: unknown, gen: JsonGenerator, context: SerializationContext) =>
        context.defaultSerializeValue({ a: 1, kind: "own" }, gen),
    },
  })
  class Own {}
  assert.is(mapper.writeValueAsString(new Own()), '{"kind":"own","a":1}');
});

withTypes(test, "an external id is written once for the properties that share it, and by no any-getter", (mapper) => {
  const external = JsonTypeInfo({ ...KIND, include: As.EXTERNAL_PROPERTY });
  @JsonInclude(Include.NON_NULL)
  class Pair {
    @external @JsonType(Animal) a: Animal | null = new Cat();
    @external @JsonType(Animal) b: Animal = new Cat();
    @JsonAnyGetter() others = new Map([["kind", "cow"]]);
  }
  const cat = '{"name":"","lives":9}';
  const pair = `{"a":${cat},"kind":"cat","b":${cat}}`;
  travels(mapper, [new Pair(), new Pair()], `[${pair},${pair}]`, t.array(Pair));
  assert.is(
    mapper.writeValueAsString(make(Pair, { a: null, b: new Dog() })),
    '{"b":{"name":"","bark":0},"kind":"dog"}',
  );
});

withTypes(test, "a @JsonTypeId that has no text of its own gives what it is written as", (mapper) => {
  class Code {
    @JsonValue() text = "c1";
  }
  @JsonTypeInfo(KIND)
  class Coded {
    @JsonTypeId() @JsonType(Code) code = new Code();
  }
  assert.is(mapper.writeValueAsString(new Coded()), '{"kind":"c1"}');
});

withTypes(test, "a subclass with fewer type parameters than its parent must say which they are", (mapper) => {
  @JsonTypeInfo(KIND)
  @JsonSubTypes(() => [Won, Listed, Both, Void])
  abstract class Outcome<L, R> {
    declare readonly sides?: [L, R];
  }
  class Won<R> extends Outcome<never, R> {
    @JsonType(t.variable(0)) value!: R;
  }
  @JsonCreator({ properties: [{ name: "rows", type: t.array(t.object({ value: t.variable(0) })) }] })
  class Listed<R> extends Outcome<never, R> {}
  class Both<L, R> extends Outcome<L, R> {
    @JsonType(t.variable(0)) left!: L;
    @JsonType(t.array(t.variable(1))) right!: R[];
  }
  class Void extends Outcome<never, never> {}
  const read = (json: string, left: any = String): any => mapper.readValue(json, t.generic(Outcome, left, t.int));
  const advice = /put @JsonType\(t\.generic\(Outcome, …\)\) on the class/;
  fails(() => read('{"kind":"Won","value":5}'), "InvalidDefinitionError", advice);
  fails(() => read('{"kind":"Listed","rows":[]}'), "InvalidDefinitionError", advice);
  same({ ...read('{"kind":"Both","left":5,"right":["6"]}') }, { left: "5", right: [6] });
  assert.instance(read('{"kind":"Void"}'), Void);
  assert.is(read('{"kind":"Won","value":"5"}', t.int).value, 5);
});

test.run();
