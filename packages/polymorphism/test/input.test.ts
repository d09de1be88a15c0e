import {
  As,
  type Class,
  Id,
  JsonSubTypes,
  JsonType,
  JsonTypeIdResolver,
  JsonTypeInfo,
  JsonTypeName,
  t,
} from "@pollock/annotations";
import { JsonNode } from "@pollock/core";
import { DeserializationFeature, MapperFeature, SimpleModule } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Animal, ANIMALS, Cat, Dog, eachEngine, fails, REX, rex, same, thrown, TOM, withTypes } from "./support.js";

const KEYED = [Id.NAME, Id.SIMPLE_NAME, Id.CLASS, Id.MINIMAL_CLASS];
const SPELLINGS: Record<As, (id: string) => string> = {
  PROPERTY: (id) => `{"pet":{"k":"${id}"}}`,
  EXISTING_PROPERTY: (id) => `{"pet":{"k":"${id}"}}`,
  EXTERNAL_PROPERTY: (id) => `{"pet":{},"k":"${id}"}`,
  WRAPPER_OBJECT: (id) => `{"pet":{"${id}":{}}}`,
  WRAPPER_ARRAY: (id) => `{"pet":["${id}",{}]}`,
};

eachEngine(test, "no kind of id, in any place, selects a class that is unlisted or does not fit", (newMapper) => {
  let made = 0;
  class Stranger {
    count = made++;
  }
  @JsonTypeName("wolf")
  class Wolf extends Dog {
    count = made++;
  }
  const mapper = newMapper().registerModule(new PolymorphismModule().registerSubtypes(Stranger));
  assert.match(mapper.writeValueAsString(new Wolf()), '"type":"wolf"');
  made = 0;
  const ids = [
    "wolf",
    "Wolf",
    ".Wolf",
    "Stranger",
    "cat",
    "Animal",
    "Object",
    "Function",
    "constructor",
    "__proto__",
    "",
  ];
  for (const use of KEYED) {
    for (const include of Object.values(As)) {
      class Home {
        @JsonTypeInfo({ use, include, property: "k" })
        @JsonSubTypes([Stranger, { value: Dog, name: "dog" }, { value: Cat, name: "cat" }])
        @JsonType(Dog)
        pet?: Dog;
      }
      same(mapper.readValue(SPELLINGS[include]("dog"), Home).pet, new Dog());
      for (const id of ids) {
        fails(() => mapper.readValue(SPELLINGS[include](id), Home), "InvalidTypeIdError", /Known ids: "dog"\./, "/pet");
      }
    }
  }
  assert.is(made, 0);
});

withTypes(test, "a sibling's id is refused, also after its own place has read it, and with leniencies on", (mapper) => {
  mapper.disable(DeserializationFeature.FAIL_ON_INVALID_SUBTYPE).enable(MapperFeature.USE_BASE_TYPE_AS_DEFAULT_IMPL);
  assert.instance(mapper.readValue(TOM, Animal), Cat);
  fails(() => mapper.readValue(TOM, Dog), "InvalidTypeIdError", /"cat" names a class that is no Dog/);
});

withTypes(test, "a resolver cannot select a class that does not fit", (mapper) => {
  const answers: Record<string, unknown> = { date: Date, object: Object, cat: Cat, text: "Dog", dog: Dog };
  class Home {
    @JsonTypeInfo({ use: Id.CUSTOM })
    @JsonTypeIdResolver({ idFromValue: () => "dog", typeFromId: (_, id) => answers[id] as Class })
    @JsonType(Dog)
    pet?: Dog;
  }
  const read = (id: string) => mapper.readValue(`{"pet":{"@type":"${id}"}}`, Home).pet;
  same(read("dog"), new Dog());
  for (const id of ["date", "object", "cat", "text", "constructor"])
    fails(() => read(id), "InvalidTypeIdError", /no Dog/, "/pet");
});

withTypes(test, "deduction picks only among the listed classes that fit", (mapper) => {
  class Home {
    @JsonTypeInfo({ use: Id.DEDUCTION }) @JsonType(Animal) any?: Animal;
    @JsonTypeInfo({ use: Id.DEDUCTION }) @JsonType(Dog) dog?: Dog;
  }
  assert.instance(mapper.readValue('{"any":{"name":"a","lives":1}}', Home).any, Cat);
  fails(() => mapper.readValue('{"any":{"name":"a"}}', Home), "InvalidTypeIdError", /exactly one of Dog, Cat/, "/any");
  fails(() => mapper.readValue('{"dog":{"lives":1}}', Home), "UnrecognizedPropertyError", /Dog has no/, "/dog/lives");
});

withTypes(test, "a base is read only if it is listed, is named, or has no subtypes", (mapper) => {
  fails(() => mapper.readValue('{"type":"Animal"}', Animal), "InvalidTypeIdError", /list it among its subtypes/);
  @JsonTypeInfo({ use: Id.NAME })
  @JsonSubTypes(() => [Listed, BelowListed])
  class Listed {}
  class BelowListed extends Listed {}
  @JsonTypeInfo({ use: Id.NAME })
  @JsonTypeName("Named")
  @JsonSubTypes(() => ({ value: BelowNamed, name: "below" }))
  class Named {}
  class BelowNamed extends Named {}
  @JsonTypeInfo({ use: Id.NAME })
  class Alone {}
  for (const Type of [Listed, Named, Alone]) same(mapper.readValue(`{"@type":"${Type.name}"}`, Type), new Type());
});

withTypes(test, "a member that is declared as t.unknown has no id, and an id in its input is data", (mapper) => {
  class Box {
    @JsonType(t.unknown) any: unknown = rex;
  }
  assert.is(mapper.writeValueAsString(new Box()), '{"any":{"name":"Rex","bark":3}}');
  same(mapper.readValue(`{"any":${REX}}`, Box).any, JSON.parse(REX));
});

@JsonTypeInfo({ use: Id.NAME, property: "type" })
@JsonTypeName("sum")
class Sum {
  @JsonType(t.long) id?: bigint;
  @JsonType(t.decimal) net?: string;
  @JsonType(JsonNode) tree?: JsonNode;
  @JsonType(() => t.array(Sum)) parts?: Sum[];
}

withTypes(test, "no digit is lost before an id that comes last", (mapper) => {
  const keys = '"id":9007199254740993,"net":250.00,"tree":{"2":1.50,"1":1e400}';
  const last = `{${keys},"parts":[{${keys},"type":"sum"}],"type":"sum"}`;
  const first = `{"type":"sum",${keys},"parts":[{"type":"sum",${keys}}]}`;
  for (const sum of [
    mapper.readValue(last, Sum),
    mapper.readValue(Buffer.from(last), Sum),
    mapper.treeToValue(mapper.readTree(last), Sum),
  ]) {
    assert.is(mapper.writeValueAsString(sum), first);
  }
});

withTypes(test, "a fault before an id that comes last has its own line, column and offset", (mapper) => {
  for (const [fault, at, name, pointer] of [
    ['"id": true', "true", "MismatchedInputError", "/parts/0/id"],
    ['"odd": 1', '"odd"', "UnrecognizedPropertyError", "/parts/0/odd"],
    ['"id": ?', "?", "JsonParseError", "/parts/0/id"],
  ]) {
    const json = `{"tree": "é€",\n "parts": [{\n  ${fault},\n  "type": "sum"}],\n "type": "sum"}`;
    const column = fault.indexOf(at) + 3;
    for (const input of [json, Buffer.from(json)]) {
      const error = thrown(() => mapper.readValue(input, Sum));
      same(
        [error.name, error.pointer, { ...error.location }],
        [name, pointer, { line: 3, column, offset: input.indexOf(at) }],
      );
    }
  }
});

withTypes(test, "an unknown id is placed at its object, and a long one is cut", (mapper) => {
  const json = `[${REX},\n {"name":"x","type":"${"y".repeat(500)}"}]`;
  const error = fails(() => mapper.readValue(json, ANIMALS), "InvalidTypeIdError", /y…/, "/1");
  same([error.location.line, error.location.column], [2, 2]);
  assert.not.match(error.message, "y".repeat(61));
});

withTypes(test, "an id is taken only from the object's own keys", (mapper) => {
  fails(() => mapper.readValue('{"tree":{"type":"sum"}}', Sum), "InvalidTypeIdError", /found none/, "");
  assert.is(mapper.readValue('{"tree":{"type":"x"},"t\\u0079pe":"s\\u0075m"}', Sum).tree!.toString(), '{"type":"x"}');
});

withTypes(test, "a subtype is read from the document's own parser, with nothing buffered", (mapper) => {
  const parsers = new Set<unknown>();
  let calls = 0;
  const watching = new SimpleModule("watching").addDeserializer(String, {
    deserialize: (parser) => (calls++, parsers.add(parser), parser.getText()),
  });
  mapper.registerModule(watching).readValue(`["a",${REX},{"name":"b","type":"cat"}]`, t.tuple(String, Animal, Animal));
  same([calls, parsers.size], [3, 1]);
});

withTypes(test, "a malformed wrapper is a mismatch at the wrapper", (mapper) => {
  class Zoo {
    @JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_OBJECT }) @JsonType(Animal) o?: Animal;
    @JsonTypeInfo({ use: Id.NAME, include: As.WRAPPER_ARRAY }) @JsonType(Animal) a?: Animal;
  }
  for (const o of ["{}", "[]", "1", '{"dog":{},"cat":{}}'])
    fails(() => mapper.readValue(`{"o":${o}}`, Zoo), "MismatchedInputError", /as \{"id": value\}/, "/o");
  for (const a of ["[]", "{}", "[{}]", '["dog",{},1]'])
    fails(() => mapper.readValue(`{"a":${a}}`, Zoo), "MismatchedInputError", /as \["id", value\]/, "/a");
});

test.run();
