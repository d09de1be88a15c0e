import { deepStrictEqual as same } from "node:assert";
import { gzipSync } from "node:zlib";
import { JsonReadFeature, JsonWriteFeature, StreamReadFeature } from "@pollock/core";
import { type Feature, MapperFeature, type ObjectReader } from "@pollock/databind";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine, thrown } from "../../../../test/support/engines.js";
import { all, chunked, drain, utf16be, utf16le, utf8 } from "../stream/support.js";
import { Line, ORDER, Order, respelled, TEXT } from "./support.js";

type Saved = string | Uint8Array;

const formsOf = (saved: Saved): Saved[] => (typeof saved === "string" ? [saved, utf8(saved)] : [saved]);
const withLineEnds = (end: string): string => `${end}${TEXT.replaceAll(',"', `,${end}${end}\t"`)}${end}${end}`;
const DATE = "2024-03-01T08:05:00.000+01:00";

async function readsAsClean(reader: ObjectReader<Order>, saved: Saved): Promise<void> {
  for (const input of formsOf(saved)) {
    same(reader.readValue(input), ORDER);
    same(reader.tryReadValue(input), { ok: true, value: ORDER });
    for (const source of [input, chunked(input, 1)]) same(await all(reader.readValues(source)), [ORDER]);
  }
}

const ACCEPTED: Record<string, Saved> = {
  "the clean file": TEXT,
  "a byte-order mark": `\ufeff${TEXT}`,
  "UTF-16LE": utf16le(TEXT),
  "UTF-16BE": utf16be(TEXT),
  "UTF-16LE with its mark": utf16le(`\ufeff${withLineEnds("\r\n")}`),
  "UTF-16BE with its mark": utf16be(`\ufeff${TEXT}`),
  "blank lines with LF": withLineEnds("\n"),
  "blank lines with CRLF": withLineEnds("\r\n"),
  "blank lines with CR": withLineEnds("\r"),
  "12.0 for an integer": respelled(":12,", ":12.0,"),
  "1.2e1 for an integer": respelled(":12,", ":1.2e1,"),
  '"12" for an integer': respelled(":12,", ':"12",'),
  "a long with a point": respelled("9007199254740993", "9007199254740993.0"),
  "a long with an exponent": respelled("9007199254740993", "9.007199254740993E+15"),
  "a long in quotes": respelled("9007199254740993", '"9007199254740993"'),
  "a space for the T": respelled("01T08", "01 08"),
  "an offset with no colon": respelled("+01:00", "+0100"),
  "a timestamp as PostgreSQL prints it": respelled(DATE, "2024-03-01 08:05:00+01"),
  "a view into a larger buffer": utf8(`[[[${TEXT}]]]`).subarray(3, -3),
  "a view of UTF-16 at an odd offset": Uint8Array.of(1, ...utf16le(TEXT), 1).subarray(1, -1),
};

for (const [form, saved] of Object.entries(ACCEPTED)) {
  eachEngine(test, `${form} gives the clean result`, (newMapper) => readsAsClean(newMapper().readerFor(Order), saved));
}

const { ALLOW_JAVA_COMMENTS, ALLOW_YAML_COMMENTS, ALLOW_TRAILING_COMMA } = JsonReadFeature;
const SYNTAX = "NON_STANDARD_SYNTAX";

const REFUSED: Record<string, [saved: Saved, code: string, cause: RegExp, feature?: Feature]> = {
  "Latin-1": [Buffer.from(respelled(" 😀", ""), "latin1"), "INVALID_ENCODING", /0xEB is not valid UTF-8.*1252/],
  "Latin-1 in a key": [Buffer.from(respelled("note", "nöte"), "latin1"), "INVALID_ENCODING", /not valid UTF-8/],
  "a comment before": [`// orders\n${TEXT}`, SYNTAX, /comment/, ALLOW_JAVA_COMMENTS],
  "a comment inside": [respelled(":12,", ':/* 6" */12,'), SYNTAX, /comment/, ALLOW_JAVA_COMMENTS],
  "a comment with #": [respelled('"gift"', '# wrap\n"gift"'), SYNTAX, /comment/, ALLOW_YAML_COMMENTS],
  "a trailing comma in an array": [respelled("}]", "},]"), SYNTAX, /trailing comma/, ALLOW_TRAILING_COMMA],
  "a trailing comma in an object": [respelled("]}", "],}"), SYNTAX, /trailing comma/, ALLOW_TRAILING_COMMA],
  "single quotes": [TEXT.replaceAll('"', "'"), SYNTAX, /single quotes/, JsonReadFeature.ALLOW_SINGLE_QUOTES],
  "unquoted names": [
    TEXT.replace(/"(\w+)":/g, "$1:"),
    SYNTAX,
    /unquoted name/,
    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
  ],
  "a line break in a string": [
    respelled("\\n", "\n"),
    SYNTAX,
    /line break/,
    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
  ],
  NaN: [respelled("1.25", "NaN"), SYNTAX, /NaN is not a JSON number.*ALLOW_NON_NUMERIC_NUMBERS/],
  "a Markdown code fence": [`\`\`\`json\n${TEXT}\n\`\`\`\n`, "UNEXPECTED_CHARACTER", /Markdown code fence/],
  "an HTML error page": [
    "\n<!DOCTYPE html>\n<title>502</title>",
    "UNEXPECTED_CHARACTER",
    /HTML, perhaps an error page/,
  ],
  gzip: [gzipSync(TEXT), "UNEXPECTED_CHARACTER", /gzip/],
  "30 February": [respelled("03-01", "02-30"), "MISMATCHED_INPUT", /does not exist.*placedAt/],
  "29 February of a common year": [respelled(DATE, "2023-02-29"), "MISMATCHED_INPUT", /does not exist/],
  "hour 25": [respelled("T08", "T25"), "MISMATCHED_INPUT", /does not exist/],
  "a date in a local order": [respelled(DATE, "01/03/2024"), "MISMATCHED_INPUT", /as in "2024-03-01T/],
  "an enum in lower case": [
    respelled("PAID", "paid"),
    "MISMATCHED_INPUT",
    /letter case/,
    MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS,
  ],
};

for (const [form, [saved, code, cause, feature]] of Object.entries(REFUSED)) {
  eachEngine(test, `the message for ${form} names the cause`, async (newMapper) => {
    const reader = newMapper().readerFor(Order);
    for (const input of formsOf(saved)) {
      const error = thrown(() => reader.readValue(input));
      assert.is(error.code, code);
      assert.match(error.message, cause);
      if (feature) assert.match(error.message, feature);
      const streamed = await drain(reader.readValues(chunked(input, 1)));
      same([streamed.values, streamed.error.message], [[], error.message]);
    }
    if (feature) await readsAsClean(reader.with(feature), saved);
  });
}

eachEngine(test, "NaN is read once its feature is on", (newMapper) => {
  const mapper = newMapper().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);
  same(mapper.readValue(respelled("1.25", "NaN"), Order).weight, NaN);
});

eachEngine(test, "bytes that are not UTF-8 are refused even where they are skipped", (newMapper) => {
  const input = Buffer.from('{"a":"é","b":{"sku":"x"}}', "latin1");
  assert.is(thrown(() => newMapper().readerFor(Line).at("/b").readValue(input)).code, "INVALID_ENCODING");
});

eachEngine(test, "empty input and JSON Lines are named by readValue", (newMapper) => {
  const reader = newMapper().readerFor(Order);
  for (const input of ["", " \r\n", "\ufeff", utf16le("\ufeff")].flatMap(formsOf)) {
    assert.match(thrown(() => reader.readValue(input)).message, "the input is empty");
  }
  for (const input of formsOf(`${TEXT}\n${TEXT}\n`)) {
    assert.match(
      thrown(() => reader.readValue(input)).message,
      /JSON Lines.*readValues.*FAIL_ON_TRAILING_TOKENS.*line 2/,
    );
  }
});

eachEngine(test, "a key that comes twice wins last, or is refused with STRICT_DUPLICATE_DETECTION", (newMapper) => {
  const reader = newMapper().readerFor(Line);
  const text = '{"sku":"a","sku":"b"}';
  assert.is(reader.readValue(text).sku, "b");
  const strict = reader.with(StreamReadFeature.STRICT_DUPLICATE_DETECTION);
  assert.is(thrown(() => strict.readValue(text)).code, "DUPLICATE_KEY");
});

eachEngine(test, "write features respell the same value", (newMapper) => {
  const mapper = newMapper();
  const line = Object.assign(new Line(), { sku: "</script><!--é\u2028", price: "2.50" });
  const written = (feature: JsonWriteFeature): string => {
    const text = mapper.writer().with(feature).writeValueAsString(line);
    same(mapper.readValue(text, Line), line);
    return text;
  };
  assert.not.match(written(JsonWriteFeature.ESCAPE_NON_ASCII), /[^ -~]/);
  assert.not.match(written(JsonWriteFeature.ESCAPE_HTML), /[<>&\u2028]/);
  assert.match(written(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS), '"quantity":"1","price":"2.50"');
});

test.run();
