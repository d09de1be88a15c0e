// What the groups of the dates module share.
import type { TypeRef } from "@pollock/annotations";
import type { Module } from "@pollock/databind";
import { DatesModule, type DatesOptions } from "@pollock/dates";
import { Temporal } from "../../../packages/dates/test/support/temporal.js";
import { type Case, group, type Options } from "../../harness/case.js";

export * from "../../../packages/dates/test/support/temporal.js";

type DatesCase = Options & { readonly dates?: DatesOptions; readonly type?: TypeRef; readonly also?: unknown[] };

/** A group whose mappers have the module, with a case's `dates` as its options. */
export function datesGroup(Dates: new (options?: DatesOptions) => Module = DatesModule): {
  cases: Case[];
  twin(name: string, value: object, options?: DatesCase): void;
  reads(name: string, type: TypeRef, options?: DatesCase): void;
} {
  const { cases, twin, reads } = group();
  const withModule = ({ dates, ...options }: DatesCase = {}): Options => ({
    ...options,
    mapper: (mapper) => mapper.registerModule(new Dates(dates)),
  });
  return {
    cases,
    twin: (name, value, options) => twin(name, value, withModule(options)),
    reads: (name, type, options) => reads(name, type, withModule(options)),
  };
}

/** Temporal pads a signed year to six digits, and Java does not. */
const javaYear = (value: object): string => String(value).replace(/^([+-])0*(\d{4,})/, "$1$2");

export function describe(value: unknown): string | undefined {
  if (value instanceof Temporal.Instant) return `Instant(${javaYear(value)})`;
  if (value instanceof Temporal.PlainDate) return `Day(${javaYear(value)})`;
  if (value instanceof Temporal.PlainTime) return `Time(${value})`;
  if (value instanceof Temporal.PlainDateTime) return `Local(${javaYear(value)})`;
  if (value instanceof Temporal.PlainYearMonth) return `YearMonth(${value.year}, ${value.month})`;
  if (value instanceof Temporal.PlainMonthDay) return `MonthDay(--${value})`;
  if (value instanceof Temporal.ZonedDateTime) {
    const region = value.timeZoneId.includes("/") ? `[${value.timeZoneId}]` : "";
    return `Zoned(${javaYear(value.toPlainDateTime())}${value.offset.replace(/^\+00:00$/, "Z")}${region})`;
  }
  if (!(value instanceof Temporal.Duration)) return undefined;
  const { years, months, weeks, days } = value;
  const exact = value.with({ years: 0, months: 0, weeks: 0, days: weeks * 7 + days });
  const nanos = new Temporal.Instant(0n).add(exact.round({ largestUnit: "hours" })).epochNanoseconds;
  return `Span(${years} years, ${months} months, ${nanos} ns)`;
}
