import { plainEnd } from "../read/strings.js";
import { putAscii } from "./digits.js";
import type { Utf8Generator } from "./utf8-generator.js";

// From this length on, calling the native encoder costs less than the loop does.
const NATIVE_FROM = 28;
const PIECE = 16384;

const SHORT_ESCAPES: Record<number, number | undefined> = { 8: 98, 9: 116, 10: 110, 12: 102, 13: 114, 34: 34, 92: 92 };

export const unicodeEscape = (unit: number): string => `\\u${unit.toString(16).padStart(4, "0")}`;

/** Writes a quoted string as `JSON.stringify` does, and returns the offset after it. It makes its own room. */
export function putString(g: Utf8Generator, pos: number, text: string): number {
  const { length } = text;
  if (length >= NATIVE_FROM && length <= PIECE) {
    const end = putNatively(g, pos, text);
    if (end >= 0) return end;
  }
  if (pos + length > g.roomEnd) g.grow(pos, length);
  const { bytes, view } = g;
  bytes[pos++] = 34;
  let i = 0;
  // Too long for the room that `putNatively` takes; but its plain start, often all of it, can still be copied at once.
  if (length > PIECE && g.block.native !== undefined && !/[^\0-\xff]/.test(text)) {
    g.block.native.latin1Write(text, pos, length);
    bytes[pos + length] = 34;
    i = plainEnd(view, pos) - pos;
  }
  for (; i + 4 <= length; i += 4) {
    const a = text.charCodeAt(i);
    const b = text.charCodeAt(i + 1);
    const c = text.charCodeAt(i + 2);
    const d = text.charCodeAt(i + 3);
    const word = a | (b << 8) | (c << 16) | (d << 24);
    if ((a | b | c | d) > 127 || escapesIn(word) !== 0) break;
    view.setInt32(pos + i, word, true);
  }
  for (; i < length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 32 || unit > 127 || unit === 34 || unit === 92) break;
    bytes[pos + i] = unit;
  }
  pos = i < length ? putUnits(g, pos + i, text, i, true) : pos + i;
  g.bytes[pos] = 34;
  return pos + 1;
}

/** Not 0 if a byte of the word needs an escape. Its lowest bit is in the first such byte. */
export const escapesIn = (word: number): number =>
  ((word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101)) & ~word & 0x80808080;

function putEscape(view: DataView, pos: number, unit: number): number {
  const letter = SHORT_ESCAPES[unit];
  if (letter === undefined) return putAscii(view, pos, unicodeEscape(unit));
  view.setUint16(pos, 92 | (letter << 8), true);
  return pos + 2;
}

/** As `putString`, through `Buffer`'s encoder. Returns -1 if there is none, or if it would spoil a lone surrogate. */
function putNatively(g: Utf8Generator, pos: number, text: string): number {
  const { length } = text;
  if (g.block.native === undefined) return -1;
  if (pos + length * 10 > g.roomEnd) g.grow(pos, length * 10);
  const { bytes, view } = g;
  bytes[pos++] = 34;
  const size = g.block.native.utf8Write(text, pos, length * 3);
  if (size !== length) {
    if ((text as { isWellFormed?(): boolean }).isWellFormed?.() !== true) return -1;
    g.isAscii = false;
  }
  // The closing quote ends each scan.
  let end = pos + size;
  bytes[end] = 34;
  let found: number;
  while ((found = escapesIn(view.getInt32(pos, true))) === 0) pos += 4;
  pos += (31 - Math.clz32(found & -found)) >> 3;
  if (pos === end) return pos + 1;

  // The rest moves out of the way of the longest escapes, and is copied back around them.
  const gap = length * 6 + 8;
  bytes.copyWithin(pos + gap, pos, end + 1);
  end += gap;
  for (let from = pos + gap; from < end;) {
    pos = putEscape(view, pos, bytes[from++]);
    for (; ; from += 4, pos += 4) {
      const word = view.getInt32(from, true);
      view.setInt32(pos, word, true);
      if ((found = escapesIn(word)) !== 0) break;
    }
    const plain = (31 - Math.clz32(found & -found)) >> 3;
    from += plain;
    pos += plain;
  }
  bytes[pos] = 34;
  return pos + 1;
}

/** Writes text from index `i` as UTF-8. A lone surrogate has no UTF-8, so it is escaped even without `escaping`. */
export function putUnits(g: Utf8Generator, pos: number, text: string, i: number, escaping: boolean): number {
  while (i < text.length) {
    const stop = Math.min(i + PIECE, text.length);
    if (pos + (stop - i) * 6 > g.roomEnd) g.grow(pos, (stop - i) * 6);
    const { bytes, view } = g;
    for (; i < stop; i++) {
      const unit = text.charCodeAt(i);
      if (unit < 0x80) {
        if ((unit >= 32 && unit !== 34 && unit !== 92) || !escaping) bytes[pos++] = unit;
        else pos = putEscape(view, pos, unit);
        continue;
      }
      g.isAscii = false;
      if (unit < 0x800) {
        view.setUint16(pos, 0x80c0 | (unit >> 6) | ((unit & 63) << 8), true);
        pos += 2;
      } else if ((unit & 0xf800) !== 0xd800) {
        view.setInt32(pos, 0x8080e0 | (unit >> 12) | ((unit << 2) & 0x3f00) | ((unit & 63) << 16), true);
        pos += 3;
      } else {
        const point = text.codePointAt(i)!;
        if (point === unit) pos = putAscii(view, pos, unicodeEscape(unit));
        else {
          const rest = ((point >> 4) & 0x3f00) | ((point << 10) & 0x3f0000) | ((point & 63) << 24);
          view.setInt32(pos, 0x808080f0 | (point >> 18) | rest, true);
          pos += 4;
          i++;
        }
      }
    }
  }
  return pos;
}

/** JSON text with the characters of the class `escaped` escaped too. They stand only in its strings. */
export const escapeMore = (json: string, escaped: string): string =>
  // Escapes are matched whole, so that a slash that has one does not get a second.
  json.replace(new RegExp(`\\\\.|[${escaped}]`, "g"), (found) =>
    found.length > 1 ? found : found === "/" ? "\\/" : unicodeEscape(found.charCodeAt(0)),
  );
