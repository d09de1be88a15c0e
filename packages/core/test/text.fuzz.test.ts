import { JsonFactory, type JsonInput, JsonParseError, JsonReadFeature } from "@pollock/core";
import fc from "fast-check";
import { deepStrictEqual } from "node:assert";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fuzz } from "../../../test/support/fuzz.js";
import { anyString, jsonText, mutated } from "./json-arbitraries.js";
import { bothForms, copied, parserOn, readAll, tree, utf16, utf8, written } from "./support.js";

const REFUSED = Symbol("refused");

function native(text: () => string): unknown {
  try {
    return JSON.parse(text());
  } catch {
    return REFUSED;
  }
}

/** The root values, or the error, which must be a `JsonParseError` with a place inside the input. */
function outcome(input: JsonInput, factory?: JsonFactory): unknown[] | JsonParseError {
  try {
    return readAll(input, factory);
  } catch (error) {
    if (!(error instanceof JsonParseError)) throw error;
    assert.ok(error.path && error.location!.offset <= (input as Uint8Array).length, error.message);
    return error;
  }
}

function ours(input: JsonInput): unknown {
  const values = outcome(input);
  return Array.isArray(values) && values.length === 1 ? values[0] : REFUSED;
}

function skips(input: JsonInput): boolean {
  try {
    const parser = parserOn(input);
    return parser.currentToken() !== null && parser.skipChildren().nextToken() === null;
  } catch (error) {
    if (error instanceof JsonParseError) return false;
    throw error;
  }
}

const mutatedText = mutated(
  jsonText.map((text) => [...text]),
  fc.constantFrom(..."{}[]:,\"\\/*#'+-.019eEutfn \n\x01\x1e\u00a0éĢ😀", "null", "NaN", "//", "\\u"),
).map((characters) => characters.join(""));

fuzz(
  test,
  "generated text gives the values of JSON.parse, in every encoding",
  1000,
  fc.property(jsonText, (text) => {
    for (const input of [...bothForms(text), utf16(text, "le"), utf16(text, "be")]) {
      deepStrictEqual(ours(input), JSON.parse(text));
    }
  }),
);

fuzz(
  test,
  "mutated text is accepted, refused and read as by JSON.parse, and skipped alike",
  2000,
  fc.property(mutatedText, (text) => {
    const expected = native(() => text);
    for (const input of bothForms(text)) {
      deepStrictEqual(ours(input), expected);
      assert.is(skips(input), expected !== REFUSED);
    }
  }),
);

fuzz(
  test,
  "mutated bytes are accepted, refused and read as by a strict decoder and JSON.parse",
  1500,
  fc.property(
    mutated(
      jsonText.map((text) => [...utf8(text)]),
      fc.noBias(fc.nat(255)),
    ),
    (edited) => {
      // Two spaces first keep a zero byte from making the input UTF-16.
      const bytes = Uint8Array.of(32, 32, ...edited);
      deepStrictEqual(
        ours(bytes),
        native(() => new TextDecoder("utf-8", { fatal: true }).decode(bytes)),
      );
    },
  ),
);

fuzz(
  test,
  "with any read features, text and bytes give the same values or the same error",
  1000,
  fc.property(mutatedText, fc.subarray(Object.values(JsonReadFeature)), (text, features) => {
    const factory = new JsonFactory().enable(...features);
    const [fromText, fromBytes] = bothForms(text)
      .map((input) => outcome(input, factory))
      .map((result) => (Array.isArray(result) ? result : [result.code, result.path, result.location!.column]));
    deepStrictEqual(fromText, fromBytes);
  }),
);

fuzz(
  test,
  "every truncation says that the input ends too early",
  60,
  fc.property(jsonText, (inner) => {
    const text = `[${inner}]`;
    for (const whole of [text, utf8(text)]) {
      for (let end = 1; end < whole.length; end++) {
        assert.is((outcome(whole.slice(0, end)) as JsonParseError).code, "UNEXPECTED_END", `cut at ${end}`);
      }
    }
  }),
);

fuzz(
  test,
  "a generator and a tree give back the values that were read",
  500,
  fc.property(jsonText, fc.constantFrom(0, 2, "default"), (text, indent) => {
    deepStrictEqual(JSON.parse(copied(text, new JsonFactory().createGenerator({ indent }))), JSON.parse(text));
    deepStrictEqual(JSON.parse(tree(text).toString()), JSON.parse(text));
  }),
);

fuzz(
  test,
  "any string is written as by JSON.stringify",
  2000,
  fc.property(anyString, (text) => written((gen) => gen.writeString(text)) === JSON.stringify(text)),
);

test.run();
