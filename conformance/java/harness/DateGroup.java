package harness;

import static java.time.format.DateTimeFormatter.*;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.lang.reflect.Type;
import java.time.*;
import java.util.Date;

/** A group whose cases have the java.time module, and whose dumps know its types. */
public abstract class DateGroup extends Group {
  protected static Instant instant(String text) { return Instant.parse(text); }
  protected static ZonedDateTime zoned(String text) { return ZonedDateTime.parse(text); }
  protected static LocalDate date(String text) { return LocalDate.parse(text); }
  protected static LocalTime time(String text) { return LocalTime.parse(text); }
  protected static LocalDateTime dateTime(String text) { return LocalDateTime.parse(text); }
  protected static YearMonth yearMonth(int year, int month) { return YearMonth.of(year, month); }
  protected static MonthDay monthDay(int month, int day) { return MonthDay.of(month, day); }
  protected static Duration duration(String text) { return Duration.parse(text); }
  protected static Period period(String text) { return Period.parse(text); }
  protected static OffsetDateTime offset(String text) { return OffsetDateTime.parse(text); }
  protected static Date legacy(String text) { return Date.from(Instant.parse(text)); }

  @Override protected Case twin(String name, Object value) { return setUp(super.twin(name, value), value.getClass()); }
  @Override protected Case twin(String name, Object value, TypeReference<?> type) {
    return setUp(super.twin(name, value, type), type.getType());
  }
  @Override protected Case reads(String name, Type type) { return setUp(super.reads(name, type), type); }

  static Case setUp(Case each, Type type) {
    return each.mapper(b -> b.addModule(new JavaTimeModule())).reading((mapper, json) -> {
      try {
        return mapper.readValue(json, mapper.constructType(type));
      } catch (DateTimeException bare) {
        // Jackson wraps this for a member, but not at the root.
        throw new JsonMappingException(null, bare.getMessage(), bare);
      }
    });
  }

  @Override protected String describe(Object value) {
    if (value instanceof Instant at) return "Instant(" + ISO_OFFSET_DATE_TIME.format(at.atZone(ZoneOffset.UTC)) + ")";
    if (value instanceof LocalDate day) return "Day(" + day + ")";
    if (value instanceof LocalTime time) return "Time(" + ISO_LOCAL_TIME.format(time) + ")";
    if (value instanceof LocalDateTime local) return "Local(" + ISO_LOCAL_DATE_TIME.format(local) + ")";
    if (value instanceof YearMonth month) return "YearMonth(" + month.getYear() + ", " + month.getMonthValue() + ")";
    if (value instanceof MonthDay day) return "MonthDay(" + day + ")";
    if (value instanceof OffsetDateTime at) return describe(at.toZonedDateTime());
    if (value instanceof ZonedDateTime at) {
      String region = at.getZone().getId().contains("/") ? "[" + at.getZone() + "]" : "";
      return "Zoned(" + ISO_OFFSET_DATE_TIME.format(at) + region + ")";
    }
    if (value instanceof Period span) return span(span, Duration.ofDays(span.getDays()));
    return value instanceof Duration span ? span(Period.ZERO, span) : null;
  }

  static String span(Period calendar, Duration exact) {
    return "Span(" + calendar.getYears() + " years, " + calendar.getMonths() + " months, " + exact.toNanos() + " ns)";
  }
}
