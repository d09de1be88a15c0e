// What each letter of a pattern writes and reads.
import { clockSeconds, type Moment, pad, type WeekRules } from "../time/calendar.js";
import { type Field, fieldOf, type Reading } from "../time/fields.js";
import { DATE, DAY, MONTH, TIME, YEAR, ZONE } from "../time/kinds.js";
import { refuse } from "../time/refusal.js";
import { zoneNamed } from "../time/zone-names.js";
import { offsetText, parseOffset, zoneName, zoneOf } from "../time/zones.js";
import { yearText } from "./iso.js";
import { type Named, namesOf } from "./locales.js";
import { parseFraction } from "./seconds.js";

export interface Piece {
  /** A regular expression with no capturing group. */
  readonly source: string;
  write(moment: Moment): string;
  read(text: string, into: Reading): void;
}

export interface Context {
  readonly locale: string;
  readonly rules: WeekRules;
  readonly hasEra: boolean;
  /** The pattern has one field. */
  readonly isAlone: boolean;
  /** This field is a number, and another comes right after it. */
  readonly precedes: boolean;
}

/** Gives `undefined` for a count that means nothing. */
export type Make = (count: number, context: Context) => Piece | undefined;

export const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** A field may come twice, but not with two values. */
export function put({ fields }: Reading, field: Field, value: number): void {
  if ((fields[field] ??= value) !== value) refuse();
}

/** `top` is written in place of 0, as a clock's face has 12. */
const number =
  (field: Field, most = 2, top = 0): Make =>
  (count, { rules }) =>
    count > most
      ? undefined
      : {
          source: `\\d{${count},${most}}`,
          write: (moment) => pad(fieldOf(moment, field, rules) || top, count),
          read: (text, into) => put(into, field, +text === top ? 0 : +text),
        };

const year =
  (field: Field): Make =>
  (count, { rules }) =>
    count === 2
      ? {
          source: "\\d\\d",
          write: (moment) => pad(Math.abs(fieldOf(moment, field, rules)) % 100),
          read: (text, into) => put(into, field, 2000 + +text),
        }
      : count > 9
        ? undefined
        : {
            source: count < 4 ? `-?\\d{${count},9}` : `\\d{${count}}|[+-]\\d{${count},9}`,
            write: (moment) => yearText(fieldOf(moment, field, rules), count),
            read: (text, into) => put(into, field, +text),
          };

/** With `digits`, one or two letters are a number. */
const named =
  (field: Named, digits?: Field, alone = false): Make =>
  (count, context) => {
    if (digits && count < 3) return number(digits)(count, context);
    if (count > (field === "half" ? 3 : 5)) return undefined;
    const names = namesOf(field, count, context.locale, alone);
    const folded = names.map((name) => name.toUpperCase());
    const first = field === "era" || field === "half" ? 0 : 1;
    return {
      source: names.map(escape).join("|"),
      write: (moment) => names[fieldOf(moment, field, context.rules) - first],
      read(text, into) {
        const index = folded.indexOf(text.toUpperCase());
        // Narrow names repeat. A date can do without its weekday.
        if (index >= 0 && index === folded.lastIndexOf(folded[index])) put(into, field, index + first);
        else if (field !== "weekday") refuse();
      },
    };
  };

const fraction: Make = (count) =>
  count > 9
    ? undefined
    : {
        source: `\\d{${count}}`,
        write: ({ nano }) => pad(nano, 9).slice(0, count),
        read: (text, into) => put(into, "nano", parseFraction(text)),
      };

function readOffset(text: string, into: Reading): void {
  if ((into.offset ??= parseOffset(text)) !== parseOffset(text)) refuse();
}

/** `+01`, `+0100`, `+01:00`, and the last two with seconds if there are any. */
const offset =
  (hasZ: boolean): Make =>
  (count) => {
    const colon = count === 3 || count === 5 ? ":" : "";
    const minutes = count > 1 ? `${colon}\\d\\d` : "(?:\\d\\d)?";
    const piece: Piece = {
      source: `${hasZ ? "Z|" : ""}[+-]\\d\\d${minutes}${count > 3 ? `(?:${minutes})?` : ""}`,
      write({ offset }) {
        const text = offsetText(offset).slice(0, count > 3 ? 9 : 6);
        return hasZ && !offset ? "Z" : (count > 1 ? text : text.replace(":00", "")).replaceAll(":", colon);
      },
      read: readOffset,
    };
    return count > 5 ? undefined : piece;
  };

/** `GMT+1` and `GMT+01:00`. */
const gmt: Make = (count) =>
  count === 1 || count === 4
    ? {
        source: "GMT(?:[+-]\\d\\d?(?::\\d\\d){0,2})?",
        write({ offset }) {
          const text = offset ? offsetText(offset) : "";
          return `GMT${count > 1 ? text : text.replace(/^(.)0/, "$1").replace(/:00$/, "")}`;
        },
        read: readOffset,
      }
    : undefined;

const zoneId: Make = (count) =>
  count === 2
    ? {
        source: "[\\w/:+-]{1,60}",
        write: ({ zone }) => (zone === "+00:00" ? "Z" : zone),
        read: (text, into) => (into.zone = zoneOf(text)),
      }
    : undefined;

/** A name such as `CST` stands for several zones, so which one is meant is settled once the date is known. */
const zoneText: Make = (count, { locale }) => {
  const nameOf = (zone: string, seconds: number) => zoneName(zone, seconds, count > 3 ? "long" : "short", locale);
  const piece: Piece = {
    source: ".{1,60}?",
    write: (moment) => nameOf(moment.zone, clockSeconds(moment) - moment.offset),
    read(text, into) {
      if (/^(Z|UTC?|GMT)$|[/\d]/i.test(text)) into.zone ??= zoneOf(text);
      else {
        into.isNamed = (zone, seconds) => nameOf(zone, seconds).toUpperCase() === text.toUpperCase();
        into.findNamed = (clock, home) => zoneNamed(text, clock, locale, home);
      }
    },
  };
  return count > 4 ? undefined : piece;
};

export type Letters = Record<string, readonly [parts: number, make: Make] | undefined>;

/** The parts that a type needs for a letter to be written, and how to make its piece. */
export const letters = (): Letters => ({
  G: [YEAR, named("era")],
  u: [YEAR, year("year")],
  // With no era beside it, the year of the era would turn 5 BC into AD 5.
  y: [YEAR, (count, context) => year(context.hasEra ? "yearOfEra" : "year")(count, context)],
  Y: [DATE, year("weekYear")],
  Q: [MONTH, number("quarter")],
  q: [MONTH, number("quarter")],
  M: [MONTH, named("month", "month")],
  L: [MONTH, named("month", "month", true)],
  w: [DATE, number("week")],
  d: [DAY, number("day")],
  D: [DATE, number("dayOfYear", 3)],
  E: [DATE, named("weekday")],
  e: [DATE, named("weekday", "localWeekday")],
  c: [DATE, named("weekday", "localWeekday", true)],
  a: [TIME, named("half")],
  H: [TIME, number("hour")],
  k: [TIME, number("hour", 2, 24)],
  h: [TIME, number("hourOfHalf", 2, 12)],
  K: [TIME, number("hourOfHalf")],
  m: [TIME, number("minute")],
  s: [TIME, number("second")],
  S: [TIME, fraction],
  n: [TIME, number("nano", 9)],
  X: [ZONE, offset(true)],
  x: [ZONE, offset(false)],
  Z: [ZONE, (count, context) => (count === 4 ? gmt : offset(count > 4))(count < 4 ? 2 : count, context)],
  O: [ZONE, gmt],
  V: [ZONE, zoneId],
  z: [ZONE, zoneText],
});
