// Decimal seconds, exact to the nanosecond. A double has too few digits, so none is used.
import { pad } from "../time/calendar.js";
import { refuse } from "../time/refusal.js";

/** Ten to this power is past the range of every type, in any unit. */
const ABSURD = 30;

/** As Java spells a `BigDecimal` of nine places, which takes an exponent below a millionth. */
export function secondsText(nanos: bigint): string {
  if (!nanos) return "0.0";
  const digits = String(nanos < 0n ? -nanos : nanos);
  const text =
    digits.length < 4
      ? `${digits.replace(/^.(?=.)/, "$&.")}E-${10 - digits.length}`
      : `${digits.slice(0, -9) || 0}.${digits.slice(-9).padStart(9, "0")}`;
  return nanos < 0n ? `-${text}` : text;
}

/** The nanoseconds in a number of `unit`s. What is finer is dropped if `loose`, and refused if not. */
export function parseNanos(text: string, unit: bigint, loose: boolean): bigint {
  const [, whole, fraction = "", exponent = 0] = /^([+-]?\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? refuse();
  const scaled = BigInt(whole + fraction) * unit;
  const shift = +exponent - fraction.length;
  if (!scaled) return scaled;
  if (shift >= 0) return shift > ABSURD ? refuse() : scaled * 10n ** BigInt(shift);
  const divisor = 10n ** BigInt(Math.min(-shift, text.length + ABSURD));
  return loose || !(scaled % divisor) ? scaled / divisor : refuse("It is finer than a nanosecond.");
}

/** `.12`, or with `inThrees` `.120`; and nothing for 0. */
export const fractionText = (nano: number, inThrees?: boolean): string =>
  nano ? `.${pad(nano, 9).replace(inThrees ? /(000)+$/ : /0+$/, "")}` : "";

/** The nanoseconds in the digits after a decimal point. */
export const parseFraction = (digits = ""): number => +digits.padEnd(9, "0");
