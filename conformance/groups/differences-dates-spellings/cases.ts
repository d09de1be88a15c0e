import { JsonFormat, JsonType } from "@pollock/annotations";
import { datesGroup, instant, Temporal } from "../dates/support.js";

const { cases, reads, twin } = datesGroup();
export { cases };
export { describe } from "../dates/support.js";

function refuses(name: string, dateFormat: string, texts: string[]): void {
  const instead = Object.fromEntries(texts.map((text) => [`"${text}"`, "!MismatchedInputError"]));
  reads(name, Date, { dates: { dateFormat }, instead });
}

refuses("a field does not run on into the next", "yyyy-MM-dd HH:mm", [
  "2024-2-30 8:05",
  "2024-13-1 8:05",
  "2024-3-0 8:05",
  "2024-3-1 8:60",
  "2024-3-1 25:05",
  "2024-3--1 8:05",
]);
refuses("text after the date is not dropped", "yyyy-MM-dd", ["2024-3-1 8:05", "2024-3-1x"]);
refuses("a short year is not one of antiquity", "yyyy-MM-dd", ["24-03-01", "1-3-2"]);
refuses("a century is not guessed", "MM/dd/yy", ["3/1/99", "3/1/5"]);
refuses("numbers that touch are not split by a guess", "yyyyMMdd", ["2024111"]);
refuses("a fraction is not a count of milliseconds", "HH:mm:ss.SSS", ["08:05:09.5", "08:05:09.123456"]);
refuses("an hour fits its half of the day", "hh:mm a", ["13:05 PM", "13:05 AM"]);
refuses("a weekday fits its date", "EEE d MMM yyyy", ["saturday 1 March 2024"]);
refuses("a name of several zones is not guessed", "yyyy-MM-dd HH:mm z", [
  "2024-03-01 08:05 CST",
  "2024-03-01 08:05 IST",
  "2024-07-01 08:05 BST",
]);
refuses("a name is not read where it meant another offset", "yyyy-MM-dd HH:mm z", ["1975-03-01 08:05 SGT"]);
refuses("a rare name is not known", "yyyy-MM-dd HH:mm z", ["2024-03-01 08:05 NPT"]);

class Named {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mm z" }) @JsonType(Temporal.Instant) v = null;
}
reads("an instant's zone name fits its season", Named, {
  instead: { '{"v":"2024-07-01 08:05 PST"}': "!MismatchedInputError at /v" },
});

class Offset {
  @JsonFormat({ pattern: "yyyy-MM-dd HH:mmXXX" }) @JsonType(Temporal.Instant) v = instant("2024-03-01T07:05:00Z");
}
twin("an instant whose pattern tells its offset is written in UTC", new Offset(), {
  instead: { write: '{"v":"2024-03-01 07:05Z"}' },
});
