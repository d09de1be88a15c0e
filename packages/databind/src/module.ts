import type { annotate, Class, Infer, TypeRef } from "@pollock/annotations";
import { adopt, definitionOf, overlayOf } from "@pollock/annotations/internal";
import type {
  BeanProperty,
  CodecFactory,
  CodecRequest,
  FactoryOptions,
  JsonDeserializer,
  JsonSerializer,
  KeyDeserializer,
  Module,
  SetupContext,
} from "./api.js";
import type { Codecs, Config, Role } from "./engine/config.js";
import type { Request } from "./engine/engine.js";
import { lineage } from "./model/annotations.js";
import { classFrom, extendsClass, isClass, type Resolved, resolveType } from "./model/types.js";
import { forInstances } from "./write/factories.js";

export function withMixIn(config: Config, target: Class, mixIn: Class): Config {
  return {
    ...config,
    mixIns: new Map(config.mixIns).set(classFrom(target, "A mix-in's target"), classFrom(mixIn, "A mix-in")),
  };
}

/** The configuration after a module has set itself up. */
export function withModule(before: Config, module: Module): Config {
  if (typeof module?.setupModule !== "function") throw new TypeError("Expected a module, such as new DatesModule().");
  if (before.modules.includes(module)) return before;
  let config: Config = { ...before, modules: [...before.modules, module] };
  const add =
    <R extends Role>(role: R) =>
    (factory: CodecFactory<Codecs[R]>, { priority = 0 }: FactoryOptions = {}): void => {
      const entries = [{ factory, priority }, ...config.factories[role]].sort((a, b) => b.priority - a.priority);
      config = { ...config, factories: { ...config.factories, [role]: entries } };
    };
  module.setupModule({
    addSerializerFactory: add("serializer"),
    addDeserializerFactory: add("deserializer"),
    addKeySerializerFactory: add("keySerializer"),
    addKeyDeserializerFactory: add("keyDeserializer"),
    setMixInAnnotations: (target, mixIn) => void (config = withMixIn(config, target, mixIn)),
    annotate(target, annotations) {
      const type = classFrom(target, "What a module annotates");
      const all = [...(config.overlays.get(type) ?? []), overlayOf(annotations)];
      config = { ...config, overlays: new Map(config.overlays).set(type, all) };
    },
    modifyProperties: (modifier) => void (config = { ...config, modifiers: [...config.modifiers, modifier] }),
    handleAnnotations(...types) {
      config = { ...config, handled: new Set([...config.handled, ...types.map((type) => definitionOf(type).key)]) };
    },
  });
  return config;
}

const HELD_AS: Record<string, Class | undefined> = {
  int: Number,
  double: Number,
  float: Number,
  long: BigInt,
  array: Array,
  set: Set,
  map: Map,
};

/** Whose codec serves a type, the nearest first. As in Jackson, a parent's serializer does, and its deserializer does not. */
function candidates(type: Resolved, isWritten: boolean): unknown[] {
  if (!isWritten) return [type, type.class];
  return [type, ...lineage(type.class ?? HELD_AS[type.kind] ?? Object).reverse()];
}

function factoryOf<Codec>(given: readonly [TypeRef, Codec][], isWritten: boolean): CodecFactory<Codec> {
  // A value's class is worked out before any factory is asked.
  for (const [ref] of given) if (isClass(ref)) adopt(ref);
  // The classes that `Decimal.clone` makes share one prototype, and so their values cannot be told apart.
  const keyOf = (ref: unknown): unknown => {
    const type = resolveType(ref);
    return isWritten && type.class && !type.args.length ? type.class.prototype : type;
  };
  return (request: CodecRequest<Codec>) => {
    const byType = new Map<unknown, Codec>(given.map(([ref, codec]) => [keyOf(ref), codec]));
    const found = candidates(request.type as Resolved, isWritten).find((each) => each && byType.has(keyOf(each)));
    return found ? byType.get(keyOf(found)) : undefined;
  };
}

/** A module made of single codecs, mix-ins and changes to properties. Its methods chain; call them before registering it. */
export class SimpleModule implements Module {
  readonly #serializers: [TypeRef, JsonSerializer][] = [];
  readonly #deserializers: [TypeRef, JsonDeserializer][] = [];
  readonly #keySerializers: [TypeRef, JsonSerializer][] = [];
  readonly #keyDeserializers: [TypeRef, KeyDeserializer][] = [];
  readonly #steps: ((context: SetupContext) => void)[] = [];

  constructor(readonly name = "SimpleModule") {}

  /** It serves the type's subclasses too. */
  addSerializer<R extends TypeRef>(type: R, serializer: JsonSerializer<Infer<R>>): this {
    this.#serializers.push([type, serializer]);
    return this;
  }

  addDeserializer<R extends TypeRef>(type: R, deserializer: JsonDeserializer<Infer<R>>): this {
    this.#deserializers.push([type, deserializer]);
    return this;
  }

  /** The one for a map's declared key type also gets its null keys. */
  addKeySerializer<R extends TypeRef>(type: R, serializer: JsonSerializer<Infer<R>>): this {
    this.#keySerializers.push([type, serializer]);
    return this;
  }

  addKeyDeserializer<R extends TypeRef>(type: R, deserializer: KeyDeserializer<Infer<R>>): this {
    this.#keyDeserializers.push([type, deserializer]);
    return this;
  }

  /** Reads `concrete` wherever `base` is declared. Throws a `TypeError` unless it is a subclass. */
  addAbstractTypeMapping<T>(base: Class<T>, concrete: Class<T>): this {
    if (base === concrete || !extendsClass(concrete, base))
      throw new TypeError(`${concrete.name} does not extend ${base.name}.`);
    const factory: CodecFactory<JsonDeserializer> = (request) =>
      request.type.class === base ? (request as Request<"deserializer">).narrowed(concrete) : undefined;
    this.#steps.push((context) => context.addDeserializerFactory(factory));
    return this;
  }

  setMixInAnnotation(target: Class, mixIn: Class): this {
    this.#steps.push((context) => context.setMixInAnnotations(target, mixIn));
    return this;
  }

  /** As a mix-in would, but a later mix-in for `target` lies over these annotations and does not replace them. */
  annotate(target: Class, annotations: Parameters<typeof annotate>[1]): this {
    this.#steps.push((context) => context.annotate(target, annotations));
    return this;
  }

  /** `modifier` sees each property that is neither hidden nor ignored, and returns it or a changed copy. */
  modifyProperties(modifier: (property: BeanProperty) => BeanProperty): this {
    this.#steps.push((context) => context.modifyProperties(modifier));
    return this;
  }

  setupModule(context: SetupContext): void {
    const serializers = factoryOf([...this.#serializers], true);
    context.addSerializerFactory((request) => {
      const codec = serializers(request);
      return codec && forInstances(codec, request.type as Resolved, request as Request<"serializer">);
    });
    context.addDeserializerFactory(factoryOf([...this.#deserializers], false));
    context.addKeySerializerFactory(factoryOf([...this.#keySerializers], true));
    context.addKeyDeserializerFactory(factoryOf([...this.#keyDeserializers], false));
    for (const step of this.#steps) step(context);
  }
}
