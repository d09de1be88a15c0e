import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.core.type.TypeReference;
import harness.*;
import java.math.BigDecimal;
import java.text.SimpleDateFormat;
import java.time.*;
import java.util.*;

/** Text that a pattern reads, though it would not write it so. */
public class Cases extends DateGroup {
  /** Reads a Date under the mapper's date format. */
  Case spelled(String name, String pattern, String zone, String locale) {
    return reads(name, Date.class).mapper(b -> b
        .defaultDateFormat(new SimpleDateFormat(pattern, Locale.forLanguageTag(locale)))
        .defaultTimeZone(TimeZone.getTimeZone(zone)));
  }

  Case spelled(String name, String pattern) { return spelled(name, pattern, "UTC", "en-US"); }

  static class Meeting {
    @JsonFormat(pattern = "yyyy-MM-dd hh:mm a z") public Date v = legacy("2016-03-04T15:00:00Z");
  }
  {
    twin("Date × pattern: digits, case and zone are all free", new Meeting()).read(
        "{'v':'2016-3-4 5:00 PM GMT+2:00'}", "{'v':'2016-03-04 05:00 pm UTC'}", "{'v':'2016-3-4 12:0 am -0330'}",
        "{'v':'2016-3-4 5:00 PM PST'}", "{'v':'2016-3-4 5:00 PM'}", "{'v':'2016-3-4 5:00 PM Nowhere'}");

    spelled("a number has any count of digits", "yyyy-MM-dd HH:mm:ss").read("'2024-3-1 8:5:9'",
        "'02024-003-001 008:005:009'", "'12024-03-01 08:05:09'", "'2024-3-1 24:0:0'", "'2024--01 08:05:09'",
        "'2024-Mar-01 08:05:09'", "'2024/3/1 8:5:9'", "'2024-3-1 8:5'");
    spelled("so has the day of the year", "yyyy-DDD").read("'2024-61'", "'2024-0061'");
    spelled("so has the week", "YYYY-ww EEE").read("'2024-9 Friday'");
    spelled("yy takes a whole year", "MM/dd/yy").read("'03/01/2024'", "'3/1/1999'", "'3/1/24'", "'3/1/45'");
    spelled("numbers that touch keep their widths", "yyyyMMdd H:mm").read("'20240301 8:5'", "'202403 8:5'");
    spelled("three digits are milliseconds", "H:m:s.S").read("'8:5:9.120'", "'8:5:9.012'", "'8:5:9.00'");
    spelled("zero needs no padding", "HH:mm:ss.SSS").read("'08:05:09.0'", "'08:05:09.000000'", "'8:5:9.120'");
    spelled("hh alone takes the hours of the afternoon", "yyyy-MM-dd hh:mm").read("'2024-03-01 17:30'",
        "'2024-03-01 23:59'", "'2024-3-1 12:30'", "'2024-3-1 0:30'");
    spelled("so does KK", "KK:mm").read("'12:30'", "'17:30'", "'5:30'");
    spelled("kk ends at 24", "kk:mm").read("'24:5'", "'1:5'");
    spelled("blanks may come before a field", "MMM d HH:mm yyyy").read("'Mar  1 08:05 2024'",
        "'Mar \\t1  8: 5   2024'", "'Mar 1 08 :05 2024'", "'Mar1 08:05 2024'");
    spelled("a name is short or long, in any case", "EEE, dd MMM yyyy").read("'Friday, 01 March 2024'",
        "'FRI, 01 MAR 2024'", "'friday, 1 march 2024'", "'Fri, 01 Marc 2024'", "'Fri, 01 03 2024'");
    spelled("so is a long name", "EEEE d MMMM yyyy G").read("'Fri 1 Mar 2024 AD'", "'sat 1 JUNE 2024 ad'");
    spelled("so is a name that stands alone", "LLLL yyyy").read("'mar 2024'", "'MARCH 2024'");
    spelled("five letters read a name too", "EEEEE d MMMMM yyyy").read("'Friday 1 March 2024'", "'Fri 1 Mar 2024'");
    spelled("names are the locale's", "d MMM yyyy", "UTC", "fr").read("'1 février 2024'", "'1 FÉVR. 2024'",
        "'1 AOÛT 2024'", "'1 February 2024'");
    spelled("quoted text keeps its case", "yyyy-MM-dd'T'HH:mm").read("'2024-3-1T8:5'", "'2024-03-01t08:05'");
    spelled("Z reads what z does", "yyyy-MM-dd HH:mm Z").read("'2024-03-01 08:05 GMT+2:00'",
        "'2024-03-01 08:05 GMT-03:30'", "'2024-03-01 08:05 GMT'", "'2024-03-01 08:05 utc'",
        "'2024-03-01 08:05 gmt+2:00'", "'2024-03-01 08:05 EST'", "'2024-3-1 08:05 +0200'", "'2024-03-01 08:05 +02:00'",
        "'2024-03-01 08:05 +02'", "'2024-03-01 08:05 Z'", "'2024-03-01 08:05 GMT+2:60'");
    spelled("so does ZZZZ", "yyyy-MM-dd HH:mmZZZZ").read("'2024-03-01 08:05+0200'", "'2024-03-01 08:05 UTC'");
    spelled("X keeps its form", "yyyy-MM-dd HH:mmXXX").read("'2024-3-1 8:05+02:00'", "'2024-3-1 8:05 Z'",
        "'2024-3-1 8:05+0200'", "'2024-3-1 8:05+2:00'", "'2024-3-1 8:05z'");
    spelled("a zone may come before the year", "EEE MMM dd HH:mm:ss zzz yyyy").read("'Fri Mar 01 08:05:09 CET 2024'",
        "'Fri Mar 1 8:05:09 Pacific Standard Time 2024'", "'Fri Mar  1 08:05:09 GMT+1:00  2024'");

    Case winter = spelled("well-known names of zones, in January", "yyyy-MM-dd HH:mm z");
    Case summer = spelled("well-known names of zones, in July", "yyyy-MM-dd HH:mm z");
    for (String name : ("EST,EDT,CDT,MST,MDT,PST,PDT,AKST,AKDT,HST,WET,WEST,CET,CEST,EET,EEST,SAST,SGT,HKT,JST,KST,AWST,"
        + "ACST,AEST,AEDT,NZST,NZDT,pdt,Eastern Daylight Time,Central Standard Time,Central European Summer Time,"
        + "British Summer Time,India Standard Time,China Standard Time,japan standard time,Greenwich Mean Time,"
        + "Coordinated Universal Time").split(",")) {
      winter.read("'2024-01-15 08:05 " + name + "'");
      summer.read("'2024-07-15 08:05 " + name + "'");
    }
    spelled("CST is China's in China", "yyyy-MM-dd HH:mm z", "Asia/Shanghai", "en-US").read("'2024-03-01 08:05 CST'",
        "'2024-03-01 08:05 JST'");
    spelled("CST is Chicago's in Chicago", "yyyy-MM-dd HH:mm z", "America/Chicago", "en-US").read(
        "'2024-07-01 08:05 CST'");
    spelled("PST is Manila's in Manila", "yyyy-MM-dd HH:mm z", "Asia/Manila", "en-US").read("'2024-03-01 08:05 PST'");
    spelled("CDT is Cuba's in Cuba", "yyyy-MM-dd HH:mm z", "America/Havana", "en-US").read("'2024-07-01 08:05 CDT'");
    spelled("IST is India's in India", "yyyy-MM-dd HH:mm z", "Asia/Kolkata", "en-US").read("'2024-03-01 08:05 IST'");
    spelled("the mapper's zone has a long name too", "yyyy-MM-dd HH:mm z", "America/Sao_Paulo", "en-US").read(
        "'2024-03-01 08:05 Brasilia Standard Time'");
    reads("a key is as free as a value", new TypeReference<Map<Date, Integer>>() {}.getType())
        .mapper(b -> b.defaultDateFormat(new SimpleDateFormat("dd MMM yyyy"))).read("{'1 march 2024':1}");
  }

  static class Offsets {
    @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm:ssXXX") public Instant a;
    @JsonFormat(pattern = "yyyy-MM-dd HH:mmX") public Instant b;
    @JsonFormat(pattern = "yyyy-MM-dd HH:mmxx") public Instant c;
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm Z") public Instant d;
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm O") public Instant e;
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm VV") public Instant f;
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm z") public Instant g;
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm[XXX]") public Instant h;
    @JsonFormat(pattern = "yyyy-MM-dd HH:mmXXX") public List<Instant> i;
  }
  {
    reads("an instant with no timezone is read by its offset or zone", Offsets.class).read(
        "{'a':'2024-03-01T08:05:09+01:00'}", "{'a':'2024-03-01T08:05:09Z'}", "{'a':'2024-03-01T08:05:09'}",
        "{'b':'2024-03-01 08:05-03'}", "{'c':'2024-03-01 08:05+0530'}", "{'d':'2024-03-01 08:05 -0800'}",
        "{'e':'2024-03-01 08:05 GMT+8'}", "{'f':'2024-03-01 08:05 Europe/Paris'}", "{'g':'2024-03-01 08:05 UTC'}",
        "{'g':'2024-03-01 08:05 GMT+02:00'}", "{'h':'2024-03-01 08:05+01:00'}", "{'h':'2024-03-01 08:05'}",
        "{'g':'2024-03-01 08:05 PST'}", "{'g':'2024-07-01 08:05 CEST'}", "{'g':'2024-07-01 08:05 JST'}",
        "{'g':'2024-07-01 08:05 Asia/Tokyo'}", "{'i':['2024-03-01 08:05+01:00']}");
  }

  static class Price {
    @JsonFormat(pattern = "#,##0.00", locale = "de") public double a = 1234.5;
    @JsonFormat(pattern = "0000", locale = "fr") public int b = 7;
    @JsonFormat(pattern = "#,###") public long c = 1234567;
    @JsonFormat(pattern = "0.0", locale = "de") public BigDecimal d = new BigDecimal("1234.56");
    @JsonFormat(shape = JsonFormat.Shape.STRING, pattern = "#,##0.00", locale = "de") public double e = 1234.5;
  }
  {
    twin("number × pattern: it and the locale have no effect", new Price()).read("{'a':2.5,'b':8,'c':9,'d':1.25}",
        "{'e':'2.5'}", "{'a':'1.234,50'}", "{'c':'1,234'}", "{'e':'1.234,50'}");
  }
}
