import static com.fasterxml.jackson.databind.DeserializationFeature.*;
import static com.fasterxml.jackson.databind.SerializationFeature.*;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonFormat.Feature;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import com.fasterxml.jackson.core.type.TypeReference;
import harness.*;
import java.time.*;
import java.util.*;

/** Zones and offsets, and the hours that daylight saving skips and repeats. */
public class Cases extends DateGroup {
  {
    twin("a zoned time is decimal seconds", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .write(zoned("2024-07-01T08:05:00+05:45[Asia/Kathmandu]"))
        .write(zoned("1969-07-20T16:17:40-04:00[America/New_York]"));
    twin("zoned × milliseconds: a whole number", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .write(zoned("2024-07-01T08:05:00+05:45[Asia/Kathmandu]"))
        .write(zoned("1969-07-20T16:17:40-04:00[America/New_York]"))
        .disable(WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS, READ_DATE_TIMESTAMPS_AS_NANOSECONDS);
    twin("zoned × text: read into UTC", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .write(zoned("2024-07-01T08:05:00+05:45[Asia/Kathmandu]"))
        .write(zoned("1969-07-20T16:17:40-04:00[America/New_York]")).disable(WRITE_DATES_AS_TIMESTAMPS);
    twin("zoned × no adjusting: the offset is kept", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .write(zoned("2024-07-01T08:05:00+05:45[Asia/Kathmandu]"))
        .write(zoned("1969-07-20T16:17:40-04:00[America/New_York]"))
        .disable(WRITE_DATES_AS_TIMESTAMPS, ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
    twin("zoned × zone id: the region is kept", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .write(zoned("2024-07-01T08:05:00+05:45[Asia/Kathmandu]"))
        .write(zoned("1969-07-20T16:17:40-04:00[America/New_York]")).enable(WRITE_DATES_WITH_ZONE_ID)
        .disable(WRITE_DATES_AS_TIMESTAMPS, ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
    twin("zoned × zone id: a number has none", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .enable(WRITE_DATES_WITH_ZONE_ID);
    twin("an offset time is decimal seconds", offset("2024-03-01T08:05:00+01:00"))
        .write(offset("2024-03-01T08:05:00.5-03:30")).write(offset("2024-03-01T08:05:00Z"));
    twin("offset × text: zero is Z", offset("2024-03-01T08:05:00+01:00")).write(offset("2024-03-01T08:05:00.5-03:30"))
        .write(offset("2024-03-01T08:05:00Z")).disable(WRITE_DATES_AS_TIMESTAMPS, ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
    twin("offset × zone id: no brackets", offset("2024-03-01T08:05:00+01:00"))
        .write(offset("2024-03-01T08:05:00.5-03:30")).write(offset("2024-03-01T08:05:00Z"))
        .enable(WRITE_DATES_WITH_ZONE_ID).disable(WRITE_DATES_AS_TIMESTAMPS, ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
    twin("zoned × local mean time: the offset has seconds", zoned("1890-01-01T00:00:00+00:09:21[Europe/Paris]"))
        .enable(WRITE_DATES_WITH_ZONE_ID).disable(WRITE_DATES_AS_TIMESTAMPS, ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
    twin("zoned × mapper zone: written and read in it", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .write(zoned("2024-07-01T08:05:00+05:45[Asia/Kathmandu]"))
        .write(zoned("1969-07-20T16:17:40-04:00[America/New_York]")).disable(WRITE_DATES_AS_TIMESTAMPS)
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo")));
    twin("zoned × mapper zone: UTC counts when it is given", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .disable(WRITE_DATES_AS_TIMESTAMPS).mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("UTC")));
    twin("zoned × mapper zone: writing in it can be turned off", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .disable(WRITE_DATES_AS_TIMESTAMPS, WRITE_DATES_WITH_CONTEXT_TIME_ZONE)
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo")));
    twin("zoned × mapper zone: a zone id keeps its own", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .enable(WRITE_DATES_WITH_ZONE_ID).disable(WRITE_DATES_AS_TIMESTAMPS)
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo")));
    twin("zoned × mapper zone: a number is read into it", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .variant(ADJUST_DATES_TO_CONTEXT_TIME_ZONE, false)
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo")));
    twin("offset × mapper zone: a fixed offset", offset("2024-03-01T08:05:00+01:00"))
        .disable(WRITE_DATES_AS_TIMESTAMPS).mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("GMT+8")));
    twin("zoned × mapper zone: an old id of three letters", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .disable(WRITE_DATES_AS_TIMESTAMPS).mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("PST")));
    twin("instant × mapper zone: still Z", instant("2024-03-01T07:05:09.120Z")).disable(WRITE_DATES_AS_TIMESTAMPS)
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo")));
    twin("date-time × mapper zone: not moved", dateTime("2024-03-01T08:05:09.12")).disable(WRITE_DATES_AS_TIMESTAMPS)
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo"))).read("'2024-03-01T23:05:00Z'");
    twin("a zoned time from text", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .variant(ADJUST_DATES_TO_CONTEXT_TIME_ZONE, false).read("'2024-03-01T08:05Z'", "'2024-03-01T08:05:00+0100'",
        "'2024-03-01T08:05:00+01'", "'2024-03-01T08:05:00+05:00[Europe/Paris]'", "'2024-03-01T08:05:00Z[UTC]'",
        "'2024-03-01T08:05:00Z[GMT]'", "'2024-03-01T08:05:00+01:00[GMT+01:00]'",
        "'2024-03-01T08:05:00+01:00[+01:00]'", "'2024-03-01T08:05:00+18:00'", "'1.5'");
    twin("what is no zoned time", zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"))
        .variant(ADJUST_DATES_TO_CONTEXT_TIME_ZONE, false).read("'2024-03-01T08:05:00'",
        "'2024-03-01T08:05:00[Europe/Paris]'", "'2024-03-01T08:05:00Z[Mars/Olympus]'", "'2024-03-01T24:00:00Z'",
        "'2024-03-01T08:05:00+18:01'");
  }

  {
    twin("overlap × zone id: both readings of the clock", zoned("2024-10-27T02:30:00+02:00[Europe/Paris]"))
        .write(zoned("2024-10-27T02:30:00+01:00[Europe/Paris]")).enable(WRITE_DATES_WITH_ZONE_ID)
        .disable(WRITE_DATES_AS_TIMESTAMPS, ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
    twin("overlap × timestamps: read into the mapper's zone", zoned("2024-10-27T02:30:00+02:00[Europe/Paris]"))
        .write(zoned("2024-10-27T02:30:00+01:00[Europe/Paris]"))
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Europe/Paris")));
    twin("gap × zone id: the offset decides", zoned("2024-03-31T03:00:00+02:00[Europe/Paris]"))
        .enable(WRITE_DATES_WITH_ZONE_ID).disable(WRITE_DATES_AS_TIMESTAMPS, ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .read("'2024-03-31T02:30:00+01:00[Europe/Paris]'", "'2024-03-31T02:30:00+02:00[Europe/Paris]'");
    twin("gap × mapper zone: the instants on either side", zoned("2024-03-10T06:59:59.999999999Z[UTC]"))
        .write(zoned("2024-03-10T07:00:00Z[UTC]")).disable(WRITE_DATES_AS_TIMESTAMPS)
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("America/New_York")));
  }

  static class NewYorkInstant {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "America/New_York")
    public Instant v = instant("2024-03-01T07:05:09.120Z");
  }
  {
    twin("instant × pattern: a gap moves on, an overlap takes the earlier", new NewYorkInstant())
        .read("{'v':'2024-03-10 01:59'}", "{'v':'2024-03-10 02:00'}", "{'v':'2024-03-10 02:30'}",
        "{'v':'2024-03-10 03:00'}", "{'v':'2024-11-03 00:59'}", "{'v':'2024-11-03 01:00'}",
        "{'v':'2024-11-03 01:30'}", "{'v':'2024-11-03 02:00'}");
  }

  static class NewYorkZoned {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "America/New_York")
    public ZonedDateTime v = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
  }
  {
    twin("zoned × pattern: a gap moves on, an overlap takes the earlier", new NewYorkZoned())
        .variant(ADJUST_DATES_TO_CONTEXT_TIME_ZONE, false).read("{'v':'2024-03-10 01:59'}",
        "{'v':'2024-03-10 02:00'}", "{'v':'2024-03-10 02:30'}", "{'v':'2024-03-10 03:00'}",
        "{'v':'2024-11-03 00:59'}", "{'v':'2024-11-03 01:00'}", "{'v':'2024-11-03 01:30'}", "{'v':'2024-11-03 02:00'}");
  }

  static class NewYorkDate {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "America/New_York")
    public Date v = legacy("2024-03-01T07:05:09.120Z");
  }
  {
    twin("Date × pattern: a gap moves on, an overlap takes the later", new NewYorkDate())
        .read("{'v':'2024-03-10 01:59'}", "{'v':'2024-03-10 02:00'}", "{'v':'2024-03-10 02:30'}",
        "{'v':'2024-03-10 03:00'}", "{'v':'2024-11-03 00:59'}", "{'v':'2024-11-03 01:00'}",
        "{'v':'2024-11-03 01:30'}", "{'v':'2024-11-03 02:00'}");
  }

  static class LordHowe {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "Australia/Lord_Howe")
    public Instant v = instant("2024-03-01T07:05:09.120Z");
  }
  {
    twin("gap × pattern: half an hour", new LordHowe()).read("{'v':'2024-10-06 02:15'}", "{'v':'2024-04-07 01:45'}");
  }

  static class Apia {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "Pacific/Apia")
    public Instant v = instant("2024-03-01T07:05:09.120Z");
  }
  {
    twin("gap × pattern: a whole day", new Apia()).read("{'v':'2011-12-29 23:59'}", "{'v':'2011-12-30 12:00'}",
        "{'v':'2011-12-31 00:00'}");
  }

  static class SaoPaulo {
    @JsonFormat(pattern = "yyyy-MM-dd", timezone = "America/Sao_Paulo")
    public Date v = legacy("2024-03-01T07:05:09.120Z");
  }
  {
    twin("gap × pattern: a day with no midnight", new SaoPaulo()).read("{'v':'2018-11-04'}", "{'v':'2018-11-05'}");
  }

  static class Later {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mmXXX'['VV']'")
    public ZonedDateTime v = zoned("2024-10-27T02:30:00+01:00[Europe/Paris]");
  }
  {
    twin("overlap × pattern: an offset picks the later", new Later()).disable(ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
  }

  static class Named {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm VV")
    public ZonedDateTime v = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
  }
  {
    twin("gap × pattern: the zone comes from the text", new Named()).disable(ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .read("{'v':'2024-03-31 02:30 Europe/Paris'}", "{'v':'2024-10-27 02:30 Europe/Paris'}",
        "{'v':'2024-03-01 08:05 +05:30'}", "{'v':'2024-03-01 08:05 Z'}", "{'v':'2024-03-01 08:05 UTC'}",
        "{'v':'2024-03-01 08:05 Mars/Olympus'}");
  }

  static class Abbreviated {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm z", timezone = "America/New_York")
    public Date v = legacy("2024-11-03T06:30:00Z");
  }
  {
    twin("overlap × pattern: a zone's name picks the later", new Abbreviated()).read("{'v':'2024-11-03 01:30 EST'}",
        "{'v':'2024-11-03 01:30 EDT'}", "{'v':'2024-11-03 01:30 GMT'}", "{'v':'2024-11-03 01:30 GMT+02:00'}",
        "{'v':'2024-11-03 01:30 XYZ'}");
  }

  static class Wall {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "America/New_York")
    public LocalDateTime v = dateTime("2024-03-01T08:05:09.12");
  }
  {
    twin("gap × local pattern: a date-time has no gaps", new Wall()).read("{'v':'2024-03-10 02:30'}");
  }

  static class Twice {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm XXX", timezone = "Asia/Tokyo")
    public Instant tokyo = instant("2024-03-01T07:05:09.120Z");
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm XXX", timezone = "America/New_York")
    public Instant york = instant("2024-03-01T07:05:09.120Z");
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "GMT+8")
    public Date fixed = legacy("2024-03-01T07:05:09.120Z");
  }
  {
    twin("pattern × timezone: one instant in two zones", new Twice());
  }

  static class Mixed {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm XXX", timezone = "America/New_York")
    public ZonedDateTime own = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm XXX")
    public ZonedDateTime shared = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm") public Date old = legacy("2024-03-01T07:05:09.120Z");
  }
  {
    twin("pattern × mapper zone: the property's zone wins", new Mixed())
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo")));
    twin("pattern × mapper zone: not written in it", new Mixed())
        .disable(WRITE_DATES_WITH_CONTEXT_TIME_ZONE, ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo")));
  }

  static class Zoneless {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm[XXX]") public Instant v = instant("2024-03-01T07:05:09.120Z");
  }
  {
    twin("instant × pattern: local text needs a zone", new Zoneless())
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("UTC"))).read("{'v':'2024-03-01 08:05+01:00'}", "{'v':5}");
  }

  static class Unzoned {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm") public Instant v = instant("2024-03-01T07:05:09.120Z");
  }
  {
    reads("an instant with no zone given", Unzoned.class).read("{'v':'2024-03-01 08:05'}");
  }

  static class Unpatterned {
    @JsonFormat(shape = Shape.STRING, timezone = "America/New_York")
    public Instant at = instant("2024-03-01T07:05:09.120Z");
    @JsonFormat(shape = Shape.STRING, timezone = "America/New_York")
    public ZonedDateTime zoned = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
    @JsonFormat(timezone = "America/New_York") public Date old = legacy("2024-03-01T07:05:09.120Z");
  }
  {
    twin("timezone × no pattern: only a Date is moved", new Unpatterned());
  }

  static class Kept {
    @JsonFormat(shape = Shape.STRING, with = Feature.WRITE_DATES_WITH_ZONE_ID,
        without = Feature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
    public ZonedDateTime kept = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
    @JsonFormat(shape = Shape.STRING) public ZonedDateTime other = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
  }
  {
    twin("format × features: a zone id for one property", new Kept());
  }

  static class Dropped {
    @JsonFormat(with = Feature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE, without = Feature.WRITE_DATES_WITH_ZONE_ID)
    public ZonedDateTime dropped = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
    public ZonedDateTime other = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
  }
  {
    twin("format × features: no zone id for one property", new Dropped()).enable(WRITE_DATES_WITH_ZONE_ID)
        .disable(WRITE_DATES_AS_TIMESTAMPS, ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
  }

  {
    twin("a zoned key keeps its offset", map(zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), 1),
        new TypeReference<Map<ZonedDateTime, Integer>>() {})
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo")));
    twin("zoned key × zone id: the region is kept",
        map(zoned("2024-10-27T02:30:00+02:00[Europe/Paris]"), 1, zoned("2024-10-27T02:30:00+01:00[Europe/Paris]"), 2),
        new TypeReference<Map<ZonedDateTime, Integer>>() {}).enable(WRITE_DATES_WITH_ZONE_ID);
    twin("Date × mapper zone: still a number", legacy("2024-03-01T07:05:09.120Z"))
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo")));
    twin("Date × mapper zone: text has its offset", legacy("2024-03-01T07:05:09.120Z"))
        .write(legacy("2024-07-01T00:00:00Z")).write(legacy("1969-12-31T23:59:59.999Z"))
        .disable(WRITE_DATES_AS_TIMESTAMPS).mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Europe/London")));
    twin("Date × mapper zone: local text is in it", legacy("2024-03-01T07:05:09.120Z"))
        .variant(UNWRAP_SINGLE_VALUE_ARRAYS, true)
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("America/New_York"))).read("'2024-03-01'",
        "'2024-03-01T08:05'", "'2024-03-10T02:30:00'", "'2024-11-03T01:30:00.5'", "'2024-03-01T08:05:00Z'",
        "'2024-03-01T08:05:00.123456+0200'", "'Fri, 01 Mar 2024 08:05:09 GMT'", "'12'", "''", "'2024-03'", "5",
        "['2024-03-01']");
    twin("Date key × mapper zone: text has its offset", map(legacy("2024-03-01T07:05:09.120Z"), 1),
        new TypeReference<Map<Date, Integer>>() {}).mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo")))
        .read("{'2024-03-01':1}", "{'2024-03-01T08:05:00Z':1}", "{'5':1}");
  }
}
