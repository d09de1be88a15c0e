import type { Class, OneOrMany } from "@pollock/annotations";
import { InvalidDefinitionError, type ResolvedType } from "@pollock/databind";

export const listOf = <T>(items: OneOrMany<T> | undefined): readonly T[] =>
  items === undefined ? [] : Array.isArray(items) ? items : [items as T];

/** Calls an arrow function that stands for a value. A class is a function too, but has a prototype. */
export const force = (ref: unknown): unknown =>
  typeof ref === "function" && !ref.prototype ? force((ref as () => unknown)()) : ref;

export function classFrom(ref: unknown, what: string): Class {
  const type = force(ref);
  if (typeof type === "function") return type;
  throw new InvalidDefinitionError(`${what} must be a class. If it is declared later, name it in an arrow function.`);
}

export const isWithin = (type: Class, parent: Class): boolean =>
  type === parent || (type.prototype as object) instanceof parent;

/** Whether a value of this type is one that may have a type id, and not a container of such. */
export const isSingle = ({ kind }: ResolvedType): boolean =>
  kind === "class" || kind === "unknown" || kind === "untyped";

/** A class and its parents, the eldest first. */
export function lineage(type: Class): Class[] {
  const parent: object | null = Object.getPrototypeOf(type.prototype);
  return parent ? [...lineage(parent.constructor), type] : [type];
}

/** The class of an instance. */
export const classOf = (value: unknown): Class => Object.getPrototypeOf(value)?.constructor ?? Object;

export const quote = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

export const listed = (items: readonly string[], most = 12): string =>
  items.slice(0, most).join(", ") + (items.length > most ? ", …" : "");
