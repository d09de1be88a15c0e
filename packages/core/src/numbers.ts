const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Whether text is a number by RFC 8259. */
export const isNumberText = (text: string): boolean => NUMBER.test(text);

export const isIntegerText = (text: string): boolean => /^-?\d+$/.test(text);

/** A decimal as ±`digits` × 10^`exponent`, with no zero at either end of `digits` (which is empty for 0). */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

/** Takes number text apart, or returns `undefined` for `NaN` and the infinities. The exponent is never expanded. */
export function decimalOf(text: string): Decimal | undefined {
  const match = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", power = "0"] = match;
  const all = (whole + fraction).replace(/^0+/, "");
  let end = all.length;
  while (all[end - 1] === "0") end--;
  const exponent = end ? Number(power) - fraction.length + all.length - end : 0;
  return { negative: sign === "-" && end > 0, digits: all.slice(0, end), exponent };
}

/** How many digits stand before the point. */
export const wholeLength = ({ digits, exponent }: Decimal): number => digits.length + exponent;

/** The whole part of a decimal. Check `wholeLength` first. */
export function wholePart(decimal: Decimal): bigint {
  const length = wholeLength(decimal);
  if (length <= 0) return 0n;
  const magnitude = BigInt(decimal.digits.slice(0, length).padEnd(length, "0"));
  return decimal.negative ? -magnitude : magnitude;
}

/** A number as a plain value: an integer outside the safe range is a `bigint`. */
export function plainNumber(text: string): number | bigint {
  const value = Number(text);
  return Number.isSafeInteger(value) || !isIntegerText(text) ? value : BigInt(text);
}

/** A finite double in the layout of Java's `Double.toString`. */
export function javaDouble(value: number): string {
  const size = Math.abs(value);
  if (size === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const shortest = value.toExponential();
  // Java prints two digits at least, and picks the pair that is nearest.
  return (shortest.includes(".") ? shortest : value.toExponential(1)).replace(/e\+?/, "E");
}

/** The powers of ten that a double holds exactly. */
export const POWERS = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** What rounding took from `product`, which is `a * b` (Dekker's splitting, as there is no fused multiply-add). */
export function productError(a: number, b: number, product: number): number {
  const aSplit = a * 134217729;
  const bSplit = b * 134217729;
  const aHigh = aSplit - (aSplit - a);
  const bHigh = bSplit - (bSplit - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
