import {
  Access,
  annotate,
  As,
  Id,
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonIgnore,
  JsonProperty,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import { StreamReadFeature } from "@pollock/core";
import { toJsonSchema } from "@pollock/schema";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { validatorOf } from "../../../test/support/ajv.js";
import { fails, make, same, withReferences } from "./support.js";

const JSOG = { generator: ObjectIdGenerators.JSOGGenerator };

@JsonIdentityInfo(JSOG)
class Stop {
  @JsonType(() => Stop) next?: Stop;
}
const STOPS = t.array(Stop);

withReferences(test, "a faulty reference is reported at its own place", (mapper) => {
  const read = (text: string) => () => mapper.readValue(text, STOPS);
  const error = fails(
    read('[{"@id":"1","next":{"@ref":"8"}},{"@ref":"9"}]'),
    "UnresolvedReferenceError",
    /"8"/,
    "/0/next",
  );
  same(
    error.unresolvedIds.map(({ id, path }: any) => [id, path]),
    [
      ["8", [0, "next"]],
      ["9", [1]],
    ],
  );
  fails(read('[{"@id":1}]'), "MismatchedInputError", /a JSOG id such as "1"/, "/0/@id");

  @JsonIdentityInfo(JSOG)
  class Other {}
  class Both {
    @JsonType(Stop) stop?: Stop;
    @JsonType(Other) other?: Other;
  }
  for (const text of ['{"stop":{"@id":"1"},"other":{"@ref":"1"}}', '{"other":{"@ref":"1"},"stop":{"@id":"1"}}'])
    fails(() => mapper.readValue(text, Both), "MismatchedInputError", /instance of Other/, "/other");
});

withReferences(test, "tryReadValue goes on after a faulty reference", (mapper) => {
  const { errors } = mapper
    .readerFor(STOPS)
    .tryReadValue('[{"@ref":[1],"a":2},{"@id":{"@ref":{}}},{"@id":"1"},{"@ref":"2"}]') as any;
  same(
    errors.map(({ pointer }: any) => pointer),
    ["/0/@ref", "/1/@id/@ref", "/3"],
  );
});

withReferences(test, "looking at the first key does not count as meeting it", (mapper) => {
  mapper.enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION);
  const [a, b] = mapper.readValue('[{"next":{"@ref":"1"},"@id":"1"},{"\\u0040ref":"1","x":{"y":[]}}]', STOPS);
  assert.ok(a === b && a.next === a);
  fails(() => mapper.readValue('[{"@id":"1"},{"@ref":"1","@ref":"1"}]', STOPS), "JsonParseError", /@ref/);
});

withReferences(test, "a creator waits for a reference, and a resolver is asked for one", (mapper) => {
  const outside = new Stop();
  @JsonCreator({ properties: "stop" })
  class Ticket {
    @JsonIdentityInfo({ ...JSOG, resolver: { resolveId: ({ key }) => (key === "7" ? outside : undefined) } })
    @JsonType(Stop)
    readonly stop: Stop;
    constructor(stop: Stop) {
      this.stop = stop;
    }
  }
  const [a, b, c] = mapper.readValue(
    '[{"stop":{"@ref":"1"}},{"stop":{"@id":"1"}},{"stop":{"@ref":"7"}}]',
    t.array(Ticket),
  );
  assert.instance(a.stop, Stop);
  assert.is(a.stop, b.stop);
  assert.is(c.stop, outside);
});

for (const include of [As.EXTERNAL_PROPERTY, As.EXISTING_PROPERTY]) {
  withReferences(test, `references are read back with a type id as ${include}`, (mapper) => {
    @JsonIdentityInfo(JSOG)
    abstract class Pet {}
    class Dog extends Pet {
      kind = "dog";
    }
    class Home {
      pet?: Pet;
    }
    const typeId = JsonTypeInfo({ use: Id.NAME, include, property: "kind" });
    annotate(Home, { members: { pet: [JsonType(Pet), typeId, JsonSubTypes([{ value: Dog, name: "dog" }])] } });
    const pet = new Dog();
    const text = mapper.writeValueAsString([make(Home, { pet }), make(Home, { pet })]);
    assert.match(text, '"pet":{"@ref":"1"}');
    const [a, b] = mapper.readValue(text, t.array(Home));
    assert.instance(a.pet, Dog);
    assert.is(a.pet, b.pet);
  });
}

withReferences(test, "an any-getter's entry cannot turn its object into a reference", (mapper) => {
  @JsonIdentityInfo(JSOG)
  class Bag {
    @JsonAnyGetter() @JsonAnySetter() rest = new Map<string, unknown>();
  }
  const text = mapper.writeValueAsString(
    make(Bag, {
      rest: new Map([
        ["@ref", "9"],
        ["@id", "9"],
      ]),
    }),
  );
  assert.is(text, '{"@id":"1","@ref":"9"}');
  same([...mapper.readValue(text, Bag).rest], [["@ref", "9"]]);
});

withReferences(test, "a hidden place takes no id, and an ignored one defines none", (mapper) => {
  class Route {
    @JsonIgnore() @JsonType(Stop) ignored?: Stop;
    @JsonProperty({ access: Access.WRITE_ONLY }) @JsonType(Stop) secret?: Stop;
    @JsonType(Stop) shown?: Stop;
  }
  const shown = new Stop();
  assert.is(
    mapper.writeValueAsString(make(Route, { ignored: new Stop(), secret: shown, shown })),
    '{"shown":{"@id":"1"}}',
  );
  fails(
    () => mapper.readValue('{"ignored":{"@id":"1"},"shown":{"@ref":"1"}}', Route),
    "UnresolvedReferenceError",
    /"1"/,
  );
});

withReferences(test, "schemas have the object and the reference", (mapper) => {
  for (const side of [mapper.readerFor(STOPS), mapper.writerFor(STOPS)]) {
    const validate = validatorOf(toJsonSchema(side));
    assert.ok(validate([{ "@id": "1", next: { "@ref": "1" } }, { "@ref": "1" }]));
    for (const wrong of [1, { "@id": 1 }, { "@ref": null }]) assert.not.ok(validate([wrong]), JSON.stringify(wrong));
  }
  class Pointer {
    @JsonIdentityReference({ alwaysAsId: true }) @JsonType(Stop) to = new Stop();
  }
  const validate = validatorOf(toJsonSchema(mapper.writerFor(Pointer)));
  same(
    [{ "@ref": "1" }, { "@id": "1" }, "1"].map((to) => validate({ to })),
    [true, false, false],
  );
});

withReferences(test, "the id cannot have the key of a reference", (mapper) => {
  @JsonIdentityInfo({ ...JSOG, property: "@ref" })
  class Odd {}
  fails(() => mapper.writeValueAsString(new Odd()), "InvalidDefinitionError", /leave property out/);
});

test.run();
