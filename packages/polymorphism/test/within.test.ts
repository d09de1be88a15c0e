import {
  Access,
  As,
  Id,
  JsonAnyGetter,
  JsonCreator,
  JsonFilter,
  JsonIdentityInfo,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonProperty,
  JsonSerialize,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  JsonTypeName,
  JsonValue,
  JsonView,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import { DeserializationFeature, MapperFeature, type ObjectMapper } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ReferencesModule } from "@pollock/references";
import { input, output } from "../../schema/test/support.js";
import { fails, make, same, withTypes } from "./support.js";

const KIND = { use: Id.NAME, property: "kind", within: ["meta"] };

class Meta {
  @JsonType(t.int) rev = 1;
}
class Labelled {
  rev = 1;
  kind = "";
}
class Strict {
  @JsonProperty({ required: true }) rev = 1;
}

@JsonTypeInfo(KIND)
@JsonSubTypes(() => [
  { value: Ping, name: "ping" },
  { value: Edit, name: "edit" },
  { value: Note, names: ["note", "memo"] },
  { value: Bag, name: "bag" },
  { value: Loose, name: "loose" },
  { value: Draft, name: "draft" },
  { value: Made, name: "made" },
])
abstract class Message {}
class Ping extends Message {
  x = 1;
  @JsonType(() => Message) next?: Message;
}
class Edit extends Message {
  x = 1;
  @JsonType(Meta) meta = new Meta();
}
class Note extends Message {
  @JsonType(Labelled) meta = new Labelled();
}
class Bag extends Message {
  @JsonType(t.map(String, t.int)) meta = new Map([["a", 1]]);
}
class Loose extends Message {
  @JsonType(t.unknown) meta: Record<string, unknown> = { a: 1 };
}
class Draft extends Message {
  @JsonType(Strict) meta?: Strict | null;
}
@JsonCreator({ properties: ["meta"] })
class Made extends Message {
  @JsonType(Meta) readonly meta: Meta;
  constructor(meta: Meta) {
    super();
    this.meta = meta;
  }
}

/** From text, bytes and a tree, and twice, since a reader goes another way once it knows the class. */
function reads(mapper: ObjectMapper, json: string, value: object, type: any = Message): void {
  for (const source of [json, json, new TextEncoder().encode(json)]) same(mapper.readValue(source, type), value);
  same(mapper.treeToValue(mapper.readTree(json), type), value);
}

function travels(mapper: ObjectMapper, value: object, json: string, type: any = Message): void {
  same([mapper.writeValueAsString(value), mapper.writerFor(type).writeValueAsString(value)], [json, json]);
  reads(mapper, json, value, type);
}

withTypes(test, "a wrapper that is only for the id", (mapper) => {
  travels(mapper, new Ping(), '{"meta":{"kind":"ping"},"x":1}');
  reads(mapper, '{"x":2,"meta":{"kind":"ping"}}', make(Ping, { x: 2 }));
  const json = '[{"x":1,"meta":{"a":{"b":1},"kind":"ping","c":2}}]';
  fails(() => mapper.readValue(json, t.array(Message)), "UnrecognizedPropertyError", /"a"/, "/0/meta/a");
  const reader = mapper.readerFor(t.array(Message));
  const result = reader.tryReadValue(json);
  same(!result.ok && result.errors.map(({ pointer }) => pointer), ["/0/meta/a", "/0/meta/c"]);
  same(reader.without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).readValue(json), [new Ping()]);

  @JsonIgnoreProperties({ ignoreUnknown: true })
  @JsonTypeName("easy")
  class Easy extends Message {}
  reads(mapper, '{"meta":{"kind":"easy","a":1}}', new Easy(), Easy);
});

withTypes(test, "a wrapper that is a property keeps its other keys, and not the id", (mapper) => {
  travels(mapper, new Edit(), '{"x":1,"meta":{"kind":"edit","rev":1}}');
  travels(mapper, new Made(new Meta()), '{"meta":{"kind":"made","rev":1}}');
  travels(mapper, new Bag(), '{"meta":{"kind":"bag","a":1}}');
  travels(mapper, new Loose(), '{"meta":{"kind":"loose","a":1}}');
  reads(mapper, '{"meta":{"rev":1,"kind":"edit"},"x":1}', new Edit());
  reads(mapper, '{"meta":{"a":1,"kind":"bag"}}', new Bag());
  reads(mapper, '{"meta":{"a":1,"kind":"loose"}}', new Loose());
});

withTypes(test, "a wrapper's member for the id is written once, and gets the id", (mapper) => {
  const note = (kind: string) => make(Note, { meta: make(Labelled, { kind }) });
  for (const kind of ["note", "memo"]) travels(mapper, note(kind), `{"meta":{"kind":"${kind}","rev":1}}`);
  assert.is(mapper.writeValueAsString(note("")), '{"meta":{"kind":"note","rev":1}}');
  fails(() => mapper.writeValueAsString([note("ping")]), "JsonMappingError", /something else/, "/0/meta");
});

withTypes(test, "a wrapper that is absent or null holds only the id", (mapper) => {
  travels(mapper, new Draft(), '{"meta":{"kind":"draft"}}');
  travels(mapper, make(Draft, { meta: new Strict() }), '{"meta":{"kind":"draft","rev":1}}');
  assert.is(mapper.writeValueAsString(make(Draft, { meta: null })), '{"meta":{"kind":"draft"}}');
});

withTypes(test, "a wrapper may come from a getter, and a value beside it may go with no id", (mapper) => {
  @JsonTypeName("fresh")
  class Fresh extends Message {
    @JsonTypeInfo({ use: Id.NONE }) @JsonType(Edit) plain = new Edit();
    @JsonType(Meta) get meta() {
      return new Meta();
    }
  }
  travels(mapper, new Fresh(), '{"plain":{"x":1,"meta":{"rev":1}},"meta":{"kind":"fresh","rev":1}}', Fresh);
  const json = '{"meta":{"kind":"fresh"},"plain":{"meta":{"kind":"edit"}}}';
  fails(() => mapper.readValue(json, Fresh), "UnrecognizedPropertyError", /kind/, "/plain/meta/kind");
});

withTypes(test, "errors have their paths", (mapper) => {
  const read = (json: string) => () => mapper.readValue(`{"meta":{"kind":"ping"},"next":${json}}`, Message);
  for (const json of ["{}", '{"kind":"ping"}', '{"meta":null}', '{"meta":[{"kind":"ping"}]}', '{"meta":{"kind":{}}}'])
    fails(read(json), "InvalidTypeIdError", /in the key "kind" of "meta"/, "/next");
  fails(read('{"meta":{"kind":"Meta"}}'), "InvalidTypeIdError", /is no type id/, "/next");
  fails(read('{"meta":{"kind":"edit","rev":[]}}'), "MismatchedInputError", /./, "/next/meta/rev");
  fails(read('{"meta":{"z":1,"kind":"edit"}}'), "UnrecognizedPropertyError", /Meta has no/, "/next/meta/z");
  const bad = make(Edit, { meta: make(Meta, { rev: "x" as never }) });
  fails(() => mapper.writeValueAsString([bad]), "JsonMappingError", /./, "/0/meta/rev");
});

withTypes(test, "a hidden wrapper shows nothing but the id, and takes nothing", (mapper) => {
  class Inner {}
  class Outer {}
  const secret = () => make(Meta, { rev: 7 });
  @JsonTypeName("h")
  class Ignored extends Message {
    @JsonIgnore() meta = secret();
  }
  @JsonTypeName("h")
  class Unwritten extends Message {
    @JsonProperty({ access: Access.WRITE_ONLY }) @JsonType(Meta) meta = secret();
  }
  @JsonTypeName("h")
  class Viewed extends Message {
    @JsonView(Inner) @JsonType(Meta) meta = secret();
  }
  @JsonTypeName("h")
  @JsonFilter("f")
  class Filtered extends Message {
    @JsonType(Meta) meta = secret();
  }
  const writer = mapper
    .writer()
    .withFilters({ f: (name: string) => name !== "meta" })
    .withView(Outer);
  for (const Type of [Ignored, Unwritten, Viewed, Filtered])
    assert.is(writer.writeValueAsString(new Type()), '{"meta":{"kind":"h"}}');
  const json = '{"meta":{"kind":"h","rev":2}}';
  assert.is(mapper.readerFor(Viewed).withView(Outer).readValue(json).meta.rev, 7);
  assert.is(mapper.readValue(json, Unwritten).meta.rev, 2);
});

withTypes(test, "an any-getter, a namesake and a value that is no object", (mapper) => {
  @JsonTypeName("a")
  class Open extends Message {
    @JsonAnyGetter() others = { meta: 1, y: 2 };
  }
  assert.is(mapper.writeValueAsString(new Open()), '{"meta":{"kind":"a"},"y":2}');
  @JsonTypeName("a")
  class Renamed extends Message {
    @JsonProperty("m") meta = 1;
  }
  travels(mapper, new Renamed(), '{"meta":{"kind":"a"},"m":1}', Renamed);
  @JsonTypeName("a")
  class Word extends Message {
    @JsonValue() text = "w";
  }
  assert.is(mapper.writeValueAsString(new Word()), '["a","w"]');
});

withTypes(test, "an existing property, any letter case and object ids", (mapper) => {
  mapper.registerModule(new ReferencesModule()).enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
  @JsonTypeInfo({ ...KIND, include: As.EXISTING_PROPERTY })
  @JsonTypeName("own")
  class Own {
    @JsonType(t.record(String)) meta = { a: "b", kind: "own" };
  }
  travels(mapper, new Own(), '{"meta":{"a":"b","kind":"own"}}', Own);
  reads(mapper, '{"META":{"Kind":"edit"}}', new Edit());
  reads(mapper, '{"META":{"Kind":"ping"}}', new Ping());
  @JsonIdentityInfo({ generator: ObjectIdGenerators.IntSequenceGenerator })
  @JsonTypeName("loop")
  class Loop extends Message {
    @JsonType(Meta) meta = new Meta();
    @JsonType(() => Loop) self: Loop = this;
  }
  travels(mapper, new Loop(), '{"@id":1,"meta":{"kind":"loop","rev":1},"self":1}', Loop);
});

withTypes(test, "random models travel, with their keys in any order", (mapper) => {
  let seed = 1;
  const pick = (count: number) => (seed = (seed * 48271) % 2147483647) % count;
  const shuffled = (value: unknown): unknown =>
    typeof value === "object"
      ? Object.fromEntries(
          Object.entries(value!)
            .map(([key, each]) => [key, shuffled(each), pick(100)] as const)
            .sort((a, b) => a[2] - b[2]),
        )
      : value;
  for (let round = 0; round < 60; round++) {
    const within = ["meta", "b", "c"].slice(0, 1 + pick(3));
    const [type, meta] = [
      [t.unknown, undefined],
      [Meta, make(Meta, { rev: pick(9) })],
      [t.map(String, t.int), new Map([["n", pick(9)]])],
      [t.object({ n: t.int }), { n: pick(9) }],
    ][pick(4)] as [any, unknown];
    @JsonTypeInfo({ ...KIND, within })
    @JsonSubTypes(() => [
      { value: Alone, name: "x" },
      { value: Shared, name: "y" },
    ])
    abstract class Base {
      n = round;
      @JsonType(() => Base) next?: Base;
    }
    class Alone extends Base {}
    class Shared extends Base {
      @JsonType(type) meta = meta;
    }
    const build = (depth: number): Base =>
      make<Base>(meta && pick(2) ? Shared : Alone, depth ? { next: build(depth - 1) } : {});
    const value = build(pick(4));
    const json = mapper.writeValueAsString(value);
    assert.is(JSON.stringify(JSON.parse(json)), json);
    assert.is(
      [...within, "kind"].reduce((at, key) => at[key], JSON.parse(json)),
      value instanceof Shared ? "y" : "x",
    );
    reads(mapper, JSON.stringify(shuffled(JSON.parse(json))), value, Base);
  }
});

withTypes(test, "looking ahead is linear", (mapper) => {
  const time = (depth: number) => {
    const core = `{"meta":{"kind":"loose","a":[${"{},".repeat(60_000)}1]}}`;
    const json = '{"next":'.repeat(depth) + core + ',"meta":{"kind":"ping"}}'.repeat(depth);
    const start = performance.now();
    mapper.readValue(json, Message);
    return performance.now() - start;
  };
  const best = (depth: number) => Math.min(time(depth), time(depth), time(depth));
  assert.ok(best(400) < 30 * best(2));
});

withTypes(test, "what cannot work is refused both ways", (mapper) => {
  const refused = (Type: new () => object, message: RegExp, json = '{"meta":{"kind":"a","b":{"kind":"a"}}}') => {
    fails(() => mapper.writeValueAsString(new Type()), "InvalidDefinitionError", message);
    fails(() => mapper.readValue(json, Type), "InvalidDefinitionError", message);
  };
  const changes = [{ use: Id.DEDUCTION }, { use: Id.NONE }, { within: "meta" as never }];
  for (const change of [
    ...changes,
    ...[As.WRAPPER_ARRAY, As.WRAPPER_OBJECT, As.EXTERNAL_PROPERTY].map((include) => ({ include })),
  ]) {
    @JsonTypeInfo({ ...KIND, ...change })
    class Odd {}
    refused(Odd, /within/);
  }
  @JsonTypeInfo({ use: Id.NAME, property: "via" })
  class Nested extends Message {}
  refused(Nested, /nested type ids/);
  @JsonTypeName("a")
  class Text extends Message {
    @JsonType(String) meta = "";
  }
  refused(Text, /holds no object/);
  @JsonTypeName("a")
  class Converted extends Message {
    @JsonSerialize({ converter: (meta: Meta) => meta }) @JsonType(Meta) meta = new Meta();
  }
  refused(Converted, /EXISTING_PROPERTY/);
  @JsonTypeInfo({ ...KIND, within: ["meta", "b"] })
  @JsonTypeName("a")
  class Deep {
    @JsonType(t.object({ b: Meta })) meta = { b: new Meta() };
  }
  refused(Deep, /give it that property/);
});

test("wire forms", () => {
  const good = [
    { meta: { kind: "ping" }, x: 2 },
    { meta: { kind: "edit", rev: 2 } },
    { meta: { kind: "memo", rev: 2 } },
    { meta: { kind: "bag", z: 2 } },
    { meta: { kind: "loose", z: [] } },
    { meta: { kind: "draft" } },
  ];
  const bad = [
    {},
    { kind: "ping" },
    { meta: {} },
    { meta: null },
    { meta: { kind: "cow" } },
    { meta: { kind: "edit", z: 1 } },
    { meta: { kind: "bag", z: [] } },
  ];
  input(Message, good, [...bad, { meta: { kind: "ping", rev: 1 } }]);
  output(
    Message,
    [new Ping(), new Edit(), new Note(), new Bag(), new Loose(), new Draft(), make(Draft, { meta: null })],
    bad.slice(0, 5),
  );
});

test.run();
