import static com.fasterxml.jackson.databind.DeserializationFeature.*;
import static com.fasterxml.jackson.databind.SerializationFeature.*;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import com.fasterxml.jackson.core.type.TypeReference;
import harness.*;
import java.time.*;
import java.util.*;

/** What Jackson does with dates where Pollock differs on purpose. The TypeScript half says what it does instead. */
public class Cases extends DateGroup {
  {
    reads("an instant takes every ISO form", Instant.class).read("'2024-03-01 07:05:00Z'",
        "'2024-03-01T08:05:00+0100'", "'2024-03-01T07:05Z'", "'2024-03-01T08:05:00+01:00[Europe/Paris]'");
    reads("a space may stand for the T", LocalDateTime.class).read("'2024-03-01 08:05'");
    reads("a short array is a mismatch and not malformed JSON", LocalDateTime.class).read("[2024,3,1]", "[2024,3,1,8]");
    reads("an absurd exponent is no instant", Instant.class).read("1e999999999");
    reads("an absurd exponent is no duration", Duration.class).read("1e999999999");
    reads("a year that Temporal cannot hold fails", LocalDate.class).read("[999999,1,1]");
    reads("a period with mixed signs fails", Period.class).read("'P1Y-2M'");
    reads("a duration may be a period", Duration.class).read("'P1M'");
    twin("UTC is no region", zoned("2024-03-01T07:05:00Z[UTC]")).enable(WRITE_DATES_WITH_ZONE_ID)
        .disable(WRITE_DATES_AS_TIMESTAMPS);
    reads("an offset with seconds is no zone", ZonedDateTime.class).disable(ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .read("'1890-01-01T00:09:21+00:09:21'");
    twin("a zoned key is read from its timestamp", map(zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]"), 1),
        new TypeReference<Map<ZonedDateTime, Integer>>() {}).enable(WRITE_DATE_KEYS_AS_TIMESTAMPS)
        .read("{'1709276709.120000000':1}");
    twin("a key with a long year is read back", map(yearMonth(12024, 3), 1),
        new TypeReference<Map<YearMonth, Integer>>() {}).read("{'12024-03':1}");
  }

  static class Slashed {
    @JsonFormat(pattern = "dd/MM/yyyy") public LocalDate v = date("2024-03-01");
  }
  {
    reads("a patterned 30 February fails", Slashed.class).read("{'v':'30/02/2024'}");
  }

  static class Held {
    @JsonFormat(pattern = "yyyy-MM-dd") public Date v = legacy("2024-03-01T07:05:09.120Z");
  }
  {
    reads("a Date is held to its pattern", Held.class).read("{'v':'2024-02-30'}", "{'v':'2024-03-01T08:05'}",
        "{'v':'2024-3-1'}");
  }

  static class Micros {
    @JsonFormat(pattern = "ss.SSSSSS") public Date v = legacy("2024-03-01T07:05:09.120Z");
  }
  {
    twin("a Date has java.time's letters", new Micros()).read("{'v':'09.000000'}");
  }

  static class Early {
    @JsonFormat(pattern = "yyyy-MM-dd") public Date v = legacy("1500-03-01T00:00:00Z");
  }
  {
    twin("a Date before 1582 is Gregorian", new Early()).read("{'v':'2024-03-01'}");
  }

  static class Ancient {
    @JsonFormat(pattern = "yyyy-MM-dd") public LocalDate v = date("-000004-03-01");
  }
  {
    twin("a year before 1 keeps its sign where no era is written", new Ancient()).read("{'v':'-0004-03-01'}");
  }

  static class Millis {
    @JsonFormat(shape = Shape.NUMBER_INT) public Instant v = instant("2024-03-01T07:05:09.120Z");
  }
  {
    twin("the integer shape is read as the milliseconds that it writes", new Millis()).read("{'v':1709276709120}");
  }

  static class Minutes {
    @JsonFormat(pattern = "MINUTES") public Duration v = duration("PT0S");
  }
  {
    reads("a fraction counts in a duration's unit", Minutes.class).read("{'v':1.5}");
  }

  static class Shared {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm") public Instant v = instant("2024-03-01T07:05:09.120Z");
  }
  {
    twin("a pattern is read in the mapper's zone that it was written in", new Shared())
        .mapper(b -> b.defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo"))).read("{'v':'2024-03-01 16:05'}");
  }

  static class Patterned {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mmXXX")
    public ZonedDateTime v = zoned("2024-03-01T08:05:09.12+01:00[Europe/Paris]");
  }
  {
    twin("a pattern outranks the zone id", new Patterned()).enable(WRITE_DATES_WITH_ZONE_ID)
        .read("{'v':'2024-03-01 08:05+01:00'}");
  }

  static class Tokyo {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm z", timezone = "Asia/Tokyo")
    public Instant v = instant("2024-03-01T07:05:09.120Z");
  }
  {
    twin("a zone's name is one that Intl has", new Tokyo()).read("{'v':'2024-03-01 16:05 PST'}");
  }

  static class WeekYear {
    @JsonFormat(pattern = "YYYY-MM-dd") public LocalDate v = date("2024-12-30");
  }
  {
    twin("YYYY needs a week", new WeekYear()).read("{'v':'2025-12-30'}");
  }

  static class Twelve {
    @JsonFormat(pattern = "hh:mm") public LocalTime v = time("20:05");
  }
  {
    twin("hh needs am or pm to be read", new Twelve()).read("{'v':'08:05'}");
  }

  static class Unfilled {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm") public LocalDate v = date("2024-03-01");
  }
  {
    twin("a pattern that the type cannot fill is a wrong definition", new Unfilled()).read("{'v':'2024-03-01 08:05'}");
  }

  static class Typo {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "Europe/Pariss")
    public Date v = legacy("2024-03-01T07:05:09.120Z");
  }
  {
    twin("an unknown zone is a wrong definition", new Typo()).read("{'v':'2024-03-01 07:05'}");
  }
}
