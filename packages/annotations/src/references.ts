import { annotationType, type OptionsAnnotation, type ValueAnnotation } from "./decorator.js";
import { constants } from "./enums.js";
import { moduleFaults } from "./rules.js";
import type { Definition } from "./store.js";
import type { Class, ClassRef } from "./types.js";

const faults = /* @__PURE__ */ moduleFaults("ReferencesModule", "references");

const served = <T>(name: string, on: Definition["on"], options: string[]): T =>
  annotationType({ name, key: name, on, options, faults, exposes: on === "member" });

/** The side of a parent and child link that is written. Its value names the pair, if a class has several. */
export const JsonManagedReference: ValueAnnotation<string> = /* @__PURE__ */ served("JsonManagedReference", "member", [
  "value",
]);

/** The side of a parent and child link that is not written. Reading sets it to the parent, or adds the parent to it. */
export const JsonBackReference: ValueAnnotation<string> = /* @__PURE__ */ served("JsonBackReference", "member", [
  "value",
]);

/** Where object ids come from. `None` undoes an inherited `@JsonIdentityInfo`. */
export const ObjectIdGenerators = /* @__PURE__ */ constants(
  "PropertyGenerator",
  "IntSequenceGenerator",
  "UUIDGenerator",
  "StringIdGenerator",
  "JSOGGenerator",
  "None",
);
export type ObjectIdGenerators = keyof typeof ObjectIdGenerators;

/** An object id, with the scope in which it is unique and the class that is expected of its object. */
export interface IdKey {
  readonly key: unknown;
  readonly scope: Class;
  readonly type: Class;
}

/** Finds objects that the document refers to but does not hold. */
export interface ObjectIdResolver {
  /** The object for an id, or nothing. It is asked before the rest of the document is read. */
  resolveId(id: IdKey, context: { getAttribute(key: unknown): unknown }): object | null | undefined;
  /** Is told of each object that the document defines. */
  bindItem?(id: IdKey, value: object): void;
  /**
   * Lets several objects of a document have one id. Each is built and given to `bindItem`. From the second on, a
   * reference gets what `resolveId` gives, or else the first.
   */
  readonly acceptsDuplicates?: boolean;
}

/** Writes an object in full once, with an id, and as that id wherever it comes again. */
export const JsonIdentityInfo: OptionsAnnotation<{
  readonly generator: ObjectIdGenerators;
  /** The key of the id; `@id` if absent. */
  readonly property?: string;
  /** Classes with one scope share one set of ids. */
  readonly scope?: ClassRef;
  /** An instance, or a class of which each call makes its own. */
  readonly resolver?:
    ObjectIdResolver | (new () => ObjectIdResolver) | (() => ObjectIdResolver | (new () => ObjectIdResolver));
}> = /* @__PURE__ */ served("JsonIdentityInfo", undefined, ["generator", "property", "scope", "resolver"]);

/** With `alwaysAsId`, writes an object as its id even where it comes first. */
export const JsonIdentityReference: OptionsAnnotation<{ readonly alwaysAsId?: boolean }> = /* @__PURE__ */ served(
  "JsonIdentityReference",
  undefined,
  ["alwaysAsId"],
);
