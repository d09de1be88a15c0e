import { Temporal as Other } from "@js-temporal/polyfill";
import { JsonFormat, Shape, t, type TypeRef } from "@pollock/annotations";
import { DeserializationFeature, JsonMappingError, Presets, SerializationFeature } from "@pollock/databind";
import * as dates from "@pollock/dates";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { type Format, member, thrown, withDates } from "./support/mappers.js";
import { date, dateTime, duration, instant, monthDay, Temporal, zoned } from "./support/temporal.js";

const { period } = dates;

test("the package exports the module and period", () => {
  assert.equal(Object.keys(dates).sort(), ["DatesModule", "period"]);
});

withDates(test, "a value is built by the class that was named, and two implementations share a mapper", (newMapper) => {
  class Birthday extends Temporal.PlainDate {}
  const mapper = newMapper();
  for (const type of [Temporal.PlainDate, Other.PlainDate, Birthday]) {
    const day = mapper.readValue('"2024-03-01"', type);
    assert.is(Object.getPrototypeOf(day), type.prototype);
    assert.is(mapper.writeValueAsString({ day }), '{"day":[2024,3,1]}');
  }
});

withDates(test, "another class is declined without a call of its tag's getter", (newMapper) => {
  class Tagged {
    #tag = "Tagged";
    get [Symbol.toStringTag]() {
      return this.#tag;
    }
  }
  const mapper = newMapper().registerModule({
    name: "tagged",
    setupModule: (context) =>
      context.addSerializerFactory(() => ({ serialize: (_, gen) => gen.writeString("mine") }), { priority: -1 }),
  });
  assert.is(mapper.writeValueAsString(new Tagged()), '"mine"');
});

withDates(test, "a date of another calendar is written as its ISO date", (newMapper) => {
  const mapper = newMapper();
  assert.is(mapper.writeValueAsString(date("2024-03-01[u-ca=hebrew]")), "[2024,3,1]");
  assert.is(mapper.writeValueAsString(dateTime("2024-03-01T08:05[u-ca=buddhist]")), "[2024,3,1,8,5]");
  const error = thrown(() => mapper.writeValueAsString({ v: date("2024-03-01[u-ca=hebrew]").toPlainYearMonth() }));
  assert.instance(error, JsonMappingError);
  assert.match(error.message, /hebrew calendar has no ISO form.*\/v/);
});

withDates(test, "a duration keeps the units of its text, and a number becomes hours and less", (newMapper) => {
  for (const [json, read] of [
    ['"P3D"', "P3D"],
    ['"PT90M"', "PT90M"],
    ['"P2W"', "P2W"],
    ['"P0Y0M3DT4H"', "P3DT4H"],
    ['"P1DT-1H"', "PT23H"],
    ["259200.5", "PT72H0.5S"],
  ]) {
    assert.is(String(newMapper().readValue(json, Temporal.Duration)), String(duration(read)));
  }
});

withDates(test, "days are hours in a duration, and days in a period", (newMapper) => {
  const mapper = newMapper({}, Presets.SPRING_BOOT_3);
  assert.is(mapper.writeValueAsString([duration("P3D"), duration("P1W")]), '["PT72H","P7D"]');
  assert.is(member(mapper, t.array(period(() => Temporal.Duration))).write([duration("P3D")]), '["P3D"]');
});

withDates(test, "a value that Java has no form for is an error with its path", (newMapper) => {
  for (const [type, value, format] of [
    [Temporal.Duration, duration("P1MT1H")],
    [period(Temporal.Duration), duration("PT1H")],
    [Date, new Date(NaN), { pattern: "yyyy" }],
    [Date, new Date(NaN), { timezone: "Asia/Tokyo" }],
    [Temporal.PlainDate, dateTime("2024-03-01T08:05")],
    [Temporal.PlainDate, "2024-03-01"],
  ] as const) {
    const error = thrown(() => member(newMapper(), type, format).write(value));
    assert.instance(error, JsonMappingError, String(error));
    assert.is(error.pointer, "/v");
  }
});

withDates(test, "a zero offset is read as the zone UTC", (newMapper) => {
  const kept = newMapper().disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
  for (const json of ["5", '"2024-03-01T08:05:00Z"', '"2024-03-01T08:05:00-00:00"']) {
    assert.is(newMapper().readValue(json, Temporal.ZonedDateTime).timeZoneId, "UTC");
    assert.is(kept.readValue(json, Temporal.ZonedDateTime).timeZoneId, "UTC");
  }
});

withDates(
  test,
  "a Date in a zone follows WRITE_UTC_AS_OFFSET, and keeps its instant under an old offset",
  (newMapper) => {
    const london = newMapper({ timeZone: "Europe/London" }, Presets.JACKSON_3);
    assert.is(london.writeValueAsString(new Date("2024-03-01T08:05Z")), '"2024-03-01T08:05:00.000Z"');
    assert.is(london.writeValueAsString(new Date("1800-01-01T12:00Z")), '"1800-01-01T11:59:00.000-00:01"');
  },
);

withDates(test, "a Date key is a timestamp when asked, whatever the date format", (newMapper) => {
  const mapper = newMapper({ dateFormat: "yyyy/MM/dd" }).enable(SerializationFeature.WRITE_DATE_KEYS_AS_TIMESTAMPS);
  assert.is(mapper.writeValueAsString(new Map([[new Date(5), 1]])), '{"5":1}');
  assert.equal([...mapper.readValue('{"5":1}', t.map(Date, t.int)).keys()], [new Date(5)]);
});

withDates(test, "a mix-in gives a type its pattern everywhere", (newMapper) => {
  @JsonFormat({ pattern: "dd/MM/yyyy" })
  class Slashed {}
  const mapper = newMapper().addMixIn(Temporal.PlainDate, Slashed);
  assert.is(mapper.writeValueAsString([date("2024-03-01")]), '["01/03/2024"]');
  assert.is(String(mapper.readValue('"01/03/2024"', Temporal.PlainDate)), "2024-03-01");
});

withDates(test, "names are Gregorian and digits Latin, in any locale", (newMapper) => {
  for (const [locale, text] of [
    ["fa-IR", '"1 مارس 2024"'],
    ["th_TH", '"1 มีนาคม 2024"'],
    ["tr", '"1 Mart 2024"'],
  ]) {
    const box = member(newMapper(), Temporal.PlainDate, { pattern: "d MMMM yyyy", locale });
    assert.is(box.write(date("2024-03-01")), text);
    assert.is(String(box.read(text)), "2024-03-01");
  }
});

withDates(test, "a weekday is not checked against a date that is not there", (newMapper) => {
  assert.is(String(member(newMapper(), Temporal.PlainTime, { pattern: "EEE HH:mm" }).read('"Mon 08:05"')), "08:05:00");
});

withDates(test, "each codec tells its wire form", (newMapper) => {
  function formsOf(type: TypeRef, value: unknown, format?: Format): unknown[] {
    const forms: unknown[] = [];
    const note = (request: any): undefined => {
      if (request.property && request.type.class === value!.constructor) forms.push(request.next().wireForm());
    };
    const mapper = newMapper().registerModule({
      name: "forms",
      setupModule(context) {
        context.addSerializerFactory(note);
        context.addDeserializerFactory(note);
      },
    });
    const box = member(mapper, type, format);
    box.read(box.write(value));
    return [forms[0], forms.at(-1)];
  }
  const array = (minItems: number, maxItems: number) => ({
    type: "array",
    items: { type: "integer" },
    minItems,
    maxItems,
  });
  const [text, at] = [{ type: "string" }, instant("2024-03-01T00:00Z")];
  const textOrNumber = { type: ["string", "number"] };

  assert.equal(formsOf(Temporal.PlainDateTime, dateTime("2024-03-01")), [array(5, 7), { anyOf: [text, array(5, 7)] }]);
  assert.equal(formsOf(Temporal.PlainMonthDay, monthDay(3, 1)), [text, { anyOf: [text, array(2, 2)] }]);
  assert.equal(formsOf(Temporal.PlainDate, date("2024-03-01"), { shape: Shape.STRING }), [
    { ...text, format: "date" },
    { anyOf: [{ type: ["string", "integer"] }, array(3, 3)] },
  ]);
  assert.equal(formsOf(Temporal.Instant, at), [{ type: "number" }, textOrNumber]);
  assert.equal(formsOf(Temporal.Instant, at, { shape: Shape.NUMBER_INT })[0], { type: "integer" });
  assert.equal(formsOf(Temporal.Instant, at, { shape: Shape.STRING })[0], { ...text, format: "date-time" });
  const withId = { shape: Shape.STRING, with: "WRITE_DATES_WITH_ZONE_ID" } as const;
  assert.equal(formsOf(Temporal.ZonedDateTime, zoned("2024-03-01[Asia/Tokyo]"), withId)[0], text);
  assert.equal(formsOf(Temporal.Duration, duration("PT1S")), [{ type: ["number", "string"] }, textOrNumber]);
  assert.equal(formsOf(period(Temporal.Duration), duration("P1D")), [text, text]);
  assert.equal(formsOf(Date, new Date(0), { pattern: "yyyy" }), [text, { type: ["string", "integer"] }]);
});

test.run();
