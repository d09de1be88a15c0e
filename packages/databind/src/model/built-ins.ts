// What is known of the platform's classes.
import type { Class } from "@pollock/annotations";
import { bindingsOf, lineage } from "./annotations.js";
import type { Bean } from "./bean.js";
import { needsModule } from "./check.js";
import { isResource } from "./foreign.js";
import type { Property } from "./property.js";
import type { ModelSettings } from "./settings.js";
import { classType, extendsClass, type Resolved } from "./types.js";

export const isPrimitive = (type: Class): boolean =>
  type === String || type === Number || type === Boolean || type === BigInt;

export const isA = (type: Resolved, parent: Class): boolean => !!type.class && extendsClass(type.class, parent);

/** The array, set or map that a class extends, if any. */
export function containerOf(type: Resolved, settings: ModelSettings): Resolved | undefined {
  const parent = [Array, Set, Map].find((each) => isA(type, each));
  return parent && classType(parent, bindingsOf(type, settings).get(parent));
}

/** A class's own tag, if it is a constant. A getter may need an instance. */
export const tagOfClass = (type: Class): unknown =>
  Object.getOwnPropertyDescriptor(type.prototype, Symbol.toStringTag)?.value;

const OPAQUE =
  /^(Promise|Weak(Map|Set|Ref)|Symbol|(Shared)?ArrayBuffer|DataView|Blob|File|FormData|Headers|URLSearchParams|\w+Stream|.*(Iterator|Generator|Function))$/;

/** Why a class has no JSON of its own, if its state is hidden from the program. */
export function whyOpaque(type: Class): string | undefined {
  const tag = String(lineage(type).map(tagOfClass).reverse().find(Boolean));
  if (tag.startsWith("Temporal.")) return `${tag} needs a module: ${needsModule("DatesModule", "dates")}.`;
  const isTypedArray = "BYTES_PER_ELEMENT" in type;
  if (!OPAQUE.test(tag) && !isTypedArray && type !== Function && !extendsClass(type, RegExp)) return undefined;
  return noJsonForm(type.name || tag);
}

export const noJsonForm = (name: string): string =>
  `${name} has no JSON form: ${name === "Promise" ? "await it" : "convert it, register a codec for it"}, or ignore its property.`;

/** As `whyOpaque`, for a class whose members are no data, unless a `toJSON` or an annotation says what is. */
export function whyNoData({ type, value, annotations, properties }: Bean): string | undefined {
  const isSilent = !value && !annotations.list().length && !properties.some(isAnnotated);
  return isSilent && type.class && isResource(type.class) ? noJsonForm(type.name) : undefined;
}

export const isAnnotated = ({ source }: Property): boolean => source.annotations.list().length > 0;
