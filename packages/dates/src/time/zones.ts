// A zone is "UTC", an offset such as "+05:30", or a region, whose rules and names come from `Intl`.
import { DAY_SECONDS, pad } from "./calendar.js";
import { refuse } from "./refusal.js";

const LAST_DATE = 8.64e15;

/** Making a formatter costs as much as a hundred uses. Keys are in lower case, so input cannot multiply them. */
const formatters = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

function intlName(timeZone: string, seconds: number, timeZoneName: "short" | "long" | "longOffset", locale: string) {
  const key = `${timeZone} ${timeZoneName} ${locale}`.toLowerCase();
  let formatter = formatters.get(key);
  if (!formatter) formatters.set(key, (formatter = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName })));
  const parts = formatter.formatToParts(Math.max(-LAST_DATE, Math.min(seconds * 1000, LAST_DATE)));
  return parts.find((part) => part.type === "timeZoneName")!.value;
}

/** The seconds of an offset at the end of `text`, with or without colons. `Z` and `GMT` are 0. */
export function parseOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+-])(\d\d?):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  const size = +hours * 3600 + +minutes * 60 + +seconds;
  if (+minutes > 59 || +seconds > 59 || size > 18 * 3600) refuse();
  return sign === "-" ? 0 - size : size;
}

/** `+01:00`, with seconds only if there are any. */
export function offsetText(offset: number): string {
  const size = Math.abs(offset);
  const seconds = size % 60 ? `:${pad(size % 60)}` : "";
  return `${offset < 0 ? "-" : "+"}${pad(Math.floor(size / 3600))}:${pad(Math.floor(size / 60) % 60)}${seconds}`;
}

export const offsetZone = (offset: number): string => (offset ? offsetText(offset) : "UTC");

export const isRegion = (zone: string): boolean => zone !== "UTC" && !/^[+-]/.test(zone);

export const offsetAt = (zone: string, seconds: number): number =>
  parseOffset(isRegion(zone) ? intlName(zone, seconds, "longOffset", "en-US") : zone);

/** The zone that Java means by an id such as `Z`, `GMT+8` or `Asia/Tokyo`. Throws a `RangeError` if there is none. */
export function zoneOf(id: string): string {
  if (/^(Z|UTC?|(GMT|UTC?)?[+-]\d\d?(:?\d\d){0,2})$/i.test(id)) return offsetZone(parseOffset(id));
  if (!/^[a-z][\w/+-]{1,60}$/i.test(id)) refuse();
  offsetAt(id, 0);
  return id;
}

/** `EST` or `Eastern Standard Time`. A locale knows only the abbreviations that are usual in it, so three are asked. */
export function zoneName(zone: string, seconds: number, style: "short" | "long", locale: string): string {
  if (zone === "GMT" && style === "short") return zone;
  for (const each of /^[+-]/.test(zone) ? [] : [locale, "en-US", "en-GB"]) {
    const name = intlName(zone, seconds, style, each);
    if (!/\p{N}/u.test(name)) return name;
  }
  return `GMT${offsetText(offsetAt(zone, seconds))}`;
}

/**
 * When a zone's clocks show a time, in seconds since the epoch and in order: twice in an overlap. A time in a gap is
 * moved on by the length of the gap.
 */
export function timesOf(zone: string, clock: number): number[] {
  const [before, after] = [-DAY_SECONDS, DAY_SECONDS].map((step) => clock - offsetAt(zone, clock + step));
  const times = before === after ? [] : [before, after].filter((time) => time + offsetAt(zone, time) === clock);
  return times.length ? times : [before];
}
