import { type Class, JsonInject, JsonProperty, JsonType, type TypeRef } from "@pollock/annotations";
import { type Annotation, annotationsIn } from "@pollock/annotations/internal";
import { type Annotations, inForce, lineage, listOf, NO_ANNOTATIONS, recordsOf } from "./annotations.js";
import { isError, isPlatform } from "./foreign.js";
import { JsonCreator } from "./known.js";
import { recordedType } from "./property.js";
import type { ModelSettings } from "./settings.js";

export interface Parameter {
  /** A member's name; or, with `isNamed`, the JSON name of an argument that may have no member. */
  readonly name: string;
  readonly isNamed: boolean;
  readonly annotations: Annotations;
  readonly designType?: unknown;
}

/** How instances are made. */
export interface Creator {
  /** The constructor's class, or the one that has the static `method`. */
  readonly target: Class;
  readonly method?: string;
  readonly mode: "PROPERTIES" | "OBJECT" | "DELEGATING";
  readonly parameters: readonly Parameter[];
  /** What a delegating creator takes. */
  readonly delegate?: TypeRef;
}

export interface Creators {
  /** For a JSON object's keys; with no parameters, it is the plain constructor. */
  readonly byProperties?: Creator;
  readonly delegating: readonly Creator[];
}

type Callable = ((...args: unknown[]) => object) & (new (...args: unknown[]) => object);

export function create({ target, method, mode, parameters }: Creator, values: readonly unknown[]): object {
  const given = mode === "OBJECT" && parameters.map(({ name }, index) => [name, values[index]]);
  const args = given ? [Object.fromEntries(given.filter(([, value]) => value !== undefined))] : values;
  if (method === undefined) return new (target as Callable)(...args);
  return (target as unknown as Record<string, Callable>)[method](...args);
}

interface Site {
  annotations: Annotations;
  /** Legacy parameter decorators, by position. */
  readonly parameters: Annotations[];
  source: Class;
}

/** The constructor (under `undefined`) and the static methods that are annotated. Parents do not count. */
function sitesOf(type: Class, settings: ModelSettings): Map<string | undefined, Site> {
  const sites = new Map<string | undefined, Site>();
  for (const [record, source] of recordsOf(type, settings)) {
    const annotate = (method: string | undefined, annotations: readonly Annotation[]): Site => {
      const site = sites.get(method) ?? { annotations: NO_ANNOTATIONS, parameters: [], source };
      site.annotations = site.annotations.under(inForce(annotations, settings));
      sites.set(method, site);
      return site;
    };
    annotate(undefined, record.annotations);
    for (const [method, member] of record.statics) annotate(method, member.annotations);
    for (const [method, list] of record.parameters) {
      const { parameters } = annotate(method, []);
      list.forEach(
        (each, index) => (parameters[index] = (parameters[index] ?? NO_ANNOTATIONS).under(inForce(each, settings))),
      );
    }
  }
  return sites;
}

function creatorAt(
  type: Class,
  method: string | undefined,
  site: Site,
  settings: ModelSettings,
  faults: string[],
): Creator | undefined {
  const isNamed = (each: Annotations): boolean =>
    !!(each.getAnnotation(JsonProperty) ?? each.getAnnotation(JsonInject));
  const implied = method === undefined && site.parameters.some(isNamed);
  const options = site.annotations.getAnnotation(JsonCreator) ?? (implied ? {} : undefined);
  if (!options || options.mode === "DISABLED") return undefined;
  const label = `The creator ${method ?? "constructor"}`;
  // A mix-in may bring a factory of its own.
  const target = method === undefined || method in type ? type : site.source;
  const callable: unknown = method === undefined ? type : Reflect.get(target, method);
  if (typeof callable !== "function") {
    faults.push(`${label} is not a public static method: put @JsonCreator on one, or on the class.`);
    return undefined;
  }
  const recorded = (recordedType("design:paramtypes", type, method) ?? []) as unknown[];
  const listed = listOf(options.properties);
  if (options.mode === "DELEGATING" || (options.type && !listed.length && (options.mode ?? "DEFAULT") === "DEFAULT")) {
    if (listed.length) faults.push(`${label} is DELEGATING, so it takes a type and no properties: drop one.`);
    const delegate = options.type ?? site.parameters[0]?.getAnnotation(JsonType)?.value ?? (recorded[0] as Class);
    return { target, method, mode: "DELEGATING", parameters: [], delegate };
  }
  if (options.type) faults.push(`${label} has a type, which only Mode.DELEGATING takes: drop one.`);
  const mode = options.mode === "OBJECT" ? "OBJECT" : "PROPERTIES";
  const parameters = Array.from({ length: Math.max(listed.length, site.parameters.length) }, (_, index): Parameter => {
    const entry = listed[index];
    let annotations = site.parameters[index] ?? NO_ANNOTATIONS;
    const designType = mode === "OBJECT" ? undefined : recorded[index];
    if (typeof entry === "string") return { name: entry, isNamed: false, annotations, designType };
    const stated = [...(entry?.annotations ?? []), ...(entry?.type ? [JsonType(entry.type)] : [])];
    annotations = annotations.under(inForce(annotationsIn(stated), settings));
    const injected = annotations.getAnnotation(JsonInject)?.value;
    const name = entry?.name ?? annotations.getAnnotation(JsonProperty)?.value;
    if (!name && injected) annotations = annotations.merge([JsonInject({ useInput: false })]);
    else if (!name) faults.push(`${label} has no name for argument ${index + 1}: list it in properties.`);
    return { name: name ?? injected ?? `${index}`, isNamed: true, annotations, designType };
  });
  if (mode === "OBJECT" && !parameters.length) faults.push(`${label} takes an object: list its keys in properties.`);
  if (mode === "PROPERTIES" && !parameters.length && options.mode === "PROPERTIES" && callable.length) {
    faults.push(`${label} takes arguments: list the members that they stand for in properties.`);
  }
  return { target, method, mode, parameters };
}

function declaredCreators(type: Class, settings: ModelSettings, faults: string[]): Creator[] {
  return [...sitesOf(type, settings)].flatMap(([method, site]) => {
    for (const { definition } of method === undefined ? [] : site.annotations.matching(/^Json(?!(Creator|Ignore)$)/)) {
      faults.push(`@${definition.name} on ${method} does nothing, since a static member is no property: remove it.`);
    }
    return creatorAt(type, method, site, settings, faults) ?? [];
  });
}

/** Whether `new type()` is a fair way to make one: no constructor that it may run is known to need arguments. */
function constructsBare(type: Class, settings: ModelSettings): boolean {
  // The platform's errors take a message, but need none.
  if (type.length > 0) return type.length === 1 && isPlatform(type) && isError(type);
  for (const parent of lineage(type).reverse().slice(1)) {
    const creator = declaredCreators(parent, settings, []).find(({ method }) => method === undefined);
    if (creator) return creator.mode === "PROPERTIES" && !creator.parameters.length;
  }
  return true;
}

export function findCreators(type: Class, settings: ModelSettings, faults: string[]): Creators {
  const all = declaredCreators(type, settings, faults);
  const delegating = all.filter(({ mode }) => mode === "DELEGATING");
  const others = all
    .filter(({ mode }) => mode !== "DELEGATING")
    .sort((a, b) => b.parameters.length - a.parameters.length);
  const rivals = others.filter(({ parameters }) => !parameters.length === !others[0].parameters.length);
  if (rivals.length > 1) {
    const names = rivals.map(({ method }) => method ?? "the constructor").join(" and ");
    faults.push(`It has more than one creator for properties, ${names}: keep one.`);
  }
  const isBare = !others.length && !all.some(({ method }) => method === undefined) && constructsBare(type, settings);
  return { byProperties: isBare ? { target: type, mode: "PROPERTIES", parameters: [] } : others[0], delegating };
}
