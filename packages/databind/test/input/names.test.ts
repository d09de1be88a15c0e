import { deepStrictEqual as same } from "node:assert";
import {
  annotate,
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonMerge,
  JsonProperty,
  JsonType,
  t,
} from "@pollock/annotations";
import { JsonNode } from "@pollock/core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine, thrown } from "../../../../test/support/engines.js";
import { all, utf8 } from "../stream/support.js";

const RUN = "globalThis.ran=1";
const AS_CODE = [
  `"+(${RUN})+"`,
  `'+(${RUN})+'`,
  `"];${RUN};//`,
  `\${${RUN}}`,
  `\`+(${RUN})+\``,
  `*/${RUN}/*`,
  `\n${RUN}\n`,
  `\u2028${RUN}\u2028`,
  `\\";${RUN};//`,
  `};${RUN};{`,
  "\\",
  "$&$'$1",
  "</script>",
  "\ud800",
  "\0",
];
const INHERITED = ["__proto__", "constructor", "prototype", "toString", "hasOwnProperty", "__defineGetter__"];

const prototypes = () => [Object, Array, Function, Map].map((type) => Object.getOwnPropertyDescriptors(type.prototype));
const before = prototypes();

test.after.each(() => {
  assert.not.ok("ran" in globalThis);
  same(prototypes(), before);
});

eachEngine(test, "a JSON name, an alias, a class name or an enum value stays text", (newMapper) => {
  const mapper = newMapper();
  for (const name of [...AS_CODE, ...INHERITED]) {
    class Named {
      value = "";
      other = 0;
    }
    Object.defineProperty(Named, "name", { value: name });
    annotate(Named, {
      members: { value: [JsonProperty(name), JsonType(t.enum([name]))], other: [JsonAlias(`${name}2`)] },
    });
    const text = JSON.stringify({ [name]: name, other: 1 });
    for (const input of [text, utf8(text), JSON.stringify({ [`${name}2`]: 1, [name]: name })]) {
      const named = mapper.readValue(input, Named);
      same(named, Object.assign(new Named(), { value: name, other: 1 }));
      assert.is(mapper.writeValueAsString(named), text);
    }
  }
});

eachEngine(test, "a member's own name stays text, in a class or in t.object", (newMapper) => {
  const mapper = newMapper();
  for (const name of [...AS_CODE, ...INHERITED]) {
    const text = JSON.stringify({ [name]: { n: 1 } });
    const type = t.object({ [name]: t.object({ n: t.int }) });
    const value = mapper.readValue(text, type);
    same(value, JSON.parse(text));
    assert.is(mapper.writerFor(type).writeValueAsString(value), text);
    assert.is(thrown(() => mapper.readValue("{}", type)).code, "MISSING_PROPERTY");
    const optional = t.object({ [name]: t.optional(t.unknown) });
    assert.is(mapper.writerFor(optional).writeValueAsString({}), "{}");
  }
  for (const name of AS_CODE) {
    class Odd {
      [name] = 0;
    }
    const text = JSON.stringify({ [name]: 1 });
    assert.is(mapper.writeValueAsString(mapper.readValue(text, Odd)), text);
  }
});

const HOSTILE = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},"toString":{"a":1}}';

eachEngine(
  test,
  "keys such as __proto__ are data in plain values, records, maps, trees and streams",
  async (newMapper) => {
    const mapper = newMapper();
    const expected = JSON.parse(HOSTILE);
    for (const type of [t.unknown, t.record(t.unknown), t.record(t.record(t.unknown))]) {
      same(mapper.readValue(HOSTILE, type), expected);
      same(mapper.convertValue(expected, type), expected);
      same(
        await all(mapper.readerFor(type).at("/__proto__").readValues(`{"__proto__":[${HOSTILE}]}`, { as: "array" })),
        [expected],
      );
    }
    for (const type of [t.unknown, t.map(String, t.unknown), JsonNode]) {
      const value = mapper.readValue(HOSTILE, type);
      assert.is(mapper.writeValueAsString(value), HOSTILE);
      same(mapper.toPlain(value), expected);
    }
  },
);

eachEngine(test, "they are data in any-setters, updates and merges", (newMapper) => {
  class Open {
    @JsonAnySetter() @JsonAnyGetter() @JsonType(t.record(t.unknown)) rest: Record<string, unknown> = {};
  }
  class Merged {
    @JsonMerge() @JsonType(t.record(t.unknown)) record: Record<string, unknown> = {};
    @JsonMerge() @JsonType(t.unknown) plain: unknown = {};
  }
  const mapper = newMapper();
  const expected = JSON.parse(HOSTILE);
  same(mapper.readValue(HOSTILE, Open).rest, expected);
  assert.is(mapper.writeValueAsString(mapper.readerForUpdating(new Open()).readValue(HOSTILE)), HOSTILE);
  same(mapper.readerForUpdating({}).readValue(HOSTILE), expected);
  same(mapper.updateValue({}, expected), expected);
  const merged = mapper.readerForUpdating(new Merged()).readValue(`{"record":${HOSTILE},"plain":${HOSTILE}}`);
  same([merged.record, merged.plain], [expected, expected]);
  assert.not.ok("a" in Object.prototype.toString);
});

eachEngine(test, "what every object inherits is no property, enum value or place for a pointer", (newMapper) => {
  class Small {
    n = 0;
  }
  const mapper = newMapper();
  for (const name of INHERITED) {
    assert.is(thrown(() => mapper.readValue(`{"${name}":{}}`, Small)).code, "UNRECOGNIZED_PROPERTY");
    assert.is(thrown(() => mapper.readValue(`"${name}"`, t.enum({ A: "a" }))).code, "MISMATCHED_INPUT");
    assert.is(thrown(() => mapper.readerFor(Small).at(`/${name}`).readValue("{}")).code, "MISSING_PROPERTY");
  }
});

eachEngine(test, "a message stays short and on one line, whatever was sent", (newMapper) => {
  const mapper = newMapper();
  const long = JSON.stringify(`\n${"x".repeat(10_000)}`);
  const type = t.object({ n: t.int, map: t.map(t.int, t.int), url: URL });
  for (const text of [`{${long}:1}`, `{"n":${long}}`, `{"map":{${long}:1}}`, `{"url":${long}}`, `{"n":1} ${long}`]) {
    const { message } = thrown(() => mapper.readValue(text, type));
    assert.not.match(message, /x{61}|\n/);
  }
});

test.run();
