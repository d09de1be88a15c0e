import { type AnyDecorator, type Class, JsonAnySetter, JsonInject, JsonProperty, JsonType } from "@pollock/annotations";
import { type Annotations, classAnnotations, NO_ANNOTATIONS } from "./annotations.js";
import type { Bean } from "./bean.js";
import { annotationFaults, refuse } from "./check.js";
import { findCreators } from "./creator.js";
import { exposes, isSpecial } from "./join.js";
import { JsonPOJOBuilder, JsonPropertyOrder } from "./known.js";
import { findMembers, methodProperty, type Owner } from "./members.js";
import type { Property, Source } from "./property.js";
import type { ModelSettings } from "./settings.js";
import { inOrder, nameFaults, onlyOne, settle, withArguments } from "./settle.js";
import { classType } from "./types.js";

export interface Builder extends Bean {
  readonly buildMethod: string;
}

/**
 * The model of a builder. Each of its properties takes the annotations of the built class's member of that name,
 * under its own, so that a rename, a view or an ignoral holds on this route too.
 */
export function describeBuilder(built: Bean, builderClass: Class, settings: ModelSettings): Builder {
  const faults: string[] = [];
  const type = classType(builderClass, built.type.args);
  const own = classAnnotations(builderClass, settings);
  const { buildMethodName: buildMethod = "build", withPrefix = "with" } = own.getAnnotation(JsonPOJOBuilder) ?? {};
  const creators = findCreators(builderClass, settings, faults);
  const members = findMembers(type, undefined, settings);
  faults.push(...annotationFaults(own, settings));
  if (!members.some(({ key, kind }) => key === buildMethod && kind === "method")) {
    faults.push(`It has no method ${buildMethod}: add it, or name another with @JsonPOJOBuilder({ buildMethodName }).`);
  }

  const hasIds = (annotations: Annotations): boolean => annotations.matching(/^JsonIdentityInfo$/).length > 0;
  if (hasIds(own) && !hasIds(built.annotations)) faults.push("@JsonIdentityInfo belongs on the built class: move it.");

  // By Java's rule `withXCoord` sets "xcoord", which would miss the member `xCoord`.
  const nameOf = (usual: string, rest: string | false): string => {
    const names = built.properties.map(({ member }) => member);
    return (!names.includes(usual) && names.find((name) => name[0].toUpperCase() + name.slice(1) === rest)) || usual;
  };
  const found = new Map<string, Source>();
  for (const member of members) {
    const { key, kind, annotations } = member;
    const isMethod = kind === "method";
    const rest = key.slice(withPrefix.length);
    const hasPrefix = isMethod && key.startsWith(withPrefix) && (withPrefix ? /^[^\p{Ll}]/u.test(rest) : !!member.set);
    if (key === buildMethod || !(hasPrefix || annotations.list().length)) continue;
    const name = isMethod
      ? nameOf(methodProperty(key, settings, hasPrefix ? withPrefix : undefined), hasPrefix && rest)
      : key.replace(/^[_#]/, "");
    const before = found.get(name);
    // A field's `@JsonType` exposes nothing, and a field that is hidden by its name takes only what is injected.
    const isMarked = name === key ? annotations.without(JsonType).list().length : annotations.getAnnotation(JsonInject);
    const sets = hasPrefix || exposes(annotations) || (!isMethod && !!member.set && isMarked);
    const call = (owner: Owner, ...values: unknown[]): unknown =>
      (owner[key] as (...args: unknown[]) => unknown)(...values);
    found.set(name, {
      ...member,
      member: name,
      keys: [key],
      annotations: (before?.annotations ?? NO_ANNOTATIONS).under(annotations.list()),
      get: isMethod ? undefined : member.get,
      set: sets ? (member.set ?? call) : before?.set,
      detected: false,
    });
  }
  const sources = [...found.values()];
  withArguments(sources, creators.byProperties, type, faults);

  const inherited = sources.map((source): Source => {
    const twin = built.properties.find((each) => each.member === source.member && !isSpecial(each.source));
    const under = twin?.source.annotations ?? NO_ANNOTATIONS;
    // A name on the builder's method must not undo the member's `access` or `required`.
    const options = { ...under.getAnnotation(JsonProperty), ...source.annotations.getAnnotation(JsonProperty) };
    const annotations = under.under(source.annotations.list());
    const guessed: AnyDecorator[] =
      twin && twin.type.kind !== "untyped" && !annotations.getAnnotation(JsonType) ? [JsonType(twin.type)] : [];
    const isSecret = /^[_#]/.test(source.keys[0]) && source.kind !== "method" && !exposes(source.annotations);
    if (isSecret && source.annotations.getAnnotation(JsonInject)) guessed.push(JsonInject({ useInput: false }));
    return {
      ...source,
      annotations: annotations.merge([...(annotations.isOn(JsonAnySetter) ? [] : [JsonProperty(options)]), ...guessed]),
      bindings: source.annotations.getAnnotation(JsonType) ? source.bindings : (twin?.source.bindings ?? []),
      isModified: twin?.source.isModified,
    };
  });
  // What the built class writes but the builder cannot take is skipped, as a getter-only property is.
  const rest = built.properties.filter(
    (each) => !isSpecial(each.source) && !sources.some(({ member }) => member === each.member),
  );
  const unset = rest.map((each) =>
    each.changed({ set: undefined, argument: undefined, annotations: each.source.annotations.without(JsonType) }),
  );

  const annotations = built.annotations.under(own.list());
  const scope = { type, annotations, settings };
  const settled = [...settle(inherited, scope, faults), ...unset];
  // Under `Shape.ARRAY`, positions must be those that the built class writes, as far as they can be known.
  const place = ({ member }: Property): number => built.properties.findIndex((each) => each.member === member);
  const isKnown =
    !own.getAnnotation(JsonPropertyOrder) && settled.every((each) => isSpecial(each.source) || place(each) >= 0);
  const properties = isKnown ? settled.sort((a, b) => place(a) - place(b)) : inOrder(settled, scope);
  const anySetter = onlyOne(properties, JsonAnySetter, faults);
  refuse(`${type.name}, the builder of ${built.type.name},`, [...faults, ...nameFaults(properties)]);
  return { type, annotations, creators, properties, anySetter, knownKeys: new Set(), unconfirmed: [], buildMethod };
}
