import { JsonFactory, JsonReadFeature, type Limits, StreamConstraintsError } from "@pollock/core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { bothForms, copied, parserOn, readAll, thrown, written } from "./support.js";

const limited = (limits: Partial<Limits>): JsonFactory => new JsonFactory().setLimits(limits);

/** For each limit its code, then documents that reach 6 exactly, each beside one that reaches 7. */
const EDGES: Record<keyof Limits, [code: string, ...pairs: [string, string][]]> = {
  maxNestingDepth: ["MAX_NESTING_DEPTH", ['[[[{"a":[{}]}]]]', '[[[{"a":[{"b":[]}]}]]]']],
  maxNumberLength: ["MAX_NUMBER_LENGTH", ["[123456]", "[1234567]"], ["[-1.5e1]", "[-1.5e10]"]],
  maxStringLength: ["MAX_STRING_LENGTH", ['{"a long key":"abcdef"}', '["abcdefg"]'], ['["é😀\\n€a"]', '["é😀\\n€ab"]']],
  maxNameLength: [
    "MAX_NAME_LENGTH",
    ['{"abcdef":"a long value"}', '{"abcdefg":1}'],
    ['{"😀😀é\\n":1}', '{"😀😀😀é":1}'],
  ],
  maxDocumentLength: ["MAX_DOCUMENT_LENGTH", ["[1,23]", "[1,234]"]],
};

for (const [name, [code, ...pairs]] of Object.entries(EDGES)) {
  const factory = limited({ [name]: 6 });
  const refuses = (action: () => unknown): void => {
    const error = thrown(action);
    assert.instance(error, StreamConstraintsError);
    assert.is(error.code, code);
    assert.match(error.message, `limit of 6. To allow it, raise ${name}`);
  };

  test(`${name} holds to the unit in reading and skipping`, () => {
    for (const [within, past] of pairs) {
      for (const input of bothForms(within)) assert.equal(readAll(input, factory), [JSON.parse(within)]);
      for (const input of bothForms(past)) {
        refuses(() => readAll(input, factory));
        refuses(() => parserOn(input, 1, factory).skipChildren());
      }
    }
  });

  test(`${name} holds to the unit in writing, raw values too`, () => {
    const raw = (json: string): string => written((gen) => gen.writeRawValue(json), factory.createGenerator());
    for (const [within, past] of pairs) {
      assert.equal([copied(within, factory.createGenerator()), raw(within)], [within, within]);
      refuses(() => copied(past, factory.createGenerator()));
      refuses(() => raw(past));
    }
  });
}

test("the default limits are those documented", () => {
  assert.equal(parserOn("1").limits, {
    maxNestingDepth: 1000,
    maxNumberLength: 1000,
    maxStringLength: 20_000_000,
    maxNameLength: 50_000,
    maxDocumentLength: 512 * 1024 * 1024,
  });
});

test("deep input is refused at the limit, with its place", () => {
  const error = thrown(() => readAll("[".repeat(10_000)));
  assert.equal([error.code, error.path.length, error.location.offset], ["MAX_NESTING_DEPTH", 1000, 1000]);
});

test("with no limit on depth, skipping needs no stack", () => {
  const parser = parserOn("[".repeat(100_000) + "]".repeat(100_000), 1, limited({ maxNestingDepth: Infinity }));
  assert.is(parser.skipChildren().nextToken(), null);
});

test("a raw value's depth adds to that around it", () => {
  const gen = limited({ maxNestingDepth: 2 }).createGenerator();
  gen.writeStartArray();
  gen.writeRawValue("[]");
  assert.throws(() => gen.writeRawValue("[[]]"), /deeper than the limit of 2\./);
});

test("an exponent is never expanded past maxNumberLength", () => {
  assert.is(parserOn("1e999").getBigIntegerValue(), 10n ** 999n);
  assert.is(thrown(() => parserOn("1e999999999").getBigIntegerValue()).code, "MAX_NUMBER_LENGTH");
});

test("limits hold for syntax that a feature allows", () => {
  const factory = limited({ maxNameLength: 2, maxStringLength: 2 }).enable(...Object.values(JsonReadFeature));
  const codes = ["{abc:1}", "{'abc':1}", "'abc'"].map((text) => thrown(() => readAll(text, factory)).code);
  assert.equal(codes, ["MAX_NAME_LENGTH", "MAX_NAME_LENGTH", "MAX_STRING_LENGTH"]);
});

test("maxNumberLength holds for doubles and bigints that are written", () => {
  for (const value of [0.125, 1000n]) {
    assert.is(
      thrown(() => limited({ maxNumberLength: 3 }).createGenerator().writeNumber(value)).code,
      "MAX_NUMBER_LENGTH",
    );
  }
});

test("endless output is stopped while it is written", () => {
  const gen = limited({ maxDocumentLength: 100 }).createGenerator();
  gen.writeStartArray();
  const error = thrown(() => {
    for (let i = 0; i < 1e6; i++) gen.writeString("abcdefghij");
  });
  assert.is(error.code, "MAX_DOCUMENT_LENGTH");
});

test("setLimits keeps the other limits, and refuses what is no limit or no count", () => {
  const { limits } = limited({ maxNameLength: 1 })
    .setLimits({ maxStringLength: 2, maxNameLength: undefined })
    .createParser("");
  assert.equal([limits.maxNameLength, limits.maxStringLength], [1, 2]);
  assert.throws(() => limited({ maxDepth: 1 } as never), /maxDepth is no limit: use maxNestingDepth/);
  for (const value of [-1, 1.5, NaN, "5", null]) {
    assert.throws(() => limited({ maxNameLength: value as never }), /must be a whole number/);
  }
});

test.run();
