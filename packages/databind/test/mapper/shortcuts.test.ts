import { annotate, JsonSetter, JsonType, Nulls, t } from "@pollock/annotations";
import { StreamReadFeature } from "@pollock/core";
import {
  type CodecRequest,
  type JsonDeserializer,
  type JsonSerializer,
  ObjectMapper,
  withReadShortcut,
  withWriteShortcut,
} from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine, thrown, TIERS } from "../../../../test/support/engines.js";

class Thing {}
class Dot {
  @JsonType(t.int) x = 1;
}
const THINGS = t.array(Thing);
const DOTS = t.array(Dot);

const reading = (mapper: ObjectMapper, make: (request: CodecRequest<JsonDeserializer>) => any, type: object = Thing) =>
  mapper.registerModule({
    name: "reading",
    setupModule: (context) =>
      context.addDeserializerFactory((request) => (request.type.class === type ? make(request) : undefined)),
  });

const writing = (mapper: ObjectMapper, make: (request: CodecRequest<JsonSerializer>) => any, type: object = Thing) =>
  mapper.registerModule({
    name: "writing",
    setupModule: (context) =>
      context.addSerializerFactory((request) => (request.type.class === type ? make(request) : undefined)),
  });

/** A deserializer of scalars whose two ways do the same. */
const converting = (convert: (value: unknown) => unknown, codec?: JsonDeserializer): JsonDeserializer =>
  withReadShortcut({ deserialize: (parser) => convert(parser.getText()) }, () => ({ scalar: { codec, convert } }));

const byKind = (codec: JsonDeserializer): JsonDeserializer =>
  withReadShortcut(
    { deserialize: (parser, context) => (parser.takeField("kind", () => true), codec.deserialize(parser, context)) },
    () => ({ object: { key: "kind", pick: () => ({ codec }) } }),
  );

function tagging(codec: JsonSerializer, value: unknown): JsonSerializer {
  const serialize: JsonSerializer["serialize"] = (_, gen, context) => {
    gen.writeStartObject();
    gen.writeStringField("kind", "dot");
    codec.serializeFields!(value, gen, context);
    gen.writeEndObject();
  };
  return withWriteShortcut({ serialize }, () => ({ codec, value, first: ["kind", "dot"] }));
}

// These codecs give other results on tokens, which tells the way that a value took.
for (const tier of ["tables", "generated"] as const) {
  const newMapper = () => TIERS[tier](new ObjectMapper());
  const deserialize: JsonDeserializer["deserialize"] = (parser) => (parser.skipChildren(), "tokens");

  test(`a shortcut takes the scalars and objects that it names, and leaves the rest [${tier}]`, () => {
    const mapper = reading(newMapper(), (request) => {
      const scalar = { codec: request.find(t.int), convert: (value) => (value > 0 ? value * 2 : undefined) };
      return withReadShortcut({ deserialize }, () => ({ scalar, object: request.find(Dot) }));
    });
    const values = mapper.readValue('[4,0,"4",{"x":1},[],null]', THINGS);
    assert.equal(values, [8, "tokens", "tokens", new Dot(), "tokens", null]);
  });

  test(`a dispatch finds its key anywhere, and hides it unless it is kept [${tier}]`, () => {
    const created: object[] = [];
    const mapper = reading(newMapper(), (request) => {
      const picks = {
        dot: { codec: request.find(Dot), created: (dot: object) => void created.push(dot) },
        kept: { codec: request.find(t.record(t.unknown)), keepsKey: true },
        hidden: { codec: request.find(t.record(t.unknown)) },
      };
      return withReadShortcut({ deserialize }, () => ({ object: { key: "k", pick: (kind) => picks[kind] } }));
    });
    const json = '[{"k":"dot","x":1},{"x":1,"k":"dot"},{"a":1,"k":"kept"},{"a":1,"k":"hidden","b":2},{"k":"?"},{}]';
    const values = mapper.readValue(json, THINGS);
    assert.equal(values, [new Dot(), new Dot(), { a: 1, k: "kept" }, { a: 1, b: 2 }, "tokens", "tokens"]);
    assert.ok(created.includes(values[0]) && created.includes(values[1]));
  });

  test(`a serializer's shortcut names a codec and a first key, or declines [${tier}]`, () => {
    const mapper = writing(newMapper(), (request) => {
      const codec = request.next(Dot);
      const ways = [{ codec, value: new Dot() }, { codec, value: new Dot(), first: ["id", 7] }, undefined];
      return withWriteShortcut({ serialize: (_, gen) => gen.writeString("tokens") }, () => ways.shift());
    });
    const json = mapper.writeValueAsString([new Thing(), null, new Thing(), new Thing()]);
    assert.is(json, '[{"x":1},null,{"id":7,"x":1},"tokens"]');
  });
}

eachEngine(test, "what a shortcut throws is reported as the codec's own error", (newMapper) => {
  const cause = new RangeError("no");
  const refuse = () => {
    throw cause;
  };
  const dispatch = withReadShortcut({ deserialize: refuse }, () => ({ object: { key: "k", pick: refuse } }));
  for (const [codec, json] of [
    [converting(refuse), '[null,"a"]'],
    [dispatch, '[null,{"k":"a"}]'],
  ] as const) {
    const error = thrown(() => reading(newMapper(), () => codec).readValue(json, THINGS));
    assert.equal([error.code, error.path, error.cause], ["REJECTED_VALUE", [1], cause]);
  }
  const mapper = writing(newMapper(), () => withWriteShortcut({ serialize: refuse }, refuse));
  const error = thrown(() => mapper.writeValueAsString([1, new Thing()]));
  assert.equal([error.code, error.path, error.cause], ["WRITE_FAILED", [1], cause]);
});

eachEngine(test, "a shortcut is not given null", (newMapper) => {
  const mapper = reading(newMapper(), (request) => converting((value) => `<${value}>`, request.find(t.unknown)));
  assert.equal(mapper.readValue('["a",null]', THINGS), ["<a>", null]);
});

eachEngine(test, "a null that a shortcut gives meets the rule for nulls", (newMapper) => {
  class Box {
    one: unknown = "unset";
    many: unknown[] = [];
  }
  annotate(Box, {
    members: {
      one: [JsonType(Thing), JsonSetter({ nulls: Nulls.SKIP })],
      many: [JsonType(THINGS), JsonSetter({ contentNulls: Nulls.SKIP })],
    },
  });
  const mapper = reading(newMapper(), () => converting((value) => value || null));
  assert.equal({ ...mapper.readValue('{"one":"","many":["a",""]}', Box) }, { one: "unset", many: ["a"] });
});

eachEngine(test, "fields that are left unfinished after a first key are refused", (newMapper) => {
  const unfinished: JsonSerializer = { serialize() {}, serializeFields: (_, gen) => gen.writeFieldName("open") };
  const mapper = writing(newMapper(), () => tagging(unfinished, 1));
  assert.is(thrown(() => mapper.writeValueAsString([new Thing()])).code, "MALFORMED_OUTPUT");
});

eachEngine(test, "a first key comes before the fields of any codec", (newMapper) => {
  const own: JsonSerializer = { serialize() {}, serializeFields: (_, gen) => gen.writeStringField("a", "b") };
  const json = writing(newMapper(), () => tagging(own, 1)).writeValueAsString([new Thing(), new Thing()]);
  assert.is(json, '[{"kind":"dot","a":"b"},{"kind":"dot","a":"b"}]');
});

eachEngine(test, "a wrapper that overrides a codec's work is not bypassed by its shortcut", (newMapper) => {
  const inner = converting(() => "inner");
  const own = { deserialize: () => "outer" };
  const heir = Object.assign(Object.create(inner), own);
  for (const codec of [heir, Object.create(heir), { ...inner, ...own }]) {
    assert.equal(reading(newMapper(), () => codec).readValue('["a","b"]', THINGS), ["outer", "outer"]);
  }
});

eachEngine(test, "a wrapper that spreads or inherits a built-in codec is not bypassed", (newMapper) => {
  for (const wrap of [
    (inner, own) => ({ ...inner, ...own }),
    (inner, own) => Object.assign(Object.create(inner), own),
  ]) {
    const own = { deserialize: (parser) => (parser.skipChildren(), "outer") };
    const mapper = reading(newMapper(), (request) => wrap(request.next(), own), Dot);
    assert.equal(mapper.readValue("[{},{}]", DOTS), ["outer", "outer"]);
    const dispatching = reading(newMapper(), (request) => byKind(wrap(request.find(Dot), own)));
    assert.equal(dispatching.readValue('[{"kind":"a"},{"kind":"a"}]', THINGS), ["outer", "outer"]);
    const writer = writing(
      newMapper(),
      (request) => wrap(request.next(), { serialize: (_, gen) => gen.writeNumber(0) }),
      Dot,
    );
    assert.is(writer.writerFor(DOTS).writeValueAsString([new Dot(), new Dot()]), "[0,0]");
  }
});

eachEngine(test, "with repeats refused, a dispatch still reports the first fault of the input", (newMapper) => {
  const mapper = reading(newMapper().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION), (request) =>
    byKind(request.find(Dot)),
  );
  const codeOf = (json: string) => thrown(() => mapper.readValue(json, THINGS)).code;
  assert.is(codeOf('[{"kind":"a","x":{"a":[oops]}}]'), "MISMATCHED_INPUT");
  assert.is(codeOf('[{"kind":"a","x":1,"kind":"a"}]'), "DUPLICATE_KEY");
  assert.is(codeOf('[{"x":1,"kind":"a","x":1}]'), "DUPLICATE_KEY");
});

test.run();
