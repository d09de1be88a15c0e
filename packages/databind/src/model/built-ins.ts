// What is known of the platform's classes.
import { type Class, t } from "@pollock/annotations";
import { InvalidDefinitionError } from "../errors.js";
import { bindingsOf, lineage } from "./annotations.js";
import type { Bean } from "./bean.js";
import { needsModule } from "./check.js";
import { isResource } from "./foreign.js";
import type { Property } from "./property.js";
import type { ModelSettings } from "./settings.js";
import { classType, extendsClass, type Resolved, resolveType } from "./types.js";

export const isPrimitive = (type: Class): boolean =>
  type === String || type === Number || type === Boolean || type === BigInt;

export const isA = (type: Resolved, parent: Class): boolean => !!type.class && extendsClass(type.class, parent);

/** Bytes aside, which are a scalar. */
export const isTypedArray = (type: Class | undefined): type is Class =>
  !!type && "BYTES_PER_ELEMENT" in type && !extendsClass(type, Uint8Array);

/** The array, set or map that a class extends, if any; or the array that a typed one is mapped as. */
export function containerOf(type: Resolved, settings: ModelSettings): Resolved | undefined {
  if (isTypedArray(type.class)) {
    const { name } = lineage(type.class).find(isTypedArray)!;
    const element = /Big/.test(name) ? BigInt : /Float32/.test(name) ? t.float : /Float/.test(name) ? t.double : Number;
    return resolveType(t.array(t.nonNull(element)));
  }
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
  if (!OPAQUE.test(tag) && !("BYTES_PER_ELEMENT" in type) && type !== Function && !extendsClass(type, RegExp))
    return undefined;
  return noJsonForm(type.name || tag);
}

/** For a type that no module has served. */
export function refuseUnion({ kind }: Resolved): void {
  if (kind === "union")
    throw new InvalidDefinitionError(`t.union needs a module: ${needsModule("PolymorphismModule", "polymorphism")}.`);
}

export const noJsonForm = (name: string): string =>
  `${name} has no JSON form: ${name === "Promise" ? "await it" : "convert it, register a codec for it"}, or ignore its property.`;

/** As `whyOpaque`, for a class whose members are no data, unless a `toJSON` or an annotation says what is. */
export function whyNoData({ type, value, annotations, properties }: Bean): string | undefined {
  const isSilent = !value && !annotations.list().length && !properties.some(isAnnotated);
  return isSilent && type.class && isResource(type.class) ? noJsonForm(type.name) : undefined;
}

export const isAnnotated = ({ source }: Property): boolean => source.annotations.list().length > 0;
