// The fields that text or an array can give, and how they make one moment.
import {
  DAY_SECONDS,
  dayInWeek,
  dayOf,
  epochDay,
  firstWeek,
  type Moment,
  momentAt,
  modulo,
  type WeekRules,
  weekYear,
} from "./calendar.js";
import { DATE, DAY, type Kind, MONTH, TIME, YEAR } from "./kinds.js";
import { refuse } from "./refusal.js";
import type { NamedZone } from "./zone-names.js";

/** The fields that follow from those of a moment. */
const DERIVED = {
  era: ({ year }) => (year > 0 ? 1 : 0),
  yearOfEra: ({ year }) => (year > 0 ? year : 1 - year),
  quarter: ({ month }) => Math.ceil(month / 3),
  dayOfYear: (moment) => dayOf(moment) - epochDay(moment.year, 1, 0),
  weekYear,
  week: (moment, rules) => Math.floor((dayOf(moment) - firstWeek(weekYear(moment, rules), rules)) / 7) + 1,
  weekOfMonth: (moment, rules) => Math.floor((dayOf(moment) - firstWeek(moment.year, rules, moment.month)) / 7) + 1,
  weekdayInMonth: ({ day }) => Math.ceil(day / 7),
  weekday: (moment) => dayInWeek(dayOf(moment), 1),
  localWeekday: (moment, [firstDay]) => dayInWeek(dayOf(moment), firstDay),
  half: ({ hour }) => (hour < 12 ? 0 : 1),
  hourOfHalf: ({ hour }) => hour % 12,
} satisfies Record<string, (moment: Moment, rules: WeekRules) => number>;

export type Field = keyof typeof DERIVED | Exclude<keyof Moment, "zone" | "offset">;
export type Fields = { [F in Field]?: number };

/** What was read, before it is checked. */
export interface Reading {
  readonly fields: Fields;
  offset?: number;
  zone?: string;
  /** Tells whether the zone's name that was read is that of `zone` at a time. */
  isNamed?(zone: string, seconds: number): boolean;
  /** Looks that name up among those of `home` and of the well-known zones. */
  findNamed?(clock: number, home?: string): NamedZone | undefined;
}

/** Java's rules for a locale that has no region. */
export const DEFAULT_WEEK: WeekRules = [7, 1];

export const fieldOf = (moment: Moment, field: Field, rules: WeekRules): number =>
  moment[field as "year"] ?? DERIVED[field as "week"](moment, rules);

/** The fields of a type's array form, in order. */
export const layoutOf = ({ parts }: Kind): Field[] =>
  (["year", "month", "day", "hour", "minute", "second", "nano"] as const).filter(
    (_, index) => parts & (1 << Math.min(index, 3)),
  );

/**
 * The moment that has all these fields. It refuses fields that are out of range or disagree, and too few for the
 * type; but a `Date` takes what is missing from the epoch. With `allow24`, 24:00 is the start of the next day.
 */
export function settle(given: Fields, kind: Kind, allow24?: boolean, rules = DEFAULT_WEEK): Moment {
  const isLate = allow24 && given.hour === 24 && !given.minute && !given.second && !given.nano;
  const fields = isLate ? { ...given, hour: 0 } : given;
  const { era, yearOfEra, quarter = 1, dayOfYear, weekYear, week, weekday, half = 0, hourOfHalf } = fields;
  const { year = era === 0 && yearOfEra ? 1 - yearOfEra : yearOfEra, month, day, minute, second, nano } = fields;
  const { hour = hourOfHalf === undefined ? undefined : hourOfHalf + half * 12 } = fields;
  const { localWeekday = weekday && modulo(weekday - rules[0], 7) + 1 } = fields;
  const isDate = kind.name === "Date";

  let found = (year === undefined ? 0 : YEAR) | (month ? MONTH : 0) | (day ? DAY : 0);
  // 1972 has a 29 February, for a month and day alone.
  const someYear = year ?? (isDate ? 1970 : 1972);
  let days = epochDay(someYear, month ?? quarter * 3 - 2, day ?? 1);
  if (dayOfYear) {
    days = epochDay(someYear, 1, dayOfYear);
    found |= MONTH | DAY;
  } else if (week && weekYear !== undefined && !day) {
    days = firstWeek(weekYear, rules) + week * 7 + (localWeekday ?? 1) - 8;
    if (localWeekday) found |= DATE;
  }
  if (hour !== undefined && (minute !== undefined || !second) && (second !== undefined || !nano)) found |= TIME;
  if (!isDate && kind.parts & ~found & (DATE | TIME)) refuse("It lacks a part of the date or time.");

  const seconds = days * DAY_SECONDS + (hour ?? half * 12) * 3600 + (minute ?? 0) * 60 + (second ?? 0);
  const moment = momentAt(seconds, modulo(nano ?? 0, 1e9));
  // A field out of range has run on into the next one, so the moment does not have it.
  for (const field of Object.keys(fields) as Field[]) {
    const isMoot = ~found & DATE && (field === "weekday" || field === "localWeekday");
    if (!isMoot && fieldOf(moment, field, rules) !== fields[field]) refuse("There is no such date or time.");
  }
  return isLate ? momentAt(seconds + DAY_SECONDS) : moment;
}
