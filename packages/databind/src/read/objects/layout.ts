// A class's model, laid out for reading: what each key of its object leads to.
import {
  JsonAnySetter,
  JsonIgnoreType,
  JsonInject,
  JsonMerge,
  JsonSetter,
  JsonUnwrapped,
  JsonType,
  Nulls,
} from "@pollock/annotations";
import type { Engine } from "../../engine/engine.js";
import { InvalidDefinitionError } from "../../errors.js";
import { DeserializationFeature, MapperFeature } from "../../features.js";
import { type Bean, describeBean } from "../../model/bean.js";
import type { Builder } from "../../model/builder.js";
import { mapChecked } from "../../model/check.js";
import type { Creator } from "../../model/creator.js";
import { isSpecial } from "../../model/join.js";
import { byShape, checkKeys, keysOf, positional } from "../../model/keys.js";
import { type Owner, peek } from "../../model/members.js";
import type { Property } from "../../model/property.js";
import { heldIn } from "../../model/signals.js";
import { classOf, isMap, PLAIN_OBJECT, type Resolved, resolveType, UNKNOWN } from "../../model/types.js";
import { admits, select, type Variant } from "../../model/variant.js";
import type { Reader } from "../codec.js";
import { MapReader } from "../containers/maps.js";
import { firstRule, Slot } from "../slot.js";

/** A property that input can set. */
export interface Field {
  readonly index: number;
  readonly property: Property;
  readonly slot: Slot;
  /** Its place among the creator's arguments. */
  readonly argument: number | undefined;
  /** It is read into the value that it has. */
  readonly merges: boolean;
}

/** An unwrapped property, whose keys lie among its owner's. */
export interface Part {
  readonly field: Field;
  readonly layout: Layout;
}

/** Why a key that the class knows sets nothing. */
export type Refusal = "ignored" | "unread" | "outOfView";

export type Target = Field | Part | Refusal;

export interface AnySetter {
  readonly property: Property;
  readonly slot: Slot;
  /** Absent for a method, which takes the key and the value. */
  readonly map?: MapReader;
}

export class Layout {
  readonly fields: Field[] = [];
  readonly parts: Part[] = [];
  readonly required: Field[];
  readonly injected: Property[];
  /** Under `Shape.ARRAY`, what each position sets. */
  readonly positions: (Field | undefined)[];
  anySetter: AnySetter | undefined;
  readonly creator: Creator | undefined;
  readonly buildMethod: string | undefined;
  /** Values are kept until all are read, since the instance comes from them. */
  readonly collects: boolean;
  /** An instance may have fields that the model does not, so an unknown key is judged once there is one. */
  readonly isOpen: boolean;
  readonly failsOnUnknown: boolean;
  /** The names in the creator are known to be members. */
  isConfirmed: boolean;
  /** The layout that the last instance had, if that took more than this one. */
  latest: Layout = this;
  readonly targets = new Map<string, Target>();
  /** Absent if letter case counts. */
  private readonly byLowerCase: Map<string, Target> | undefined;
  private readonly ofShape = byShape(
    (instance) => {
      const bean = describeBean(this.bean.type, this.engine.config, instance);
      return new Layout(this.engine, bean, this.variant);
    },
    (instance) => fieldKinds(instance, this.engine),
  );

  constructor(
    readonly engine: Engine,
    readonly bean: Bean | Builder,
    readonly variant: Variant,
    /** For a builder, the class that it builds. */
    readonly built: Bean = bean,
  ) {
    const beanOf = (type: Resolved): Bean => engine.bean(type);
    checkKeys(bean, variant, true, beanOf);
    const { shown, ignored } = select(bean, variant);
    if (variant.anyCase ?? engine.isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES))
      this.byLowerCase = new Map();
    this.creator = bean.creators.byProperties;
    this.buildMethod = "buildMethod" in bean ? bean.buildMethod : undefined;
    this.collects = !!this.buildMethod || !!this.creator?.parameters.length;
    this.isOpen = !!bean.type.class && !bean.sample && !this.buildMethod;
    this.isConfirmed = !bean.unconfirmed.length;
    this.failsOnUnknown = !variant.ignoreUnknown && engine.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    this.injected = bean.properties.filter((each) => each.getAnnotation(JsonInject));

    // A member that is the value or key of its class may be a creator's argument too.
    const isDoubling = (property: Property): boolean =>
      property.source.argument !== undefined || (property === bean.key && !bean.value);
    const refused: [Property, Refusal][] = ignored.map((each) => [each, "ignored"]);
    mapChecked(bean.type.name, shown, (property) => {
      if (property.isOn(JsonAnySetter)) {
        if (property.inView && !property.readOnly) this.anySetter = anySetterOf(this, property);
      } else if (isSpecial(property.source) && !isDoubling(property)) return;
      else if (!property.inView) refused.push([property, "outOfView"]);
      else if (!property.deserialized || !takesInput(property)) refused.push([property, "unread"]);
      else this.add(property);
    });
    const claimParts = (isRead: boolean): void => {
      for (const part of this.parts) {
        for (const [name, target] of part.layout.targets) {
          if ((typeof target !== "string") === isRead)
            this.claim(name, variant.ignored.includes(name) ? "ignored" : isRead ? part : target);
        }
      }
    };
    claimParts(true);
    for (const [property, why] of refused) {
      for (const name of keysOf(property, beanOf, property.ignored || this.takesAnyKey)) this.claim(name, why);
    }
    claimParts(false);
    for (const name of variant.ignored) this.claim(variant.prefix + name + variant.suffix, "ignored");

    this.required = this.fields.filter(({ property }) => property.required && !property.isOn(JsonUnwrapped));
    const isWritten = ({ member }: Property): boolean =>
      built.properties.find((each) => each.member === member)?.serialized ?? true;
    this.positions = positional(shown, this.buildMethod ? isWritten : undefined).map((each) =>
      this.fields.find(({ property }) => property === each),
    );
  }

  private add(property: Property): void {
    const { engine } = this;
    const { type, source, nullable } = property;
    const codec: Reader = engine.find("deserializer", type, { property, level: 0 });
    if (property.isOn(JsonMerge)) checkMerge(this, property, codec);
    const isPrimitive = /^(int|long|double|float)$/.test(type.kind) || type.class === Number || type.class === Boolean;
    const refusesNull = isPrimitive && engine.isEnabled(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);
    // The mapper's default must not leave a value that the type rules out.
    const byDefault = engine.config.setterInfo.nulls;
    const isRuledOut = byDefault === Nulls.SET || (byDefault === Nulls.SKIP && nullable === false && property.required);
    const nulls = firstRule(
      property.getAnnotation(JsonSetter)?.nulls,
      nullable ? Nulls.SET : undefined,
      isRuledOut ? undefined : byDefault,
      refusesNull ? Nulls.FAIL : undefined,
    );
    const field: Field = {
      index: this.fields.length,
      property,
      slot: new Slot(codec, type, nulls, property),
      argument: source.argument,
      merges: property.fillsGetter || property.isOn(JsonMerge),
    };
    this.fields.push(field);
    if (!property.isOn(JsonUnwrapped)) {
      for (const name of [property.readName, ...property.aliases]) this.claim(name, field);
      return;
    }
    const layout = (codec as { layout?(): Layout }).layout?.();
    if (layout) this.parts.push({ field, layout });
    else {
      throw new InvalidDefinitionError(
        `${property.label} cannot be unwrapped: its @JsonType must be a class that is read by its properties.`,
      );
    }
  }

  private claim(name: string, target: Target): void {
    if (!this.targets.has(name)) this.targets.set(name, target);
    if (!this.byLowerCase?.has(name.toLowerCase())) this.byLowerCase?.set(name.toLowerCase(), target);
  }

  /** What a key leads to, or `undefined` if the class does not know it. */
  find(name: string): Target | undefined {
    const target = this.targets.get(name) ?? this.byLowerCase?.get(name.toLowerCase());
    if (target) return target;
    // An open class may yet have a field by that name.
    return this.isOpen || admits(this.variant, name) ? undefined : "ignored";
  }

  /** Whether a key is that of a hidden property less its prefix and suffix, which an any-setter's keys do not have. */
  hidesBare(name: string): boolean {
    const { prefix, suffix } = this.variant;
    if (!prefix && !suffix) return false;
    const key = prefix + name + suffix;
    return typeof (this.targets.get(key) ?? this.byLowerCase?.get(key.toLowerCase())) === "string";
  }

  get takesAnyKey(): boolean {
    return !!this.anySetter || this.parts.some(({ layout }) => layout.takesAnyKey);
  }

  /** The properties that keys set, with those of unwrapped values in their place. */
  get properties(): Property[] {
    return this.fields.flatMap(
      (field) => this.parts.find((part) => part.field === field)?.layout.properties ?? field.property,
    );
  }

  /** The keys that set something. */
  get names(): string[] {
    return [...this.targets].flatMap(([name, target]) => (typeof target === "string" ? [] : name));
  }

  /** The layout that knows the fields of this instance too. */
  of(instance: object): Layout {
    const isKnown = Object.keys(instance).every((key) => this.bean.knownKeys.has(key));
    const layout = isKnown && this.isConfirmed ? this : this.ofShape(instance);
    this.isConfirmed = true;
    return (this.latest = layout);
  }
}

function checkMerge(
  { engine, buildMethod, built }: Layout,
  { label, member, source }: Property,
  codec: Reader & { losesMerge?: boolean },
): void {
  const refuse = (why: string): never => {
    throw new InvalidDefinitionError(`${label} has @JsonMerge, but ${why}.`);
  };
  if (!codec.update) {
    if (codec.losesMerge) refuse("a converter gives a new value each time: drop one of the two");
    if (!engine.isEnabled(MapperFeature.IGNORE_MERGE_FOR_UNMERGEABLE))
      refuse("its type cannot be merged into: remove the annotation");
  } else if (buildMethod && source.get) {
    if (!built.properties.some((each) => each.member === member && each.isOn(JsonMerge)))
      refuse("a builder is made after its values are read: merge in a method of the builder");
  }
}

function anySetterOf({ engine, bean }: Layout, property: Property): AnySetter {
  const { source } = property;
  const isMethod = source.kind === "method" && !!source.set;
  const initial = !isMethod && bean.sample && source.get?.(bean.sample as Owner);
  const stated = property.getAnnotation(JsonType) && property.type;
  const type = stated ?? (isMethod ? UNKNOWN : isMap(initial) ? resolveType(Map) : PLAIN_OBJECT);
  const codec: Reader = engine.find("deserializer", type, { property: property.with(JsonType(type)), level: 0 });
  if (isMethod) return { property, slot: new Slot(codec, type, firstRule(property.getAnnotation(JsonSetter)?.nulls)) };
  if (codec instanceof MapReader) return { property, slot: codec.value, map: codec };
  throw new InvalidDefinitionError(`${property.label} is an any-setter, so its type must be a t.map or a t.record.`);
}

/** The keys of an instance, each with what its value tells the model of its type. */
function fieldKinds(instance: object, engine: Engine): unknown[] {
  return Object.keys(instance).flatMap((key) => {
    const value = heldIn(peek(instance, key));
    if (typeof value !== "object" || !value) return [key, typeof (value ?? undefined)];
    if (engine.annotationsOf(classOf(value)).isOn(JsonIgnoreType)) return [key, "ignored"];
    return [key, value instanceof Date ? "date" : Array.isArray(value) ? "array" : "object"];
  });
}

/** As in Jackson, input overrides what is injected into a member, but not what is injected into an argument. */
function takesInput(property: Property): boolean {
  const inject = property.getAnnotation(JsonInject);
  return !inject || (inject.useInput ?? property.source.argument === undefined);
}
