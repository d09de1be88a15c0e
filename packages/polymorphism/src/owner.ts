// Writing an object that has external type ids: each of their keys comes once.
import { JsonAnyGetter, JsonIgnoreProperties } from "@pollock/annotations";
import type { CodecRequest, JsonSerializer, SerializationContext } from "@pollock/databind";
import { externalKey } from "./external.js";
import { flatten } from "./unwrapped.js";
import { wrapperSerializer } from "./within-write.js";

const WRITTEN = Symbol("external type ids that are written");

/** For a key that several properties share: whether their owner has this id under it already. If not, it has now. */
export function isRepeat(context: SerializationContext, key: string, id: string): boolean {
  const written = context.getAttribute(WRITTEN) as Map<string, string> | undefined;
  if (written?.get(key) === id) return true;
  written?.set(key, id);
  return false;
}

function sharing(write: JsonSerializer["serialize"]): JsonSerializer["serialize"] {
  return (value, gen, context) => {
    const outer = context.getAttribute(WRITTEN);
    context.setAttribute(WRITTEN, new Map());
    try {
      write(value, gen, context);
    } finally {
      context.setAttribute(WRITTEN, outer);
    }
  };
}

export const ownerSerializer = (request: CodecRequest<JsonSerializer>): JsonSerializer | undefined =>
  wrapperSerializer(request, withExternalIds(request));

function withExternalIds(request: CodecRequest<JsonSerializer>): JsonSerializer | undefined {
  if (!request.type.class) return undefined;
  const whole = request.next();
  const properties = whole.getProperties?.() ?? [];
  const keys = properties.flatMap((each) => externalKey(each) ?? []);
  if (!keys.length) return whole;
  const members = flatten(request, properties).flatMap(({ property, names }) => [property.member, ...names]);
  const bare = keys.filter((key) => !members.includes(key));
  const hasOthers = properties.some((each) => each.getAnnotation(JsonAnyGetter));
  const inner = hasOthers && bare.length ? request.next(undefined, JsonIgnoreProperties(bare)) : whole;
  if (new Set(keys).size === keys.length) return inner;
  return {
    serialize: sharing(inner.serialize.bind(inner)),
    serializeFields: inner.serializeFields && sharing(inner.serializeFields.bind(inner)),
    getProperties: inner.getProperties?.bind(inner),
    wireForm: inner.wireForm?.bind(inner),
  };
}
