import { deepStrictEqual as same } from "node:assert";
import { createReadStream } from "node:fs";
import { readFile } from "node:fs/promises";
import { JsonIdentityInfo, JsonType, ObjectIdGenerators, t } from "@pollock/annotations";
import { JsonNode, JsonReadFeature, StreamReadFeature } from "@pollock/core";
import { DeserializationFeature, SimpleModule } from "@pollock/databind";
import { ReferencesModule } from "@pollock/references";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { corpusPath } from "../../../../test/support/corpus.js";
import { eachEngine, thrown } from "../../../../test/support/engines.js";
import { all, chunked, drain, Item, item, sourcesOf, utf16be, utf16le, utf8 } from "./support.js";

const ARRAY = { as: "array" } as const;
const ITEMS = [item(9007199254740993n, 'é😀"]}\\'), item(2)];
const [FIRST, SECOND] = ['{"id":9007199254740993,"name":"é😀\\"]}\\\\"}', '{"id":2}'];

eachEngine(test, "lines, concatenated values and indented values are all runs of root values", async (newMapper) => {
  const reader = newMapper().readerFor(Item);
  for (const text of [`${FIRST}\n${SECOND}\n`, FIRST + SECOND, `\r\n${FIRST}\r\n\r\n{\n  "id": 2\n}`]) {
    for (const source of sourcesOf(text)) same(await all(reader.readValues(source)), ITEMS);
  }
});

eachEngine(test, "scalars and null are values too", async (newMapper) => {
  const reader = newMapper().readerFor(t.unknown);
  const values = [12, "a", null, true, [], -0.5];
  for (const source of sourcesOf('12"a"null true[]-0.5')) same(await all(reader.readValues(source)), values);
  for (const source of sourcesOf('[12,"a",null,true,[],-0.5]')) {
    same(await all(reader.readValues(source, ARRAY)), values);
  }
});

eachEngine(test, "no input is no lines, but is no array", async (newMapper) => {
  const reader = newMapper().readerFor(Item);
  for (const source of ["", " \n", "\ufeff", utf8("\ufeff"), [], ["", ""]]) {
    same(await all(reader.readValues(source)), []);
    assert.is((await drain(reader.readValues(source, ARRAY))).error.code, "EMPTY_INPUT");
  }
  same(await all(reader.readValues(" [ ] ", ARRAY)), []);
});

eachEngine(test, "at finds an array in an envelope, past values that look like it", async (newMapper) => {
  const text = `{"x":{"data":[1]},"n":-1,"a/b":[0,{"s":"]","d\\u0061ta":[${FIRST},${SECOND}],"z":[]},2],"next":null}`;
  const reader = newMapper().readerFor(Item).at("/a~1b/1/data");
  for (const source of sourcesOf(text)) same(await all(reader.readValues(source, ARRAY)), ITEMS);
});

eachEngine(test, "with lines, at and a root name apply to each value", async (newMapper) => {
  const reader = newMapper().readerFor(Item);
  const text = `{"row":${FIRST}}\n{"row":${SECOND}}`;
  same(await all(reader.at("/row").readValues(text)), ITEMS);
  same(await all(reader.withRootName("row").readValues(text)), ITEMS);
});

eachEngine(test, "an envelope that is not as the pointer says is an error, however it is cut", async (newMapper) => {
  const reader = newMapper().readerFor(t.int).at("/data");
  for (const [text, code, pointer, values] of [
    ['{"other":[1]}', "MISSING_PROPERTY", "/data", []],
    ['"a string"', "MISSING_PROPERTY", "/data", []],
    ['{"data":null}', "MISMATCHED_INPUT", "/data", []],
    ['{"data":{}}', "MISMATCHED_INPUT", "/data", []],
    ['{"data":[1],"data":[2]}', "DUPLICATE_KEY", "", [1]],
    ['{"n":1;2,"data":[1]}', "UNEXPECTED_CHARACTER", "/n", []],
    ['{"n":[1},"data":[1]}', "UNEXPECTED_CHARACTER", "/n/1", []],
    ['{"data" [1]}', "UNEXPECTED_CHARACTER", "", []],
    ['{"data":[1],"n":tru}', "UNEXPECTED_CHARACTER", "/n", [1]],
    ['{"data":[1]} {}', "TRAILING_TOKENS", "", [1]],
  ] as const) {
    for (const source of sourcesOf(text)) {
      const result = await drain(reader.readValues(source, ARRAY));
      same([text, result.error?.code, result.error?.pointer, result.values], [text, code, pointer, values]);
    }
  }
});

eachEngine(test, "the wrong kind of sequence is answered with the right one", async (newMapper) => {
  const reader = newMapper().readerFor(Item);
  assert.match((await drain(reader.readValues(`[${SECOND}]`))).error.message, 'use { as: "array" }');
  assert.match((await drain(reader.readValues(`${SECOND}\n${SECOND}`, ARRAY))).error.message, 'use { as: "lines" }');
  assert.instance(
    thrown(() => reader.readValues("", { as: "csv" as never })),
    TypeError,
  );
});

eachEngine(test, "ignoring trailing tokens drops text after the array, and none inside it", async (newMapper) => {
  const reader = newMapper().readerFor(t.int).without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  same(await all(reader.readValues("[1,2] etc.", ARRAY)), [1, 2]);
  assert.is((await drain(reader.readValues("[1;2]", ARRAY))).error.code, "UNEXPECTED_CHARACTER");
  assert.is((await drain(reader.readValues("1;2"))).error.code, "UNEXPECTED_CHARACTER");
});

eachEngine(test, "the encoding is told once, and not again for each value", async (newMapper) => {
  const reader = newMapper().readerFor(t.int);
  for (const text of ["[1,\ufeff2]", "[1,\x002]"]) {
    for (const source of sourcesOf(text)) {
      const { values, error } = await drain(reader.readValues(source, ARRAY));
      same([values, error?.code], [[1], "UNEXPECTED_CHARACTER"]);
    }
  }
  assert.match((await drain(reader.readValues("\ufeff1\n\ufeff2"))).error.message, "byte-order mark");
});

eachEngine(test, "an array that is cut anywhere fails, after the values that were whole", async (newMapper) => {
  const reader = newMapper().readerFor(t.unknown).at("/data");
  const text = '{"n":10,"data":[{"a":"é😀"},1234,"x",true,[5]],"z":null}';
  const whole = [{ a: "é😀" }, 1234, "x", true, [5]];
  const ends = ['"}', "1234,", '"x"', "true,", "[5]"].map((part) => text.indexOf(part) + part.length);
  for (const encode of [(part: string) => part, utf8, utf16le, utf16be]) {
    const data = encode(text);
    for (let length = 2; length < data.length; length++) {
      const { values, error } = await drain(reader.readValues(chunked(data.slice(0, length), 3), ARRAY));
      const count = ends.filter((end) => encode(text.slice(0, end)).length <= length).length;
      same([length, error?.code, values], [length, "UNEXPECTED_END", whole.slice(0, count)]);
    }
  }
});

eachEngine(test, "a line that is cut fails, after the lines before it", async (newMapper) => {
  const mapper = newMapper();
  const bytes = utf8(`${SECOND}\n${FIRST}`);
  for (let length = SECOND.length + 2; length < bytes.length; length++) {
    const { values, error } = await drain(mapper.readerFor(Item).readValues(bytes.subarray(0, length)));
    same([error?.code, error?.location.line, values], ["UNEXPECTED_END", 2, [item(2)]]);
  }
  const halfAUnit = await drain(mapper.readerFor(t.int).readValues(utf16le("1\n23").subarray(0, 7)));
  same([halfAUnit.values, halfAUnit.error.code], [[1], "UNEXPECTED_END"]);
});

eachEngine(test, "an error far into a stream has the place that readValue gives", async (newMapper) => {
  const mapper = newMapper();
  for (const bad of ['{"name":"é", "id":"x"}', '{\n"id":1,\n "nme":2}', '{"id":1 2}', '{"name":""}', "-", "nul"]) {
    const text = `\ufeff{"data":[${`${FIRST},\r\n`.repeat(4000)}  ${FIRST}, ${bad}]}`;
    for (const input of [text, utf8(text), utf16be(text)]) {
      const expected = thrown(() => mapper.readerFor(t.array(Item)).at("/data").readValue(input));
      const { values, error } = await drain(mapper.readerFor(Item).at("/data").readValues(chunked(input, 4093), ARRAY));
      same([values.length, error.name, error.message], [4001, expected.name, expected.message]);
      same([error.path, error.location], [expected.path, expected.location]);
    }
  }
});

eachEngine(test, "an error in JSON Lines has its line, and its path within that line", async (newMapper) => {
  const reader = newMapper().readerFor(Item);
  for (const source of sourcesOf(`${SECOND}\r\n\r\n{"id":true}\n${SECOND}`)) {
    const { values, error } = await drain(reader.readValues(source));
    same([values.length, error.pointer, error.location], [1, "/id", { line: 3, column: 7, offset: 18 }]);
  }
});

eachEngine(test, "a deserializer sees its place in the whole stream", async (newMapper) => {
  class Spot {
    constructor(readonly at: unknown) {}
  }
  const module = new SimpleModule("spots").addDeserializer(Spot, {
    deserialize: (parser) => new Spot([parser.currentPath(), parser.currentTokenLocation()]),
  });
  const spots = await all(newMapper().registerModule(module).readerFor(Spot).readValues("[1,\n 2]", ARRAY));
  same(spots[1].at, [[1], { line: 2, column: 2, offset: 5 }]);
});

eachEngine(test, "object ids reach only within their own value", async (newMapper) => {
  @JsonIdentityInfo({ generator: ObjectIdGenerators.PropertyGenerator, property: "id" })
  class Stop {
    @JsonType(t.int) id = 0;
    @JsonType(() => Stop) next?: Stop;
  }
  const reader = newMapper().registerModule(new ReferencesModule()).readerFor(Stop);
  const { values, error } = await drain(reader.readValues('{"id":1,"next":1}\n{"id":2,"next":1}'));
  assert.is(values[0].next, values[0]);
  same([error.code, error.location.line], ["UNRESOLVED_REFERENCE", 2]);
});

eachEngine(test, "read features hold between values and in the envelope", async (newMapper) => {
  const reader = newMapper().readerFor(t.unknown).at("/data");
  for (const [feature, text, values] of [
    ["ALLOW_JAVA_COMMENTS", '/* " **/{"data"/**/:[1/*]*/,// [\n{"a"/*}*/:2}]}//', [1, { a: 2 }]],
    ["ALLOW_JAVA_COMMENTS", '{"data":[1]} // done', [1]],
    ["ALLOW_YAML_COMMENTS", '{"data":[1# ]\n,[2 # "\n]]}', [1, [2]]],
    ["ALLOW_SINGLE_QUOTES", `{'data':['"]',{'a':'}'}]}`, ['"]', { a: "}" }]],
    ["ALLOW_UNQUOTED_FIELD_NAMES", "{é#:0,data:[{a#b:1}]}", [{ "a#b": 1 }]],
    ["ALLOW_UNESCAPED_CONTROL_CHARS", '{"data":["a\nb"]}', ["a\nb"]],
    ["ALLOW_RS_CONTROL_CHAR", '\x1e{"data":[1\x1e,2]}', [1, 2]],
    ["ALLOW_TRAILING_COMMA", '{"data":[1,],}', [1]],
    ["ALLOW_MISSING_VALUES", '{"n":,"data":[,1,,]}', [null, 1, null, null]],
    ["ALLOW_NON_NUMERIC_NUMBERS", '{"data":[NaN,-Infinity]}', [NaN, -Infinity]],
    ["ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS", '{"data":[1.,2]}', [1, 2]],
  ] as const) {
    for (const source of sourcesOf(text)) {
      same(await all(reader.with(JsonReadFeature[feature]).readValues(source, ARRAY)), values);
      assert.match((await drain(reader.readValues(source, ARRAY))).error.message, feature);
    }
  }
  const open = await drain(reader.with(JsonReadFeature.ALLOW_JAVA_COMMENTS).readValues('{"data":[1]} /* ', ARRAY));
  assert.is(open.error.code, "UNEXPECTED_END");
  const twice = '{"n":1,"n":2,"data":[1]}';
  same(await all(reader.readValues(twice, ARRAY)), [1]);
  const strict = reader.with(StreamReadFeature.STRICT_DUPLICATE_DETECTION);
  assert.is((await drain(strict.readValues(twice, ARRAY))).error.code, "DUPLICATE_KEY");
});

eachEngine(test, "a value far larger than a chunk is read whole, and so are those after it", async (newMapper) => {
  const large = { text: 'é😀\\"'.repeat(100_000), list: Array.from({ length: 100_000 }, (_, i) => i / -8 - 1) };
  const text = JSON.stringify([1, large, 2]);
  const reader = newMapper().readerFor(t.unknown);
  for (const source of [text, chunked(utf8(text), 9973), chunked(utf16le(text), 9973)]) {
    same(await all(reader.readValues(source, ARRAY)), [1, large, 2]);
  }
});

eachEngine(test, "trees and values with a then method are delivered as they are", async (newMapper) => {
  class Step {
    n = 0;
    then(): void {
      throw new Error("It was awaited.");
    }
  }
  const mapper = newMapper();
  assert.is((await all(mapper.readerFor(Step).readValues('{"n":1} {"n":2}')))[1].n, 2);
  same((await all(mapper.readerFor(JsonNode).readValues("[1.50] null"))).map(String), ["[1.50]", "null"]);
});

const phones = corpusPath("amazon_cellphones.ndjson");
if (phones) {
  eachEngine(test, "amazon_cellphones.ndjson reads as tuples", async (newMapper) => {
    const mapper = newMapper();
    const bytes = await readFile(phones);
    const lines = bytes.toString().trim().split("\n");
    const Phone = t.tuple(String, String, String, String, String, Number, String, t.int, String);
    const afterHeader = createReadStream(phones, { start: bytes.indexOf(10), highWaterMark: 1021 });
    const rows = await all(mapper.readerFor(Phone).readValues(afterHeader));
    assert.is(rows.length, 792);
    same(
      rows,
      lines.slice(1).map((line) => JSON.parse(line)),
    );
    const { error } = await drain(mapper.readerFor(Phone).readValues(createReadStream(phones)));
    same([error.pointer, error.location.line], ["/5", 1]);
  });
}

test.run();
