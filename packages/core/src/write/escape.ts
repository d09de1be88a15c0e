import { plainEnd } from "../read/strings.js";
import { putAscii } from "./digits.js";
import type { Utf8Generator } from "./utf8-generator.js";

// From this length on, calling the native encoder costs less than the loop does.
const NATIVE_FROM = 40;
const PIECE = 16384;

const SHORT_ESCAPES: Record<number, number | undefined> = { 8: 98, 9: 116, 10: 110, 12: 102, 13: 114, 34: 34, 92: 92 };

export const unicodeEscape = (unit: number): string => `\\u${unit.toString(16).padStart(4, "0")}`;

/** Writes a quoted string as `JSON.stringify` does, and returns the offset after it. It makes its own room. */
export function putString(g: Utf8Generator, pos: number, text: string): number {
  const { length } = text;
  if (pos + length > g.roomEnd) g.grow(pos, length);
  const { bytes } = g;
  bytes[pos++] = 34;
  let i = 0;
  if (length >= NATIVE_FROM && g.block.native !== undefined && !/[^\0-\xff]/.test(text)) {
    g.block.native.latin1Write(text, pos, length);
    bytes[pos + length] = 34;
    i = plainEnd(g.view, pos) - pos;
    pos += i;
  } else {
    for (; i < length; i++) {
      const unit = text.charCodeAt(i);
      if (unit < 32 || unit > 127 || unit === 34 || unit === 92) break;
      bytes[pos++] = unit;
    }
  }
  if (i < length) pos = putUnits(g, pos, text, i, true);
  g.bytes[pos] = 34;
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
        else if (SHORT_ESCAPES[unit] === undefined) pos = putAscii(view, pos, unicodeEscape(unit));
        else {
          bytes[pos++] = 92;
          bytes[pos++] = SHORT_ESCAPES[unit];
        }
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

/** Applies the write features to JSON text, or returns `undefined` if none escapes more than JSON must. */
export function extraEscapes(features: ReadonlySet<string>): ((json: string) => string) | undefined {
  const html = features.has("JsonWriteFeature.ESCAPE_HTML") ? "<>&'\u2028\u2029" : "";
  const wide = features.has("JsonWriteFeature.ESCAPE_NON_ASCII") ? "\u0080-\uffff" : "";
  const slash = features.has("JsonWriteFeature.ESCAPE_FORWARD_SLASHES") ? "/" : "";
  if (!html && !wide && !slash) return undefined;
  // Escapes are matched whole, so that a slash that has one does not get a second.
  const pattern = new RegExp(`\\\\.|[${html}${wide}${slash}]`, "g");
  const escape = (found: string): string =>
    found.length > 1 ? found : found === "/" ? "\\/" : unicodeEscape(found.charCodeAt(0));
  return (json) => json.replace(pattern, escape);
}
