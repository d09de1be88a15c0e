import { JsonFormat, JsonType } from "@pollock/annotations";
import { datesGroup, dateTime, Temporal } from "../dates/support.js";

const { cases, twin, reads } = datesGroup();
export { cases };
export { describe } from "../dates/support.js";

function pattern(name: string, dateFormat: string, timeZone = "UTC", locale = "en-US"): void {
  twin(name, new Date("2024-03-01T07:05:09.005Z"), {
    also: [new Date("2024-12-30T12:00:00.120Z"), new Date("1999-01-03T00:30:00Z")],
    dates: { simpleDateFormat: true, dateFormat, timeZone, locale },
  });
}

pattern("u is the day of the week", "yyyy-MM-dd u uu");
pattern("S counts milliseconds", "yyyy-MM-dd HH:mm:ss.S");
pattern("more of S pads them", "yyyy-MM-dd HH:mm:ss.SSSSSS");
pattern("a short count of milliseconds", "ss.SSS");
pattern("Y with a week", "YYYY-'W'ww-u");
pattern("Y by the rules of a region", "YYYY-'W'ww-u", "UTC", "de-DE");
pattern("Y needs no week", "YYYY-MM-dd");
pattern("Y alone is its first week", "YYYY");
pattern("y with a week", "yyyy ww");
pattern("F counts a weekday in its month", "yyyy-MM F EEE");
pattern("W is the week of the month", "yyyy-MM W u");
pattern("W by the rules of a region", "yyyy-MM W u", "UTC", "de-DE");
pattern("D is the day of the year", "yyyy DDDD");
pattern("two digits of a year are near now", "dd.MM.yy");
pattern("one y is the whole year", "d/M/y");
pattern("any count of letters pads a number", "yyyyy-MM-ddd HHH:mmm:sss");
pattern("numbers that touch", "yyyyMMddHHmmssSSS");
pattern("long names", "GGGG yyyy MMMMM d EEEEE h:mm aaaa");
pattern("a month alone", "MMMM", "UTC", "ru-RU");
pattern("k and K", "yyyy-MM-dd kk KK a");
pattern("Z never has a colon", "yyyy-MM-dd HH:mm ZZZZZ", "Asia/Kolkata", "en-US");
pattern("Z reads a zone in any form", "yyyy-MM-dd HH:mm ZZZZ");
pattern("one X drops the minutes", "yyyy-MM-dd HH:mm X", "Asia/Kolkata", "en-US");
pattern("X at UTC", "yyyy-MM-dd HH:mm X XX XXX");
pattern("z is a name", "yyyy-MM-dd HH:mm z, zzzzz", "America/New_York", "en-US");
pattern("brackets are text", "[yyyy-MM-dd] {HH} #''mm");

// Jackson gives the first day of the year's first week, whatever the month and day.
reads("Y with a month and day is the date that was written", Date, {
  dates: { simpleDateFormat: true, dateFormat: "YYYY-MM-dd" },
  instead: {
    '"2024-03-01"': `Date(${Date.UTC(2024, 2, 1)})`,
    '"2025-12-30"': `Date(${Date.UTC(2024, 11, 30)})`,
  },
});

class Both {
  @JsonFormat({ pattern: "yyyy-MM-dd u HH:mm:ss.S", timezone: "Asia/Tokyo" }) @JsonType(Date) old = new Date(
    "2024-03-01T07:05:09.120Z",
  );
  @JsonFormat({ pattern: "uuuu-MM-dd HH:mm:ss.S" }) @JsonType(Temporal.PlainDateTime) modern =
    dateTime("2024-03-01T07:05:09.120");
}

twin("SimpleDateFormat × java.time: each type has its own letters", new Both(), { dates: { simpleDateFormat: true } });
