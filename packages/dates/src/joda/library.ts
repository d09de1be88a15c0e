// Between moments and js-joda's values.
import {
  ChronoField,
  Duration,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  OffsetDateTime,
  OffsetTime,
  Period,
  type TemporalAccessor,
  Year,
  YearMonth,
  ZonedDateTime,
  ZoneOffset,
} from "@js-joda/core";
import type { Class } from "@pollock/annotations";
import { temporal } from "../temporal.js";
import { parseAmounts, periodText, total } from "../text/durations.js";
import type { Binding, Library } from "../time/binding.js";
import { floorDivide, type Moment, momentAt, SECOND_NANOS } from "../time/calendar.js";
import { DAY, isExact, type Kind, kindNamed, MONTH, TIME, YEAR, ZONE } from "../time/kinds.js";
import { refuse } from "../time/refusal.js";
import { isRegion, offsetAt, offsetText } from "../time/zones.js";
import { held, isA, zoneIdOf } from "./classes.js";

/** How to make a value, from whichever of the two its kind is read as. */
interface Maker {
  readonly type: Class;
  readonly ofMoment?: (moment: Moment) => unknown;
  readonly ofSeconds?: (seconds: number, nano: number, zone: string) => unknown;
}

const dateOf = ({ year, month, day }: Moment): LocalDate => LocalDate.of(year, month, day);
const timeOf = ({ hour, minute, second, nano }: Moment): LocalTime => LocalTime.of(hour, minute, second, nano);
const offsetOf = (seconds: number): ZoneOffset => ZoneOffset.ofTotalSeconds(seconds);

const MAKERS: { readonly [Name in Kind["name"]]?: Maker } = {
  Instant: { type: Instant, ofSeconds: (seconds, nano) => Instant.ofEpochSecond(seconds, nano) },
  ZonedDateTime: {
    type: ZonedDateTime,
    ofSeconds: (seconds, nano, zone) =>
      Instant.ofEpochSecond(seconds, nano).atZone(isRegion(zone) ? zoneIdOf(zone) : offsetOf(offsetAt(zone, seconds))),
  },
  OffsetDateTime: {
    type: OffsetDateTime,
    ofSeconds: (seconds, nano, zone) =>
      OffsetDateTime.ofInstant(Instant.ofEpochSecond(seconds, nano), offsetOf(offsetAt(zone, seconds))),
  },
  OffsetTime: { type: OffsetTime, ofMoment: (moment) => OffsetTime.of(timeOf(moment), offsetOf(moment.offset)) },
  PlainDateTime: { type: LocalDateTime, ofMoment: (moment) => LocalDateTime.of(dateOf(moment), timeOf(moment)) },
  PlainDate: { type: LocalDate, ofMoment: dateOf },
  PlainTime: { type: LocalTime, ofMoment: timeOf },
  PlainYearMonth: { type: YearMonth, ofMoment: ({ year, month }) => YearMonth.of(year, month) },
  PlainMonthDay: { type: MonthDay, ofMoment: ({ month, day }) => MonthDay.of(month, day) },
  Year: { type: Year, ofMoment: ({ year }) => Year.of(year) },
  Duration: { type: Duration, ofSeconds: (seconds, nano) => Duration.ofSeconds(seconds, nano) },
  Period: { type: Period },
};

/** The host's zone, and one such as `GMT+08:00`, count as their offset. */
function ownZone(value: TemporalAccessor, offset: number): string {
  const id = value instanceof ZonedDateTime && value.zone().id();
  return id && !/^(Z|UT|SYSTEM|(GMT|UTC?)?[+-].*)$/.test(id) ? id : offsetText(offset);
}

function momentOf(value: TemporalAccessor, kind: Kind, zone?: string): Moment {
  const get = (part: number, field: ChronoField, filler = 0): number =>
    kind.parts & part ? value.getLong(field) : filler;
  const nano = get(TIME, ChronoField.NANO_OF_SECOND);
  if (isExact(kind)) {
    const seconds = value.getLong(ChronoField.INSTANT_SECONDS);
    const offset = zone ? offsetAt(zone, seconds) : value.getLong(ChronoField.OFFSET_SECONDS);
    return momentAt(seconds, nano, offset, zone ?? ownZone(value, offset));
  }
  const offset = get(ZONE, ChronoField.OFFSET_SECONDS);
  return {
    year: get(YEAR, ChronoField.YEAR, 1972),
    month: get(MONTH, ChronoField.MONTH_OF_YEAR, 1),
    day: get(DAY, ChronoField.DAY_OF_MONTH, 1),
    hour: get(TIME, ChronoField.HOUR_OF_DAY),
    minute: get(TIME, ChronoField.MINUTE_OF_HOUR),
    second: get(TIME, ChronoField.SECOND_OF_MINUTE),
    nano,
    offset,
    zone: offsetText(offset),
  };
}

function nanosOf(value: TemporalAccessor | Duration): bigint {
  const [seconds, nano] =
    value instanceof Duration
      ? [value.seconds(), value.nano()]
      : [value.getLong(ChronoField.INSTANT_SECONDS), value.getLong(ChronoField.NANO_OF_SECOND)];
  return BigInt(seconds) * SECOND_NANOS + BigInt(nano);
}

function bind(kind: Kind, { ofMoment, ofSeconds }: Maker): Binding {
  function fromNanos(nanos: bigint, zone: string): unknown {
    const whole = floorDivide(nanos, SECOND_NANOS);
    if (!Number.isSafeInteger(Number(whole))) refuse();
    return held(() => ofSeconds!(Number(whole), Number(nanos - whole * SECOND_NANOS), zone));
  }
  return {
    kind,
    momentOf: (value: TemporalAccessor, zone) => momentOf(value, kind, zone),
    nanosOf,
    periodText: (value) =>
      value instanceof Period ? periodText(value.years(), value.months(), value.days()) : undefined,
    fromMoment: (moment) => held(() => ofMoment!(moment)),
    fromNanos,
    fromDurationText(text) {
      const [years, months, weeks, days, ...time] = parseAmounts(text, kind.name === "Period");
      if (kind.name === "Period") return held(() => Period.of(years, months, weeks * 7 + days));
      if (years || months || weeks) refuse("Years, months and weeks need a Period.");
      return fromNanos(total(days, time), "UTC");
    },
  };
}

/** `Date` and js-joda's types, less its zones. */
export const jsJoda: Library = (type, declaredType) => {
  if (isA(type.class, Date)) return temporal(type, declaredType);
  const [name, maker] = Object.entries(MAKERS).find(([, each]) => isA(type.class, each.type)) ?? [];
  const title = name?.replace(/^Plain(?=Date|Time)/, "Local").replace("Plain", "");
  return maker && bind(kindNamed(name as Kind["name"], title), maker);
};
