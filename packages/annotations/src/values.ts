import { builtIn, type OptionsAnnotation, type ValueAnnotation } from "./decorator.js";
import { FormatFeature, Shape } from "./enums.js";
import type { OneOrMany } from "./properties.js";
import { deserializeFaults, formatFaults, serializeFaults } from "./rules.js";
import type { ClassRef, TypeRef } from "./types.js";

/** Writes an instance as the value of this one member. */
export const JsonValue: ValueAnnotation<boolean> = /* @__PURE__ */ builtIn("JsonValue", "member", "value");

/** Writes an instance, where it is a map key, as the value of this member. */
export const JsonKey: ValueAnnotation<boolean> = /* @__PURE__ */ builtIn("JsonKey", "member", "value");

/** Embeds a string that holds ready-made JSON. Writing fails if it is not one well-formed value. */
export const JsonRawValue: ValueAnnotation<boolean> = /* @__PURE__ */ builtIn("JsonRawValue", "member", "value");

/** The key that wraps this class under `WRAP_ROOT_VALUE` and `UNWRAP_ROOT_VALUE`. */
export const JsonRootName: ValueAnnotation<string> = /* @__PURE__ */ builtIn("JsonRootName", "class", "value");

export interface FormatOptions {
  readonly shape?: Shape;
  readonly with?: OneOrMany<FormatFeature>;
  readonly without?: OneOrMany<FormatFeature>;
  /** A `java.time` pattern. It needs the dates module, as do `timezone` and `locale`. */
  readonly pattern?: string;
  readonly timezone?: string;
  readonly locale?: string;
}

/** Chooses among the JSON forms of a type. */
export const JsonFormat: OptionsAnnotation<FormatOptions> = /* @__PURE__ */ builtIn(
  "JsonFormat",
  undefined,
  "shape with without pattern timezone locale",
  { constants: { shape: Shape, with: FormatFeature, without: FormatFeature }, faults: formatFaults },
);

/** A codec, its class, or an arrow function that returns either. */
export type CodecRef<Method extends string> =
  CodecWith<Method> | (new () => CodecWith<Method>) | (() => CodecWith<Method> | (new () => CodecWith<Method>));
type CodecWith<Method extends string> = { readonly [M in Method]: (...args: never[]) => unknown };

/** Changes how a class or property is written. */
export const JsonSerialize: OptionsAnnotation<{
  readonly using?: CodecRef<"serialize">;
  readonly contentUsing?: CodecRef<"serialize">;
  readonly keyUsing?: CodecRef<"serialize">;
  readonly nullsUsing?: CodecRef<"serialize">;
  /** Writes the value as this parent class, whatever its own. */
  readonly as?: ClassRef;
  readonly contentAs?: ClassRef;
  /** Its result is written in place of the value. */
  converter?(value: unknown): unknown;
  contentConverter?(value: unknown): unknown;
}> = /* @__PURE__ */ builtIn(
  "JsonSerialize",
  undefined,
  "using contentUsing keyUsing nullsUsing as contentAs converter contentConverter",
  { faults: serializeFaults },
);

/** Changes how a class or property is read. */
export const JsonDeserialize: OptionsAnnotation<{
  readonly using?: CodecRef<"deserialize">;
  readonly contentUsing?: CodecRef<"deserialize">;
  readonly keyUsing?: CodecRef<"deserializeKey">;
  /** Reads the value as this narrower type. */
  readonly as?: TypeRef;
  readonly contentAs?: TypeRef;
  /** Turns what was read as `from` (plain values if absent) into the value. */
  converter?(value: unknown): unknown;
  contentConverter?(value: unknown): unknown;
  readonly from?: TypeRef;
  /** On a class: the builder that is read in its place. */
  readonly builder?: ClassRef;
}> = /* @__PURE__ */ builtIn(
  "JsonDeserialize",
  undefined,
  "using contentUsing keyUsing as contentAs converter contentConverter from builder",
  { faults: deserializeFaults },
);
