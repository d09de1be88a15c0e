// Writing an id that lies below the top.
import { JsonAnyGetter, JsonIgnoreProperties } from "@pollock/annotations";
import { type JsonGenerator, type JsonParser, TokenBuffer } from "@pollock/core";
import type { CodecRequest, JsonSerializer, ResolvedType, SerializationContext } from "@pollock/databind";
import { quote } from "./classes.js";
import { formWithId } from "./forms.js";
import type { Level } from "./levels.js";
import type { IdOf } from "./once.js";
import { during, pathInside, pathOf, propertyNamed, wrapperForm, wrapperOf } from "./within.js";

type Request = CodecRequest<JsonSerializer>;

const OWED = Symbol("the type id that a wrapper is to write");

/** The ids of one class: the one to write, all that it may be written with if they are known, and a test of others. */
interface Ids {
  readonly idOf: IdOf;
  readonly known: readonly string[] | undefined;
  readonly names: (id: string) => boolean;
}

/** An id on its way into a wrapper. */
interface Owed {
  readonly id: string;
  readonly names: Ids["names"];
  readonly owner: unknown;
  isWritten?: boolean;
}

function writeBare(gen: JsonGenerator, [key, ...rest]: readonly string[], id: string): void {
  if (!rest.length) return gen.writeStringField(key, id);
  gen.writeFieldName(key);
  gen.writeStartObject();
  writeBare(gen, rest, id);
  gen.writeEndObject();
}

/** Copies the value that the parser stands on, with the id at the end of `path`. */
function merge(parser: JsonParser, gen: JsonGenerator, path: readonly string[], owed: Owed): void {
  const isNull = parser.hasToken("VALUE_NULL");
  if (!path.length) {
    const held = isNull ? "" : parser.getValueAsString();
    if (held === "" || held === owed.id) return gen.writeString(owed.id);
    if (held !== null && owed.names(held)) return gen.writeString(held);
    throw new Error(`The wrapper holds something else in the place of the type id ${quote(owed.id)}.`);
  }
  if (!isNull && !parser.hasToken("START_OBJECT")) {
    throw new Error(`The wrapper of the type id ${quote(owed.id)} must be written as an object.`);
  }
  const [key, ...rest] = path;
  gen.writeStartObject();
  const isHeld = parser.takeField(key, (at) => {
    gen.writeFieldName(key);
    merge(at, gen, rest, owed);
    return true;
  });
  if (!isHeld) writeBare(gen, path, owed.id);
  while (!isNull && parser.nextToken() === "FIELD_NAME") gen.copyCurrentStructure(parser);
  gen.writeEndObject();
}

/** A parser on the first token of what a codec writes. */
function written(codec: JsonSerializer, value: unknown, context: SerializationContext): JsonParser {
  const buffer = new TokenBuffer();
  codec.serialize(value, buffer, context);
  const parser = buffer.asParser();
  parser.nextToken();
  return parser;
}

/** For a codec of which only the output tells where the id can stand. */
function writeWhole(parser: JsonParser, gen: JsonGenerator, path: readonly string[], owed: Owed): void {
  if (parser.hasToken("START_OBJECT")) return merge(parser, gen, path, owed);
  gen.writeStartArray();
  gen.writeString(owed.id);
  gen.copyCurrentStructure(parser);
  gen.writeEndArray();
}

/** Writes one class with `bare`, and its id in the wrappers of `level`. */
export function withIdBelow(
  request: Request,
  level: Level,
  type: ResolvedType,
  bare: JsonSerializer,
  { idOf, known, names }: Ids,
): JsonSerializer {
  const path = pathOf(level);
  const [name] = path;
  const property = wrapperOf(request, level, type.class!, bare);
  const properties = bare.getProperties?.();
  const hasOthers = !!properties?.some((each) => each.getAnnotation(JsonAnyGetter));
  // A property is ignored by its member's name too, so one that goes by another name would be lost.
  const hasNamesake = !!properties?.some((each) => each !== property && each.member === name);
  const isStated = !!properties && (!!property || !!propertyNamed(request.introspect(type).properties, name));
  let rest: JsonSerializer | undefined;
  return {
    serialize(value, gen, context) {
      const id = idOf(value, context);
      if (id === undefined) return bare.serialize(value, gen, context);
      const owed: Owed = { id, names, owner: value };
      const isShared = (property?.get(value as object) ?? null) !== null;
      const omits = !isShared && (!!property || hasOthers);
      // A class with a creator may have members that are only found on the instance.
      const mayHold = !isStated && !hasNamesake && Object.hasOwn(value as object, name);
      if (!properties || !bare.serializeFields || mayHold || (omits && hasNamesake))
        return writeWhole(written(bare, value, context), gen, path, owed);
      gen.writeStartObject();
      if (isShared) during(context, OWED, owed, () => bare.serializeFields!(value, gen, context));
      // A view, a filter or an inclusion may have left the property out.
      if (!owed.isWritten) writeBare(gen, path, id);
      const fields = omits ? (rest ??= request.next(type, JsonIgnoreProperties(name))) : bare;
      if (!isShared) fields.serializeFields!(value, gen, context);
      gen.writeEndObject();
    },
    isEmpty: bare.isEmpty?.bind(bare),
    wireForm: () =>
      formWithId(level, property && level.info.defaultImpl ? undefined : known, bare, {
        title: type.class!.name,
        isOptional: !known,
      }),
  };
}

/** Keeps a value that is written with no id from putting that of a value around it into its own wrapper. */
function keptApart(request: Request, codec: JsonSerializer): JsonSerializer {
  if (!codec.getProperties?.().some((each) => pathInside(request, each))) return codec;
  const apart =
    (write: JsonSerializer["serialize"]): JsonSerializer["serialize"] =>
    (value, gen, context) => {
      const owed = context.getAttribute(OWED) as Owed | undefined;
      during(context, OWED, owed?.owner === value ? owed : undefined, () => write.call(codec, value, gen, context));
    };
  return {
    serialize: apart(codec.serialize),
    serializeFields: codec.serializeFields && apart(codec.serializeFields),
    isEmpty: codec.isEmpty?.bind(codec),
    getProperties: codec.getProperties.bind(codec),
    wireForm: codec.wireForm?.bind(codec),
  };
}

/** For a property that is a wrapper, a codec that puts the id in. For any other, `given`. */
export function wrapperSerializer(request: Request, given: JsonSerializer | undefined): JsonSerializer | undefined {
  const path = request.isContent ? undefined : pathInside(request, request.property);
  if (!path) return given && keptApart(request, given);
  const inner = given ?? request.next();
  return {
    serialize(value, gen, context) {
      const owed = context.getAttribute(OWED) as Owed | undefined;
      if (!owed || owed.isWritten) return inner.serialize(value, gen, context);
      owed.isWritten = true;
      merge(written(inner, value, context), gen, path, owed);
    },
    isEmpty: inner.isEmpty?.bind(inner),
    getProperties: inner.getProperties?.bind(inner),
    wireForm: () => wrapperForm(path, inner, true),
  };
}
