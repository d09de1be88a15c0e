import {
  As,
  Id,
  JsonSubTypes,
  JsonType,
  JsonTypeId,
  JsonTypeIdResolver,
  JsonTypeInfo,
  JsonTypeName,
  JsonUnwrapped,
} from "@pollock/annotations";
import { type ObjectMapper, SerializationFeature } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Animal, eachEngine, fails, make, rex, same, withTypes } from "./support.js";

/** Twice, since a codec that failed must not be kept. */
function refuses(mapper: ObjectMapper, Type: new () => object, message: RegExp, json = '{"@type":"a"}'): void {
  for (let round = 0; round < 2; round++) {
    fails(() => mapper.writeValueAsString(new Type()), "InvalidDefinitionError", message);
    fails(() => mapper.readValue(json, Type), "InvalidDefinitionError", message);
  }
}

eachEngine(test, "without the module, each annotation says what to install and register", (newMapper) => {
  const resolver = { idFromValue: () => "a", typeFromId: () => null };
  for (const annotation of [
    JsonTypeInfo({ use: Id.NAME }),
    JsonSubTypes([]),
    JsonTypeName("a"),
    JsonTypeIdResolver(resolver),
  ]) {
    @annotation
    class Marked {}
    refuses(newMapper(), Marked, /@pollock\/polymorphism.*PolymorphismModule/);
  }
  class Keyed {
    @JsonTypeId() kind = "a";
  }
  refuses(newMapper(), Keyed, /@pollock\/polymorphism.*PolymorphismModule/);
});

withTypes(test, "two subtypes with one id are refused, also when a minifier gave it", (mapper) => {
  @JsonTypeInfo({ use: Id.NAME })
  @JsonSubTypes(() => [A, B])
  class Base {}
  class A extends Base {}
  class B extends Base {}
  for (const each of [A, B]) Object.defineProperty(each, "name", { value: "e" });
  refuses(mapper, A, /both have the type id "e".*@JsonTypeName/);
});

withTypes(test, "an unknown kind or place of id is refused", (mapper) => {
  for (const info of [{ use: "name" }, { use: Id.NAME, include: "INSIDE" }, {}]) {
    @JsonTypeInfo(info as any)
    class Odd {}
    refuses(mapper, Odd, /one of Id as use, and one of As/);
  }
});

withTypes(test, "a subtype or a default that is no class is refused", (mapper) => {
  @JsonTypeInfo({ use: Id.NAME })
  @JsonSubTypes([{ value: undefined as any, name: "a" }])
  class Early {}
  refuses(mapper, Early, /must be a class.*arrow function/);
  @JsonTypeInfo({ use: Id.NAME, defaultImpl: "Dog" as any })
  class Named {}
  refuses(mapper, Named, /must be a class/);
});

withTypes(test, "Id.CUSTOM needs a resolver, and a resolver both its methods", (mapper) => {
  @JsonTypeInfo({ use: Id.CUSTOM })
  class Bare {}
  refuses(mapper, Bare, /needs a @JsonTypeIdResolver/);
  for (const resolver of [{ idFromValue: () => "a" }, { typeFromId: () => null }, class {}, () => undefined]) {
    @JsonTypeInfo({ use: Id.CUSTOM })
    @JsonTypeIdResolver(resolver as any)
    class Half {}
    refuses(mapper, Half, /idFromValue and typeFromId/);
  }
});

withTypes(test, "two members with @JsonTypeId are refused", (mapper) => {
  @JsonTypeInfo({ use: Id.NAME })
  class Twice {
    @JsonTypeId() a = "a";
    @JsonTypeId() b = "b";
  }
  fails(() => mapper.writeValueAsString(new Twice()), "InvalidDefinitionError", /@JsonTypeId on both a and b/);
});

withTypes(
  test,
  "a value with a type id is neither written nor read unwrapped, unless Id.NONE drops the id",
  (mapper) => {
    class Tag {
      @JsonUnwrapped() @JsonType(Animal) pet: Animal = rex;
    }
    refuses(mapper, Tag, /has a type id/, '{"type":"dog"}');
    const dropping = mapper.writer().without(SerializationFeature.FAIL_ON_UNWRAPPED_TYPE_IDENTIFIERS);
    assert.is(dropping.writeValueAsString(new Tag()), '{"name":"Rex","bark":3}');
    class Plain {
      @JsonUnwrapped() @JsonTypeInfo({ use: Id.NONE }) @JsonType(Animal) pet?: Animal;
    }
    assert.is(mapper.readValue('{"name":"Rex"}', Plain).pet!.name, "Rex");
  },
);

withTypes(test, "the owner of an external id may itself be unwrapped", (mapper) => {
  class Cage {
    @JsonTypeInfo({ use: Id.NAME, include: As.EXTERNAL_PROPERTY, property: "kind" }) @JsonType(Animal) pet: Animal =
      rex;
  }
  class Van {
    @JsonUnwrapped() @JsonType(Cage) cage = new Cage();
  }
  const json = '{"pet":{"name":"Rex","bark":3},"kind":"dog"}';
  assert.is(mapper.writeValueAsString(new Van()), json);
  same(mapper.readValue(json, Van), make(Van));
});

eachEngine(test, "subtypes cannot be added to a module that is registered", (newMapper) => {
  const module = new PolymorphismModule();
  newMapper().registerModule(module);
  fails(() => module.registerSubtypes(Animal), "TypeError", /before the module is registered/);
});

test.run();
