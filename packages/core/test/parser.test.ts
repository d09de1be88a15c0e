import { JsonFactory, JsonParseError, type JsonParser } from "@pollock/core";
import { runInNewContext } from "node:vm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { bothForms, parserOn, readAll, rest, thrown, utf16, utf8 } from "./support.js";

test("gives each token with its text, name, depth and path", () => {
  for (const input of bothForms(' {"a":[1,-2.5e1,{}],\t"b":"x",\r\n"c":[true,false,null]} ')) {
    const parser = parserOn(input, 0);
    const seen = [];
    assert.is(parser.currentToken(), null);
    for (let token; (token = parser.nextToken());) {
      const path = parser.currentPath().join("/");
      seen.push(`${token} ${parser.getText()} ${parser.currentName()} ${parser.getNestingDepth()} /${path}`);
    }
    assert.equal(seen, [
      "START_OBJECT { null 1 /",
      "FIELD_NAME a a 1 /a",
      "START_ARRAY [ a 2 /a",
      "VALUE_NUMBER_INT 1 null 2 /a/0",
      "VALUE_NUMBER_FLOAT -2.5e1 null 2 /a/1",
      "START_OBJECT { null 3 /a/2",
      "END_OBJECT } null 2 /a/2",
      "END_ARRAY ] a 1 /a",
      "FIELD_NAME b b 1 /b",
      "VALUE_STRING x b 1 /b",
      "FIELD_NAME c c 1 /c",
      "START_ARRAY [ c 2 /c",
      "VALUE_TRUE true null 2 /c/0",
      "VALUE_FALSE false null 2 /c/1",
      "VALUE_NULL null null 2 /c/2",
      "END_ARRAY ] c 1 /c",
      "END_OBJECT } null 0 /",
    ]);
    assert.is(parser.nextToken(), null);
  }
});

test("reads root values in turn, and none from blank input", () => {
  assert.equal(readAll('1 2\n\n{}[]"a""b"\r\ntrue'), [1, 2, {}, [], "a", "b", true]);
  for (const input of ["", " \n", "\ufeff", new Uint8Array(), utf8("\ufeff")]) assert.equal(readAll(input), []);
});

test("does not split a root word or number in two", () => {
  for (const text of ["truefalse", "null1", "1true", "1-2", "1.5.2", "1e2e3"]) {
    assert.is(thrown(() => parserOn(text)).code, "UNEXPECTED_CHARACTER", text);
  }
});

test("nextFieldName, nextValue and skipChildren move as Jackson's do", () => {
  const parser = parserOn('{"a":{"b":["}",{}]},"c":1}');
  assert.is(parser.nextValue(), "START_OBJECT");
  assert.is(parser.skipChildren().currentToken(), "END_OBJECT");
  assert.is(parser.nextFieldName(), "c");
  assert.is(parser.skipChildren().currentToken(), "FIELD_NAME");
  assert.is(parser.nextFieldName(), null);
  assert.is(parser.getIntValue(), 1);
});

test("what is skipped is still checked", () => {
  for (const input of ["[[1,]]", '["\\x"]', "[01]", '[{"a"}]', "[[", Uint8Array.of(91, 34, 0xff, 34, 93)]) {
    assert.instance(
      thrown(() => parserOn(input).skipChildren()),
      JsonParseError,
    );
  }
});

test("a number keeps its spelling, whatever was asked of it before", () => {
  for (const text of ["0", "-0", "250.00", "1E+2", "1e-07", "0.0000001", "9007199254740993", "1e999999999"]) {
    const parser = parserOn(`[${text},1]`, 2);
    assert.ok(Object.is(parser.getDoubleValue(), Number(text)), text);
    assert.equal([parser.getText(), parser.getDecimalValue(), rest(parser)], [text, text, "1 ]"]);
  }
});

test("a plain number is a bigint only for an integer outside the safe range", () => {
  const texts = ["9007199254740991", "9007199254740992", "-9007199254740993", "1e20", "9007199254740993.0"];
  const values = texts.map((text) => parserOn(text).getNumberValue());
  assert.equal(values, [9007199254740991, 9007199254740992n, -9007199254740993n, 1e20, 9007199254740992]);
});

test("whole numbers are read in any spelling, up to the ends of their range", () => {
  const ints = ["12.0", "1.2e1", "1200e-2", "-0", "0e999999999", "2147483647", "-2147483648"];
  assert.equal(
    ints.map((text) => parserOn(text).getIntValue()),
    [12, 12, 12, 0, 0, 2147483647, -2147483648],
  );
  assert.is(parserOn("9223372036854775807").getLongValue(), 2n ** 63n - 1n);
  assert.is(parserOn("-9223372036854775808").getLongValue(), -(2n ** 63n));
  assert.is(parserOn("1.5e30").getBigIntegerValue(), 15n * 10n ** 29n);
});

test("a token refuses to give a value that it does not hold", () => {
  const cases: [string, keyof JsonParser, string][] = [
    ["2147483648", "getIntValue", "a whole number of 32 bits, but found the number 2147483648"],
    ["2.7", "getIntValue", "a whole number of 32 bits, but found the number 2.7"],
    ["1e999999999", "getLongValue", "a whole number of 64 bits, but found the number 1e999999999"],
    ["9223372036854775808", "getLongValue", "a whole number of 64 bits, but found the number 9223372036854775808"],
    ["1e-999999999", "getBigIntegerValue", "a whole number, but found the number 1e-999999999"],
    ['"1"', "getDoubleValue", 'a number, but found the string "1"'],
    ["null", "getBooleanValue", "true or false, but found null"],
    ["[]", "getNumberValue", "a number, but found an array"],
    ["", "getDecimalValue", "a number, but found the end of the input"],
    ['"YQ"', "getBinaryValue", 'Base64 text, but found the string "YQ"'],
    ['"Y=Q="', "getBinaryValue", 'Base64 text, but found the string "Y=Q="'],
  ];
  for (const [text, getter, message] of cases) {
    const error = thrown(() => (parserOn(text)[getter] as () => unknown).call(parserOn(text)));
    assert.equal([error.code, error.originalMessage], ["WRONG_TOKEN", `Expected ${message}.`]);
  }
});

test("reads Base64, and any scalar but null as a string", () => {
  assert.equal(parserOn('"+/8A\\nYQ=="').getBinaryValue(), Uint8Array.of(0xfb, 0xff, 0, 97));
  const texts = ['"a"', "1.0", "true", "null", "[]"].map((text) => parserOn(text).getValueAsString());
  assert.equal(texts, ["a", "1.0", "true", null, null]);
});

test("decodes every escape and every length of character, in values and keys", () => {
  const json = String.raw`"\"\\\/\b\f\n\r\t\u0000\u00E9\ud83d\ude00\udead ${"\x7f\x80éÿĀ€Ģ\ufeff\uffff😀\u{10ffff}"}"`;
  const text = JSON.parse(json);
  for (const input of bothForms(`{${json}:${json}}`)) assert.equal(readAll(input), [{ [text]: text }]);
});

test("a lone surrogate in text input is kept", () => {
  for (const padding of ["", "a".repeat(600)]) assert.equal(readAll(`"${padding}\ud800"`), [`${padding}\ud800`]);
});

test("strings are whole where the parser's buffers end", () => {
  for (const length of [4094, 4095, 4096, 4097, 8191, 32767, 32768, 70000]) {
    const plain = "a".repeat(length);
    const values = [plain, `${plain}😀é\n`, "b", "é".repeat(length), "😀".repeat(length), 1.5];
    for (const input of bothForms(JSON.stringify(values))) assert.equal(readAll(input), [values]);
  }
});

test("keys that differ in one character are told apart", () => {
  const keys = [..."abcdefgh"].map((_, i) => `${"abcdefgh".slice(0, i)}X${"abcdefgh".slice(i + 1)}`);
  const object = Object.fromEntries([...keys, "", "0", "k".repeat(49)].map((key, i) => [key, i]));
  assert.equal(readAll(JSON.stringify([object, object])), [[object, object]]);
});

test("reads UTF-8, UTF-16 in both orders and text alike, with or without a byte-order mark", () => {
  for (const value of [{ é: ["😀\ufeff", 1] }, 7, ["€".repeat(9000)]]) {
    for (const text of [JSON.stringify(value), `\ufeff${JSON.stringify(value)}`]) {
      for (const input of [...bothForms(text), utf16(text, "le"), utf16(text, "be")]) {
        assert.equal(readAll(input), [value]);
      }
    }
  }
});

test("a view is read within its bounds", () => {
  assert.equal(readAll(utf8("912345").subarray(1, 3)), [12]);
  assert.equal(readAll(utf16("91234", "be").subarray(2, 6)), [12]);
  assert.is(thrown(() => readAll(utf8('"ab"').subarray(0, 3))).code, "UNEXPECTED_END");
});

test("takes an ArrayBuffer, and bytes from another realm", () => {
  const foreign = runInNewContext("Uint8Array.of(91, 49, 93)");
  for (const input of [utf8("[1]").buffer, foreign, foreign.buffer]) assert.equal(readAll(input), [[1]]);
});

test("other input is refused by its kind", () => {
  assert.match(thrown(() => readAll({} as never)).message, /but got object\. .*convertValue/);
  for (const input of [null, undefined, 5]) assert.is(thrown(() => readAll(input as never)).code, "INVALID_INPUT");
});

test("nothing of an earlier document shows in a later one, or of a later one in an open parser", () => {
  readAll('"abcdefghijklmnopqrstuvwxyz"');
  assert.is(thrown(() => readAll('"abc')).code, "UNEXPECTED_END");
  const open = parserOn("[1,2]");
  readAll("[3,4]");
  assert.is(rest(open), "1 2 ]");
});

test("a closed parser reads nothing, even after rewind, and may be closed again", () => {
  const parser = parserOn("[[1],2]");
  const start = parser.bookmark();
  parser.close();
  parser.close();
  const [first, second] = [parserOn("[3]"), parserOn("[4]")];
  parser.rewind(start);
  assert.equal([parser.skipChildren().currentToken(), parser.nextToken()], [null, null]);
  assert.is(parser.currentTokenLocation(), undefined);
  assert.equal([rest(first), rest(second)], ["3 ]", "4 ]"]);
});

test("a factory's setters leave the parsers that it has made alone", () => {
  const factory = new JsonFactory();
  const parser = factory.createParser("[[]]");
  factory.setLimits({ maxNestingDepth: 1 });
  assert.is(rest(parser), "[ [ ] ]");
});

test.run();
