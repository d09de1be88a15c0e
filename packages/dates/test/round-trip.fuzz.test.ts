import { FormatFeature, Shape, t, type TypeRef } from "@pollock/annotations";
import {
  DeserializationFeature,
  MismatchedInputError,
  ObjectMapper,
  Presets,
  SerializationFeature,
} from "@pollock/databind";
import { DatesModule, type DatesOptions, period } from "@pollock/dates";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { TIERS } from "../../../test/support/engines.js";
import { fuzz } from "../../../test/support/fuzz.js";
import { type Format, member } from "./support/mappers.js";
import { Temporal } from "./support/temporal.js";

const { Duration, Instant, PlainDate, PlainDateTime, PlainMonthDay, PlainTime, PlainYearMonth, ZonedDateTime } =
  Temporal;
const RUNS = 60;
const SECOND = 1_000_000_000n;
const ZONES = ["Europe/Paris", "America/New_York", "Australia/Lord_Howe", "Asia/Kathmandu", "UTC", "-03:30"];

const mappers = (options?: DatesOptions): ObjectMapper[] =>
  Object.values(TIERS).map((hold) =>
    hold(new ObjectMapper(Presets.STRICT))
      .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
      .enable(SerializationFeature.WRITE_DATES_WITH_ZONE_ID)
      .registerModule(new DatesModule(options)),
  );

const within = (seconds: bigint) => fc.bigInt({ min: -seconds * SECOND, max: seconds * SECOND });
/** Some are cut to whole milliseconds, seconds or minutes, since those have shorter forms. */
const rounded = (nanos: fc.Arbitrary<bigint>) =>
  fc.tuple(nanos, fc.constantFrom(1n, 1_000_000n, SECOND, 60n * SECOND)).map(([each, unit]) => each - (each % unit));
/** 1843 to 2096, where zones have rules. */
const nearNanos = rounded(within(4_000_000_000n));
const anyNanos = fc.oneof(nearNanos, rounded(within(8_639_999_000_000n)), within(2n));
const toMillis = (nanos: bigint): bigint => nanos - (nanos % 1_000_000n);

const instants = anyNanos.map((nanos) => new Instant(nanos));
const zonedTimes = fc.tuple(nearNanos, fc.constantFrom(...ZONES)).map(([at, zone]) => new ZonedDateTime(at, zone));
const locals = anyNanos.map((nanos) => new ZonedDateTime(nanos, "UTC").toPlainDateTime());
const localMillis = anyNanos.map((nanos) => new ZonedDateTime(toMillis(nanos), "UTC").toPlainDateTime());
const days = locals.map((local) => local.toPlainDate());
const times = locals.map((local) => local.toPlainTime());
const months = days.map((day) => day.toPlainYearMonth());
const monthDays = days.map((day) => day.toPlainMonthDay());
const olds = anyNanos.map((nanos) => new Date(Number(nanos / 1_000_000n)));
const spanOf = (nanos: bigint) => new Instant(0n).until(new Instant(nanos), { largestUnit: "hours" });
const periods = fc
  .tuple(fc.constantFrom(1, -1), fc.nat(), fc.nat(30), fc.nat(400))
  .map(([sign, years, months, days]) => new Duration(sign * years || 0, sign * months || 0, 0, sign * days || 0));

const spell = (value: any): string => (value instanceof Date ? value.toISOString() : value.toString());

function roundTrips(name: string, type: TypeRef, values: fc.Arbitrary<unknown>, ...formats: Format[]): void {
  for (const format of formats) {
    const boxes = mappers().map((mapper) => member(mapper, type, format));
    const property = fc.property(values, (value) => {
      for (const { read, write } of boxes) assert.is(spell(read(write(value))), spell(value));
    });
    fuzz(test, `${name} comes back from ${JSON.stringify(format)}`, RUNS, property);
  }
}

function keyTrips(name: string, type: TypeRef, values: fc.Arbitrary<unknown>, options?: DatesOptions): void {
  const boxes = mappers(options).map((mapper) => member(mapper, t.map(type, t.int)));
  const property = fc.property(values, (value) => {
    for (const { read, write } of boxes)
      assert.equal([...read(write(new Map([[value, 1]]))).keys()].map(spell), [spell(value)]);
  });
  fuzz(test, `${name} comes back from a key`, RUNS, property);
}

const TEXT = { shape: Shape.STRING };
const STAMP = { shape: Shape.ARRAY };
const WHOLE = { shape: Shape.NUMBER_INT };
const MILLIS = {
  without: [FormatFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, FormatFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS],
};
const FULL = "uuuu-MM-dd HH:mm:ss.SSSSSSSSS";
const inUtc = anyNanos.map((nanos) => new ZonedDateTime(nanos, "UTC"));

roundTrips("an instant", Instant, instants, STAMP, TEXT, { pattern: FULL, timezone: "GMT-3:30" });
roundTrips("an instant", Instant, instants, { pattern: `${FULL}XXXXX`, timezone: "Europe/Paris" });
roundTrips(
  "an instant of whole milliseconds",
  Instant,
  anyNanos.map((nanos) => new Instant(toMillis(nanos))),
  MILLIS,
  WHOLE,
);
roundTrips("a zoned time", ZonedDateTime, zonedTimes, TEXT, { pattern: `${FULL} OOOO VV` });
roundTrips("a time in UTC", ZonedDateTime, inUtc, STAMP, TEXT);
roundTrips("a date-time", PlainDateTime, locals, STAMP, TEXT, { pattern: "G y MMM d, h:m:s a n" });
roundTrips("a date-time of whole milliseconds", PlainDateTime, localMillis, MILLIS, { pattern: "uuuuMMddkkmmssSSS" });
roundTrips("a date", PlainDate, days, STAMP, TEXT, WHOLE, { pattern: "u-D" }, { pattern: "YYYY-ww-e" });
roundTrips("a date", PlainDate, days, { pattern: "Y w EEE", locale: "de-DE" });
for (const locale of ["en", "fr", "ru", "ja", "cs", "ar-EG", "hi"]) {
  roundTrips("a date", PlainDate, days, { pattern: "EEEE d MMMM (MMM, LLL) y G", locale });
}
roundTrips("a time", PlainTime, times, STAMP, TEXT, { pattern: "aKK:mm:ss.SSSSSSSSS", locale: "zh" });
roundTrips(
  "a time of whole milliseconds",
  PlainTime,
  localMillis.map((local) => local.toPlainTime()),
  MILLIS,
);
roundTrips("a year-month", PlainYearMonth, months, STAMP, TEXT, { pattern: "LLLL uuuu" });
roundTrips("a month-day", PlainMonthDay, monthDays, STAMP, TEXT, { pattern: "d/M" });
roundTrips("a duration", Duration, anyNanos.map(spanOf), STAMP, TEXT, { pattern: "NANOS" });
roundTrips("a duration of whole milliseconds", Duration, anyNanos.map(toMillis).map(spanOf), MILLIS, {
  pattern: "MILLIS",
});
roundTrips("a period", period(Duration), periods, {});
roundTrips("a Date", Date, olds, {}, TEXT, { timezone: "America/New_York" }, { pattern: FULL });
roundTrips("a Date", Date, olds, { pattern: `${FULL} ZZZZZ`, timezone: "Australia/Lord_Howe" });

keyTrips("an instant", Instant, instants);
keyTrips("a zoned time", ZonedDateTime, zonedTimes);
keyTrips("a date-time", PlainDateTime, locals);
keyTrips("a date", PlainDate, days);
keyTrips("a time", PlainTime, times);
keyTrips("a year-month", PlainYearMonth, months);
keyTrips("a month-day", PlainMonthDay, monthDays);
keyTrips("a duration", Duration, anyNanos.map(spanOf));
keyTrips("a period", period(Duration), periods);
keyTrips("a Date in a zone", Date, olds, { timeZone: "Asia/Kathmandu" });
keyTrips("a Date in a pattern", Date, olds, { dateFormat: FULL });

const [mapper] = mappers();

const wallClocks = ZONES.slice(0, 3).map((timezone) => ({
  timezone,
  box: member(mapper, Instant, { pattern: "uuuu-MM-dd'T'HH:mm:ss", timezone }),
}));
fuzz(
  test,
  "a clock time near a change of offset is the instant that Temporal makes of it",
  300,
  fc.property(fc.constantFrom(...wallClocks), nearNanos, fc.integer({ min: -150, max: 150 }), (each, at, minutes) => {
    const from = new ZonedDateTime(at, each.timezone);
    const change = from.getTimeZoneTransition("next") ?? from;
    const local = change.toPlainDateTime().round("second").add({ minutes });
    assert.is(String(each.box.read(`"${local}"`)), String(local.toZonedDateTime(each.timezone).toInstant()));
  }),
);

const SAMPLES = [
  [Instant, '"2024-03-01T08:05:00.5+01:00"'],
  [Instant, "-1700000000.5e1"],
  [ZonedDateTime, '"2024-03-01T08:05:00+01:00[Europe/Paris]"'],
  [PlainDateTime, "[2024,3,1,8,5,9,120]"],
  [PlainDate, '"2024-03-01"'],
  [PlainYearMonth, '"2024-03"'],
  [PlainMonthDay, '"--02-29"'],
  [Duration, '"-P1DT-2H3M4.5S"'],
  [period(Duration), '"P1Y2M3W4D"'],
] as const;
fuzz(
  test,
  "damaged input is a value that can be written, or a mismatch that shows the expected form",
  1500,
  fc.property(
    fc.constantFrom(...SAMPLES),
    fc.nat(),
    fc.stringMatching(/^[-+:.,0-9TZ[\]e]{0,4}$/),
    ([type, json], at, put) => {
      const cut = at % json.length;
      const damaged = json.slice(0, cut) + put + json.slice(cut + 1);
      let value: unknown;
      try {
        JSON.parse(damaged);
        value = mapper.readValue(damaged, type);
      } catch (error) {
        if (error instanceof SyntaxError) return;
        assert.instance(error, MismatchedInputError);
        assert.match((error as Error).message, /^Expected an? \w+ such as/);
        return;
      }
      const writer = mapper.writerFor(type);
      const written = writer.writeValueAsString(value);
      assert.is(writer.writeValueAsString(mapper.readValue(written, type)), written);
    },
  ),
);

test.run();
