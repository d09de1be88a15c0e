import { As, Id } from "@pollock/annotations";
import type { WireForm } from "@pollock/databind";
import type { Level } from "./levels.js";

/** The form of an object with an id at the end of `path`. If it `isClosed`, the objects further in hold nothing else. */
export function formAround(
  [key, ...rest]: readonly string[],
  id: object,
  isOptional: boolean,
  isClosed: boolean,
): WireForm {
  const inner = rest.length ? { ...formAround(rest, id, isOptional, isClosed), additionalProperties: !isClosed } : id;
  return { type: "object", properties: { [key]: inner }, required: isOptional ? [] : [key] };
}

/** The form of one subtype with its id. `ids` is absent if they are not known. */
export function formWithId(
  { include, key, info, wrappers = [] }: Level,
  ids: readonly string[] | undefined,
  codec: { wireForm?(): WireForm },
  { title, isOptional = false, isClosed = false }: { title: string; isOptional?: boolean; isClosed?: boolean },
): WireForm {
  if (info.use === Id.DEDUCTION || include === As.EXTERNAL_PROPERTY) return { allOf: [codec] };
  const id = !ids ? { type: "string" } : ids.length === 1 ? { const: ids[0] } : { enum: [...new Set(ids)] };
  if (include === As.WRAPPER_OBJECT) {
    return { type: "object", propertyNames: id, additionalProperties: codec, minProperties: 1, maxProperties: 1 };
  }
  const pair = { type: "array", prefixItems: [id, codec], minItems: 2, maxItems: 2 };
  if (include === As.WRAPPER_ARRAY) return isOptional ? { anyOf: [pair, codec] } : pair;
  const keyed = formAround([...wrappers, key], id, isOptional, isClosed);
  const own = codec.wireForm?.();
  if (own?.type === "object" || own?.$include) return { ...keyed, title, $include: [codec] };
  return { anyOf: [keyed, pair, ...(isOptional ? [codec] : [])] };
}
