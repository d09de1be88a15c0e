import { Id, JsonAlias, JsonProperty, JsonSubTypes, JsonTypeInfo, JsonView } from "@pollock/annotations";
import { DeserializationFeature, MapperFeature } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fails, make, same, withTypes } from "./support.js";

class Staff {}
class Public {}

@JsonTypeInfo({ use: Id.DEDUCTION })
@JsonSubTypes(() => [Guest, Member, Clerk])
abstract class Visitor {
  name = "";
}
class Guest extends Visitor {}
class Member extends Visitor {
  @JsonProperty({ required: true }) @JsonAlias("no") card = "";
}
class Clerk extends Member {
  @JsonProperty({ required: true }) @JsonView(Staff) desk = "";
}

withTypes(test, "a subtype whose required key is absent is dropped", (mapper) => {
  for (const value of [make(Guest, { name: "a" }), make(Member, { card: "1" }), make(Clerk, { desk: "2" })])
    same(mapper.readValue(mapper.writeValueAsString(value), Visitor), value);
  same(mapper.readValue("{}", Visitor), new Guest());
  same(mapper.readValue('{"no":"1"}', Visitor), make(Member, { card: "1" }));
});

withTypes(test, "required keys are found in any letter case, if keys are", (mapper) => {
  mapper.enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
  same(mapper.readValue('{"CARD":"1"}', Visitor), make(Member, { card: "1" }));
});

withTypes(test, "the only subtype that the keys leave reports its own missing key", (mapper) => {
  fails(() => mapper.readValue('{"desk":"2"}', Visitor), "MismatchedInputError", /card.*required/);
});

withTypes(test, "a key that is out of view is not required", (mapper) => {
  const reader = mapper.readerFor(Visitor).withView(Public);
  fails(() => reader.readValue('{"card":"1"}'), "InvalidTypeIdError", /exactly one/);
});

withTypes(test, "a tie still goes to the defaultImpl, unless that lacks a required key", (mapper) => {
  @JsonTypeInfo({ use: Id.DEDUCTION, defaultImpl: () => Other })
  @JsonSubTypes(() => [Plain, Sized])
  abstract class Item {}
  class Plain extends Item {
    id = "";
    note = "";
  }
  class Sized extends Plain {
    @JsonProperty({ required: true }) size = 0;
  }
  class Other extends Item {
    @JsonProperty({ required: true }) extra = "";
    id = "";
  }
  assert.is(mapper.readValue('{"id":"1"}', Item).constructor, Plain);

  @JsonTypeInfo({ use: Id.DEDUCTION, defaultImpl: () => Loose })
  @JsonSubTypes(() => [Bare, Full])
  abstract class Part {}
  class Loose extends Part {}
  class Bare extends Part {
    id = "";
  }
  class Full extends Bare {
    @JsonProperty({ required: true }) size = 0;
  }
  same(
    mapper.readerFor(Part).without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).readValue('{"id":"1"}'),
    new Loose(),
  );
});

test.run();
