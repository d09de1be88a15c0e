import static com.fasterxml.jackson.databind.DeserializationFeature.*;
import static com.fasterxml.jackson.databind.SerializationFeature.*;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import com.fasterxml.jackson.core.type.TypeReference;
import harness.*;
import java.time.*;
import java.util.*;

/** Each type of js-joda beside the type of java.time that it is a port of. */
public class Cases extends DateGroup {
  @Override protected String describe(Object value) {
    if (value instanceof ZoneId) return "Zone(" + value + ")";
    return value.getClass().getName().startsWith("java.time") ? value.getClass().getSimpleName() + "(" + value + ")" : null;
  }

  static class All {
    public Instant at = instant("2024-03-01T07:05:09.120Z");
    public ZonedDateTime zoned = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
    public OffsetDateTime offset = offset("2024-03-01T08:05-03:30");
    public OffsetTime clock = OffsetTime.parse("08:05:09.12+01:00");
    public LocalDateTime local = dateTime("2024-03-01T08:05:09.12");
    public LocalDate day = date("2024-03-01");
    public LocalTime time = time("08:05");
    public Year year = Year.of(2024);
    public YearMonth month = yearMonth(2024, 3);
    public MonthDay birthday = monthDay(2, 29);
    public Duration took = duration("PT1H30M0.5S");
    public Period term = period("P1Y-2M3D");
    public ZoneId zone = ZoneId.of("Asia/Tokyo");
    public ZoneOffset ahead = ZoneOffset.of("+05:45");
    public Date legacy = legacy("2024-03-01T07:05:09.120Z");
  }

  {
    twin("every type as a timestamp", new All());
    twin("js-joda × text: every type", new All()).disable(WRITE_DATES_AS_TIMESTAMPS, WRITE_DURATIONS_AS_TIMESTAMPS);
    twin("js-joda × milliseconds: every type", new All())
        .disable(WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, READ_DATE_TIMESTAMPS_AS_NANOSECONDS);
    twin("js-joda × zone id: zones and offsets are kept", new All()).enable(WRITE_DATES_WITH_ZONE_ID)
        .disable(WRITE_DATES_AS_TIMESTAMPS, ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
    twin("js-joda × time zone: text", new All()).disable(WRITE_DATES_AS_TIMESTAMPS)
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("America/New_York")));
    twin("js-joda × time zone: timestamps", new All()).mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo")));
  }

  static class Keys {
    public Map<Instant, Integer> at = map(instant("2024-03-01T07:05:00Z"), 1);
    public Map<ZonedDateTime, Integer> zoned = map(zoned("2024-03-01T08:05+01:00[Europe/Paris]"), 1);
    public Map<OffsetDateTime, Integer> offset = map(offset("2024-03-01T08:05-03:30"), 1, offset("2024-03-01T08:05:09.12Z"), 2);
    public Map<OffsetTime, Integer> clock = map(OffsetTime.parse("08:05Z"), 1);
    public Map<LocalDateTime, Integer> local = map(dateTime("2024-03-01T08:05"), 1);
    public Map<LocalDate, Integer> day = map(date("2024-03-01"), 1);
    public Map<LocalTime, Integer> time = map(time("08:05:09.12"), 1);
    public Map<Year, Integer> year = map(Year.of(2024), 1, Year.of(-5), 2);
    public Map<YearMonth, Integer> month = map(yearMonth(2024, 3), 1);
    public Map<MonthDay, Integer> birthday = map(monthDay(2, 29), 1);
    public Map<Duration, Integer> took = map(duration("PT48H"), 1);
    public Map<Period, Integer> term = map(period("P2D"), 1);
    public Map<ZoneId, Integer> zone = map(ZoneId.of("Asia/Tokyo"), 1);
    public Map<ZoneOffset, Integer> ahead = map(ZoneOffset.UTC, 1);
  }

  {
    twin("every type as a key", new Keys());
    twin("js-joda keys × timestamps: only a zoned time changes", new Keys()).enable(WRITE_DATE_KEYS_AS_TIMESTAMPS)
        .read("{'zone':{'No/Where':1}}", "{'year':{'x':1}}", "{'ahead':{'Asia/Tokyo':1}}", "{'clock':{'08:05':1}}");
  }

  static class Patterned {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss", timezone = "Asia/Tokyo") public Instant at = instant("2024-03-01T07:05:09Z");
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm VV", without = JsonFormat.Feature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
    public ZonedDateTime zoned = zoned("2024-03-01T08:05+01:00[Europe/Paris]");
    @JsonFormat(pattern = "dd.MM.yyyy HH:mmxx") public OffsetDateTime offset = offset("2024-03-01T08:05-03:30");
    @JsonFormat(pattern = "h:mm a XXX") public OffsetTime clock = OffsetTime.parse("20:05+01:00");
    @JsonFormat(pattern = "d MMMM yyyy", locale = "fr") public LocalDate day = date("2024-03-01");
    @JsonFormat(pattern = "'FY'yy") public Year year = Year.of(2024);
    @JsonFormat(pattern = "MM/yyyy") public YearMonth month = yearMonth(2024, 3);
    @JsonFormat(pattern = "MINUTES") public Duration took = duration("PT1H30M");
  }

  static class Shaped {
    @JsonFormat(shape = Shape.STRING) public OffsetDateTime offset = offset("2024-03-01T08:05Z");
    @JsonFormat(shape = Shape.STRING) public OffsetTime clock = OffsetTime.parse("08:05Z");
    @JsonFormat(shape = Shape.NUMBER_INT) public LocalDate day = date("2024-03-01");
    @JsonFormat(shape = Shape.STRING) public Year year = Year.of(5);
    @JsonFormat(shape = Shape.ARRAY) public MonthDay birthday = monthDay(2, 29);
  }

  {
    twin("js-joda × patterns: both ways", new Patterned());
    twin("js-joda × shapes: both ways", new Shaped());
    twin("an instant", instant("1969-12-31T23:59:58.75Z")).write(instant("1970-01-01T00:00:00.000000005Z"))
        .write(instant("+300000-01-01T00:00:00Z")).read("-1.25", "5", "'5'", "1e30", "'2024-03-01T08:05:00+01:00'", "'2024-03-01'", "''");
    twin("an offset time", OffsetTime.parse("08:05Z")).write(OffsetTime.parse("08:05:09-03:30"))
        .read("[8,5,'Z']", "[8,5,9,'-03:30']", "[8,5,9,5,'+01']", "'08:05Z'", "'08:05:09.5+01:00'", "'08:05'", "[8,5]",
            "[8,5,'Paris']", "[25,5,'Z']", "'2024-03-01T08:05Z'", "5", "''", "[]");
    twin("a year", Year.of(-5)).write(Year.of(12024)).read("2024", "'2024'", "'-5'", "'5'", "1.5", "'x'", "''", "true", "[2024]");
    twin("a date", date("-0004-03-01")).read("[-4,3,1]", "'2024-02-30'", "[2024,2,30]", "'2024-03-01T08:05'", "19783");
    twin("a duration", duration("PT-0.5S")).write(duration("PT0S")).write(duration("P2DT-1S"))
        .disable(WRITE_DURATIONS_AS_TIMESTAMPS).read("'PT-0.5S'", "'-P1DT-1H'", "-1.5", "90", "'P1M'", "'P1W'", "'1h'");
    twin("a period", period("P0D")).write(period("P-14M")).read("'P1Y-2M'", "'-P2W1D'", "'PT1H'", "5", "''");
    twin("a zone", ZoneId.of("UTC"), new TypeReference<ZoneId>() {}).write(ZoneOffset.UTC).write(ZoneId.of("GMT+8"))
        .variant(UNWRAP_SINGLE_VALUE_ARRAYS, true).read("'UTC'", "'Z'", "'+0100'", "'GMT+8'", "' Europe/Paris '",
            "'europe/paris'", "'SYSTEM'", "'constructor'", "'+19:00'", "5", "''", "['UTC']");
    twin("an offset", ZoneOffset.of("-03:30")).read("'Z'", "'+1'", "'+01:00:30'", "'UTC'", "'Europe/Paris'");
  }
}
