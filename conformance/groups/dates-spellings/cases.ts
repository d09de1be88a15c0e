import { JsonFormat, JsonType, Shape, t } from "@pollock/annotations";
import type { DatesOptions } from "@pollock/dates";
import { datesGroup, Temporal } from "../dates/support.js";

const { cases, reads, twin } = datesGroup();
export { cases };
export { describe } from "../dates/support.js";

/** Reads a Date under the mapper's date format. */
function spelled(name: string, dateFormat: string, options?: DatesOptions): void {
  reads(name, Date, { dates: { dateFormat, ...options } });
}

class Meeting {
  @JsonFormat({ pattern: "yyyy-MM-dd hh:mm a z" }) @JsonType(Date) v = new Date("2016-03-04T15:00:00Z");
}
twin("Date × pattern: digits, case and zone are all free", new Meeting());

spelled("a number has any count of digits", "yyyy-MM-dd HH:mm:ss");
spelled("so has the day of the year", "yyyy-DDD");
spelled("so has the week", "YYYY-ww EEE");
spelled("yy takes a whole year", "MM/dd/yy");
spelled("numbers that touch keep their widths", "yyyyMMdd H:mm");
spelled("three digits are milliseconds", "H:m:s.S");
spelled("zero needs no padding", "HH:mm:ss.SSS");
spelled("hh alone takes the hours of the afternoon", "yyyy-MM-dd hh:mm");
spelled("so does KK", "KK:mm");
spelled("kk ends at 24", "kk:mm");
spelled("blanks may come before a field", "MMM d HH:mm yyyy");
spelled("a name is short or long, in any case", "EEE, dd MMM yyyy");
spelled("so is a long name", "EEEE d MMMM yyyy G");
spelled("so is a name that stands alone", "LLLL yyyy");
spelled("five letters read a name too", "EEEEE d MMMMM yyyy");
spelled("names are the locale's", "d MMM yyyy", { locale: "fr" });
spelled("quoted text keeps its case", "yyyy-MM-dd'T'HH:mm");
spelled("Z reads what z does", "yyyy-MM-dd HH:mm Z");
spelled("so does ZZZZ", "yyyy-MM-dd HH:mmZZZZ");
spelled("X keeps its form", "yyyy-MM-dd HH:mmXXX");
spelled("a zone may come before the year", "EEE MMM dd HH:mm:ss zzz yyyy");
spelled("well-known names of zones, in January", "yyyy-MM-dd HH:mm z");
spelled("well-known names of zones, in July", "yyyy-MM-dd HH:mm z");
spelled("CST is China's in China", "yyyy-MM-dd HH:mm z", { timeZone: "Asia/Shanghai" });
spelled("CST is Chicago's in Chicago", "yyyy-MM-dd HH:mm z", { timeZone: "America/Chicago" });
spelled("PST is Manila's in Manila", "yyyy-MM-dd HH:mm z", { timeZone: "Asia/Manila" });
spelled("CDT is Cuba's in Cuba", "yyyy-MM-dd HH:mm z", { timeZone: "America/Havana" });
spelled("IST is India's in India", "yyyy-MM-dd HH:mm z", { timeZone: "Asia/Kolkata" });
spelled("the mapper's zone has a long name too", "yyyy-MM-dd HH:mm z", { timeZone: "America/Sao_Paulo" });
reads("a key is as free as a value", t.map(Date, t.int), { dates: { dateFormat: "dd MMM yyyy" } });

class Offsets {
  @JsonFormat({ pattern: "yyyy-MM-dd'T'HH:mm:ssXXX" }) @JsonType(Temporal.Instant) a = null;
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mmX" }) @JsonType(Temporal.Instant) b = null;
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mmxx" }) @JsonType(Temporal.Instant) c = null;
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm Z" }) @JsonType(Temporal.Instant) d = null;
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm O" }) @JsonType(Temporal.Instant) e = null;
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm VV" }) @JsonType(Temporal.Instant) f = null;
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm z" }) @JsonType(Temporal.Instant) g = null;
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm[XXX]" }) @JsonType(Temporal.Instant) h = null;
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mmXXX" }) @JsonType(t.array(Temporal.Instant)) i = null;
}
reads("an instant with no timezone is read by its offset or zone", Offsets);

class Price {
  @JsonFormat({ pattern: "#,##0.00", locale: "de" }) @JsonType(t.double) a = 1234.5;
  @JsonFormat({ pattern: "0000", locale: "fr" }) @JsonType(t.int) b = 7;
  @JsonFormat({ pattern: "#,###" }) @JsonType(t.long) c = 1234567n;
  @JsonFormat({ pattern: "0.0", locale: "de" }) @JsonType(t.decimal) d = "1234.56";
  @JsonFormat({ shape: Shape.STRING, pattern: "#,##0.00", locale: "de" }) @JsonType(t.double) e = 1234.5;
}
twin("number × pattern: it and the locale have no effect", new Price());
