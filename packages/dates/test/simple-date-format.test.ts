import { InvalidDefinitionError, MismatchedInputError, Presets } from "@pollock/databind";
import { DatesModule } from "@pollock/dates";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { member, withDates } from "./support/mappers.js";

const DAYS = ["yyyy-MM-dd", "y D", "YYYY ww u", "yyyy-MM W u", "yyyy MMMMM F EEE", "G yyyyMMdd"];

withDates(test, "each way to name a day reads back what it wrote, even strictly", (newMapper) => {
  const dates = fc.date({ min: new Date("1900-01-01"), max: new Date("2200-01-01"), noInvalidDate: true });
  for (const locale of ["en-US", "de-DE"]) {
    for (const day of DAYS) {
      const mapper = newMapper({ simpleDateFormat: true, locale }, Presets.STRICT);
      const { write, read } = member(mapper, Date, { pattern: `${day} k:m:s.S` });
      fc.assert(fc.property(dates, (date) => assert.equal(read(write(date)), date)));
    }
  }
});

withDates(test, "a year takes no digits from the numbers that touch it", (newMapper) => {
  const { read } = member(newMapper({ simpleDateFormat: true }), Date, { pattern: "yyyyMMddHHmmssS" });
  assert.equal(read('"20240101010101120"'), new Date("2024-01-01T01:01:01.120Z"));
});

withDates(test, "two digits are one of the hundred years that began 80 years ago", (newMapper) => {
  const { read } = member(newMapper({ simpleDateFormat: true }), Date, { pattern: "yy" });
  const now = new Date().getUTCFullYear();
  for (const year of [now - 80, now, now + 19]) assert.is(read(`"${String(year).slice(2)}"`).getUTCFullYear(), year);
});

withDates(test, "a field out of range is a mismatch", (newMapper) => {
  const inputs = {
    "ss.S": "09.1000",
    "yyyy-MM-dd u": "2024-03-01 8",
    "yyyy-MM F u": "2024-02 5 1",
    "yyyy-MM W": "2024-02 9",
  };
  for (const [pattern, text] of Object.entries(inputs)) {
    const { read } = member(newMapper({ simpleDateFormat: true }), Date, { pattern });
    assert.throws(
      () => read(`"${text}"`),
      (error: Error) => error instanceof MismatchedInputError,
      pattern,
    );
  }
});

withDates(test, "letters that SimpleDateFormat lacks are refused", (newMapper) => {
  for (const pattern of ["VV", "XXXX", "Q", "n"]) {
    const { write } = member(newMapper({ simpleDateFormat: true }), Date, { pattern });
    assert.throws(
      () => write(new Date(0)),
      (error: Error) => error instanceof InvalidDefinitionError,
      pattern,
    );
  }
});

test("the option is a boolean", () => {
  assert.throws(() => new DatesModule({ simpleDateFormat: "yyyy" as never }), /goes in dateFormat/);
});

test.run();
