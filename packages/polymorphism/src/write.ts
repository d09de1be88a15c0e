import {
  As,
  type Class,
  Id,
  JsonSubTypes,
  JsonType,
  JsonTypeId,
  JsonTypeInfo,
  type Subtype,
  t,
} from "@pollock/annotations";
import { type JsonGenerator, TokenBuffer } from "@pollock/core";
import {
  type CodecRequest,
  InvalidDefinitionError,
  type JsonSerializer,
  type SerializationContext,
  SerializationFeature,
  type WireForm,
  withWriteShortcut,
} from "@pollock/databind";
import { isWithin, lineage } from "./classes.js";
import { externalKey } from "./external.js";
import { formWithId } from "./forms.js";
import { hasKey, type Level, levelsOf } from "./levels.js";
import { idGivenBy } from "./member-id.js";
import { afterIds, type IdOf } from "./once.js";
import { isRepeat } from "./owner.js";
import { Subtypes } from "./subtypes.js";
import { isUnwrapped } from "./unwrapped.js";
import { withIdBelow } from "./within-write.js";

type Request = CodecRequest<JsonSerializer>;
type Picker = (value: unknown, context: SerializationContext) => JsonSerializer;

/** The id of one class at one level. Unless it `isFree`, it is `fixed`. */
interface LevelId {
  readonly level: Level;
  readonly idOf: IdOf;
  readonly fixed: string;
  readonly isFree: boolean;
  readonly isOptional: boolean;
  readonly subtypes: Subtypes;
}

function writePair(id: string, gen: JsonGenerator, write: () => void): void {
  gen.writeStartArray();
  gen.writeString(id);
  write();
  gen.writeEndArray();
}

/** For a serializer that gives no keys apart: only its output tells whether the id can stand inside it. */
function writeBuffered(key: string, id: string, buffer: TokenBuffer, gen: JsonGenerator): void {
  const parser = buffer.asParser();
  if (parser.nextToken() !== "START_OBJECT") return writePair(id, gen, () => gen.copyCurrentStructure(parser));
  gen.writeStartObject();
  gen.writeStringField(key, id);
  const isRepeated = parser.peekField(key, (at) => at.hasToken("VALUE_STRING") && at.getText() === id);
  if (isRepeated) parser.takeField(key, () => true);
  while (parser.nextToken() === "FIELD_NAME") gen.copyCurrentStructure(parser);
  gen.writeEndObject();
}

function withId({ include, key }: Level, idOf: IdOf, inner: JsonSerializer, pick?: Picker): JsonSerializer {
  const writeFields = (value: unknown, gen: JsonGenerator, context: SerializationContext): void => {
    const id = idOf(value, context);
    if (id !== undefined) gen.writeStringField(key, id);
    (pick?.(value, context) ?? inner).serializeFields!(value, gen, context);
  };
  if (include === As.PROPERTY && inner.serializeFields) {
    const serialize: JsonSerializer["serialize"] = (value, gen, context) => {
      const id = idOf(value, context);
      const rest = pick?.(value, context) ?? inner;
      if (id !== undefined && gen.writeTypeId?.(id, key)) return rest.serialize(value, gen, context);
      gen.writeStartObject();
      if (id !== undefined) gen.writeStringField(key, id);
      rest.serializeFields!(value, gen, context);
      gen.writeEndObject();
    };
    return withWriteShortcut({ serialize, serializeFields: writeFields }, (value, context) => {
      const id = idOf(value, context);
      return id === undefined ? id : { codec: pick?.(value, context) ?? inner, value, first: [key, id] };
    });
  }
  return {
    serialize(value, gen, context) {
      const id = idOf(value, context);
      if (id === undefined || gen.writeTypeId?.(id, key)) return inner.serialize(value, gen, context);
      if (include === As.WRAPPER_ARRAY) return writePair(id, gen, () => inner.serialize(value, gen, context));
      if (include === As.WRAPPER_OBJECT) {
        gen.writeStartObject();
        gen.writeFieldName(id);
        inner.serialize(value, gen, context);
        return gen.writeEndObject();
      }
      const buffer = new TokenBuffer();
      inner.serialize(value, buffer, context);
      writeBuffered(key, id, buffer, gen);
    },
  };
}

/**
 * The subtypes that name `type`. A type variable has no bound to bring a list of them, so where nothing binds it the
 * value's own parents stand in.
 */
function namesFor(
  request: Request,
  level: Level,
  declared: Class,
  type: Class,
  registered: readonly Subtype[],
): Subtypes {
  const subtypes = new Subtypes(request, level, declared, registered);
  const stated = level.holder?.getAnnotation(JsonType)?.value;
  if (declared !== Object || !stated || stated === t.unknown || subtypes.ids.has(type)) return subtypes;
  const bound = lineage(type).find((each) => request.annotationsOf(each, true).getAnnotation(JsonSubTypes));
  return bound ? new Subtypes(request, level, bound, registered) : subtypes;
}

/** The serializer of exactly one class, with all its ids. */
function serializerOf(request: Request, declared: Class, type: Class, registered: readonly Subtype[]): JsonSerializer {
  const levels = levelsOf(request, declared, type);
  const exact = type === request.type.class ? request.type : request.specialize(type);
  const bare = request.next(exact);
  const [source, rival] = bare.getProperties
    ? request.introspect(type).properties.filter((each) => each.getAnnotation(JsonTypeId))
    : [];
  if (rival) {
    throw new InvalidDefinitionError(
      `${type.name} has @JsonTypeId on both ${source.member} and ${rival.member}: keep one.`,
    );
  }
  const ids = levels.map((level, index): LevelId => {
    const subtypes = namesFor(request, level, declared, type, registered);
    const nested = levels[index + 1]?.base;
    const named = nested
      ? (lineage(type)
          .reverse()
          .find((each) => isWithin(each, nested) && subtypes.ids.has(each)) ?? nested)
      : type;
    const { resolver } = subtypes;
    const member = nested ? undefined : source;
    const fixed = subtypes.idOf(named);
    const idOf: IdOf = member
      ? idGivenBy(request, member)
      : (value) => (resolver ? (resolver.idFromValue(value) ?? undefined) : fixed);
    const isOptional = !!resolver || level.include === As.EXISTING_PROPERTY;
    return { level, idOf, fixed, subtypes, isOptional, isFree: isOptional || !!member };
  });
  const [first] = ids;
  if (first?.level.wrappers && first.level.include === As.PROPERTY) {
    const { level, idOf, subtypes, fixed, isFree } = first;
    const known = isFree ? undefined : (subtypes.ids.get(type) ?? [fixed]);
    return withIdBelow(request, level, exact, bare, { idOf, known, names: (id) => subtypes.reads(id, type) });
  }
  const inside = ids.filter(({ level }) => hasKey(level) && level.include === As.PROPERTY);
  const pick = afterIds(
    request,
    exact,
    bare,
    inside.map(({ level, idOf }) => ({ key: level.key, idOf })),
  );
  return ids.reduceRight((inner: JsonSerializer, { level, idOf, fixed, isFree, isOptional }): JsonSerializer => {
    const isSilent = level.info.use === Id.DEDUCTION || level.include === As.EXISTING_PROPERTY;
    const own: JsonSerializer =
      isSilent || level.include === As.EXTERNAL_PROPERTY
        ? { serialize: inner.serialize.bind(inner), serializeFields: inner.serializeFields?.bind(inner) }
        : withId(level, idOf, inner, inner === bare ? pick : undefined);
    if (level.include === As.EXTERNAL_PROPERTY && !isSilent) {
      const siblings = request.introspect(request.property!.owner).properties;
      if (!siblings.some(({ name, serialized }) => serialized && name === level.key)) {
        const isShared = siblings.filter((each) => externalKey(each) === level.key).length > 1;
        own.serializeSiblings = (value, gen, context) => {
          const id = idOf(value, context);
          if (id !== undefined && !(isShared && isRepeat(context, level.key, id))) gen.writeStringField(level.key, id);
        };
      }
    }
    own.isEmpty = inner.isEmpty?.bind(inner);
    own.wireForm = () => {
      // A member under the same key comes after the id, and is what most parsers keep.
      const isRepeated = bare.getProperties?.().some(({ name }) => name === level.key) && level.include === As.PROPERTY;
      return formWithId(level, isFree || isRepeated ? undefined : [fixed], inner, { title: type.name, isOptional });
    };
    return own;
  }, bare);
}

/** The listed classes that a value of `declared` may have, through every nested id. */
function knownClasses(request: CodecRequest<unknown>, declared: Class, registered: readonly Subtype[]): Class[] {
  const found = new Set<Class>();
  const visit = (type: Class): void => {
    const levels = levelsOf(request, declared, type);
    const { ids } = new Subtypes(request, levels.at(-1)!, type, registered);
    for (const each of ids.keys()) {
      if (!isWithin(each, type)) continue;
      if (levelsOf(request, declared, each).length > levels.length) visit(each);
      else found.add(each);
    }
  };
  visit(declared);
  return [...found];
}

export function typeSerializer(request: Request, registered: readonly Subtype[]): JsonSerializer | undefined {
  const { property } = request;
  const type = request.type.class;
  if (!type || !request.getAnnotation(JsonTypeInfo) || [String, Number, Boolean, BigInt].includes(type as never))
    return undefined;
  const isPlaced = !!property?.getAnnotation(JsonTypeInfo);
  // Jackson gives a member that is declared as Object no id, and a Java reader expects none.
  if (!isPlaced && !request.isContent && property?.getAnnotation(JsonType)?.value === t.unknown) return undefined;
  const declared = request.declaredType.class ?? (isPlaced ? Object : type);
  const levels = levelsOf(request, declared, type);
  if (!levels.length) return undefined;
  if (isUnwrapped(request)) {
    const feature = SerializationFeature.FAIL_ON_UNWRAPPED_TYPE_IDENTIFIERS;
    if (!request.isEnabled(feature)) return undefined;
    throw new InvalidDefinitionError(
      `${type.name} has a type id, which unwrapping would drop: do not unwrap it, or disable ${feature}.`,
    );
  }
  const codec = serializerOf(request, declared, type, registered);
  if (type !== request.declaredType.class) return codec;
  const wireForm = (): WireForm => {
    const isOpen = levels.some((level) => new Subtypes(request, level, declared, registered).resolver);
    const classes = knownClasses(request, declared, registered);
    if (isOpen || !classes.length) return {};
    const forms = classes.map((each) => serializerOf(request, declared, each, registered).wireForm!());
    return forms.length === 1 ? forms[0] : { title: declared.name, anyOf: forms };
  };
  return Object.assign(codec, { wireForm });
}
