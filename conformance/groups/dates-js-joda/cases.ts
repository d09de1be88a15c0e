import {
  Duration,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  OffsetDateTime,
  OffsetTime,
  Period,
  Year,
  YearMonth,
  ZonedDateTime,
  ZoneId,
  ZoneOffset,
} from "@js-joda/core";
import "@js-joda/timezone";
import { FormatFeature, JsonFormat, JsonType, Shape, t } from "@pollock/annotations";
import { DeserializationFeature, SerializationFeature } from "@pollock/databind";
import { JsJodaModule } from "@pollock/dates/js-joda";
import { datesGroup } from "../dates/support.js";

const { cases, twin } = datesGroup(JsJodaModule);
export { cases };

const TYPES = [
  Duration,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  OffsetDateTime,
  OffsetTime,
  Period,
  Year,
  YearMonth,
  ZonedDateTime,
];

export function describe(value: unknown): string | undefined {
  if (value instanceof ZoneId) return `Zone(${value})`;
  const type = TYPES.find((each) => Object(value).constructor === each);
  return type && `${type.name}(${value})`;
}

const { WRITE_DATES_AS_TIMESTAMPS, WRITE_DURATIONS_AS_TIMESTAMPS } = SerializationFeature;

class All {
  @JsonType(Instant) at = Instant.parse("2024-03-01T07:05:09.120Z");
  @JsonType(ZonedDateTime) zoned = ZonedDateTime.parse("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
  @JsonType(OffsetDateTime) offset = OffsetDateTime.parse("2024-03-01T08:05-03:30");
  @JsonType(OffsetTime) clock = OffsetTime.parse("08:05:09.12+01:00");
  @JsonType(LocalDateTime) local = LocalDateTime.parse("2024-03-01T08:05:09.12");
  @JsonType(LocalDate) day = LocalDate.parse("2024-03-01");
  @JsonType(LocalTime) time = LocalTime.parse("08:05");
  @JsonType(Year) year = Year.of(2024);
  @JsonType(YearMonth) month = YearMonth.of(2024, 3);
  @JsonType(MonthDay) birthday = MonthDay.of(2, 29);
  @JsonType(Duration) took = Duration.parse("PT1H30M0.5S");
  @JsonType(Period) term = Period.of(1, -2, 3);
  @JsonType(ZoneId) zone = ZoneId.of("Asia/Tokyo");
  @JsonType(ZoneOffset) ahead = ZoneOffset.of("+05:45");
  @JsonType(Date) legacy = new Date("2024-03-01T07:05:09.120Z");
}

twin("every type as a timestamp", new All());
twin("js-joda × text: every type", new All(), { disable: [WRITE_DATES_AS_TIMESTAMPS, WRITE_DURATIONS_AS_TIMESTAMPS] });
twin("js-joda × milliseconds: every type", new All(), {
  disable: [
    SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS,
    DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS,
  ],
});
twin("js-joda × zone id: zones and offsets are kept", new All(), {
  enable: [SerializationFeature.WRITE_DATES_WITH_ZONE_ID],
  disable: [WRITE_DATES_AS_TIMESTAMPS, DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});
twin("js-joda × time zone: text", new All(), {
  disable: [WRITE_DATES_AS_TIMESTAMPS],
  dates: { timeZone: "America/New_York" },
});
twin("js-joda × time zone: timestamps", new All(), { dates: { timeZone: "Asia/Tokyo" } });

const counted = <Key>(...keys: Key[]): Map<Key, number> => new Map(keys.map((key, index) => [key, index + 1]));

class Keys {
  @JsonType(t.map(Instant, t.int)) at = counted(Instant.parse("2024-03-01T07:05:00Z"));
  @JsonType(t.map(ZonedDateTime, t.int)) zoned = counted(ZonedDateTime.parse("2024-03-01T08:05+01:00[Europe/Paris]"));
  @JsonType(t.map(OffsetDateTime, t.int)) offset = counted(
    OffsetDateTime.parse("2024-03-01T08:05-03:30"),
    OffsetDateTime.parse("2024-03-01T08:05:09.12Z"),
  );
  @JsonType(t.map(OffsetTime, t.int)) clock = counted(OffsetTime.parse("08:05Z"));
  @JsonType(t.map(LocalDateTime, t.int)) local = counted(LocalDateTime.parse("2024-03-01T08:05"));
  @JsonType(t.map(LocalDate, t.int)) day = counted(LocalDate.parse("2024-03-01"));
  @JsonType(t.map(LocalTime, t.int)) time = counted(LocalTime.parse("08:05:09.12"));
  @JsonType(t.map(Year, t.int)) year = counted(Year.of(2024), Year.of(-5));
  @JsonType(t.map(YearMonth, t.int)) month = counted(YearMonth.of(2024, 3));
  @JsonType(t.map(MonthDay, t.int)) birthday = counted(MonthDay.of(2, 29));
  @JsonType(t.map(Duration, t.int)) took = counted(Duration.ofHours(48));
  @JsonType(t.map(Period, t.int)) term = counted(Period.ofDays(2));
  @JsonType(t.map(ZoneId, t.int)) zone = counted(ZoneId.of("Asia/Tokyo"));
  @JsonType(t.map(ZoneOffset, t.int)) ahead = counted(ZoneOffset.UTC);
}

twin("every type as a key", new Keys());
twin("js-joda keys × timestamps: only a zoned time changes", new Keys(), {
  enable: [SerializationFeature.WRITE_DATE_KEYS_AS_TIMESTAMPS],
});

class Patterned {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm:ss", timezone: "Asia/Tokyo" }) @JsonType(Instant) at =
    Instant.parse("2024-03-01T07:05:09Z");
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm VV", without: FormatFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE })
  @JsonType(ZonedDateTime)
  zoned = ZonedDateTime.parse("2024-03-01T08:05+01:00[Europe/Paris]");
  @JsonFormat({ pattern: "dd.MM.yyyy HH:mmxx" }) @JsonType(OffsetDateTime) offset =
    OffsetDateTime.parse("2024-03-01T08:05-03:30");
  @JsonFormat({ pattern: "h:mm a XXX" }) @JsonType(OffsetTime) clock = OffsetTime.parse("20:05+01:00");
  @JsonFormat({ pattern: "d MMMM yyyy", locale: "fr" }) @JsonType(LocalDate) day = LocalDate.of(2024, 3, 1);
  @JsonFormat({ pattern: "'FY'yy" }) @JsonType(Year) year = Year.of(2024);
  @JsonFormat({ pattern: "MM/yyyy" }) @JsonType(YearMonth) month = YearMonth.of(2024, 3);
  @JsonFormat({ pattern: "MINUTES" }) @JsonType(Duration) took = Duration.ofMinutes(90);
}

class Shaped {
  @JsonFormat({ shape: Shape.STRING }) @JsonType(OffsetDateTime) offset = OffsetDateTime.parse("2024-03-01T08:05Z");
  @JsonFormat({ shape: Shape.STRING }) @JsonType(OffsetTime) clock = OffsetTime.parse("08:05Z");
  @JsonFormat({ shape: Shape.NUMBER_INT }) @JsonType(LocalDate) day = LocalDate.of(2024, 3, 1);
  @JsonFormat({ shape: Shape.STRING }) @JsonType(Year) year = Year.of(5);
  @JsonFormat({ shape: Shape.ARRAY }) @JsonType(MonthDay) birthday = MonthDay.of(2, 29);
}

twin("js-joda × patterns: both ways", new Patterned());
twin("js-joda × shapes: both ways", new Shaped());
twin("an instant", Instant.ofEpochMilli(-1250), {
  also: [Instant.ofEpochSecond(0, 5), LocalDate.of(300000, 1, 1).atStartOfDay(ZoneOffset.UTC).toInstant()],
});
twin("an offset time", OffsetTime.parse("08:05Z"), { also: [OffsetTime.parse("08:05:09-03:30")] });
twin("a year", Year.of(-5), { also: [Year.of(12024)] });
twin("a date", LocalDate.of(-4, 3, 1));
twin("a duration", Duration.ofMillis(-500), {
  also: [Duration.ZERO, Duration.ofDays(2).minusSeconds(1)],
  disable: [WRITE_DURATIONS_AS_TIMESTAMPS],
});
twin("a period", Period.ZERO, { also: [Period.ofMonths(-14)] });
twin("a zone", ZoneId.of("UTC"), { type: ZoneId, also: [ZoneOffset.UTC, ZoneId.of("GMT+8")] });
twin("an offset", ZoneOffset.of("-03:30"));
