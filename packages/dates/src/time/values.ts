// Between moments and the values of a program.
import { JsonMappingError } from "@pollock/databind";
import { floorDivide, MILLI_NANOS, type Moment, momentAt, SECOND_NANOS } from "./calendar.js";
import { isExact, type Kind, MONTH, TIME, YEAR } from "./kinds.js";
import { refuse } from "./refusal.js";
import { offsetAt } from "./zones.js";

/** What the module uses of `Date` and of Temporal's date and time types. Each has only some of it. */
export interface Value extends Omit<Moment, "nano" | "offset" | "zone"> {
  readonly millisecond: number;
  readonly microsecond: number;
  readonly nanosecond: number;
  readonly monthCode: string;
  readonly calendarId?: string;
  readonly epochNanoseconds?: bigint;
  readonly offsetNanoseconds: number;
  readonly timeZoneId: string;
  withCalendar?(id: string): Value;
  getTime(): number;
}

export type Constructor = new (...args: unknown[]) => unknown;

export function unwritable(message: string): never {
  throw new JsonMappingError("UNWRITABLE_VALUE", message);
}

/** Nanoseconds as Temporal's constructors take them: milliseconds, microseconds and the rest. */
export const splitNano = (nano: number): number[] => [1e6, 1e3, 1].map((unit) => Math.trunc(nano / unit) % 1000);

export function epochNanos(value: Value): bigint {
  const nanos = value.epochNanoseconds;
  if (nanos !== undefined) return nanos;
  const millis = value.getTime();
  return Number.isNaN(millis) ? unwritable("An invalid Date has no JSON.") : BigInt(millis) * MILLI_NANOS;
}

/** An exact time is seen from `zone`, or else from its own. */
export function momentOf(given: Value, kind: Kind, zone?: string): Moment {
  const { name, parts } = kind;
  if (isExact(kind)) {
    const nanos = epochNanos(given);
    const whole = floorDivide(nanos, SECOND_NANOS);
    const offset = zone ? offsetAt(zone, Number(whole)) : given.offsetNanoseconds / 1e9;
    return momentAt(Number(whole), Number(nanos - whole * SECOND_NANOS), offset, zone ?? given.timeZoneId);
  }
  const { calendarId = "iso8601" } = given;
  const value = /^(iso8601|gregory)$/.test(calendarId)
    ? given
    : (given.withCalendar?.("iso8601") ?? unwritable(`This ${name} of the ${calendarId} calendar has no ISO form.`));
  const { year = 1972, day = 1, hour = 0, minute = 0, second = 0 } = value;
  const month = parts & YEAR ? value.month : parts & MONTH ? +value.monthCode.slice(1) : 1;
  const nano = parts & TIME ? value.millisecond * 1e6 + value.microsecond * 1e3 + value.nanosecond : 0;
  return { year, month, day, hour, minute, second, nano, offset: 0, zone: "UTC" };
}

/** A value of a type that has no zone. */
export function plainValue(Type: Constructor, { parts }: Kind, moment: Moment): unknown {
  const date = [moment.year, moment.month, moment.day].filter((_, index) => parts & (1 << index));
  const time = parts & TIME ? [moment.hour, moment.minute, moment.second, ...splitNano(moment.nano)] : [];
  return new Type(...date, ...time);
}

/** A `Date`, an instant or a zoned time. */
export function exactValue(Type: Constructor, { name }: Kind, nanos: bigint, zone: string): unknown {
  if (name === "Instant") return new Type(nanos);
  // Temporal has no zone for an offset with seconds.
  if (name !== "Date") return new Type(nanos, /:.*:/.test(zone) ? "UTC" : zone);
  const date = new Type(Number(floorDivide(nanos, MILLI_NANOS))) as Date;
  return Number.isNaN(date.getTime()) ? refuse() : date;
}
