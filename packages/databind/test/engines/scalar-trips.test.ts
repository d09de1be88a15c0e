import { t } from "@pollock/annotations";
import { JsonError } from "@pollock/core";
import { DeserializationFeature, type Feature, ObjectMapper, SerializationFeature } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { SCALARS } from "./models.js";
import { ALL_FEATURES } from "./trips.js";

const NUMBERS =
  "0 -0 1 -1.50 1e2 1E-7 1e400 -1e-400 1e2000 2147483648 9007199254740993 9223372036854775808 8640000000000000 -62198755200000".split(
    " ",
  );
const TEXTS = [
  ...[
    "",
    " ",
    "null",
    "true",
    "+1",
    "01",
    ".5",
    "1.",
    "NaN",
    "-INF",
    "RED",
    "red",
    "BLUE",
    "AQ==",
    "__proto__",
    "\ud800",
  ],
  ...["0000-01-01", "-0001-12-31T23:59:59.999-01:30", "+275760-09-13T00:00:00Z", "https://example.com/a b"],
];
const STRINGS = [...NUMBERS, ...TEXTS].map((text) => JSON.stringify(text));
const VALUES = [...NUMBERS, ...STRINGS, "true", "null", "[]", "[1]", "[null]", "{}"];
const TYPES = [...Object.values(SCALARS).map(([type]) => type), URL];

const PLACES: [wrap: (type: any) => any, inputs: string[]][] = [
  [(type) => t.object({ a: type }), VALUES.map((value) => `{"a":${value}}`)],
  [(type) => t.map(type, t.int), STRINGS.map((key) => `{${key}:1,"1":2}`).concat(STRINGS.map((key) => `{${key}:1}`))],
];

/** The inputs that are read under a feature, but then cannot be written, or not read again. */
function faultsUnder(mapper: ObjectMapper): string[] {
  return PLACES.flatMap(([wrap, inputs]) =>
    TYPES.map(wrap).flatMap((type, index) => {
      const [reader, writer] = [mapper.readerFor(type), mapper.writerFor(type)];
      return inputs.flatMap((input) => {
        let value: unknown;
        try {
          value = reader.readValue(input);
          reader.readValue(writer.writeValueAsString(value));
        } catch (error) {
          if (!(error instanceof JsonError)) throw error;
          if (value !== undefined) return `${index} ${input} ${error.originalMessage}`;
        }
        return [];
      });
    }),
  );
}

/** An unknown enum key reads as a null key, as in Jackson; and a plain decimal may not pass `maxNumberLength`. */
const KNOWN: Partial<Record<Feature, RegExp>> = {
  [DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL]: /null key/,
  [SerializationFeature.WRITE_BIGDECIMAL_AS_PLAIN]: /1e2000/,
};

test("each scalar that is read, as a value or as a key, is written and read again", () => {
  assert.equal(faultsUnder(new ObjectMapper()), []);
  for (const feature of ALL_FEATURES.filter((each) =>
    /SCALARS|ENUM|_DATES?_.*STAMPS$|UTC|_INT|DECIMAL|AS_NULL_/.test(each),
  )) {
    const mapper = new ObjectMapper();
    const faults = faultsUnder(mapper.configure(feature, !mapper.isEnabled(feature)));
    assert.equal(
      faults.filter((fault) => !KNOWN[feature]?.test(fault)),
      [],
      feature,
    );
  }
});

test.run();
