import static com.fasterxml.jackson.databind.DeserializationFeature.*;
import static com.fasterxml.jackson.databind.MapperFeature.*;
import static com.fasterxml.jackson.databind.SerializationFeature.*;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonFormat.Feature;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import com.fasterxml.jackson.core.type.TypeReference;
import harness.*;
import java.text.SimpleDateFormat;
import java.time.*;
import java.util.*;

/** Patterns, in @JsonFormat and as the mapper's date format. */
public class Cases extends DateGroup {
  static class Slashed {
    @JsonFormat(pattern = "dd/MM/yyyy") public LocalDate v = date("2024-03-01");
  }
  {
    twin("date × pattern: digits", new Slashed()).read("{'v':'01/03/2024'}", "{'v':' 01/03/2024 '}",
        "{'v':'1/3/2024'}", "{'v':'01/03/24'}", "{'v':'32/03/2024'}", "{'v':'01/13/2024'}", "{'v':'01/03/2024 x'}",
        "{'v':'2024-03-01'}", "{'v':'01/03/+12024'}", "{'v':''}", "{'v':[2024,3,1]}", "{'v':5}");
  }

  static class Short {
    @JsonFormat(pattern = "d.M.y") public LocalDate v = date("2024-03-01");
  }
  {
    twin("date × pattern: no padding", new Short()).read("{'v':'1.3.2024'}", "{'v':'01.03.2024'}", "{'v':'31.12.5'}");
  }

  static class TwoDigits {
    @JsonFormat(pattern = "yy-MM-dd") public LocalDate v = date("2024-03-01");
  }
  {
    twin("date × pattern: two digits are this century", new TwoDigits()).read("{'v':'24-03-01'}", "{'v':'99-12-31'}",
        "{'v':'2024-03-01'}");
  }

  static class Packed {
    @JsonFormat(pattern = "yyyyMMdd") public LocalDate a = date("2024-03-01");
    @JsonFormat(pattern = "yyyyMMddHHmmss") public LocalDateTime b = dateTime("2024-03-01T08:05:09.12");
    @JsonFormat(pattern = "Hmm") public LocalTime c = time("08:05");
    @JsonFormat(pattern = "uuuuMMddHHmmssSSS") public LocalDateTime d = dateTime("2024-03-01T08:05:09.12");
  }
  {
    twin("pattern × adjacency: digits with nothing between", new Packed());
  }

  static class Years {
    @JsonFormat(pattern = "uuuu-MM-dd") public LocalDate a = date("-000004-03-01");
    @JsonFormat(pattern = "yyyy-MM-dd") public LocalDate b = date("+012024-03-01");
    @JsonFormat(pattern = "u/M/d") public LocalDate c = date("-000004-03-01");
    @JsonFormat(pattern = "yyyyy-MM-dd") public LocalDate d = date("2024-03-01");
  }
  {
    twin("pattern × years: signed and long", new Years());
  }

  static class Eras {
    @JsonFormat(pattern = "d MMM y G") public LocalDate a = date("-000043-03-15");
    @JsonFormat(pattern = "d MMM yyyy GGGG") public LocalDate b = date("2024-03-01");
    @JsonFormat(pattern = "GGGGG yyyy-MM-dd") public LocalDate c = date("0000-01-01");
  }
  {
    twin("pattern × eras: before and after year one", new Eras());
  }

  static class Names {
    @JsonFormat(pattern = "EEE, d MMM yyyy") public LocalDate a = date("2024-09-01");
    @JsonFormat(pattern = "EEEE, MMMM d, yyyy") public LocalDate b = date("2024-09-01");
    @JsonFormat(pattern = "LLLL d yyyy") public LocalDate c = date("2024-09-01");
    @JsonFormat(pattern = "EEEEE yyyy-MM-dd") public LocalDate d = date("2024-09-01");
  }
  {
    twin("pattern × names: months and days", new Names());
  }

  static class Weekday {
    @JsonFormat(pattern = "EEE dd MMM yyyy") public LocalDate v = date("2024-03-01");
  }
  {
    twin("pattern × names: the day of the week is checked", new Weekday())
        .variant(ACCEPT_CASE_INSENSITIVE_VALUES, true).read("{'v':'Fri 01 Mar 2024'}", "{'v':'Sat 01 Mar 2024'}",
        "{'v':'FRI 01 mar 2024'}", "{'v':'Fri 01 March 2024'}");
  }

  static class AnyCase {
    @JsonFormat(pattern = "dd-MMM-yyyy", with = Feature.ACCEPT_CASE_INSENSITIVE_VALUES)
    public LocalDate v = date("2024-03-01");
  }
  {
    twin("pattern × features: any case for one property", new AnyCase()).read("{'v':'01-MAR-2024'}",
        "{'v':'01-mar-2024'}");
  }

  static class French {
    @JsonFormat(pattern = "EEEE d MMMM yyyy", locale = "fr") public LocalDate a = date("2024-03-01");
    @JsonFormat(pattern = "EEE d MMM yyyy", locale = "fr") public LocalDate b = date("2024-03-01");
    @JsonFormat(pattern = "LLLL yyyy d", locale = "fr") public LocalDate c = date("2024-03-01");
  }
  {
    twin("pattern × locale: French", new French());
  }

  static class German {
    @JsonFormat(pattern = "EEEE d MMMM yyyy", locale = "de") public LocalDate a = date("2024-03-01");
    @JsonFormat(pattern = "EEE d MMM yyyy", locale = "de") public LocalDate b = date("2024-03-01");
    @JsonFormat(pattern = "LLLL yyyy d", locale = "de") public LocalDate c = date("2024-03-01");
  }
  {
    twin("pattern × locale: German", new German());
  }

  static class Spanish {
    @JsonFormat(pattern = "EEEE d MMMM yyyy", locale = "es") public LocalDate a = date("2024-03-01");
    @JsonFormat(pattern = "EEE d MMM yyyy", locale = "es") public LocalDate b = date("2024-03-01");
    @JsonFormat(pattern = "LLLL yyyy d", locale = "es") public LocalDate c = date("2024-03-01");
  }
  {
    twin("pattern × locale: Spanish", new Spanish());
  }

  static class Russian {
    @JsonFormat(pattern = "EEEE d MMMM yyyy", locale = "ru") public LocalDate a = date("2024-03-01");
    @JsonFormat(pattern = "EEE d MMM yyyy", locale = "ru") public LocalDate b = date("2024-03-01");
    @JsonFormat(pattern = "LLLL yyyy d", locale = "ru") public LocalDate c = date("2024-03-01");
  }
  {
    twin("pattern × locale: Russian", new Russian());
  }

  static class Japanese {
    @JsonFormat(pattern = "EEEE d MMMM yyyy", locale = "ja") public LocalDate a = date("2024-03-01");
    @JsonFormat(pattern = "EEE d MMM yyyy", locale = "ja") public LocalDate b = date("2024-03-01");
    @JsonFormat(pattern = "LLLL yyyy d", locale = "ja") public LocalDate c = date("2024-03-01");
  }
  {
    twin("pattern × locale: Japanese", new Japanese());
    twin("pattern × mapper locale: names come from it", new Names())
        .mapper(b -> b.defaultLocale(Locale.forLanguageTag("it-IT")));
    twin("pattern × mapper locale: the property's wins", new French())
        .mapper(b -> b.defaultLocale(Locale.forLanguageTag("de")));
  }

  static class Ordinal {
    @JsonFormat(pattern = "yyyy-DDD") public LocalDate v = date("2024-03-01");
  }
  {
    twin("date × pattern: the day of the year", new Ordinal()).read("{'v':'2024-061'}", "{'v':'2024-366'}",
        "{'v':'2023-366'}", "{'v':'2024-000'}");
  }

  static class Quarter {
    @JsonFormat(pattern = "yyyy-MM-dd 'Q'Q") public LocalDate v = date("2024-03-01");
  }
  {
    twin("date × pattern: the quarter is checked", new Quarter()).read("{'v':'2024-03-01 Q1'}",
        "{'v':'2024-03-01 Q2'}");
  }

  static class UsWeeks {
    @JsonFormat(pattern = "YYYY-'W'ww-e")
    public List<LocalDate> v = list(date("2024-12-29"), date("2021-01-01"), date("2024-03-01"));
  }
  {
    twin("pattern × weeks: they start on Sunday by default", new UsWeeks());
    twin("pattern × weeks: a region has its own rules", new UsWeeks())
        .mapper(b -> b.defaultLocale(Locale.forLanguageTag("de-DE")));
    twin("pattern × weeks: Monday first, and week one from 1 January", new UsWeeks())
        .mapper(b -> b.defaultLocale(Locale.forLanguageTag("sl-SI")));
    twin("pattern × weeks: a language alone has no rules", new UsWeeks())
        .mapper(b -> b.defaultLocale(Locale.forLanguageTag("de")));
  }

  static class NamedWeeks {
    @JsonFormat(pattern = "YY w EEE") public LocalDate v = date("2024-03-01");
  }
  {
    twin("pattern × weeks: with a day's name", new NamedWeeks()).read("{'v':'24 9 Fri'}", "{'v':'25 1 Sun'}");
  }

  static class Clock {
    @JsonFormat(pattern = "h:mm a") public List<LocalTime> v = list(time("00:05"), time("12:05"), time("20:05"));
  }
  {
    twin("time × pattern: am and pm", new Clock());
  }

  static class Half {
    @JsonFormat(pattern = "hh:mm a") public LocalTime v = time("20:05");
  }
  {
    twin("time × pattern: the hour fits its half of the day", new Half()).variant(ACCEPT_CASE_INSENSITIVE_VALUES, true)
        .read("{'v':'12:00 AM'}", "{'v':'12:00 PM'}", "{'v':'08:05 pm'}", "{'v':'13:05 PM'}", "{'v':'00:05 AM'}");
  }

  static class Hours {
    @JsonFormat(pattern = "kk:mm") public LocalTime a = time("00:05");
    @JsonFormat(pattern = "KK:mm a") public LocalTime b = time("00:05");
    @JsonFormat(pattern = "HH:mm a") public LocalTime c = time("00:05");
  }
  {
    twin("time × pattern: the other hours", new Hours());
  }

  static class Hour {
    @JsonFormat(pattern = "HH") public LocalTime v = time("08:00");
  }
  {
    twin("time × pattern: an hour alone", new Hour()).read("{'v':'08'}", "{'v':'24'}", "{'v':'25'}");
  }

  static class Fractions {
    @JsonFormat(pattern = "HH:mm:ss.S") public LocalTime a = time("08:05:09.012345678");
    @JsonFormat(pattern = "HH:mm:ss.SSS") public LocalTime b = time("08:05:09.012345678");
    @JsonFormat(pattern = "HH:mm:ss.SSSSSS") public LocalTime c = time("08:05:09.012345678");
    @JsonFormat(pattern = "HH:mm:ss.SSSSSSSSS") public LocalTime d = time("08:05:09.012345678");
    @JsonFormat(pattern = "HH:mm:ss n") public LocalTime e = time("08:05:09.012345678");
  }
  {
    twin("time × pattern: fractions are cut", new Fractions());
  }

  static class Sql {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss.SSS") public LocalDateTime v = dateTime("2024-03-01T08:05:09.12");
  }
  {
    twin("date-time × pattern: fixed widths", new Sql()).read("{'v':'2024-03-01 08:05:09.120'}",
        "{'v':'2024-03-01 08:05:09.12'}", "{'v':'2024-03-01 08:05:09'}", "{'v':'2024-03-01 24:00:00.000'}",
        "{'v':'2024-03-01 25:00:00.000'}", "{'v':'2024-03-01 08:05:60.000'}");
  }

  static class Quoted {
    @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm'Z'") public LocalDateTime a = dateTime("2024-03-01T08:05:09.12");
    @JsonFormat(pattern = "yyyy-MM-dd 'at' H 'o''clock'") public LocalDateTime b = dateTime("2024-03-01T08:05:09.12");
    @JsonFormat(pattern = "''yy.MM.dd (HH*mm) $^+?|") public LocalDateTime c = dateTime("2024-03-01T08:05:09.12");
    @JsonFormat(pattern = "yyyy年M月d日 H時") public LocalDateTime d = dateTime("2024-03-01T08:05:09.12");
  }
  {
    twin("pattern × quoting: letters, quotes and signs", new Quoted());
  }

  static class Optional {
    @JsonFormat(pattern = "yyyy-MM-dd['T'HH:mm[:ss[.SSS]]]")
    public LocalDateTime v = dateTime("2024-03-01T08:05:09.12");
  }
  {
    twin("pattern × optional sections: nested", new Optional()).read("{'v':'2024-03-01T08:05'}",
        "{'v':'2024-03-01T08:05:09'}", "{'v':'2024-03-01T08:05:09.120'}", "{'v':'2024-03-01'}",
        "{'v':'2024-03-01T08'}");
  }

  static class MaybeTime {
    @JsonFormat(pattern = "yyyy-MM-dd[ HH:mm][XXX]") public LocalDate v = date("2024-03-01");
  }
  {
    twin("pattern × optional sections: a date leaves out the time", new MaybeTime()).read("{'v':'2024-03-01'}",
        "{'v':'2024-03-01 08:05'}", "{'v':'2024-03-01 23:05-05:00'}", "{'v':'2024-03-01 25:05'}");
  }

  static class Either {
    @JsonFormat(pattern = "[yyyy-MM-dd][dd/MM/yyyy]") public LocalDate v = date("2024-03-01");
  }
  {
    twin("pattern × optional sections: alternatives", new Either()).read("{'v':'2024-03-01'}", "{'v':'01/03/2024'}",
        "{'v':'2024-03-0101/03/2024'}", "{'v':'2024-03-0102/03/2024'}");
  }

  static class Partial {
    @JsonFormat(pattern = "MM/yy") public YearMonth a = yearMonth(2024, 3);
    @JsonFormat(pattern = "MMMM yyyy") public YearMonth b = yearMonth(2024, 3);
    @JsonFormat(pattern = "d MMM") public MonthDay c = monthDay(2, 29);
  }
  {
    twin("pattern × partial dates: a year-month and a month-day", new Partial());
  }

  static class UpperX {
    @JsonFormat(pattern = "yyyyMMddHHmm X")
    public List<OffsetDateTime> a = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
    @JsonFormat(pattern = "yyyyMMddHHmm XX")
    public List<OffsetDateTime> b = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
    @JsonFormat(pattern = "yyyyMMddHHmm XXX")
    public List<OffsetDateTime> c = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
    @JsonFormat(pattern = "yyyyMMddHHmm XXXX")
    public List<OffsetDateTime> d = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
    @JsonFormat(pattern = "yyyyMMddHHmm XXXXX")
    public List<OffsetDateTime> e = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
  }
  {
    twin("pattern × offsets: X writes Z for zero", new UpperX()).disable(ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
  }

  static class LowerX {
    @JsonFormat(pattern = "yyyyMMddHHmm x")
    public List<OffsetDateTime> a = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
    @JsonFormat(pattern = "yyyyMMddHHmm xx")
    public List<OffsetDateTime> b = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
    @JsonFormat(pattern = "yyyyMMddHHmm xxx")
    public List<OffsetDateTime> c = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
  }
  {
    twin("pattern × offsets: x writes digits for zero", new LowerX()).disable(ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
  }

  static class LetterZ {
    @JsonFormat(pattern = "yyyyMMddHHmm Z")
    public List<OffsetDateTime> a = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
    @JsonFormat(pattern = "yyyyMMddHHmm ZZZZ")
    public List<OffsetDateTime> b = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
    @JsonFormat(pattern = "yyyyMMddHHmm ZZZZZ")
    public List<OffsetDateTime> c = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
    @JsonFormat(pattern = "yyyyMMddHHmm O")
    public List<OffsetDateTime> d = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
    @JsonFormat(pattern = "yyyyMMddHHmm OOOO")
    public List<OffsetDateTime> e = list(
        offset("2024-03-01T08:05:00Z"), offset("2024-03-01T08:05:00+01:00"), offset("2024-03-01T08:05:00-03:30"));
  }
  {
    twin("pattern × offsets: Z and O", new LetterZ()).disable(ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
  }

  static class Colon {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mmXXX")
    public ZonedDateTime v = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
  }
  {
    twin("pattern × offsets: the form must fit", new Colon()).disable(ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .read("{'v':'2024-03-01 08:05+00:00'}", "{'v':'2024-03-01 08:05+0100'}", "{'v':'2024-03-01 08:05+01'}",
        "{'v':'2024-03-01 08:05+19:00'}", "{'v':'2024-03-01 08:05'}");
  }

  static class ZoneNames {
    @JsonFormat(pattern = "EEE, dd MMM yyyy HH:mm:ss zzz", timezone = "GMT")
    public Date a = legacy("2024-03-01T07:05:09.120Z");
    @JsonFormat(pattern = "EEE MMM dd HH:mm:ss z yyyy") public Date b = legacy("2024-03-01T07:05:09.120Z");
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm z", timezone = "Europe/Paris")
    public Instant c = instant("2024-03-01T07:05:09.120Z");
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm zzzz", timezone = "America/New_York")
    public Instant d = instant("2024-03-01T07:05:09.120Z");
  }
  {
    twin("pattern × zone names: GMT, UTC and regions", new ZoneNames());
  }

  static class Shaped {
    @JsonFormat(shape = Shape.ARRAY, pattern = "dd/MM/yyyy") public LocalDate v = date("2024-03-01");
  }
  {
    twin("pattern × shape: a number wins", new Shaped()).read("{'v':[2024,3,1]}", "{'v':'01/03/2024'}");
  }

  static class Stamp {
    @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm:ss.SSSZ") public Date v = legacy("2024-03-01T07:05:09.120Z");
  }
  {
    twin("Date × pattern: UTC unless a zone is given", new Stamp()).variant(UNWRAP_SINGLE_VALUE_ARRAYS, true)
        .read("{'v':'2024-03-01T07:05:09.120+0000'}", "{'v':'2024-03-01T07:05:09.120-0800'}", "{'v':'2024-03-01'}",
        "{'v':''}", "{'v':5}", "{'v':['2024-03-01T07:05:09.120+0000']}", "{'v':true}", "{'v':[null]}", "{'v':[true]}",
        "{'v':['x']}");
  }

  static class Parts {
    @JsonFormat(pattern = "yyyy-MM-dd") public Date a = legacy("2024-03-01T07:05:09.120Z");
    @JsonFormat(pattern = "HH:mm") public Date b = legacy("2024-03-01T07:05:09.120Z");
    @JsonFormat(pattern = "yyyy") public Date c = legacy("2024-03-01T07:05:09.120Z");
    @JsonFormat(pattern = "MM/dd") public Date d = legacy("2024-03-01T07:05:09.120Z");
    @JsonFormat(pattern = "mm:ss") public Date e = legacy("2024-03-01T07:05:09.120Z");
  }
  {
    twin("Date × pattern: what is missing is the epoch's", new Parts());
  }

  static class Morning {
    @JsonFormat(pattern = "yyyy-MM-dd hh:mm") public Date v = legacy("2024-03-01T20:05:00Z");
  }
  {
    twin("Date × pattern: hh alone is the morning", new Morning()).read("{'v':'2024-03-01 08:05'}",
        "{'v':'2024-03-01 12:05'}");
  }

  static class Localized {
    @JsonFormat(pattern = "d MMMM yyyy", locale = "fr") public Date a = legacy("2024-03-01T07:05:09.120Z");
    @JsonFormat(locale = "fr") public Date b = legacy("2024-03-01T07:05:09.120Z");
  }
  {
    twin("Date × locale: names, and text with no pattern", new Localized());
  }

  {
    twin("Date × date format: for the whole mapper", legacy("2024-03-01T07:05:09.120Z"))
        .mapper(b -> b.defaultDateFormat(new SimpleDateFormat("yyyy-MM-dd HH:mm:ss"))).read("'2024-03-01 07:05:09'",
        "'2024-03-01T07:05:09Z'", "5");
    twin("date format × mapper zone: written and read in it", legacy("2024-03-01T07:05:09.120Z"))
        .mapper(b -> b.defaultDateFormat(new SimpleDateFormat("d MMMM yyyy HH:mm", Locale.forLanguageTag("de"))))
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo")))
        .mapper(b -> b.defaultLocale(Locale.forLanguageTag("de")));
    twin("date format × keys: they have it too", map(legacy("2024-03-01T07:05:09.120Z"), 1),
        new TypeReference<Map<Date, Integer>>() {})
        .mapper(b -> b.defaultDateFormat(new SimpleDateFormat("yyyy/MM/dd")));
  }

  static class Overrides {
    public Date plain = legacy("2024-03-01T07:05:09.120Z");
    @JsonFormat(pattern = "dd.MM.yyyy") public Date own = legacy("2024-03-01T07:05:09.120Z");
    @JsonFormat(timezone = "America/New_York") public Date moved = legacy("2024-03-01T07:05:09.120Z");
    @JsonFormat(shape = Shape.NUMBER) public Date number = legacy("2024-03-01T07:05:09.120Z");
  }
  {
    twin("date format × format: the property has the last word", new Overrides())
        .mapper(b -> b.defaultDateFormat(new SimpleDateFormat("yyyy/MM/dd HH:mm")));
  }

  static class Beside {
    public LocalDate day = date("2024-03-01");
    public Instant at = instant("2024-03-01T07:05:09.120Z");
    public Duration took = duration("PT1S");
  }
  {
    twin("date format × Temporal: timestamps are off, and the pattern is not used", new Beside())
        .mapper(b -> b.defaultDateFormat(new SimpleDateFormat("yyyy/MM/dd")));
  }
}
