// Each function writes at `pos`, where there is room for any number, and returns the offset after it.
import { POWERS, productError } from "../numbers.js";

/** The four ASCII digits of each number below 10,000, as a little-endian word. */
const QUADS = /* @__PURE__ */ (() => {
  const quads = new Int32Array(10000);
  for (let n = 0; n < 10000; n++) {
    quads[n] = 0x30303030 | (n / 1000) | (((n / 100) % 10) << 8) | (((n / 10) % 10) << 16) | ((n % 10) << 24);
  }
  return quads;
})();

const bits = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

export function putAscii(view: DataView, pos: number, text: string): number {
  for (let i = 0; i < text.length; i++) view.setUint8(pos++, text.charCodeAt(i));
  return pos;
}

function putBelow10000(view: DataView, pos: number, value: number): number {
  const length = value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4;
  view.setInt32(pos, QUADS[value] >> (32 - length * 8), true);
  return pos + length;
}

function putEightDigits(view: DataView, pos: number, value: number): number {
  const high = (value / 10000) | 0;
  view.setInt32(pos, QUADS[high], true);
  view.setInt32(pos + 4, QUADS[value - high * 10000], true);
  return pos + 8;
}

/** `value` is a whole number from 0 to 2^31 - 1. */
function putNatural(view: DataView, pos: number, value: number): number {
  if (value < 10000) return putBelow10000(view, pos, value);
  if (value >= 1e8) {
    const top = (value / 1e8) | 0;
    return putEightDigits(view, putBelow10000(view, pos, top), value - top * 1e8);
  }
  const high = (value / 10000) | 0;
  pos = putBelow10000(view, pos, high);
  view.setInt32(pos, QUADS[value - high * 10000], true);
  return pos + 4;
}

/** `value` fits 32 bits. */
export function putInt(view: DataView, pos: number, value: number): number {
  if (value >= 0) return putNatural(view, pos, value | 0);
  return putAscii(view, pos, String(value));
}

/** Writes `high` × 10^8 + `low`, where `high` is below 10^15. */
function putInTwo(view: DataView, pos: number, high: number, low: number): number {
  if (high === 0) return putNatural(view, pos, low);
  const top = Math.floor(high / 1e8);
  pos = top === 0 ? putNatural(view, pos, high | 0) : putInTwo(view, pos, top, (high - top * 1e8) | 0);
  return putEightDigits(view, pos, low);
}

/** `value` fits 64 bits. */
export function putLong(view: DataView, pos: number, value: bigint): number {
  bits.setBigInt64(0, value, true);
  const upper = bits.getInt32(4, true);
  if (upper < 0) return putAscii(view, pos, String(value));
  // 2^32 is 42 × 10^8 + 94,967,296. The upper half is split so that every product is exact.
  const a = upper >>> 16;
  const b = upper & 0xffff;
  const rest = a * 76710656 + b * 94967296 + bits.getUint32(0, true);
  const carry = Math.floor(rest / 1e8);
  return putInTwo(view, pos, a * 2814749 + b * 42 + carry, (rest - carry * 1e8) | 0);
}

/** Writes a finite number as `JSON.stringify` does. */
export function putDouble(view: DataView, pos: number, value: number): number {
  if (value < 0) {
    view.setUint8(pos++, 45);
    value = -value;
  }
  if (value < 2e7) {
    const cents = (value * 100 + 0.5) | 0;
    if (cents / 100 === value) {
      const whole = (cents / 100) | 0;
      const rest = cents - whole * 100;
      pos = putNatural(view, pos, whole);
      if (rest === 0) return pos;
      view.setInt32(pos, ((QUADS[rest] >> 16) << 8) | 46, true);
      return pos + (rest % 10 === 0 ? 2 : 3);
    }
  } else if (value <= Number.MAX_SAFE_INTEGER && Math.floor(value) === value) {
    const high = Math.floor(value / 1e8);
    const low = value - high * 1e8;
    return low < 0 ? putInTwo(view, pos, high - 1, (low + 1e8) | 0) : putInTwo(view, pos, high, low | 0);
  }
  const end = value >= 1e-5 && value < 1e15 ? putFraction(view, pos, value) : -1;
  return end < 0 ? putAscii(view, pos, String(value)) : end;
}

const DOUBT = 1e-6;

/**
 * Writes the shortest digits that read back as `value`, which is not whole. The value is scaled to 17 digits and
 * held exactly in two doubles; then 15, 16 and 17 digits are tried against the gap to its neighbours.
 * Returns -1 where that is too close to call.
 */
function putFraction(view: DataView, pos: number, value: number): number {
  bits.setFloat64(0, value, true);
  const upper = bits.getInt32(4, true);
  // Below a power of two the gap is half as wide.
  if ((upper & 0xfffff) === 0 && bits.getInt32(0, true) === 0) return -1;
  let places = 16 - ((((upper >> 20) - 1023) * 1233) >> 12);
  if (value * POWERS[places] >= 1e17) places--;
  const power = POWERS[places];
  const scaled = value * power;
  if (!(scaled > 1e16 && scaled < 1e17)) return -1;
  bits.setInt32(0, 0, true);
  bits.setInt32(4, (upper & 0x7ff00000) - (53 << 20), true);
  const reach = bits.getFloat64(0, true) * power;

  let high = (scaled / 1e8) | 0;
  const exact = scaled - high * 1e8 + productError(value, power, scaled);
  let low = Math.floor(exact * 0.01 + 0.5) * 100;
  let miss = Math.abs(low - exact);
  if (miss > reach + DOUBT) {
    low = Math.floor(exact * 0.1 + 0.5) * 10;
    miss = Math.abs(low - exact);
    if (miss > reach + DOUBT) {
      low = Math.floor(exact + 0.5);
      miss = Math.abs(low - exact);
      if (miss > 0.5 - DOUBT) return -1;
    } else if (miss > 5 - DOUBT) return -1;
  }
  if (miss > reach - DOUBT) return -1;
  if (low < 0 || low >= 1e8) {
    high += low < 0 ? -1 : 1;
    low += low < 0 ? 1e8 : -1e8;
  }
  if (high < 1e8 || high >= 1e9) return -1;

  const whole = 17 - places;
  let at = pos + 1;
  if (whole <= 0) {
    view.setInt32(pos, 0x30302e30, true);
    view.setInt32(pos + 4, 0x30303030, true);
    at = pos + 2 - whole;
  }
  const top = (high / 1e8) | 0;
  view.setUint8(at, 48 + top);
  let end = putEightDigits(view, putEightDigits(view, at + 1, high - top * 1e8), low | 0);
  if (whole > 0) {
    for (let i = pos; i < pos + whole; i++) view.setUint8(i, view.getUint8(i + 1));
    view.setUint8(pos + whole, 46);
  }
  while (view.getUint8(end - 1) === 48) end--;
  return end;
}
