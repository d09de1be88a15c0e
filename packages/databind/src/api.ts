// The Module API: what a codec, a factory and a module see.
import type { annotate, AnnotationType, AnyDecorator, Class, Infer, Type, TypeRef } from "@pollock/annotations";
import type { JsonGenerator, JsonNode, JsonParser } from "@pollock/core";
import type { MismatchedInputError } from "./errors.js";
import type { Feature } from "./features.js";

/** The kinds of `t`, and `"class"` for the rest. `"untyped"` is a member whose type nothing tells. */
export type TypeKind =
  | "class"
  | "int"
  | "long"
  | "double"
  | "float"
  | "decimal"
  | "uuid"
  | "enum"
  | "literal"
  | "union"
  | "array"
  | "set"
  | "tuple"
  | "map"
  | "record"
  | "object"
  | "unknown"
  | "untyped";

/** A type with its arrow functions called and its variables filled. Equal types are the same object. */
export interface ResolvedType extends Type {
  readonly kind: TypeKind;
  /** For the kind `"class"`, which includes `String`, `Number`, `Boolean`, `BigInt` and `Date`. */
  readonly class?: Class;
  /** The types of elements, of a map's keys and values, or a generic class's arguments. */
  readonly args: readonly ResolvedType[];
  /** For an enum or a literal, its values in the program. */
  readonly values?: readonly (string | number | boolean)[];
  /** For a union. They are resolved when they are asked for, since one may hold the union itself. */
  readonly members?: readonly ResolvedType[];
  /** For messages. */
  readonly name: string;
}

export interface Annotated {
  /** The annotation's options, with its first argument as `value`; or `undefined` if it is not there. */
  getAnnotation<Options extends object>(type: AnnotationType<Options>): Options | undefined;
}

/** A property of a class, with mix-ins and naming applied. */
export interface BeanProperty extends Annotated {
  /** Its name in JSON. */
  readonly name: string;
  /** Its name in the program. */
  readonly member: string;
  readonly owner: ResolvedType;
  readonly type: ResolvedType;
  readonly required: boolean;
  /** Whether it is written to JSON, and whether it is read from it. */
  readonly serialized: boolean;
  readonly deserialized: boolean;
  /** Its value in an instance; `undefined` if it has only a setter. */
  get(owner: object): unknown;
  /** Throws an `InvalidDefinitionError` if it cannot be set. */
  set(owner: object, value: unknown): void;
  /** A copy with more annotations. One that is there already keeps the options that are not given. */
  with(...annotations: AnyDecorator[]): BeanProperty;
  /** A copy that is written only if `test` passes, which is asked before the value is got. */
  writeIf(test: (owner: object, context: SerializationContext) => boolean): BeanProperty;
}

/** What the mapper knows of a class or a `t.object`. */
export interface BeanDescription extends Annotated {
  readonly type: ResolvedType;
  /** In the order of writing. Ignored properties are left out. */
  readonly properties: readonly BeanProperty[];
}

export interface DatabindContext {
  isEnabled(feature: Feature): boolean;
  getActiveView(): Class | undefined;
}

interface CallContext extends DatabindContext {
  /** What `withAttribute` gave, or `setAttribute` during this call. */
  getAttribute(key: unknown): unknown;
  /** Keeps a value until the root value is done. */
  setAttribute(key: unknown, value: unknown): void;
}

export interface SerializationContext extends CallContext {
  /** Writes any value as the mapper would: as `type` if given, else by its run-time type. */
  defaultSerializeValue(value: unknown, gen: JsonGenerator, type?: TypeRef): void;
  defaultSerializeField(name: string, value: unknown, gen: JsonGenerator): void;
}

/** Stands in for a value that is not known yet. Whatever holds it is completed when it is resolved. */
export interface Placeholder<T> {
  resolve(value: T): void;
}

export interface DeserializationContext extends CallContext {
  /** Reads the value that the parser stands on, and leaves the parser on its last token. */
  readValue<R extends TypeRef>(parser: JsonParser, type: R): Infer<R>;
  readTree(parser: JsonParser): JsonNode;
  readTreeAsValue<R extends TypeRef>(node: JsonNode, type: R): Infer<R>;
  /** The error for a current token that is not `expected`, with its place. `hint` says what would accept it. */
  mismatch(parser: JsonParser, expected: string, hint?: string): MismatchedInputError;
  /** Throws the error; but under `tryReadValue` notes it and returns. */
  report(error: MismatchedInputError): void;
  /** A placeholder that a deserializer may return in place of its value. */
  defer<T>(): Placeholder<T>;
  /** Calls `action` with what another deserializer returned: at once, or when a placeholder is resolved. */
  whenResolved<T>(value: T | Placeholder<T>, action: (value: T) => void): void;
  /** Calls `action` once the root value has been read. It is the last chance to resolve a placeholder. */
  afterRead(action: () => void): void;
  /** Calls `action` once the call has succeeded, when every value is in place, also in a target being updated. */
  afterSuccess(action: () => void): void;
}

/**
 * The JSON that a codec writes or takes, null aside, as JSON Schema 2020-12. Wherever a schema may stand, another
 * codec may stand for its own form. Two keywords are added: `$nullable: true` lets null through as well, and
 * `$include` lists codecs or forms whose keys are in this same object. A form with a `title` is defined once.
 */
export type WireForm = { readonly [keyword: string]: unknown };

interface Described {
  /** For schemas. A codec without it may write or take anything. */
  wireForm?(): WireForm;
  /** For a codec that goes by a class's properties: those that it writes, or in reading those not ignored here. */
  getProperties?(): readonly BeanProperty[];
}

/** Writes values of one type. It is never given `null` or `undefined`, unless it is a `nullsUsing`. */
export interface JsonSerializer<T = unknown> extends Described {
  /** Writes exactly one value; as a key serializer, calls `writeFieldName` once. */
  serialize(value: T, gen: JsonGenerator, context: SerializationContext): void;
  /** Gives the serializer for one property, or for none at the root. It is asked once for each. */
  createContextual?(context: DatabindContext, property: BeanProperty | undefined): JsonSerializer<T>;
  /** Whether `Include.NON_EMPTY` leaves the value out. */
  isEmpty?(value: T, context: SerializationContext): boolean;
  /** For a value that is written as an object: writes its keys and values into one that is open. */
  serializeFields?(value: T, gen: JsonGenerator, context: SerializationContext): void;
  /** Writes further keys and values into the owner, after the property that holds `value`. */
  serializeSiblings?(value: T, gen: JsonGenerator, context: SerializationContext): void;
}

export interface WriteShortcut {
  readonly codec: JsonSerializer;
  readonly value: unknown;
  /** The value is an object that has this key first, and then what the codec's `serializeFields` writes. */
  readonly first?: readonly [key: string, value: string | number];
}

/**
 * What a deserializer does with its usual input, said so that the mapper can do it on the bytes. The result must be that
 * of `deserialize`, which is called for all else, and whenever a function here returns `undefined`, having changed nothing.
 */
export interface ReadShortcut<T = unknown> {
  /** A scalar is read by a built-in `codec`, or as a string if there is none, and then converted. */
  readonly scalar?: {
    readonly codec?: JsonDeserializer;
    convert(value: unknown, context: DeserializationContext): T | undefined;
  };
  /** A value of one kind is read by this codec, and not as `scalar` says. */
  readonly string?: JsonDeserializer;
  readonly number?: JsonDeserializer;
  readonly boolean?: JsonDeserializer;
  readonly array?: JsonDeserializer;
  /** An object is read by this codec, or by the one that one of its keys picks. */
  readonly object?: JsonDeserializer | KeyDispatch;
}

/** Picks the codec for an object by the scalar under `key`, wherever that stands. `codec` reads it, as for `scalar`. */
export interface KeyDispatch {
  readonly key: string;
  readonly codec?: JsonDeserializer;
  pick(value: unknown, context: DeserializationContext): PickedCodec | undefined;
}

export interface PickedCodec {
  /** It reads the whole object, but cannot ask for `currentName()` at its start. */
  readonly codec: JsonDeserializer;
  /** The codec meets the key too. */
  readonly keepsKey?: boolean;
  /** Is called with the instance once that is complete, and before as well if the codec has `deserializeEarly`. */
  readonly created?: (instance: object) => void;
}

/** Reads values of one type. It is never called on a JSON null. */
export interface JsonDeserializer<T = unknown> extends Described {
  /** Starts on the value's first token, and ends on its last. */
  deserialize(parser: JsonParser, context: DeserializationContext): T | null | Placeholder<T>;
  /** Gives the deserializer for one property, or for none at the root. It is asked once for each. */
  createContextual?(context: DatabindContext, property: BeanProperty | undefined): JsonDeserializer<T>;
  /** What a JSON null reads as, if not `null`. */
  getNullValue?(context: DeserializationContext): T | null;
  /** What `Nulls.AS_EMPTY` gives. */
  getEmptyValue?(context: DeserializationContext): T | null;
  /** As `deserialize`, but into `target`, for updating and `@JsonMerge`. Returns `target` or what replaces it. */
  update?(parser: JsonParser, context: DeserializationContext, target: T): T | null | Placeholder<T>;
  /** As `deserialize`, but calls `created` with the instance as early as it can, if that is before it is complete. */
  deserializeEarly?(
    parser: JsonParser,
    context: DeserializationContext,
    created: (instance: T) => void,
  ): T | null | Placeholder<T>;
}

export interface KeyDeserializer<T = unknown> {
  deserializeKey(key: string, context: DeserializationContext): T;
  createContextual?(context: DatabindContext, property: BeanProperty | undefined): KeyDeserializer<T>;
}

/** Asks for the codec of one type in one place. `getAnnotation` looks at the property, then at the class. */
export interface CodecRequest<Codec> extends DatabindContext, Annotated {
  /** In writing, the class of the value at hand. */
  readonly type: ResolvedType;
  /** The type that the property, the container or the call declares. */
  readonly declaredType: ResolvedType;
  /** The property that holds the value, directly or inside containers. */
  readonly property: BeanProperty | undefined;
  /** Whether the value is inside a container of that property. */
  readonly isContent: boolean;
  /** The codec that the later factories give: for another type if given, and as if the property had `annotations`. */
  next(type?: TypeRef, ...annotations: AnyDecorator[]): Codec;
  /** The codec that all factories give for a type, held by `property` or by none. */
  find(type: TypeRef, property?: BeanProperty): Codec;
  /** The codec that all factories give for another type in this same place, as for a member of a union. */
  findHere(type: TypeRef): Codec;
  /** A subclass of the declared type, with the type arguments that follow from it. */
  specialize(subclass: Class): ResolvedType;
  /** The annotations of a class, with its parents' and its mix-ins; with `own`, without its parents'. */
  annotationsOf(type: Class, own?: boolean): Annotated;
  introspect(type: TypeRef): BeanDescription;
}

/** Answers with a codec, which may wrap `request.next()`, or declines with `undefined`. */
export type CodecFactory<Codec> = (request: CodecRequest<Codec>) => Codec | undefined;

/**
 * Factories are asked from the highest `priority` down, and among equals the last added first. The default is 0.
 * A class's own `@JsonSerialize` and `@JsonDeserialize` answer at 50, and the built-in types at -100.
 */
export interface FactoryOptions {
  readonly priority?: number;
}

export interface SetupContext {
  addSerializerFactory(factory: CodecFactory<JsonSerializer>, options?: FactoryOptions): void;
  addDeserializerFactory(factory: CodecFactory<JsonDeserializer>, options?: FactoryOptions): void;
  addKeySerializerFactory(factory: CodecFactory<JsonSerializer>, options?: FactoryOptions): void;
  addKeyDeserializerFactory(factory: CodecFactory<KeyDeserializer>, options?: FactoryOptions): void;
  /** A later mix-in for `target`, a caller's too, replaces this one. */
  setMixInAnnotations(target: Class, mixIn: Class): void;
  /** Lays annotations over those of `target`, for this mapper alone. A mix-in lies over them, but does not replace them. */
  annotate(target: Class, annotations: Parameters<typeof annotate>[1]): void;
  /** `modifier` sees each property that is neither hidden nor ignored, and returns it or a changed copy. */
  modifyProperties(modifier: (property: BeanProperty) => BeanProperty): void;
  /** Says that this module serves annotations that are otherwise refused. */
  handleAnnotations(...annotations: AnnotationType[]): void;
}

/** An extension of the mapper. Registering one module object twice has no further effect. */
export interface Module {
  readonly name: string;
  setupModule(context: SetupContext): void;
}
