// An id below the top lies in a wrapper. If that is a property too, the property's codec is told of the id by the
// codec of its owner, through the context.
import { As, type Class, JsonDeserialize, JsonSerialize, JsonTypeInfo } from "@pollock/annotations";
import { type BeanProperty, type CodecRequest, InvalidDefinitionError, type WireForm } from "@pollock/databind";
import { lineage, quote } from "./classes.js";
import { formAround } from "./forms.js";
import { keyOf, type Level } from "./levels.js";
import { flatten, unwrapping } from "./unwrapped.js";

type Request = CodecRequest<unknown>;

export interface Described {
  getProperties?(): readonly BeanProperty[];
  wireForm?(): WireForm;
}

export const pathOf = ({ wrappers = [], key }: Level): string[] => [...wrappers, key];

export const propertyNamed = (properties: readonly BeanProperty[], name: string): BeanProperty | undefined =>
  properties.find((each) => each.name === name && !unwrapping(each));

/** The path of the id from inside a property's value, if the class of its owner puts one there. */
export function pathInside(request: Request, property: BeanProperty | undefined): string[] | undefined {
  const owner = property?.owner.class;
  if (!owner || unwrapping(property)) return undefined;
  for (const each of lineage(owner).reverse()) {
    const info = request.annotationsOf(each, true).getAnnotation(JsonTypeInfo);
    if (info?.within?.[0] === property.name && info.include !== As.EXISTING_PROPERTY)
      return [...info.within.slice(1), keyOf(info)];
  }
  return undefined;
}

/** Refuses a class further in than the first wrapper that would meet a key which it does not know. */
function checkDeeper(
  request: Request,
  { type }: BeanProperty,
  [key, ...rest]: readonly string[],
  isFirst: boolean,
): void {
  if (type.kind !== "class" && type.kind !== "object") return;
  const next = propertyNamed(request.introspect(type).properties, key);
  if (next && rest.length) checkDeeper(request, next, rest, false);
  if (next || isFirst) return;
  throw new InvalidDefinitionError(
    `A type id lies under the key ${quote(key)} of ${type.name}: give it that property.`,
  );
}

/** The property of a class that is the first wrapper of its id. Throws if the two cannot share it. */
export function wrapperOf(request: Request, level: Level, type: Class, codec: Described): BeanProperty | undefined {
  const [name, ...rest] = pathOf(level);
  const properties = codec.getProperties?.() ?? [];
  const property = flatten(request, properties).find(({ names }) => names[0] === name)?.property;
  if (!property || level.include === As.EXISTING_PROPERTY) return property;
  const subject = `${type.name}.${property.member} is the wrapper of a type id`;
  const { kind, class: held } = property.type;
  if ([String, Number, Boolean, BigInt, Date].includes(held as never) || /^(array|set|tuple|enum)$/.test(kind)) {
    throw new InvalidDefinitionError(`${subject}, but holds no object: rename one of them.`);
  }
  const hasCodec = property.getAnnotation(JsonSerialize) ?? property.getAnnotation(JsonDeserialize);
  if (hasCodec || !properties.includes(property) || String(pathInside(request, property)) !== String(rest)) {
    throw new InvalidDefinitionError(
      `${subject}, so it must be a plain property of a class that has the @JsonTypeInfo. ` +
        "Or let the wrapper write the id, with As.EXISTING_PROPERTY.",
    );
  }
  checkDeeper(request, property, rest, true);
  return property;
}

/** The form of a wrapper that is a property. If it `mayBeBare`, the id alone will do. */
export function wrapperForm(path: readonly string[], codec: Described, mayBeBare: boolean): WireForm {
  const whole = { ...formAround(path, {}, true, false), $include: [codec] };
  const bare = { ...formAround(path, {}, false, true), additionalProperties: false };
  return mayBeBare ? { anyOf: [whole, bare] } : whole;
}

/** Runs `action` with an attribute of the call set. */
export function during<T>(
  context: { getAttribute(key: unknown): unknown; setAttribute(key: unknown, value: unknown): void },
  key: symbol,
  value: unknown,
  action: () => T,
): T {
  const outer = context.getAttribute(key);
  context.setAttribute(key, value);
  try {
    return action();
  } finally {
    context.setAttribute(key, outer);
  }
}
