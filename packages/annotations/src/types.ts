/** A class, abstract or with a private constructor too. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a construct signature would refuse private constructors
export type Class<T = unknown> = Function & { readonly prototype: T };

/** A type built with `t`. */
export interface Type<T = unknown> {
  /** For the compiler alone; there is no such property at run time. */
  readonly "~type": T;
}

/** A key of `t.object` that may be absent. */
export interface OptionalType<T> extends Type<T | undefined> {
  readonly "~optional": true;
}

/** Whatever names a type: a class, a type built with `t`, or an arrow function that returns one at first use. */
export type TypeRef = Type | Class | (() => unknown);

/** A class, or an arrow function that returns it at first use. */
export type ClassRef<T = unknown> = Class<T> | (() => Class<T>);

/** The TypeScript type of the values that `R` stands for. */
export type Infer<R> =
  R extends Type<infer T>
    ? T
    : R extends StringConstructor
      ? string
      : R extends NumberConstructor
        ? number
        : R extends BooleanConstructor
          ? boolean
          : R extends BigIntConstructor
            ? bigint
            : R extends DateConstructor
              ? Date
              : R extends ObjectConstructor
                ? unknown
                : R extends ArrayConstructor
                  ? unknown[]
                  : R extends () => infer Later
                    ? Infer<Later>
                    : R extends { readonly prototype: infer Instance }
                      ? Instance
                      : never;

type OptionalKeys<Fields> = {
  [K in keyof Fields]: Fields[K] extends OptionalType<unknown> | (() => OptionalType<unknown>) ? K : never;
}[keyof Fields];
type Flat<T> = { [K in keyof T]: T[K] } & {};
type ObjectOf<Fields> = Flat<
  { -readonly [K in keyof Fields as Exclude<K, OptionalKeys<Fields>>]: Infer<Fields[K]> } & {
    -readonly [K in keyof Fields as Extract<K, OptionalKeys<Fields>>]?: Infer<Fields[K]>;
  }
>;

type EnumSource = readonly string[] | Readonly<Record<string, string | number>>;
type MemberOf<E> = E extends readonly (infer Member)[] ? Member : E[keyof E];

export interface EnumOptions<Member> {
  /** Stands in for an unknown value under `READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE`. */
  readonly default?: Member;
  /** Whether a member is written by its name or its value. Strings go by value, and numbers by name, if absent. */
  readonly by?: "name" | "value";
  /** Further spellings to read, each with the member that it stands for. */
  readonly aliases?: Readonly<Record<string, Member>>;
  /** What an unknown value is read as, whatever the mapper's features say. */
  readonly unknown?: "default" | "null";
}

type Literal = string | number | boolean;

/** What a `Type` is at run time. */
export type Descriptor =
  | { readonly kind: "int" | "long" | "double" | "float" | "decimal" | "uuid" | "unknown" }
  | { readonly kind: "array" | "set" | "tuple" | "map" | "record" | "union"; readonly of: TypeRef[] }
  | { readonly kind: "optional" | "nullable" | "nonNull"; readonly of: TypeRef[] }
  | { readonly kind: "literal"; readonly source: readonly Literal[] }
  | { readonly kind: "generic"; readonly base: TypeRef; readonly of: TypeRef[] }
  | { readonly kind: "variable"; readonly index: number }
  | { readonly kind: "enum"; readonly source: EnumSource; readonly options: EnumOptions<unknown> }
  | { readonly kind: "object"; readonly fields: Readonly<Record<string, TypeRef>> };

export interface Types {
  /** A whole number in Java's `int` range. */
  readonly int: Type<number>;
  /** A `bigint` in Java's `long` range, written as a bare number. */
  readonly long: Type<bigint>;
  /** A number in Java's layout (`1.0`, `1.0E10`). Reading rounds to the nearest double. */
  readonly double: Type<number>;
  /** As `double`, but rounded to Java's `float`, and held as the shortest decimal for that: `0.1` stays `0.1`. */
  readonly float: Type<number>;
  /** The 36 characters of a UUID. They are read and written in lower case. */
  readonly uuid: Type<string>;
  /** The exact digits of a number, as a string in the program and a bare number in JSON. */
  readonly decimal: Type<string>;
  /** Any JSON, as plain values. */
  readonly unknown: Type<unknown>;
  /** A TypeScript enum, a constant object or a list of strings. */
  enum<const E extends EnumSource>(source: E, options?: EnumOptions<MemberOf<E>>): Type<MemberOf<E>>;
  /** Exactly one of these values, with no coercion, and not null. */
  literal<const V extends [Literal, ...Literal[]]>(...values: V): Type<V[number]>;
  /** One of these types, picked by the kind of the value, and among objects by their keys. Needs `PolymorphismModule`. */
  union<M extends [TypeRef, ...TypeRef[]]>(...members: M): Type<Infer<M[number]>>;
  array<E extends TypeRef>(element: E): Type<Infer<E>[]>;
  set<E extends TypeRef>(element: E): Type<Set<Infer<E>>>;
  tuple<E extends TypeRef[]>(...elements: E): Type<{ [I in keyof E]: Infer<E[I]> }>;
  /** A `Map`, in the order of the input. */
  map<K extends TypeRef, V extends TypeRef>(key: K, value: V): Type<Map<Infer<K>, Infer<V>>>;
  record<V extends TypeRef>(value: V): Type<Record<string, Infer<V>>>;
  /** A plain object. Each key must be there, unless it is `t.optional`, and not null, unless it is `t.nullable`. */
  object<Fields extends Record<string, TypeRef>>(fields: Fields): Type<ObjectOf<Fields>>;
  optional<R extends TypeRef>(type: R): OptionalType<Infer<R>>;
  nullable<R extends TypeRef>(
    type: R,
  ): R extends OptionalType<infer T> ? OptionalType<T | null> : Type<Infer<R> | null>;
  /** Null is an error, in reading and in writing. */
  nonNull<R extends TypeRef>(
    type: R,
  ): R extends OptionalType<infer T> ? OptionalType<Exclude<T, null>> : Type<Exclude<Infer<R>, null>>;
  /** A generic class with its type arguments. Name the result for full checking: `t.generic<Page<User>>(Page, User)`. */
  generic<T>(base: () => Class<T>, ...args: TypeRef[]): Type<T>;
  generic<T>(base: Class<T>, ...args: TypeRef[]): Type<T>;
  /** Inside a generic class, its type argument at `index`. */
  variable(index: number): Type<unknown>;
}

const describe = (descriptor: Descriptor): never => Object.freeze(descriptor) as never;

/** Builds the types that no class names. */
export const t: Types = {
  int: describe({ kind: "int" }),
  long: describe({ kind: "long" }),
  double: describe({ kind: "double" }),
  float: describe({ kind: "float" }),
  uuid: describe({ kind: "uuid" }),
  decimal: describe({ kind: "decimal" }),
  unknown: describe({ kind: "unknown" }),
  enum: (source, options = {}) => describe({ kind: "enum", source, options }),
  literal: (...source) => describe({ kind: "literal", source }),
  union: (...of) => describe({ kind: "union", of }),
  array: (element) => describe({ kind: "array", of: [element] }),
  set: (element) => describe({ kind: "set", of: [element] }),
  tuple: (...of) => describe({ kind: "tuple", of }),
  map: (key, value) => describe({ kind: "map", of: [key, value] }),
  record: (value) => describe({ kind: "record", of: [value] }),
  object: (fields) => describe({ kind: "object", fields }),
  optional: (type) => describe({ kind: "optional", of: [type] }),
  nullable: (type) => describe({ kind: "nullable", of: [type] }),
  nonNull: (type) => describe({ kind: "nonNull", of: [type] }),
  generic: (base: TypeRef, ...of: TypeRef[]) => describe({ kind: "generic", base, of }),
  variable: (index) => describe({ kind: "variable", index }),
};
