import { JsonUnwrapped } from "@pollock/annotations";
import type { BeanProperty, CodecRequest, ResolvedType } from "@pollock/databind";
import { keysOf } from "./keys.js";

export function unwrapping(property: BeanProperty | undefined): { prefix?: string; suffix?: string } | undefined {
  const options = property?.getAnnotation(JsonUnwrapped);
  return options?.enabled === false ? undefined : options;
}

export const isUnwrapped = ({ property, isContent }: CodecRequest<unknown>): boolean =>
  !isContent && !!unwrapping(property);

/** A property, with the keys that it has in the object that is read. */
export interface Keyed {
  readonly property: BeanProperty;
  readonly names: readonly string[];
}

/** The properties whose keys lie in one object: its class's own, and those of the values unwrapped into it. */
export function flatten(
  request: CodecRequest<unknown>,
  properties: readonly BeanProperty[],
  outer: readonly ResolvedType[] = [request.type],
): Keyed[] {
  return properties.flatMap((property) => {
    const { type, deserialized } = property;
    const options = unwrapping(property);
    if (!options || !deserialized || !type.class || outer.includes(type)) return { property, names: keysOf(property) };
    const { prefix = "", suffix = "" } = options;
    const inner = flatten(request, request.introspect(type).properties, [...outer, type]);
    return inner.map((each) => ({ ...each, names: each.names.map((name) => prefix + name + suffix) }));
  });
}
