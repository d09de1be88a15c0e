// Keeps a class from writing the key of its type id a second time.
import { type Class, JsonAnyGetter, JsonDeserialize, JsonIgnoreProperties, JsonUnwrapped } from "@pollock/annotations";
import type { BeanProperty, CodecRequest, JsonSerializer, ResolvedType, SerializationContext } from "@pollock/databind";
import { classOf } from "./classes.js";
import { holdsText, textWriter } from "./member-id.js";
import { unwrapping } from "./unwrapped.js";

type Request = CodecRequest<JsonSerializer>;

export type IdOf = (value: unknown, context: SerializationContext) => string | undefined;

/** Whether a value may be written with the key left out. `undefined` says that it does not have the key. */
type Check = (owner: object, idOf: IdOf, context: SerializationContext) => boolean | undefined;

/** A member that is only found on the instance, as in a class with a creator. */
const ownCheck =
  (key: string): Check =>
  (owner, idOf, context) => {
    if (!Object.hasOwn(owner, key)) return undefined;
    const id = idOf(owner, context);
    return (Reflect.get(owner, key) ?? id) === id;
  };

function memberCheck(request: Request, property: BeanProperty): Check {
  const textOf = textWriter(request, property);
  const isText = holdsText(property);
  // What the id cannot stand in for on the way back is kept.
  const comesBack = !property.getAnnotation(JsonDeserialize) && (isText || !!property.type.values);
  return (owner, idOf, context) => {
    const value = property.get(owner);
    if (value === undefined) return true;
    if (property.deserialized && !comesBack) return false;
    return (
      value === null || (!(isText && typeof value !== "string") && textOf(value, context) === idOf(owner, context))
    );
  };
}

function unwrappedCheck(request: Request, property: BeanProperty, key: string): Check | [] {
  const { prefix = "", suffix = "" } = property.getAnnotation(JsonUnwrapped)!;
  if (!key.startsWith(prefix) || !key.endsWith(suffix)) return [];
  const inner = key.slice(prefix.length, key.length - suffix.length);
  const checks = new WeakMap<Class, Check>();
  return (owner, idOf, context) => {
    const value = property.get(owner);
    if (typeof value !== "object" || !value) return undefined;
    const type = classOf(value);
    let check = checks.get(type);
    if (!check) {
      const written = type === Object ? [] : request.introspect(type).properties.filter((each) => each.serialized);
      checks.set(type, (check = checkOf(request, written, inner)));
    }
    // Its any-getter, if it has one, must not have the key either.
    return check(value, () => idOf(owner, context), context) ?? true;
  };
}

function checkOf(request: Request, written: readonly BeanProperty[], key: string): Check {
  const isNamed = (each: BeanProperty): boolean => each.name === key && !unwrapping(each);
  // A property is ignored by its member's name too, so one that goes by another name would be lost.
  if (written.some((each) => !isNamed(each) && (each.member === key || each.name === key))) return () => false;
  const member = written.find(isNamed);
  const checks = [
    member ? memberCheck(request, member) : ownCheck(key),
    ...written.flatMap((each) => (unwrapping(each) ? unwrappedCheck(request, each, key) : [])),
  ];
  const otherwise = written.some((each) => each.getAnnotation(JsonAnyGetter)) || undefined;
  if (checks.length === 1 && !otherwise) return checks[0];
  return (owner, idOf, context) => {
    const results = checks.map((check) => check(owner, idOf, context));
    return results.includes(false) ? false : results.includes(true) || otherwise;
  };
}

/**
 * Picks the serializer that writes a value after its ids: `bare`, or one that leaves out their keys. A member that
 * holds something other than the id is still written, as in Jackson, since it would be lost.
 */
export function afterIds(
  request: Request,
  type: ResolvedType,
  bare: JsonSerializer,
  ids: readonly { key: string; idOf: IdOf }[],
): (value: unknown, context: SerializationContext) => JsonSerializer {
  const written = bare.getProperties?.();
  if (!written) return () => bare;
  const checks = ids.map(({ key }) => checkOf(request, written, key));
  // By the keys that they leave out, a bit for each.
  const codecs = [bare];
  const without = (bits: number): JsonSerializer =>
    request.next(type, JsonIgnoreProperties(ids.flatMap(({ key }, index) => (bits & (1 << index) ? key : []))));
  return (value, context) => {
    let bits = 0;
    for (let index = 0; index < checks.length; index++) {
      const { idOf } = ids[index];
      if (checks[index](value as object, idOf, context) && idOf(value, context) !== undefined) bits |= 1 << index;
    }
    return codecs[bits] ?? (codecs[bits] = without(bits));
  };
}
