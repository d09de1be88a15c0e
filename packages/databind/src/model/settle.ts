// The steps from members to checked properties that a class and a builder share.
import { type AnnotationType, JsonAnyGetter, JsonProperty, JsonType, JsonUnwrapped } from "@pollock/annotations";
import { definitionOf } from "@pollock/annotations/internal";
import { InvalidDefinitionError } from "../errors.js";
import { MapperFeature } from "../features.js";
import { listOf, NO_ANNOTATIONS } from "./annotations.js";
import { annotationFaults } from "./check.js";
import type { Creator } from "./creator.js";
import { isSpecial } from "./join.js";
import { JsonPropertyOrder } from "./known.js";
import { fieldMember } from "./members.js";
import { Property, type Scope, type Source } from "./property.js";
import type { Resolved } from "./types.js";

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
      const field = fieldMember(name, NO_ANNOTATIONS, type.args);
      const getsField = name in Object.prototype ? undefined : name;
      index = sources.push({ ...field, set: undefined, getsField, member: name, keys: [name], detected: true }) - 1;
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

const lacksType = (property: Property): boolean =>
  property.visible && !property.ignored && !property.getAnnotation(JsonType) && property.source.keys[0] !== "toJSON";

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
    if (scope.settings.features.has(MapperFeature.REQUIRE_DECLARED_TYPES) && lacksType(property))
      faults.push(`${source.member} has no declared type: give it a @JsonType.`);
    return property === unmodified ? property : property.changed({ isModified: true });
  });
}

/** Those that `@JsonPropertyOrder` lists, then indexes, creator arguments, and the rest as declared or sorted. */
export function inOrder(properties: readonly Property[], scope: Scope): Property[] {
  const { features } = scope.settings;
  const order = scope.annotations.getAnnotation(JsonPropertyOrder);
  const alphabetic = order?.alphabetic || features.has(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY);
  const creatorsFirst = !alphabetic || features.has(MapperFeature.SORT_CREATOR_PROPERTIES_FIRST);
  const creatorsSorted = alphabetic && !features.has(MapperFeature.SORT_CREATOR_PROPERTIES_BY_DECLARATION_ORDER);
  const byIndex = features.has(MapperFeature.SORT_PROPERTIES_BY_INDEX);
  const listed = listOf(order?.value).map(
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

export function onlyOne(properties: readonly Property[], type: AnnotationType, faults: string[]): Property | undefined {
  const found = properties.filter((each) => each.isOn(type) && !each.ignored);
  if (found.length > 1) {
    const members = found.map((each) => each.source.keys[0]).join(" and ");
    faults.push(`${members} both have @${definitionOf(type).name}: keep one.`);
  }
  return found[0];
}
