import {
  type Class,
  type ClassRef,
  Include,
  type Infer,
  Nulls,
  type SetterInfo,
  type TypeRef,
  Visibility,
  type VisibilityOptions,
} from "@pollock/annotations";
import { ArrayNode, type JsonInput, JsonNode, type Limits, ObjectNode } from "@pollock/core";
import { type Bytes, missingNode, type SeekableParser, TokenRecorder, withLimits } from "@pollock/core/internal";
import type { BeanDescription, Module } from "./api.js";
import { defaultConfig, PARTS } from "./built-in.js";
import type { Config, Wire } from "./engine/config.js";
import { Engine } from "./engine/engine.js";
import { MismatchedInputError } from "./errors.js";
import { type Feature, switched } from "./features.js";
import type { DataFormat } from "./format/api.js";
import { resolveType, UNKNOWN } from "./model/types.js";
import { withMixIn, withModule } from "./module.js";
import type { PropertyNamingStrategy } from "./naming.js";
import type { Preset } from "./presets.js";
import { Root as ReadRoot, type RootOptions } from "./read/root.js";
import { ConfiguredReader, type ObjectReader } from "./reader.js";
import { typeOfValue } from "./write/dispatch.js";
import { Root as WriteRoot } from "./write/root.js";
import { ConfiguredWriter, type ObjectWriter } from "./writer.js";

/** What follows from a configuration. A setter drops it. */
interface Prepared {
  readonly engine: Engine;
  readonly writer: ObjectWriter;
  readonly readers: WeakMap<object, ObjectReader>;
}

/** Throws a `TypeError` for an option that is unknown, or whose value is not one of `constants`. */
function checked<T extends object>(options: T, names: readonly string[], constants: object): T {
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) throw new TypeError(`${name} is no option here: use ${names.join(", ")}.`);
    if (value !== undefined && !Object.hasOwn(constants, value)) {
      throw new TypeError(`${name} cannot be ${value}: use ${Object.keys(constants).join(", ")}.`);
    }
  }
  return options;
}

function wireOf(format: DataFormat | undefined): Wire | undefined {
  if (format === undefined || "parser" in Object(format)) return format as Wire | undefined;
  throw new TypeError("Expected a format that defineFormat made.");
}

function updating(target: object): RootOptions {
  if (typeof target === "object" && target) return { type: typeOfValue(target), target };
  throw new TypeError("Only an object can be updated.");
}

/**
 * Maps JSON to instances and back. Make one and keep it, since it caches what it learns of classes. Setters chain and
 * take effect at once; readers and writers that were made before keep their settings.
 */
export class ObjectMapper {
  #config: Config = defaultConfig();
  #prepared: Prepared | undefined;

  /** Starts from another mapper's settings and modules. It reads and writes `format`, or else JSON. */
  constructor(base: ObjectMapper | Preset | undefined, format?: DataFormat);
  constructor(preset?: Preset);
  constructor(base: Preset | ObjectMapper = {}, format?: DataFormat) {
    if (base instanceof ObjectMapper) this.#config = base.#config;
    else this.enable(...(base.enable ?? [])).disable(...(base.disable ?? []));
    this.#change({ format: wireOf(format) });
  }

  #change(changes: Partial<Config>): this {
    this.#config = { ...this.#config, ...changes };
    this.#prepared = undefined;
    return this;
  }

  #prepare(): Prepared {
    if (this.#prepared) return this.#prepared;
    const engine = new Engine(this.#config, PARTS);
    return (this.#prepared = { engine, writer: new ConfiguredWriter(engine, {}), readers: new WeakMap() });
  }

  registerModule(module: Module): this {
    return this.#change(withModule(this.#config, module));
  }

  registerModules(...modules: Module[]): this {
    return this.#change(modules.reduce(withModule, this.#config));
  }

  enable(...features: Feature[]): this {
    return this.#change({ features: switched(this.#config.features, features, true) });
  }

  disable(...features: Feature[]): this {
    return this.#change({ features: switched(this.#config.features, features, false) });
  }

  configure(feature: Feature, on: boolean): this {
    return on ? this.enable(feature) : this.disable(feature);
  }

  isEnabled(feature: Feature): boolean {
    return this.#config.features.has(feature);
  }

  /** A mapper with the same settings, modules and format, which changes apart from this one. */
  copy(): ObjectMapper {
    return new ObjectMapper().#change(this.#config);
  }

  /** As `copy`, for another format; with none, for JSON. */
  copyWith(format?: DataFormat): ObjectMapper {
    return new ObjectMapper(this, format);
  }

  /** Lays the annotations of `mixIn` over those of `target`, in place of any earlier mix-in for it. */
  addMixIn(target: Class, mixIn: Class): this {
    return this.#change(withMixIn(this.#config, target, mixIn));
  }

  setPropertyNamingStrategy(naming: PropertyNamingStrategy | undefined): this {
    if (naming !== undefined && typeof naming !== "function") throw new TypeError("A naming strategy is a function.");
    return this.#change({ naming });
  }

  /** The rule for properties, and for the values of maps, that have no `@JsonInclude`. */
  setSerializationInclusion(inclusion: Include): this {
    const { CUSTOM, ...rules } = Include;
    return this.#change(checked({ inclusion }, ["inclusion"], rules));
  }

  setVisibility(visibility: VisibilityOptions): this {
    checked(visibility, ["fieldVisibility", "getterVisibility", "setterVisibility"], Visibility);
    return this.#change({ visibility: { ...this.#config.visibility, ...visibility } });
  }

  setDefaultSetterInfo(info: SetterInfo): this {
    return this.#change({ setterInfo: { ...checked(info, ["nulls", "contentNulls"], Nulls) } });
  }

  /** Changes the limits that are given, and keeps the others. */
  setLimits(limits: Partial<Limits>): this {
    return this.#change({ limits: withLimits(this.#config.limits, limits) });
  }

  /** Throws a `JsonError` for bad input. With no type it gives plain values. A JSON `null` gives `null`. */
  readValue(input: JsonInput): unknown;
  readValue<R extends TypeRef>(input: JsonInput, type: R): Infer<R>;
  readValue(input: JsonInput, ...type: [TypeRef?]): unknown {
    // A type that is `undefined` comes from a circular import, and must not give plain values.
    return this.readerFor(type.length ? type[0]! : UNKNOWN).readValue(input);
  }

  /** Empty input gives a missing node. */
  readTree(input: JsonInput): JsonNode {
    try {
      return this.readerFor(JsonNode).withRootName("").readValue(input);
    } catch (error) {
      if (error instanceof MismatchedInputError && error.code === "EMPTY_INPUT") return missingNode();
      throw error;
    }
  }

  /** Throws a `JsonError` for a value that has no JSON. */
  writeValueAsString(value: unknown): string {
    return this.#prepare().writer.writeValueAsString(value);
  }

  writeValueAsBytes(value: unknown): Bytes {
    return this.#prepare().writer.writeValueAsBytes(value);
  }

  #convert(value: unknown, options: RootOptions): unknown {
    const { engine } = this.#prepare();
    const buffer = new WriteRoot(engine, { rootName: "" }).write(value, new TokenRecorder(engine.stream));
    return new ReadRoot(engine, { ...options, rootName: "" }).read(buffer.asParser() as SeekableParser);
  }

  /** What writing `value` and reading that as `type` would give, with no text between. */
  convertValue<R extends TypeRef>(value: unknown, type: R): Infer<R> {
    return this.#convert(value, { type: resolveType(type) }) as Infer<R>;
  }

  /** As `readerForUpdating`, with the changes in a value. */
  updateValue<T extends object>(target: T, overrides: unknown): T {
    return this.#convert(overrides, updating(target)) as T;
  }

  valueToTree<Node extends JsonNode = JsonNode>(value: unknown): Node {
    return this.convertValue(value, JsonNode) as Node;
  }

  treeToValue<R extends TypeRef>(node: JsonNode, type: R): Infer<R> {
    return this.convertValue(node, type);
  }

  /** The JSON of a value, as plain objects, arrays and scalars. */
  toPlain(value: unknown): unknown {
    return this.convertValue(value, UNKNOWN);
  }

  createObjectNode(): ObjectNode {
    return new ObjectNode();
  }

  createArrayNode(): ArrayNode {
    return new ArrayNode();
  }

  readerFor<R extends TypeRef>(type: R): ObjectReader<Infer<R>> {
    const { engine, readers } = this.#prepare();
    let reader = readers.get(type);
    if (!reader) {
      reader = new ConfiguredReader(engine, { type: resolveType(type) });
      readers.set(type, reader);
    }
    return reader as ObjectReader<Infer<R>>;
  }

  /**
   * A reader that sets on `target` only what the input has, and nothing if the input is bad. It returns `target`;
   * but a new instance if a creator or builder must make the change.
   */
  readerForUpdating<T extends object>(target: T): ObjectReader<T> {
    return new ConfiguredReader(this.#prepare().engine, updating(target));
  }

  writer(): ObjectWriter {
    return this.#prepare().writer;
  }

  writerFor(type: TypeRef): ObjectWriter {
    return this.writer().forType(type);
  }

  writerWithView(view: ClassRef): ObjectWriter {
    return this.writer().withView(view);
  }

  writerWithDefaultPrettyPrinter(): ObjectWriter {
    return this.writer().withDefaultPrettyPrinter();
  }

  /** The properties of a class or a `t.object`, as this mapper sees them. */
  introspect(type: TypeRef): BeanDescription {
    return this.#prepare().engine.introspect(type);
  }
}
