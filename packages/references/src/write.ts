import {
  JsonAnyGetter,
  JsonIdentityReference,
  JsonIgnoreProperties,
  JsonUnwrapped,
  JsonPropertyOrder,
  JsonType,
  ObjectIdGenerators,
  t,
} from "@pollock/annotations";
import type { JsonGenerator } from "@pollock/core";
import {
  type BeanProperty,
  type CodecRequest,
  InvalidDefinitionError,
  JsonMappingError,
  type JsonSerializer,
  type SerializationContext,
  withWriteShortcut,
  type WriteShortcut,
} from "@pollock/databind";
import {
  ByScope,
  ID_FORMS,
  type Identity,
  identityOf,
  idPropertyOf,
  isUnwrapped,
  noIdProperty,
  stateIn,
} from "./identity.js";
import { REF_FORM, REF_SERIALIZER } from "./jsog.js";

interface Known {
  readonly id: unknown;
  /** Its object has been written in full. */
  isWritten: boolean;
  /** But a view or an ignoral kept its id out. */
  isHidden?: boolean;
}

class Written extends ByScope<Map<unknown, Known>> {
  constructor() {
    super(() => new Map());
  }
}

/** `crypto.randomUUID` is absent from pages that are not served securely. */
function randomUuid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6] & 15) | 64;
  bytes[8] = (bytes[8] & 63) | 128;
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** The id of the `count`th object of a scope. */
function generate(generator: ObjectIdGenerators, count: number): string | number {
  if (generator === ObjectIdGenerators.IntSequenceGenerator) return count;
  return generator === ObjectIdGenerators.JSOGGenerator ? String(count) : randomUuid();
}

const knownIn = (context: SerializationContext, identity: Identity): Map<unknown, Known> =>
  stateIn(context, Written).of(identity);

const writeGenerated = (id: unknown, gen: JsonGenerator): void =>
  typeof id === "number" ? gen.writeNumber(id) : gen.writeString(id as string);

const GENERATED_ID: JsonSerializer = {
  serialize: (id, gen) => void (gen.writeObjectRef?.(String(id)) || writeGenerated(id, gen)),
};

/** Writes an object that is known as its id alone, with no type id. */
export function referenceSerializer(request: CodecRequest<JsonSerializer>): JsonSerializer | undefined {
  const identity = identityOf(request);
  if (!identity) return undefined;
  const { generator, type, key } = identity;
  const isProperty = generator === ObjectIdGenerators.PropertyGenerator;
  const property = isProperty ? idPropertyOf(request, identity) : undefined;
  const idCodec = property && request.find(property.getAnnotation(JsonType) ? property.type : t.unknown, property);
  const isJsog = generator === ObjectIdGenerators.JSOGGenerator;
  const referenceCodec = idCodec ?? (isJsog ? REF_SERIALIZER : GENERATED_ID);
  const alwaysAsId = request.getAnnotation(JsonIdentityReference)?.alwaysAsId;
  const inner = request.next();

  function enter(value: unknown, context: SerializationContext): Known {
    // A base class may lack the property that its subtypes have, so only an instance shows the fault.
    if (isProperty && !property) throw noIdProperty(identity!);
    const all = knownIn(context, identity!);
    let known = all.get(value);
    if (!known) {
      const id = property ? property.get(value as object) : generate(generator, all.size + 1);
      all.set(value, (known = { id: id ?? null, isWritten: false }));
    }
    return known;
  }

  /** The object in full, or else its id. */
  function next(value: unknown, context: SerializationContext): WriteShortcut {
    const known = enter(value, context);
    if (alwaysAsId ? known.id === null : known.isWritten && known.isHidden) {
      const why = alwaysAsId ? "is null" : "was left out where the object was written";
      throw new JsonMappingError(
        "UNWRITABLE_VALUE",
        `A reference to this ${type.name} cannot be written: its id "${key}" ${why}.`,
      );
    }
    if (alwaysAsId || (known.isWritten && known.id !== null)) return { codec: referenceCodec, value: known.id };
    known.isWritten = true;
    return { codec: inner, value };
  }

  function serialize(given: unknown, gen: JsonGenerator, context: SerializationContext): void {
    const { codec, value } = next(given, context);
    codec.serialize(value, gen, context);
  }

  const codec: JsonSerializer = {
    serialize,
    serializeFields:
      inner.serializeFields &&
      ((value, gen, context) => {
        const known = enter(value, context);
        if (known.isWritten)
          throw new JsonMappingError(
            "UNWRITABLE_VALUE",
            `This ${type.name} comes again, and an id cannot be unwrapped.`,
          );
        known.isWritten = true;
        inner.serializeFields!(value, gen, context);
      }),
    serializeSiblings: inner.serializeSiblings?.bind(inner),
    wireForm() {
      const id = isJsog ? REF_FORM : (idCodec ?? ID_FORMS[generator] ?? { type: ["string", "number"] });
      return alwaysAsId ? { allOf: [id] } : { anyOf: [inner, id] };
    },
  };
  return withWriteShortcut(codec, next);
}

/** The serializer of what follows a generated id. No any-getter may write the id's key again. */
function besideId(request: CodecRequest<JsonSerializer>, key: string): JsonSerializer {
  const inner = request.next();
  const properties = inner.getProperties?.() ?? [];
  const addsKeys = properties.some((each) => each.getAnnotation(JsonAnyGetter) ?? each.getAnnotation(JsonUnwrapped));
  return addsKeys && !hasMember(request, properties, key) ? request.next(undefined, JsonIgnoreProperties(key)) : inner;
}

/** Whether ignoring `key` would drop a member, here or in a value that is unwrapped. */
function hasMember(request: CodecRequest<unknown>, properties: readonly BeanProperty[], key: string): boolean {
  const places = properties.map((property) => ({ property, key, outer: [] as unknown[] }));
  for (const { property, key: name, outer } of places) {
    const { type } = property;
    if (property.name === name || property.member === name) return true;
    if (!isUnwrapped(property) || outer.includes(type) || (!type.class && type.kind !== "object")) continue;
    const { prefix = "", suffix = "" } = property.getAnnotation(JsonUnwrapped)!;
    if (!name.startsWith(prefix) || !name.endsWith(suffix)) continue;
    const inner = { key: name.slice(prefix.length, name.length - suffix.length), outer: [...outer, type] };
    places.push(...request.introspect(type).properties.map((each) => ({ ...inner, property: each })));
  }
  return false;
}

/** Writes an object in full, with its id first. */
export function idSerializer(request: CodecRequest<JsonSerializer>): JsonSerializer | undefined {
  const identity = identityOf(request);
  if (!identity) return undefined;
  const { generator, type, key } = identity;
  const isProperty = generator === ObjectIdGenerators.PropertyGenerator;
  const inner = isProperty ? request.next(undefined, JsonPropertyOrder(key)) : besideId(request, key);
  if (!inner.serializeFields) {
    if (request.getAnnotation(JsonIdentityReference)?.alwaysAsId) return inner;
    throw new InvalidDefinitionError(
      `${type.name} is not written by its properties, so it has no place for an object id: drop @JsonIdentityInfo.`,
    );
  }
  // Where the id is written as any property is, there is nothing to add or to note.
  if (isProperty && inner.getProperties?.().some(({ name }) => name === key)) return inner;
  const serializeFields = (value: unknown, gen: JsonGenerator, context: SerializationContext): void => {
    const known = knownIn(context, identity).get(value)!;
    if (isProperty) known.isHidden = !!inner.getProperties;
    else {
      gen.writeFieldName(key);
      writeGenerated(known.id, gen);
    }
    inner.serializeFields!(value, gen, context);
  };
  const idOf = (value: unknown, context: SerializationContext) =>
    knownIn(context, identity).get(value)!.id as string | number;
  const mayBeNative = !isProperty && generator !== ObjectIdGenerators.JSOGGenerator;
  const serialize: JsonSerializer["serialize"] = (value, gen, context) => {
    if (mayBeNative && gen.writeObjectId?.(String(idOf(value, context)))) return inner.serialize(value, gen, context);
    gen.writeStartObject();
    serializeFields(value, gen, context);
    gen.writeEndObject();
  };
  const codec: JsonSerializer = {
    serialize,
    serializeFields,
    getProperties: inner.getProperties?.bind(inner),
    wireForm: () => ({
      title: request.type.name,
      type: "object",
      ...(!isProperty && { properties: { [key]: ID_FORMS[generator] }, required: [key] }),
      $include: [inner],
    }),
  };
  return isProperty
    ? codec
    : withWriteShortcut(codec, (value, context) => ({ codec: inner, value, first: [key, idOf(value, context)] }));
}
