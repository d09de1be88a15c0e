import type { Annotated } from "../api.js";
import { InvalidDefinitionError } from "../errors.js";
import { type Feature, SerializationFeature } from "../features.js";
import type { Resolved } from "./types.js";
import { shapeOf } from "./variant.js";

export interface EnumMember {
  readonly value: string | number;
  /** What stands for it in JSON. */
  readonly wire: string | number;
  readonly index: number;
}

export interface EnumModel {
  readonly members: readonly EnumMember[];
  readonly fallback?: string | number;
}

export function describeEnum({ descriptor }: Resolved): EnumModel {
  const { source, options } = descriptor as Extract<typeof descriptor, { kind: "enum" }>;
  const all: [string, string | number][] = Array.isArray(source)
    ? source.map((name) => [name, name])
    : Object.entries(source ?? {});
  // A numeric TypeScript enum also maps each number back to its name.
  const isReverse = ([name, value]: [string, unknown]): boolean =>
    all.some(([other, number]) => other === value && typeof number === "number" && String(number) === name);
  const members = all
    .filter((entry) => !isReverse(entry))
    .map(([name, value], position) => {
      const isNumeric = typeof value === "number";
      const byName = (options.by ?? (isNumeric ? "name" : "value")) === "name";
      return { value, wire: byName ? name : value, index: isNumeric ? value : position };
    });
  if (!members.length || !members.every(({ value }) => typeof value === "string" || Number.isFinite(value))) {
    throw new InvalidDefinitionError("t.enum takes an enum, a constant object or a list, of strings or numbers.");
  }
  const fallback = options.default as string | number | undefined;
  if (fallback !== undefined && !members.some(({ value }) => value === fallback)) {
    throw new InvalidDefinitionError(`The default of a t.enum must be one of its members, and ${fallback} is not.`);
  }
  return { members, fallback };
}

interface Place {
  readonly holders: readonly Annotated[];
  isEnabled(feature: Feature): boolean;
}

/** Whether members are written as their indexes here. */
export function writesIndex(place: Place, asKey = false): boolean {
  if (asKey) return place.isEnabled(SerializationFeature.WRITE_ENUM_KEYS_USING_INDEX);
  const shape = shapeOf(place.holders) ?? "SCALAR";
  return shape === "SCALAR"
    ? place.isEnabled(SerializationFeature.WRITE_ENUMS_USING_INDEX)
    : /^(NUMBER|ARRAY)/.test(shape);
}
