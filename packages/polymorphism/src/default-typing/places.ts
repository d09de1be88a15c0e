// Which places get a type id by default.
import { type Class, Id, JsonAnyGetter, JsonAnySetter, JsonTypeInfo, JsonUnwrapped } from "@pollock/annotations";
import { JsonNode, TokenBuffer } from "@pollock/core";
import {
  type BeanProperty,
  type CodecRequest,
  InvalidDefinitionError,
  type ResolvedType,
  SerializationFeature,
} from "@pollock/databind";
import { isSingle, isWithin, lineage } from "../classes.js";
import { familyOf } from "./jdk.js";
import { DefaultTyping, type Settings } from "./settings.js";

/** Whether a type stands for `java.lang.Object`. */
export const isOpen = ({ kind }: ResolvedType): boolean => kind === "unknown" || kind === "untyped";

/** Whether JSON tells the class of these values by itself. */
export const isNatural = (type: Class | undefined): boolean => type === String || type === Number || type === Boolean;

function isFinal(type: ResolvedType, { finalClasses }: Settings): boolean {
  const of = type.class;
  if (!of) return !familyOf(type);
  const isBuiltIn = isNatural(of) || of === URL || of === Uint8Array || of === TokenBuffer || isWithin(of, JsonNode);
  return isBuiltIn || finalClasses.has(of);
}

/** An any-setter that is a method has the type of one value, and any other that of the whole map. */
const isMethod = ({ owner, member }: BeanProperty): boolean =>
  lineage(owner.class ?? Object).some((each) => Object.getOwnPropertyDescriptor(each.prototype, member)?.value);

/** Whether a value gets a default id where `declared` is declared. A `@JsonTypeInfo` for that place comes first. */
export function isTyped(request: CodecRequest<unknown>, declared: ResolvedType, settings: Settings): boolean {
  const { property, isContent } = request;
  const isSubject = settings.applicability === DefaultTyping.NON_FINAL && !isFinal(declared, settings);
  if (!isSubject && !isOpen(declared)) return false;
  if (declared.class && request.annotationsOf(declared.class).getAnnotation(JsonTypeInfo)) return false;
  // On a container the annotation is for the contents, and there Jackson does not let Id.NONE switch the default off.
  const placed = isSingle(declared) ? property?.getAnnotation(JsonTypeInfo) : undefined;
  if (placed && !(isContent && placed.use === Id.NONE)) return false;
  if (!property || isContent) return true;
  // The entries of this map lie among their owner's keys.
  if (property.getAnnotation(JsonAnyGetter) || (property.getAnnotation(JsonAnySetter) && !isMethod(property)))
    return false;
  const unwrapped = property.getAnnotation(JsonUnwrapped);
  if (!unwrapped || unwrapped.enabled === false) return true;
  const feature = SerializationFeature.FAIL_ON_UNWRAPPED_TYPE_IDENTIFIERS;
  if (!request.isEnabled(feature)) return false;
  throw new InvalidDefinitionError(
    `Default typing gives ${property.owner.name}.${property.member} a type id, which unwrapping would drop: ` +
      `use Id.NONE on the property, or disable ${feature}.`,
  );
}
