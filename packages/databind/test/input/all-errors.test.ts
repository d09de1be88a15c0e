import { deepStrictEqual as same } from "node:assert";
import {
  JsonAnySetter,
  JsonCreator,
  JsonSubTypes,
  JsonType,
  JsonTypeInfo,
  JsonUnwrapped,
  Id,
  t,
} from "@pollock/annotations";
import { InvalidDefinitionError, type ReadResult, SimpleModule } from "@pollock/databind";
import { PolymorphismModule } from "@pollock/polymorphism";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine, thrown } from "../../../../test/support/engines.js";
import { utf8 } from "../stream/support.js";
import { Line, Order } from "./support.js";

const faults = (result: ReadResult<unknown>): string[] =>
  result.ok ? [] : result.errors.map(({ code, pointer }) => `${code} ${pointer}`);

eachEngine(test, "every mismatch is returned with its pointer, and the first is what readValue throws", (newMapper) => {
  const reader = newMapper().readerFor(Order);
  const text = '{"status":"LOST","nte":{"a":[1]},"gift":[{}],\n"lines":[{"sku":"a"},{"quantity":2.5},7,{"sku":{}}]}';
  for (const input of [text, utf8(text)]) {
    const result = reader.tryReadValue(input);
    same(faults(result), [
      "MISMATCHED_INPUT /status",
      "UNRECOGNIZED_PROPERTY /nte",
      "MISMATCHED_INPUT /gift",
      "MISMATCHED_INPUT /lines/1/quantity",
      "MISSING_PROPERTY /lines/1/sku",
      "MISMATCHED_INPUT /lines/2",
      "MISMATCHED_INPUT /lines/3/sku",
      "MISSING_PROPERTY /id",
    ]);
    assert.ok(!result.ok);
    assert.is(result.errors[0].message, thrown(() => reader.readValue(input)).message);
    same(
      result.errors.map(({ location }) => location!.line),
      [1, 1, 1, 2, 2, 2, 2, 1],
    );
  }
});

eachEngine(test, "each kind of container goes on after a mismatch", (newMapper) => {
  const type = t.object({
    map: t.map(t.int, t.int),
    record: t.record(t.int),
    set: t.set(t.int),
    pair: t.tuple(t.int, Date),
    must: String,
  });
  const text = '{"map":{"x":1,"2":"y"},"record":{"a/b":[],"~":{}},"set":["x",1,"y"],"pair":["x","y"],"must":null}';
  same(
    faults(newMapper().readerFor(type).tryReadValue(text)).map((fault) => fault.split(" ")[1]),
    ["/map", "/map/2", "/record/a~1b", "/record/~0", "/set/0", "/set/2", "/pair/0", "/pair/1", "/must"],
  );
});

eachEngine(test, "subtypes, unwrapped values and any-setters report theirs", (newMapper) => {
  @JsonTypeInfo({ use: Id.NAME, property: "kind" })
  @JsonSubTypes(() => [{ value: Box, name: "box" }])
  class Parcel {}
  class Box extends Parcel {
    @JsonUnwrapped() @JsonType(Line) line?: Line;
    @JsonAnySetter() @JsonType(t.record(t.int)) sizes: Record<string, number> = {};
  }
  const reader = newMapper().registerModule(new PolymorphismModule()).readerFor(t.array(Parcel));
  same(
    faults(reader.tryReadValue('[{"kind":"tube"},{"sku":"a","quantity":"x","depth":"y","kind":"box"},{}]')).map(
      (fault) => fault.split("/").slice(0, 2).join("/"),
    ),
    ["INVALID_TYPE_ID /0", "MISMATCHED_INPUT /1", "MISMATCHED_INPUT /1", "INVALID_TYPE_ID /2"],
  );
});

eachEngine(test, "a creator never sees a value that failed, and its own refusal is collected", (newMapper) => {
  const calls = new Set<string>();
  @JsonCreator({
    properties: [
      { name: "lo", type: t.int },
      { name: "hi", type: t.int },
    ],
  })
  class Span {
    constructor(lo: number, hi: number) {
      calls.add(`${lo}-${hi}`);
      if (lo > hi) throw new RangeError("lo is above hi");
    }
  }
  const result = newMapper()
    .readerFor(t.array(Span))
    .tryReadValue('[{"lo":"x","hi":1},{"lo":3,"hi":2},{"lo":1,"hi":2}]');
  same(faults(result), ["MISMATCHED_INPUT /0/lo", "REJECTED_VALUE /1"]);
  same([...calls], ["3-2", "1-2"]);
});

eachEngine(test, "mismatches under a deserializer are collected, and it gets no broken value", (newMapper) => {
  class Wrapped {
    constructor(readonly line: Line) {
      assert.instance(line, Line);
    }
  }
  const module = new SimpleModule("wrapped").addDeserializer(Wrapped, {
    deserialize: (parser, context) => new Wrapped(context.readValue(parser, Line)),
  });
  const reader = newMapper().registerModule(module).readerFor(t.array(Wrapped));
  same(faults(reader.tryReadValue('[{"quantity":"x"},{"sku":[]}]')), [
    "MISMATCHED_INPUT /0/quantity",
    "MISSING_PROPERTY /0/sku",
    "MISMATCHED_INPUT /1/sku",
  ]);
});

eachEngine(test, "at most 100 are returned", (newMapper) => {
  const reader = newMapper().readerFor(t.array(t.int));
  for (const [count, expected] of [
    [99, 99],
    [100, 100],
    [5000, 100],
  ]) {
    const found = faults(reader.tryReadValue(JSON.stringify(Array(count).fill("x"))));
    same(
      found,
      Array.from({ length: expected }, (_, i) => `MISMATCHED_INPUT /${i}`),
    );
  }
});

eachEngine(test, "bad syntax, a limit or trailing text ends the list", (newMapper) => {
  const reader = newMapper().setLimits({ maxStringLength: 3 }).readerFor(t.array(t.int));
  same(faults(reader.tryReadValue('["x",1,')), ["MISMATCHED_INPUT /0", "UNEXPECTED_END /2"]);
  same(faults(reader.tryReadValue('["x","long","y"]')), ["MISMATCHED_INPUT /0", "MAX_STRING_LENGTH /1"]);
  same(faults(reader.tryReadValue('["x"] 1')), ["MISMATCHED_INPUT /0", "TRAILING_TOKENS "]);
  same(faults(reader.tryReadValue("<html>")), ["UNEXPECTED_CHARACTER "]);
  same(faults(reader.tryReadValue("")), ["EMPTY_INPUT "]);
  same(faults(reader.tryReadValue("{}")), ["MISMATCHED_INPUT "]);
});

eachEngine(test, "pointers start at the root of the input, with at or a root name", (newMapper) => {
  const reader = newMapper().readerFor(t.array(t.int));
  for (const inner of [reader.at("/d"), reader.withRootName("d")]) {
    same(faults(inner.tryReadValue('{"d":["x","y"]}')), ["MISMATCHED_INPUT /d/0", "MISMATCHED_INPUT /d/1"]);
  }
});

eachEngine(test, "an update that fails changes nothing", (newMapper) => {
  const line = Object.assign(new Line(), { sku: "a" });
  const result = newMapper().readerForUpdating(line).tryReadValue('{"sku":"b","quantity":"x","price":[]}');
  same(faults(result), ["MISMATCHED_INPUT /quantity", "MISMATCHED_INPUT /price"]);
  same(line, Object.assign(new Line(), { sku: "a" }));
});

eachEngine(test, "a fault of the classes is thrown", (newMapper) => {
  class Loose {
    count = 0;
    tags = new Set();
  }
  const reader = newMapper().readerFor(Loose);
  for (const text of ['{"tags":[]}', '{"count":"x","tags":[]}']) {
    assert.instance(
      thrown(() => reader.tryReadValue(text)),
      InvalidDefinitionError,
    );
  }
});

test.run();
