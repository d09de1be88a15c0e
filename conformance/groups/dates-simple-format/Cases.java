import com.fasterxml.jackson.annotation.*;
import harness.*;
import java.text.SimpleDateFormat;
import java.time.*;
import java.util.*;

/** The letters of SimpleDateFormat, on a Date. */
public class Cases extends DateGroup {
  Case pattern(String name, String pattern, String zone, String locale) {
    var format = new SimpleDateFormat(pattern, Locale.forLanguageTag(locale));
    return twin(name, legacy("2024-03-01T07:05:09.005Z")).write(legacy("2024-12-30T12:00:00.120Z"))
        .write(legacy("1999-01-03T00:30:00Z"))
        .mapper(b -> b.defaultDateFormat(format).defaultTimeZone(TimeZone.getTimeZone(zone)));
  }

  Case pattern(String name, String pattern) { return pattern(name, pattern, "UTC", "en-US"); }

  {
    pattern("u is the day of the week", "yyyy-MM-dd u uu");
    pattern("S counts milliseconds", "yyyy-MM-dd HH:mm:ss.S");
    pattern("more of S pads them", "yyyy-MM-dd HH:mm:ss.SSSSSS");
    pattern("a short count of milliseconds", "ss.SSS").read("'09.5'", "'09.50'", "'09.000120'");
    pattern("Y with a week", "YYYY-'W'ww-u");
    pattern("Y by the rules of a region", "YYYY-'W'ww-u", "UTC", "de-DE");
    pattern("Y needs no week", "YYYY-MM-dd").read("'soon'");
    pattern("Y alone is its first week", "YYYY");
    pattern("y with a week", "yyyy ww");
    pattern("F counts a weekday in its month", "yyyy-MM F EEE");
    pattern("W is the week of the month", "yyyy-MM W u");
    pattern("W by the rules of a region", "yyyy-MM W u", "UTC", "de-DE");
    pattern("D is the day of the year", "yyyy DDDD");
    pattern("two digits of a year are near now", "dd.MM.yy").read("'01.03.99'", "'01.03.24'", "'01.03.70'", "'1.3.1924'");
    pattern("one y is the whole year", "d/M/y").read("'1/3/2024'", "'1/3/99'");
    pattern("any count of letters pads a number", "yyyyy-MM-ddd HHH:mmm:sss");
    pattern("numbers that touch", "yyyyMMddHHmmssSSS");
    pattern("long names", "GGGG yyyy MMMMM d EEEEE h:mm aaaa");
    pattern("a month alone", "MMMM", "UTC", "ru-RU");
    pattern("k and K", "yyyy-MM-dd kk KK a");
    pattern("Z never has a colon", "yyyy-MM-dd HH:mm ZZZZZ", "Asia/Kolkata", "en-US");
    pattern("Z reads a zone in any form", "yyyy-MM-dd HH:mm ZZZZ")
        .read("'2024-03-01 08:05 -0330'", "'2024-03-01 08:05 GMT+1:00'", "'2024-03-01 08:05 PST'");
    pattern("one X drops the minutes", "yyyy-MM-dd HH:mm X", "Asia/Kolkata", "en-US");
    pattern("X at UTC", "yyyy-MM-dd HH:mm X XX XXX");
    pattern("z is a name", "yyyy-MM-dd HH:mm z, zzzzz", "America/New_York", "en-US");
    pattern("brackets are text", "[yyyy-MM-dd] {HH} #''mm");
    reads("Y with a month and day is the date that was written", Date.class).read("'2024-03-01'", "'2025-12-30'")
        .mapper(b -> b.defaultDateFormat(new SimpleDateFormat("YYYY-MM-dd", Locale.US)).defaultTimeZone(TimeZone.getTimeZone("UTC")));
  }

  static class Both {
    @JsonFormat(pattern = "yyyy-MM-dd u HH:mm:ss.S", timezone = "Asia/Tokyo") public Date old = legacy("2024-03-01T07:05:09.120Z");
    @JsonFormat(pattern = "uuuu-MM-dd HH:mm:ss.S") public LocalDateTime modern = dateTime("2024-03-01T07:05:09.120");
  }

  { twin("SimpleDateFormat × java.time: each type has its own letters", new Both()); }
}
