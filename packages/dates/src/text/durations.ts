// One Temporal type stands for two of Java's: `Duration`, an exact time, and `Period`, in the units of a calendar.
import { MILLI_NANOS, SECOND_NANOS } from "../time/calendar.js";
import { refuse } from "../time/refusal.js";
import { type Constructor, splitNano, unwritable } from "../time/values.js";
import { fractionText, parseFraction } from "./seconds.js";

const TIME_FIELDS = ["hours", "minutes", "seconds", "milliseconds", "microseconds", "nanoseconds"] as const;

export type Duration = Readonly<Record<"years" | "months" | "weeks" | "days" | (typeof TIME_FIELDS)[number], number>>;

/** The units that a pattern may name, in nanoseconds. */
export const UNITS: Readonly<Record<string, bigint>> = {
  DAYS: 86_400_000_000_000n,
  HALF_DAYS: 43_200_000_000_000n,
  HOURS: 3_600_000_000_000n,
  MINUTES: 60_000_000_000n,
  SECONDS: SECOND_NANOS,
  MILLIS: MILLI_NANOS,
  MICROS: 1000n,
  NANOS: 1n,
};

const TEXT =
  /^([+-]?)P(?!$)(?:([+-]?\d+)Y)?(?:([+-]?\d+)M)?(?:([+-]?\d+)W)?(?:([+-]?\d+)D)?(T(?!$)(?:([+-]?\d+)H)?(?:([+-]?\d+)M)?(?:([+-]?\d+)(?:[.,](\d{0,9}))?S)?)?$/i;
const NO_TIME = "A period has years, months, weeks and days, and no smaller units.";

/** `time` has the amounts of `TIME_FIELDS`. */
export const total = (days: number, time: readonly number[]): bigint =>
  Object.values(UNITS)
    .slice(2)
    .reduce((sum, unit, index) => sum + BigInt(time[index]) * unit, BigInt(days) * UNITS.DAYS);

const isMixed = (amounts: readonly number[]): boolean => Math.min(...amounts) < 0 && Math.max(...amounts) > 0;

/** Hours, minutes, seconds and nanoseconds, each with the sign of the whole. */
const balance = (nanos: bigint): number[] =>
  [nanos / UNITS.HOURS, (nanos / UNITS.MINUTES) % 60n, (nanos / SECOND_NANOS) % 60n, nanos % SECOND_NANOS].map(Number);

const part = (amount: number, letter: string): string => (amount ? amount + letter : "");

const hasCalendarUnits = ({ years, months, weeks }: Duration): boolean => !!(years || months || weeks);

/** A day is 24 hours. */
export const durationNanos = (value: Duration): bigint =>
  total(
    value.days,
    TIME_FIELDS.map((field) => value[field]),
  );

export const periodText = (years: number, months: number, days: number): string =>
  `P${part(years, "Y") + part(months, "M") + part(days, "D") || "0D"}`;

/** Gives `undefined` for a duration that is an exact time. */
export function periodTextOf(value: Duration, isPeriod: boolean): string | undefined {
  if (!isPeriod && !hasCalendarUnits(value)) return undefined;
  if (TIME_FIELDS.some((field) => value[field])) unwritable(`This duration is written as a period. ${NO_TIME}`);
  return periodText(value.years, value.months, value.weeks * 7 + value.days);
}

export function durationText(nanos: bigint): string {
  const [hours, minutes, seconds, nano] = balance(nanos);
  const rest = seconds || nano ? `${nanos < 0n ? "-" : ""}${Math.abs(seconds)}${fractionText(Math.abs(nano))}S` : "";
  return `PT${part(hours, "H") + part(minutes, "M") + rest || "0S"}`;
}

/** Its largest unit is the hour. */
export function durationOf(Type: Constructor, nanos: bigint): unknown {
  const [hours, minutes, seconds, nano] = balance(nanos);
  return new Type(0, 0, 0, 0, hours, minutes, seconds, ...splitNano(nano));
}

/** The amounts in a text, each with a sign of its own: years, months, weeks, days and those of `TIME_FIELDS`. */
export function parseAmounts(text: string, isPeriod: boolean): number[] {
  const [, minus, y, mo, w, d, hasTime, h, mi, s, fraction] = TEXT.exec(text) ?? refuse();
  const sign = minus === "-" ? -1 : 1;
  const [years, months, weeks, days, ...time] = [y, mo, w, d, h, mi, s].map((amount) => sign * +(amount ?? 0));
  time.push(...splitNano(parseFraction(fraction) * (s?.[0] === "-" ? -sign : sign)));
  const amounts = [years, months, weeks, days, ...time];
  if (!amounts.every(Number.isSafeInteger)) refuse();
  return isPeriod && hasTime ? refuse(NO_TIME) : amounts;
}

/** Keeps the units of the text. Java lets each have a sign of its own and Temporal does not, so those are added up. */
export function parseDuration(Type: Constructor, text: string, isPeriod: boolean): unknown {
  const [years, months, weeks, days, ...time] = parseAmounts(text, isPeriod);
  if (!isPeriod && !years && !months && !weeks) {
    return isMixed([days, ...time]) ? durationOf(Type, total(days, time)) : new Type(0, 0, 0, days, ...time);
  }
  if (time.some(Boolean)) refuse(NO_TIME);
  const amounts = [years, months, ...(weeks * days < 0 ? [0, weeks * 7 + days] : [weeks, days])];
  return isMixed(amounts) ? refuse("Temporal has no duration with mixed signs.") : new Type(...amounts);
}
