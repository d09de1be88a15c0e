import { JsonFormat, JsonType, Shape, t } from "@pollock/annotations";
import { DeserializationFeature, Presets, SerializationFeature } from "@pollock/databind";
import { period } from "@pollock/dates";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { withDates } from "./support/mappers.js";
import { date, dateTime, duration, instant, Temporal, time, zoned } from "./support/temporal.js";

const LAUNCH = new Date("2024-03-01T07:05:00Z");

class Launch {
  @JsonType(Date) at = LAUNCH;
}

withDates(test, "a Date is epoch milliseconds, ISO text or a pattern, for the whole mapper", (newMapper) => {
  for (const [mapper, json] of [
    [newMapper(), '{"at":1709276700000}'],
    [newMapper({}, Presets.SPRING_BOOT_3), '{"at":"2024-03-01T07:05:00.000+00:00"}'],
    [newMapper({}, Presets.JACKSON_3), '{"at":"2024-03-01T07:05:00.000Z"}'],
    [newMapper({ dateFormat: "dd.MM.yyyy HH:mm" }), '{"at":"01.03.2024 07:05"}'],
  ] as const) {
    assert.is(mapper.writeValueAsString(new Launch()), json);
    assert.equal(mapper.readValue(json, Launch).at, LAUNCH);
  }
});

withDates(test, "a Date is epoch milliseconds, ISO text or a pattern, for one property", (newMapper) => {
  class Forms {
    @JsonType(Date) millis?: Date;
    @JsonFormat({ shape: Shape.STRING }) @JsonType(Date) iso?: Date;
    @JsonFormat({ pattern: "d MMM yyyy h:mm a" }) @JsonType(Date) shown?: Date;
  }
  const forms = Object.assign(new Forms(), { millis: LAUNCH, iso: LAUNCH, shown: LAUNCH });
  const json = '{"millis":1709276700000,"iso":"2024-03-01T07:05:00.000+00:00","shown":"1 Mar 2024 7:05 AM"}';
  assert.is(newMapper().writeValueAsString(forms), json);
  assert.equal(newMapper().readValue(json, Forms), forms);
});

withDates(test, "one instant is written in two time zones, and read back as one", (newMapper) => {
  class Call {
    @JsonFormat({ pattern: "yyyy-MM-dd HH:mm", timezone: "Asia/Tokyo" }) @JsonType(Date) tokyo?: Date;
    @JsonFormat({ pattern: "yyyy-MM-dd HH:mm", timezone: "America/Los_Angeles" }) @JsonType(Date) angeles?: Date;
  }
  const call = Object.assign(new Call(), { tokyo: LAUNCH, angeles: LAUNCH });
  const json = '{"tokyo":"2024-03-01 16:05","angeles":"2024-02-29 23:05"}';
  assert.is(newMapper().writeValueAsString(call), json);
  assert.equal(newMapper().readValue(json, Call), call);
});

class Trip {
  @JsonType(Temporal.PlainDate) day?: ReturnType<typeof date>;
  @JsonType(Temporal.PlainTime) boarding?: ReturnType<typeof time>;
  @JsonType(Temporal.PlainDateTime) departs?: ReturnType<typeof dateTime>;
  @JsonType(Temporal.ZonedDateTime) arrives?: ReturnType<typeof zoned>;
  @JsonType(Temporal.Instant) booked?: ReturnType<typeof instant>;
  @JsonType(Temporal.Duration) takes?: ReturnType<typeof duration>;
  @JsonType(period(Temporal.Duration)) validFor?: ReturnType<typeof duration>;
}

const TRIP = Object.assign(new Trip(), {
  day: date("2031-03-01"),
  boarding: time("07:40"),
  departs: dateTime("2031-03-01T08:05:30"),
  arrives: zoned("2031-03-01T10:35:00+01:00[Europe/Paris]"),
  booked: instant("2023-11-14T22:13:20.123456789Z"),
  takes: duration("PT1H29M30S"),
  validFor: duration("P30D"),
});

const NUMBERS =
  '{"day":[2031,3,1],"boarding":[7,40],"departs":[2031,3,1,8,5,30],"arrives":1930124100.000000000,' +
  '"booked":1700000000.123456789,"takes":5370.000000000,"validFor":"P30D"}';
const TEXT =
  '{"day":"2031-03-01","boarding":"07:40:00","departs":"2031-03-01T08:05:30","arrives":"2031-03-01T10:35:00+01:00",' +
  '"booked":"2023-11-14T22:13:20.123456789Z","takes":"PT1H29M30S","validFor":"P30D"}';

const spelled = (trip: Trip): string[] => Object.values(trip).map(String);

withDates(test, "a Java service's arrays, numbers and text are read alike, and sent back as they came", (newMapper) => {
  for (const [preset, json] of [
    [undefined, NUMBERS],
    [Presets.SPRING_BOOT_3, TEXT],
  ] as const) {
    const mapper = newMapper({ timeZone: "Europe/Paris" }, preset);
    for (const input of [NUMBERS, TEXT]) {
      const trip = mapper.readValue(new TextEncoder().encode(input), Trip);
      assert.equal(spelled(trip), spelled(TRIP));
      assert.is(mapper.writeValueAsString(trip), json);
    }
  }
});

withDates(test, "dates pass through trees and conversions with all their digits", (newMapper) => {
  const mapper = newMapper({ timeZone: "Europe/Paris" });
  assert.is(mapper.valueToTree(TRIP).toString(), NUMBERS);
  assert.is(mapper.writeValueAsString(mapper.treeToValue(mapper.readTree(TEXT), Trip)), NUMBERS);
  assert.is(String(mapper.convertValue(TRIP.booked, Temporal.Instant)), "2023-11-14T22:13:20.123456789Z");
});

withDates(test, "a reader or writer has its own date features", (newMapper) => {
  const mapper = newMapper();
  const writer = mapper.writer().without(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
  assert.is(writer.writeValueAsString([date("2031-03-01")]), '["2031-03-01"]');
  assert.is(mapper.writeValueAsString([date("2031-03-01")]), "[[2031,3,1]]");
  const reader = mapper.readerFor(t.array(Temporal.Instant));
  const inMillis = reader.without(DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS);
  assert.is(inMillis.readValue("[5]")[0].epochMilliseconds, 5);
  assert.is(reader.readValue("[5]")[0].epochMilliseconds, 5000);
});

test.run();
