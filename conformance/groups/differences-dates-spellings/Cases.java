import com.fasterxml.jackson.annotation.*;
import harness.*;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.util.*;

/** Text that SimpleDateFormat reads by a guess, or as another date than it says. Pollock refuses it. */
public class Cases extends DateGroup {
  Case spelled(String name, String pattern) {
    return reads(name, Date.class).mapper(b -> b.defaultDateFormat(new SimpleDateFormat(pattern)));
  }

  {
    spelled("a field does not run on into the next", "yyyy-MM-dd HH:mm").read("'2024-2-30 8:05'", "'2024-13-1 8:05'",
        "'2024-3-0 8:05'", "'2024-3-1 8:60'", "'2024-3-1 25:05'", "'2024-3--1 8:05'");
    spelled("text after the date is not dropped", "yyyy-MM-dd").read("'2024-3-1 8:05'", "'2024-3-1x'");
    spelled("a short year is not one of antiquity", "yyyy-MM-dd").read("'24-03-01'", "'1-3-2'");
    spelled("a century is not guessed", "MM/dd/yy").read("'3/1/99'", "'3/1/5'");
    spelled("numbers that touch are not split by a guess", "yyyyMMdd").read("'2024111'");
    spelled("a fraction is not a count of milliseconds", "HH:mm:ss.SSS").read("'08:05:09.5'", "'08:05:09.123456'");
    spelled("an hour fits its half of the day", "hh:mm a").read("'13:05 PM'", "'13:05 AM'");
    spelled("a weekday fits its date", "EEE d MMM yyyy").read("'saturday 1 March 2024'");
    spelled("a name of several zones is not guessed", "yyyy-MM-dd HH:mm z").read("'2024-03-01 08:05 CST'",
        "'2024-03-01 08:05 IST'", "'2024-07-01 08:05 BST'");
    spelled("a name is not read where it meant another offset", "yyyy-MM-dd HH:mm z").read("'1975-03-01 08:05 SGT'");
    spelled("a rare name is not known", "yyyy-MM-dd HH:mm z").read("'2024-03-01 08:05 NPT'");
  }

  static class Named {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mm z") public Instant v;
  }
  {
    reads("an instant's zone name fits its season", Named.class).read("{'v':'2024-07-01 08:05 PST'}");
  }

  static class Offset {
    @JsonFormat(pattern = "yyyy-MM-dd HH:mmXXX") public Instant v = instant("2024-03-01T07:05:00Z");
  }
  {
    twin("an instant whose pattern tells its offset is written in UTC", new Offset())
        .read("{'v':'2024-03-01 07:05Z'}");
  }
}
