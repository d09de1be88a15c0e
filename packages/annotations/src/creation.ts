import { type AnyDecorator, builtIn, type OptionsAnnotation, type ValueAnnotation } from "./decorator.js";
import { Mode } from "./enums.js";
import type { OneOrMany } from "./properties.js";
import { creatorFaults } from "./rules.js";
import type { TypeRef } from "./types.js";

/** A creator's argument that no member stands for. */
export interface CreatorArgument {
  /** Its name in JSON. */
  readonly name: string;
  readonly type?: TypeRef;
  /** Annotations for it, as a member would carry them. */
  readonly annotations?: readonly AnyDecorator[];
}

/** Marks the constructor (on the class) or a static method as the way to build an instance. */
export const JsonCreator: OptionsAnnotation<{
  readonly mode?: Mode;
  /** The members whose values it takes, in the order of its parameters. */
  readonly properties?: OneOrMany<string | CreatorArgument>;
  /** For `Mode.DELEGATING`: the type that the whole JSON value is read as. */
  readonly type?: TypeRef;
}> = /* @__PURE__ */ builtIn("JsonCreator", undefined, "mode properties type", {
  constants: { mode: Mode },
  faults: creatorFaults,
});

/** Describes a builder: its build method (`build`), and the prefix of its setting methods (`with`). */
export const JsonPOJOBuilder: OptionsAnnotation<{ readonly buildMethodName?: string; readonly withPrefix?: string }> =
  /* @__PURE__ */ builtIn("JsonPOJOBuilder", "class", "buildMethodName withPrefix");

/**
 * Fills a member from the reader's `withInjectables`, by this key or else the member's name.
 * Input overrides the value unless `useInput` is false.
 */
export const JsonInject: ValueAnnotation<string, { readonly useInput?: boolean; readonly optional?: boolean }> =
  /* @__PURE__ */ builtIn("JsonInject", "member", "value useInput optional");

/** Reads into the value that a property already has, and does not replace it. */
export const JsonMerge: ValueAnnotation<boolean> = /* @__PURE__ */ builtIn("JsonMerge", "member", "value");
