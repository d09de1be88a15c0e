import type { JsonToken } from "../token.js";
import type { Utf8Parser } from "./utf8-parser.js";

export const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;

function afterDigits(bytes: Uint8Array, i: number): number {
  while (isDigit(bytes[i])) i++;
  return i;
}

/** `NaN`, `Infinity` or `INF` at `i`, after any sign at `start`. As in Jackson, `INF` needs a sign and `NaN` takes none. */
function scanNonNumeric(p: Utf8Parser, start: number, i: number): JsonToken {
  const word = /^(NaN|Infinity|INF)\b/.exec(p.slice(i, Math.min(i + 9, p.end)))?.[0];
  if (!word || word === (i > start ? "NaN" : "INF")) throw p.unexpected(i, i > start ? "a digit" : "a value");
  p.need("ALLOW_NON_NUMERIC_NUMBERS", start, `${word} is not a JSON number`);
  p.text = word === "NaN" ? word : p.bytes[start] === 45 ? "-Infinity" : "Infinity";
  p.pos = i + word.length;
  return "VALUE_NUMBER_FLOAT";
}

/** Checks the number at `start` and leaves `pos` after it. One that only a feature allows gets its text as JSON. */
export function scanNumber(p: Utf8Parser, start: number): JsonToken {
  const { bytes } = p;
  const signed = bytes[start] === 45 || bytes[start] === 43;
  const whole = signed ? start + 1 : start;
  let i = afterDigits(bytes, whole);
  let isFloat = false;
  let respell = false;
  if (i === whole) {
    if (bytes[i] !== 46 || !isDigit(bytes[i + 1])) return scanNonNumeric(p, start, i);
    respell = p.need("ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS", i, "A number needs a digit before its point");
  } else if (bytes[whole] === 48 && i > whole + 1) {
    respell = p.need("ALLOW_LEADING_ZEROS_FOR_NUMBERS", whole, "A number cannot have a leading zero");
  }
  if (bytes[start] === 43) {
    respell = p.need("ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS", start, "A number cannot start with a plus sign");
  }
  if (bytes[i] === 46) {
    const point = i;
    i = afterDigits(bytes, i + 1);
    isFloat = true;
    if (i === point + 1) {
      if (i >= p.end && !p.allows("ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS")) throw p.unexpected(i, "a digit");
      respell = p.need("ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS", point, "A number needs a digit after its point");
    }
  }
  if ((bytes[i] | 32) === 101) {
    const digits = bytes[i + 1] === 45 || bytes[i + 1] === 43 ? i + 2 : i + 1;
    i = afterDigits(bytes, digits);
    isFloat = true;
    if (i === digits) throw p.unexpected(i, "a digit of the exponent");
  }
  if (i - start > p.limits.maxNumberLength) throw p.pastLimit(start, "maxNumberLength");
  p.pos = i;
  p.text = respell ? asJson(p.slice(start, i)) : undefined;
  return isFloat ? "VALUE_NUMBER_FLOAT" : "VALUE_NUMBER_INT";
}

/** Respells a number that has a plus sign, leading zeros or a bare point. */
export const asJson = (text: string): string =>
  text
    .replace(/^\+/, "")
    .replace(/^(-?)0*(?=\d)/, "$1")
    .replace(/^(-?)\./, "$10.")
    .replace(/\.(?!\d)/, "");
