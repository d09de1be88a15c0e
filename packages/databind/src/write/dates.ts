import { putAscii } from "@pollock/core/internal";

/** The time of a plain `Date`, or `NaN` for anything else: a subclass may have a serializer of its own. */
export const timeOf = (value: unknown): number =>
  value instanceof Date && value.constructor === Date ? value.getTime() : NaN;

/** As Jackson writes it: a year outside 0 to 9999 has a sign, and no more digits than it needs. */
export const isoText = (date: Date, zone: string): string =>
  date
    .toISOString()
    .slice(0, -1)
    .replace(/^([+-])0{1,2}/, "$1") + zone;

const pair = (value: number): number => 0x3030 | (value / 10) | ((value % 10) << 8);

const FIRST_TIME = -62_135_596_800_000;
const LAST_TIME = 253_402_300_799_999;

/** Writes the quoted ISO text of a time in the years 1 to 9999, or returns -1. */
export function putIso(view: DataView, pos: number, time: number, zone: string): number {
  if (!(time >= FIRST_TIME && time <= LAST_TIME)) return -1;
  const days = Math.floor(time / 86_400_000);
  const millis = (time - days * 86_400_000) | 0;
  const seconds = (millis / 1000) | 0;
  // Years are counted from March of the year 0, so that a leap day comes last.
  const quarters = 4 * (days + 719_468) + 3;
  const century = (quarters / 146_097) | 0;
  const ofCentury = (quarters % 146_097) | 3;
  const fifths = 5 * ((ofCentury % 1461) >> 2) + 2;
  const month = (fifths / 153) | 0;
  const year = century * 100 + ((ofCentury / 1461) | 0) + (month > 9 ? 1 : 0);
  view.setUint8(pos, 34);
  view.setInt32(pos + 1, pair((year / 100) | 0) | (pair(year % 100) << 16), true);
  view.setInt32(pos + 5, 0x2d00002d | (pair(((month + 2) % 12) + 1) << 8), true);
  view.setInt32(pos + 9, 0x540000 | pair((((fifths % 153) / 5) | 0) + 1), true);
  view.setInt32(pos + 12, 0x3a0000 | pair((seconds / 3600) | 0), true);
  view.setInt32(pos + 15, 0x3a0000 | pair(((seconds / 60) | 0) % 60), true);
  view.setInt32(pos + 18, 0x302e0000 | pair(seconds % 60) | (((millis % 1000) / 100) << 24), true);
  view.setInt32(pos + 22, pair(millis % 100), true);
  pos = putAscii(view, pos + 24, zone);
  view.setUint8(pos, 34);
  return pos + 1;
}
