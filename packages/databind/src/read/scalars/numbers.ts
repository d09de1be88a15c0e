import { StreamConstraintsError } from "@pollock/core";
import {
  asJson,
  decimalOf,
  isNumberText,
  isNumeric,
  pastLimit,
  quickDecimal,
  quickDouble,
  quickInt,
  quickLong,
  type SeekableParser,
  wholeLength,
  wholePart,
} from "@pollock/core/internal";
import { DeserializationFeature, MapperFeature } from "../../features.js";
import { FORMS } from "../../model/forms.js";
import { toFloat } from "../../model/values.js";
import type { Reading } from "../context.js";
import { toAccept } from "../other-shape.js";
import type { Scalar } from "./reader.js";

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
const NON_FINITE = /^(NaN|-?(Infinity|INF))$/;

/** Reads a string as a scalar of another type. `parse` takes its trimmed text. */
export function coerced(p: SeekableParser, c: Reading, expected: string, parse: (text: string) => unknown): unknown {
  if (p.token !== "VALUE_STRING") return undefined;
  const text = p.text!.trim();
  if (!text && p.text) return c.isEnabled(DeserializationFeature.ACCEPT_LOOSE_SCALARS) ? null : undefined;
  if (text.length > p.limits.maxNumberLength && DECIMAL.test(text)) throw tooLong(p);
  return allowed(p, c, expected, !text || text === "null" ? null : parse(text));
}

/** Passes on a value that took a coercion, unless those are off. */
export function allowed(p: SeekableParser, c: Reading, expected: string, value: unknown): unknown {
  if (value === undefined || c.isEnabled(MapperFeature.ALLOW_COERCION_OF_SCALARS)) return value;
  throw c.mismatch(p, expected, toAccept(MapperFeature.ALLOW_COERCION_OF_SCALARS));
}

const tooLong = (p: SeekableParser): StreamConstraintsError =>
  new StreamConstraintsError(...pastLimit(p.limits, "maxNumberLength"), p.placeAt(p.start));

function integer(bits: 32 | 64 | undefined, expected: string, rest: Pick<Scalar, "form" | "quick">): Scalar {
  const fit = (value: bigint): number | bigint | undefined =>
    bits && BigInt.asIntN(bits, value) !== value ? undefined : bits === 32 ? Number(value) : value;
  const key = (text: string): unknown => (INTEGER.test(text) ? fit(BigInt(text)) : undefined);
  return {
    ...rest,
    expected,
    key: bits === 32 ? (text) => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) : key(text)) : key,
    empty: () => fit(0n),
    read(p, c) {
      if (p.token === "VALUE_NUMBER_INT") {
        if (bits !== 32) return fit(BigInt(p.getText()));
        const value = p.getDoubleValue();
        return (value | 0) === value ? value | 0 : undefined;
      }
      if (p.token !== "VALUE_NUMBER_FLOAT") return coerced(p, c, expected, key);
      const decimal = decimalOf(p.getText());
      if (!decimal || (bits && wholeLength(decimal) > 20)) return undefined;
      if (wholeLength(decimal) > p.limits.maxNumberLength) throw tooLong(p);
      const feature = DeserializationFeature.ACCEPT_FLOAT_AS_INT;
      if (decimal.exponent >= 0 || c.isEnabled(feature)) return fit(wholePart(decimal));
      throw c.mismatch(p, expected, `To drop its fraction, enable ${feature}.`);
    },
  };
}

export const INT = /* @__PURE__ */ integer(32, "a whole number of 32 bits", { form: FORMS.int, quick: quickInt });
export const LONG = /* @__PURE__ */ integer(64, "a whole number of 64 bits", { form: FORMS.long, quick: quickLong });
export const BIG_INTEGER = /* @__PURE__ */ integer(undefined, "a whole number", {
  form: FORMS.bigint,
  quick: quickLong,
});

const nonFinite = (text: string): number | undefined =>
  NON_FINITE.test(text) ? Number(text.replace("INF", "Infinity")) : undefined;
const toDouble = (text: string): number | undefined => (DECIMAL.test(text) ? Number(text) : nonFinite(text));

/** The double for text, unless it is an integer that would not be written back, or is out of range. */
function toExact(text: string): number | undefined {
  const value = toDouble(text);
  if (!value || Math.abs(value) < 2 ** 53 || NON_FINITE.test(text)) return value;
  return Number.isFinite(value) && (!INTEGER.test(text) || String(value) === asJson(text)) ? value : undefined;
}

const nonFiniteText = (p: SeekableParser): number | undefined =>
  p.token === "VALUE_STRING" ? nonFinite(p.text!) : undefined;

export const NUMBER: Scalar = {
  expected: "a number",
  form: FORMS.number,
  quick: quickDouble,
  key: toExact,
  empty: () => 0,
  read(p, c) {
    const isNumber = isNumeric(p.token);
    const value = isNumber ? p.getDoubleValue() : (nonFiniteText(p) ?? coerced(p, c, "a number", toDouble));
    if (typeof value !== "number" || !(Math.abs(value) >= 2 ** 53) || toExact(p.getText().trim()) !== undefined)
      return value;
    throw c.mismatch(p, "a number that a double holds", "Declare it as t.long, BigInt or t.decimal; t.double rounds.");
  },
};

export const DOUBLE: Scalar = {
  ...NUMBER,
  // An integer has no negative zero in Java, so only the token tells what `-0` is.
  quick: (p, i) =>
    p.bytes[i] === 45 && p.bytes[i + 1] === 48 && p.bytes[i + 2] !== 46 ? undefined : quickDouble(p, i),
  key: (text) => (text.endsWith("INF") ? undefined : toDouble(text.trim())),
  read(p, c) {
    if (p.token === "VALUE_NUMBER_INT") return p.getDoubleValue() + 0;
    if (p.token === "VALUE_NUMBER_FLOAT") return p.getDoubleValue();
    return nonFiniteText(p) ?? coerced(p, c, "a number", toDouble);
  },
};

const rounded = (value: unknown): unknown => (typeof value === "number" ? toFloat(value) : value);

export const FLOAT: Scalar = {
  ...NUMBER,
  expected: "a number that a float holds",
  quick: (p, i, depth, c) => rounded(DOUBLE.quick!(p, i, depth, c)),
  key: (text) => rounded(DOUBLE.key(text)),
  read(p, c) {
    const value = rounded(DOUBLE.read(p, c));
    return Math.abs(value as number) === Infinity && /\d/.test(p.getText()) ? undefined : value;
  },
};

const toDecimal = (text: string): string | undefined => (DECIMAL.test(text) ? asJson(text) : undefined);

export const EXACT_DECIMAL: Scalar = {
  expected: "a decimal number",
  form: FORMS.decimal,
  quick: quickDecimal,
  key: toDecimal,
  empty: () => "0",
  read(p, c) {
    if (!isNumeric(p.token)) return coerced(p, c, "a decimal number", toDecimal);
    return isNumberText(p.getText()) ? p.getText() : undefined;
  },
};
