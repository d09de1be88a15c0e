// An external id stands in the owner of its value. The owner's deserializer looks it up, and leaves it in the context.
import { As, Id, JsonTypeInfo } from "@pollock/annotations";
import type { JsonParser } from "@pollock/core";
import {
  type BeanProperty,
  type CodecRequest,
  type DeserializationContext,
  DeserializationFeature,
  type JsonDeserializer,
  MismatchedInputError,
} from "@pollock/databind";
import { isSingle, quote } from "./classes.js";
import { findKey, idUnder, takesAnyCase } from "./keys.js";
import { keyOf } from "./levels.js";
import { flatten, isUnwrapped } from "./unwrapped.js";
import { wrapperDeserializer } from "./within-read.js";

const IDS = Symbol("external type ids");

type Ids = ReadonlyMap<string, string | undefined>;

/** The id under `key` in the object that is being read. */
export const externalId = (context: DeserializationContext, key: string): string | undefined =>
  (context.getAttribute(IDS) as Ids | undefined)?.get(key);

export function externalKey(property: BeanProperty): string | undefined {
  const info = property.getAnnotation(JsonTypeInfo);
  return info?.include === As.EXTERNAL_PROPERTY && info.use !== Id.NONE && isSingle(property.type)
    ? keyOf(info)
    : undefined;
}

export const ownerDeserializer = (request: CodecRequest<JsonDeserializer>): JsonDeserializer | undefined =>
  wrapperDeserializer(request, withExternalIds(request));

function withExternalIds(request: CodecRequest<JsonDeserializer>): JsonDeserializer | undefined {
  // The ids of an unwrapped value are looked up by the owner of the object that they lie in.
  if (!request.type.class || isUnwrapped(request)) return undefined;
  const inner = request.next();
  const properties = inner.getProperties?.() ?? [];
  const all = flatten(request, properties);
  const holders = all.filter(({ property }) => externalKey(property));
  if (!holders.length) return inner;
  const anyCase = takesAnyCase(request, "PROPERTIES");
  const fold = (key: string): string => (anyCase ? key.toLowerCase() : key);
  const needsValue = request.isEnabled(DeserializationFeature.FAIL_ON_MISSING_EXTERNAL_TYPE_ID_PROPERTY);
  const keys = [...new Set(holders.map(({ property }) => externalKey(property)!))];
  const isMember = (key: string): boolean => all.some(({ names }) => names.includes(key));
  const bare = keys.filter((key) => !isMember(key));

  function around<T>(parser: JsonParser, context: DeserializationContext, read: () => T): T {
    const ids = new Map<string, string | undefined>();
    for (const key of parser.hasToken("START_OBJECT") ? keys : []) {
      ids.set(key, idUnder(parser, key, anyCase, !bare.includes(key)));
      // A null id is none, and no unknown key either.
      if (ids.get(key) === undefined && bare.includes(key))
        parser.takeField(key, (at) => at.hasToken("VALUE_NULL") || undefined);
    }
    for (const holder of needsValue ? holders : []) {
      const key = externalKey(holder.property)!;
      const [name] = holder.names;
      const names = holder.names.map(fold);
      if (ids.get(key) === undefined || findKey(parser, (each) => names.includes(fold(each))) !== undefined) continue;
      const place = { path: [...parser.currentPath(), name], location: parser.currentTokenLocation() };
      const message = `The key ${quote(name)} is missing, though ${quote(key)} gives its type.`;
      context.report(new MismatchedInputError("MISSING_PROPERTY", message, place));
    }
    const outer = context.getAttribute(IDS);
    context.setAttribute(IDS, ids);
    try {
      return read();
    } finally {
      context.setAttribute(IDS, outer);
    }
  }

  const { deserializeEarly, update } = inner;
  return {
    deserialize: (parser, context) => around(parser, context, () => inner.deserialize(parser, context)),
    deserializeEarly:
      deserializeEarly &&
      ((parser, context, created) =>
        around(parser, context, () => deserializeEarly.call(inner, parser, context, created))),
    update:
      update &&
      ((parser, context, target) => around(parser, context, () => update.call(inner, parser, context, target))),
    getEmptyValue: inner.getEmptyValue?.bind(inner),
    getProperties: () => properties,
    wireForm: () => ({
      title: request.type.name,
      type: "object",
      properties: Object.fromEntries(bare.map((key) => [key, { type: ["string", "null"] }])),
      $include: [inner],
    }),
  };
}
