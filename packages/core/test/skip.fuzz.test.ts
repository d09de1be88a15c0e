import {
  JsonError,
  JsonFactory,
  type JsonInput,
  type JsonParser,
  JsonReadFeature,
  StreamReadFeature,
  TokenBuffer,
} from "@pollock/core";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fuzz } from "../../../test/support/fuzz.js";
import { jsonText, mutated } from "./json-arbitraries.js";
import { bothForms, parserOn, rest, valueAt } from "./support.js";

const broken = mutated(
  jsonText.map((text) => [...text]),
  fc.constantFrom(...'{}[],:"\\0-.eé \n\u0001', "/**/", "'a'", "null", '"a":1,'),
).map((characters) => characters.join(""));

const FACTORIES = [
  new JsonFactory(),
  new JsonFactory().enable(...Object.values(JsonReadFeature)),
  new JsonFactory().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION),
  new JsonFactory().setLimits({ maxNestingDepth: 2, maxNameLength: 3, maxStringLength: 4, maxNumberLength: 9 }),
];

function outcome(input: JsonInput, factory: JsonFactory, action: (parser: JsonParser) => unknown): unknown[] {
  try {
    const parser = parserOn(input, 1, factory);
    action(parser);
    return [true, parser.currentToken(), parser.currentTokenLocation(), parser.nextToken() === null];
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    return [false, error.code, error.message];
  }
}

function isJson(text: string): boolean {
  try {
    return JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}

fuzz(
  test,
  "skipping takes what JSON.parse takes, and ends or fails where reading each token does",
  3000,
  fc.property(fc.oneof(jsonText, broken), (text) => {
    for (const input of bothForms(`[${text}]`)) {
      const skipped = FACTORIES.map((factory) => outcome(input, factory, (parser) => parser.skipChildren()));
      const walk = (parser: JsonParser) => {
        while (parser.getNestingDepth() > 0) parser.nextToken();
      };
      assert.equal(
        skipped,
        FACTORIES.map((factory) => outcome(input, factory, walk)),
      );
      assert.is(skipped[0][0] && skipped[0][3], isJson(`[${text}]`));
    }
  }),
);

const NAMES = ["a", "ab", "", "é", "Ģ", '"', "\u007f"];
const key = fc.constantFrom(...NAMES.map((name) => JSON.stringify(name)), '"\\u0061"', ' "a" ');
const object = fc
  .array(fc.tuple(key, jsonText), { maxLength: 5 })
  .map((entries) => `{${entries.map((entry) => entry.join(":")).join()}}`);
const visit = fc.record({
  how: fc.constantFrom("peekField" as const, "takeField" as const),
  name: fc.constantFrom(...NAMES),
  declines: fc.constantFrom(false, false, true),
});

fuzz(
  test,
  "looking ahead on the bytes finds and hides what it does in a TokenBuffer",
  1500,
  fc.property(object, fc.array(visit, { maxLength: 4 }), fc.boolean(), (text, visits, skips) => {
    const run = (parser: JsonParser) => [
      ...visits.map(({ how, name, declines }) => parser[how](name, (at) => (declines ? undefined : [valueAt(at)]))),
      rest(skips ? parser.skipChildren() : parser),
    ];
    const buffer = new TokenBuffer();
    buffer.copyCurrentStructure(parserOn(`[${text},0]`));
    const recorded = buffer.asParser();
    recorded.nextToken();
    recorded.nextToken();
    const expected = JSON.stringify(run(recorded));
    for (const input of bothForms(`[${text},0]`)) assert.is(JSON.stringify(run(parserOn(input, 2))), expected);
  }),
);

fuzz(
  test,
  "looking ahead past a broken value fails as reading it does",
  1500,
  fc.property(broken, fc.constantFrom(FACTORIES[0], FACTORIES[1], FACTORIES[3]), (text, factory) => {
    for (const input of bothForms(`{"a":${text},"z":1}`)) {
      const peeked = outcome(input, factory, (parser) => (parser.peekField("z", () => true), rest(parser)));
      assert.equal(peeked, outcome(input, factory, rest));
    }
  }),
);

test.run();
