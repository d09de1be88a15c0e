import {
  JsonBackReference,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonManagedReference,
  JsonType,
  JsonUnwrapped,
  JsonValue,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import type { ObjectMapper } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { BY_ID, BY_SEQUENCE, eachEngine, fails, Link, make, withReferences } from "./support.js";

/** Twice, since a codec that failed must not be kept. */
function refusesToRead(mapper: ObjectMapper, Type: new () => object, message: RegExp, json = "{}"): void {
  for (let round = 0; round < 2; round++) fails(() => mapper.readValue(json, Type), "InvalidDefinitionError", message);
}
function refuses(mapper: ObjectMapper, Type: new () => object, message: RegExp, json?: string): void {
  refusesToRead(mapper, Type, message, json);
  fails(() => mapper.writeValueAsString(new Type()), "InvalidDefinitionError", message);
}

eachEngine(test, "without the module, each annotation says what to install and register", (newMapper) => {
  for (const annotation of [
    JsonIdentityInfo(BY_ID),
    JsonIdentityReference(),
    JsonManagedReference(),
    JsonBackReference(),
  ]) {
    class Marked {
      @annotation other = null;
    }
    refuses(newMapper(), Marked, /@pollock\/references.*ReferencesModule/);
  }
  refuses(newMapper(), Link, /@pollock\/references.*ReferencesModule/);
});

withReferences(test, "a wrong generator, scope, id property or resolver is refused", (mapper) => {
  for (const [info, message] of [
    [{ generator: "Sequence" }, /one of ObjectIdGenerators/],
    [{ ...BY_SEQUENCE, scope: "all" }, /scope .* must be a class/],
    [{ ...BY_ID, property: "key" }, /no property "key"/],
  ] as const) {
    @JsonIdentityInfo(info as any)
    class Odd {
      id = 1;
    }
    refuses(mapper, Odd, message);
  }
  for (const resolver of [{}, class {}, "db", () => undefined]) {
    @JsonIdentityInfo({ ...BY_SEQUENCE, resolver: resolver as any })
    class Odd {}
    refusesToRead(mapper, Odd, /resolver .* resolveId/, "1");
  }
});

withReferences(test, "alwaysAsId needs an id, and an id needs an object to stand in", (mapper) => {
  @JsonIdentityReference({ alwaysAsId: true })
  class Bare {}
  refuses(mapper, Bare, /add @JsonIdentityInfo/);
  @JsonIdentityInfo(BY_SEQUENCE)
  class Code {
    @JsonValue() text = "a";
  }
  fails(() => mapper.writeValueAsString(new Code()), "InvalidDefinitionError", /no place for an object id/);
});

withReferences(test, "a managed reference needs one back reference of its name that can hold the parent", (mapper) => {
  const parentOf = (Child: new () => object) => {
    class Parent {
      @JsonManagedReference("p") @JsonType(Child) child?: object;
    }
    return Parent;
  };
  class Misnamed {
    @JsonBackReference("q") parent?: object;
  }
  class Mistyped {
    @JsonBackReference("p") @JsonType(Link) parent?: Link;
  }
  class Twice {
    @JsonBackReference("p") a?: object;
    @JsonBackReference("p") b?: object;
  }
  refusesToRead(mapper, parentOf(Misnamed), /@JsonBackReference\("p"\) of Misnamed is missing/);
  refusesToRead(mapper, parentOf(Mistyped), /has the type Link, which cannot hold Parent/);
  refusesToRead(mapper, parentOf(Twice), /two back references named "p"/, '{"child":{}}');
  for (const type of [t.map(String, t.unknown), t.record(t.unknown), t.array(t.array(t.unknown)), t.int]) {
    class Shaped {
      @JsonBackReference("p") @JsonType(type as any) parent: any;
    }
    refusesToRead(mapper, parentOf(Shaped), /cannot hold Parent/, '{"child":{}}');
  }
});

withReferences(
  test,
  "a back reference that is frozen is a fault of the class, in a read and in an update",
  (mapper) => {
    class Nest {
      @JsonManagedReference() @JsonType(() => Egg) egg?: Egg;
      @JsonManagedReference() @JsonType(() => Chick) chick?: Chick;
    }
    class Egg {
      @JsonBackReference() @JsonType(Nest) nest?: Nest;
      constructor() {
        Object.freeze(this);
      }
    }
    class Chick {
      @JsonBackReference() @JsonType(t.array(Nest)) nests: readonly Nest[] = Object.freeze([]);
    }
    refusesToRead(mapper, Nest, /Egg\.nest .*frozen/, '{"egg":{}}');
    fails(
      () => mapper.readerForUpdating(new Nest()).readValue('{"egg":{}}'),
      "InvalidDefinitionError",
      /Egg\.nest .*frozen/,
    );
    const nest = mapper.readValue('{"chick":{}}', Nest);
    assert.is(nest.chick!.nests[0], nest);
  },
);

withReferences(test, "a parent that is unwrapped has its children linked", (mapper) => {
  class Basket {
    @JsonManagedReference() @JsonType(() => t.array(Apple)) apples: Apple[] = [];
  }
  class Apple {
    @JsonBackReference() @JsonType(Basket) basket?: Basket;
  }
  class Stall {
    @JsonUnwrapped() @JsonType(Basket) basket = new Basket();
  }
  const { basket } = mapper.readValue('{"apples":[{}]}', Stall);
  assert.is(basket.apples[0].basket, basket);
});

withReferences(test, "an object with an id is not read unwrapped, unless None drops the id", (mapper) => {
  class Chain {
    @JsonUnwrapped() @JsonType(Link) first = make(Link, { size: 1 });
  }
  assert.is(mapper.writeValueAsString(new Chain()), '{"@id":1,"size":1}');
  refusesToRead(mapper, Chain, /cannot be read unwrapped: use ObjectIdGenerators.None/);
  class Flat {
    @JsonIdentityInfo({ generator: ObjectIdGenerators.None }) first!: Link;
  }
  mapper.addMixIn(Chain, Flat);
  assert.is(mapper.writeValueAsString(mapper.readValue('{"size":2}', Chain)), '{"size":2}');
});

test.run();
