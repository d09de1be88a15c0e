import { JsonError, type JsonInput, JsonParseError } from "@pollock/core";
import { place } from "@pollock/core/internal";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { bothForms, parserOn, readAll, thrown, utf16, utf8 } from "./support.js";

const failure = (input: JsonInput): any => thrown(() => readAll(input));

test("an error has its class, code, path, pointer and location, and says them", () => {
  const error = failure('{"a/b~":[1,\n  {"c": x}]}');
  assert.instance(error, JsonParseError);
  assert.instance(error, JsonError);
  assert.equal([error.name, error.code], ["JsonParseError", "UNEXPECTED_CHARACTER"]);
  assert.equal([error.path, error.pointer], [["a/b~", 1, "c"], "/a~1b~0/1/c"]);
  assert.equal(error.location, { line: 2, column: 9, offset: 20 });
  assert.is(error.message, 'Expected a value, but found "x". (at /a~1b~0/1/c, line 2, column 9)');
});

test("the path is that of the value in which the input goes wrong", () => {
  const pointers = {
    x: "",
    "[": "/0",
    "[[],[0,x]]": "/1/1",
    '{"a":1,]': "",
    '{"a" 1}': "/a",
    '{"a":{"b":1},"c":"\\u12"}': "/c",
    '[1,2] {"a":[x': "/a/0",
  };
  for (const [text, pointer] of Object.entries(pointers)) assert.is(failure(text).pointer, pointer, text);
});

test("each kind of line end counts once", () => {
  for (const end of ["\n", "\r\n", "\r"]) {
    for (const input of bothForms(`[${end}${end} x`)) {
      assert.equal(failure(input).location, { line: 3, column: 2, offset: 2 + end.length * 2 });
    }
  }
});

test("the column is the same in every encoding, and the offset is in the input's own units", () => {
  const text = '\ufeff["é€😀",x';
  const locations = [...bothForms(text), utf16(text, "le"), utf16(text, "be")].map((input) => failure(input).location);
  assert.equal(
    locations,
    [9, 16, 18, 18].map((offset) => ({ line: 1, column: 9, offset })),
  );
});

test("a token's place can be asked in any order", () => {
  const parser = parserOn('[\n1,\n{"a":2}]', 2);
  const first = parser.bookmark();
  parser.nextValue();
  parser.nextValue();
  assert.equal([parser.currentPath(), parser.currentTokenLocation()], [[1, "a"], { line: 3, column: 6, offset: 10 }]);
  parser.rewind(first);
  assert.equal([parser.currentPath(), parser.currentTokenLocation()], [[0], { line: 2, column: 1, offset: 2 }]);
});

test("malformed JSON says what was expected and what came", () => {
  const messages = {
    "[1 2]": 'a comma or ], but found "2"',
    "[1}": 'a comma or ], but found "}"',
    '{"a":1]': 'a comma or }, but found "]"',
    '{"a"=1}': 'a colon, but found "="',
    '{"a":}': 'a value, but found "}"',
    "{[]:1}": 'a key in double quotes, but found "["',
    "[-]": 'a digit, but found "]"',
    "[1e+]": 'a digit of the exponent, but found "]"',
    '"\\u12G4"': 'four hex digits after \\u, but found "G4"',
    "[nul]": 'a value, but found "nul"',
    "[1 n": 'a comma or ], but found "n"',
    "[\u00a01]": "a value, but found the character U+00A0",
    "[\ufeff1]":
      "a value, but found the character U+FEFF. A byte-order mark may stand only at the start: two files may have been joined",
    "[1]\0": "the end of the input, but found the character U+0000",
    "[😀]": 'a value, but found "😀"',
  };
  for (const [text, message] of Object.entries(messages)) {
    for (const input of bothForms(text)) assert.is(failure(input).originalMessage, `Expected ${message}.`);
  }
});

test("files that are taken for JSON are named", () => {
  const hints: [string, RegExp][] = [
    ['```json\n{"a":1}\n```', /Markdown code fence/],
    ["\n<!DOCTYPE html><html>", /HTML, perhaps an error page/],
    ["<html><body>502", /HTML, perhaps an error page/],
    ['<?xml version="1.0"?>', /XML/],
    ["[object Object]", /String\(\)/],
    ['{"a": None}', /only words are true, false and null/],
    ["undefined", /only words are true, false and null/],
    ["{“a”:1}", /straight double quotes/],
  ];
  for (const [text, hint] of hints) for (const input of bothForms(text)) assert.match(failure(input).message, hint);
  assert.match(failure(Uint8Array.of(0x1f, 0x8b, 8, 0)).message, /gzip/);
});

test("bytes that are not UTF-8 are refused, in values, keys and between tokens", () => {
  const sequences = {
    "Latin-1": [0xe9],
    "a lone continuation": [0x80],
    "an overlong pair": [0xc0, 0xaf],
    "an overlong triple": [0xe0, 0x9f, 0xbf],
    "an overlong four": [0xf0, 0x8f, 0xbf, 0xbf],
    "a surrogate": [0xed, 0xa0, 0x80],
    "past U+10FFFF": [0xf4, 0x90, 0x80, 0x80],
    "a lead of five": [0xf8, 0x90, 0x80, 0x80, 0x80],
    "a short triple": [0xe2, 0x82],
  };
  for (const [name, bytes] of Object.entries(sequences)) {
    for (const around of ['["|"]', '{"|":1}', "[ |]"]) {
      const [before, after] = around.split("|").map(utf8);
      const error = failure(Uint8Array.of(...before, ...bytes, ...after));
      assert.equal([error.code, error.location.offset], ["INVALID_ENCODING", 2], `${name} in ${around}`);
    }
  }
  assert.match(failure(Uint8Array.of(34, 0xe9, 34)).message, /0xE9 is not valid UTF-8.*Windows-1252/);
});

test("the last bytes count as cut short only if more could complete them", () => {
  const codeOf = (bytes: number[]): string => failure(Uint8Array.of(34, ...bytes)).code;
  for (const bytes of [[0xc3], [0xe0], [0xed], [0xe2, 0x82], [0xf4], [0xf0, 0x9f, 0x98]]) {
    assert.is(codeOf(bytes), "UNEXPECTED_END");
  }
  for (const bytes of [[0xff], [0xc3, 0xc3], [0xed, 0xa0, 0x80], [0xe0, 0x80]]) {
    assert.is(codeOf(bytes), "INVALID_ENCODING");
  }
});

test("UTF-16 with half a unit is refused", () => {
  assert.is(failure(utf16("[1]", "le").subarray(0, 5)).code, "INVALID_ENCODING");
});

test("a message stays short and on one line, whatever the input", () => {
  const key = JSON.stringify("\n".repeat(5000));
  const { message, path } = failure(`${`{${key}:`.repeat(50)}${"x".repeat(5000)}`);
  assert.ok(message.length < 300, message);
  assert.not.match(message, "\n");
  assert.equal(path, new Array(50).fill("\n".repeat(5000)));
});

test("an error that is placed later shows the place in its message and stack", () => {
  const cause = new Error("inner");
  const error = place(new JsonError("CODE", "Wrong.", { cause }), { path: ["$&", 0] });
  assert.equal([error.message, error.pointer, error.originalMessage], ["Wrong. (at /$&/0)", "/$&/0", "Wrong."]);
  assert.match(error.stack!, "Wrong. (at /$&/0)");
  assert.is(error.cause, cause);
});

test.run();
