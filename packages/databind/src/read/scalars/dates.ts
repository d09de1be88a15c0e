import type { Utf8Parser } from "@pollock/core/internal";
import { DeserializationFeature, MapperFeature } from "../../features.js";
import { FORMS } from "../../model/forms.js";
import type { Scalar } from "./reader.js";

const ISO =
  /^([+-]\d{4,6}|\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)? ?(?:Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;
const DAY = 86_400_000;

/** The time at which a day of the Gregorian calendar starts, or `NaN` if there is no such day. */
function dayStart(year: number, month: number, day: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 ? (isLeap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= length)) return NaN;
  // Years are counted from March, so that a leap day comes last.
  const years = month > 2 ? year : year - 1;
  const leapDays = (years >> 2) - Math.floor(years / 100) + Math.floor(years / 400);
  return (years * 365 + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) + day - 719_469) * DAY;
}

const clock = (hour: number, minute: number, second: number): number =>
  hour < 24 && minute < 60 && second < 60 ? ((hour * 60 + minute) * 60 + second) * 1000 : NaN;

const dateAt = (time: number): Date | undefined => (Math.abs(time) <= 8.64e15 ? new Date(time) : undefined);

function fromText(text: string): Date | undefined {
  if (/^-?\d+$/.test(text)) return dateAt(Number(text));
  const match = ISO.exec(text);
  if (!match) {
    const date = text.length === 29 ? dateAt(Date.parse(text)) : undefined;
    return date?.toUTCString() === text ? date : undefined;
  }
  const [, year, month, day, hour, minute, second, , , hours, minutes] = match.map((part) => Number(part ?? 0));
  const millis = Number(`${match[7] ?? ""}000`.slice(0, 3));
  const offset = clock(hours, minutes, 0) * (match[8] === "-" ? -1 : 1);
  return dateAt(dayStart(year, month, day) + clock(hour, minute, second) + millis - offset);
}

/** Two digits, or a number too large for any field. */
function pair(bytes: Uint8Array, i: number): number {
  const tens = bytes[i] ^ 48;
  const ones = bytes[i + 1] ^ 48;
  return tens < 10 && ones < 10 ? tens * 10 + ones : 1_000_000;
}

/** Takes epoch milliseconds, and ISO text with seconds, milliseconds or none, and `Z` or an offset with a colon. */
function quickDate(p: Utf8Parser, i: number): Date | undefined {
  const { bytes } = p;
  let time = 0;
  if (bytes[i] !== 34) {
    let byte = bytes[i];
    if (byte < 49 || byte > 57) return undefined;
    for (; byte >= 48 && byte <= 57; byte = bytes[++i]) time = time * 10 + (byte - 48);
    if (byte === 46 || (byte | 32) === 101 || time > 8.64e15) return undefined;
  } else {
    const isShaped =
      bytes[i + 5] === 45 &&
      bytes[i + 8] === 45 &&
      bytes[i + 11] === 84 &&
      bytes[i + 14] === 58 &&
      bytes[i + 17] === 58;
    const year = isShaped ? pair(bytes, i + 1) * 100 + pair(bytes, i + 3) : Infinity;
    if (year > 9999 || p.longestString < 32) return undefined;
    time = dayStart(year, pair(bytes, i + 6), pair(bytes, i + 9));
    time += clock(pair(bytes, i + 12), pair(bytes, i + 15), pair(bytes, i + 18));
    if (bytes[(i += 20)] === 46) {
      if (pair(bytes, i + 1) + pair(bytes, i + 2) > 198) return undefined;
      time += pair(bytes, i + 1) * 10 + (bytes[i + 3] - 48);
      i += 4;
    }
    const sign = 44 - bytes[i];
    if (sign * sign === 1 && bytes[i + 3] === 58) {
      time -= sign * clock(pair(bytes, i + 1), pair(bytes, i + 4), 0);
      i += 5;
    } else if (bytes[i] !== 90) return undefined;
    if (bytes[i + 1] !== 34 || Number.isNaN(time)) return undefined;
    i += 2;
  }
  p.pos = i;
  return new Date(time);
}

const EXPECTED = 'a date, as epoch milliseconds or as in "2024-03-01T08:05:00.000+00:00"';

export const DATE: Scalar = {
  expected: EXPECTED,
  form: { anyOf: [FORMS.long, FORMS.dateTime] },
  quick: quickDate,
  key: (text) => fromText(text.trim()),
  empty: () => new Date(0),
  read(p, c) {
    if (p.token === "VALUE_NUMBER_INT") return dateAt(p.getDoubleValue() + 0);
    if (p.token !== "VALUE_STRING") return undefined;
    const text = p.text!.trim();
    if (!text) return c.isEnabled(MapperFeature.ALLOW_COERCION_OF_SCALARS) ? null : undefined;
    const isLoose = text === "null" || /^-?\d+$|\.\d{3}0*[1-9]/.test(text);
    if (isLoose && !c.isEnabled(DeserializationFeature.ACCEPT_LOOSE_SCALARS)) return undefined;
    const date = text === "null" ? null : fromText(text);
    if (date === undefined && ISO.test(text)) throw c.mismatch(p, EXPECTED, "That date or time does not exist.");
    return date;
  },
};
