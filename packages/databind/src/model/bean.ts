import {
  Access,
  type AnnotationType,
  type Class,
  JsonAnyGetter,
  JsonAnySetter,
  JsonDeserialize,
  JsonIgnore,
  JsonInject,
  JsonKey,
  JsonProperty,
  JsonPropertyOrder,
  JsonType,
  JsonUnwrapped,
  JsonValue,
  JsonView,
} from "@pollock/annotations";
import type { BeanDescription } from "../api.js";
import { InvalidDefinitionError } from "../errors.js";
import { MapperFeature } from "../features.js";
import { nearest } from "../nearest.js";
import { type Annotations, classAnnotations, listOf, NO_ANNOTATIONS } from "./annotations.js";
import { annotationFaults, refuse } from "./check.js";
import { type Creator, type Creators, findCreators } from "./creator.js";
import { isError, isPlatform, ormOf } from "./foreign.js";
import { isSpecial, joinMembers } from "./join.js";
import { fieldMember, findMembers, type Member } from "./members.js";
import { Property, type Scope, type Source } from "./property.js";
import type { ModelSettings } from "./settings.js";
import type { Resolved } from "./types.js";

/** The read-only model of a class or a `t.object`. */
export interface Bean {
  readonly type: Resolved;
  readonly annotations: Annotations;
  readonly creators: Creators;
  /** Every property in the order of writing, ignored and hidden ones too. */
  readonly properties: readonly Property[];
  readonly anyGetter?: Property;
  readonly anySetter?: Property;
  /** What `@JsonValue` or `toJSON` marks, and what `@JsonKey` does. */
  readonly value?: Property;
  readonly key?: Property;
  /** The instance whose fields it knows. Without one, an instance may have fields that it does not. */
  readonly sample?: object;
  /** The own keys that the model accounts for. */
  readonly knownKeys: ReadonlySet<string>;
  /** Members that the creator or an annotation names, and that only an instance can show to exist. */
  readonly unconfirmed: readonly string[];
}

// A constructor may have effects, so all mappers share one spare instance.
const spares = /* @__PURE__ */ new WeakMap<Class, object | undefined>();

function spareOf(type: Class): object | undefined {
  if (!spares.has(type)) {
    spares.set(type, undefined);
    try {
      spares.set(type, new (type as new () => object)());
    } catch {
      // Writing can do without one, and reading will meet the same throw and report it.
    }
  }
  return spares.get(type);
}

export const unknownMember = (name: string): string =>
  `Its creator names ${name}, which is no member: correct it, or give { name: "${name}", type } for a bare argument.`;

/** Ties a creator's parameters to the members that they name, and adds those that name none. */
export function withArguments(
  sources: Source[],
  creator: Creator | undefined,
  type: Resolved,
  faults: string[],
): string[] {
  const unconfirmed: string[] = [];
  creator?.parameters.forEach(({ name, isNamed, annotations, designType }, argument) => {
    const jsonName = (each: Source): string => each.annotations.getAnnotation(JsonProperty)?.value || each.member;
    let index = sources.findIndex((each) => (isNamed ? jsonName(each) === name : each.member === name));
    if (index < 0 && !isNamed) index = sources.findIndex((each) => each.keys.includes(name));
    if (index < 0) {
      const { get, ...field } = fieldMember(name, NO_ANNOTATIONS, type.args);
      const getsField = name in Object.prototype ? undefined : name;
      index =
        sources.push({ ...field, get, set: undefined, getsField, member: name, keys: [name], detected: true }) - 1;
      if (!isNamed) unconfirmed.push(name);
    }
    const source = sources[index];
    if (source.argument !== undefined) faults.push(`Its creator names ${name} twice: list it once.`);
    sources[index] = {
      ...source,
      annotations: source.annotations.under(annotations.list()),
      bindings: annotations.getAnnotation(JsonType) ? type.args : source.bindings,
      argument,
      designType: designType ?? source.designType,
      isNamed,
    };
  });
  return unconfirmed;
}

/** Settles each source as a property, and lets modules change it. */
export function settle(sources: readonly Source[], scope: Scope, faults: string[]): Property[] {
  return sources.flatMap((source) => {
    let property: Property;
    try {
      property = new Property(source, scope);
    } catch (error) {
      if (!(error instanceof InvalidDefinitionError)) throw error;
      faults.push(`${source.member}: ${error.originalMessage}`);
      return [];
    }
    const unmodified = property;
    for (const modify of source.isModified ? [] : scope.settings.modifiers) {
      if (!property.visible || property.ignored) break;
      property = modify(property) as Property;
      if (!(property instanceof Property)) {
        throw new InvalidDefinitionError("A function given to modifyProperties must return a property.");
      }
    }
    faults.push(...annotationFaults(property.source.annotations, scope.settings, source.member));
    return property === unmodified ? property : property.changed({ isModified: true });
  });
}

/** `first` (JSON or member names), then indexes, creator arguments, and the rest as declared or sorted. */
export function inOrder(properties: readonly Property[], first: readonly string[], scope: Scope): Property[] {
  const { features } = scope.settings;
  const alphabetic =
    scope.annotations.getAnnotation(JsonPropertyOrder)?.alphabetic ||
    features.has(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY);
  const creatorsFirst = !alphabetic || features.has(MapperFeature.SORT_CREATOR_PROPERTIES_FIRST);
  const creatorsSorted = alphabetic && !features.has(MapperFeature.SORT_CREATOR_PROPERTIES_BY_DECLARATION_ORDER);
  const byIndex = features.has(MapperFeature.SORT_PROPERTIES_BY_INDEX);
  const listed = first.map(
    (name) => properties.find((each) => each.name === name) ?? properties.find((each) => each.member === name),
  );
  const rank = (each: Property): (number | string)[] => [
    listed.includes(each) ? listed.indexOf(each) : Infinity,
    each.isOn(JsonAnyGetter) ? 1 : 0,
    (byIndex ? each.getAnnotation(JsonProperty)?.index : undefined) ?? Infinity,
    !creatorsFirst || each.source.argument === undefined ? Infinity : creatorsSorted ? 0 : each.source.argument,
    alphabetic ? each.name : "",
  ];
  return properties
    .map((property) => ({ property, rank: rank(property) }))
    .sort((a, b) => {
      const index = a.rank.findIndex((part, at) => part !== b.rank[at]);
      return index < 0 ? 0 : a.rank[index] < b.rank[index] ? -1 : 1;
    })
    .map(({ property }) => property);
}

export function nameFaults(properties: readonly Property[]): string[] {
  const faults: string[] = [];
  const written = new Map<string, Property>();
  const read = new Map<string, Property>();
  for (const each of properties) {
    if (each.ignored || isSpecial(each.source) || each.isOn(JsonUnwrapped)) continue;
    const claim = (names: Map<string, Property>, name: string): void => {
      const rival = names.get(name) ?? each;
      if (rival !== each) faults.push(`${rival.member} and ${each.member} are both "${name}": rename or ignore one.`);
      names.set(name, each);
    };
    if (each.serialized) claim(written, each.name);
    if (each.deserialized) for (const name of [each.readName, ...each.aliases]) claim(read, name);
  }
  return faults;
}

export function onlyOne(
  properties: readonly Property[],
  type: AnnotationType,
  name: string,
  faults: string[],
): Property | undefined {
  const found = properties.filter((each) => each.isOn(type) && !each.ignored);
  if (found.length > 1)
    faults.push(`${found.map((each) => each.source.keys[0]).join(" and ")} both have @${name}: keep one.`);
  return found[0];
}

/** Why a class that annotates its members cannot also go by its `toJSON`. `hides` tells that one of them is hidden. */
export function toJsonFault(type: Class, hides: boolean): string {
  const orm = ormOf(type);
  const advice = orm
    ? `it is an ORM's entity, so copy it to a class of your own, or register the EntitiesModule of @pollock/orm/${orm}`
    : "put @JsonValue() on toJSON to use it, or @JsonIgnore() not to";
  const warning = hides ? " Mind that toJSON knows nothing of annotations, and may write what they hide." : "";
  return `It has toJSON and annotated members: ${advice}.${warning}`;
}

export const hides = ({ annotations }: Pick<Member, "annotations">): boolean =>
  annotations.isOn(JsonIgnore) ||
  annotations.isOn(JsonView) ||
  annotations.getAnnotation(JsonProperty)?.access === Access.WRITE_ONLY;

/** `toJSON` is the value of a class that annotates no member. */
function markToJson(type: Resolved, members: Member[], faults: string[]): void {
  const toJson = members.find(({ key, kind }) => key === "toJSON" && kind === "method");
  if (!toJson || toJson.annotations.getAnnotation(JsonValue) || toJson.annotations.isOn(JsonIgnore)) return;
  const others = members.filter((member) => member !== toJson);
  if (others.some(({ annotations }) => annotations.isOn(JsonValue))) return;
  if (others.some(({ annotations }) => annotations.list().length)) {
    faults.push(toJsonFault(type.class!, others.some(hides)));
  }
  toJson.annotations = toJson.annotations.merge([JsonValue()]);
}

function membersOf(type: Resolved, sample: object | undefined, settings: ModelSettings, keysOnly = false): Member[] {
  if (type.descriptor?.kind !== "object") return findMembers(type, sample, settings, keysOnly);
  const fields = Object.entries(type.descriptor.fields);
  return fields.map(([key, ref]) => fieldMember(key, NO_ANNOTATIONS.merge([JsonType(ref)]), type.args));
}

/**
 * Builds and checks a model, from the fields of `instance` if given. With `keysOnly` it serves all instances with those
 * keys, so what this one holds hides none of them. Throws all the faults that it finds together.
 */
export function describeBean(type: Resolved, settings: ModelSettings, instance?: object, keysOnly = false): Bean {
  const faults: string[] = [];
  const annotations = type.class ? classAnnotations(type.class, settings) : NO_ANNOTATIONS;
  const creators: Creators = type.class
    ? findCreators(type.class, settings, faults)
    : { byProperties: { target: Object, mode: "PROPERTIES", parameters: [] }, delegating: [] };
  const creator = creators.byProperties;
  faults.push(...annotationFaults(annotations, settings));

  const isValue = (): boolean =>
    membersOf(type, undefined, settings).some(({ key, annotations }) =>
      key === "toJSON"
        ? !annotations.isOn(JsonIgnore) && annotations.getAnnotation(JsonValue)?.value !== false
        : annotations.isOn(JsonValue),
    );
  const isBare = creator && !creator.parameters.length && creator.method === undefined && !creators.delegating.length;
  const hasSpare = isBare && type.class && !annotations.getAnnotation(JsonDeserialize)?.builder && !isValue();
  // Making one of the platform's may open a connection or a window.
  const spare = hasSpare && (!isPlatform(type.class) || isError(type.class)) ? spareOf(type.class) : undefined;
  const sample = instance ?? spare;

  const members = membersOf(type, sample, settings, keysOnly);
  markToJson(type, members, faults);
  const sources: Source[] = joinMembers(members, settings, faults);
  const unconfirmed = withArguments(sources, creator, type, faults);
  const assumed = settings.features.has(MapperFeature.FAIL_ON_UNKNOWN_MEMBERS)
    ? members.filter(({ isAssumed }) => isAssumed)
    : [];
  const real = members.filter(({ isAssumed }) => !isAssumed).map(({ key }) => key);
  for (const { key } of sample ? assumed : []) {
    const meant = nearest(key, real);
    const advice = meant ? `did you mean ${meant}?` : "correct the name, or give the field an initial value.";
    faults.push(`A mix-in or annotate names ${key}, which is no member: ${advice}`);
  }
  const scope: Scope = { type, annotations, settings, sample: spare ?? instance, spare, keysOnly: keysOnly && !spare };
  const order = listOf(annotations.getAnnotation(JsonPropertyOrder)?.value);
  const properties = inOrder(settle(sources, scope, faults), order, scope);
  // A setter with no getter may install an own field of its name, as MikroORM's do.
  const shownKeys = sources.flatMap(({ keys, kind, get }) => (kind === "accessor" && !get ? keys.slice(1) : keys));
  const bean: Bean = {
    type,
    annotations,
    creators,
    properties,
    anyGetter: onlyOne(properties, JsonAnyGetter, "JsonAnyGetter", faults),
    anySetter: onlyOne(properties, JsonAnySetter, "JsonAnySetter", faults),
    value: onlyOne(properties, JsonValue, "JsonValue", faults),
    key: onlyOne(properties, JsonKey, "JsonKey", faults),
    sample,
    knownKeys: new Set(assumed.length ? [] : [...Object.keys(sample ?? {}), ...shownKeys]),
    unconfirmed: assumed.length ? [...unconfirmed, ...assumed.map(({ key }) => key)] : unconfirmed,
  };
  for (const each of [bean.anyGetter, bean.value, bean.key]) {
    if (each && !each.source.get) faults.push(`${each.member} must give a value: annotate a field or a getter.`);
  }
  for (const each of properties) {
    if (each.getAnnotation(JsonInject) && !each.source.set && each.source.argument === undefined) {
      faults.push(
        `@JsonInject on ${each.member} has nothing to set: annotate a field, a setter or a creator's member.`,
      );
    }
  }
  if (!bean.value || creator?.parameters.length) faults.push(...nameFaults(properties));
  if (instance) faults.push(...unconfirmed.filter((name) => !(name in instance)).map(unknownMember));
  else if (faults.length && unconfirmed.length) {
    faults.push(
      `Check too that these names in its creator are members, as none is annotated: ${unconfirmed.join(", ")}.`,
    );
  }
  refuse(type.name, faults);
  return bean;
}

/** The model as `introspect` shows it. */
export const describe = (bean: Bean, properties: readonly Property[]): BeanDescription => ({
  type: bean.type,
  properties,
  getAnnotation: (type) => bean.annotations.getAnnotation(type),
});
