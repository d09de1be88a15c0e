import { InvalidDefinitionError } from "@pollock/databind";
import { DatesModule, period } from "@pollock/dates";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { eachEngine } from "../../../test/support/engines.js";
import { member, thrown, withDates } from "./support/mappers.js";
import { date, dateTime, duration, instant, Temporal, time } from "./support/temporal.js";

function assertInvalid(action: () => unknown, said: RegExp | string): void {
  const error = thrown(action);
  assert.instance(error, InvalidDefinitionError, String(error));
  assert.match(error.message, said);
}

withDates(test, "a bad pattern names what was probably meant, in both directions", (newMapper) => {
  for (const [pattern, said] of [
    ["YYYY-MM-dd", 'The pattern "YYYY-MM-dd" of Box.v has Y, the year of the week, but no week: yyyy is the year.'],
    ["YYYY-MM-dd 'w'", "yyyy is the year"],
    ["yyyy-MM-ddTHH:mm", "has T, which is not supported: try 'T'."],
    ["hh:mm A", "has A, which is not supported: try a."],
    ["hh:mm tt", "try a."],
    ["HH:mm:ss.fff", "try SSS."],
    ["HH:mm:ss.sss", "try SSS."],
    ["ddd dd", "try EEE."],
    ["yyyy-WW", "try w."],
    ["HH:mm V", "try VV."],
    ["HHH", "try HH."],
    ["MMMMMM", "try MM."],
    ["yyyy 'at", "stray '"],
    ["yyyy]", "stray ]"],
    ["{yyyy}", "stray {"],
  ]) {
    const box = member(newMapper(), Temporal.PlainDateTime, { pattern });
    assertInvalid(() => box.write(dateTime("2024-03-01T08:05")), said);
    assertInvalid(() => box.read('"x"'), said);
  }
});

withDates(test, "hh with no am or pm is written, but not read", (newMapper) => {
  const box = member(newMapper(), Temporal.PlainTime, { pattern: "hh:mm" });
  assert.is(box.write(time("20:05")), '"08:05"');
  assertInvalid(() => box.read('"08:05"'), "HH is the hour of the day");
});

withDates(test, "a pattern is written only by a type that has its fields", (newMapper) => {
  const day = member(newMapper(), Temporal.PlainDate, { pattern: "yyyy-MM-dd HH:mm" });
  assertInvalid(() => day.write(date("2024-03-01")), "has HH, which PlainDate has no value for");
  const at = member(newMapper(), Temporal.Instant, { pattern: "yyyy-MM-dd" });
  assertInvalid(() => at.write(instant("2024-03-01T00:00Z")), 'add timezone: "UTC"');
});

withDates(test, "a duration's pattern is a unit, and a period has none", (newMapper) => {
  for (const [type, pattern] of [
    [Temporal.Duration, "HH:mm"],
    [Temporal.Duration, "constructor"],
    [period(Temporal.Duration), "DAYS"],
  ] as const) {
    assertInvalid(() => member(newMapper(), type, { pattern }).write(duration("P1D")), "DAYS, HALF_DAYS, HOURS");
  }
});

withDates(test, "a zone or locale that does not exist is refused, and never taken from the host", (newMapper) => {
  for (const timeZone of ["Europe/Pariss", "GMT+19", "2024-03-01T00:00Z[UTC]"]) {
    assertInvalid(() => new DatesModule({ timeZone }), `There is no time zone "${timeZone}"`);
    assertInvalid(() => member(newMapper(), Date, { timezone: timeZone }).read("5"), "no time zone");
  }
  for (const locale of ["zz", "not a tag"]) {
    assertInvalid(() => new DatesModule({ locale }), `There is no locale "${locale}"`);
    assertInvalid(() => member(newMapper(), Date, { locale }).write(new Date(0)), "no locale");
  }
  assertInvalid(() => new DatesModule({ timezone: "UTC" } as never), "no option timezone: it takes timeZone");
  assertInvalid(() => newMapper({ dateFormat: "YYYY" }).writeValueAsString(new Date(0)), "yyyy is the year");
});

eachEngine(test, "without the module, a pattern or a Temporal type says what to register", (newMapper) => {
  assertInvalid(() => member(newMapper(), Date, { pattern: "yyyy" }).write(new Date(0)), "DatesModule");
  assertInvalid(() => newMapper().readValue('"2024-03-01"', Temporal.PlainDate), "DatesModule");
});

test.run();
