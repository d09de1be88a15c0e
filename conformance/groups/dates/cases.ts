import { FormatFeature, Include, JsonFormat, JsonInclude, JsonType, Shape, t } from "@pollock/annotations";
import { DeserializationFeature, SerializationFeature } from "@pollock/databind";
import { period } from "@pollock/dates";
import {
  date,
  datesGroup,
  dateTime,
  duration,
  instant,
  monthDay,
  Temporal,
  time,
  yearMonth,
  zoned,
} from "./support.js";

const { cases, twin } = datesGroup();
export { cases };
export { describe } from "./support.js";

twin("an instant is decimal seconds", instant("2023-11-14T22:13:20.123456789Z"), {
  also: [instant("2023-11-14T22:13:20Z"), instant("2023-11-14T22:13:20.120Z"), instant("2023-11-14T22:13:20.123400Z")],
});
twin("an instant near the epoch", instant("1970-01-01T00:00:00Z"), {
  also: [
    instant("1970-01-01T00:00:00.000000005Z"),
    instant("1970-01-01T00:00:00.000000120Z"),
    instant("1970-01-01T00:00:00.000001Z"),
  ],
});
twin("an instant before 1970", instant("1969-07-20T20:17:40Z"), {
  also: [instant("1969-12-31T23:59:58.75Z"), instant("1969-12-31T23:59:59.5Z"), instant("0001-01-01T00:00:00Z")],
});
twin("instant × text: the fraction comes in threes", instant("2023-11-14T22:13:20.123456789Z"), {
  also: [instant("2023-11-14T22:13:20Z"), instant("2023-11-14T22:13:20.120Z"), instant("2023-11-14T22:13:20.123400Z")],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
});
twin("instant × text: years outside four digits", instant("+012024-03-01T00:00:00Z"), {
  also: [instant("-000004-03-01T00:00:00Z"), instant("0000-01-01T00:00:00Z")],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
});
twin("instant × milliseconds: rounded down", instant("2023-11-14T22:13:20.123999Z"), {
  also: [instant("1969-12-31T23:59:58.9995Z")],
  disable: [
    SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS,
    DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS,
  ],
});
twin("an instant from numbers", instant("2024-03-01T07:05:09.120Z"));
twin("an instant from text", instant("2024-03-01T07:05:09.120Z"));
twin("what is no instant", instant("2024-03-01T07:05:09.120Z"));
twin("instant × coercion: blanks and wrappers", instant("2024-03-01T07:05:09.120Z"));

twin("a date is an array", date("2024-03-01"), {
  also: [date("1969-12-31"), date("0004-02-29"), date("-000004-03-01"), date("+012024-03-01")],
});
twin("date × text: ISO", date("2024-03-01"), {
  also: [date("1969-12-31"), date("0004-02-29"), date("-000004-03-01"), date("+012024-03-01")],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
});
twin("a date drops a timestamp's time", date("2024-03-01"));
twin("date × coercion: a number counts days", date("2024-03-01"));
twin("what is no date", date("2024-03-01"));
twin("date × unwrapping: text in an array", date("2024-03-01"));
twin("a time is an array", time("08:05"), {
  also: [time("00:00"), time("08:05:09"), time("08:05:00.12"), time("23:59:59.999999999")],
});
twin("time × text: the seconds are always there", time("08:05"), {
  also: [time("00:00"), time("08:05:09"), time("08:05:00.12"), time("23:59:59.999999999")],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
});
twin("time × milliseconds: the fourth element", time("08:05:09.12"), {
  also: [time("08:05:00.000000005")],
  disable: [
    SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS,
    DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS,
  ],
});
twin("a time from its forms", time("08:05"));
twin("what is no time", time("08:05"));
twin("a date-time is an array", dateTime("2024-03-01T08:05"), {
  also: [
    dateTime("2024-03-01T08:05:09"),
    dateTime("2024-03-01T08:05:00.12"),
    dateTime("1969-12-31T23:59:59.000000001"),
  ],
});
twin("date-time × text: ISO", dateTime("2024-03-01T08:05"), {
  also: [
    dateTime("2024-03-01T08:05:09"),
    dateTime("2024-03-01T08:05:00.12"),
    dateTime("1969-12-31T23:59:59.000000001"),
  ],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
});
twin("date-time × milliseconds: the seventh element", dateTime("2024-03-01T08:05"), {
  also: [
    dateTime("2024-03-01T08:05:09"),
    dateTime("2024-03-01T08:05:00.12"),
    dateTime("1969-12-31T23:59:59.000000001"),
  ],
  disable: [
    SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS,
    DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS,
  ],
});
twin("a date-time drops a Z and no other offset", dateTime("2024-03-01T08:05:09.12"));
twin("what is no date-time", dateTime("2024-03-01T08:05:09.12"));
twin("a year-month is an array", yearMonth(2024, 3), { also: [yearMonth(-4, 3), yearMonth(12024, 12)] });
twin("year-month × text: a long year has no plus", yearMonth(2024, 3), {
  also: [yearMonth(-4, 3), yearMonth(12024, 12)],
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
});
twin("a year-month from its forms", yearMonth(2024, 3));
twin("a month-day is always text", monthDay(3, 1), { also: [monthDay(2, 29)] });
twin("a month-day from its forms", monthDay(3, 1));

twin("a duration is decimal seconds", duration("PT1H30M"), {
  also: [
    duration("PT0S"),
    duration("P2DT1.5S"),
    duration("PT0.000000005S"),
    duration("PT90M"),
    duration("-PT1M1.5005S"),
    duration("-PT0.5S"),
  ],
});
twin("duration × text: hours are the largest unit", duration("PT1H30M"), {
  also: [
    duration("PT0S"),
    duration("P2DT1.5S"),
    duration("PT0.000000005S"),
    duration("PT90M"),
    duration("-PT1M1.5005S"),
    duration("-PT0.5S"),
  ],
  disable: [SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS],
});
twin("duration × milliseconds: rounded towards zero", duration("PT1H30M"), {
  also: [
    duration("PT0S"),
    duration("P2DT1.5S"),
    duration("PT0.000000005S"),
    duration("PT90M"),
    duration("-PT1M1.5005S"),
    duration("-PT0.5S"),
  ],
  disable: [
    SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS,
    DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS,
  ],
});
twin("duration × text dates: it has a feature of its own", duration("PT1H30M"), {
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS],
});
twin("a duration from text", duration("PT1H30M"));
twin("a duration from numbers", duration("PT1H30M"));
twin("what is no duration", duration("PT1H30M"));
twin("a period is text", duration("P1Y2M3D"), {
  type: period(Temporal.Duration),
  also: [duration("P0D"), duration("P3D"), duration("P14M"), duration("-P1Y2M"), duration("P2W")],
});
twin("a period from text", duration("P1D"), { type: period(Temporal.Duration) });

twin(
  "an instant key is text",
  new Map([
    [instant("2024-03-01T07:05:00Z"), 1],
    [instant("2024-03-01T07:05:00.12Z"), 2],
  ]),
  { type: t.map(Temporal.Instant, t.int) },
);
twin(
  "a date key is text",
  new Map([
    [date("2024-03-01"), 1],
    [date("-000004-03-01"), 2],
  ]),
  { type: t.map(Temporal.PlainDate, t.int) },
);
twin(
  "a time key leaves out zero seconds",
  new Map([
    [time("08:05"), 1],
    [time("08:05:09"), 2],
    [time("08:05:00.12"), 3],
  ]),
  { type: t.map(Temporal.PlainTime, t.int) },
);
twin(
  "a date-time key leaves out zero seconds",
  new Map([
    [dateTime("2024-03-01T08:05"), 1],
    [dateTime("2024-03-01T08:05:00.1234"), 2],
  ]),
  { type: t.map(Temporal.PlainDateTime, t.int) },
);
twin(
  "a year-month key",
  new Map([
    [yearMonth(2024, 3), 1],
    [yearMonth(-4, 3), 2],
  ]),
  { type: t.map(Temporal.PlainYearMonth, t.int) },
);
twin("a month-day key", new Map([[monthDay(2, 29), 1]]), { type: t.map(Temporal.PlainMonthDay, t.int) });
twin(
  "a duration key",
  new Map([
    [duration("P1DT1S"), 1],
    [duration("PT0S"), 2],
  ]),
  { type: t.map(Temporal.Duration, t.int) },
);
twin(
  "a period key",
  new Map([
    [duration("P1Y"), 1],
    [duration("P3D"), 2],
  ]),
  { type: t.map(period(Temporal.Duration), t.int) },
);
twin("keys × timestamps: an instant stays text", new Map([[instant("2024-03-01T07:05:09.120Z"), 1]]), {
  type: t.map(Temporal.Instant, t.int),
  enable: [SerializationFeature.WRITE_DATE_KEYS_AS_TIMESTAMPS],
});
twin(
  "keys × ordering: dates are sorted by time",
  new Map([
    [date("2024-03-01"), 1],
    [date("+012024-03-01"), 2],
    [date("-000004-03-01"), 3],
  ]),
  { type: t.map(Temporal.PlainDate, t.int), enable: [SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS] },
);
twin("what is no date key", new Map([[date("2024-03-01"), 1]]), { type: t.map(Temporal.PlainDate, t.int) });

class Members {
  @JsonType(Temporal.Instant) at = instant("2024-03-01T07:05:09.120Z");
  @JsonType(Temporal.ZonedDateTime) zoned = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
  @JsonType(Temporal.PlainDate) day = date("2024-03-01");
  @JsonType(Temporal.PlainTime) time = time("08:05:09.12");
  @JsonType(Temporal.PlainDateTime) local = dateTime("2024-03-01T08:05:09.12");
  @JsonType(Temporal.PlainYearMonth) month = yearMonth(2024, 3);
  @JsonType(Temporal.PlainMonthDay) birthday = monthDay(2, 29);
  @JsonType(Temporal.Duration) took = duration("PT1.5S");
  @JsonType(period(Temporal.Duration)) term = duration("P3D");
}
twin("every type as a member", new Members());
twin("members × text: Spring Boot's switches", new Members(), {
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS],
});
twin("members × errors: the path ends at the member", new Members());

class Untyped {
  a: unknown = instant("2024-03-01T07:05:09.120Z");
  b: unknown = date("2024-03-01");
  c: unknown = duration("PT1S");
  d: unknown = duration("P1M");
  e: unknown = [date("2024-03-01")];
  f: unknown = new Map([[date("2024-03-01"), 1]]);
  text: unknown = "x";
}
twin("untyped members × dates: written by their run-time type", new Untyped());

class Strings {
  @JsonFormat({ shape: Shape.STRING }) @JsonType(Temporal.Instant) at = instant("2024-03-01T07:05:09.120Z");
  @JsonFormat({ shape: Shape.STRING }) @JsonType(Temporal.ZonedDateTime) zoned = zoned(
    "2024-03-01T08:05:09.12+01:00[Europe/Paris]",
  );
  @JsonFormat({ shape: Shape.STRING }) @JsonType(Temporal.PlainDate) day = date("2024-03-01");
  @JsonFormat({ shape: Shape.STRING }) @JsonType(Temporal.PlainTime) time = time("08:05:09.12");
  @JsonFormat({ shape: Shape.STRING }) @JsonType(Temporal.PlainDateTime) local = dateTime("2024-03-01T08:05:09.12");
  @JsonFormat({ shape: Shape.STRING }) @JsonType(Temporal.PlainYearMonth) month = yearMonth(2024, 3);
  @JsonFormat({ shape: Shape.STRING }) @JsonType(Temporal.PlainMonthDay) birthday = monthDay(2, 29);
  @JsonFormat({ shape: Shape.STRING }) @JsonType(Temporal.Duration) took = duration("PT1.5S");
}
twin("format × timestamps: the string shape wins", new Strings());

class Arrays {
  @JsonFormat({ shape: Shape.ARRAY }) @JsonType(Temporal.Instant) at = instant("2024-03-01T07:05:09.120Z");
  @JsonFormat({ shape: Shape.ARRAY }) @JsonType(Temporal.ZonedDateTime) zoned = zoned(
    "2024-03-01T08:05:09.12+01:00[Europe/Paris]",
  );
  @JsonFormat({ shape: Shape.ARRAY }) @JsonType(Temporal.PlainDate) day = date("2024-03-01");
  @JsonFormat({ shape: Shape.ARRAY }) @JsonType(Temporal.PlainTime) time = time("08:05:09.12");
  @JsonFormat({ shape: Shape.ARRAY }) @JsonType(Temporal.PlainDateTime) local = dateTime("2024-03-01T08:05:09.12");
  @JsonFormat({ shape: Shape.ARRAY }) @JsonType(Temporal.PlainYearMonth) month = yearMonth(2024, 3);
  @JsonFormat({ shape: Shape.ARRAY }) @JsonType(Temporal.PlainMonthDay) birthday = monthDay(2, 29);
  @JsonFormat({ shape: Shape.ARRAY }) @JsonType(Temporal.Duration) took = duration("PT1.5S");
}
twin("format × text: the array shape wins", new Arrays(), {
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS],
});

class Numbers {
  @JsonFormat({ shape: Shape.NUMBER }) @JsonType(Temporal.Instant) at = instant("2024-03-01T07:05:09.120Z");
  @JsonFormat({ shape: Shape.NUMBER }) @JsonType(Temporal.ZonedDateTime) zoned = zoned(
    "2024-03-01T08:05:09.12+01:00[Europe/Paris]",
  );
  @JsonFormat({ shape: Shape.NUMBER }) @JsonType(Temporal.PlainDate) day = date("2024-03-01");
  @JsonFormat({ shape: Shape.NUMBER }) @JsonType(Temporal.PlainTime) time = time("08:05:09.12");
  @JsonFormat({ shape: Shape.NUMBER }) @JsonType(Temporal.PlainDateTime) local = dateTime("2024-03-01T08:05:09.12");
  @JsonFormat({ shape: Shape.NUMBER }) @JsonType(Temporal.PlainYearMonth) month = yearMonth(2024, 3);
  @JsonFormat({ shape: Shape.NUMBER }) @JsonType(Temporal.PlainMonthDay) birthday = monthDay(2, 29);
  @JsonFormat({ shape: Shape.NUMBER }) @JsonType(Temporal.Duration) took = duration("PT1.5S");
}
twin("format × text: the number shape wins", new Numbers(), {
  disable: [SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS],
});

class Floats {
  @JsonFormat({ shape: Shape.NUMBER_FLOAT }) @JsonType(Temporal.Instant) at = instant("2024-03-01T07:05:09.120Z");
  @JsonFormat({ shape: Shape.NUMBER_FLOAT }) @JsonType(Temporal.ZonedDateTime) zoned = zoned(
    "2024-03-01T08:05:09.12+01:00[Europe/Paris]",
  );
  @JsonFormat({ shape: Shape.NUMBER_FLOAT }) @JsonType(Temporal.Duration) took = duration("PT1.5S");
}
twin("format × milliseconds: the float shape keeps nanoseconds", new Floats(), {
  disable: [
    SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS,
    DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS,
  ],
});

class Integers {
  @JsonFormat({ shape: Shape.NUMBER_INT }) @JsonType(Temporal.Instant) at = instant("2024-03-01T07:05:09.120Z");
  @JsonFormat({ shape: Shape.NUMBER_INT }) @JsonType(Temporal.ZonedDateTime) zoned = zoned(
    "2024-03-01T08:05:09.12+01:00[Europe/Paris]",
  );
  @JsonFormat({ shape: Shape.NUMBER_INT }) @JsonType(Temporal.PlainDate) day = date("2024-03-01");
  @JsonFormat({ shape: Shape.NUMBER_INT }) @JsonType(Temporal.Duration) took = duration("PT1.5S");
}
twin("format × milliseconds: the integer shape", new Integers(), {
  disable: [DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS],
});

class Millis {
  @JsonFormat({
    without: [FormatFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, FormatFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS],
  })
  @JsonType(Temporal.Instant)
  at = instant("2024-03-01T07:05:09.120Z");
  @JsonFormat({
    without: [FormatFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, FormatFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS],
  })
  @JsonType(Temporal.PlainTime)
  time = time("08:05:09.12");
  @JsonFormat({
    without: [FormatFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, FormatFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS],
  })
  @JsonType(Temporal.Duration)
  took = duration("PT1.5S");
  @JsonType(Temporal.Instant) other = instant("2024-03-01T07:05:09.120Z");
}
twin("format × features: milliseconds for one property", new Millis());

class Nanos {
  @JsonFormat({
    with: [FormatFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, FormatFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS],
  })
  @JsonType(Temporal.Instant)
  at = instant("2024-03-01T07:05:09.120Z");
  @JsonType(Temporal.Instant) other = instant("2024-03-01T07:05:09.120Z");
}
twin("format × features: nanoseconds for one property", new Nanos(), {
  disable: [
    SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS,
    DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS,
  ],
});

class Contents {
  @JsonFormat({ pattern: "dd/MM/yyyy" }) @JsonType(t.array(Temporal.PlainDate)) days = [date("2024-03-01")];
  @JsonFormat({ pattern: "dd/MM/yyyy" }) @JsonType(t.map(Temporal.PlainDate, Temporal.PlainDate)) byDay = new Map([
    [date("2024-03-01"), date("2024-03-01")],
  ]);
}
twin("format × containers: it reaches values and not keys", new Contents());

class Units {
  @JsonFormat({ pattern: "NANOS" }) @JsonType(Temporal.Duration) nanos = duration("-P2DT13H1M1.5S");
  @JsonFormat({ pattern: "MICROS" }) @JsonType(Temporal.Duration) micros = duration("-P2DT13H1M1.5S");
  @JsonFormat({ pattern: "MILLIS" }) @JsonType(Temporal.Duration) millis = duration("-P2DT13H1M1.5S");
  @JsonFormat({ pattern: "SECONDS" }) @JsonType(Temporal.Duration) seconds = duration("-P2DT13H1M1.5S");
  @JsonFormat({ pattern: "MINUTES" }) @JsonType(Temporal.Duration) minutes = duration("-P2DT13H1M1.5S");
  @JsonFormat({ pattern: "HOURS" }) @JsonType(Temporal.Duration) hours = duration("-P2DT13H1M1.5S");
  @JsonFormat({ pattern: "HALF_DAYS" }) @JsonType(Temporal.Duration) halfDays = duration("-P2DT13H1M1.5S");
  @JsonFormat({ pattern: "DAYS" }) @JsonType(Temporal.Duration) days = duration("-P2DT13H1M1.5S");
}
twin("duration × pattern: it names a unit", new Units());
twin("duration × pattern: text comes first", new Units(), {
  disable: [SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS],
});

@JsonInclude(Include.NON_EMPTY)
class Zeros {
  @JsonType(Temporal.Instant) at = instant("1970-01-01T00:00:00Z");
  @JsonType(Temporal.Duration) took = duration("PT0S");
  @JsonType(period(Temporal.Duration)) term = duration("P0D");
}
twin("inclusion × dates: zero is not empty", new Zeros());

@JsonInclude(Include.NON_DEFAULT)
class Defaults {
  @JsonType(Temporal.PlainDate) day = date("2024-03-01");
  @JsonType(Temporal.Duration) took = duration("PT1S");
}
twin("inclusion × dates: an equal value is the default", new Defaults());
