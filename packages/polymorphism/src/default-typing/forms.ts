import { As } from "@pollock/annotations";
import type { WireForm } from "@pollock/databind";
import { type Inclusion, KEY } from "./settings.js";

interface Described {
  wireForm?(): WireForm;
}

const idForm = (ids: readonly string[]): WireForm => (ids.length === 1 ? { const: ids[0] } : { enum: ids });

/** A value in a wrapper. Under `As.PROPERTY` that is an array. */
export const wrappedForm = (include: Inclusion, ids: readonly string[], codec: Described): WireForm =>
  include === As.WRAPPER_OBJECT
    ? { type: "object", propertyNames: idForm(ids), additionalProperties: codec, minProperties: 1, maxProperties: 1 }
    : { type: "array", prefixItems: [idForm(ids), codec], minItems: 2, maxItems: 2 };

/** An object with the id among its keys, or `undefined` if the codec is known to have no object. */
export function keyedForm(ids: readonly string[], codec: Described): WireForm | undefined {
  const own = codec.wireForm?.() ?? {};
  const keyed = { type: "object", properties: { [KEY]: idForm(ids) }, required: [KEY] };
  if (own.type === "object" || own.$include)
    return { ...keyed, ...(own.title ? { title: own.title } : {}), $include: [codec] };
  return own.type ? undefined : keyed;
}

export const oneOf = (forms: readonly WireForm[], title: string | undefined): WireForm =>
  forms.length === 1 ? forms[0] : forms.length ? { ...(title && { title }), anyOf: forms } : { not: {} };
