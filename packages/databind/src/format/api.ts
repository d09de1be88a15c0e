// What a format sees. It turns its input into nodes and nodes into its output; the mapper does all the rest.
import type { TypeRef } from "@pollock/annotations";
import type { JsonLocation, Limits } from "@pollock/core";
import type { BeanDescription, BeanProperty, ResolvedType } from "../api.js";
import type { Feature } from "../features.js";

/** A number is its digits as JSON spells them; in input, also `NaN`, `Infinity` or `-Infinity`. */
export type ScalarNode =
  | { readonly kind: "null" }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "number" | "string"; readonly text: string }
  | { readonly kind: "bytes"; readonly value: Uint8Array };

/** What the mapper wants of a value. */
export interface Expected {
  readonly type: ResolvedType;
  /** The property that holds the value, unless it is inside a container or at the root. */
  readonly property?: BeanProperty;
  /** The properties that its keys may set, once the class that it is read as is known. */
  readonly properties?: readonly BeanProperty[];
}

/** One value of the input. */
export type InputNode = {
  /** Where it starts, for `FormatDocument.locate`. Without one, an error has the place of what holds it. */
  readonly offset?: number;
  /** Ids that the format has a place of its own for, as YAML's tags and anchors. */
  readonly typeId?: string;
  readonly objectId?: string;
} & (
  | ScalarNode
  | { readonly kind: "array"; readonly items: readonly InputNode[] }
  | { readonly kind: "object"; readonly entries: readonly InputEntry[] }
  /** Text of no stated type: a number or a boolean where one is wanted, `plain` where anything will do, else a string. */
  | { readonly kind: "text"; readonly text: string; readonly plain?: InputNode }
  /**
   * A value whose shape depends on what is wanted, as an element of XML. `resolve` is asked first with nothing, and
   * again whenever more is known, so it must have no effects.
   */
  | { readonly kind: "open"; resolve(expected: Expected | undefined): InputNode }
);

export interface InputEntry {
  readonly key: string;
  readonly value: InputNode;
  readonly offset?: number;
}

export interface FormatDocument {
  /** Absent if the input is empty. */
  readonly root: InputNode | undefined;
  locate?(offset: number): JsonLocation;
}

/** One value of the output. */
export type OutputNode = {
  /** What it was written as, such as `t.long` or its class. Absent for null and for what a custom codec wrote. */
  readonly type?: ResolvedType;
  /** Only for a format that `hasTypeIds`, or `hasObjectIds`. */
  readonly typeId?: string;
  readonly objectId?: string;
} & (
  | ScalarNode
  | { readonly kind: "array"; readonly items: readonly OutputNode[] }
  | { readonly kind: "object"; readonly entries: readonly OutputEntry[] }
  /** To the `objectId` of an earlier node. */
  | { readonly kind: "reference"; readonly id: string }
);

export interface OutputEntry {
  readonly key: string;
  readonly value: OutputNode;
  /** The property that it is, if it is one. */
  readonly property?: BeanProperty;
  /** It is the type id of its object, and comes first. */
  readonly isTypeId?: boolean;
  /** In a `Map`, the declared type of the key. */
  readonly keyType?: ResolvedType;
}

/** The settings of the reader or writer at hand. */
export interface FormatContext {
  readonly limits: Limits;
  /** The type that is read, or that the writer was given. */
  readonly type: ResolvedType | undefined;
  /** The name that the reader or writer was given for the root. */
  readonly rootName: string | undefined;
  /** One level of indentation, if the output is to have any. */
  readonly indent: string | undefined;
  /** In a stream, whether it was asked for `{ as: "array" }`. */
  readonly asArray: boolean;
  isEnabled(feature: Feature): boolean;
  getAttribute(key: unknown): unknown;
  introspect(type: TypeRef): BeanDescription;
}

/**
 * A format, for `defineFormat`. A `JsonError` that it throws reaches the caller as it is. Any other error becomes the
 * cause of one with the code `MALFORMED_INPUT` or `WRITE_FAILED`.
 */
export interface FormatSpec {
  /** For messages. */
  readonly name: string;
  /** Its root has a name anyway, so no root name wraps the value in an object. */
  readonly namesRoot?: boolean;
  /** It places type ids itself. Otherwise they are keys and wrappers, as in JSON. */
  readonly hasTypeIds?: boolean;
  /** The same for generated object ids, and references to them. */
  readonly hasObjectIds?: boolean;
  read(input: string | Uint8Array, context: FormatContext): FormatDocument;
  /** A format that gives bytes cannot be written as a string. */
  write(root: OutputNode, context: FormatContext): string | Uint8Array;
  /** For `readValues`: a document for each value. Chunks may be cut anywhere. It holds each value to `maxDocumentLength`. */
  readValues?(chunks: AsyncIterable<string | Uint8Array>, context: FormatContext): AsyncIterable<FormatDocument>;
  /** For `writeValues`. */
  writeValues?(values: AsyncIterable<OutputNode>, context: FormatContext): AsyncIterable<string | Uint8Array>;
}

/** What `defineFormat` gives, and `copyWith` takes. */
export interface DataFormat {
  readonly name: string;
  /** For the compiler alone; there is no such property at run time. */
  readonly "~format": true;
}
