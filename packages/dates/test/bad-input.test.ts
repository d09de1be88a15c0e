import { Shape, t } from "@pollock/annotations";
import { MismatchedInputError, Presets } from "@pollock/databind";
import { period } from "@pollock/dates";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { member, thrown, withDates } from "./support/mappers.js";
import { Temporal } from "./support/temporal.js";

const { Duration, Instant, PlainDate, PlainDateTime, PlainMonthDay, PlainTime, PlainYearMonth, ZonedDateTime } =
  Temporal;

withDates(test, "a mismatch shows the expected form, the reason and the place", (newMapper) => {
  for (const [type, json, said, format] of [
    [PlainDate, '"2024-02-30"', /PlainDate such as "2024-03-01", but found the string "2024-02-30"\. There is no such/],
    [PlainDate, "[2024,2,30]", /found an array\. There is no such date/],
    [PlainDate, '[2024,"2",1]', /As an array it is \[year, month, day\]/],
    [PlainTime, '"25:00"', /PlainTime such as "08:05:00"/],
    [Instant, '"2024-03-01T08:05:00"', /an Instant such as "2024-03-01T08:05:00Z".* needs an offset/],
    [Instant, "1e999999999", /an Instant such as/],
    [Instant, '"2024-03-01 08:05"', /or a timezone in @JsonFormat/, { pattern: "yyyy-MM-dd HH:mm" }],
    [PlainDateTime, '"2024-03-01"', /lacks a part/, { pattern: "yyyy-MM-dd[ HH:mm]" }],
    [Date, '"30/02/2024"', /a Date in the pattern "dd\/MM\/yyyy"/, { pattern: "dd/MM/yyyy" }],
    [Date, '"08:05 CST"', /only if timezone gives that zone/, { pattern: "HH:mm z" }],
    [Date, '"30/2/2024"', /There is no such date/, { pattern: "dd/MM/yyyy" }],
    [Date, '"202413"', /There is no such date/, { pattern: "yyyy[MM]" }],
    [PlainDate, '"2024-03-01T08:05+01:00"', /It has more than PlainDate can hold/],
    [Date, '"J 2024"', /in the pattern/, { pattern: "MMMMM yyyy" }],
    [period(Duration), '"P1Y-2M"', /mixed signs/],
    [Duration, '"P1MT1H"', /no smaller units/],
  ] as const) {
    const error = thrown(() => member(newMapper(), type, format).read(json));
    assert.instance(error, MismatchedInputError, `${json}: ${error}`);
    assert.match(error.message, said);
    assert.is(error.pointer, "/v");
    assert.is(error.location.offset, 5);
  }
});

withDates(test, "a value past its type's range is a mismatch", (newMapper) => {
  const long = "9".repeat(900);
  for (const [type, ...inputs] of [
    [Instant, "8640000000000.000000001", "-8640000000001", long, `1e${long}`, '"+999999999-01-01T00:00:00Z"'],
    [ZonedDateTime, "1e13", '"+275761-01-01T00:00:00Z[Europe/Paris]"'],
    [PlainDate, "999999999", long, `[${long},1,1]`, `[2024,${long},1]`, '"+275761-01-01"'],
    [PlainTime, `[1,1,1,${long}]`, "[1,1,1,-1]"],
    [PlainYearMonth, "[275761,1]"],
    [Duration, "9007199254740992", "1e30", `"PT${long}S"`, '"P4294967296Y"', `"P${"9".repeat(100_000)}"`],
  ] as const) {
    for (const json of inputs) {
      const error = thrown(() => member(newMapper(), type).read(json));
      assert.instance(error, MismatchedInputError, `${json}: ${error}`);
      assert.match(error.message, /^Expected .{0,250}$/);
    }
  }
  const dated = member(newMapper(), Date, { pattern: "uuuu" });
  assert.match(thrown(() => dated.read('"+275761"')).message, /^Expected a Date/);
});

withDates(test, "a long run of blanks, digits or letters is refused like any other text", (newMapper) => {
  const box = member(newMapper(), Date, { pattern: "EEE MMM d H:m:s z Z yyyy" });
  for (const filler of [" ", "0", "a"]) {
    assert.instance(
      thrown(() => box.read(`"Fri Mar 1 8:5:9 ${filler.repeat(100_000)}!"`)),
      MismatchedInputError,
    );
  }
});

withDates(test, "a tiny exponent is zero", (newMapper) => {
  assert.is(newMapper().readValue("1e-999999999", Instant).epochNanoseconds, 0n);
});

withDates(test, "the strict preset turns each leniency off", (newMapper) => {
  for (const [type, json, usually, format] of [
    [PlainDate, '""', "null"],
    [PlainDate, "[]", "null"],
    [PlainDate, '" 2024-03-01"', "2024-03-01"],
    [PlainDate, '"2024-03-01T23:05:00Z"', "2024-03-01"],
    [PlainDate, "5", "1970-01-06"],
    [PlainTime, '"2024-03-01T23:05"', "23:05:00"],
    [PlainDateTime, '"2024-03-01T23:05Z"', "2024-03-01T23:05:00"],
    [PlainYearMonth, '"24-03"', "0024-03"],
    [PlainMonthDay, '" "', "null"],
    [Instant, '"5"', "1970-01-01T00:00:05Z"],
    [Instant, "0.0000000019", "1970-01-01T00:00:00.000000001Z"],
    [Instant, '"2016-12-31T23:59:60Z"', "2016-12-31T23:59:59Z"],
    [Duration, "1e-10", String(new Duration())],
    [Date, '""', "null", { pattern: "yyyy" }],
    [Date, '" 1970"', String(new Date(0)), { pattern: "yyyy" }],
    [Date, '"1970-1-1"', String(new Date(0)), { pattern: "yyyy-MM-dd" }],
    [Date, '"january"', String(new Date(0)), { pattern: "MMM" }],
    [Date, '"09:00 JST"', String(new Date(0)), { pattern: "HH:mm z" }],
  ] as const) {
    assert.is(String(member(newMapper(), type, format).read(json)), usually);
    const error = thrown(() => member(newMapper({}, Presets.STRICT), type, format).read(json));
    assert.instance(error, MismatchedInputError, json);
  }
});

withDates(test, "the strict preset takes every form that is written", (newMapper) => {
  const mapper = newMapper({}, Presets.STRICT);
  assert.is(String(member(mapper, PlainDate, { shape: Shape.NUMBER_INT }).read("5")), "1970-01-06");
  assert.is(String(mapper.readValue("[2024,3,1]", PlainDate)), "2024-03-01");
  assert.is(String(mapper.readValue("1.5000000000", Instant)), "1970-01-01T00:00:01.5Z");
  assert.is(String(mapper.readValue('"2024-03-01 08:05+0100"', Instant)), "2024-03-01T07:05:00Z");
});

withDates(test, "a bad key shows the expected form", (newMapper) => {
  const error = thrown(() => newMapper().readValue('{"1 March":1}', t.map(PlainDate, t.int)));
  assert.instance(error, MismatchedInputError);
  assert.match(error.message, /"1 March".*Expected a PlainDate such as "2024-03-01"/);
});

withDates(test, "tryReadValue lists every bad date, and goes on after a bad array", (newMapper) => {
  const json = '[[2024,2,30],[2024,{"a":[1]},1],"2024-03-01",[2024,3,1,4,5],"x"]';
  const result = newMapper().readerFor(t.array(PlainDate)).tryReadValue(json);
  assert.equal(result.ok || result.errors.map((error) => error.pointer), ["/0", "/1", "/3", "/4"]);
});

test.run();
