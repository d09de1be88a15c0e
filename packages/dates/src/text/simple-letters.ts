// The letters of SimpleDateFormat, in terms of java.time's where the two agree.
import {
  dayInWeek,
  epochDay,
  firstWeek,
  modulo,
  momentAt,
  DAY_SECONDS,
  pad,
  type WeekRules,
  weekYear,
} from "../time/calendar.js";
import { type Field, fieldOf, type Fields } from "../time/fields.js";
import { DATE, DAY, MONTH, TIME, YEAR, ZONE } from "../time/kinds.js";
import { refuse } from "../time/refusal.js";
import { type Letters, letters, type Make, put } from "./letters.js";
import { isNumber, looseReader } from "./loose-letters.js";

/** Any count of letters is a least width. `most` is the width of the largest value, and `top` stands for 0. */
const number =
  (field: Field, most = 2, top = 0): Make =>
  (count, { rules }) => ({
    source: `\\d{${count},${Math.max(count, most)}}`,
    write: (moment) => pad(fieldOf(moment, field, rules) || top, count),
    read: (text, into) => put(into, field, +text === top ? 0 : +text),
  });

const millis: Make = (count, context) => ({
  source: number("nano", 3)(count, context)!.source,
  write: ({ nano }) => pad(nano / 1e6, count),
  read: (text, into) => put(into, "nano", +text * 1e6),
});

/** Two digits under one or two letters are one of the hundred years that began 80 years ago. */
const year =
  (field: Field): Make =>
  (count, { rules, precedes }) => {
    const first = new Date().getUTCFullYear() - 80;
    return {
      source: count === 2 ? "\\d\\d" : `-?\\d{${count},${Math.max(count, precedes ? 4 : 6)}}`,
      write(moment) {
        const value = fieldOf(moment, field, rules);
        return count === 2 ? pad(modulo(value, 100)) : (value < 0 ? "-" : "") + pad(Math.abs(value), count);
      },
      read: (text, into) =>
        put(into, field, count < 3 && /^\d\d$/.test(text) ? first + modulo(+text - first, 100) : +text),
    };
  };

export function simpleLetters(): Letters {
  const modern = letters();
  /** Java.time's `letter`, with no more than `most` of them. */
  const upTo =
    (letter: string, most: number): Make =>
    (count, context) =>
      modern[letter]![1](Math.min(count, most), context);

  const isoOffset: Make = (count, context) => {
    if (count > 1) return count > 3 ? undefined : upTo("X", 3)(count, context);
    const piece = upTo("X", 2)(2, context)!;
    return { ...piece, source: "Z|[+-]\\d\\d", write: (moment) => piece.write(moment).slice(0, 3) };
  };

  return {
    G: [YEAR, upTo("G", 3)],
    y: [YEAR, year("yearOfEra")],
    Y: [DATE, year("weekYear")],
    M: [MONTH, (count, context) => upTo(context.isAlone ? "L" : "M", 4)(count, context)],
    L: [MONTH, upTo("L", 4)],
    w: [DATE, number("week")],
    W: [DATE, number("weekOfMonth", 1)],
    d: [DAY, number("day")],
    D: [DATE, number("dayOfYear", 3)],
    F: [DAY, number("weekdayInMonth", 1)],
    E: [DATE, upTo("E", 4)],
    u: [DATE, number("weekday", 1)],
    a: [TIME, upTo("a", 1)],
    H: [TIME, number("hour")],
    k: [TIME, number("hour", 2, 24)],
    h: [TIME, number("hourOfHalf", 2, 12)],
    K: [TIME, number("hourOfHalf")],
    m: [TIME, number("minute")],
    s: [TIME, number("second")],
    S: [TIME, millis],
    X: [ZONE, isoOffset],
    Z: [ZONE, upTo("Z", 1)],
    z: [ZONE, upTo("z", 4)],
  };
}

/** Here a short year and a short count of milliseconds have a meaning, so they are read. */
export const simpleLooseReader: typeof looseReader = (token, makeOf, context, position) => {
  if (!isNumber(token) || /[hK]/.test(token)) return looseReader(token, makeOf, context, position);
  const exact = makeOf(token[0])(token.length, context)!;
  return context.precedes ? exact : { source: "\\d{1,9}", read: exact.read };
};

/** Works out what only these letters leave open: the year from that of the week, and the day from its week's place. */
export function completeDate(fields: Fields, rules: WeekRules): void {
  const { era, yearOfEra, weekYear: given, month, day, dayOfYear, week, weekOfMonth, weekdayInMonth } = fields;
  const isPlaced = day !== undefined || dayOfYear !== undefined;
  let year = era === 0 && yearOfEra ? 1 - yearOfEra : yearOfEra;
  if (year === undefined && given !== undefined) {
    const fits = (each: number): boolean =>
      weekYear(momentAt(epochDay(each, dayOfYear ? 1 : (month ?? 1), dayOfYear ?? day ?? 15) * DAY_SECONDS), rules) ===
      given;
    if (isPlaced || (month && !week)) year = fields.year = [given, given - 1, given + 1].find(fits) ?? refuse();
    else fields.week ??= 1;
  }
  if (isPlaced) return;
  year ??= 1970;
  if (fields.week !== undefined) {
    // The week may start in the year before the one that is named.
    if (given === undefined) delete fields.yearOfEra;
    fields.weekYear ??= year;
  } else if (weekOfMonth !== undefined || weekdayInMonth !== undefined) {
    const first = epochDay(year, month ?? 1, 1);
    const weekday = fields.weekday ?? rules[0];
    const start =
      weekOfMonth === undefined ? first + weekdayInMonth! * 7 - 7 : firstWeek(year, rules, month) + weekOfMonth * 7 - 7;
    const found = start + modulo(weekday - dayInWeek(start, 1), 7) - first + 1;
    // With no weekday, any day of the week that is in the month will do.
    const last = epochDay(year, (month ?? 1) + 1, 1) - first;
    fields.day = fields.weekday ? found : Math.max(1, Math.min(found, last));
  }
}
