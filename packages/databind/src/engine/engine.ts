import type { AnnotationType, AnyDecorator, Class, FormatFeature, TypeRef } from "@pollock/annotations";
import { type StreamSettings, streamSettings } from "@pollock/core/internal";
import type { Annotated, BeanDescription, BeanProperty, CodecRequest } from "../api.js";
import { InvalidDefinitionError } from "../errors.js";
import { type Feature, switched } from "../features.js";
import { Memo } from "../memo.js";
import { type Annotations, classAnnotations, NO_ANNOTATIONS, specialize } from "../model/annotations.js";
import { type Bean, describeBean } from "../model/bean.js";
import { annotationFaults, refuse } from "../model/check.js";
import { isSpecial } from "../model/join.js";
import type { Property } from "../model/property.js";
import { classFrom, force, hasProperties, isClass, type Resolved, resolveType } from "../model/types.js";
import { formatFeature, isKept, variantOf } from "../model/variant.js";
import { ANNOTATION_PRIORITY, type Codecs, type Config, type Role } from "./config.js";
import type { Lanes } from "./lane.js";

/** Where a value stands. */
export interface Site {
  readonly property?: Property;
  /** How many containers of the property are around it. */
  readonly level: number;
  /** A subclass is written as the declared class, unless a module asks for more. */
  readonly isStatic?: boolean;
  /** The property's `@JsonSerialize` or `@JsonDeserialize` has been heeded for this value already. */
  readonly isChosen?: boolean;
  /** Annotations that modules added to the property's, strongest first. */
  readonly added?: readonly Annotations[];
}

export const ROOT: Site = { level: 0 };
export const STATIC_ROOT: Site = { level: 0, isStatic: true };

/** Gives the codec for a declared type, where that takes more than asking the factories once. */
export type Finders = { readonly [R in Role]: (request: Request<R>) => Codecs[R] };

/** What an engine is given of the layers above it. */
export interface Parts extends Finders {
  lanesOf(engine: Engine): Lanes;
}

/** A configuration, with the models and codecs that follow from it. Mappers, readers and writers share engines. */
export class Engine {
  readonly stream: StreamSettings;
  readonly lanes: Lanes;
  /** Models, codecs and engines derived from this one. */
  private readonly cache = new Memo<unknown>();
  private readonly rootCodecs = new Map<Site, { [R in Role]?: WeakMap<Resolved, Codecs[R]> }>();

  constructor(
    readonly config: Config,
    private readonly parts: Parts,
    private readonly origin?: Engine,
  ) {
    this.stream = streamSettings(config.limits, config.features);
    this.lanes = parts.lanesOf(this);
  }

  isEnabled(feature: Feature): boolean {
    return this.config.features.has(feature);
  }

  getActiveView(): Class | undefined {
    return this.config.view;
  }

  cached<T>(key: readonly unknown[], make: () => T): T {
    return this.cache.get(key, make) as T;
  }

  /** However a configuration is reached from the mapper's, it has one engine, so nothing is built twice. */
  private derive(step: readonly unknown[], change: () => Partial<Config>): Engine {
    return this.cached(step, () => {
      const origin = this.origin ?? this;
      const config = { ...this.config, ...change() };
      const key = ["engine", [...config.features].sort().join(), config.view, ...[...config.mixIns].flat()];
      return origin.cached(key, () => new Engine(config, this.parts, origin));
    });
  }

  withFeatures(features: readonly Feature[], on: boolean): Engine {
    const step = (engine: Engine, feature: Feature): Engine =>
      engine.isEnabled(feature) && on
        ? engine
        : engine.derive([on, feature], () => ({ features: switched(engine.config.features, [feature], on) }));
    return features.reduce(step, this);
  }

  withView(view: Class | undefined): Engine {
    return view === this.config.view ? this : this.derive(["view", view], () => ({ view }));
  }

  withMixIn(target: Class, mixIn: Class): Engine {
    [target, mixIn] = [classFrom(target, "A mix-in's target"), classFrom(mixIn, "A mix-in")];
    return this.derive(["mixIn", target, mixIn], () => ({ mixIns: new Map(this.config.mixIns).set(target, mixIn) }));
  }

  annotationsOf(type: Class, own = false): Annotations {
    return classAnnotations(type, this.config, own);
  }

  bean(type: Resolved): Bean {
    return this.cached(["bean", type], () => describeBean(type, this.config));
  }

  introspect(ref: TypeRef): BeanDescription {
    const type = resolveType(ref);
    if (!hasProperties(type)) {
      throw new InvalidDefinitionError(`${type.name} has no properties: introspect takes a class or a t.object.`);
    }
    return this.cached<BeanDescription>(["description", type], () => {
      const { annotations, properties } = this.bean(type);
      const variants = [false, true].map((reading) => variantOf([], annotations, reading));
      const shown = properties.filter(
        (each) => each.visible && !isSpecial(each.source) && variants.some((variant) => isKept(each, variant)),
      );
      return { type, properties: Object.freeze(shown), getAnnotation: (each) => annotations.getAnnotation(each) };
    });
  }

  find<R extends Role>(role: R, type: Resolved, site: Site): Codecs[R] {
    return (this.parts as Finders)[role](new Request(this, role, type.orNull, type.orNull, site));
  }

  /** As `find`, cached, for a `site` that is a constant. */
  findRoot<R extends Role>(role: R, type: Resolved, site = ROOT): Codecs[R] {
    let roles = this.rootCodecs.get(site);
    if (!roles) this.rootCodecs.set(site, (roles = {}));
    const codecs = (roles[role] ??= new WeakMap() as never) as WeakMap<Resolved, Codecs[R]>;
    let codec = codecs.get(type);
    if (!codec) codecs.set(type, (codec = this.find(role, type, site)));
    return codec;
  }
}

const METHODS = {
  serializer: "serialize",
  deserializer: "deserialize",
  keySerializer: "serialize",
  keyDeserializer: "deserializeKey",
};

export class Request<R extends Role> implements CodecRequest<Codecs[R]> {
  /** What the later factories last gave, which is already fitted to the property. */
  private passed: Codecs[R] | undefined;

  constructor(
    readonly engine: Engine,
    private readonly role: R,
    readonly type: Resolved,
    readonly declaredType: Resolved,
    readonly site: Site,
    /** The first factory that has not been asked. */
    private readonly from = 0,
  ) {}

  get property(): Property | undefined {
    return this.site.property;
  }

  get isContent(): boolean {
    return this.site.level > 0;
  }

  /** The annotations of the place where the value is, strongest first. */
  get holders(): Annotated[] {
    const { added, property } = this.site;
    const own = property ? [property] : [];
    return added ? [...added, ...own] : own;
  }

  get classAnnotations(): Annotations {
    return this.type.class ? this.engine.annotationsOf(this.type.class) : NO_ANNOTATIONS;
  }

  getAnnotation<Options extends object>(type: AnnotationType<Options>): Options | undefined {
    return [...this.holders, this.classAnnotations].map((place) => place.getAnnotation(type)).find(Boolean);
  }

  isEnabled(feature: Feature): boolean {
    return this.engine.isEnabled(feature);
  }

  /** A feature, unless `@JsonFormat` says otherwise here. */
  isEnabledHere(format: FormatFeature, feature: Feature): boolean {
    return formatFeature(this.holders, format) ?? this.isEnabled(feature);
  }

  getActiveView(): Class | undefined {
    return this.engine.getActiveView();
  }

  /** Asks all the factories, for a value of `type` where `declaredType` is declared. */
  ask(type: Resolved): Codecs[R] {
    const { engine } = this;
    if (type.class) {
      const faults = annotationFaults(engine.annotationsOf(type.class), engine.config);
      // The model reports them together with those of the members.
      if (faults.length && engine.bean(type)) refuse(type.name, faults);
    }
    return this.chain(0, type, this.site);
  }

  /** The codec of a subclass that stands in for the type. Wrappers have been asked already, and are not again. */
  narrowed(subclass: Class | Resolved): Codecs[R] {
    const type = isClass(subclass) ? specialize(this.type, subclass, this.engine.config) : subclass;
    const from = this.engine.config.factories[this.role].findIndex(({ priority }) => priority <= ANNOTATION_PRIORITY);
    return this.chain(from, type, this.site);
  }

  next(type?: TypeRef, ...annotations: AnyDecorator[]): Codecs[R] {
    const { site } = this;
    const added = annotations.length ? [NO_ANNOTATIONS.merge(annotations), ...(site.added ?? [])] : site.added;
    const isStatic = site.isStatic && !type;
    return this.chain(this.from, type ? resolveType(type) : this.type, { ...site, added, isStatic });
  }

  private chain(from: number, given: Resolved, site: Site): Codecs[R] {
    const { engine, role, declaredType } = this;
    const entries = engine.config.factories[role];
    for (let index = from; index < entries.length; index++) {
      const { factory, priority } = entries[index];
      const type = site.isStatic && declaredType.class && priority <= ANNOTATION_PRIORITY ? declaredType : given;
      const request = new Request(engine, role, type, declaredType, site, index + 1);
      const codec = factory(request);
      if (codec) return (this.passed = codec === request.passed ? codec : request.codecFrom(codec));
    }
    throw new InvalidDefinitionError(`There is no ${role} for ${given.name}.`);
  }

  find(type: TypeRef, property?: BeanProperty): Codecs[R] {
    return this.engine.find(this.role, resolveType(type), { property: property as Property | undefined, level: 0 });
  }

  findHere(ref: TypeRef): Codecs[R] {
    const { engine, role, site } = this;
    const type = resolveType(ref);
    // A type that holds itself must come round to the same codec.
    const key = [role, site.level, type, site.property, site.added, site.isStatic];
    return engine.cached(key, () => engine.find(role, type, { ...site, isChosen: true }));
  }

  /** The site of what the value contains. No annotation tells deeper levels apart, so they are all one. */
  get inner(): Site {
    return { ...this.site, isChosen: false, level: Math.min(this.site.level + 1, 2) };
  }

  /** The same place, with another declared type. */
  as(type: Resolved, site = this.site): Request<R> {
    return new Request(this.engine, this.role, type, type, site);
  }

  /** The codec that an annotation or a factory gives: made if it is a class, and fitted to its property. */
  codecFrom(ref: unknown): Codecs[R] {
    const { property } = this;
    const method = METHODS[this.role];
    const given = force(ref);
    const made = (isClass(given) ? new (given as new () => unknown)() : given) as Codecs[R] | undefined;
    const codec = made?.createContextual ? made.createContextual(this, property) : made;
    if (typeof Object(codec)[method] === "function") return codec as Codecs[R];
    const subject = property?.label ?? this.type.name;
    throw new InvalidDefinitionError(
      `Expected a codec for ${subject}: an object with a ${method} method, or its class.`,
    );
  }

  specialize(subclass: Class): Resolved {
    return specialize(this.declaredType, subclass, this.engine.config);
  }

  annotationsOf(type: Class, own?: boolean): Annotated {
    return this.engine.annotationsOf(type, own);
  }

  introspect(type: TypeRef): BeanDescription {
    return this.engine.introspect(type);
  }
}
