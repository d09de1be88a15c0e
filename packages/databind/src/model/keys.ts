// The keys of a class's JSON object, beyond its own properties.
import { JsonUnwrapped } from "@pollock/annotations";
import type { Bean } from "./bean.js";
import { refuse } from "./check.js";
import { isSpecial } from "./join.js";
import type { Property } from "./property.js";
import { hasProperties, type Resolved } from "./types.js";
import { select, type Variant, variantOf } from "./variant.js";

/** Refuses unwrapping that never ends, that gives two properties one key, or that an array cannot hold. */
export function checkKeys(bean: Bean, variant: Variant, reading: boolean, beanOf: (type: Resolved) => Bean): void {
  const faults: string[] = [];
  const owners = new Map<string, Property>();
  const visit = (model: Bean, here: Variant, trail: Resolved[]): void => {
    for (const each of select(model, here).shown) {
      if (!each.inView || !(reading ? each.deserialized : each.serialized)) continue;
      const { type, label } = each;
      const isFlat = each.isOn(JsonUnwrapped);
      if (variant.asArray && (isFlat || each === model.anyGetter)) {
        faults.push(`${label} adds keys, which Shape.ARRAY cannot hold: drop one of the two.`);
      } else if (isFlat && trail.includes(type)) {
        faults.push(`${label} unwraps ${type.name} inside itself: drop its @JsonUnwrapped.`);
      } else if (isFlat && hasProperties(type)) {
        const inner = beanOf(type);
        visit(inner, variantOf([each], inner.annotations, reading), [...trail, type]);
      } else if (!isFlat && !isSpecial(each.source)) {
        const name = reading ? each.readName : each.name;
        const rival = owners.get(name);
        if (rival) faults.push(`${rival.label} and ${label} are both "${name}": give @JsonUnwrapped a prefix.`);
        owners.set(name, each);
      }
    }
  };
  visit(bean, variant, [bean.type]);
  refuse(bean.type.name, faults);
}

/**
 * The keys of a property, or of its value if it is unwrapped. `withMembers` adds their names in the program, which
 * must not pass an any-setter or any-getter either.
 */
export function keysOf(
  property: Property,
  beanOf: (type: Resolved) => Bean,
  withMembers: boolean,
  trail: Resolved[] = [],
): string[] {
  const { type, name, readName, aliases, member, source } = property;
  if (!property.isOn(JsonUnwrapped) || !hasProperties(type) || trail.includes(type)) {
    const { prefix = "", suffix = "", keys } = source;
    const members = withMembers ? [member, ...keys.filter((key) => key.startsWith("_"))] : [];
    return [name, readName, ...aliases, ...members.map((each) => prefix + each + suffix)];
  }
  const inner = beanOf(type);
  const { shown, ignored } = select(inner, variantOf([property], inner.annotations, true));
  return [...shown, ...ignored].flatMap((each) => keysOf(each, beanOf, withMembers, [...trail, type]));
}

/** The keys that a class, and the values that it unwraps, do not write. Call `checkKeys` first. */
export function unwrittenKeys(bean: Bean, variant: Variant, beanOf: (type: Resolved) => Bean): string[] {
  const { shown, ignored } = select(bean, variant);
  const ofShown = shown.flatMap((each) => {
    const { type, source } = each;
    if (!each.inView || !each.serialized)
      return isSpecial(source) && each !== bean.key ? [] : keysOf(each, beanOf, true);
    if (!each.isOn(JsonUnwrapped) || !hasProperties(type)) return [];
    return unwrittenKeys(beanOf(type), variantOf([each], beanOf(type).annotations, false), beanOf);
  });
  return [...ignored.flatMap((each) => keysOf(each, beanOf, true)), ...ofShown];
}

/** The properties under `Shape.ARRAY`. Those that are only read come last, so that both directions agree. */
export const positional = (shown: readonly Property[], isWritten = (each: Property) => each.serialized): Property[] =>
  shown.filter((each) => !isSpecial(each.source)).sort((a, b) => Number(isWritten(b)) - Number(isWritten(a)));

const MOST_SHAPES = 64;

/** Keeps what is made for each shape that instances have. Data may make any number, so it is bounded. */
export function byShape<T>(
  make: (instance: object) => T,
  partsOf: (instance: object) => unknown[] = Object.keys,
): (instance: object) => T {
  const made = new Map<string, T>();
  return (instance) => {
    const shape = JSON.stringify(partsOf(instance));
    let result = made.get(shape);
    if (result === undefined) {
      if (made.size >= MOST_SHAPES) made.clear();
      made.set(shape, (result = make(instance)));
    }
    return result;
  };
}
