import static com.fasterxml.jackson.databind.DeserializationFeature.*;
import static com.fasterxml.jackson.databind.MapperFeature.*;
import static com.fasterxml.jackson.databind.SerializationFeature.*;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonFormat.Feature;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import com.fasterxml.jackson.core.type.TypeReference;
import harness.*;
import java.time.*;
import java.util.*;

/** Each type in each of its forms, as a value and as a key. */
public class Cases extends DateGroup {
  {
    twin("an instant is decimal seconds", instant("2023-11-14T22:13:20.123456789Z"))
        .write(instant("2023-11-14T22:13:20Z")).write(instant("2023-11-14T22:13:20.120Z"))
        .write(instant("2023-11-14T22:13:20.123400Z"));
    twin("an instant near the epoch", instant("1970-01-01T00:00:00Z")).write(instant("1970-01-01T00:00:00.000000005Z"))
        .write(instant("1970-01-01T00:00:00.000000120Z")).write(instant("1970-01-01T00:00:00.000001Z"));
    twin("an instant before 1970", instant("1969-07-20T20:17:40Z")).write(instant("1969-12-31T23:59:58.75Z"))
        .write(instant("1969-12-31T23:59:59.5Z")).write(instant("0001-01-01T00:00:00Z"));
    twin("instant × text: the fraction comes in threes", instant("2023-11-14T22:13:20.123456789Z"))
        .write(instant("2023-11-14T22:13:20Z")).write(instant("2023-11-14T22:13:20.120Z"))
        .write(instant("2023-11-14T22:13:20.123400Z")).disable(WRITE_DATES_AS_TIMESTAMPS);
    twin("instant × text: years outside four digits", instant("+012024-03-01T00:00:00Z"))
        .write(instant("-000004-03-01T00:00:00Z")).write(instant("0000-01-01T00:00:00Z"))
        .disable(WRITE_DATES_AS_TIMESTAMPS);
    twin("instant × milliseconds: rounded down", instant("2023-11-14T22:13:20.123999Z"))
        .write(instant("1969-12-31T23:59:58.9995Z"))
        .disable(WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, READ_DATE_TIMESTAMPS_AS_NANOSECONDS);
    twin("an instant from numbers", instant("2024-03-01T07:05:09.120Z"))
        .variant(READ_DATE_TIMESTAMPS_AS_NANOSECONDS, false).read("5", "-5", "1.5", "-1.25", "-0.5", "1e3", "1.7E9",
        "17e-1", "1e-20", "1.1234567899", "1700000000123", "0e999", "1e30", "'5'", "'1.5'", "'-1.5'", "'1e3'", "'+5'");
    twin("an instant from text", instant("2024-03-01T07:05:09.120Z")).read("'2024-03-01T08:05:00+01:00'",
        "'2024-03-01t08:05:00z'", "'2024-03-01T08:05:00+00'", "'2024-03-01T08:05:00+0000'",
        "'2024-03-01T08:05:00-01:00:30'", "'2024-03-01T24:00:00Z'", "'2016-12-31T23:59:60Z'",
        "'2024-03-01T08:05:00.Z'", "' 2024-03-01T08:05:00Z '", "'+012024-03-01T08:05:00Z'");
    twin("what is no instant", instant("2024-03-01T07:05:09.120Z")).read("'2024-03-01T08:05:00'", "'2024-03-01'",
        "'2024-02-30T08:05:00Z'", "'2024-03-01T25:00:00Z'", "'2024-03-01T24:00:01Z'", "'2024-03-01T08:05:60Z'",
        "'2024-03-01T08:05:00,5Z'", "'2024-03-01T08:05:00.1234567891Z'", "'12024-03-01T08:05:00Z'",
        "'2024-03-01T08:05:00+19:00'", "'2024-03-01T08:05:00+01:60'", "'now'", "true", "{}");
    twin("instant × coercion: blanks and wrappers", instant("2024-03-01T07:05:09.120Z"))
        .variant(ALLOW_COERCION_OF_SCALARS, false).variant(UNWRAP_SINGLE_VALUE_ARRAYS, true)
        .variant(ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT, true).read("''", "' '", "[]", "[5]", "['2024-03-01T08:05:00Z']",
        "[5,6]", "[null]", "null");
  }

  {
    twin("a date is an array", date("2024-03-01")).write(date("1969-12-31")).write(date("0004-02-29"))
        .write(date("-000004-03-01")).write(date("+012024-03-01"));
    twin("date × text: ISO", date("2024-03-01")).write(date("1969-12-31")).write(date("0004-02-29"))
        .write(date("-000004-03-01")).write(date("+012024-03-01")).disable(WRITE_DATES_AS_TIMESTAMPS);
    twin("a date drops a timestamp's time", date("2024-03-01")).read("'2024-03-01T08:05'", "'2024-03-01T23:05:00.5Z'",
        "'2024-03-01T23:05:00+01:00'", "'2024-03-01T25:00'");
    twin("date × coercion: a number counts days", date("2024-03-01")).variant(ALLOW_COERCION_OF_SCALARS, false)
        .read("5", "-5", "1.5", "'5'", "''");
    twin("what is no date", date("2024-03-01")).read("'2024-02-30'", "'2023-02-29'", "'2024-13-01'", "'2024-00-01'",
        "'2024-3-1'", "'20240301'", "'01/03/2024'", "[2024,2,30]", "[2024,3]", "[2024,3,1,5]", "['2024','3','1']",
        "[2024,3.5,1]", "[2024,null,1]", "[[2024,3,1]]", "{}", "true");
    twin("date × unwrapping: text in an array", date("2024-03-01")).variant(UNWRAP_SINGLE_VALUE_ARRAYS, true)
        .read("['2024-03-01']", "[2024,3,1]", "[]", "[5]");
    twin("a time is an array", time("08:05")).write(time("00:00")).write(time("08:05:09")).write(time("08:05:00.12"))
        .write(time("23:59:59.999999999"));
    twin("time × text: the seconds are always there", time("08:05")).write(time("00:00")).write(time("08:05:09"))
        .write(time("08:05:00.12")).write(time("23:59:59.999999999")).disable(WRITE_DATES_AS_TIMESTAMPS);
    twin("time × milliseconds: the fourth element", time("08:05:09.12")).write(time("08:05:00.000000005"))
        .disable(WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, READ_DATE_TIMESTAMPS_AS_NANOSECONDS);
    twin("a time from its forms", time("08:05")).variant(READ_DATE_TIMESTAMPS_AS_NANOSECONDS, false).read("'08:05'",
        "'2024-03-01T08:05'", "''", "[8,5,1,5]", "[8,5,1,5000]", "[]");
    twin("what is no time", time("08:05")).read("'8:05'", "'08'", "'24:00'", "'25:00'", "'08:60'", "'08:05:60'",
        "'08:05Z'", "'2024-03-01T08:05Z'", "[24,0]", "[8,5,60]", "[8,-5]", "[8,5,1,1000000000]", "[8,5,1,5,5]", "5");
    twin("a date-time is an array", dateTime("2024-03-01T08:05")).write(dateTime("2024-03-01T08:05:09"))
        .write(dateTime("2024-03-01T08:05:00.12")).write(dateTime("1969-12-31T23:59:59.000000001"));
    twin("date-time × text: ISO", dateTime("2024-03-01T08:05")).write(dateTime("2024-03-01T08:05:09"))
        .write(dateTime("2024-03-01T08:05:00.12")).write(dateTime("1969-12-31T23:59:59.000000001"))
        .disable(WRITE_DATES_AS_TIMESTAMPS);
    twin("date-time × milliseconds: the seventh element", dateTime("2024-03-01T08:05"))
        .write(dateTime("2024-03-01T08:05:09")).write(dateTime("2024-03-01T08:05:00.12"))
        .write(dateTime("1969-12-31T23:59:59.000000001"))
        .disable(WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, READ_DATE_TIMESTAMPS_AS_NANOSECONDS);
    twin("a date-time drops a Z and no other offset", dateTime("2024-03-01T08:05:09.12")).read("'2024-03-01T08:05'",
        "'2024-03-01T08:05:00Z'", "'2024-03-01T08:05:00+01:00'", "'2024-03-01T08:05:00+00:00'");
    twin("what is no date-time", dateTime("2024-03-01T08:05:09.12")).read("'2024-03-01'", "'2024-02-30T08:05'",
        "'2024-03-01T24:00'", "[2024,3,1,25,0]", "1700000000");
    twin("a year-month is an array", yearMonth(2024, 3)).write(yearMonth(-4, 3)).write(yearMonth(12024, 12));
    twin("year-month × text: a long year has no plus", yearMonth(2024, 3)).write(yearMonth(-4, 3))
        .write(yearMonth(12024, 12)).disable(WRITE_DATES_AS_TIMESTAMPS);
    twin("a year-month from its forms", yearMonth(2024, 3)).read("'2024-3'", "'2024-13'", "'2024-03-01'", "'24-03'",
        "[2024]", "[2024,13]", "[2024,3,1]", "202403");
    twin("a month-day is always text", monthDay(3, 1)).write(monthDay(2, 29));
    twin("a month-day from its forms", monthDay(3, 1)).read("[2,29]", "[2,30]", "[]", "'--02-30'", "'02-29'",
        "'--13-01'");
  }

  {
    twin("a duration is decimal seconds", duration("PT1H30M")).write(duration("PT0S")).write(duration("P2DT1.5S"))
        .write(duration("PT0.000000005S")).write(duration("PT90M")).write(duration("-PT1M1.5005S"))
        .write(duration("-PT0.5S"));
    twin("duration × text: hours are the largest unit", duration("PT1H30M")).write(duration("PT0S"))
        .write(duration("P2DT1.5S")).write(duration("PT0.000000005S")).write(duration("PT90M"))
        .write(duration("-PT1M1.5005S")).write(duration("-PT0.5S")).disable(WRITE_DURATIONS_AS_TIMESTAMPS);
    twin("duration × milliseconds: rounded towards zero", duration("PT1H30M")).write(duration("PT0S"))
        .write(duration("P2DT1.5S")).write(duration("PT0.000000005S")).write(duration("PT90M"))
        .write(duration("-PT1M1.5005S")).write(duration("-PT0.5S"))
        .disable(WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, READ_DATE_TIMESTAMPS_AS_NANOSECONDS);
    twin("duration × text dates: it has a feature of its own", duration("PT1H30M")).disable(WRITE_DATES_AS_TIMESTAMPS);
    twin("a duration from text", duration("PT1H30M")).read("'P1D'", "'PT-1.5S'", "'-PT-1H+5M'", "'PT1H-5M'", "'pt1h'",
        "'PT1,5S'", "'PT1.S'", "'PT-0.5S'", "'+PT1S'", "'P1DT-1S'", "''");
    twin("a duration from numbers", duration("PT1H30M")).variant(READ_DATE_TIMESTAMPS_AS_NANOSECONDS, false)
        .variant(UNWRAP_SINGLE_VALUE_ARRAYS, true).read("5", "-5", "1.5", "-1.25", "1e3", "1e-20", "[5]");
    twin("what is no duration", duration("PT1H30M")).read("'P'", "'PT'", "'P1DT'", "'PT1.5H'", "'PT1S1M'", "'1H'",
        "'5'", "'PT0.1234567891S'", "[]", "true");
    twin("a period is text", period("P1Y2M3D")).write(period("P0D")).write(period("P3D")).write(period("P14M"))
        .write(period("-P1Y2M")).write(period("P2W"));
    twin("a period from text", period("P1D")).read("'P1W2D'", "'P-1Y-2M'", "'-P-1D'", "'p1y'", "'P1W-2D'", "'PT1H'",
        "'P1DT0S'", "'P'", "''", "5");
  }

  {
    twin("an instant key is text", map(instant("2024-03-01T07:05:00Z"), 1, instant("2024-03-01T07:05:00.12Z"), 2),
        new TypeReference<Map<Instant, Integer>>() {});
    twin("a date key is text", map(date("2024-03-01"), 1, date("-000004-03-01"), 2),
        new TypeReference<Map<LocalDate, Integer>>() {});
    twin("a time key leaves out zero seconds", map(time("08:05"), 1, time("08:05:09"), 2, time("08:05:00.12"), 3),
        new TypeReference<Map<LocalTime, Integer>>() {});
    twin("a date-time key leaves out zero seconds",
        map(dateTime("2024-03-01T08:05"), 1, dateTime("2024-03-01T08:05:00.1234"), 2),
        new TypeReference<Map<LocalDateTime, Integer>>() {});
    twin("a year-month key", map(yearMonth(2024, 3), 1, yearMonth(-4, 3), 2),
        new TypeReference<Map<YearMonth, Integer>>() {});
    twin("a month-day key", map(monthDay(2, 29), 1), new TypeReference<Map<MonthDay, Integer>>() {});
    twin("a duration key", map(duration("P1DT1S"), 1, duration("PT0S"), 2),
        new TypeReference<Map<Duration, Integer>>() {});
    twin("a period key", map(period("P1Y"), 1, period("P3D"), 2), new TypeReference<Map<Period, Integer>>() {});
    twin("keys × timestamps: an instant stays text", map(instant("2024-03-01T07:05:09.120Z"), 1),
        new TypeReference<Map<Instant, Integer>>() {}).enable(WRITE_DATE_KEYS_AS_TIMESTAMPS);
    twin("keys × ordering: dates are sorted by time",
        map(date("2024-03-01"), 1, date("+012024-03-01"), 2, date("-000004-03-01"), 3),
        new TypeReference<Map<LocalDate, Integer>>() {}).enable(ORDER_MAP_ENTRIES_BY_KEYS);
    twin("what is no date key", map(date("2024-03-01"), 1), new TypeReference<Map<LocalDate, Integer>>() {})
        .read("{'2024-02-30':1}", "{'2024-03-01T08:05':1}", "{'5':1}", "{' 2024-03-01':1}", "{'':1}");
  }

  static class Members {
    public Instant at = instant("2024-03-01T07:05:09.120Z");
    public ZonedDateTime zoned = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
    public LocalDate day = date("2024-03-01");
    public LocalTime time = time("08:05:09.12");
    public LocalDateTime local = dateTime("2024-03-01T08:05:09.12");
    public YearMonth month = yearMonth(2024, 3);
    public MonthDay birthday = monthDay(2, 29);
    public Duration took = duration("PT1.5S");
    public Period term = period("P3D");
  }
  {
    twin("every type as a member", new Members());
    twin("members × text: Spring Boot's switches", new Members())
        .disable(WRITE_DATES_AS_TIMESTAMPS, WRITE_DURATIONS_AS_TIMESTAMPS);
    twin("members × errors: the path ends at the member", new Members()).read("{'day':[2024,2,30]}",
        "{'day':[2024,'x',1]}", "{'at':'x'}", "{'took':{}}", "{'day':null,'at':null}");
  }

  static class Untyped {
    public Object a = instant("2024-03-01T07:05:09.120Z");
    public Object b = date("2024-03-01");
    public Object c = duration("PT1S");
    public Object d = period("P1M");
    public Object e = list(date("2024-03-01"));
    public Object f = map(date("2024-03-01"), 1);
    public Object text = "x";
  }
  {
    twin("untyped members × dates: written by their run-time type", new Untyped()).read("{'text':'2024-03-01'}");
  }

  static class Strings {
    @JsonFormat(shape = Shape.STRING) public Instant at = instant("2024-03-01T07:05:09.120Z");
    @JsonFormat(shape = Shape.STRING) public ZonedDateTime zoned = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
    @JsonFormat(shape = Shape.STRING) public LocalDate day = date("2024-03-01");
    @JsonFormat(shape = Shape.STRING) public LocalTime time = time("08:05:09.12");
    @JsonFormat(shape = Shape.STRING) public LocalDateTime local = dateTime("2024-03-01T08:05:09.12");
    @JsonFormat(shape = Shape.STRING) public YearMonth month = yearMonth(2024, 3);
    @JsonFormat(shape = Shape.STRING) public MonthDay birthday = monthDay(2, 29);
    @JsonFormat(shape = Shape.STRING) public Duration took = duration("PT1.5S");
  }
  {
    twin("format × timestamps: the string shape wins", new Strings());
  }

  static class Arrays {
    @JsonFormat(shape = Shape.ARRAY) public Instant at = instant("2024-03-01T07:05:09.120Z");
    @JsonFormat(shape = Shape.ARRAY) public ZonedDateTime zoned = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
    @JsonFormat(shape = Shape.ARRAY) public LocalDate day = date("2024-03-01");
    @JsonFormat(shape = Shape.ARRAY) public LocalTime time = time("08:05:09.12");
    @JsonFormat(shape = Shape.ARRAY) public LocalDateTime local = dateTime("2024-03-01T08:05:09.12");
    @JsonFormat(shape = Shape.ARRAY) public YearMonth month = yearMonth(2024, 3);
    @JsonFormat(shape = Shape.ARRAY) public MonthDay birthday = monthDay(2, 29);
    @JsonFormat(shape = Shape.ARRAY) public Duration took = duration("PT1.5S");
  }
  {
    twin("format × text: the array shape wins", new Arrays())
        .disable(WRITE_DATES_AS_TIMESTAMPS, WRITE_DURATIONS_AS_TIMESTAMPS);
  }

  static class Numbers {
    @JsonFormat(shape = Shape.NUMBER) public Instant at = instant("2024-03-01T07:05:09.120Z");
    @JsonFormat(shape = Shape.NUMBER) public ZonedDateTime zoned = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
    @JsonFormat(shape = Shape.NUMBER) public LocalDate day = date("2024-03-01");
    @JsonFormat(shape = Shape.NUMBER) public LocalTime time = time("08:05:09.12");
    @JsonFormat(shape = Shape.NUMBER) public LocalDateTime local = dateTime("2024-03-01T08:05:09.12");
    @JsonFormat(shape = Shape.NUMBER) public YearMonth month = yearMonth(2024, 3);
    @JsonFormat(shape = Shape.NUMBER) public MonthDay birthday = monthDay(2, 29);
    @JsonFormat(shape = Shape.NUMBER) public Duration took = duration("PT1.5S");
  }
  {
    twin("format × text: the number shape wins", new Numbers())
        .disable(WRITE_DATES_AS_TIMESTAMPS, WRITE_DURATIONS_AS_TIMESTAMPS);
  }

  static class Floats {
    @JsonFormat(shape = Shape.NUMBER_FLOAT) public Instant at = instant("2024-03-01T07:05:09.120Z");
    @JsonFormat(shape = Shape.NUMBER_FLOAT)
    public ZonedDateTime zoned = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
    @JsonFormat(shape = Shape.NUMBER_FLOAT) public Duration took = duration("PT1.5S");
  }
  {
    twin("format × milliseconds: the float shape keeps nanoseconds", new Floats())
        .disable(WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, READ_DATE_TIMESTAMPS_AS_NANOSECONDS);
  }

  static class Integers {
    @JsonFormat(shape = Shape.NUMBER_INT) public Instant at = instant("2024-03-01T07:05:09.120Z");
    @JsonFormat(shape = Shape.NUMBER_INT)
    public ZonedDateTime zoned = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
    @JsonFormat(shape = Shape.NUMBER_INT) public LocalDate day = date("2024-03-01");
    @JsonFormat(shape = Shape.NUMBER_INT) public Duration took = duration("PT1.5S");
  }
  {
    twin("format × milliseconds: the integer shape", new Integers()).disable(READ_DATE_TIMESTAMPS_AS_NANOSECONDS);
  }

  static class Millis {
    @JsonFormat(without = {Feature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, Feature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS})
    public Instant at = instant("2024-03-01T07:05:09.120Z");
    @JsonFormat(without = {Feature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, Feature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS})
    public LocalTime time = time("08:05:09.12");
    @JsonFormat(without = {Feature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, Feature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS})
    public Duration took = duration("PT1.5S");
    public Instant other = instant("2024-03-01T07:05:09.120Z");
  }
  {
    twin("format × features: milliseconds for one property", new Millis());
  }

  static class Nanos {
    @JsonFormat(with = {Feature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, Feature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS})
    public Instant at = instant("2024-03-01T07:05:09.120Z");
    public Instant other = instant("2024-03-01T07:05:09.120Z");
  }
  {
    twin("format × features: nanoseconds for one property", new Nanos())
        .disable(WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, READ_DATE_TIMESTAMPS_AS_NANOSECONDS);
  }

  static class Contents {
    @JsonFormat(pattern = "dd/MM/yyyy") public List<LocalDate> days = list(date("2024-03-01"));
    @JsonFormat(pattern = "dd/MM/yyyy")
    public Map<LocalDate, LocalDate> byDay = map(date("2024-03-01"), date("2024-03-01"));
  }
  {
    twin("format × containers: it reaches values and not keys", new Contents());
  }

  static class Units {
    @JsonFormat(pattern = "NANOS") public Duration nanos = duration("-P2DT13H1M1.5S");
    @JsonFormat(pattern = "MICROS") public Duration micros = duration("-P2DT13H1M1.5S");
    @JsonFormat(pattern = "MILLIS") public Duration millis = duration("-P2DT13H1M1.5S");
    @JsonFormat(pattern = "SECONDS") public Duration seconds = duration("-P2DT13H1M1.5S");
    @JsonFormat(pattern = "MINUTES") public Duration minutes = duration("-P2DT13H1M1.5S");
    @JsonFormat(pattern = "HOURS") public Duration hours = duration("-P2DT13H1M1.5S");
    @JsonFormat(pattern = "HALF_DAYS") public Duration halfDays = duration("-P2DT13H1M1.5S");
    @JsonFormat(pattern = "DAYS") public Duration days = duration("-P2DT13H1M1.5S");
  }
  {
    twin("duration × pattern: it names a unit", new Units());
    twin("duration × pattern: text comes first", new Units()).disable(WRITE_DURATIONS_AS_TIMESTAMPS);
  }

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  static class Zeros {
    public Instant at = instant("1970-01-01T00:00:00Z");
    public Duration took = duration("PT0S");
    public Period term = period("P0D");
  }
  {
    twin("inclusion × dates: zero is not empty", new Zeros());
  }

  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  static class Defaults {
    public LocalDate day = date("2024-03-01");
    public Duration took = duration("PT1S");
  }
  {
    twin("inclusion × dates: an equal value is the default", new Defaults());
  }
}
