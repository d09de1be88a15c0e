// ISO 8601 as java.time writes it, which is not quite as Temporal does.
import { type Moment, pad } from "../time/calendar.js";
import type { Fields, Reading } from "../time/fields.js";
import { DATE, DAY, type Kind, TIME, YEAR, ZONE } from "../time/kinds.js";
import { refuse } from "../time/refusal.js";
import { offsetText, parseOffset, zoneOf } from "../time/zones.js";
import { fractionText, parseFraction } from "./seconds.js";

const DATE_TIME =
  /^(?:(\d{4}|[+-]\d{4,9})-(\d\d)-(\d\d)(?:[T ](?!$)|$))?(?:(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{0,9}))?)?(?:(Z|[+-]\d\d(?::?\d\d){0,2})(?:\[(.+)\])?)?)?$/i;

/** A year of at least `width` digits. From four on, one that has more is marked with a plus. */
export const yearText = (year: number, width = 4): string =>
  (year < 0 ? "-" : width > 3 && year >= 10 ** width ? "+" : "") + pad(Math.abs(year), width);

/**
 * Without the offset. A value has its seconds always and no zeros at the end of its fraction; but an instant and
 * a key have the fraction in threes, and a key of a type with no zone leaves out zero seconds. So do the key of an
 * `OffsetDateTime` and every `OffsetTime`.
 */
export function isoText(moment: Moment, { name, parts }: Kind, isKey?: boolean): string {
  const { year, month, day, hour, minute, second, nano } = moment;
  if (name === "Year") return String(year);
  const date = `${parts & YEAR ? yearText(year) : "-"}-${pad(month)}`;
  if (!(parts & TIME)) return parts & DAY ? `${date}-${pad(day)}` : date.replace("+", "");
  const isBrief = name === "OffsetTime" || (isKey && (!(parts & ZONE) || name === "OffsetDateTime"));
  const fraction = name === "Date" ? `.${pad(nano / 1e6, 3)}` : fractionText(nano, isBrief || name === "Instant");
  const time = `${pad(hour)}:${pad(minute)}${isBrief && !second && !nano ? "" : `:${pad(second)}${fraction}`}`;
  return parts & DATE ? `${date}-${pad(day)}T${time}` : time;
}

export const isoOffset = (offset: number): string => (offset ? offsetText(offset) : "Z");

/** If `loose`, a type with no zone takes a longer timestamp and drops the rest, where Jackson does. */
export function parseIso(text: string, { name, title, parts }: Kind, loose: boolean): Reading {
  if (name === "Year") return { fields: { year: /^[+-]?\d{1,9}$/.test(text) ? +text || 0 : refuse() } };
  if (name === "PlainMonthDay") {
    const [, month, day] = /^--(\d\d)-(\d\d)$/.exec(text) ?? refuse();
    return { fields: { month: +month, day: +day } };
  }
  if (name === "PlainYearMonth") {
    const [, year, month] = (loose ? /^([+-]?\d{1,9})-(\d\d)$/ : /^([+-]?\d{4,9})-(\d\d)$/).exec(text) ?? refuse();
    return { fields: { year: +year, month: +month } };
  }
  const [, year, month, day, hour, minute, second = 0, fraction, offset, zone] = DATE_TIME.exec(text) ?? refuse();
  const fields: Fields = year ? { year: +year, month: +month, day: +day } : {};
  if (hour) {
    fields.hour = +hour;
    fields.minute = +minute;
    // An instant has no leap seconds.
    fields.second = loose && name === "Instant" && `${hour}${minute}${second}` === "235960" ? 59 : +second;
    fields.nano = parseFraction(fraction);
  }
  const surplus = ((year ? DATE : 0) | (hour ? TIME : 0) | (offset ? ZONE : 0)) & ~parts;
  if (surplus && !(loose && (!offset || (offset === "Z" && !zone && parts & DATE)))) {
    refuse(`It has more than ${title} can hold.`);
  }
  return { fields, offset: offset ? parseOffset(offset) : undefined, zone: zone && zoneOf(zone) };
}
