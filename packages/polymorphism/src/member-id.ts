// A member and a type id: one that gives the id, and one that has the id's key.
import { JsonDeserialize, JsonFormat, JsonSerialize, JsonType, Shape, t } from "@pollock/annotations";
import { TokenBuffer } from "@pollock/core";
import {
  type BeanProperty,
  type CodecRequest,
  type JsonDeserializer,
  type JsonSerializer,
  type SerializationContext,
  type WireForm,
} from "@pollock/databind";
import { flatten } from "./unwrapped.js";

/** Gives the text that a member's own serializer writes for a value; `undefined` if that is an object or an array. */
export function textWriter(
  request: CodecRequest<JsonSerializer>,
  property: BeanProperty,
): (value: unknown, context: SerializationContext) => string | undefined {
  const type = property.getAnnotation(JsonType) ? property.type : t.unknown;
  const isPlain = !property.getAnnotation(JsonSerialize) && !property.type.values;
  let codec: JsonSerializer | undefined;
  return (value, context) => {
    if (value === null || value === undefined) return "";
    if (isPlain && typeof value === "string") return value;
    const buffer = new TokenBuffer();
    (codec ??= request.find(type, property)).serialize(value, buffer, context);
    const parser = buffer.asParser();
    const token = parser.nextToken()!;
    return token === "VALUE_NULL" ? "" : token.startsWith("START") ? undefined : parser.getText();
  };
}

/** Gives the id that a `@JsonTypeId` member holds: as in Jackson its own text, and for an enum its member's name. */
export function idGivenBy(
  request: CodecRequest<JsonSerializer>,
  property: BeanProperty,
): (owner: unknown, context: SerializationContext) => string {
  const isEnum = property.type.kind === "enum";
  const textOf = textWriter(request, isEnum ? property.with(JsonFormat({ shape: Shape.STRING })) : property);
  return (owner, context) => {
    const value = property.get(owner as object) ?? "";
    const hasNoText = isEnum ? typeof value === "number" : value.toString === Object.prototype.toString;
    return (hasNoText ? textOf(value, context) : undefined) ?? String(value);
  };
}

export const holdsText = ({ type }: BeanProperty): boolean =>
  type.class === String || type.kind === "untyped" || type.kind === "unknown";

/** Whether input sets anything by a key. A builder or a view may have no use for a property of the class. */
export function setsKey(part: { wireForm?(): WireForm }, key: string): boolean {
  const { properties = {}, $include = [] } = (part.wireForm?.() ?? part) as {
    properties?: object;
    $include?: object[];
  };
  return Object.hasOwn(properties, key) || $include.some((each) => setsKey(each, key));
}

/** Whether a class has a member that is written under the key of an id, and can be read from the id in its place. */
export function takesId(
  request: CodecRequest<JsonDeserializer>,
  codec: JsonDeserializer,
  key: string,
  id: string,
): boolean {
  const { property } = flatten(request, codec.getProperties?.() ?? []).find(({ names }) => names[0] === key) ?? {};
  if (!property?.serialized || property.getAnnotation(JsonDeserialize) || !setsKey(codec, key)) return false;
  if (!property.type.values) return holdsText(property);
  const names = request.find(property.type, property).wireForm?.().enum;
  return Array.isArray(names) && names.includes(id);
}
