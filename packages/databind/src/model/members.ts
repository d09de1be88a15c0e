import { type Class, JsonAnySetter, JsonGetter, JsonSetter, JsonValue } from "@pollock/annotations";
import { setKey } from "@pollock/core/internal";
import { MapperFeature } from "../features.js";
import { type Annotations, lineage, NO_ANNOTATIONS } from "./annotations.js";
import { declaredMembers } from "./declared.js";
import { isError, isInternal, isPlatform } from "./foreign.js";
import type { ModelSettings } from "./settings.js";
import { heldIn, isSettable, isSignal, setSignal } from "./signals.js";
import type { Resolved } from "./types.js";

export type Owner = Record<string, unknown>;

/** One field, accessor or method, under its name in the program. */
export interface Member {
  readonly key: string;
  readonly kind: "field" | "accessor" | "method";
  annotations: Annotations;
  /** What `t.variable` stands for in its `@JsonType`. */
  bindings: readonly Resolved[];
  get?: (owner: Owner) => unknown;
  /** A method's result is passed on, since a builder may return a new builder. */
  set?: (owner: Owner, ...values: unknown[]) => unknown;
  /** It is a field, but a library has put an accessor or a signal between it and its value. */
  readonly isIndirect?: boolean;
  /** The type that the compiler recorded for it, or that the platform gives it. */
  readonly designType?: unknown;
  /** Only `annotate` or a mix-in names it: nothing shows that it exists. */
  readonly isAssumed?: boolean;
}

type Method = (...args: unknown[]) => unknown;

const directAccess = (key: string): Pick<Member, "get" | "set"> => ({
  get: (owner) => owner[key],
  set: (owner, value) => void (owner[key] = value),
});

export function fieldMember(key: string, annotations = NO_ANNOTATIONS, bindings: readonly Resolved[] = []): Member {
  const member: Member = { key, kind: "field", annotations, bindings, ...directAccess(key) };
  if (key in Object.prototype) {
    member.get = (owner) => (Object.hasOwn(owner, key) ? owner[key] : undefined);
    member.set = (owner, value) => setKey(owner, key, value);
  }
  return member;
}

/** A field that may hold a signal, whose value is then the field's. `held` is what a sample has in it. */
function throughSignal(member: Member, held: unknown): Member {
  const { get, set } = member as Required<Member>;
  const setHeld: Member["set"] = (owner, value) => {
    const signal = get(owner);
    return isSignal(signal) ? setSignal(signal, value) : set(owner, value);
  };
  if (!isSignal(held)) return { ...member, set: setHeld };
  const canSet = isSettable(held);
  return { ...member, isIndirect: true, get: (owner) => heldIn(get(owner)), set: canSet ? setHeld : undefined };
}

/** An error's message, which is not enumerable and must not become so. */
const messageMember = (member: Member): Member => ({
  ...member,
  isIndirect: true,
  designType: String,
  set: (owner, value) => void Object.defineProperty(owner, "message", { value, writable: true, configurable: true }),
});

/** The value of an own member of a sample, or `undefined` if its getter throws. */
export function peek(sample: object, key: string): unknown {
  try {
    return (sample as Owner)[key];
  } catch {
    return undefined;
  }
}

/** A method's name as a property: without `get`, `is` or `set`, or another prefix. */
export function methodProperty(key: string, settings: ModelSettings, prefix?: string): string {
  const name = key.replace(/^#/, "");
  const rest = prefix === undefined ? /^(?:get|is|set)(\p{Lu}.*)/u.exec(name)?.[1] : name.slice(prefix.length);
  if (!rest) return name;
  if (settings.features.has(MapperFeature.USE_STD_BEAN_NAMING) && /^\p{Lu}{2}/u.test(rest)) return rest;
  return rest.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
}

/** What an object's `toJSON` gives. A copy such as `{ ...this }` carries that function along, and is not asked again. */
export function jsonOf(owner: Owner): unknown {
  const result = (owner.toJSON as Method | undefined)?.() as Owner | undefined;
  return result !== owner && result?.toJSON === owner.toJSON && result && Object.hasOwn(result, "toJSON")
    ? { ...result, toJSON: undefined }
    : result;
}

/** `find` gives the method, since a `#private` one can only be reached through an instance. */
function methodMember(member: Member, arity: number, find: (owner: Owner) => unknown): Member {
  const { key, annotations, bindings } = member;
  const takesValue = arity > 0 || /^#?set\p{Lu}/u.test(key);
  const isSetter =
    !annotations.getAnnotation(JsonGetter) &&
    (takesValue || !!annotations.getAnnotation(JsonSetter) || annotations.isOn(JsonAnySetter));
  // A plain object that is written as this class has no methods.
  const call = (owner: Owner, ...values: unknown[]): unknown =>
    (find(owner) as Method | undefined)?.apply(owner, values);
  return { key, kind: "method", annotations, bindings, [isSetter ? "set" : "get"]: call };
}

/** The accessors and methods of a class and its parents, a parent's first. The platform's count only if `wanted`. */
function prototypeMembers(type: Class, wanted: (key: string) => boolean): Map<string, PropertyDescriptor> {
  const found = new Map<string, PropertyDescriptor>();
  for (const each of lineage(type)) {
    if (each === Object) continue;
    const isOurs = !isPlatform(each);
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(each.prototype))) {
      if (key !== "constructor" && (isOurs || key === "toJSON" || wanted(key))) found.set(key, descriptor);
    }
  }
  return found;
}

/** Puts `others` among `ordered`, each after the one that it followed in its own list. */
function interleave(ordered: readonly string[], others: readonly string[]): string[] {
  const result = [...ordered];
  let at = 0;
  for (const key of others) {
    const index = result.indexOf(key);
    if (index < 0) result.splice(at++, 0, key);
    else at = Math.max(at, index + 1);
  }
  return result;
}

/**
 * Every member of a class: its fields (`sample`'s own, and annotated ones) as declared, then the others. With
 * `keysOnly`, a field counts even if it holds a function in the sample.
 */
export function findMembers(
  type: Resolved,
  sample: object | undefined,
  settings: ModelSettings,
  keysOnly = false,
): Member[] {
  const declared = declaredMembers(type, settings);
  const hasMessage = isError(type.class!);
  const onPrototype = prototypeMembers(type.class!, (key) => declared.has(key) && !(hasMessage && key === "message"));
  const isMember = (name: string): boolean => declared.has(name) || name in sample!;
  const ownKeys = Object.keys(sample ?? {}).filter(
    (key) => declared.has(key) || !isInternal(key, type.class!, isMember),
  );
  if (hasMessage && !onPrototype.has("message")) ownKeys.unshift("message");
  const isField = (key: string): boolean =>
    !onPrototype.has(key) && (declared.get(key)!.secret?.kind ?? "field") === "field";
  const annotated = [...declared.keys()].filter(isField);
  const fields = interleave(
    ownKeys,
    annotated.filter((key) => declared.get(key)!.isOwn),
  );

  return [...new Set([...fields, ...annotated, ...onPrototype.keys(), ...declared.keys()])].flatMap((key): Member[] => {
    const { annotations = NO_ANNOTATIONS, bindings = [], secret, isExcused } = declared.get(key) ?? {};
    const field = fieldMember(key, annotations, bindings);
    if (hasMessage && key === "message" && !onPrototype.has(key)) return [messageMember(field)];
    if (secret?.kind === "method") return [methodMember(field, 0, secret.access!.get!)];
    if (secret) {
      const member: Member = {
        key,
        kind: isField(key) ? "field" : "accessor",
        annotations,
        bindings,
        ...secret.access,
      };
      if (!isField(key)) return [member];
      return [throughSignal(member, sample && member.get?.(sample as Owner))];
    }
    const own = sample && Object.getOwnPropertyDescriptor(sample, key);
    if (own ? own.enumerable && !ownKeys.includes(key) : key.startsWith("#")) return [];
    const inherited = onPrototype.get(key);
    // MobX shadows a getter with an own accessor, whose setter only throws.
    const descriptor = own && (own.enumerable || !inherited?.get) ? own : inherited;
    // MobX and MikroORM turn a field into an own accessor.
    const isIndirect = !!(own?.enumerable && own.get && own.set && !inherited?.get);
    const held = isIndirect ? peek(sample!, key) : descriptor?.value;
    if (
      key === "toJSON" &&
      (descriptor ? typeof held === "function" && (!own || declared.has(key)) : annotations.isOn(JsonValue))
    ) {
      return [{ key, kind: "method", annotations, bindings, get: jsonOf }];
    }
    if (typeof held === "function" && !isSignal(held)) {
      if (own && !declared.has(key)) return keysOnly && !inherited ? [field] : [];
      return [methodMember(field, held.length, (owner) => owner[key])];
    }
    if (descriptor && !isIndirect && !("value" in descriptor)) {
      // An accessor is the class's own, even if `Object.prototype` has a member of its name.
      const { get, set } = directAccess(key);
      return [{ ...field, kind: "accessor", get: descriptor.get && get, set: descriptor.set && set }];
    }
    if (!own && !declared.has(key)) return [];
    return [throughSignal({ ...field, isIndirect, isAssumed: !descriptor && !isExcused }, held)];
  });
}
