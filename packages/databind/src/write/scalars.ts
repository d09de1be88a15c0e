import {
  type CheckedGenerator,
  isNumberText,
  javaDouble,
  putAscii,
  putDouble,
  putInt,
  putLong,
  putString,
  toBase64,
} from "@pollock/core/internal";
import type { WireForm } from "../api.js";
import type { Request } from "../engine/engine.js";
import type { QuickWriter } from "../engine/lane.js";
import { SerializationFeature } from "../features.js";
import { isA } from "../model/built-ins.js";
import { type Constant, describeEnum } from "../model/enums.js";
import { FORMS } from "../model/forms.js";
import { type Resolved, tagOf } from "../model/types.js";
import { toFloat, toUuid } from "../model/values.js";
import { shapeOf, writesIndex } from "../model/variant.js";
import { misfit, OwnWriter } from "./codec.js";
import { isoText, putIso, timeOf } from "./dates.js";

type Asked = Request<"serializer" | "keySerializer">;

/** How one scalar type is written, as a value and as a map's key. */
export interface Scalar<T = never> {
  readonly expected: string;
  readonly form: WireForm;
  fits(value: unknown): boolean;
  /** Its text, as a key and in a string. */
  text(value: T): string;
  /** Absent if it is written as a string. */
  write?(value: T, g: CheckedGenerator): void;
  readonly quick?: QuickWriter;
}

export class ScalarWriter extends OwnWriter {
  constructor(
    readonly scalar: Scalar,
    private readonly type?: Resolved,
  ) {
    super();
  }

  text(value: unknown): string {
    if (this.scalar.fits(value)) return this.scalar.text(value as never);
    throw misfit(value, this.scalar.expected);
  }

  serialize(value: unknown, g: CheckedGenerator): void {
    const { scalar } = this;
    g.describe?.(this.type);
    if (scalar.write && scalar.fits(value)) scalar.write(value as never, g);
    else g.writeString(this.text(value));
  }

  isEmpty(value: unknown): boolean {
    return (this.scalar === STRING && value === "") || (this.scalar === BYTES && (value as Uint8Array).length === 0);
  }

  quick(): QuickWriter | undefined {
    return this.scalar.quick;
  }

  wireForm(): WireForm {
    return this.scalar.form;
  }
}

const writeNumber = (value: number | bigint | string, g: CheckedGenerator): void => g.writeNumber(value);
const isLong = (value: unknown): value is bigint => typeof value === "bigint" && BigInt.asIntN(64, value) === value;

export const STRING: Scalar<string> = {
  expected: "a string",
  form: FORMS.string,
  fits: (value) => typeof value === "string",
  text: (value) => value,
  quick: (g, value, pos) =>
    typeof value === "string" && value.length <= g.longestString ? putString(g, pos, value) : -1,
};

export const BOOLEAN: Scalar<boolean> = {
  expected: "a boolean",
  form: FORMS.boolean,
  fits: (value) => typeof value === "boolean",
  text: String,
  write: (value, g) => g.writeBoolean(value),
  quick(g, value, pos) {
    if (value !== true && value !== false) return -1;
    g.view.setInt32(pos, value ? 0x65757274 : 0x736c6166, true);
    g.bytes[pos + 4] = 101;
    return pos + (value ? 4 : 5);
  },
};

export const NUMBER: Scalar<number> = {
  expected: "a number",
  form: FORMS.number,
  fits: (value) => typeof value === "number",
  text: String,
  write: writeNumber,
  quick(g, value, pos) {
    if (typeof value !== "number") return -1;
    return (value | 0) === value
      ? putInt(g.view, pos, value)
      : value - value === 0
        ? putDouble(g.view, pos, value)
        : -1;
  },
};

const INT: Scalar<number> = {
  ...NUMBER,
  expected: "a whole number of 32 bits",
  form: FORMS.int,
  fits: (value) => typeof value === "number" && (value | 0) === value,
  quick: (g, value, pos) => (typeof value === "number" && (value | 0) === value ? putInt(g.view, pos, value) : -1),
};

const DOUBLE: Scalar<number> = {
  ...NUMBER,
  text: (value) => (Number.isFinite(value) ? javaDouble(value) : String(value)),
  write: (value, g) => g.writeNumber(Number.isFinite(value) ? javaDouble(value) : value),
  quick(g, value, pos) {
    if (typeof value !== "number" || value - value !== 0) return -1;
    const size = Math.abs(value);
    if (size < 1e-3 || size >= 1e7) return putAscii(g.view, pos, javaDouble(value));
    pos = putDouble(g.view, pos, value);
    return (value | 0) === value ? putAscii(g.view, pos, ".0") : pos;
  },
};

const FLOAT: Scalar<number> = {
  ...NUMBER,
  expected: "a number that a float holds",
  fits: (value) => typeof value === "number" && toFloat(value) !== undefined,
  text: (value) => DOUBLE.text(toFloat(value)!),
  write: (value, g) => DOUBLE.write!(toFloat(value)!, g),
  quick: (g, value, pos, depth, c) => DOUBLE.quick!(g, typeof value === "number" && toFloat(value), pos, depth, c),
};

const UUID: Scalar<string> = {
  expected: "a UUID",
  form: FORMS.uuid,
  fits: (value) => !!toUuid(value),
  text: (value) => value.toLowerCase(),
  quick: (g, value, pos, depth, c) => STRING.quick!(g, toUuid(value), pos, depth, c),
};

const BIG_INTEGER: Scalar<bigint> = {
  expected: "a bigint",
  form: FORMS.bigint,
  fits: (value) => typeof value === "bigint",
  text: String,
  write: writeNumber,
  quick: (g, value, pos) => (isLong(value) ? putLong(g.view, pos, value) : -1),
};

const LONG: Scalar<bigint> = { ...BIG_INTEGER, expected: "a bigint of 64 bits", form: FORMS.long, fits: isLong };

const DECIMAL: Scalar<string> = {
  expected: "the digits of a number in a string",
  form: FORMS.decimal,
  fits: (value) => typeof value === "string" && isNumberText(value),
  text: (value) => value,
  write: writeNumber,
  quick(g, value, pos) {
    if (typeof value !== "string" || value.length > 40) return -1;
    const { bytes } = g;
    const first = value.charCodeAt(0) === 45 ? 1 : 0;
    let point = 0;
    bytes[pos] = 45;
    for (let i = first; i < value.length; i++) {
      const unit = value.charCodeAt(i);
      if (unit === 46 && point === 0 && i > first) point = i;
      else if (unit < 48 || unit > 57) return -1;
      bytes[pos + i] = unit;
    }
    const whole = (point || value.length) - first;
    const isValid =
      whole > 0 && (whole === 1 || bytes[pos + first] !== 48) && (point === 0 || point < value.length - 1);
    return isValid ? pos + value.length : -1;
  },
};

const LOCATOR: Scalar<URL> = {
  expected: "a URL",
  form: FORMS.url,
  fits: (value) => tagOf(value) === "URL",
  text: ({ href }) => href,
};

const BYTES: Scalar<Uint8Array> = {
  expected: "a Uint8Array",
  form: FORMS.bytes,
  fits: (value) => tagOf(value) === "Uint8Array",
  text: toBase64,
  write: (value, g) => g.writeBinary(value),
};

function dateScalar(request: Asked, asKey: boolean): Scalar<Date> {
  const shape = asKey ? undefined : shapeOf(request.holders);
  const feature = SerializationFeature[asKey ? "WRITE_DATE_KEYS_AS_TIMESTAMPS" : "WRITE_DATES_AS_TIMESTAMPS"];
  const zone = request.isEnabled(SerializationFeature.WRITE_UTC_AS_OFFSET) ? "+00:00" : "Z";
  const date = {
    expected: "a valid Date",
    fits: (value: unknown) => tagOf(value) === "Date" && !Number.isNaN(+value!),
  };
  if (shape === "STRING" || !(shape?.startsWith("NUMBER") || request.isEnabled(feature))) {
    const quick: QuickWriter = (g, value, pos) =>
      g.longestString < 32 ? -1 : putIso(g.view, pos, timeOf(value), zone);
    return { ...date, form: FORMS.dateTime, text: (value) => isoText(value, zone), quick };
  }
  return {
    ...date,
    form: FORMS.long,
    text: (value) => String(value.getTime()),
    write: (value, g) => g.writeNumber(value.getTime()),
    quick(g, value, pos) {
      const time = timeOf(value);
      return Number.isNaN(time) ? -1 : putDouble(g.view, pos, time);
    },
  };
}

/** A decimal with its exponent worked in. It keeps the places that it has, as `BigDecimal.toPlainString` does. */
function plainDecimal(longest: number): Scalar<string> {
  const text = (value: string): string => {
    const [, sign, whole, fraction = "", power = "0"] = /^(-?)(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(value)!;
    const places = fraction.length - Number(power);
    if (Math.abs(places) > longest) return "";
    const digits = (whole + fraction + "0".repeat(Math.max(0, -places)))
      .replace(/^0+/, "")
      .padStart(Math.max(0, places) + 1, "0");
    return sign + (places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
  };
  return {
    expected: `${DECIMAL.expected}, with at most ${longest} of them once its exponent is worked in`,
    form: FORMS.decimal,
    fits: (value) => DECIMAL.fits(value) && text(value as string) !== "",
    text,
    write: (value, g) => g.writeNumber(text(value)),
  };
}

function enumScalar(request: Asked, asKey: boolean): Scalar<Constant> {
  const isIndexed = request.type.kind === "enum" && writesIndex(request, asKey);
  const { members } = describeEnum(request.type);
  const wires = new Map<unknown, Constant>(
    [...members].reverse().map((each) => [each.value, isIndexed ? each.index : each.wire]),
  );
  return {
    expected: `a member of the ${request.type.kind}`,
    form: { enum: [...new Set([...wires.values()].reverse())] },
    fits: (value) => wires.has(value),
    text: (value) => String(wires.get(value)),
    write(value, g) {
      const wire = wires.get(value)!;
      if (typeof wire === "string") g.writeString(wire);
      else if (typeof wire === "number") g.writeNumber(wire);
      else g.writeBoolean(wire);
    },
    quick(g, value, pos, depth, c) {
      const wire = wires.get(value);
      return (typeof wire === "string" ? STRING : typeof wire === "number" ? NUMBER : BOOLEAN).quick!(
        g,
        wire,
        pos,
        depth,
        c,
      );
    },
  };
}

const BY_KIND = new Map<unknown, Scalar>([
  ["int", INT],
  ["long", LONG],
  ["double", DOUBLE],
  ["float", FLOAT],
  ["uuid", UUID],
  ["decimal", DECIMAL],
  [String, STRING],
  [Number, NUMBER],
  [Boolean, BOOLEAN],
  [BigInt, BIG_INTEGER],
]);

export function scalarFor(request: Asked, asKey = false): Scalar | undefined {
  const { type } = request;
  if (type.kind === "enum") return enumScalar(request, asKey);
  const isPlain =
    type.kind === "decimal" && !asKey && request.isEnabled(SerializationFeature.WRITE_BIGDECIMAL_AS_PLAIN);
  const scalar = isPlain
    ? plainDecimal(request.engine.config.limits.maxNumberLength)
    : type.kind === "literal"
      ? enumScalar(request, asKey)
      : BY_KIND.get(type.class ?? type.kind);
  if (!scalar)
    return isA(type, Date)
      ? dateScalar(request, asKey)
      : isA(type, URL)
        ? LOCATOR
        : isA(type, Uint8Array)
          ? BYTES
          : undefined;
  const shape = shapeOf(request.holders);
  if (scalar !== STRING && shape === "STRING")
    return { ...scalar, form: FORMS.string, write: undefined, quick: undefined };
  if (scalar !== BOOLEAN || !shape?.startsWith("NUMBER")) return scalar;
  return { ...scalar, form: { enum: [0, 1] }, write: (value, g) => g.writeNumber(value ? 1 : 0), quick: undefined };
}
