import { readdirSync, readFileSync } from "node:fs";
import {
  annotate,
  JsonDeserialize,
  JsonFormat,
  JsonIgnore,
  JsonInject,
  JsonProperty,
  JsonType,
  Shape,
  t,
  type TypeRef,
} from "@pollock/annotations";
import { JsonError } from "@pollock/core";
import {
  DeserializationFeature,
  MapperFeature,
  ObjectMapper,
  Presets,
  SerializationFeature,
  type Feature,
} from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { both, made, same, thrown } from "../support.js";

const write = (value: unknown) => (mapper: ObjectMapper) => mapper.writeValueAsString(value);
const read = (text: string, type: TypeRef) => (mapper: ObjectMapper) => mapper.readValue(text, type);

/** What `run` gives, or the code of its error. */
function outcome(run: (mapper: ObjectMapper) => unknown, mapper: ObjectMapper) {
  try {
    return run(mapper);
  } catch (error) {
    if (error instanceof JsonError) return `!${error.code}`;
    throw error;
  }
}

class Counter {
  count: number | null = 1;
  @JsonType(t.array(String)) tags: string[] = [];
}
class Injected {
  @JsonInject() tenant = "none";
}
class Misspelt {
  pin = 1;
}
annotate(Misspelt, { members: { pim: [JsonIgnore()] } });
class Link {
  @JsonProperty() getURL() {
    return "a";
  }
}
const urls = new Map([
  [new URL("b:1"), 1],
  [new URL("a:1"), 2],
]);

/** The features that no twin case names, each with its outcome when on and when off. */
const EFFECTS: [Feature, (mapper: ObjectMapper) => unknown, unknown, unknown][] = [
  [
    SerializationFeature.FAIL_ON_ORDER_MAP_BY_INCOMPARABLE_KEY,
    (mapper) => mapper.enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS).writeValueAsString(urls),
    "!INVALID_DEFINITION",
    '{"b:1":1,"a:1":2}',
  ],
  [
    SerializationFeature.WRITE_UTC_AS_OFFSET,
    (mapper) => mapper.disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS).writeValueAsString([new Date(0)]),
    '["1970-01-01T00:00:00.000+00:00"]',
    '["1970-01-01T00:00:00.000Z"]',
  ],
  [
    SerializationFeature.WRITE_BIGDECIMAL_AS_PLAIN,
    (mapper) => mapper.writerFor(t.decimal).writeValueAsString("1E+3"),
    "1000",
    "1E+3",
  ],
  [SerializationFeature.WRITE_NULL_MAP_VALUES, write(new Map([["a", null]])), '{"a":null}', "{}"],
  [SerializationFeature.WRITE_EMPTY_JSON_ARRAYS, write(new Counter()), '{"count":1,"tags":[]}', '{"count":1}'],
  [
    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
    read('{"count":null}', Counter),
    "!NULL_VALUE",
    made(Counter, { count: null }),
  ],
  [DeserializationFeature.FAIL_ON_UNKNOWN_INJECT_VALUE, read("{}", Injected), "!INVALID_DEFINITION", new Injected()],
  [DeserializationFeature.ACCEPT_LOOSE_SCALARS, read("[1.50]", t.array(String)), ["1.50"], "!MISMATCHED_INPUT"],
  [MapperFeature.USE_STD_BEAN_NAMING, write(new Link()), '{"URL":"a"}', '{"url":"a"}'],
  [MapperFeature.FAIL_ON_UNKNOWN_MEMBERS, write(new Misspelt()), "!INVALID_DEFINITION", '{"pin":1}'],
  [MapperFeature.REQUIRE_DECLARED_TYPES, write(new Link()), "!INVALID_DEFINITION", '{"url":"a"}'],
];

for (const [feature, run, on, off] of EFFECTS) {
  both(`${feature} has its effect`, (newMapper) => {
    same(
      [true, false].map((state) => outcome(run, newMapper().configure(feature, state))),
      [on, off],
    );
  });
}

test("every feature is switched by a twin case or by a test here", () => {
  const groups = new URL("../../../../conformance/groups/", import.meta.url);
  const files = readdirSync(groups, { recursive: true, encoding: "utf8" }).filter((file) => /\.(ts|txt)$/.test(file));
  const words = new Set(
    files.flatMap((file) => readFileSync(new URL(file, groups), "utf8").match(/\b[A-Z_]{9,}\b/g) ?? []),
  );
  const tested = [...EFFECTS.map(([feature]) => feature), MapperFeature.USE_CODE_GENERATION];
  const all = [SerializationFeature, DeserializationFeature, MapperFeature].flatMap((group) => Object.entries(group));
  same(
    all.filter(([name, feature]) => !words.has(name) && !tested.includes(feature)),
    [],
  );
});

const LENIENCIES: [string, TypeRef, unknown][] = [
  ['{"a":1,"a":2}', t.record(t.int), { a: 2 }],
  ['{"count":1,"count":2}', Counter, made(Counter, { count: 2 })],
  ['["1"]', t.array(t.int), [1]],
  ['["1"]', t.array(t.long), [1n]],
  ['["1.5"]', t.array(Number), [1.5]],
  ['["1.5"]', t.array(t.decimal), ["1.5"]],
  ['["true"]', t.array(Boolean), [true]],
  ["[1]", t.array(Boolean), [true]],
  ["[true]", t.array(String), ["true"]],
  ['[""]', t.array(t.int), [null]],
  ['[" "]', t.array(t.int), [null]],
  ['["null"]', t.array(Boolean), [null]],
  ['[""]', t.array(Date), [null]],
  ['[""]', t.array(URL), [null]],
  ['["5"]', t.array(Date), [new Date(5)]],
  ["[1]", t.array(t.enum(["a", "b"])), ["b"]],
  ['[" a "]', t.array(t.enum(["a", "b"])), ["a"]],
];

both("Presets.STRICT refuses each leniency that the defaults allow", (newMapper) => {
  for (const [text, type, value] of LENIENCIES) {
    same(newMapper().readValue(text, type), value);
    assert.instance(
      thrown(() => newMapper(Presets.STRICT).readValue(text, type)),
      JsonError,
      text,
    );
  }
});

both("Presets.STRICT reads what it writes", (newMapper) => {
  class Shaped {
    @JsonFormat({ shape: Shape.STRING }) @JsonType(t.long) id = 1n;
    @JsonFormat({ shape: Shape.NUMBER }) on = false;
    @JsonFormat({ shape: Shape.NUMBER }) @JsonType(t.enum(["a", "b"])) kind = "a";
    ratio = 0;
  }
  const mapper = newMapper(Presets.STRICT);
  const value = made(Shaped, { id: 2n, on: true, kind: "b", ratio: NaN });
  same(mapper.writeValueAsString(value), '{"id":"2","on":1,"kind":1,"ratio":"NaN"}');
  same(mapper.readValue(mapper.writeValueAsBytes(value), Shaped), value);
});

both("the presets of Spring Boot and Jackson 3 change dates, unknown keys and order", (newMapper) => {
  class Event {
    name = "a";
    at = new Date(0);
  }
  same(
    newMapper(Presets.SPRING_BOOT_3).writeValueAsString(new Event()),
    '{"name":"a","at":"1970-01-01T00:00:00.000+00:00"}',
  );
  same(newMapper(Presets.JACKSON_3).writeValueAsString(new Event()), '{"at":"1970-01-01T00:00:00.000Z","name":"a"}');
  for (const preset of [Presets.SPRING_BOOT_3, Presets.JACKSON_3])
    same(newMapper(preset).readValue('{"x":1}', Event), new Event());
});

both("a builder reads an array in the order in which its class writes it", (newMapper) => {
  @JsonFormat({ shape: Shape.ARRAY })
  @JsonDeserialize({ builder: () => RangeBuilder })
  class Range {
    @JsonProperty() lo = 0;
    @JsonProperty() hi = 0;
    get size() {
      return this.hi - this.lo;
    }
  }
  class RangeBuilder {
    range = new Range();
    withHi(hi: number) {
      this.range.hi = hi;
    }
    withLo(lo: number) {
      this.range.lo = lo;
    }
    build() {
      return this.range;
    }
  }
  const range = made(Range, { lo: 1, hi: 9 });
  same(newMapper().writeValueAsString(range), "[1,9,8]");
  same(newMapper().readValue("[1,9,8]", Range), range);
});

test.run();
