import { JsonFactory, JsonReadFeature, TokenBuffer } from "@pollock/core";
import { DEFAULT_LIMITS, streamSettings, TokenRecorder } from "@pollock/core/internal";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parserOn, rest, thrown, written } from "./support.js";

const JSON_TEXT = '{"a":[250.00,9007199254740993,1E2,"é",true,false,null,{}],"a":[]}';

function bufferOf(json: string): TokenBuffer {
  const buffer = new TokenBuffer();
  buffer.copyCurrentStructure(parserOn(json));
  return buffer;
}

test("replays the tokens, names and paths that the text gave", () => {
  const [text, replay] = [parserOn(JSON_TEXT, 0), bufferOf(JSON_TEXT).asParser()];
  do {
    const [expected, actual] = [text, replay].map((parser) => [
      parser.nextToken(),
      parser.getText(),
      parser.currentName(),
      parser.getNestingDepth(),
      parser.currentPath(),
    ]);
    assert.equal(actual, expected);
  } while (text.currentToken());
});

test("writes its value with the numbers as they were spelled", () => {
  assert.is(
    written((gen) => bufferOf(JSON_TEXT).serialize(gen)),
    JSON_TEXT,
  );
});

test("its parsers are independent, and a closed one reads nothing", () => {
  const buffer = bufferOf("[1,2]");
  const [first, second] = [buffer.asParser(), buffer.asParser()];
  first.nextToken();
  first.close();
  assert.equal([rest(first), rest(second)], ["", "[ 1 2 ]"]);
});

test("numbers and raw values become the tokens that their text would", () => {
  const buffer = new TokenBuffer();
  buffer.writeStartArray();
  for (const value of [1, 1.5, 1e21, 2n, NaN]) buffer.writeNumber(value);
  buffer.writeRawValue(" [ 1.0 ] ");
  buffer.writeEndArray();
  const parser = buffer.asParser();
  const tokens = [];
  while (parser.nextToken()) tokens.push(parser.currentToken()!.split("_").pop());
  assert.is(tokens.join(" "), "ARRAY INT FLOAT FLOAT INT STRING ARRAY FLOAT ARRAY ARRAY");
});

test("NaN from a lenient parser is copied as a string", () => {
  const buffer = new TokenBuffer();
  buffer.copyCurrentStructure(
    parserOn("[NaN]", 1, new JsonFactory().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)),
  );
  assert.is(
    written((gen) => buffer.serialize(gen)),
    '["NaN"]',
  );
});

test("refuses malformed JSON, and gives no parser before the value is complete", () => {
  const buffer = new TokenBuffer();
  assert.throws(() => buffer.asParser(), /not complete/);
  buffer.writeStartObject();
  assert.throws(() => buffer.writeNull(), /expected a key/);
  assert.throws(() => buffer.asParser(), /not complete/);
});

test("an error from its parser has a path but no location", () => {
  const parser = bufferOf('{"a":"x"}').asParser();
  parser.nextToken();
  parser.nextValue();
  const error = thrown(() => parser.getIntValue());
  assert.equal([error.pointer, error.location], ["/a", undefined]);
});

test("holds to the limits on depth and length", () => {
  const codeOf = (json: string): string => {
    const limits = { ...DEFAULT_LIMITS, maxNestingDepth: 2, maxDocumentLength: 8 };
    return thrown(() => new TokenRecorder(streamSettings(limits, new Set())).copyCurrentStructure(parserOn(json))).code;
  };
  assert.equal(["[[[]]]", "[1,2,3,4]"].map(codeOf), ["MAX_NESTING_DEPTH", "MAX_DOCUMENT_LENGTH"]);
});

test.run();
