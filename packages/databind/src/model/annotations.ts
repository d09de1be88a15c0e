import {
  Access,
  type AnnotationType,
  type AnyDecorator,
  type Class,
  JsonType,
  type OneOrMany,
} from "@pollock/annotations";
import {
  type Annotation,
  annotationsIn,
  definitionOf,
  type Descriptor,
  useRecords,
} from "@pollock/annotations/internal";
import type { Annotated } from "../api.js";
import { InvalidDefinitionError } from "../errors.js";
import { MapperFeature } from "../features.js";
import { Memo } from "../memo.js";
import { JsonCreator } from "./known.js";
import type { ModelSettings } from "./settings.js";
import { classAt, classType, force, Resolved, resolveType, UNKNOWN } from "./types.js";

export const listOf = <T>(items: OneOrMany<T> | undefined): readonly T[] =>
  items === undefined ? [] : Array.isArray(items) ? items : [items as T];

/** The annotations in force in one place: one of each. */
export class Annotations implements Annotated {
  constructor(private readonly byKey: ReadonlyMap<unknown, Annotation> = new Map()) {}

  getAnnotation<Options extends object>(type: AnnotationType<Options>): Options | undefined {
    return this.byKey.get(definitionOf(type).key)?.options as Options | undefined;
  }

  /** Whether an annotation is there, and not switched off by `false` or `enabled: false`. */
  isOn(type: AnnotationType): boolean {
    const options = this.getAnnotation<{ value?: unknown; enabled?: boolean }>(type);
    return !!options && options.value !== false && options.enabled !== false;
  }

  list(): Annotation[] {
    return this.byKey.size ? [...this.byKey.values()] : [];
  }

  /** Those of Pollock's own whose names match. */
  matching(names: RegExp): Annotation[] {
    return this.list().filter(({ definition: { key } }) => typeof key === "string" && names.test(key));
  }

  /** These with `annotations` laid over them. */
  under(annotations: readonly Annotation[]): Annotations {
    if (!annotations.length) return this;
    const byKey = this.byKey.size ? new Map(this.byKey) : new Map<unknown, Annotation>();
    annotations.forEach((each) => each.bundled && byKey.set(each.definition.key, each));
    annotations.forEach((each) => each.bundled || byKey.set(each.definition.key, each));
    return new Annotations(byKey);
  }

  /** As `under`, but an annotation that is there keeps the options that the new one does not give. */
  merge(decorators: readonly AnyDecorator[]): Annotations {
    return this.under(
      annotationsIn(decorators).map(({ definition, options }) => ({
        definition,
        options: { ...this.byKey.get(definition.key)?.options, ...options },
      })),
    );
  }

  without(type: AnnotationType): Annotations {
    const byKey = new Map(this.byKey);
    byKey.delete(definitionOf(type).key);
    return new Annotations(byKey);
  }
}

export const NO_ANNOTATIONS = /* @__PURE__ */ new Annotations();

/** A class and its parents, the eldest first. `Object` is among them, so that it can take a mix-in. */
export function lineage(type: Class): Class[] {
  const classes = [type];
  for (let proto = type.prototype as object | null; proto && (proto = Object.getPrototypeOf(proto));) {
    const parent = classAt(proto);
    if (parent) classes.unshift(parent);
  }
  return classes;
}

export type ClassRecord = ReturnType<typeof useRecords>[number];

/** The records that annotate one class apart from its parents, weakest first, each with the class that has it. */
export function recordsOf(type: Class, settings: ModelSettings): [record: ClassRecord, source: Class][] {
  const mixIn = settings.mixIns.get(type);
  const parents = lineage(type);
  // A mix-in may extend its target, whose annotations must not come again over the others.
  const sources = [
    type,
    ...(settings.overlays.get(type) ?? []),
    ...(mixIn ? lineage(mixIn).filter((each) => !parents.includes(each)) : []),
  ];
  return sources
    .filter((source) => source !== Object)
    .flatMap((source) => useRecords(source).map((record): [ClassRecord, Class] => [record, source]));
}

const INVERSE: Record<string, Access> = { READ_ONLY: Access.WRITE_ONLY, WRITE_ONLY: Access.READ_ONLY };

function inverted(annotation: Annotation): Annotation {
  const { definition, options } = annotation;
  const access = definition.key === "JsonProperty" && INVERSE[(options as { access: Access }).access];
  return access ? { ...annotation, options: { ...options, access } } : annotation;
}

/**
 * A class's annotations as they count: with annotations off, `@JsonType` alone. Access is inverted here, so that what a
 * module adds later means what it says.
 */
export function inForce(annotations: readonly Annotation[], { features }: ModelSettings): readonly Annotation[] {
  if (!features.has(MapperFeature.USE_ANNOTATIONS))
    return annotations.filter(({ definition }) => definition.key === "JsonType");
  return features.has(MapperFeature.INVERSE_READ_WRITE_ACCESS) ? annotations.map(inverted) : annotations;
}

// Settings never change, and neither does a class once its records are read.
const classMemo = /* @__PURE__ */ new Memo<Annotations>();

export function classAnnotations(type: Class, settings: ModelSettings, own = false): Annotations {
  return classMemo.get([settings, type, own], () =>
    (own ? [type] : lineage(type))
      .flatMap((each) => recordsOf(each, settings))
      .reduce((all, [record]) => all.under(inForce(record.annotations, settings)), NO_ANNOTATIONS),
  );
}

/** What `t.variable` stands for in each class of a lineage. A class that binds nothing passes its own on. */
export function bindingsOf(type: Resolved, settings: ModelSettings): Map<Class, readonly Resolved[]> {
  const bindings = new Map<Class, readonly Resolved[]>();
  let { args } = type;
  for (const each of lineage(type.class!).reverse()) {
    bindings.set(each, args);
    const parent = classAnnotations(each, settings, true).getAnnotation(JsonType);
    if (parent) args = resolveType(parent.value, args).args;
  }
  return bindings;
}

const VARIABLES = /* @__PURE__ */ Array.from({ length: 8 }, () => new Resolved("unknown"));

/** How many type parameters the `t.variable`s in a class's own members and creators show it to have. */
function variablesIn(type: Class, settings: ModelSettings): number {
  const types = new Set<unknown>();
  const note = (annotations: readonly Annotation[]): void => {
    const place = NO_ANNOTATIONS.under(annotations);
    const creator = place.getAnnotation(JsonCreator);
    types.add(place.getAnnotation(JsonType)?.value).add(creator?.type);
    for (const each of listOf(creator?.properties)) if (typeof each === "object") types.add(each.type);
  };
  for (const [record] of recordsOf(type, settings)) {
    for (const each of [record, ...record.members.values(), ...record.statics.values()]) note(each.annotations);
    [...record.parameters.values()].flat().forEach(note);
  }
  let count = 0;
  for (const ref of types) {
    const found = Object(force(ref)) as Descriptor;
    if (found.kind === "variable") count = Math.max(count, found.index + 1);
    const parts = found.kind === "object" ? Object.values(found.fields) : "of" in found && found.of;
    if (Array.isArray(parts)) for (const part of parts) types.add(part);
  }
  return count;
}

/** Refuses a class that may have fewer type parameters than its parent, and does not say which those are. */
function checkBindings(type: Resolved, declared: Class, settings: ModelSettings): void {
  for (const [each, args] of bindingsOf(type, settings)) {
    if (each === declared) return;
    if (new Set(args).size < 2 || classAnnotations(each, settings, true).getAnnotation(JsonType)) continue;
    const count = variablesIn(each, settings);
    if (!count || count >= args.length) continue;
    throw new InvalidDefinitionError(
      `${each.name} does not say which of its parent's ${args.length} type arguments its t.variable stands for: ` +
        `put @JsonType(t.generic(${lineage(each).at(-2)!.name}, …)) on the class, with the arguments of its extends clause.`,
    );
  }
}

/** `subclass` with the type arguments that make it a `declared`. Throws if they cannot be told. */
export function specialize(declared: Resolved, subclass: Class, settings: ModelSettings): Resolved {
  if (declared.class === subclass) return declared;
  if (!declared.class || !declared.args.length) return classType(subclass);
  const args: Resolved[] = [];
  const match = (pattern: Resolved, actual: Resolved | undefined): void => {
    if (!actual) return;
    if (VARIABLES.includes(pattern)) args[VARIABLES.indexOf(pattern)] = actual;
    else pattern.args.forEach((arg, index) => match(arg, actual.args[index]));
  };
  const patterns = bindingsOf(classType(subclass, VARIABLES), settings).get(declared.class);
  patterns?.forEach((pattern, index) => match(pattern, declared.args[index]));
  const type = classType(
    subclass,
    Array.from(args, (arg) => arg ?? UNKNOWN),
  );
  checkBindings(type, declared.class, settings);
  return type;
}
