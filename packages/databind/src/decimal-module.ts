// A decimal library's class, as a thin layer over the codecs of `t.decimal`.
import { type Class, t } from "@pollock/annotations";
import { decimalOf, type SeekableParser } from "@pollock/core/internal";
import type { CodecRequest, JsonDeserializer, JsonSerializer, KeyDeserializer, Module, SetupContext } from "./api.js";
import { JsonMappingError } from "./errors.js";
import { lineage } from "./model/annotations.js";
import { tagOfClass } from "./model/built-ins.js";
import { JsonFormat } from "./model/known.js";
import { resolveType } from "./model/types.js";
import { withReadShortcut, withWriteShortcut } from "./shortcuts.js";
import { misfit } from "./write/codec.js";

interface ForeignDecimal {
  /** The one spelling that has every digit in each library, whatever its settings, and never expands an exponent. */
  toExponential(): string;
  /** big.js has neither of these, and no range to leave. */
  isFinite?(): boolean;
  isZero?(): boolean;
}

type DecimalClass = new (digits: string) => ForeignDecimal;

/** Each library keeps the exponent in a double, which is exact up to here. */
const LARGEST_EXPONENT = 9e15;
/** A whole number that ends in more zeros than this is written with an exponent. */
const MOST_ZEROS = 20;
const PROBE = "1.2345678901234567890123456789012345678901e+0";

/** Returns `undefined` if the class would hold another number: a library makes zero or infinity of one out of range. */
function fromDigits(type: DecimalClass, digits: string): ForeignDecimal | undefined {
  // As in Java, zero has no sign.
  if (!/^[-0.]*[1-9]/.test(digits)) return new type("0");
  if (/e/i.test(digits) && !hasExactExponent(digits)) return undefined;
  const value = new type(digits);
  return value.isZero?.() || value.isFinite?.() === false ? undefined : value;
}

function hasExactExponent(text: string): boolean {
  const { digits, exponent } = decimalOf(text)!;
  return Math.abs(exponent + digits.length - 1) <= LARGEST_EXPONENT;
}

/** The layout of `BigDecimal.toString`, for a value whose scale is not known. Throws if it is no finite decimal. */
function toDigits(value: ForeignDecimal): string {
  // A plain object gets this far where the class is declared.
  if (typeof value.toExponential !== "function") throw misfit(value, "an instance of a decimal class");
  const text = value.toExponential();
  const mark = text.indexOf("e");
  const power = Number(text.slice(mark + 1));
  if (mark < 0 || !(Math.abs(power) <= LARGEST_EXPONENT)) {
    throw new JsonMappingError("UNWRITABLE_VALUE", "A decimal that is NaN, infinite or out of range has no JSON.");
  }
  const sign = text[0] === "-" ? "-" : "";
  const digits = text.slice(sign.length, mark).replace(".", "");
  if (digits === "0") return digits;
  const whole = power + 1;
  if (power < -6 || whole - digits.length > MOST_ZEROS) return text.replace("e", "E");
  if (whole <= 0) return `${sign}0.${"0".repeat(-whole)}${digits}`;
  return (
    sign + (whole < digits.length ? `${digits.slice(0, whole)}.${digits.slice(whole)}` : digits.padEnd(whole, "0"))
  );
}

const rangeOf = (type: DecimalClass): string => `a decimal number in the range of ${type.name}`;

/** The codec of `t.decimal` in this place, with the shape that the property or a mix-in for the class asks for. */
function digitsCodec<Codec>(request: CodecRequest<Codec>): Codec {
  const shape = request.getAnnotation(JsonFormat)?.shape;
  return shape ? request.next(t.decimal, JsonFormat({ shape })) : request.next(t.decimal);
}

function serializer(codec: JsonSerializer): JsonSerializer<ForeignDecimal> {
  return withWriteShortcut<ForeignDecimal>(
    {
      serialize: (value, gen, context) => codec.serialize(toDigits(value), gen, context),
      wireForm: () => codec.wireForm?.() ?? {},
    },
    (value) => ({ codec, value: toDigits(value) }),
  );
}

function deserializer(type: DecimalClass, codec: JsonDeserializer): JsonDeserializer {
  const digitsType = resolveType(t.decimal);
  const convert = (digits: unknown): ForeignDecimal | undefined => fromDigits(type, digits as string);
  const onTokens: JsonDeserializer = {
    deserialize(parser, context) {
      (parser as SeekableParser).expect?.(digitsType);
      const digits = codec.deserialize(parser, context);
      const value = digits === null ? null : convert(digits);
      if (value === undefined) throw context.mismatch(parser, rangeOf(type));
      return value;
    },
    getEmptyValue: () => new type("0"),
    wireForm: () => codec.wireForm?.() ?? {},
  };
  return withReadShortcut(onTokens, () => ({ scalar: { codec, convert } }));
}

function keySerializer(codec: JsonSerializer): JsonSerializer<ForeignDecimal | null | undefined> {
  return { serialize: (key, gen, context) => codec.serialize(key && toDigits(key), gen, context) };
}

function keyDeserializer(type: DecimalClass, codec: KeyDeserializer): KeyDeserializer {
  return {
    deserializeKey(key, context) {
      const value = fromDigits(type, codec.deserializeKey(key, context) as string);
      if (!value) throw new RangeError(`Expected ${rangeOf(type)}.`);
      return value;
    },
  };
}

/**
 * What a class shares with its clones, and not with its subclasses. In big.js that is the prototype. A clone in
 * bignumber.js, and a copy of decimal.js such as Prisma's, has its own, with the mark that the library goes by.
 */
const familyOf = (type: Class): unknown =>
  Object.hasOwn(type.prototype, "_isBigNumber") ? "BigNumber" : (tagOfClass(type) ?? type.prototype);

function keepsDigits(type: DecimalClass): boolean {
  try {
    return new type(PROBE).toExponential() === PROBE;
  } catch {
    return false;
  }
}

/** Reads and writes the class of decimal.js, big.js, bignumber.js or Prisma, and its clones, as a `BigDecimal`. */
export class DecimalModule implements Module {
  readonly name: string = "DecimalModule";
  readonly #family: unknown;

  /** Throws a `TypeError` for a class that does not keep the digits that it is given. */
  constructor(type: new (digits: string) => { toExponential(): string }) {
    if (!keepsDigits(type)) {
      throw new TypeError("DecimalModule takes the class of decimal.js, big.js, bignumber.js or Prisma's Decimal.");
    }
    this.#family = familyOf(type);
  }

  setupModule(context: SetupContext): void {
    const isOurs = (type: Class): boolean => familyOf(type) === this.#family;
    // As with any codec, a subclass is written but not read: its constructor may take anything.
    const writes = ({ type }: CodecRequest<unknown>): boolean => !!type.class && lineage(type.class).some(isOurs);
    const reads = ({ type }: CodecRequest<unknown>): DecimalClass | undefined =>
      type.class && isOurs(type.class) ? (type.class as DecimalClass) : undefined;

    context.addSerializerFactory((request) => (writes(request) ? serializer(digitsCodec(request)) : undefined));
    context.addKeySerializerFactory((request) =>
      writes(request) ? keySerializer(request.next(t.decimal)) : undefined,
    );
    context.addDeserializerFactory((request) => {
      const type = reads(request);
      return type && deserializer(type, digitsCodec(request));
    });
    context.addKeyDeserializerFactory((request) => {
      const type = reads(request);
      return type && keyDeserializer(type, request.next(t.decimal));
    });
  }
}
