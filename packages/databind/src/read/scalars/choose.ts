// Which scalar a type is, and the ones that need no file of their own.
import type { Shape } from "@pollock/annotations";
import { fromBase64, quickBoolean, quickString, type SeekableParser } from "@pollock/core/internal";
import type { WireForm } from "../../api.js";
import type { Request } from "../../engine/engine.js";
import { DeserializationFeature } from "../../features.js";
import { isA } from "../../model/built-ins.js";
import { FORMS } from "../../model/forms.js";
import { toUuid } from "../../model/values.js";
import { shapeOf } from "../../model/variant.js";
import type { Reader } from "../codec.js";
import type { Reading } from "../context.js";
import { DATE } from "./dates.js";
import { enumScalar, literalScalar } from "./enums.js";
import { allowed, BIG_INTEGER, coerced, DOUBLE, EXACT_DECIMAL, FLOAT, INT, LONG, NUMBER } from "./numbers.js";
import { type Scalar, ScalarReader } from "./reader.js";

const isLoose = (c: Reading): boolean => c.isEnabled(DeserializationFeature.ACCEPT_LOOSE_SCALARS);

const STRING: Scalar = {
  expected: "a string",
  form: FORMS.string,
  quick: quickString,
  key: (text) => text,
  empty: () => "",
  read: (p, c) => (p.token === "VALUE_STRING" ? p.text : ((isLoose(c) ? p.getValueAsString() : null) ?? undefined)),
};

const toBoolean = (text: string): boolean | undefined =>
  /^([tT]rue|TRUE)$/.test(text) || (/^([fF]alse|FALSE)$/.test(text) ? false : undefined);

const BOOLEAN: Scalar = {
  expected: "true or false",
  form: FORMS.boolean,
  quick: quickBoolean,
  key: (text) => (/^[tf]/.test(text) ? toBoolean(text) : undefined),
  empty: () => false,
  read(p, c) {
    if (p.token === "VALUE_TRUE" || p.token === "VALUE_FALSE") return p.token === "VALUE_TRUE";
    if (p.token === "VALUE_NUMBER_INT") return allowed(p, c, "true or false", p.getDoubleValue() !== 0);
    return coerced(p, c, "true or false", toBoolean);
  },
};

function toUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** A type that is parsed from a string, and for which a blank one is null. */
const textual = (expected: string, form: WireForm, parse: (text: string) => unknown): Scalar => ({
  expected,
  form,
  key: parse,
  read: (p, c) => (p.token !== "VALUE_STRING" ? undefined : !p.text!.trim() && isLoose(c) ? null : parse(p.text!)),
});

const LOCATOR = textual("an absolute URL", FORMS.url, toUrl);
const UUID: Scalar = { ...textual("a UUID", FORMS.uuid, toUuid), quick: (p, i) => toUuid(quickString(p, i)) };

const BYTE: Scalar = {
  ...INT,
  expected: "a byte, from -128 to 255",
  read(p, c) {
    const value = INT.read(p, c);
    return typeof value === "number" && value >= -128 && value <= 255 ? value : undefined;
  },
};

function bytesScalar(request: Request<"deserializer" | "keyDeserializer">): Scalar {
  const type = request.type.class as typeof Uint8Array;
  const decode = (text: string): Uint8Array | undefined => {
    const bytes = fromBase64(text);
    return bytes && type !== Uint8Array ? type.from(bytes) : bytes;
  };
  const byte: Reader = new ScalarReader(BYTE);
  const takesOne = request.isEnabledHere(
    "ACCEPT_SINGLE_VALUE_AS_ARRAY",
    DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
  );
  return {
    expected: "Base64 text with its padding",
    form: FORMS.bytes,
    key: decode,
    empty: () => type.from([]),
    read(p, c) {
      if (p.token === "VALUE_STRING") return decode(p.text!);
      const bytes: unknown[] = [];
      if (p.token === "START_ARRAY") while (p.nextToken() !== "END_ARRAY") bytes.push(byte.deserialize(p, c));
      else if (!takesOne || (bytes[0] = BYTE.read(p, c)) === undefined) return undefined;
      return type.from(bytes as number[]);
    },
  };
}

/** Also takes the form that `@JsonFormat` writes, even where coercions are off. */
function shaped(scalar: Scalar, shape: Shape | undefined): Scalar {
  const asText = shape === "STRING" && scalar !== STRING;
  if (!asText && !(scalar === BOOLEAN && shape?.startsWith("NUMBER"))) return scalar;
  const written = (p: SeekableParser): unknown => {
    const text = p.getText();
    if (asText)
      return p.token === "VALUE_STRING" && text.length <= p.limits.maxNumberLength ? scalar.key(text) : undefined;
    return p.token === "VALUE_NUMBER_INT" ? text !== "0" && text !== "-0" : undefined;
  };
  const form = { anyOf: [scalar.form, asText ? FORMS.string : FORMS.int] };
  return { ...scalar, form, read: (p, c) => written(p) ?? scalar.read(p, c) };
}

const BY_KIND = new Map<unknown, Scalar>([
  ["int", INT],
  ["long", LONG],
  ["double", DOUBLE],
  ["float", FLOAT],
  ["uuid", UUID],
  ["decimal", EXACT_DECIMAL],
  [String, STRING],
  [Number, NUMBER],
  [Boolean, BOOLEAN],
  [BigInt, BIG_INTEGER],
]);

export function scalarFor(request: Request<"deserializer" | "keyDeserializer">, asKey = false): Scalar | undefined {
  const { class: type, kind } = request.type;
  if (kind === "enum") return enumScalar(request, asKey);
  if (kind === "literal") return shaped(literalScalar(request.type.values!), shapeOf(request.holders));
  if (isA(request.type, Uint8Array)) return bytesScalar(request);
  const scalar = BY_KIND.get(type ?? kind);
  return scalar ? shaped(scalar, shapeOf(request.holders)) : type === Date ? DATE : type === URL ? LOCATOR : undefined;
}
