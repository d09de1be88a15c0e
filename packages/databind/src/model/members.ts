import { type Class, JsonAnySetter, JsonGetter, JsonSetter, JsonType } from "@pollock/annotations";
import { setKey } from "@pollock/core/internal";
import { MapperFeature } from "../features.js";
import { type Annotations, bindingsOf, inForce, lineage, NO_ANNOTATIONS, recordsOf } from "./annotations.js";
import type { ModelSettings } from "./settings.js";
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
}

type Method = (...args: unknown[]) => unknown;

export function fieldMember(key: string, annotations = NO_ANNOTATIONS, bindings: readonly Resolved[] = []): Member {
  const member: Member = { key, kind: "field", annotations, bindings };
  if (key in Object.prototype) {
    member.get = (owner) => (Object.hasOwn(owner, key) ? owner[key] : undefined);
    member.set = (owner, value) => setKey(owner, key, value);
  } else {
    member.get = (owner) => owner[key];
    member.set = (owner, value) => void (owner[key] = value);
  }
  return member;
}

/** A method's name as a property: without `get`, `is` or `set`, or another prefix. */
export function methodProperty(key: string, settings: ModelSettings, prefix?: string): string {
  const name = key.replace(/^#/, "");
  const rest = prefix === undefined ? /^(?:get|is|set)(\p{Lu}.*)/u.exec(name)?.[1] : name.slice(prefix.length);
  if (!rest) return name;
  if (settings.features.has(MapperFeature.USE_STD_BEAN_NAMING) && /^\p{Lu}{2}/u.test(rest)) return rest;
  return rest.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
}

/** `find` gives the method, since a `#private` one can only be reached through an instance. */
function methodMember(key: string, annotations: Annotations, arity: number, find: (owner: Owner) => unknown): Member {
  const takesValue = arity > 0 || /^#?set\p{Lu}/u.test(key);
  const isSetter =
    key !== "toJSON" &&
    !annotations.getAnnotation(JsonGetter) &&
    (takesValue || !!annotations.getAnnotation(JsonSetter) || annotations.isOn(JsonAnySetter));
  // A plain object that is written as this class has no methods.
  const call = (owner: Owner, ...values: unknown[]): unknown =>
    (find(owner) as Method | undefined)?.apply(owner, values);
  return { key, kind: "method", annotations, bindings: [], [isSetter ? "set" : "get"]: call };
}

/** The accessors and methods of a class and its parents, a parent's first. */
function prototypeMembers(type: Class): Map<string, PropertyDescriptor> {
  const found = new Map<string, PropertyDescriptor>();
  for (const each of lineage(type)) {
    if (each === Object) continue;
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(each.prototype))) {
      if (key !== "constructor") found.set(key, descriptor);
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
  const bindings = bindingsOf(type, settings);
  const declared = new Map<string, Pick<Member, "annotations" | "bindings">>();
  const hidden = new Map<string, { kind?: string; access?: Pick<Member, "get" | "set"> }>();
  const fromMixIns = new Set<string>();
  for (const each of lineage(type.class!)) {
    for (const [record, source] of recordsOf(each, settings)) {
      for (const [key, member] of record.members) {
        const before = declared.get(key);
        const own = NO_ANNOTATIONS.under(inForce(member.annotations, settings));
        declared.set(key, {
          annotations: before ? before.annotations.under(own.list()) : own,
          bindings: before && !own.getAnnotation(JsonType) ? before.bindings : bindings.get(each)!,
        });
        if (source === each) fromMixIns.delete(key);
        else if (!before) fromMixIns.add(key);
        if (member.access && source === each) hidden.set(key, member);
      }
    }
  }

  const onPrototype = prototypeMembers(type.class!);
  const ownKeys = Object.keys(sample ?? {});
  const isField = (key: string): boolean => !onPrototype.has(key) && (hidden.get(key)?.kind ?? "field") === "field";
  const annotated = [...declared.keys()].filter(isField);
  const fields = interleave(
    ownKeys,
    annotated.filter((key) => !fromMixIns.has(key)),
  );

  return [...new Set([...fields, ...annotated, ...onPrototype.keys(), ...declared.keys()])].flatMap((key): Member[] => {
    const { annotations = NO_ANNOTATIONS, bindings = [] } = declared.get(key) ?? {};
    const secret = hidden.get(key);
    const own = sample && Object.getOwnPropertyDescriptor(sample, key);
    const descriptor = own ?? onPrototype.get(key);
    if (secret?.kind === "method") return [{ ...methodMember(key, annotations, 0, secret.access!.get!), bindings }];
    if (secret) return [{ key, kind: isField(key) ? "field" : "accessor", annotations, bindings, ...secret.access }];
    if (key.startsWith("#") && !own) return [];
    if (typeof descriptor?.value === "function") {
      if (own && !declared.has(key)) return keysOnly && !onPrototype.has(key) ? [fieldMember(key)] : [];
      return [{ ...methodMember(key, annotations, descriptor.value.length, (owner) => owner[key]), bindings }];
    }
    const member = fieldMember(key, annotations, bindings);
    if (!descriptor || "value" in descriptor) return own || declared.has(key) ? [member] : [];
    return [{ ...member, kind: "accessor", get: descriptor.get && member.get, set: descriptor.set && member.set }];
  });
}
