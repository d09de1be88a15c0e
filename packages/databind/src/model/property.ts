import {
  Access,
  type AnnotationType,
  type AnyDecorator,
  type Class,
  JsonAlias,
  JsonGetter,
  JsonIgnore,
  JsonIgnoreType,
  JsonProperty,
  JsonSetter,
  JsonType,
  Visibility,
  type VisibilityOptions,
} from "@pollock/annotations";
import type { BeanProperty, SerializationContext } from "../api.js";
import { InvalidDefinitionError } from "../errors.js";
import { MapperFeature } from "../features.js";
import { type Annotations, classAnnotations, listOf } from "./annotations.js";
import { exposes, type Joined } from "./join.js";
import { JsonAutoDetect, JsonNaming, JsonView } from "./known.js";
import type { Owner } from "./members.js";
import type { ModelSettings } from "./settings.js";
import {
  classFrom,
  classType,
  extendsClass,
  force,
  hasContent,
  isOptional,
  type Resolved,
  resolveType,
  takesNull,
  UNKNOWN,
  UNTYPED,
} from "./types.js";

/** What the properties of one class share. */
export interface Scope {
  readonly type: Resolved;
  readonly annotations: Annotations;
  readonly settings: ModelSettings;
  /** An instance, for its initial values. */
  readonly sample?: object;
  /** The sample, if it is a new instance and not one of the program's. */
  readonly spare?: object;
  /** Other instances may hold values of other classes than the sample does. */
  readonly keysOnly?: boolean;
}

export interface Source extends Joined {
  /** Its place among the creator's arguments. */
  readonly argument?: number;
  /** Its name is already a JSON name. */
  readonly isNamed?: boolean;
  readonly conditions?: readonly ((owner: object, context: SerializationContext) => boolean)[];
  /** From `@JsonUnwrapped` on the property that holds its owner. */
  readonly prefix?: string;
  readonly suffix?: string;
  /** If it is unwrapped, the keys of its value that its owner ignores. */
  readonly ignoredKeys?: readonly string[];
  /** Modules have changed it, and must not do so again. */
  readonly isModified?: boolean;
}

const BY_INITIAL_VALUE: Record<string, Class> = { string: String, number: Number, boolean: Boolean, bigint: BigInt };

export const recordedType = (key: string, target: unknown, member?: string): unknown =>
  (Reflect as { getMetadata?(...args: unknown[]): unknown }).getMetadata?.(key, target, member);

const AUTO_DETECT = {
  fieldVisibility: MapperFeature.AUTO_DETECT_FIELDS,
  getterVisibility: MapperFeature.AUTO_DETECT_GETTERS,
  setterVisibility: MapperFeature.AUTO_DETECT_SETTERS,
};

function isDetected({ annotations, settings, type }: Scope, kind: keyof VisibilityOptions): boolean {
  if (type.kind === "object") return true;
  const visibility = [annotations.getAnnotation(JsonAutoDetect)?.[kind], settings.visibility[kind]].find(
    (each) => each && each !== Visibility.DEFAULT,
  );
  return visibility ? visibility !== Visibility.NONE : settings.features.has(AUTO_DETECT[kind]);
}

/** Whether a member is an element or the size of the container that a class extends, and so no property. */
export const isOfContainer = ({ class: type }: Resolved, member: string): boolean =>
  /^(\d+|length|size)$/.test(member) &&
  !!type &&
  (member === "size" ? [Set, Map] : [Array]).some((each) => extendsClass(type, each));

/** One property, with naming, access, visibility and views settled. Throws if an annotation names no type. */
export class Property implements BeanProperty {
  // The constructor sets every field, so none is defined before it as well.
  declare readonly name: string;
  /** The name that it is read by, which only a `@JsonSetter` makes differ. */
  declare readonly readName: string;
  declare readonly aliases: readonly string[];
  declare readonly member: string;
  declare readonly owner: Resolved;
  /** What it is read as. */
  declare readonly type: Resolved;
  /** What it is written as: with no `@JsonType`, its run-time type. */
  declare readonly writtenType: Resolved;
  /** It has no type, and holds an object that plain values must not replace. */
  declare readonly needsType: boolean;
  declare readonly required: boolean;
  /** `true` under `t.nullable`; `false` for a type that refuses null, and for any other key of a `t.object`. */
  declare readonly nullable: boolean | undefined;
  declare readonly ignored: boolean;
  /** It is a property at all. */
  declare readonly visible: boolean;
  declare readonly inView: boolean;
  declare readonly serialized: boolean;
  declare readonly deserialized: boolean;
  /** It is read by adding to the collection that its getter returns. */
  declare readonly fillsGetter: boolean;
  /** Input is refused or skipped on purpose, and not only for lack of a setter. */
  declare readonly readOnly: boolean;

  constructor(
    readonly source: Source,
    readonly scope: Scope,
  ) {
    const { annotations, member, kind, argument, prefix = "", suffix = "" } = source;
    const { settings } = scope;
    const { features } = settings;
    const options = annotations.getAnnotation(JsonProperty);
    const getter = annotations.getAnnotation(JsonGetter)?.value;
    const setter = annotations.getAnnotation(JsonSetter)?.value;
    const strategy = (scope.annotations.getAnnotation(JsonNaming) ?? { value: settings.naming }).value;
    const nameOf = (given: string | undefined): string => {
      const explicit = given || (source.isNamed ? member : undefined);
      const renames = explicit === undefined || features.has(MapperFeature.ALLOW_EXPLICIT_PROPERTY_RENAMING);
      const name = renames && typeof strategy === "function" ? strategy(explicit ?? member) : (explicit ?? member);
      if (typeof name === "string") return prefix + name + suffix;
      throw new InvalidDefinitionError("Its name in JSON must be a string.");
    };
    this.member = member;
    this.owner = scope.type;
    this.name = nameOf(getter || options?.value || setter);
    this.readName = nameOf(setter || options?.value || getter);
    this.aliases = listOf(annotations.getAnnotation(JsonAlias)?.value).map((alias) => prefix + alias + suffix);

    const declared = annotations.getAnnotation(JsonType);
    const guessed = declared ? undefined : this.guessType();
    const type = declared ? resolveType(declared.value, source.bindings) : (guessed ?? UNTYPED);
    this.type = type.orNull;
    this.writtenType = declared ? this.type : UNKNOWN;
    this.needsType = !declared && !guessed;
    const isKey = scope.type.kind === "object";
    this.required = options?.required ?? (isKey && !isOptional(declared?.value));
    this.nullable = !type.refusesNull && (takesNull(declared?.value) ?? (isKey ? type === UNKNOWN : undefined));

    const held =
      this.type.class ?? (this.needsType && !scope.keysOnly ? Object(this.initialValue()).constructor : undefined);
    this.ignored = annotations.isOn(JsonIgnore) || (!!held && classAnnotations(held, settings).isOn(JsonIgnoreType));

    const isExposed = exposes(annotations);
    const shows = (side: keyof VisibilityOptions): boolean =>
      isExposed ||
      (source.detected &&
        !isOfContainer(scope.type, member) &&
        isDetected(scope, kind === "field" ? "fieldVisibility" : side));
    const canGet = !!source.get && shows("getterVisibility");
    const canSet = argument !== undefined || (!!source.set && shows("setterVisibility"));
    const lacksSetter = !canSet && !isExposed && features.has(MapperFeature.REQUIRE_SETTERS_FOR_GETTERS);
    const isCollection = !!declared && hasContent(this.type);
    this.fillsGetter =
      canGet && !source.set && !canSet && isCollection && features.has(MapperFeature.USE_GETTERS_AS_SETTERS);
    this.readOnly = options?.access === Access.READ_ONLY;
    this.serialized = canGet && !lacksSetter && options?.access !== Access.WRITE_ONLY;
    this.deserialized = (canSet || this.fillsGetter) && !this.readOnly;
    this.visible = canSet || (canGet && !lacksSetter) || this.fillsGetter;

    const views = annotations.getAnnotation(JsonView) ?? scope.annotations.getAnnotation(JsonView);
    const classes = listOf(force(views?.value)).map((view) => classFrom(view, "A view"));
    const { view } = settings;
    this.inView =
      !view ||
      isKey ||
      (views ? classes.some((each) => extendsClass(view, each)) : features.has(MapperFeature.DEFAULT_VIEW_INCLUSION));
  }

  /** The value of its field in a new instance. A getter is not asked, as it may do anything. */
  initialValue(): unknown {
    const { source, scope } = this;
    if (!scope.sample || source.argument !== undefined) return undefined;
    if (source.kind === "field" && source.keys[0]?.startsWith("#")) return source.get?.(scope.sample as Owner);
    const fields = source.keys.map((key) => Object.getOwnPropertyDescriptor(scope.sample, key));
    const field = fields.find((each) => each && "value" in each && typeof each.value !== "function");
    if (!source.isIndirect && (field || source.kind !== "accessor" || !source.set)) return field?.value;
    // An accessor pair over a `#private` field, which the `accessor` keyword makes too, has no other way to its value.
    try {
      return source.get?.(scope.sample as Owner);
    } catch {
      return undefined;
    }
  }

  /** By `design:type`, else by the initial value; `undefined` if it is an object whose type must be stated. */
  private guessType(): Resolved | undefined {
    const { source, scope } = this;
    const prototype = scope.type.class?.prototype;
    const recorded = [
      ...source.keys.map((key) => prototype && recordedType("design:type", prototype, key)),
      source.designType,
    ].find((each) => typeof each === "function" && each !== Object && each !== Function && each !== Array) as Class;
    if (recorded) return recorded === Set || recorded === Map ? undefined : classType(recorded);
    const value = this.initialValue();
    const type = value instanceof Date ? Date : BY_INITIAL_VALUE[typeof value];
    if (type) return classType(type);
    return typeof value === "object" && value && !Array.isArray(value) ? undefined : UNTYPED;
  }

  /** For messages. */
  get label(): string {
    return `${this.owner.name}.${this.member}`;
  }

  getAnnotation<Options extends object>(type: AnnotationType<Options>): Options | undefined {
    return this.source.annotations.getAnnotation(type);
  }

  isOn(type: AnnotationType): boolean {
    return this.source.annotations.isOn(type);
  }

  get(owner: object): unknown {
    return this.source.get?.(owner as Owner);
  }

  set(owner: object, value: unknown): unknown {
    const { set, setsField } = this.source;
    try {
      if (set) return set(owner as Owner, value);
    } catch (error) {
      if (setsField === undefined || Object.getOwnPropertyDescriptor(owner, setsField)?.set) throw error;
    }
    throw new InvalidDefinitionError(
      `${this.label} cannot be set: it is frozen or has no setter. Take it in a @JsonCreator, or make it READ_ONLY.`,
    );
  }

  changed(changes: Partial<Source>): Property {
    return new Property({ ...this.source, ...changes }, this.scope);
  }

  with(...annotations: AnyDecorator[]): Property {
    return this.changed({ annotations: this.source.annotations.merge(annotations) });
  }

  writeIf(test: (owner: object, context: SerializationContext) => boolean): Property {
    return this.changed({ conditions: [...(this.source.conditions ?? []), test] });
  }
}
