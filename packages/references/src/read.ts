import { JsonIgnoreProperties, ObjectIdGenerators, t } from "@pollock/annotations";
import type { JsonParser } from "@pollock/core";
import {
  type CodecRequest,
  type DeserializationContext,
  InvalidDefinitionError,
  type JsonDeserializer,
  type PickedCodec,
  withReadShortcut,
} from "@pollock/databind";
import { ID_FORMS, type Identity, identityOf, idPropertyOf, isUnwrapped, noIdProperty, stateIn } from "./identity.js";
import { isRef, readJsogId, REF_FORM } from "./jsog.js";
import { type Entry, type Id, keyOf, Objects } from "./objects.js";

type Request = CodecRequest<JsonDeserializer>;

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

const isJsog = ({ generator }: Identity): boolean => generator === ObjectIdGenerators.JSOGGenerator;

/** JSOG has none: its ids are strings as they stand. */
function idCodecOf(request: Request, identity: Identity): JsonDeserializer | undefined {
  if (isJsog(identity)) return undefined;
  if (identity.generator === ObjectIdGenerators.IntSequenceGenerator) return request.find(t.int);
  if (identity.generator !== ObjectIdGenerators.PropertyGenerator) return request.find(String);
  const property = idPropertyOf(request, identity);
  return property ? request.find(property.type, property) : request.find(t.unknown);
}

/** The id that a scalar was read as, or `undefined` if it is none that the generator makes. */
function idFrom(value: unknown, { generator }: Identity): Id | undefined {
  if (generator !== ObjectIdGenerators.UUIDGenerator) return { value, key: keyOf(value) };
  const text = String(value).toLowerCase();
  return UUID.test(text) ? { value: text, key: text } : undefined;
}

/** An id that is read as an object, such as a date, is compared by its spelling, which a shortcut does not see. */
const scalarId = (value: unknown, identity: Identity): Id | undefined =>
  typeof value === "object" ? undefined : idFrom(value, identity);

/** The id that the parser stands on, or `undefined` if it reads as null. */
function readId(
  codec: JsonDeserializer | undefined,
  identity: Identity,
  parser: JsonParser,
  context: DeserializationContext,
): Id | undefined {
  if (parser.hasToken("VALUE_NULL")) return undefined;
  if (!codec) return idFrom(readJsogId(parser, context), identity);
  if (parser.currentToken()!.startsWith("START"))
    throw context.mismatch(parser, "an object id, which is a string or a number");
  const value = codec.deserialize(parser, context);
  if (value === null) return undefined;
  const id = typeof value === "object" ? { value, key: keyOf(parser.getText()) } : idFrom(value, identity);
  if (id) return id;
  throw context.mismatch(parser, "a UUID");
}

/** Reads a scalar, or JSOG's object, as a reference, before any type id is looked for. */
export function referenceDeserializer(request: Request): JsonDeserializer | undefined {
  const identity = identityOf(request);
  if (!identity) return undefined;
  if (!request.isContent && isUnwrapped(request.property)) {
    throw new InvalidDefinitionError(
      `${identity.type.name} has an object id, so it cannot be read unwrapped: use ObjectIdGenerators.None on the property.`,
    );
  }
  const inner = request.next();
  const idCodec = idCodecOf(request, identity);
  const hasRefObjects = isJsog(identity);
  function deserialize(parser: JsonParser, context: DeserializationContext, target?: unknown): unknown {
    const token = parser.currentToken();
    if (token === "START_ARRAY" || (token === "START_OBJECT" && !(hasRefObjects && isRef(parser)))) {
      return target && inner.update ? inner.update(parser, context, target) : inner.deserialize(parser, context);
    }
    const id = readId(idCodec, identity!, parser, context);
    return id ? stateIn(context, Objects).find(identity!, id, parser, context) : null;
  }
  function convert(value: unknown, context: DeserializationContext): object | undefined {
    const id = scalarId(value, identity!);
    return id && stateIn(context, Objects).known(identity!, id);
  }
  const codec: JsonDeserializer = {
    deserialize,
    update: deserialize,
    getEmptyValue: inner.getEmptyValue?.bind(inner),
    wireForm: () => ({ anyOf: [inner, hasRefObjects ? REF_FORM : (ID_FORMS[identity.generator] ?? idCodec)] }),
  };
  // A shortcut would take a JSOG reference for an object in full.
  if (hasRefObjects) return codec;
  return withReadShortcut(codec, () => ({ scalar: { codec: idCodec, convert }, object: inner }));
}

/** Reads an object in full, and makes it known by its id as early as it exists. */
export function idDeserializer(request: Request): JsonDeserializer | undefined {
  const identity = identityOf(request);
  if (!identity) return undefined;
  const { key, generator, type } = identity;
  const isProperty = generator === ObjectIdGenerators.PropertyGenerator;
  const isMember = !!idPropertyOf(request, identity);
  if (isProperty && !isMember) throw noIdProperty(identity);
  // The id's key may be null or come twice, and is then no unknown key.
  const inner = isMember ? request.next() : request.next(undefined, JsonIgnoreProperties(key));
  const idCodec = idCodecOf(request, identity);

  function read(parser: JsonParser, context: DeserializationContext, target?: unknown): unknown {
    const objects = stateIn(context, Objects);
    let entry: Entry | undefined;
    let isSent = false;
    const claim = (at: JsonParser): Id | undefined => {
      const id = readId(idCodec, identity!, at, context);
      isSent = true;
      entry = id && objects.define(identity!, id, at);
      return id;
    };
    const native = isProperty || isJsog(identity!) ? undefined : parser.getObjectId?.();
    if (native !== undefined)
      isSent = !!(entry = objects.define(identity!, { value: native, key: keyOf(native) }, parser));
    const id =
      native !== undefined
        ? { value: native, key: keyOf(native) }
        : isProperty
          ? parser.peekField(key, claim)
          : parser.takeField(key, claim);
    if (!isSent && !target && isEmptyObject(parser))
      throw context.mismatch(parser, `an object for ${type.name} with its id "${key}"`);
    let isEarly = false;
    const bind = (object: unknown): void => {
      isEarly = true;
      if (id && object) objects.bind(identity!, id, entry!, object);
    };
    if (target) bind(target);
    const result = target
      ? inner.update!(parser, context, target)
      : inner.deserializeEarly
        ? inner.deserializeEarly(parser, context, bind)
        : inner.deserialize(parser, context);
    // As in Jackson, only an object that a creator builds must have its generated id.
    if (!isSent && !isEarly && !isProperty) throw context.mismatch(parser, `the id "${key}" in this ${type.name}`);
    context.whenResolved(result, bind);
    return result;
  }

  function pick(value: unknown, context: DeserializationContext): PickedCodec | undefined {
    const objects = stateIn(context, Objects);
    const id = scalarId(value, identity!);
    const entry = id && objects.claim(identity!, id);
    return (
      entry && {
        codec: inner,
        keepsKey: isProperty,
        created: (object) => object && objects.bind(identity!, id, entry, object),
      }
    );
  }

  const codec: JsonDeserializer = {
    deserialize: read,
    update: inner.update && read,
    getEmptyValue: inner.getEmptyValue?.bind(inner),
    getProperties: inner.getProperties?.bind(inner),
    wireForm: () => ({
      title: request.type.name,
      type: "object",
      properties: isProperty ? {} : { [key]: ID_FORMS[generator] },
      $include: [inner],
    }),
  };
  return inner.deserializeEarly ? withReadShortcut(codec, () => ({ object: { key, codec: idCodec, pick } })) : codec;
}

function isEmptyObject(parser: JsonParser): boolean {
  const start = parser.bookmark();
  const isEmpty = parser.hasToken("START_OBJECT") && parser.nextToken() === "END_OBJECT";
  parser.rewind(start);
  return isEmpty;
}
