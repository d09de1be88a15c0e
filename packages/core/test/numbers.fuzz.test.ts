import {
  isNumberText,
  javaDouble,
  putDouble,
  putInt,
  putLong,
  quickDecimal,
  quickDouble,
  quickInt,
  quickLong,
  type Utf8Parser,
} from "@pollock/core/internal";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fuzz } from "../../../test/support/fuzz.js";
import { digits } from "./json-arbitraries.js";
import { rawParser } from "./support.js";

const RUNS = 15_000;
const view = new DataView(new ArrayBuffer(64));

function put<T>(write: (view: DataView, pos: number, value: T) => number, value: T): string {
  const bytes = new Uint8Array(view.buffer).fill(42);
  const end = write(view, 1, value);
  assert.is(bytes[0], 42);
  return String.fromCharCode(...bytes.subarray(1, end));
}

/** What a quick reader makes of text. Unless it declines, it must have taken the number and no more. */
function quick<T>(read: (parser: Utf8Parser, i: number) => T, text: string): T {
  const parser = rawParser(`${text},`);
  const value = read(parser, 0);
  assert.is(parser.pos, value === undefined ? 0 : text.length);
  parser.close();
  return value;
}

function checkReading(text: string): void {
  const parser = rawParser(text);
  parser.nextToken();
  for (const value of [parser.getDoubleValue(), quick(quickDouble, text) ?? Number(text)]) {
    assert.ok(Object.is(value, Number(text)), `${text} was read as ${value}`);
  }
  parser.close();
}

function checkDouble(value: number): void {
  const text = put(putDouble, value);
  assert.is(text, JSON.stringify(value));
  checkReading(text);
  assert.ok(Object.is(Number(javaDouble(value)), value), javaDouble(value));
}

function fromBits(bits: bigint): number {
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

/** The double that is `steps` doubles away. */
function beside(value: number, steps: number): number {
  view.setFloat64(0, value);
  return fromBits(view.getBigUint64(0) + BigInt(steps));
}

const even = (min: bigint, max: bigint): fc.Arbitrary<bigint> => fc.noBias(fc.bigInt(min, max));
const between = (min: number, max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min, max }));
const sign = fc.constantFrom("", "-");

const anyBits = even(0n, 2n ** 64n - 1n)
  .map(fromBits)
  .filter(Number.isFinite);
// Most bit patterns are too large or too small for the fast paths, which lie between these powers of two.
const everydayBits = even((1023n - 20n) << 52n, (1023n + 56n) << 52n).map(fromBits);
const shortDecimal = fc
  .tuple(sign, digits(1, 15), between(0, 20))
  .map(([minus, all, places]) => Number(`${minus}${all}e-${places}`));
const longFraction = fc
  .tuple(sign, digits(15, 19), between(1, 14))
  .map(([minus, all, point]) => `${minus}${BigInt(all.slice(0, point))}.${all.slice(point)}`);
const anyInteger = fc.tuple(even(-(2n ** 66n), 2n ** 66n), even(0n, 66n)).map(([value, shift]) => value >> shift);

fuzz(test, "any bit pattern is written as by JSON.stringify and read back", RUNS, fc.property(anyBits, checkDouble));
fuzz(test, "a double of everyday size round-trips", RUNS * 2, fc.property(everydayBits, checkDouble));
fuzz(
  test,
  "a short decimal and the doubles beside it round-trip",
  RUNS,
  fc.property(shortDecimal, (value) => {
    for (const steps of value === 0 ? [0] : [-1, 0, 1]) checkDouble(beside(value, steps));
  }),
);
fuzz(test, "a fraction of 15 to 19 digits is read as by Number", RUNS, fc.property(longFraction, checkReading));

fuzz(
  test,
  "a fraction at or beside the halfway point of two doubles is read as by Number",
  RUNS,
  fc.property(even(2n ** 52n, 2n ** 53n - 1n), even(4n, 52n), (mantissa, shift) => {
    const exact = String((mantissa * 2n + 1n) * 5n ** shift);
    const whole = exact.length - Number(shift);
    for (const step of [0n, 1n]) {
      const all = String(BigInt(exact.slice(0, 19)) + step);
      checkReading(`${all.slice(0, whole)}.${all.slice(whole)}`);
    }
  }),
);

function checkInteger(value: bigint): void {
  const text = String(value);
  const [isInt, isLong] = [32, 64].map((bits) => BigInt.asIntN(bits, value) === value);
  if (isInt) assert.is(put(putInt, Number(value)), text);
  if (isLong) assert.is(put(putLong, value), text);
  // The lowest of each type has no positive twin, and is left to the parser.
  assert.is(quick(quickInt, text), isInt && value > -(2n ** 31n) ? Number(value) : undefined);
  assert.is(quick(quickLong, text), isLong && value > -(2n ** 63n) ? value : undefined);
  checkDouble(Number(value));
}

fuzz(test, "ints and longs round-trip, and what is too large is declined", RUNS, fc.property(anyInteger, checkInteger));

test("numbers around each power of two and of ten round-trip", () => {
  for (const step of [-2, -1, 0, 1, 2]) {
    for (let power = -1072; power < 1024; power++) checkDouble(beside(2 ** power, step));
    for (let power = -322; power < 309; power++) checkDouble(beside(Number(`1e${power}`), step));
    for (let power = 0n; power < 67n; power++) {
      for (const base of [2n ** power, 10n ** power, 9n * 10n ** power]) {
        for (const value of [base, -base]) checkInteger(value + BigInt(step));
      }
    }
  }
});

fuzz(
  test,
  "a quick reader takes nothing but a whole token that is a JSON number",
  RUNS,
  fc.property(fc.string({ unit: fc.constantFrom(..."0019.-+eE"), maxLength: 6 }), (text) => {
    for (const read of [quickInt, quickLong, quickDouble, quickDecimal]) {
      const parser = rawParser(text);
      const value = read(parser, 0);
      if (value !== undefined) {
        const taken = text.slice(0, parser.pos);
        assert.ok(isNumberText(taken) && Number(value) === Number(taken) && !/^[\d.eE]/.test(text.slice(parser.pos)));
      }
      parser.close();
    }
  }),
);

test.run();
