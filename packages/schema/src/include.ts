// Flattens `$include`. An `allOf` would not do: an object that is closed to other keys would refuse those of its parts.
import type { WireForm } from "@pollock/databind";
import { split } from "./keywords.js";

type Lookup = (codecOrForm: object) => WireForm;
type Keyed = Readonly<Record<string, unknown>>;

/** The object form that a codec or a form comes to, and whether its keys may all be absent. */
function objectOf(part: object, formOf: Lookup, isOptional = false): [form: WireForm | undefined, isOptional: boolean] {
  const { $nullable, ...form } = formOf(part);
  const mayBeAbsent = isOptional || !!$nullable;
  if (form.type === "object") return [flattened(form, formOf), mayBeAbsent];
  const [, rules] = split(form);
  const only = Object.keys(rules).length === 1 ? (rules.allOf as object[] | undefined) : undefined;
  return only?.length === 1 ? objectOf(only[0], formOf, mayBeAbsent) : [undefined, true];
}

/** What two parts of one object allow for the keys that neither names. */
function others(a: unknown, b: unknown): unknown {
  if (a === true || b === true) return true;
  return a && b ? { anyOf: [a, b] } : a || (b ?? a);
}

export function flattened({ $include = [], ...own }: WireForm, formOf: Lookup): WireForm {
  return ($include as object[]).reduce<WireForm>((whole, part) => {
    const [form, isOptional] = objectOf(part, formOf);
    if (!form) return { ...whole, additionalProperties: true };
    const properties = new Map(Object.entries((whole.properties ?? {}) as Keyed));
    for (const [name, schema] of Object.entries((form.properties ?? {}) as Keyed)) {
      properties.set(name, properties.has(name) ? { allOf: [properties.get(name), schema] } : schema);
    }
    const joined = (key: string): unknown[] => [whole[key] ?? [], isOptional ? [] : (form[key] ?? [])].flat();
    return {
      ...whole,
      description: whole.description ?? (whole.title === form.title ? form.description : undefined),
      properties: Object.fromEntries(properties),
      patternProperties: { ...(whole.patternProperties as Keyed), ...(form.patternProperties as Keyed) },
      required: [...new Set(joined("required"))],
      allOf: joined("allOf"),
      additionalProperties: others(whole.additionalProperties, form.additionalProperties),
    };
  }, own);
}
