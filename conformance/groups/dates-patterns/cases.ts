import { FormatFeature, JsonFormat, JsonType, Shape, t } from "@pollock/annotations";
import { DeserializationFeature } from "@pollock/databind";
import {
  date,
  datesGroup,
  dateTime,
  duration,
  instant,
  monthDay,
  Temporal,
  time,
  yearMonth,
  zoned,
} from "../dates/support.js";

const { cases, twin } = datesGroup();
export { cases };
export { describe } from "../dates/support.js";

class Slashed {
  @JsonFormat({ pattern: "dd/MM/yyyy" }) @JsonType(Temporal.PlainDate) v = date("2024-03-01");
}
twin("date × pattern: digits", new Slashed());

class Short {
  @JsonFormat({ pattern: "d.M.y" }) @JsonType(Temporal.PlainDate) v = date("2024-03-01");
}
twin("date × pattern: no padding", new Short());

class TwoDigits {
  @JsonFormat({ pattern: "yy-MM-dd" }) @JsonType(Temporal.PlainDate) v = date("2024-03-01");
}
twin("date × pattern: two digits are this century", new TwoDigits());

class Packed {
  @JsonFormat({ pattern: "yyyyMMdd" }) @JsonType(Temporal.PlainDate) a = date("2024-03-01");
  @JsonFormat({ pattern: "yyyyMMddHHmmss" }) @JsonType(Temporal.PlainDateTime) b = dateTime("2024-03-01T08:05:09.12");
  @JsonFormat({ pattern: "Hmm" }) @JsonType(Temporal.PlainTime) c = time("08:05");
  @JsonFormat({ pattern: "uuuuMMddHHmmssSSS" }) @JsonType(Temporal.PlainDateTime) d =
    dateTime("2024-03-01T08:05:09.12");
}
twin("pattern × adjacency: digits with nothing between", new Packed());

class Years {
  @JsonFormat({ pattern: "uuuu-MM-dd" }) @JsonType(Temporal.PlainDate) a = date("-000004-03-01");
  @JsonFormat({ pattern: "yyyy-MM-dd" }) @JsonType(Temporal.PlainDate) b = date("+012024-03-01");
  @JsonFormat({ pattern: "u/M/d" }) @JsonType(Temporal.PlainDate) c = date("-000004-03-01");
  @JsonFormat({ pattern: "yyyyy-MM-dd" }) @JsonType(Temporal.PlainDate) d = date("2024-03-01");
}
twin("pattern × years: signed and long", new Years());

class Eras {
  @JsonFormat({ pattern: "d MMM y G" }) @JsonType(Temporal.PlainDate) a = date("-000043-03-15");
  @JsonFormat({ pattern: "d MMM yyyy GGGG" }) @JsonType(Temporal.PlainDate) b = date("2024-03-01");
  @JsonFormat({ pattern: "GGGGG yyyy-MM-dd" }) @JsonType(Temporal.PlainDate) c = date("0000-01-01");
}
twin("pattern × eras: before and after year one", new Eras());

class Names {
  @JsonFormat({ pattern: "EEE, d MMM yyyy" }) @JsonType(Temporal.PlainDate) a = date("2024-09-01");
  @JsonFormat({ pattern: "EEEE, MMMM d, yyyy" }) @JsonType(Temporal.PlainDate) b = date("2024-09-01");
  @JsonFormat({ pattern: "LLLL d yyyy" }) @JsonType(Temporal.PlainDate) c = date("2024-09-01");
  @JsonFormat({ pattern: "EEEEE yyyy-MM-dd" }) @JsonType(Temporal.PlainDate) d = date("2024-09-01");
}
twin("pattern × names: months and days", new Names());

class Weekday {
  @JsonFormat({ pattern: "EEE dd MMM yyyy" }) @JsonType(Temporal.PlainDate) v = date("2024-03-01");
}
twin("pattern × names: the day of the week is checked", new Weekday());

class AnyCase {
  @JsonFormat({ pattern: "dd-MMM-yyyy", with: FormatFeature.ACCEPT_CASE_INSENSITIVE_VALUES })
  @JsonType(Temporal.PlainDate)
  v = date("2024-03-01");
}
twin("pattern × features: any case for one property", new AnyCase());

class French {
  @JsonFormat({ pattern: "EEEE d MMMM yyyy", locale: "fr" }) @JsonType(Temporal.PlainDate) a = date("2024-03-01");
  @JsonFormat({ pattern: "EEE d MMM yyyy", locale: "fr" }) @JsonType(Temporal.PlainDate) b = date("2024-03-01");
  @JsonFormat({ pattern: "LLLL yyyy d", locale: "fr" }) @JsonType(Temporal.PlainDate) c = date("2024-03-01");
}
twin("pattern × locale: French", new French());

class German {
  @JsonFormat({ pattern: "EEEE d MMMM yyyy", locale: "de" }) @JsonType(Temporal.PlainDate) a = date("2024-03-01");
  @JsonFormat({ pattern: "EEE d MMM yyyy", locale: "de" }) @JsonType(Temporal.PlainDate) b = date("2024-03-01");
  @JsonFormat({ pattern: "LLLL yyyy d", locale: "de" }) @JsonType(Temporal.PlainDate) c = date("2024-03-01");
}
twin("pattern × locale: German", new German());

class Spanish {
  @JsonFormat({ pattern: "EEEE d MMMM yyyy", locale: "es" }) @JsonType(Temporal.PlainDate) a = date("2024-03-01");
  @JsonFormat({ pattern: "EEE d MMM yyyy", locale: "es" }) @JsonType(Temporal.PlainDate) b = date("2024-03-01");
  @JsonFormat({ pattern: "LLLL yyyy d", locale: "es" }) @JsonType(Temporal.PlainDate) c = date("2024-03-01");
}
twin("pattern × locale: Spanish", new Spanish());

class Russian {
  @JsonFormat({ pattern: "EEEE d MMMM yyyy", locale: "ru" }) @JsonType(Temporal.PlainDate) a = date("2024-03-01");
  @JsonFormat({ pattern: "EEE d MMM yyyy", locale: "ru" }) @JsonType(Temporal.PlainDate) b = date("2024-03-01");
  @JsonFormat({ pattern: "LLLL yyyy d", locale: "ru" }) @JsonType(Temporal.PlainDate) c = date("2024-03-01");
}
twin("pattern × locale: Russian", new Russian());

class Japanese {
  @JsonFormat({ pattern: "EEEE d MMMM yyyy", locale: "ja" }) @JsonType(Temporal.PlainDate) a = date("2024-03-01");
  @JsonFormat({ pattern: "EEE d MMM yyyy", locale: "ja" }) @JsonType(Temporal.PlainDate) b = date("2024-03-01");
  @JsonFormat({ pattern: "LLLL yyyy d", locale: "ja" }) @JsonType(Temporal.PlainDate) c = date("2024-03-01");
}
twin("pattern × locale: Japanese", new Japanese());
twin("pattern × mapper locale: names come from it", new Names(), { dates: { locale: "it-IT" } });
twin("pattern × mapper locale: the property's wins", new French(), { dates: { locale: "de" } });

class Ordinal {
  @JsonFormat({ pattern: "yyyy-DDD" }) @JsonType(Temporal.PlainDate) v = date("2024-03-01");
}
twin("date × pattern: the day of the year", new Ordinal());

class Quarter {
  @JsonFormat({ pattern: "yyyy-MM-dd 'Q'Q" }) @JsonType(Temporal.PlainDate) v = date("2024-03-01");
}
twin("date × pattern: the quarter is checked", new Quarter());

class UsWeeks {
  @JsonFormat({ pattern: "YYYY-'W'ww-e" }) @JsonType(t.array(Temporal.PlainDate)) v = [
    date("2024-12-29"),
    date("2021-01-01"),
    date("2024-03-01"),
  ];
}
twin("pattern × weeks: they start on Sunday by default", new UsWeeks());
twin("pattern × weeks: a region has its own rules", new UsWeeks(), { dates: { locale: "de-DE" } });
twin("pattern × weeks: Monday first, and week one from 1 January", new UsWeeks(), { dates: { locale: "sl-SI" } });
twin("pattern × weeks: a language alone has no rules", new UsWeeks(), { dates: { locale: "de" } });

class NamedWeeks {
  @JsonFormat({ pattern: "YY w EEE" }) @JsonType(Temporal.PlainDate) v = date("2024-03-01");
}
twin("pattern × weeks: with a day's name", new NamedWeeks());

class Clock {
  @JsonFormat({ pattern: "h:mm a" }) @JsonType(t.array(Temporal.PlainTime)) v = [
    time("00:05"),
    time("12:05"),
    time("20:05"),
  ];
}
twin("time × pattern: am and pm", new Clock());

class Half {
  @JsonFormat({ pattern: "hh:mm a" }) @JsonType(Temporal.PlainTime) v = time("20:05");
}
twin("time × pattern: the hour fits its half of the day", new Half());

class Hours {
  @JsonFormat({ pattern: "kk:mm" }) @JsonType(Temporal.PlainTime) a = time("00:05");
  @JsonFormat({ pattern: "KK:mm a" }) @JsonType(Temporal.PlainTime) b = time("00:05");
  @JsonFormat({ pattern: "HH:mm a" }) @JsonType(Temporal.PlainTime) c = time("00:05");
}
twin("time × pattern: the other hours", new Hours());

class Hour {
  @JsonFormat({ pattern: "HH" }) @JsonType(Temporal.PlainTime) v = time("08:00");
}
twin("time × pattern: an hour alone", new Hour());

class Fractions {
  @JsonFormat({ pattern: "HH:mm:ss.S" }) @JsonType(Temporal.PlainTime) a = time("08:05:09.012345678");
  @JsonFormat({ pattern: "HH:mm:ss.SSS" }) @JsonType(Temporal.PlainTime) b = time("08:05:09.012345678");
  @JsonFormat({ pattern: "HH:mm:ss.SSSSSS" }) @JsonType(Temporal.PlainTime) c = time("08:05:09.012345678");
  @JsonFormat({ pattern: "HH:mm:ss.SSSSSSSSS" }) @JsonType(Temporal.PlainTime) d = time("08:05:09.012345678");
  @JsonFormat({ pattern: "HH:mm:ss n" }) @JsonType(Temporal.PlainTime) e = time("08:05:09.012345678");
}
twin("time × pattern: fractions are cut", new Fractions());

class Sql {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm:ss.SSS" }) @JsonType(Temporal.PlainDateTime) v =
    dateTime("2024-03-01T08:05:09.12");
}
twin("date-time × pattern: fixed widths", new Sql());

class Quoted {
  @JsonFormat({ pattern: "yyyy-MM-dd'T'HH:mm'Z'" }) @JsonType(Temporal.PlainDateTime) a =
    dateTime("2024-03-01T08:05:09.12");
  @JsonFormat({ pattern: "yyyy-MM-dd 'at' H 'o''clock'" }) @JsonType(Temporal.PlainDateTime) b =
    dateTime("2024-03-01T08:05:09.12");
  @JsonFormat({ pattern: "''yy.MM.dd (HH*mm) $^+?|" }) @JsonType(Temporal.PlainDateTime) c =
    dateTime("2024-03-01T08:05:09.12");
  @JsonFormat({ pattern: "yyyy年M月d日 H時" }) @JsonType(Temporal.PlainDateTime) d = dateTime("2024-03-01T08:05:09.12");
}
twin("pattern × quoting: letters, quotes and signs", new Quoted());

class Optional {
  @JsonFormat({ pattern: "yyyy-MM-dd['T'HH:mm[:ss[.SSS]]]" }) @JsonType(Temporal.PlainDateTime) v =
    dateTime("2024-03-01T08:05:09.12");
}
twin("pattern × optional sections: nested", new Optional());

class MaybeTime {
  @JsonFormat({ pattern: "yyyy-MM-dd[ HH:mm][XXX]" }) @JsonType(Temporal.PlainDate) v = date("2024-03-01");
}
twin("pattern × optional sections: a date leaves out the time", new MaybeTime());

class Either {
  @JsonFormat({ pattern: "[yyyy-MM-dd][dd/MM/yyyy]" }) @JsonType(Temporal.PlainDate) v = date("2024-03-01");
}
twin("pattern × optional sections: alternatives", new Either());

class Partial {
  @JsonFormat({ pattern: "MM/yy" }) @JsonType(Temporal.PlainYearMonth) a = yearMonth(2024, 3);
  @JsonFormat({ pattern: "MMMM yyyy" }) @JsonType(Temporal.PlainYearMonth) b = yearMonth(2024, 3);
  @JsonFormat({ pattern: "d MMM" }) @JsonType(Temporal.PlainMonthDay) c = monthDay(2, 29);
}
twin("pattern × partial dates: a year-month and a month-day", new Partial());

class UpperX {
  @JsonFormat({ pattern: "yyyyMMddHHmm X" }) @JsonType(t.array(Temporal.ZonedDateTime)) a = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
  @JsonFormat({ pattern: "yyyyMMddHHmm XX" }) @JsonType(t.array(Temporal.ZonedDateTime)) b = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
  @JsonFormat({ pattern: "yyyyMMddHHmm XXX" }) @JsonType(t.array(Temporal.ZonedDateTime)) c = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
  @JsonFormat({ pattern: "yyyyMMddHHmm XXXX" }) @JsonType(t.array(Temporal.ZonedDateTime)) d = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
  @JsonFormat({ pattern: "yyyyMMddHHmm XXXXX" }) @JsonType(t.array(Temporal.ZonedDateTime)) e = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
}
twin("pattern × offsets: X writes Z for zero", new UpperX(), {
  disable: [DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});

class LowerX {
  @JsonFormat({ pattern: "yyyyMMddHHmm x" }) @JsonType(t.array(Temporal.ZonedDateTime)) a = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
  @JsonFormat({ pattern: "yyyyMMddHHmm xx" }) @JsonType(t.array(Temporal.ZonedDateTime)) b = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
  @JsonFormat({ pattern: "yyyyMMddHHmm xxx" }) @JsonType(t.array(Temporal.ZonedDateTime)) c = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
}
twin("pattern × offsets: x writes digits for zero", new LowerX(), {
  disable: [DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});

class LetterZ {
  @JsonFormat({ pattern: "yyyyMMddHHmm Z" }) @JsonType(t.array(Temporal.ZonedDateTime)) a = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
  @JsonFormat({ pattern: "yyyyMMddHHmm ZZZZ" }) @JsonType(t.array(Temporal.ZonedDateTime)) b = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
  @JsonFormat({ pattern: "yyyyMMddHHmm ZZZZZ" }) @JsonType(t.array(Temporal.ZonedDateTime)) c = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
  @JsonFormat({ pattern: "yyyyMMddHHmm O" }) @JsonType(t.array(Temporal.ZonedDateTime)) d = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
  @JsonFormat({ pattern: "yyyyMMddHHmm OOOO" }) @JsonType(t.array(Temporal.ZonedDateTime)) e = [
    zoned("2024-03-01T08:05:00Z[UTC]"),
    zoned("2024-03-01T08:05:00+01:00[+01:00]"),
    zoned("2024-03-01T08:05:00-03:30[-03:30]"),
  ];
}
twin("pattern × offsets: Z and O", new LetterZ(), {
  disable: [DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});

class Colon {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mmXXX" }) @JsonType(Temporal.ZonedDateTime) v = zoned(
    "2024-03-01T08:05:09.12+01:00[Europe/Paris]",
  );
}
twin("pattern × offsets: the form must fit", new Colon(), {
  disable: [DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE],
});

class ZoneNames {
  @JsonFormat({ pattern: "EEE, dd MMM yyyy HH:mm:ss zzz", timezone: "GMT" }) @JsonType(Date) a = new Date(
    "2024-03-01T07:05:09.120Z",
  );
  @JsonFormat({ pattern: "EEE MMM dd HH:mm:ss z yyyy" }) @JsonType(Date) b = new Date("2024-03-01T07:05:09.120Z");
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm z", timezone: "Europe/Paris" }) @JsonType(Temporal.Instant) c =
    instant("2024-03-01T07:05:09.120Z");
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm zzzz", timezone: "America/New_York" }) @JsonType(Temporal.Instant) d =
    instant("2024-03-01T07:05:09.120Z");
}
twin("pattern × zone names: GMT, UTC and regions", new ZoneNames());

class Shaped {
  @JsonFormat({ shape: Shape.ARRAY, pattern: "dd/MM/yyyy" }) @JsonType(Temporal.PlainDate) v = date("2024-03-01");
}
twin("pattern × shape: a number wins", new Shaped());

class Stamp {
  @JsonFormat({ pattern: "yyyy-MM-dd'T'HH:mm:ss.SSSZ" }) @JsonType(Date) v = new Date("2024-03-01T07:05:09.120Z");
}
twin("Date × pattern: UTC unless a zone is given", new Stamp());

class Parts {
  @JsonFormat({ pattern: "yyyy-MM-dd" }) @JsonType(Date) a = new Date("2024-03-01T07:05:09.120Z");
  @JsonFormat({ pattern: "HH:mm" }) @JsonType(Date) b = new Date("2024-03-01T07:05:09.120Z");
  @JsonFormat({ pattern: "yyyy" }) @JsonType(Date) c = new Date("2024-03-01T07:05:09.120Z");
  @JsonFormat({ pattern: "MM/dd" }) @JsonType(Date) d = new Date("2024-03-01T07:05:09.120Z");
  @JsonFormat({ pattern: "mm:ss" }) @JsonType(Date) e = new Date("2024-03-01T07:05:09.120Z");
}
twin("Date × pattern: what is missing is the epoch's", new Parts());

class Morning {
  @JsonFormat({ pattern: "yyyy-MM-dd hh:mm" }) @JsonType(Date) v = new Date("2024-03-01T20:05:00Z");
}
twin("Date × pattern: hh alone is the morning", new Morning());

class Localized {
  @JsonFormat({ pattern: "d MMMM yyyy", locale: "fr" }) @JsonType(Date) a = new Date("2024-03-01T07:05:09.120Z");
  @JsonFormat({ locale: "fr" }) @JsonType(Date) b = new Date("2024-03-01T07:05:09.120Z");
}
twin("Date × locale: names, and text with no pattern", new Localized());

twin("Date × date format: for the whole mapper", new Date("2024-03-01T07:05:09.120Z"), {
  dates: { dateFormat: "yyyy-MM-dd HH:mm:ss" },
});
twin("date format × mapper zone: written and read in it", new Date("2024-03-01T07:05:09.120Z"), {
  dates: { dateFormat: "d MMMM yyyy HH:mm", timeZone: "Asia/Tokyo", locale: "de" },
});
twin("date format × keys: they have it too", new Map([[new Date("2024-03-01T07:05:09.120Z"), 1]]), {
  type: t.map(Date, t.int),
  dates: { dateFormat: "yyyy/MM/dd" },
});

class Overrides {
  @JsonType(Date) plain = new Date("2024-03-01T07:05:09.120Z");
  @JsonFormat({ pattern: "dd.MM.yyyy" }) @JsonType(Date) own = new Date("2024-03-01T07:05:09.120Z");
  @JsonFormat({ timezone: "America/New_York" }) @JsonType(Date) moved = new Date("2024-03-01T07:05:09.120Z");
  @JsonFormat({ shape: Shape.NUMBER }) @JsonType(Date) number = new Date("2024-03-01T07:05:09.120Z");
}
twin("date format × format: the property has the last word", new Overrides(), {
  dates: { dateFormat: "yyyy/MM/dd HH:mm" },
});

class Beside {
  @JsonType(Temporal.PlainDate) day = date("2024-03-01");
  @JsonType(Temporal.Instant) at = instant("2024-03-01T07:05:09.120Z");
  @JsonType(Temporal.Duration) took = duration("PT1S");
}
twin("date format × Temporal: timestamps are off, and the pattern is not used", new Beside(), {
  dates: { dateFormat: "yyyy/MM/dd" },
});
