import { isNumeric, quickBoolean, quickDouble, quickString, quote } from "@pollock/core/internal";
import type { Request } from "../../engine/engine.js";
import { DeserializationFeature, MapperFeature } from "../../features.js";
import { type Constant, describeEnum } from "../../model/enums.js";
import { formatFeature, writesIndex } from "../../model/variant.js";
import { toAccept } from "../other-shape.js";
import type { Scalar } from "./reader.js";

const MOST_LISTED = 12;

function oneOf(wires: readonly Constant[]): string {
  const listed = wires.slice(0, MOST_LISTED).map((wire) => (typeof wire === "string" ? quote(wire) : wire));
  return `one of ${listed.join(", ")}${wires.length > MOST_LISTED ? ", …" : ""}`;
}

export function literalScalar(values: readonly Constant[]): Scalar {
  const byValue = new Map<unknown, unknown>(values.map((value) => [value, value]));
  return {
    expected: oneOf(values),
    form: { enum: [...byValue.keys()] },
    quick: (p, i) => byValue.get(quickString(p, i) ?? quickDouble(p, i) ?? quickBoolean(p, i)),
    key: (text) => values.find((value) => String(value) === text),
    read: (p) =>
      byValue.get(
        isNumeric(p.token)
          ? p.getDoubleValue()
          : p.token === "VALUE_STRING"
            ? p.text
            : p.token === "VALUE_TRUE" || (p.token === "VALUE_FALSE" ? false : undefined),
      ),
  };
}

export function enumScalar(request: Request<"deserializer" | "keyDeserializer">, asKey: boolean): Scalar {
  const { members, options } = describeEnum(request.type);
  const isOn = (name: `READ_UNKNOWN_ENUM_VALUES_${"AS_NULL" | "USING_DEFAULT_VALUE"}`): boolean =>
    request.isEnabledHere(name, DeserializationFeature[name]);
  const rule =
    options.unknown ??
    (options.default !== undefined && isOn("READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE")
      ? "default"
      : isOn("READ_UNKNOWN_ENUM_VALUES_AS_NULL") && "null");
  const unknown = rule === "default" ? options.default : rule === "null" ? null : undefined;
  // As in Jackson, the feature for the names of properties serves for those of an enum's members too.
  const anyCase =
    !asKey && formatFeature(request.holders, "ACCEPT_CASE_INSENSITIVE_PROPERTIES")
      ? formatFeature(request.site.added ?? [], "ACCEPT_CASE_INSENSITIVE_VALUES") !== false
      : request.isEnabledHere("ACCEPT_CASE_INSENSITIVE_VALUES", MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS);
  const isIndexed = writesIndex(request);
  const takesIndex = isIndexed || !request.isEnabled(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS);
  const coerces = request.isEnabled(MapperFeature.ALLOW_COERCION_OF_SCALARS);

  const firstWins = [...members].reverse();
  const aliases = Object.entries(options.aliases ?? {});
  const spellings = [...aliases, ...firstWins.map(({ wire, value }) => [wire, value] as const)];
  const byWire = new Map<unknown, unknown>(spellings);
  const byLowerCase = new Map(spellings.map(([wire, value]) => [String(wire).toLowerCase(), value]));
  const byIndex = new Map(firstWins.map(({ index, value }) => [index, value]));
  const byName = (text: string): unknown =>
    byWire.get(text) ?? (anyCase ? byLowerCase.get(text.toLowerCase()) : undefined);
  const numberIn = (text: string): number => (String(Number(text)) === text ? Number(text) : NaN);
  const byNumber = (number: number): unknown => byWire.get(number) ?? (takesIndex ? byIndex.get(number) : undefined);

  const wires = [...new Set(members.map(({ wire }) => wire))];
  const expected = oneOf(wires);
  return {
    expected,
    form: { enum: [...new Set([...wires, ...byWire.keys(), ...(isIndexed ? byIndex.keys() : [])])] },
    quick: (p, i) => byWire.get(quickString(p, i)),
    key: (text) =>
      byName(text) ??
      byWire.get(numberIn(text)) ??
      (writesIndex(request, true) ? byIndex.get(numberIn(text)) : undefined) ??
      unknown,
    read(p, c) {
      if (isNumeric(p.token)) {
        const number = p.getDoubleValue();
        if (p.token === "VALUE_NUMBER_FLOAT") return byWire.get(number);
        return byNumber(number) ?? (takesIndex || typeof wires[0] === "number" ? unknown : undefined);
      }
      if (p.token !== "VALUE_STRING") return undefined;
      const text = c.isEnabled(DeserializationFeature.ACCEPT_LOOSE_SCALARS) ? p.text!.trim() : p.text!;
      const value = byWire.get(p.text) ?? byName(text) ?? (coerces ? byNumber(numberIn(text)) : undefined) ?? unknown;
      if (value !== undefined) return value;
      if (!text && c.isEnabled(DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT)) return null;
      if (!byLowerCase.has(text.toLowerCase())) return undefined;
      throw c.mismatch(
        p,
        expected,
        `Its letter case differs. ${toAccept(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)}`,
      );
    },
  };
}
