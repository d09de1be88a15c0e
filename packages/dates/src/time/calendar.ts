// Arithmetic on the ISO calendar. It needs no Temporal, since a `Date` is mapped where there is none.

export const DAY_SECONDS = 86_400;
export const SECOND_NANOS = 1_000_000_000n;
export const MILLI_NANOS = 1_000_000n;

/** The calendar repeats every 400 years, which brings any year into the range of `Date`. */
const CYCLE_DAYS = 146_097;

/** A reading of calendar and clock. The parts that a type lacks hold a filler. */
export interface Moment {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  nano: number;
  /** Seconds ahead of UTC. */
  offset: number;
  zone: string;
}

export const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

export const floorDivide = (value: bigint, divisor: bigint): bigint =>
  value / divisor - (value % divisor < 0n ? 1n : 0n);

export const pad = (value: number | bigint, width = 2): string => String(value).padStart(width, "0");

/** Days since 1970. A month or day out of range runs on into the next. */
export const epochDay = (year: number, month: number, day: number): number =>
  Date.UTC(2000 + (year % 400), month - 1, day) / 1000 / DAY_SECONDS + (Math.trunc(year / 400) - 5) * CYCLE_DAYS;

export const dayOf = ({ year, month, day }: Moment): number => epochDay(year, month, day);

/** Seconds since 1970 on the moment's own clock. */
export const clockSeconds = (moment: Moment): number =>
  dayOf(moment) * DAY_SECONDS + moment.hour * 3600 + moment.minute * 60 + moment.second;

/** What a clock that is `offset` ahead of UTC shows, `seconds` after the epoch. */
export function momentAt(seconds: number, nano = 0, offset = 0, zone = "UTC"): Moment {
  const cycles = Math.trunc(seconds / DAY_SECONDS / CYCLE_DAYS);
  const date = new Date((seconds + offset - cycles * CYCLE_DAYS * DAY_SECONDS) * 1000);
  return {
    year: date.getUTCFullYear() + cycles * 400,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    nano,
    offset,
    zone,
  };
}

/** A week starts on `firstDay` (Monday is 1), and week one is the first with `minimalDays` in its year. */
export type WeekRules = readonly [firstDay: number, minimalDays: number];

/** The place of a day in a week that starts on `firstDay`, from 1. */
export const dayInWeek = (day: number, firstDay: number): number => modulo(day + 4 - firstDay, 7) + 1;

/** The day on which week one of a year, or of one of its months, starts. */
export function firstWeek(year: number, [firstDay, minimalDays]: WeekRules, month = 1): number {
  const within = epochDay(year, month, minimalDays);
  return within - dayInWeek(within, firstDay) + 1;
}

/** The year that a moment's week belongs to. */
export const weekYear = (moment: Moment, rules: WeekRules): number =>
  [moment.year + 1, moment.year].find((year) => firstWeek(year, rules) <= dayOf(moment)) ?? moment.year - 1;
