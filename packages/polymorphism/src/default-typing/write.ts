import { As, JsonSerialize, JsonType, type Subtype } from "@pollock/annotations";
import type { CodecRequest, JsonSerializer, ResolvedType, WireForm } from "@pollock/databind";
import { keyedForm, oneOf, wrappedForm } from "./forms.js";
import { familyOf, isLong, LONG } from "./jdk.js";
import { classesWithin, ownName, unnamed } from "./names.js";
import { isNatural, isOpen, isTyped } from "./places.js";
import { type Inclusion, KEY, type Settings } from "./settings.js";

type Request = CodecRequest<JsonSerializer>;

/** The type that a reader will expect, or `undefined` where only the value's own class tells, as at the root. */
function expected({ declaredType, property, isContent }: Request): ResolvedType | undefined {
  if (!isOpen(declaredType)) return declaredType;
  const options = property?.getAnnotation(JsonSerialize);
  if (isContent) return options?.contentConverter ? undefined : declaredType;
  if (!property || options?.converter) return undefined;
  // A member with no stated type is written by its value's class, but read by that of its initial value.
  return property.getAnnotation(JsonType) ? declaredType : property.type;
}

const hasIdKey = (map: unknown): boolean => (map instanceof Map ? map.has(KEY) : Object.hasOwn(map as object, KEY));

/** A plain object that is written as something other than its entries. */
const standsIn = (value: object): boolean =>
  typeof (value as { toJSON?: unknown }).toJSON === "function" ||
  (Symbol.iterator in value && !Object.keys(value).length);

function withId(
  include: Inclusion,
  id: string,
  inner: JsonSerializer,
  type: ResolvedType,
  isBare?: (value: object) => boolean,
): JsonSerializer {
  const isKeyed = include === As.PROPERTY && !!inner.serializeFields;
  const isMap = type.kind === "map" || type.kind === "record" || type.class?.prototype instanceof Map;
  return {
    serialize(value, gen, context) {
      if (isBare?.(value as object)) return inner.serialize(value, gen, context);
      // An entry under the id's key would pass for the id with any parser that keeps the last of two.
      if (isKeyed && !(isMap && hasIdKey(value))) {
        gen.writeStartObject();
        gen.writeStringField(KEY, id);
        inner.serializeFields!(value, gen, context);
        gen.writeEndObject();
      } else if (include === As.WRAPPER_OBJECT) {
        gen.writeStartObject();
        gen.writeFieldName(id);
        inner.serialize(value, gen, context);
        gen.writeEndObject();
      } else {
        gen.writeStartArray();
        gen.writeString(id);
        inner.serialize(value, gen, context);
        gen.writeEndArray();
      }
    },
    isEmpty: inner.isEmpty?.bind(inner),
    wireForm() {
      const keyed = isKeyed ? keyedForm([id], inner) : undefined;
      const wrapped = wrappedForm(include, [id], inner);
      return !keyed ? wrapped : isMap ? { anyOf: [keyed, wrapped] } : keyed;
    },
  };
}

export function defaultTypeSerializer(
  request: Request,
  settings: Settings,
  registered: readonly Subtype[],
): JsonSerializer | undefined {
  const { type } = request;
  const { include } = settings;
  const known = expected(request);
  const declared = known ?? type;
  // `Function` stands for a signal, whose content is written in its place.
  if (isNatural(type.class) || type.class === Function || !isTyped(request, declared, settings)) return undefined;

  const family = familyOf(type);
  if (family) {
    const bare = request.next();
    const isPlain = type.kind === "record" && isOpen(request.declaredType);
    const codec = withId(include, family.ids[0], bare, type, isPlain ? standsIn : undefined);
    if (type.class !== BigInt || known?.class === BigInt) return codec;
    // A Long is final, so it has no id where its own class decides.
    const long = known ? withId(include, LONG, bare, type) : bare;
    return {
      serialize: (value, gen, context) => (isLong(value as bigint) ? long : codec).serialize(value, gen, context),
    };
  }

  const classes = classesWithin(request, declared.class ?? Object, registered);
  const id = type.class && (classes.get(type.class)?.[0] ?? ownName(request, type.class));
  if (!id) {
    // A base needs no name while only its subclasses are written, but its codec is asked for its wire form.
    const serialize = (): never => {
      throw unnamed(type);
    };
    return { serialize, wireForm };
  }
  const codec = withId(include, id, request.next(), type);
  return type.class === known?.class ? { ...codec, wireForm } : codec;

  function wireForm(): WireForm {
    const forms = [...classes].map(([each, [name]]) => {
      const exact = each === type.class ? type : request.specialize(each);
      return withId(include, name, request.next(exact), exact).wireForm!();
    });
    return oneOf(forms, declared.name);
  }
}
