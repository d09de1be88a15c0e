import { JsonFactory, JsonGenerationError, JsonWriteFeature, type TextGenerator } from "@pollock/core";
import { javaDouble, type Utf8Generator } from "@pollock/core/internal";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { copied, parserOn, thrown, utf8, written } from "./support.js";

const generator = (indent?: number | string): TextGenerator => new JsonFactory().createGenerator({ indent });
const using = (...features: JsonWriteFeature[]): TextGenerator =>
  new JsonFactory().enable(...features).createGenerator();

test("writes every kind of value", () => {
  const text = written((gen) => {
    gen.writeStartObject();
    gen.writeStringField("s", "x");
    gen.writeNumberField("n", 1.5);
    gen.writeBooleanField("b", false);
    gen.writeNullField("z");
    gen.writeObjectFieldStart("o");
    gen.writeEndObject();
    gen.writeArrayFieldStart("a");
    for (const value of [2n ** 70n, "250.00", -0, 1e21, NaN, -Infinity]) gen.writeNumber(value);
    gen.writeBinary(Uint8Array.of(0, 0xfb, 0xff, 97).subarray(1));
    gen.writeString(null as never);
    gen.writeBinary(null as never);
    gen.writeEndArray();
    gen.writeEndObject();
  });
  const array = '[1180591620717411303424,250.00,0,1e+21,"NaN","-Infinity","+/9h",null,null]';
  assert.is(text, `{"s":"x","n":1.5,"b":false,"z":null,"o":{},"a":${array}}`);
});

const CALLS: Record<string, (gen: TextGenerator) => unknown> = {
  "{": (gen) => gen.writeStartObject(),
  "}": (gen) => gen.writeEndObject(),
  "[": (gen) => gen.writeStartArray(),
  "]": (gen) => gen.writeEndArray(),
  k: (gen) => gen.writeFieldName("k"),
  1: (gen) => gen.writeNumber(1),
  r: (gen) => gen.writeRawValue("[]"),
  $: (gen) => gen.toText(),
};
const play = (gen: TextGenerator, calls: string): void => [...calls].forEach((call) => CALLS[call](gen));

test("refuses each call that would make the JSON malformed", () => {
  const scripts = "} ] k $ 11 1[ 1r []] {1 {r {[ {] {kk {k} {k11 {$ {k$ [k [} [$ [[]$ 1$1 1$$";
  for (const script of scripts.split(" ")) {
    const gen = generator();
    play(gen, script.slice(0, -1));
    const error = thrown(() => play(gen, script.slice(-1)));
    assert.instance(error, JsonGenerationError, script);
    assert.is(error.code, "MALFORMED_OUTPUT");
  }
});

test("a refused call says what was expected, and writes nothing", () => {
  const gen = generator();
  play(gen, "{k1");
  assert.throws(() => play(gen, "1"), /Cannot write a value here: expected a key or the end of the object/);
  play(gen, "}");
  assert.is(gen.toText(), '{"k":1}');
});

test("refuses an argument of the wrong kind", () => {
  const wrong = {
    writeNumber: ["", " 1", "01", "1.", "+1", "1,2", "0x1", "NaN", "1\n", null, {}],
    writeString: [undefined, 1],
    writeBoolean: [1, "true"],
    writeBinary: [undefined, "abc", [1], new ArrayBuffer(3), Uint16Array.of(300)],
    writeRawValue: [1, "", " ", "1 2", "1,2", "{", "[1,]", "'a'", "\ufeff1", '"\n"', "NaN"],
  };
  for (const [method, values] of Object.entries(wrong)) {
    for (const value of values) {
      assert.is(thrown(() => (generator() as any)[method](value)).code, "MALFORMED_OUTPUT", `${method} ${value}`);
    }
  }
  const gen = generator();
  gen.writeStartObject();
  assert.throws(() => gen.writeFieldName(1 as never), /A key must be a string/);
});

test("a slot holds a serializer to exactly one value", () => {
  const inSlot = (calls: string): string =>
    written((gen) => {
      play(gen, "[1");
      const slot = (gen as Utf8Generator).openSlot();
      play(gen, calls);
      (gen as Utf8Generator).closeSlot(slot);
      play(gen, "1]");
    });
  assert.equal(["{k1}", "r"].map(inSlot), ['[1,{"k":1},1]', "[1,[],1]"]);
  for (const calls of ["", "11", "]", "[", "{k1", "1]"])
    assert.is(thrown(() => inSlot(calls)).code, "MALFORMED_OUTPUT");
});

test("a raw value is embedded as it is, but for a lone surrogate", () => {
  const text = written((gen) => {
    play(gen, "[1");
    gen.writeRawValue(' {"é" : 1.50 }');
    gen.writeRawValue('"\ud800😀"');
    play(gen, "]");
  });
  assert.is(text, '[1, {"é" : 1.50 },"\\ud800😀"]');
});

test("writes every UTF-16 unit as JSON.stringify does, in short and long strings", () => {
  const all = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
  const texts = [all.join(""), all.reverse().join(""), `${"é".repeat(16383)}😀`, "\0".repeat(40_000), ""];
  for (const each of all.slice(-300)) texts.push(each, `${"a".repeat(41)}${each}b`);
  for (const text of texts) {
    const gen = generator();
    gen.writeString(text);
    assert.equal(gen.toBytes(), utf8(JSON.stringify(text)));
    assert.is(
      written((each) => each.writeString(text)),
      JSON.stringify(text),
    );
  }
});

const NESTED = '{"a":[1,[],{},[2,{"b":null}]],"c":{"d":"e"}}';

test("the default indent is Jackson's layout", () => {
  const lines = [
    "{",
    '  "a" : [ 1, [ ], { }, [ 2, {',
    '    "b" : null',
    "  } ] ],",
    '  "c" : {',
    '    "d" : "e"',
    "  }",
    "}",
  ];
  assert.is(copied(NESTED, generator("default")), lines.join("\n"));
});

test("any other indent is the layout of JSON.stringify", () => {
  for (const indent of [0, 2, 11, "", "\t", " ".repeat(12)]) {
    assert.is(copied(NESTED, generator(indent)), JSON.stringify(JSON.parse(NESTED), null, indent));
  }
  for (const indent of [-1, 1.5, "--"]) assert.throws(() => generator(indent), /An indent is/);
});

test("each escaping feature applies to keys, strings and raw values", () => {
  const json = '{"/é<":"</a>&\'\u2028😀\\\\/"}';
  const expected = {
    ESCAPE_NON_ASCII: String.raw`{"/\u00e9<":"</a>&'\u2028\ud83d\ude00\\/"}`,
    ESCAPE_FORWARD_SLASHES: '{"\\/é<":"<\\/a>&\'\u2028😀\\\\\\/"}',
    ESCAPE_HTML: '{"/é\\u003c":"\\u003c/a\\u003e\\u0026\\u0027\\u2028😀\\\\/"}',
  };
  for (const [name, text] of Object.entries(expected)) {
    const feature = JsonWriteFeature[name as keyof typeof expected];
    assert.is(copied(json, using(feature)), text);
    assert.is(
      written((gen) => gen.writeRawValue(json), using(feature)),
      text,
    );
  }
});

test("a slash that is escaped already is not escaped again", () => {
  assert.is(
    written((gen) => gen.writeRawValue('"\\//"'), using(JsonWriteFeature.ESCAPE_FORWARD_SLASHES)),
    '"\\/\\/"',
  );
});

test("WRITE_NUMBERS_AS_STRINGS quotes every number once", () => {
  const write = (gen: TextGenerator): void => {
    gen.writeStartArray();
    for (const value of [1, 2n, "3.0", NaN]) gen.writeNumber(value);
    gen.writeEndArray();
  };
  assert.is(written(write, using(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS)), '["1","2","3.0","NaN"]');
});

test("output grows past any buffer, whatever is being written then", () => {
  for (const item of [-Number.MAX_VALUE, "é\n", "a".repeat(700), [[]], null]) {
    const values = new Array(8000).fill(item);
    // An open generator holds the spare memory, so that the next ones start small.
    const holder = generator();
    assert.is(copied(JSON.stringify(values), generator(1)), JSON.stringify(values, null, 1));
    assert.is(copied("1", holder), "1");
  }
});

test("bytes that were taken are not changed by later writing", () => {
  const gen = generator();
  gen.writeString("first");
  const bytes = gen.toBytes();
  copied('"second"');
  assert.equal([bytes, bytes.buffer.byteLength], [utf8('"first"'), 7]);
});

test("copying a key takes its value too, and leaves the parser on the last token", () => {
  const parser = parserOn('{"a":[1.50,{"b":1E2}],"c":2}', 2);
  const text = written((gen) => {
    gen.writeStartObject();
    gen.copyCurrentStructure(parser);
    gen.writeEndObject();
  });
  assert.equal([text, parser.nextFieldName()], ['{"a":[1.50,{"b":1E2}]}', "c"]);
  assert.throws(() => generator().copyCurrentEvent(parserOn("1", 0)), /call nextToken first/);
});

test("a double in Java's layout has the digits and exponent that Java gives", () => {
  const texts = "0.0 -0.0 1.0 0.002 1.0E-4 9999999.0 1.0E7 -1.25E10 1.0E23 4.9E-324 9.9E-324 2.0E-323 9.9E-323";
  for (const text of texts.split(" ")) assert.is(javaDouble(Number(text)), text);
});

test.run();
