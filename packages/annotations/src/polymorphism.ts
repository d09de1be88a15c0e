import { annotationType, type OptionsAnnotation, type ValueAnnotation } from "./decorator.js";
import { constants } from "./enums.js";
import type { OneOrMany } from "./properties.js";
import { moduleFaults } from "./rules.js";
import type { Definition } from "./store.js";
import type { Class, ClassRef } from "./types.js";

const faults = /* @__PURE__ */ moduleFaults("PolymorphismModule", "polymorphism");

const served = <T>(name: string, on: Definition["on"], options: string[], objectValue = false): T =>
  annotationType({ name, key: name, on, options, faults, exposes: /^JsonType(Info|Id)$/.test(name) }, objectValue);

/** What a type id is made from. */
export const Id = /* @__PURE__ */ constants(
  "NAME",
  "SIMPLE_NAME",
  "CLASS",
  "MINIMAL_CLASS",
  "DEDUCTION",
  "CUSTOM",
  "NONE",
);
export type Id = keyof typeof Id;

/** Where a type id stands. */
export const As = /* @__PURE__ */ constants(
  "PROPERTY",
  "EXISTING_PROPERTY",
  "EXTERNAL_PROPERTY",
  "WRAPPER_OBJECT",
  "WRAPPER_ARRAY",
);
export type As = keyof typeof As;

/** Writes a type id with each value, and reads the subtype that the id names. On a container, it is for the contents. */
export const JsonTypeInfo: OptionsAnnotation<{
  readonly use: Id;
  readonly include?: As;
  readonly property?: string;
  /** The keys of the objects that the id lies in, the outermost first. */
  readonly within?: readonly string[];
  /** Passes the id on to the subtype as an ordinary property. */
  readonly visible?: boolean;
  /** Read when the id is missing or unknown. */
  readonly defaultImpl?: ClassRef;
  /** With `false`, a value that is declared as a listed subtype may come with no id. */
  readonly requireTypeIdForSubtypes?: boolean;
}> = /* @__PURE__ */ served("JsonTypeInfo", undefined, [
  "use",
  "include",
  "property",
  "within",
  "visible",
  "defaultImpl",
  "requireTypeIdForSubtypes",
]);

/** A subtype, alone or with its ids. The first id is written, and all are read. */
export type Subtype =
  ClassRef | { readonly value: ClassRef; readonly name?: string; readonly names?: OneOrMany<string> };

/** Lists the classes that a type id may name. */
export const JsonSubTypes: ValueAnnotation<OneOrMany<Subtype> | (() => OneOrMany<Subtype>)> = /* @__PURE__ */ served(
  "JsonSubTypes",
  undefined,
  ["value"],
  true,
);

/** The type id of this class. A subclass that is not listed is written with it too. */
export const JsonTypeName: ValueAnnotation<string> = /* @__PURE__ */ served("JsonTypeName", "class", ["value"]);

/** Writes the value of this member as the type id, and not as a property. */
export const JsonTypeId: OptionsAnnotation<object> = /* @__PURE__ */ served("JsonTypeId", "member", []);

/** Maps values to type ids, and ids to classes. */
export interface TypeIdResolver {
  idFromValue(value: unknown): string | null | undefined;
  /** The class for an id, or nothing if it is unknown. It must be the declared class or extend it. */
  typeFromId(context: { getAttribute(key: unknown): unknown }, id: string): Class | null | undefined;
  /** Lists the ids, for the message about an unknown one. */
  getDescForKnownTypeIds?(): string;
}

/** Gives the resolver of type ids: an instance, its class, or an arrow function that returns either. */
export const JsonTypeIdResolver: ValueAnnotation<
  TypeIdResolver | (new () => TypeIdResolver) | (() => TypeIdResolver | (new () => TypeIdResolver))
> = /* @__PURE__ */ served("JsonTypeIdResolver", undefined, ["value"], true);
