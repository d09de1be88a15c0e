// Readers for the usual spelling of a scalar at offset `i`. Each leaves `pos` after the value, or returns
// `undefined` for anything else, faults included, which the parser then reads in full.
import { POWERS, productError } from "../numbers.js";
import { readString } from "./strings.js";
import type { Utf8Parser } from "./utf8-parser.js";

/** No reader here takes a longer number, so none has to check `maxNumberLength` while that is at least this. */
export const LONGEST_QUICK_NUMBER = 40;

const continuesNumber = (byte: number): boolean => byte === 46 || (byte | 32) === 101;

export function quickString(p: Utf8Parser, i: number): string | undefined {
  return p.bytes[i] === 34 ? readString(p, i) : undefined;
}

export function quickBoolean(p: Utf8Parser, i: number): boolean | undefined {
  const word = p.view.getInt32(i, true);
  if (word === 0x65757274) {
    p.pos = i + 4;
    return true;
  }
  if (word !== 0x736c6166 || p.bytes[i + 4] !== 101) return undefined;
  p.pos = i + 5;
  return false;
}

export function quickNull(p: Utf8Parser, i: number): boolean {
  if (p.view.getInt32(i, true) !== 0x6c6c756e) return false;
  p.pos = i + 4;
  return true;
}

export function quickInt(p: Utf8Parser, i: number): number | undefined {
  const { bytes } = p;
  const negative = bytes[i] === 45;
  const first = negative ? ++i : i;
  let value = 0;
  let byte = bytes[i];
  for (; byte >= 48 && byte <= 57; byte = bytes[++i]) value = (value * 10 + byte - 48) | 0;
  const count = i - first;
  if (count === 0 || continuesNumber(byte) || (bytes[first] === 48 && count > 1)) return undefined;
  // Ten digits that start with 1 or 2 cannot wrap past the negative numbers.
  if (count > 9 && (count > 10 || bytes[first] > 50 || value < 0)) return undefined;
  p.pos = i;
  return negative ? -value | 0 : value;
}

const scratch = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

/** An integer that fits 64 bits. Its two halves are worked out as numbers, so that only one `bigint` is made. */
export function quickLong(p: Utf8Parser, i: number): bigint | undefined {
  const { bytes } = p;
  const negative = bytes[i] === 45;
  const first = negative ? ++i : i;
  let low = 0;
  let byte = bytes[i];
  for (; byte >= 48 && byte <= 57 && i - first < 15; byte = bytes[++i]) low = low * 10 + (byte - 48);
  let scale = 1;
  let rest = 0;
  for (; byte >= 48 && byte <= 57; byte = bytes[++i]) {
    rest = rest * 10 + (byte - 48);
    scale *= 10;
  }
  const count = i - first;
  if (count === 0 || count > 19 || continuesNumber(byte) || (bytes[first] === 48 && count > 1)) return undefined;
  let high = Math.floor(low / 0x100000000);
  low = (low - high * 0x100000000) * scale + rest;
  high = high * scale + Math.floor(low / 0x100000000);
  if (high > 0x7fffffff) return undefined;
  scratch.setInt32(0, low, true);
  scratch.setInt32(4, high, true);
  p.pos = i;
  const value = scratch.getBigInt64(0, true);
  return negative ? -value : value;
}

/** The exact text of a number with no exponent. */
export function quickDecimal(p: Utf8Parser, start: number): string | undefined {
  const { bytes } = p;
  const first = bytes[start] === 45 ? start + 1 : start;
  let i = first;
  while (bytes[i] >= 48 && bytes[i] <= 57) i++;
  if (i === first || (bytes[first] === 48 && i > first + 1)) return undefined;
  if (bytes[i] === 46) {
    const point = i++;
    while (bytes[i] >= 48 && bytes[i] <= 57) i++;
    if (i === point + 1) return undefined;
  }
  if (continuesNumber(bytes[i]) || i - start > LONGEST_QUICK_NUMBER) return undefined;
  p.pos = i;
  return p.slice(start, i);
}

/** An integer of up to 15 digits, or the nearest double to a fraction of up to 19 with no exponent. */
export function quickDouble(p: Utf8Parser, i: number): number | undefined {
  const { bytes } = p;
  const negative = bytes[i] === 45;
  const first = negative ? ++i : i;
  let head = 0;
  let byte = bytes[i];
  for (; byte >= 48 && byte <= 57; byte = bytes[++i]) head = head * 10 + (byte - 48);
  const count = i - first;
  if (count === 0 || count > 15 || (bytes[first] === 48 && count > 1)) return undefined;
  if (byte === 46) {
    const point = i;
    const headEnd = first + 16;
    for (byte = bytes[++i]; byte >= 48 && byte <= 57 && i < headEnd; byte = bytes[++i]) head = head * 10 + (byte - 48);
    const tailStart = i;
    let tail = 0;
    for (; byte >= 48 && byte <= 57; byte = bytes[++i]) tail = (tail * 10 + byte - 48) | 0;
    const places = i - point - 1;
    if (places === 0 || i - tailStart > 4) return undefined;
    head = i === tailStart ? head / POWERS[places] : divide(head, POWERS[i - tailStart], tail, POWERS[places]);
    if (head < 0) return undefined;
  }
  if (continuesNumber(byte)) return undefined;
  p.pos = i;
  return negative ? -head : head;
}

/**
 * The double nearest to `(head * scale + tail) / divisor`, with the dividend held exactly in two doubles.
 * Returns -1 when the quotient is so near halfway between two doubles that only exact arithmetic can tell.
 */
function divide(head: number, scale: number, tail: number, divisor: number): number {
  const high = head * scale;
  const low = productError(head, scale, high) + tail;
  const quotient = (high + low) / divisor;
  const back = quotient * divisor;
  const correction = (high - back + low - productError(quotient, divisor, back)) / divisor;
  const nearest = quotient + correction * 1.000001;
  return nearest === quotient + correction * 0.999999 ? nearest : -1;
}
