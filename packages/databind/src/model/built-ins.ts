// What is known of the platform's classes.
import type { Class } from "@pollock/annotations";
import { bindingsOf, lineage } from "./annotations.js";
import { needsModule } from "./check.js";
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
  const advice = tag === "Promise" ? "await it" : "convert it, register a codec for it";
  return `A ${type.name || tag} has no JSON form: ${advice}, or ignore its property.`;
}
