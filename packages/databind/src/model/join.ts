// Joins the members that stand for one property: a field, the accessor before it, and annotated methods.
import {
  JsonAnyGetter,
  JsonAnySetter,
  JsonGetter,
  JsonIgnore,
  JsonKey,
  JsonProperty,
  JsonSetter,
  JsonType,
  JsonValue,
} from "@pollock/annotations";
import { MapperFeature } from "../features.js";
import type { Annotations } from "./annotations.js";
import { type Member, methodProperty } from "./members.js";
import type { ModelSettings } from "./settings.js";

/** A property before naming and visibility. */
export interface Joined extends Omit<Member, "key"> {
  readonly member: string;
  /** The names of the members that it stands for. */
  readonly keys: string[];
  /** The public field that `get` reads, and the one that `set` assigns, where they do nothing else. */
  getsField?: string;
  setsField?: string;
  /** Which members are properties with no annotation: none for a method or a `#private` one. */
  readonly detected: boolean;
}

const EXPOSING = /^Json(Property|[GS]etter|(De)?[sS]erialize|View|Format|RawValue|Unwrapped|Merge|Any[GS]etter)$/;

/** Whether the annotations make a property of a member that would be hidden. */
export const exposes = (annotations: Annotations): boolean =>
  annotations.list().some(({ definition: { key, exposes } }) => exposes ?? EXPOSING.test(String(key)));

/** It has a job other than being a property, so it is joined to nothing. */
export const isSpecial = ({ annotations }: Pick<Member, "annotations">): boolean =>
  [JsonAnyGetter, JsonAnySetter, JsonValue, JsonKey].some((type) => annotations.isOn(type));

const explicitName = ({ annotations }: Pick<Member, "annotations">): string | undefined =>
  [JsonProperty, JsonGetter, JsonSetter].map((type) => annotations.getAnnotation(type)?.value).find(Boolean);

function alone(source: Member, member = source.key.replace(/^#/, "")): Joined {
  const { key, kind } = source;
  const isPublic = !key.startsWith("#");
  const field = kind === "field" && isPublic && !source.isIndirect && !(key in Object.prototype) ? key : undefined;
  return {
    ...source,
    member,
    keys: [key],
    getsField: field,
    setsField: field,
    detected: isPublic && kind !== "method",
  };
}

function absorb(target: Joined, source: Member, stronger: boolean): void {
  const [under, over] = stronger ? [target, source] : [source, target];
  target.bindings = (over.annotations.getAnnotation(JsonType) ? over : under).bindings;
  target.annotations = under.annotations.under(over.annotations.list());
  target.keys.push(source.key);
}

/** Gives a property another getter or setter, or none. */
function replaceSide(target: Joined, side: "get" | "set", method?: Member): void {
  target[side] = method?.[side];
  target[`${side}sField`] = undefined;
}

function addMethod(target: Joined, method: Member): void {
  const side = method.get ? "get" : "set";
  const isIgnored = method.annotations.isOn(JsonIgnore);
  const other = explicitName(target);
  if (!isIgnored && exposes(method.annotations)) {
    // As in Jackson, an explicit method outlives a `@JsonIgnore` on the rest of its property.
    if (target.annotations.isOn(JsonIgnore)) {
      replaceSide(target, "get");
      replaceSide(target, "set");
      target.annotations = target.annotations.without(JsonIgnore);
    }
    replaceSide(target, side, method);
  } else if (isIgnored && target.keys.length && exposes(target.annotations)) {
    replaceSide(target, side);
    return;
  }
  absorb(target, method, true);
  const own = explicitName(method);
  if (own && other && own !== other) {
    const [written, read] = method.get ? [own, other] : [other, own];
    target.annotations = target.annotations.merge([JsonGetter(written), JsonSetter(read)]);
  }
}

/** `@JsonSetter({ nulls })` on `getTags` is about the property, and must not make a setter of it. Nor the reverse. */
function bySideOfName(method: Member): Member {
  const { key, annotations, get, set } = method;
  if (set && /^#?get\p{Lu}/u.test(key) && annotations.getAnnotation(JsonSetter))
    return { ...method, get: set, set: undefined };
  return get && /^#?set\p{Lu}/u.test(key) ? { ...method, get: undefined, set: get } : method;
}

export function joinMembers(members: readonly Member[], settings: ModelSettings, faults: string[]): Joined[] {
  const joined: Joined[] = [];
  const accessors = new Map<string, Joined>();
  for (const member of members) if (member.kind === "accessor") accessors.set(member.key, alone(member));

  for (const member of members) {
    if (member.kind === "method") continue;
    const front = /^[_#]/.test(member.key) && member.kind === "field" && accessors.get(member.key.slice(1));
    if (front) {
      absorb(front, member, false);
      if (exposes(member.annotations)) front.set ??= member.set;
    } else {
      joined.push(accessors.get(member.key) ?? alone(member));
    }
  }

  const fixesCase = settings.features.has(MapperFeature.FIX_FIELD_NAME_UPPER_CASE_PREFIX);
  const taken: [target: Joined, method: Member][] = [];
  for (const found of members) {
    if (found.kind !== "method" || !found.annotations.list().length) continue;
    const method = bySideOfName(found);
    const name = methodProperty(method.key, settings);
    const explicit = explicitName(method);
    if (isSpecial(method)) {
      // As in Jackson, the field behind an any-getter is not written as well.
      const field = method.annotations.isOn(JsonAnyGetter) && joined.find((each) => each.member === name);
      if (field && !exposes(field.annotations) && !isSpecial(field)) replaceSide(field, "get");
      joined.push(alone(method, name));
      continue;
    }
    const bare = method.key.replace(/^#?(get|is|set)/, "");
    const plain = joined.filter((each) => !isSpecial(each));
    let target =
      plain.find((each) => each.member === name) ??
      plain.find((each) => fixesCase && each.member.replace(/^./u, (first) => first.toUpperCase()) === bare) ??
      plain.find((each) => explicit && (explicitName(each) ?? each.member) === explicit);
    if (!target) joined.push((target = { ...alone(method, name), keys: [], get: undefined, set: undefined }));
    if (exposes(method.annotations)) {
      const rival = taken.find(([each, other]) => each === target && !other.get === !method.get)?.[1];
      if (rival) faults.push(`${rival.key} and ${method.key} are both "${explicit ?? name}": rename or ignore one.`);
      taken.push([target, method]);
    }
    addMethod(target, method);
  }
  return joined;
}
