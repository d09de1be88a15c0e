import type { Class, TypeRef } from "@pollock/annotations";
import { adopt, classWith, type Descriptor } from "@pollock/annotations/internal";
import type { ResolvedType, TypeKind } from "../api.js";
import { InvalidDefinitionError } from "../errors.js";
import { Memo } from "../memo.js";
import { describeEnum } from "./enums.js";

export class Resolved implements ResolvedType {
  declare readonly "~type": unknown;
  readonly class: Class | undefined;
  /** The same type with null let in. Codecs are made for that one, and the place of a value minds the null. */
  readonly orNull: Resolved;
  private knownValues: ResolvedType["values"];

  constructor(
    readonly kind: TypeKind,
    /** For `t.object` and `t.union`, what its variables stand for. */
    readonly args: readonly Resolved[] = [],
    of?: Class,
    /** For an enum, a literal, a union and a `t.object`. */
    readonly descriptor?: Descriptor,
    orNull?: Resolved,
  ) {
    this.orNull = orNull ?? this;
    this.class = of;
    if (of) adopt(of);
  }

  get refusesNull(): boolean {
    return this.orNull !== this;
  }

  get values(): ResolvedType["values"] {
    return this.descriptor && "source" in this.descriptor
      ? (this.knownValues ??= Object.freeze(describeEnum(this).members.map(({ value }) => value)))
      : undefined;
  }

  get members(): Resolved[] | undefined {
    return this.descriptor?.kind === "union" ? this.descriptor.of.map((each) => build(each, this.args)) : undefined;
  }

  get name(): string {
    const args = this.descriptor ? "" : this.args.map((arg) => arg.name).join(", ");
    if (this.class) return `${this.class.name || "(anonymous class)"}${args && `<${args}>`}`;
    return `t.${this.kind}${args && `(${args})`}`;
  }
}

export const UNKNOWN = /* @__PURE__ */ new Resolved("unknown");
export const UNTYPED = /* @__PURE__ */ new Resolved("untyped");

// Types are values: these caches only make equal ones identical, and hold nothing alive.
const interned = /* @__PURE__ */ new Memo<Resolved>();
const called = /* @__PURE__ */ new WeakMap<object, unknown>();
const known = /* @__PURE__ */ new WeakMap<object, Resolved>();

export const isClass = (value: unknown): value is Class => typeof value === "function" && !!value.prototype;

export const extendsClass = (type: Class, parent: Class): boolean =>
  type.prototype === parent.prototype ||
  Object.prototype.isPrototypeOf.call(parent.prototype, type.prototype as object);

/** Calls an arrow function that stands for a class, a type or a list. Each is called once. */
export function force(ref: unknown): unknown {
  if (typeof ref !== "function" || isClass(ref)) return ref;
  if (called.has(ref)) return called.get(ref);
  let result: unknown;
  try {
    result = force((ref as () => unknown)());
  } catch (cause) {
    throw new InvalidDefinitionError(`An arrow function that names a type threw ${cause}.`, { cause });
  }
  if (result !== undefined) called.set(ref, result);
  return result;
}

export function classFrom(ref: unknown, what: string): Class {
  const type = force(ref);
  if (!isClass(type))
    throw new InvalidDefinitionError(`${what} must be a class, or an arrow function that returns one.`);
  adopt(type);
  return type;
}

const typeOf = (kind: TypeKind, args: readonly Resolved[], of?: Class): Resolved =>
  interned.get([of ?? kind, ...args], () => new Resolved(kind, args, of));

export function classType(type: Class, args: readonly Resolved[] = []): Resolved {
  if (type === Object) return UNKNOWN;
  if (type === Array || type === Set) return typeOf(type === Set ? "set" : "array", [args[0] ?? UNKNOWN]);
  if (type === Map) return typeOf("map", [args[0] ?? UNKNOWN, args[1] ?? UNKNOWN]);
  return typeOf("class", args, type);
}

export const PLAIN_OBJECT = /* @__PURE__ */ typeOf("record", [UNKNOWN]);

/** A descriptor flattened to a list, so that one written out again in each call is still the same type. */
function signature(part: unknown): unknown[] {
  if (typeof part !== "object" || !part || part instanceof Resolved) return [part];
  const entries = Object.entries(part);
  return [Array.isArray(part), entries.length, ...entries.flatMap(([key, value]) => [key, ...signature(value)])];
}

/** Whether a type says that it takes null, or that it does not. Most say neither. */
export function takesNull(given: unknown): boolean | undefined {
  const ref = force(given);
  if (ref instanceof Resolved) return ref.refusesNull ? false : undefined;
  const { kind, of } = Object(ref) as { kind?: string; of: TypeRef[] };
  if (kind === "nullable") return true;
  if (kind === "nonNull" || kind === "literal") return false;
  if (kind !== "optional" && kind !== "union") return undefined;
  const answers = of.map(takesNull);
  return answers.includes(true) ? true : answers.includes(undefined) ? undefined : false;
}

function build(ref: unknown, bindings: readonly Resolved[]): Resolved {
  const type = buildBare(ref, bindings);
  const { kind, args, descriptor, orNull } = type;
  const isNullable = takesNull(ref);
  if (isNullable !== false) return isNullable ? orNull : type;
  return interned.get([orNull], () => new Resolved(kind, args, type.class, descriptor, orNull));
}

function buildBare(given: unknown, bindings: readonly Resolved[]): Resolved {
  const ref = force(given);
  if (ref instanceof Resolved) return ref;
  if (isClass(ref)) return classType(ref);
  const descriptor = ref as Descriptor | undefined;
  const all = (refs: TypeRef[]): Resolved[] => refs.map((each) => build(each, bindings));
  switch (descriptor?.kind) {
    case "unknown":
      return UNKNOWN;
    case "int":
    case "long":
    case "double":
    case "float":
    case "decimal":
    case "uuid":
      return typeOf(descriptor.kind, []);
    case "optional":
    case "nullable":
    case "nonNull":
      return build(descriptor.of[0], bindings);
    case "variable":
      return bindings[descriptor.index] ?? UNKNOWN;
    case "generic":
      return classType(classFrom(descriptor.base, "The first argument of t.generic"), all(descriptor.of));
    case "enum":
    case "literal":
    case "union":
    case "object": {
      const args = "source" in descriptor ? [] : bindings;
      const key = [...signature(descriptor), ...args];
      return interned.get(key, () => new Resolved(descriptor.kind, args, undefined, descriptor));
    }
    case "array":
    case "set":
    case "tuple":
    case "map":
    case "record":
      return typeOf(descriptor.kind, all(descriptor.of));
  }
  const hint =
    ref === undefined
      ? "If modules import each other, name the class in an arrow function: () => Line."
      : "Use a class, or build one with t, as in t.array(Line), or t.enum(Role) for an enum.";
  throw new InvalidDefinitionError(`Expected a type, but got ${ref === undefined ? ref : typeof ref}. ${hint}`);
}

/** Throws an `InvalidDefinitionError` for anything that names no type. */
export function resolveType(ref: unknown, bindings: readonly Resolved[] = []): Resolved {
  if (bindings.length || Object(ref) !== ref) return build(ref, bindings);
  let type = known.get(ref as object);
  if (!type) known.set(ref as object, (type = build(ref, bindings)));
  return type;
}

export function isOptional(ref: unknown): boolean {
  const { kind, of } = Object(force(ref)) as { kind?: string; of: TypeRef[] };
  return kind === "optional" || ((kind === "nullable" || kind === "nonNull") && isOptional(of[0]));
}

/** The class that a prototype belongs to, with `Object` standing for that of any realm. */
export function classAt(prototype: object): Class | undefined {
  const type = classWith(prototype);
  return type?.name === "Object" && Object.getPrototypeOf(prototype) === null ? Object : type;
}

/** The class of an object, or `Object` for a plain one. */
export function classOf(value: object): Class {
  for (let proto = Object.getPrototypeOf(value); proto; proto = Object.getPrototypeOf(proto)) {
    // In decimal.js and big.js, only an instance names its class.
    const type = classAt(proto) ?? (value.constructor?.prototype === proto && value.constructor);
    if (type) return type;
  }
  return Object;
}

/** Names the built-in kind of an object, in any realm. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

// MobX's maps and sets, like those of another realm, have the tag but are no instances.
export const isMap = (value: unknown): value is Map<unknown, unknown> => value instanceof Map || tagOf(value) === "Map";
export const isSet = (value: unknown): value is Set<unknown> => value instanceof Set || tagOf(value) === "Set";

export const hasProperties = (type: Resolved): boolean => !!type.class || type.kind === "object";

export const hasContent = (type: Resolved): boolean => /^(array|set|map|record)$/.test(type.kind);

/** The same container, with other elements or values. */
export const withContent = (type: Resolved, content: Resolved): Resolved =>
  typeOf(type.kind, [...type.args.slice(0, -1), content]);
