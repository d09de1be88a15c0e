import { ObjectMapper } from "@pollock/databind";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fuzz } from "../../../../test/support/fuzz.js";

const mapper = new ObjectMapper();
const unit = fc.constantFrom(...'a !#[]\x7f"\\\n\0\x1f\x80\xa2\xdcé名😀', "\ud800", "\udc00");
// Few kinds of unit in each string, so that long runs of one kind come up.
const text = fc
  .array(unit, { minLength: 1, maxLength: 4 })
  .chain((units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 200, size: "max" }));

fuzz(
  test,
  "strings of every length are written as JSON.stringify writes them",
  1500,
  fc.property(fc.array(text, { maxLength: 30, size: "max" }), (texts) => {
    const expected = JSON.stringify(texts);
    assert.is(mapper.writeValueAsString(texts), expected);
    assert.ok(Buffer.from(expected).equals(mapper.writeValueAsBytes(texts)));
  }),
);

test("a very long string is written as JSON.stringify writes it, whatever follows its plain start", () => {
  for (const rest of ["", "a", '"b', "\nb", "éb", "名b", "\ud800b"]) {
    const long = "a".repeat(20_001) + rest;
    assert.ok(Buffer.from(JSON.stringify([long])).equals(mapper.writeValueAsBytes([long])));
  }
});

test.run();
