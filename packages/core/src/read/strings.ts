import { Block, unitText } from "../bytes.js";
import type { Utf8Parser } from "./utf8-parser.js";

const UNITS = 4096;
let units: Block | undefined;

/** From `i`, the offset of the first quote, backslash, control character or byte past ASCII, found a word at a time. */
export function plainEnd(view: DataView, i: number): number {
  for (; ; i += 4) {
    const word = view.getInt32(i, true);
    const special =
      (word | (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101)) &
      0x80808080;
    if (special !== 0) return i + ((31 - Math.clz32(special & -special)) >> 3);
  }
}

type LengthLimit = "maxStringLength" | "maxNameLength";

/** Reads the string whose opening quote is at `i`, and leaves `pos` after it. */
export function readString(p: Utf8Parser, i: number): string {
  const end = plainEnd(p.view, i + 1);
  if (p.bytes[end] !== 34 || end - i > p.longestString) return decodeString(p, i, "maxStringLength", true);
  p.pos = end + 1;
  return p.slice(i + 1, end);
}

export function skipString(p: Utf8Parser, i: number): void {
  const end = plainEnd(p.view, i + 1);
  if (p.bytes[end] === 34 && end - i <= p.longestString) p.pos = end + 1;
  else decodeString(p, i, "maxStringLength", false);
}

const NAME_SLOTS = 2048;
const LONGEST_CACHED_NAME = 48;
let names: string[] | undefined;

/** As `readString`, for a key. Keys repeat, and a string that was seen before has its hash ready for lookups. */
export function readName(p: Utf8Parser, i: number): string {
  const { bytes } = p;
  const from = i + 1;
  const end = plainEnd(p.view, from);
  const length = end - from;
  if (bytes[end] !== 34 || length > p.limits.maxNameLength) return decodeString(p, i, "maxNameLength", true);
  p.pos = end + 1;
  if (length > LONGEST_CACHED_NAME || bytes[from] < 58) return p.slice(from, end);
  const slot = (length * 331 + bytes[from] * 67 + bytes[end - 1] * 13 + bytes[from + (length >> 1)] * 3) % NAME_SLOTS;
  const known = (names ??= new Array<string>(NAME_SLOTS).fill(""))[slot];
  let same = known.length === length ? 0 : -1;
  while (same >= 0 && same < length) same = known.charCodeAt(same) === bytes[from + same] ? same + 1 : -1;
  return same === length ? known : (names[slot] = detached(p.slice(from, end)));
}

/** A copy of a slice. A slice keeps its whole parent alive; joining and slicing again makes a new parent. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

const ESCAPED: Record<number, number | undefined> = {
  34: 34,
  47: 47,
  92: 92,
  98: 8,
  102: 12,
  110: 10,
  114: 13,
  116: 9,
};

function hexUnit(p: Utf8Parser, from: number): number {
  let unit = 0;
  for (let i = from; i < from + 4; i++) {
    const byte = p.bytes[i];
    const letter = (byte | 32) - 87;
    if (byte >= 48 && byte <= 57) unit = unit * 16 + byte - 48;
    else if (letter >= 10 && letter <= 15) unit = unit * 16 + letter;
    else throw p.unexpected(i, "four hex digits after \\u");
  }
  return unit;
}

/** The code point of the UTF-8 sequence at `i`, or -1 if it is malformed, overlong or a surrogate. */
export function codePointAt(bytes: Uint8Array, i: number): number {
  const lead = bytes[i];
  const second = bytes[i + 1] ^ 0x80;
  if (lead < 0xc2 || second > 63) return -1;
  if (lead < 0xe0) return ((lead & 31) << 6) | second;
  const third = bytes[i + 2] ^ 0x80;
  if (third > 63) return -1;
  if (lead < 0xf0) {
    const point = ((lead & 15) << 12) | (second << 6) | third;
    return point < 0x800 || (point & 0xf800) === 0xd800 ? -1 : point;
  }
  const fourth = bytes[i + 3] ^ 0x80;
  const point = ((lead & 15) << 18) | (second << 12) | (third << 6) | fourth;
  return fourth > 63 || point < 0x10000 || point > 0x10ffff ? -1 : point;
}

/** Reads any string, in either kind of quotes. Without `keep` it only checks it. */
export function decodeString(p: Utf8Parser, opening: number, limit: LengthLimit, keep: boolean): string {
  const { bytes, source } = p;
  const closer = bytes[opening];
  const most = p.limits[limit];
  const block = (units ??= new Block(UNITS * 2 + 4));
  const { view } = block;
  let text = "";
  let length = 0;
  let count = 0;
  let i = opening + 1;
  for (;;) {
    let unit = bytes[i];
    if (unit === closer || count >= UNITS) {
      if ((length += count) > most) throw p.pastLimit(opening, limit);
      if (keep) text += unitText(block, count);
      if (unit === closer) break;
      count = 0;
    }
    if (unit === 92) {
      const letter = bytes[i + 1];
      unit = letter === 117 ? hexUnit(p, i + 2) : (ESCAPED[letter] ?? -1);
      if (unit < 0) {
        if (i + 1 >= p.end) throw p.unexpected(i + 1, "the rest of the string");
        if (letter !== 39 || !p.allows("ALLOW_SINGLE_QUOTES")) {
          p.need("ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER", i, "This escape is not one of JSON's");
        }
        if (letter >= 0x80) {
          i++;
          continue;
        }
        unit = letter;
      }
      i += letter === 117 ? 6 : 2;
    } else if (unit < 0x80) {
      if (unit < 32) {
        if (i >= p.end) throw p.unexpected(i, "the string's closing quote");
        p.need("ALLOW_UNESCAPED_CONTROL_CHARS", i, "A line break or control character in a string must be escaped");
      }
      i++;
    } else if (source !== undefined) {
      unit = source.charCodeAt(i++);
    } else {
      unit = codePointAt(bytes, i);
      if (unit < 0) throw p.unexpected(i, "the rest of the string");
      i += unit < 0x800 ? 2 : unit < 0x10000 ? 3 : 4;
      if (unit > 0xffff) {
        view.setUint16(count++ * 2, 0xd7c0 + (unit >> 10), true);
        unit = 0xdc00 | (unit & 0x3ff);
      }
    }
    view.setUint16(count++ * 2, unit, true);
  }
  p.pos = i + 1;
  return text;
}
