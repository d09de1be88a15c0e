import { type FormatFeature, JsonFilter, JsonIncludeProperties, JsonUnwrapped, type Shape } from "@pollock/annotations";
import type { Annotated } from "../api.js";
import { type Feature, SerializationFeature } from "../features.js";
import { listOf } from "./annotations.js";
import type { Bean } from "./bean.js";
import { isSpecial } from "./join.js";
import { JsonFormat, JsonIgnoreProperties, JsonPropertyOrder } from "./known.js";
import { Property } from "./property.js";

/** What a class and the property that holds it say about its keys. It is plain data, so it can key a cache. */
export interface Variant {
  readonly ignored: readonly string[];
  /** Lists of which a name must be in each. */
  readonly only: readonly (readonly string[])[];
  readonly ignoreUnknown: boolean;
  readonly asArray: boolean;
  readonly anyCase: boolean | undefined;
  readonly filter: string | undefined;
  readonly first: readonly string[];
  readonly prefix: string;
  readonly suffix: string;
}

/** Whether `@JsonFormat` turns a feature on or off; the first place that says wins. */
export function formatFeature(places: readonly Annotated[], feature: FormatFeature): boolean | undefined {
  for (const place of places) {
    const format = place.getAnnotation(JsonFormat);
    if (listOf(format?.without).includes(feature)) return false;
    if (listOf(format?.with).includes(feature)) return true;
  }
  return undefined;
}

export const shapeOf = (places: readonly Annotated[]): Shape | undefined =>
  places.map((place) => place.getAnnotation(JsonFormat)?.shape).find((shape) => shape && shape !== "ANY");

/** `holders` are the annotations of the place where the value is, strongest first. */
export function variantOf(holders: readonly Annotated[], own: Annotated, reading: boolean): Variant {
  const places = [...holders, own];
  const ignorals = places.flatMap((place) => place.getAnnotation(JsonIgnoreProperties) ?? []);
  const unwrapped = holders.map((place) => place.getAnnotation(JsonUnwrapped)).find(Boolean);
  const { prefix = "", suffix = "" } = unwrapped && unwrapped.enabled !== false ? unwrapped : {};
  return {
    ignored: [
      ...ignorals.flatMap((each) => ((reading ? each.allowSetters : each.allowGetters) ? [] : listOf(each.value))),
      ...holders.flatMap((place) => (place instanceof Property && place.source.ignoredKeys) || []),
    ],
    only: places.flatMap((place) => {
      const names = place.getAnnotation(JsonIncludeProperties)?.value;
      return names === undefined ? [] : [listOf(names)];
    }),
    ignoreUnknown: ignorals.some((each) => each.ignoreUnknown),
    asArray: shapeOf(places) === "ARRAY",
    anyCase: formatFeature(places, "ACCEPT_CASE_INSENSITIVE_PROPERTIES"),
    filter: places.map((place) => place.getAnnotation(JsonFilter)).find(Boolean)?.value || undefined,
    first: holders.flatMap((place) => listOf(place.getAnnotation(JsonPropertyOrder)?.value)),
    prefix,
    suffix,
  };
}

/** Whether a variant lets through a key that is known by any of `names`. */
export const admits = ({ ignored, only }: Variant, ...names: string[]): boolean =>
  !names.some((name) => ignored.includes(name)) && only.every((list) => names.some((name) => list.includes(name)));

/** Whether neither an annotation of its own nor the variant ignores a property. */
export const isKept = (property: Property, variant: Variant): boolean =>
  !property.ignored &&
  (isSpecial(property.source) || admits(variant, property.name, property.readName, property.member));

/** A model's properties in one place. */
export interface Selection {
  /** Those that are neither ignored nor hidden, renamed and in order. */
  readonly shown: readonly Property[];
  readonly ignored: readonly Property[];
}

export function select(bean: Bean, variant: Variant): Selection {
  const { prefix, suffix, first } = variant;
  const renamed = (each: Property): Property => {
    if (!prefix && !suffix) return each;
    const inner = each.isOn(JsonUnwrapped) ? each.getAnnotation(JsonUnwrapped) : undefined;
    const nested =
      inner && JsonUnwrapped({ prefix: prefix + (inner.prefix ?? ""), suffix: (inner.suffix ?? "") + suffix });
    return (nested ? each.with(nested) : each).changed({ prefix, suffix });
  };
  // A name that is none of the class's own may be a key of a value that it unwraps.
  const others = variant.ignored.filter(
    (key) => !bean.properties.some(({ name, readName, member }) => [name, readName, member].includes(key)),
  );
  const narrowed = (each: Property): Property => {
    if (!others.length || !each.isOn(JsonUnwrapped)) return each;
    const { prefix = "", suffix = "" } = each.getAnnotation(JsonUnwrapped)!;
    const keys = others.filter((key) => key.startsWith(prefix) && key.endsWith(suffix));
    return each.changed({ ignoredKeys: keys.map((key) => key.slice(prefix.length, key.length - suffix.length)) });
  };
  const rank = ({ name, member }: Property): number =>
    first.findIndex((each) => each === name || each === member) >>> 0;
  const shown = bean.properties
    .filter((each) => each.visible && isKept(each, variant))
    .sort((a, b) => rank(a) - rank(b));
  return {
    shown: shown.map(narrowed).map(renamed),
    ignored: bean.properties.filter((each) => !isKept(each, variant)).map(renamed),
  };
}

interface Place {
  readonly holders: readonly Annotated[];
  isEnabled(feature: Feature): boolean;
}

/** Whether an enum's members are written as their indexes here. */
export function writesIndex(place: Place, asKey = false): boolean {
  if (asKey) return place.isEnabled(SerializationFeature.WRITE_ENUM_KEYS_USING_INDEX);
  const shape = shapeOf(place.holders) ?? "SCALAR";
  return shape === "SCALAR"
    ? place.isEnabled(SerializationFeature.WRITE_ENUMS_USING_INDEX)
    : /^(NUMBER|ARRAY)/.test(shape);
}
