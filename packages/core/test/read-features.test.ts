import { JsonFactory, JsonReadFeature, StreamReadFeature } from "@pollock/core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { bothForms, parserOn, readAll, rest, thrown } from "./support.js";

type Name = keyof typeof JsonReadFeature;

const allowing = (...names: Name[]): JsonFactory =>
  new JsonFactory().enable(...names.map((name) => JsonReadFeature[name]));
const NAMES = Object.keys(JsonReadFeature) as Name[];

const ACCEPTED: Record<Name, Record<string, unknown>> = {
  ALLOW_JAVA_COMMENTS: { "/* é */[1, // b\r2/**/]// c": [1, 2], '{/***/"a"/*/*/:/**/"//"}': { a: "//" } },
  ALLOW_YAML_COMMENTS: { '# a\n[1, # b\n"#"]#': [1, "#"] },
  ALLOW_SINGLE_QUOTES: { "{'a':'é\"\\''}": { a: "é\"'" }, "['',\"\\'\"]": ["", "'"] },
  ALLOW_UNQUOTED_FIELD_NAMES: { "{a:1, $b_2 :2,é😀:3,4:4}": { a: 1, $b_2: 2, "é😀": 3, 4: 4 } },
  ALLOW_UNESCAPED_CONTROL_CHARS: { '{"a\t":"\n\0"}': { "a\t": "\n\0" } },
  ALLOW_RS_CONTROL_CHAR: { "\x1e[1]\n\x1e": [1] },
  ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER: { '"\\q\\é\\😀\\n"': "qé😀\n" },
  ALLOW_LEADING_ZEROS_FOR_NUMBERS: { "[007,-01.5,00]": [7, -1.5, 0] },
  ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS: { "[+1,+0.5e+1]": [1, 5] },
  ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS: { "[.5,-.25e1]": [0.5, -2.5] },
  ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS: { "[1.,-2.e1]": [1, -20] },
  ALLOW_NON_NUMERIC_NUMBERS: {
    NaN: NaN,
    "[Infinity,-Infinity,+Infinity]": [Infinity, -Infinity, Infinity],
    "[+INF,-INF]": [Infinity, -Infinity],
  },
  ALLOW_MISSING_VALUES: { "[,1,,2]": [null, 1, null, 2], '{"a":,"b":1}': { a: null, b: 1 } },
  ALLOW_TRAILING_COMMA: { '{"a":1, }': { a: 1 } },
};

for (const name of NAMES) {
  const cases = Object.entries(ACCEPTED[name]);

  test(`${name} accepts its syntax`, () => {
    for (const [text, value] of cases) {
      for (const input of bothForms(text)) assert.equal(readAll(input, allowing(name)), [value]);
    }
  });

  test(`without ${name}, the error names it, whatever else is allowed`, () => {
    for (const factory of [allowing(), allowing(...NAMES.filter((other) => other !== name))]) {
      for (const input of cases.flatMap(([text]) => bothForms(text))) {
        const error = thrown(() => readAll(input, factory));
        assert.is(error.code, "NON_STANDARD_SYNTAX");
        assert.match(error.message, `enable JsonReadFeature.${name}.`);
      }
    }
  });
}

test("the message names the cause, and points at it", () => {
  const causes: [string, RegExp, number][] = [
    ["[1, /* a */ 2]", /A comment/, 4],
    ["[1,\n]", /A trailing comma.*ALLOW_TRAILING_COMMA/, 2],
    ["['a']", /single quotes/, 1],
    ["{ a:1}", /An unquoted name/, 2],
    ["[NaN]", /NaN is not a JSON number/, 1],
  ];
  for (const [text, cause, offset] of causes) {
    const error = thrown(() => readAll(text));
    assert.match(error.message, cause);
    assert.is(error.location.offset, offset);
  }
});

test("a last comma in an array is a null under ALLOW_MISSING_VALUES, unless it may trail", () => {
  const text = "[,] [1,] [1,,]";
  assert.equal(JSON.stringify(readAll(text, allowing("ALLOW_MISSING_VALUES"))), "[[null,null],[1,null],[1,null,null]]");
  assert.equal(readAll(text, allowing("ALLOW_MISSING_VALUES", "ALLOW_TRAILING_COMMA")), [[null], [1], [1, null]]);
  assert.equal(readAll("[1,]", allowing("ALLOW_TRAILING_COMMA")), [[1]]);
});

test("a number that needs a feature gives its text as JSON", () => {
  assert.is(rest(parserOn("[+007.50,-.5,1.,00,2.e3]", 1, allowing(...NAMES))), "7.50 -0.5 1 0 2e3 ]");
});

test("NaN has no exact digits and is no whole number", () => {
  const parser = parserOn("NaN", 1, allowing("ALLOW_NON_NUMERIC_NUMBERS"));
  assert.is(thrown(() => parser.getDecimalValue()).code, "WRONG_TOKEN");
  assert.is(thrown(() => parser.getIntValue()).code, "WRONG_TOKEN");
});

test("no feature accepts what is simply broken", () => {
  const broken = [
    "/* a",
    "/*/",
    "[1/2]",
    "'a",
    '"a\\',
    "{,}",
    ",",
    "[.]",
    "[+]",
    "[-NaN]",
    "[INF]",
    "[NaNa]",
    "{a b:1}",
  ];
  for (const text of broken) assert.match(thrown(() => readAll(text, allowing(...NAMES))).code, /^UNEXPECTED_/, text);
  const latin1Key = Uint8Array.of(123, 97, 0xe9, 58, 49, 125);
  assert.is(thrown(() => readAll(latin1Key, allowing(...NAMES))).code, "INVALID_ENCODING");
});

const strict = new JsonFactory().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION);

test("a repeated key is passed on, unless detection is strict", () => {
  const text = '[{"a":1,"b":{"a":2},"\\u0061":3}]';
  assert.is(rest(parserOn(text)), "{ a 1 b { a 2 } a 3 } ]");
  for (const read of [() => readAll(text, strict), () => parserOn(text, 1, strict).skipChildren()]) {
    const error = thrown(read);
    assert.equal([error.code, error.pointer, error.location.offset], ["DUPLICATE_KEY", "/0/a", 20]);
  }
});

test("a key in another object, or one that is read again, is no duplicate", () => {
  assert.equal(readAll('[{"a":1},{"a":{"a":2}}]', strict), [[{ a: 1 }, { a: { a: 2 } }]]);
  const parser = parserOn('{"a":1,"b":2}', 1, strict);
  assert.is(
    parser.peekField("b", () => parser.getText()),
    "2",
  );
  assert.is(rest(parser), "a 1 b 2 }");
});

test("a factory turns features on and off, and refuses any other name", () => {
  const factory = allowing("ALLOW_TRAILING_COMMA");
  assert.ok(factory.isEnabled(JsonReadFeature.ALLOW_TRAILING_COMMA));
  assert.not.ok(factory.disable(JsonReadFeature.ALLOW_TRAILING_COMMA).isEnabled(JsonReadFeature.ALLOW_TRAILING_COMMA));
  assert.throws(() => readAll("[1,]", factory), /trailing comma/);
  assert.throws(() => factory.enable("ALLOW_ALL" as never), /ALLOW_ALL is not a feature/);
});

test.run();
