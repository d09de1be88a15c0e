import type { Class } from "@pollock/annotations";

// The parts that a type has, as bits.
export const YEAR = 1;
export const MONTH = 2;
export const DAY = 4;
export const DATE = 7;
export const TIME = 8;
export const ZONE = 16;

/** One of the types that the module serves. */
export interface Kind {
  readonly name: keyof typeof KINDS;
  /** A duration has none. */
  readonly parts: number;
  /** Its name with its article, for messages. */
  readonly noun: string;
  /** Its ISO text, for messages. */
  readonly example: string;
}

const KINDS = {
  Date: [31, "a Date", "2024-03-01T08:05:00Z"],
  Instant: [31, "an Instant", "2024-03-01T08:05:00Z"],
  ZonedDateTime: [31, "a ZonedDateTime", "2024-03-01T08:05:00+01:00"],
  PlainDateTime: [15, "a PlainDateTime", "2024-03-01T08:05:00"],
  PlainDate: [7, "a PlainDate", "2024-03-01"],
  PlainTime: [8, "a PlainTime", "08:05:00"],
  PlainYearMonth: [3, "a PlainYearMonth", "2024-03"],
  PlainMonthDay: [6, "a PlainMonthDay", "--03-01"],
  Duration: [0, "a Duration", "PT1H30M"],
  Period: [0, "a Period", "P1Y2M3D"],
} as const;

/** Another class's tag may be a getter that throws on a prototype, so only a plain value is looked at. */
const tagOf = (object: object | null): unknown =>
  object &&
  (Object.getOwnPropertyDescriptor(object, Symbol.toStringTag)?.value ?? tagOf(Object.getPrototypeOf(object)));

/** Temporal's classes are known by their tag, whichever implementation they come from. */
export function kindOf(type: Class, isPeriod: boolean): Kind | undefined {
  const tag = tagOf(type.prototype as object);
  const found = Object.keys(KINDS).find((name) => tag === `Temporal.${name}`) as Kind["name"] | undefined;
  const isDate = type === Date || type.prototype instanceof Date;
  const name = isDate ? "Date" : isPeriod && found === "Duration" ? "Period" : found;
  return name && { name, parts: KINDS[name][0], noun: KINDS[name][1], example: KINDS[name][2] };
}
