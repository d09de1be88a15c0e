import { builtIn, type OptionsAnnotation, type ValueAnnotation } from "./decorator.js";
import { Access, Include, Nulls, Visibility } from "./enums.js";
import { inclusionFaults, namingFaults, viewFaults } from "./rules.js";
import type { ClassRef } from "./types.js";

/** An array, or one bare item. */
export type OneOrMany<T> = T | readonly T[];

/** Makes a member a property, and may name it. */
export const JsonProperty: ValueAnnotation<
  string,
  { readonly required?: boolean; readonly access?: Access; readonly index?: number }
> = /* @__PURE__ */ builtIn("JsonProperty", "member", "value required access index", { constants: { access: Access } });

/** Further names that a property is read by. */
export const JsonAlias: ValueAnnotation<OneOrMany<string>> = /* @__PURE__ */ builtIn("JsonAlias", "member", "value");

/** Keeps a member out of JSON in both directions. `@JsonIgnore(false)` undoes an inherited one. */
export const JsonIgnore: ValueAnnotation<boolean> = /* @__PURE__ */ builtIn("JsonIgnore", "member", "value");

/** Writes a property from a method. */
export const JsonGetter: ValueAnnotation<string> = /* @__PURE__ */ builtIn("JsonGetter", "member", "value");

export interface SetterInfo {
  /** What to do with a null for the property. */
  readonly nulls?: Nulls;
  /** What to do with a null among its elements or map values. */
  readonly contentNulls?: Nulls;
}

/** Reads a property through a method, or says what it does with null. */
export const JsonSetter: ValueAnnotation<string, SetterInfo> = /* @__PURE__ */ builtIn(
  "JsonSetter",
  "member",
  "value nulls contentNulls",
  { constants: { nulls: Nulls, contentNulls: Nulls } },
);

/** Leaves null, empty or default values out of the output. */
export const JsonInclude: ValueAnnotation<
  Include,
  {
    /** The rule for the values of a map. */
    readonly content?: Include;
    /** For `Include.CUSTOM`: true leaves the value out. */
    valueFilter?(value: unknown): boolean;
    contentFilter?(value: unknown): boolean;
  }
> = /* @__PURE__ */ builtIn("JsonInclude", undefined, "value content valueFilter contentFilter", {
  constants: { value: Include, content: Include },
  faults: inclusionFaults,
});

/** Ignores properties by name: those of the class, or of the value of the annotated property. */
export const JsonIgnoreProperties: ValueAnnotation<
  OneOrMany<string>,
  { readonly ignoreUnknown?: boolean; readonly allowGetters?: boolean; readonly allowSetters?: boolean }
> = /* @__PURE__ */ builtIn("JsonIgnoreProperties", undefined, "value ignoreUnknown allowGetters allowSetters");

/** Ignores every property but those named. */
export const JsonIncludeProperties: ValueAnnotation<OneOrMany<string>> = /* @__PURE__ */ builtIn(
  "JsonIncludeProperties",
  undefined,
  "value",
);

/** Ignores every property whose type is this class. */
export const JsonIgnoreType: ValueAnnotation<boolean> = /* @__PURE__ */ builtIn("JsonIgnoreType", "class", "value");

export interface VisibilityOptions {
  readonly fieldVisibility?: Visibility;
  readonly getterVisibility?: Visibility;
  readonly setterVisibility?: Visibility;
}

/** Says which kinds of member are properties without an annotation. */
export const JsonAutoDetect: OptionsAnnotation<VisibilityOptions> = /* @__PURE__ */ builtIn(
  "JsonAutoDetect",
  "class",
  "fieldVisibility getterVisibility setterVisibility",
  { constants: { fieldVisibility: Visibility, getterVisibility: Visibility, setterVisibility: Visibility } },
);

/** Puts properties first, by member name or JSON name; `alphabetic` sorts the rest, and the keys of a map. */
export const JsonPropertyOrder: ValueAnnotation<
  OneOrMany<string>,
  { readonly alphabetic?: boolean }
> = /* @__PURE__ */ builtIn("JsonPropertyOrder", undefined, "value alphabetic");

/** Names a class's properties by a strategy. With no argument, turns the mapper's strategy off for the class. */
export const JsonNaming: ValueAnnotation<(member: string) => string> = /* @__PURE__ */ builtIn(
  "JsonNaming",
  "class",
  "value",
  { faults: namingFaults },
);

/** Writes the entries of a `Map` or record as properties of its owner. */
export const JsonAnyGetter: OptionsAnnotation<{ readonly enabled?: boolean }> = /* @__PURE__ */ builtIn(
  "JsonAnyGetter",
  "member",
  "enabled",
);

/** Gives unknown keys to a `(key, value)` method, a `Map` or a record. */
export const JsonAnySetter: OptionsAnnotation<{ readonly enabled?: boolean }> = /* @__PURE__ */ builtIn(
  "JsonAnySetter",
  "member",
  "enabled",
);

/** Flattens the properties of a member's value into its owner. */
export const JsonUnwrapped: OptionsAnnotation<{
  readonly enabled?: boolean;
  readonly prefix?: string;
  readonly suffix?: string;
}> = /* @__PURE__ */ builtIn("JsonUnwrapped", "member", "enabled prefix suffix");

/** Shows a property only in these views and those that extend them. On a class, the default for its properties. */
export const JsonView: ValueAnnotation<OneOrMany<ClassRef> | (() => readonly ClassRef[])> = /* @__PURE__ */ builtIn(
  "JsonView",
  undefined,
  "value",
  { faults: viewFaults },
);

/** Names the filter, given to a writer with `withFilters`, that chooses properties for each call. */
export const JsonFilter: ValueAnnotation<string> = /* @__PURE__ */ builtIn("JsonFilter", undefined, "value");

/** Describes a class, for `introspect` and schemas. */
export const JsonClassDescription: ValueAnnotation<string> = /* @__PURE__ */ builtIn(
  "JsonClassDescription",
  "class",
  "value",
);

/** Describes a property, for `introspect` and schemas. */
export const JsonPropertyDescription: ValueAnnotation<string> = /* @__PURE__ */ builtIn(
  "JsonPropertyDescription",
  "member",
  "value",
);
